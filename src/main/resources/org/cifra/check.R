#!/usr/bin/env Rscript
# An independent check of a Cifra report, written by `cifra export-r`.
#
#   Rscript check.R [results.csv]
#
# It reads the source data, derives the endpoints, recomputes the core results with survival and cmprsk, and compares
# them with results.csv. Every comparison goes to check-r.csv, beside this script. The exit status is 1 if any differs,
# and 2 if R cannot read the data. Data that are not text also need readxl, haven or jsonlite.

if (!l10n_info()$`UTF-8`) invisible(suppressWarnings(Sys.setlocale("LC_CTYPE", "C.UTF-8")))
suppressPackageStartupMessages({
  library(survival)
  library(cmprsk)
})

# ---- The plan. Paths are relative to this script. ----

# THE PLAN

TOLERANCE <- 1e-6     # of a value's size, or of 1 if it is smaller
P_TOLERANCE <- 1e-4   # of a p-value's size
# Of a prediction's standard error. Cifra gathers the event times into blocks for it, and into fewer in a large study.
se_tolerance <- function(subjects) if (subjects > 5000) 0.03 else 0.01
DAYS <- c(hours = 1 / 24, days = 1, weeks = 7, months = 30.4375, years = 365.25)

script <- gsub("~+~", " ", sub("^--file=", "", grep("^--file=", commandArgs(), value = TRUE)), fixed = TRUE)
home <- if (length(script)) dirname(script) else "."
located <- function(path) if (grepl("^(/|[A-Za-z]:)", path)) path else file.path(home, path)

# A new file in closed/ gets that folder's group, and no more access than the folder allows, before anything is in it.
confined <- function(path) {
  if (file.exists(path) || basename(normalizePath(home)) != "closed" || .Platform$OS.type != "unix") return(path)
  folder <- file.info(home)
  mask <- Sys.umask("077")
  file.create(path)
  Sys.umask(mask)
  grouped <- file.info(path)$gid == folder$gid || system2("chgrp", c(folder$gid, shQuote(normalizePath(path))), stderr = FALSE) == 0
  Sys.chmod(path, (folder$mode & (if (grouped) "066" else "000")) | "600")
  path
}

# ---- Reading. Every cell becomes text, with a decimal point and with dates as 2024-06-30 if the file types them. ----

cannot_check <- function(source, why) {
  cat(sprintf("Not checked: R cannot read %s as Cifra does, since %s.\nExport the data as CSV or XPORT, and check a run on that.\n", source$path, why))
  quit(status = 2)
}

# Java's names of encodings, where iconv has others.
ICONV <- c("windows-31j" = "CP932", "x-windows-949" = "CP949", "x-windows-950" = "CP950", "x-windows-874" = "CP874",
           "x-MacRoman" = "MACINTOSH", "x-MacCyrillic" = "MAC-CYRILLIC", "x-MacCentralEurope" = "MAC-CENTRALEUROPE")
encoding_of <- function(source) if (isTRUE(source$encoding %in% names(ICONV))) ICONV[[source$encoding]] else source$encoding

bytes_of <- function(path) {
  start <- readBin(path, "raw", 2)
  if (start[1] == 0x78 && as.integer(start[2]) %in% c(0x01, 0x5e, 0x9c, 0xda)) {
    unpacked <- tryCatch(memDecompress(readBin(path, "raw", file.size(path)), "gzip"), error = function(e) NULL)
    if (!is.null(unpacked)) return(unpacked)
  }
  file <- gzfile(path, "rb")   # It also reads a file that is not compressed.
  on.exit(close(file))
  parts <- list()
  while (length(part <- readBin(file, "raw", 2^24))) parts[[length(parts) + 1]] <- part
  unlist(parts)
}

utf8_of <- function(bytes, encoding) {
  bytes <- iconv(list(bytes), encoding, "UTF-8", toRaw = TRUE)[[1]]
  text <- rawToChar(bytes[bytes != 0])
  Encoding(text) <- "UTF-8"
  gsub("\r\n?", "\n", sub("^\ufeff", "", text))
}

as_text <- function(x, source) {
  if (is.list(x)) return(vapply(x, function(cell) if (length(cell)) as_text(cell, source) else "", ""))
  plain <- as.vector(unclass(x))
  text <- if (inherits(x, c("Date", "POSIXt"))) sub("T00:00:00", "", format(as.POSIXct(x) + 5e-4, "%Y-%m-%dT%H:%M:%S", tz = "UTC"))
    else if (source$kind == "stata" && is.double(plain)) as.character(as_typed(plain))
    else as.character(plain)
  if (source$kind %in% c("xport", "stata", "sas7bdat", "spss")) {
    # haven leaves these texts as the file has them.
    own <- source$kind == "xport" && !is.null(source$encoding)
    foreign <- own | !validUTF8(text)
    text[foreign] <- iconv(text[foreign], if (own) encoding_of(source) else "CP1252", "UTF-8")
    tag <- if (is.double(plain)) haven::na_tag(plain) else NA
    text[!is.na(tag)] <- paste0(".", tag[!is.na(tag)])
    if (is.double(plain)) plain[!is.na(tag)] <- 0
  }
  ifelse(is.na(plain), "", trimws(text, whitespace = "[\\h\\v\\x01-\\x1f\u200b\ufeff]"))
}

# Stata's floats are the shortest decimals that round to them.
as_typed <- function(x) {
  single <- function(y) readBin(writeBin(y, raw(), size = 4), "double", length(y), size = 4)
  open <- which(!is.na(x))
  if (any(single(x[open]) != x[open])) return(x)
  typed <- x
  for (digits in 9:1) {
    fits <- open[single(signif(x[open], digits)) == x[open] & x[open] != round(x[open])]
    typed[fits] <- signif(x[fits], digits)
  }
  typed
}

read_json <- function(bytes, lines) {
  text <- utf8_of(bytes, "UTF-8")
  parts <- lapply(if (lines) grep("\\S", strsplit(text, "\n")[[1]], value = TRUE) else text, jsonlite::parse_json)
  rows <- if (lines) parts[-1] else parts[[1]]$rows
  columns <- parts[[1]]$columns
  setNames(lapply(seq_along(columns), function(j) lapply(rows, `[[`, j)), vapply(columns, `[[`, "", "name"))
}

# A quote counts only at the start of a cell, which read.table does not know.
read_text <- function(bytes, source) {
  text <- sub(sprintf("^(?:.*\n){%d}", source$header_row - 1), "", paste0(utf8_of(bytes, encoding_of(source)), "\n"), perl = TRUE)
  mark <- paste0("\\Q", source$separator, "\\E")
  blanks <- if (source$separator %in% c("\t", " ")) "" else "[ \t]*+"
  cell <- sprintf('(?:%s"(?:[^"]++|"")*+"(?:(?!%s)[ \t])*+|(?:(?!%s)[^\n])*+)(?:%s|\n)', blanks, mark, mark, mark)
  cells <- regmatches(text, gregexpr(cell, text, perl = TRUE, useBytes = TRUE))[[1]]
  Encoding(cells) <- "UTF-8"
  row <- cumsum(c(1, head(endsWith(cells, "\n"), -1)))
  place <- sequence(tabulate(row))
  cells <- substr(cells, 1, nchar(cells) - 1)
  quoted <- grepl(paste0("^", blanks, '"'), cells, perl = TRUE)
  cells[quoted] <- gsub('""', '"', gsub('^\\s*"|"\\s*$', "", cells[quoted]))
  grid <- matrix("", max(row), max(place))
  grid[cbind(row, place)] <- cells
  setNames(lapply(seq_len(ncol(grid)), function(j) grid[-1, j]), grid[1, ])
}

# haven reads a transport file's first data set only, so it is given the file's head and the one that is wanted.
read_xport <- function(bytes, name) {
  starts <- grepRaw("HEADER RECORD*******MEMB", bytes, fixed = TRUE, all = TRUE)
  width <- if (rawToChar(bytes[starts[1] + 24]) == "V") 32 else 8
  names <- vapply(starts, function(at) trimws(utf8_of(bytes[at + 167 + seq_len(width)], "latin1")), "")
  own <- match(name, names, 1)
  haven::read_xpt(bytes[c(seq_len(starts[1] - 1), starts[own]:c(starts[-1] - 1, length(bytes))[own])])
}

read_source <- function(source) {
  path <- located(source$path)
  if (!file.exists(path)) stop("there is no ", path, ". Keep this script where export-r wrote it.", call. = FALSE)
  raw <- tryCatch(switch(source$kind,
    text = read_text(bytes_of(path), source),
    workbook = suppressMessages(readxl::read_xlsx(path, source$sheet, skip = source$header_row - 1, col_types = "list", .name_repair = "minimal")),
    xport = read_xport(bytes_of(path), source$sheet),
    sas7bdat = haven::read_sas(bytes_of(path), encoding = encoding_of(source)),
    stata = haven::read_dta(bytes_of(path), encoding = encoding_of(source)),
    spss = haven::read_sav(bytes_of(path), encoding = encoding_of(source), user_na = TRUE),
    json = read_json(bytes_of(path), lines = FALSE),
    ndjson = read_json(bytes_of(path), lines = TRUE)),
    error = function(e) cannot_check(source, paste0("it says: ", sub("[.\\s]*$", "", conditionMessage(e), perl = TRUE))))
  cells <- lapply(raw, as_text, source)
  filled <- if (source$kind %in% c("text", "workbook")) Reduce(`|`, lapply(cells, nzchar)) else rep(TRUE, length(cells[[1]]))
  if (source$kind == "sas7bdat" && sum(filled) > source$rows) {
    cannot_check(source, sprintf("it finds %d rows and Cifra %d: this version of haven also returns the rows that are marked as deleted", sum(filled), source$rows))
  }
  # A column remembers how its file writes numbers and dates, every text that it has, and the values declared missing.
  columns <- Map(function(text, x) list(text = text[filled], source = source, held = unique(text),
                                        absent = if (source$kind == "spss") unique(text[is.na(x)])), cells, raw)
  setNames(columns, as_text(names(raw), source))
}

keep_rows <- function(table, rows) lapply(table, function(x) replace(x, "text", list(x$text[rows])))

narrow <- function(text) chartr(intToUtf8(c(0xff01:0xff0c, 0xff0e:0xff3b, 0xff3d:0xff5e, 0x3000, 0xff0d)), intToUtf8(c(0x21:0x2c, 0x2e:0x5b, 0x5d:0x7e, 0x20, 0x2d)), text)

# A cell is a code if they are equal; failing that, ignoring case; failing that, as numbers, unless that would give two
# different cells of its column one code.
match_code <- function(x, codes) {
  spelt <- function(text) tolower(gsub("[\\s\u00a0]+", " ", narrow(text), perl = TRUE))
  number <- function(text) suppressWarnings(as.numeric(sub(",", ".", narrow(text))))
  found <- match(x$held, codes)
  found <- ifelse(is.na(found), match(spelt(x$held), spelt(codes)), found)
  by_number <- ifelse(is.na(found), match(number(x$held), number(codes), incomparables = NA), NA)
  by_number[by_number %in% c(found, by_number[duplicated(by_number) & !duplicated(spelt(x$held))])] <- NA
  ifelse(is.na(found), by_number, found)[match(x$text, x$held)]
}

column <- function(table, name) table[[match_code(list(text = name, held = name), names(table))]]
known <- function(x) narrow(replace(x$text, x$text %in% x$absent, ""))

numbers <- function(x) {
  if (x$source$kind == "workbook" && any(grepl("^(1899|19\\d\\d)-\\d\\d-\\d\\d", x$text))) {
    cannot_check(x$source, "readxl takes cells that are formatted as durations, such as [h]:mm, for dates")
  }
  text <- gsub("[ '\u2019\u00a0\u202f\u2009\u2007]", "", sub("\u2212", "-", known(x)))
  comma <- x$source$decimal == "comma" & (x$source$kind == "text" | grepl(",", text))
  suppressWarnings(as.numeric(ifelse(comma, sub(",", ".", gsub(".", "", text, fixed = TRUE)), gsub(",", "", text))))
}

# Days since 1970, with the time of day if that is asked for.
dates <- function(x, timed = FALSE) {
  text <- sub("^(\\d{4})(\\d{2})(\\d{2})(?!\\d)", "\\1-\\2-\\3", sub("(?<=\\d)T(?=\\d)", " ", known(x), perl = TRUE), perl = TRUE)
  days <- vapply(regmatches(text, gregexpr("[0-9]+|[A-Za-z]+", text)), function(parts) {
    if (length(parts) < 3) return(NA_real_)
    word <- grepl("^[A-Za-z]", parts[1:2])
    order <- if (word[1]) "month-first" else if (word[2]) "day-first" else if (nchar(parts[1]) == 4) "year-first" else x$source$dates
    parts <- parts[switch(order, "year-first" = 1:3, "day-first" = 3:1, "month-first" = c(3, 1, 2))]
    month <- if (any(word)) match(tolower(substr(parts[2], 1, 3)), tolower(month.abb)) else parts[2]
    as.numeric(as.Date(paste(parts[1], month, parts[3]), if (nchar(parts[1]) == 4) "%Y %m %d" else "%y %m %d"))
  }, 0)
  if (!timed) return(days)
  clock <- "(?i)(?<=.{5}\\d)[ :] ?(\\d{1,2})(?!\\d)(?::(\\d{2}))?(?::(\\d{2}))?(?:[.,]\\d+)? ?([AP]M)? ?(?:Z|UTC|([+-])(\\d{2}):?(\\d*))?$"
  days + vapply(regmatches(text, regexec(clock, text, perl = TRUE)), function(parts) {
    if (!length(parts)) return(0)
    n <- as.numeric(paste0("0", parts[c(2:4, 7:8)]))
    hour <- if (nzchar(parts[5])) n[1] %% 12 + 12 * (toupper(parts[5]) == "PM") else n[1]
    (3600 * hour + 60 * n[2] + n[3] - (if (parts[6] == "-") -1 else 1) * (3600 * n[4] + 60 * n[5])) / 86400
  }, 0)
}

meets <- function(table, conditions) {
  holds <- lapply(conditions, function(condition) !is.na(match_code(column(table, condition$column), condition$codes)))
  Reduce(`&`, holds, rep(TRUE, length(table[[1]]$text)))
}

# ---- An endpoint's subjects: time, cause (0 is censored), ending, stratum, and the variables v1, v2, ... ----

ids_of <- function(items) vapply(items, `[[`, "", "id")

# All that can end follow-up, in the order in which it takes a tie, each with the number of the cause that it counts as.
endings_of <- function(endpoint) {
  causes <- ids_of(endpoint$causes)
  components <- lapply(seq_along(causes), function(k) lapply(endpoint$causes[[k]]$components, c, cause = k))
  c(do.call(c, components), lapply(endpoint$intercurrent, function(event) c(event, cause = switch(event$strategy,
    "treatment-policy" = NA, hypothetical = 0, "while-on-treatment" = match(event$id, causes), composite = match(endpoint$primary, causes)))))
}
hypotheses_of <- function(endpoint) Filter(function(h) h$endpoint == endpoint$id, plan$hypotheses)

records_of <- function(endpoint) {
  table <- read_source(if (is.null(endpoint$file)) plan$data else endpoint$file)
  table <- keep_rows(table, meets(table, endpoint$where))
  if (!is.null(endpoint$file)) {
    main <- read_source(plan$data)
    main <- keep_rows(main, match_code(column(table, plan$subject), column(main, plan$subject)$text))
    # A population goes by the subjects' file where that has the column; all else by the endpoint's own.
    kept <- meets(c(main, table), endpoint$population)
    table <- keep_rows(c(table, main), kept)
  } else {
    table <- keep_rows(table, meets(table, endpoint$population))
  }
  if (is.null(plan$cutoff)) table else keep_rows(table, dates(column(table, endpoint$entry_date)) <= as.numeric(as.Date(plan$cutoff)))
}

subjects_of <- function(endpoint, variables) {
  table <- records_of(endpoint)
  entry <- if (!is.null(endpoint$entry_date)) dates(column(table, endpoint$entry_date), endpoint$elapsed)
  in_unit <- function(x) {
    t <- signif(x * DAYS[[endpoint$unit]] / DAYS[[endpoint$report]], 12)
    # After a change of unit, a time within a millionth of one that the plan names is at it.
    marks <- c(endpoint$timepoints, endpoint$landmark, endpoint$horizon, unlist(lapply(hypotheses_of(endpoint), `[[`, "at")))
    if (endpoint$unit != endpoint$report) for (mark in marks) t[which(abs(t - mark) <= 1e-6 * mark)] <- mark
    t
  }
  since_entry <- function(days) round(86400 * (days - entry)) / 86400
  time_in <- function(name, plus = 0) {
    x <- column(table, name)
    in_unit(plus + if (is.null(entry)) numbers(x) else since_entry(dates(x, endpoint$elapsed)) + !endpoint$elapsed)
  }
  happened <- function(event) ifelse(meets(table, event$when), time_in(event$at, sum(event$plus)), NA)

  last <- time_in(endpoint$last_contact)
  if (anyNA(last)) cannot_check(column(table, endpoint$last_contact)$source, paste("it finds no time in some cells of", endpoint$last_contact))
  endings <- endings_of(endpoint)
  codes <- lapply(endings, `[[`, "codes")
  coded <- if (length(unlist(codes))) rep(seq_along(codes), lengths(codes))[match_code(column(table, endpoint$status), unlist(codes))]
  at <- lapply(seq_along(endings), function(e) if (is.null(codes[[e]])) happened(endings[[e]]) else ifelse(coded == e, last, NA))
  counts_as <- vapply(endings, `[[`, 0, "cause")
  d <- data.frame(time = last, ending = 0)
  for (e in which(!is.na(counts_as))) {   # the earliest counts, and of tied ones the first listed
    first <- which(at[[e]] < d$time | (at[[e]] == d$time & d$ending == 0))
    d$time[first] <- at[[e]][first]
    d$ending[first] <- e
  }
  limit <- if (is.null(plan$cutoff)) Inf else in_unit(since_entry(as.numeric(as.Date(plan$cutoff)) + 1))
  limit <- pmin(limit, min(endpoint$horizon, Inf))
  d$ending[d$time > limit] <- 0
  d$time <- pmin(d$time, limit)
  d$cause <- c(0, counts_as)[d$ending + 1]
  # Under treatment policy an event is counted if it comes while the subject is followed. A cause wins a tie here too.
  by_cause <- d$ending %in% seq_len(length(endings) - length(endpoint$intercurrent))
  for (e in seq_along(endings)) {
    d[[paste0("had", e)]] <- if (is.na(counts_as[e])) (at[[e]] < d$time | (at[[e]] == d$time & !by_cause)) %in% TRUE else d$ending == e
  }

  values <- function(v) {
    if (!is.null(v$at)) return(factor(as.integer((happened(v) < endpoint$landmark) %in% TRUE), 0:1))
    x <- column(table, v$column)
    if (!is.null(v$per)) return(numbers(x) / v$per)
    if (!is.null(v$cuts)) return(factor(v$levels[findInterval(numbers(x), v$cuts) + 1], v$levels))
    codes <- if (is.null(v$pooled)) v$levels else v$pooled
    factor(rep(v$levels, lengths(codes))[match_code(x, unlist(codes))], v$levels)
  }
  if (!is.null(endpoint$treatment_column)) variables[[1]]$column <- endpoint$treatment_column
  for (j in seq_along(variables)) d[[paste0("v", j)]] <- values(variables[[j]])
  d$stratum <- if (length(endpoint$strata)) as.integer(interaction(lapply(endpoint$strata, values))) else 1
  d$arm <- if (is.null(plan$treatment)) factor("") else d$v1
  # For the records of another file, each with its subject's place here. One before entry is negative.
  attr(d, "times_of") <- function(x, own) {
    days <- if (is.null(entry)) numbers(x) else round(86400 * (dates(x, endpoint$elapsed) - entry[own])) / 86400
    in_unit(days + (days >= 0 & !is.null(entry) & !endpoint$elapsed))
  }
  if (is.null(endpoint$landmark)) d else d[d$time > endpoint$landmark, ]
}

# ---- Results, keyed as in results.csv. NA is not estimable. ----

computed <- list()
unchecked <- character()

# A slack is what a value may be off by, beyond the usual tolerance.
record <- function(values, analysis, variant = "", cause = "", group = "", term = "", time = "", subset = "", of = endpoint$id, slack = 0) {
  if (analysis %in% plan$skip && !nzchar(subset)) return(invisible())
  computed[[length(computed) + 1]] <<- data.frame(endpoint = of, subset, analysis, variant, cause, group, term,
    time = if (is.numeric(time)) sprintf("%.9g", time) else "", statistic = names(values), r = ifelse(is.finite(values), values, NA),
    slack = ifelse(is.finite(slack), slack, 0), row.names = NULL)
}
in_full <- function() is.null(endpoint$sensitivity_of)

# R's own failure on sparse data is not a difference, but it is reported.
attempt <- function(what, code) tryCatch(suppressWarnings(code), error = function(e) {
  unchecked <<- c(unchecked, paste0(endpoint$id, ": ", what, if (inherits(e, "explained")) " (" else " (R says: ", trimws(conditionMessage(e)), ")"))
  NULL
})
not_checked <- function(why) stop(errorCondition(why, class = "explained"))

z <- qnorm((1 + plan$confidence) / 2)
effect <- function(b, se) c(coef = b, se = se, ratio = exp(b), lower = exp(b - z * se), upper = exp(b + z * se), p = 2 * pnorm(-abs(b / se)))
test <- function(x, df) c("chi-square" = x, df = if (is.na(x)) NA else df, p = pchisq(x, df, lower.tail = FALSE))
interval <- function(p, se) {
  certain <- isTRUE(p < 1e-12 || p > 1 - 1e-12)
  power <- if (certain) NaN else exp(z * se / (p * -log(p)))
  c(estimate = if (certain) round(p) else p, se = if (certain) 0 else se, lower = if (certain) NA else p^power, upper = if (certain) NA else p^(1 / power))
}

# The estimate and its standard error; NA after the last record, unless nobody is left.
incidence <- function(own, k, t) {
  if (nrow(own) == 0 || (t > max(own$time) && any(own$cause[own$time == max(own$time)] == 0))) return(c(NA, NA))
  step <- tail(subset(curve_of(own, k), time <= t), 1)
  unname(interval(step$p, step$se)[c("estimate", "se")])
}

curve_of <- function(own, k) {
  times <- sort(unique(own$time[own$cause == k]))
  steps <- if (!length(times)) NULL
    else if (plan$cif_variance == "delta") with(summary(survfit(Surv(time, factor((cause > 0) + (cause == k), 0:2)) ~ 1, own), times = times),
                                                 data.frame(time = times, p = pstate[, 3], se = std.err[, 3]))
    else with(timepoints(cuminc(own$time, own$cause)[paste(1, k)], times), data.frame(time = times, p = c(est), se = sqrt(c(var))))
  rbind(data.frame(time = -1, p = 0, se = 0), steps)
}

rate_of <- function(own, k) {
  years <- sum(own$time - sum(endpoint$landmark)) * DAYS[[endpoint$report]] / DAYS[["years"]]
  rate <- if (years > 0) with(poisson.test(sum(own$cause == k), years / 100, conf.level = plan$confidence), c(estimate, conf.int)) else rep(NA, 3)
  setNames(c(years, rate), c("subject-years", "estimate", "lower", "upper"))
}

check_counts <- function(own, arm, causes) {
  record(c(n = nrow(own)), "events", group = arm)
  for (k in 0:length(causes)) record(c(n = sum(own$cause == k)), "events", cause = c("censored", causes)[k + 1], group = arm)
  endings <- endings_of(endpoint)
  counts_as <- vapply(endings, `[[`, 0, "cause")
  for (e in seq_along(endings)) {
    n <- c(n = sum(own[[paste0("had", e)]]))
    k <- counts_as[e]
    if (!is.null(endings[[e]]$strategy)) record(n, "intercurrent", endings[[e]]$id, group = arm)
    if (isTRUE(k > 0) && any(ids_of(endings[counts_as %in% k]) != causes[k])) record(n, "events", paste0("component=", endings[[e]]$id), causes[k], arm)
  }
  for (k in seq_along(causes)) record(rate_of(own, k), "rate", cause = causes[k], group = arm)
}

# When a rising curve and its limits first reach a share; where one rests on it, the middle of that stretch.
check_quantiles <- function(curve, end, ...) for (q in c(0.25, 0.5, 0.75)) {
  reaches <- function(p) (curve$time[which(p > q - 1e-9)[1]] + c(curve$time[which(p > q + 1e-9)], end)[1]) / 2
  record(c(estimate = reaches(curve$p), lower = reaches(curve$upper), upper = reaches(curve$lower)), "quantile", paste0("q=", q), ...)
}

check_curves <- function(d, causes) for (arm in levels(d$arm)) {
  own <- d[d$arm == arm, ]
  check_counts(own, arm, causes)
  if (nrow(own) == 0) next
  free <- survfit(Surv(time, cause > 0) ~ 1, own, conf.type = "log-log", conf.int = plan$confidence)
  for (t in endpoint$timepoints) {
    known <- if (t <= max(own$time) || min(free$surv) == 0) 1 else NA
    s <- summary(free, times = min(t, max(own$time)))
    record(c(known * interval(s$surv, s$std.err), "at-risk" = sum(own$time >= t)), "event-free", group = arm, time = t)
    for (k in seq_along(causes)) {
      f <- incidence(own, k, t)
      record(interval(f[1], f[2]), "cif", cause = causes[k], group = arm, time = t)
    }
  }
  if (!in_full()) next
  check_quantiles(with(free, data.frame(time, p = 1 - surv, lower = 1 - upper, upper = 1 - lower)[n.event > 0, ]), max(own$time), group = arm)
  if (length(causes) > 1) for (k in seq_along(causes)) {
    curve <- curve_of(own, k)
    check_quantiles(cbind(curve, t(mapply(interval, curve$p, curve$se))[, c("lower", "upper"), drop = FALSE]), max(own$time), cause = causes[k], group = arm)
  }
}

# Two risks on the scale on which they are compared, with the slope of that scale.
SCALES <- list(difference = function(f) c(f, 1), ratio = function(f) c(log(f), 1 / f), "odds-ratio" = function(f) c(qlogis(f), 1 / (f * (1 - f))))

# The errors are two vectors whose products give the risks' variances and covariance.
contrast <- function(scale, risk, reference, error, reference_error) {
  own <- SCALES[[scale]](risk)
  other <- SCALES[[scale]](reference)
  if (!is.finite(own[1] - other[1])) return(c(b = NA, se = NA))
  c(b = own[1] - other[1], se = sqrt(sum((own[2] * error - other[2] * reference_error)^2)))
}

observed_contrast <- function(scale, d, k, arm, t) {
  f <- lapply(c(arm, levels(d$arm)[1]), function(one) incidence(d[d$arm == one, ], k, t))
  contrast(scale, f[[1]][1], f[[2]][1], c(f[[1]][2], 0), c(0, f[[2]][2]))
}

contrast_values <- function(scale, found, stretch = 1) {
  b <- found[["b"]]
  se <- found[["se"]] * stretch
  spread <- if (isTRUE(se > 0)) se else NA
  back <- if (scale == "difference") function(x) max(-1, min(1, x)) else exp
  c(estimate = back(b), se = se, lower = back(b - z * spread), upper = back(b + z * spread), p = 2 * pnorm(-abs(b / spread)))
}

check_contrasts <- function(d, causes) for (k in seq_along(causes)) for (arm in levels(d$arm)[-1]) for (t in endpoint$timepoints) {
  for (scale in names(SCALES)) {
    record(contrast_values(scale, observed_contrast(scale, d, k, arm, t)), "cif-contrast", scale, causes[k], term = paste0(plan$treatment$name, "=", arm), time = t)
  }
}

check_tests <- function(d, causes) {
  arms <- levels(d$arm)
  compared <- c(list(arms), lapply(arms[-1], function(arm) c(arms[1], arm)))
  terms <- c("", paste0(plan$treatment$name, "=", arms[-1]))
  for (k in seq_along(causes)) for (i in seq_along(compared)) attempt(paste("the tests of", causes[k], terms[i]), {
    own <- droplevels(d[d$arm %in% compared[[i]] & !is.na(d$stratum), ])
    if (!any(own$cause == k) || nlevels(own$arm) < 2) {
      record(test(NA, NA), "logrank", cause = causes[k], term = terms[i])
    } else {
      logrank <- survdiff(Surv(time, cause == k) ~ arm + strata(stratum), own)
      df <- qr(logrank$var)$rank
      record(test(if (df > 0) logrank$chisq else NA, df), "logrank", cause = causes[k], term = terms[i])
      gray <- cuminc(own$time, own$cause, own$arm, own$stratum)$Tests[as.character(k), ]
      if (gray[["stat"]] < 0) not_checked("the variance of Gray's test is singular")
      if (length(causes) > 1) record(test(gray[["stat"]], gray[["df"]]), "gray", cause = causes[k], term = terms[i])
    }
  })
}

# ---- The models. x is the design matrix, with a column for each term. ----

design_of <- function(d, variables, used) do.call(cbind, lapply(used, function(j) {
  x <- d[[paste0("v", j)]]
  name <- variables[[j]]$name
  if (!is.factor(x)) return(matrix(x - mean(x), dimnames = list(NULL, name)))
  matrix(1 * outer(as.character(x), levels(x)[-1], `==`), nrow(d), dimnames = list(NULL, paste0(name, "=", levels(x)[-1])))
}))

cox <- function(time, failed, x, stratum) {
  fit <- coxph(Surv(time, failed) ~ x + strata(stratum), ties = plan$ties, eps = 1e-11, iter.max = 100, toler.chol = 1e-13, x = TRUE)
  se <- unname(sqrt(diag(fit$var)))
  # A coefficient that runs away has a huge standard error.
  finite <- unname(!is.na(coef(fit)) & se > 0 & se * apply(x, 2, sd) < 1e3)
  list(b = ifelse(finite, coef(fit), NA), se = ifelse(finite, se, NA), loglik = fit$loglik[2], fit = fit)
}

# crr has no strata. Their scores, informations and sandwich fillings add up, so Newton's method is run on the sums.
fine_gray <- function(d, k, x) {
  groups <- if (plan$censoring_weights == "by-arm") d$arm else rep(1, nrow(d))
  fit <- function(rows, ...) crr(d$time[rows], d$cause[rows], x[rows, , drop = FALSE], failcode = k, cengroup = groups[rows], ...)
  strata <- Filter(function(rows) any(d$cause[rows] == k), split(seq_len(nrow(d)), d$stratum))
  b <- rep(0, ncol(x))
  for (iteration in 1:60) {
    parts <- lapply(strata, fit, init = b, maxiter = 0)
    total <- function(of) Reduce(`+`, lapply(parts, of))
    inverse <- solve(total(function(part) part$inf))
    step <- drop(inverse %*% total(function(part) part$score))
    if (max(abs(step) / sqrt(diag(inverse))) < 1e-9) {
      filling <- total(function(part) part$inf %*% part$var %*% part$inf)
      return(list(b = b, se = sqrt(diag(inverse %*% filling %*% inverse)), loglik = total(function(part) part$loglik)))
    }
    b <- b + step / max(1, abs(x %*% step) / 3)
  }
  stop("no convergence")
}

# Whether someone with a competing event would still have weight at an event after their arm's last record.
outlasts_an_arm <- function(d, k) any(vapply(split(d, list(d$stratum, d$arm), drop = TRUE), function(own) {
  last <- own$time == max(own$time)
  any(own$cause > 0 & own$cause != k) && any(own$cause[last] > 0) && any(d$cause == k & d$stratum == own$stratum[1] & d$time > max(own$time))
}, TRUE))

record_effects <- function(model, terms, ..., statistics = 1:6) {
  for (j in seq_along(terms)) record(effect(model$b[j], model$se[j])[statistics], ..., term = terms[j])
}

modelled <- function(all, used) all[complete.cases(all[c(paste0("v", used), "stratum")]), ]
small_strata <- function(d) length(unique(d$stratum)) > max(1, nrow(d) / 5)

needs_of_crr <- function(d, cox_model) {
  if (anyNA(cox_model$b)) not_checked("crr needs every coefficient to be finite")
  if (any(d$time == 0 & d$cause == 0)) not_checked("crr has another convention for censoring at time 0")
  if (small_strata(d)) not_checked("the strata are small, so Cifra pools the estimate of censoring over them, which crr cannot")
}

check_model <- function(all, variables, used, variant, causes, k) {
  d <- modelled(all, used)
  x <- design_of(d, variables, used)
  main <- length(used) == length(variables)
  whole <- if (variant == "adjusted" || (used[1] == 1 && !is.null(plan$treatment))) "" else variables[[used]]$name
  what <- paste0(" of ", causes[k], " on ", paste(colnames(x), collapse = ", "))
  if (!any(d$cause == k)) return(record_effects(list(b = NA, se = NA), colnames(x), "cause-specific", variant, causes[k]))

  model <- attempt(paste0("Cox's model", what), cox(d$time, d$cause == k, x, d$stratum))
  if (is.null(model)) return()
  record_effects(model, colnames(x), "cause-specific", variant, causes[k])
  record(c(n = nrow(d), events = sum(d$cause == k), loglik = model$loglik), "cause-specific", variant, causes[k], term = whole)
  if (in_full() && !anyNA(model$b)) attempt(paste0("cox.zph", what), {
    formula <- reformulate(c(paste0("v", used), "strata(stratum)"), quote(Surv(time, cause == k)))
    table <- cox.zph(coxph(formula, d, ties = plan$ties, eps = 1e-11, iter.max = 100, model = TRUE))$table
    terms <- c(vapply(variables[used], `[[`, "", "name"), if (variant == "adjusted") "")
    for (j in seq_along(terms)) record(test(table[j, "chisq"], table[j, "df"]), "ph-cause-specific", variant, causes[k], term = terms[j])
  })
  if (length(causes) == 1) return()

  attempt(paste0("the Fine-Gray model", what), {
    needs_of_crr(d, model)
    by_arm <- plan$censoring_weights == "by-arm" && !is.null(plan$treatment)
    subdistribution <- fine_gray(d, k, x)
    if (by_arm && outlasts_an_arm(d, k)) {
      not_checked(paste0("an event follows an arm's last record. There crr sets that arm's G to 0, and Cifra carries it forward, so their ratios",
                         " differ; crr's are ", toString(signif(exp(subdistribution$b), 3))))
    }
    record_effects(subdistribution, colnames(x), "fine-gray", variant, causes[k], statistics = if (by_arm) c("coef", "ratio") else 1:6)
    record(c(n = nrow(d), events = sum(d$cause == k), loglik = subdistribution$loglik), "fine-gray", variant, causes[k], term = whole)
    if (by_arm) not_checked("its standard errors only; crr approximates them when censoring is by arm")
  })
  if (main && in_full()) attempt(paste0("the worst cases", what), {
    competed <- d$cause > 0 & d$cause != k
    record_effects(cox(d$time, d$cause > 0, x, d$stratum), colnames(x), "sensitivity", "all-fail", causes[k])
    record_effects(cox(ifelse(competed, max(all$time), d$time), d$cause == k, x, d$stratum), colnames(x), "sensitivity", "none-fail", causes[k])
  })
}

# ---- Predictions from the cause-specific models, with a cell for every subject and event time ----

# For each model, the mean incidence at t of subjects with the columns `given`, and each subject's influence on it.
predicted <- function(d, x, given, models, t) {
  n <- nrow(d)
  own <- influence <- matrix(0, n, length(models))
  for (rows in split(seq_len(n), d$stratum)) {
    time <- d$time[rows]
    u <- sort(unique(time[d$cause[rows] > 0 & time <= t]))
    if (!length(u)) next
    at_risk <- outer(time, u, `>=`)
    running <- function(m) matrix(apply(m, 1, cumsum), nrow(m), byrow = TRUE)
    hazards <- lapply(models, function(model) {
      share <- at_risk * drop(exp(x[rows, , drop = FALSE] %*% model$b))
      s0 <- colSums(share)
      share <- sweep(share, 2, s0, `/`)
      failed <- outer(time, u, `==`) & d$cause[rows] == model$k
      risk <- drop(exp(given[rows, , drop = FALSE] %*% model$b))
      list(risk = risk, step = colSums(failed) / s0, a = outer(risk, colSums(failed) / s0), mean = crossprod(share, x[rows, , drop = FALSE]),
           on_step = sweep(failed - sweep(share, 2, colSums(failed), `*`), 2, s0, `/`))
    })
    total <- Reduce(`+`, lapply(hazards, `[[`, "a"))
    before <- exp(total - running(total))
    taken <- -expm1(-total) / total
    slope <- ifelse(total < 1e-6, -0.5, (exp(-total) - taken) / total)
    for (k in seq_along(models)) {
      so_far <- running(before * taken * hazards[[k]]$a)
      own[rows, k] <- so_far[, length(u)]
      for (j in seq_along(models)) {
        h <- hazards[[j]]
        by_step <- h$risk * (before * (taken * (j == k) + hazards[[k]]$a * slope) - (own[rows, k] - so_far))
        by_coefficient <- crossprod(given[rows, , drop = FALSE], by_step %*% h$step) - crossprod(h$mean, colSums(by_step) * h$step)
        influence[, k] <- influence[, k] + models[[j]]$dfbeta %*% by_coefficient
        influence[rows, k] <- influence[rows, k] + h$on_step %*% colSums(by_step)
      }
    }
  }
  influence <- (influence + sweep(own, 2, colMeans(own))) / n
  list(risk = colMeans(own), influence = if (small_strata(d)) rowsum(influence, d$stratum) else influence)
}

record_roughly <- function(tolerance, values_at, ...) {
  values <- values_at(1)
  record(values, ..., slack = pmax(abs(values_at(1 + tolerance) - values), abs(values_at(1 - tolerance) - values)))
}

check_predictions <- function(all, variables, causes) attempt("the predictions", {
  d <- modelled(all, seq_along(variables))
  x <- design_of(d, variables, seq_along(variables))
  if (sum(table(d$stratum) * tapply(d$cause > 0, d$stratum, sum)) > 2e7) not_checked("subjects times events is too large for this script")
  models <- lapply(sort(setdiff(d$cause, 0)), function(k) {
    model <- cox(d$time, d$cause == k, x, d$stratum)
    if (anyNA(model$b)) not_checked("this script needs every coefficient to be finite")
    list(k = k, b = model$b, dfbeta = as.matrix(residuals(model$fit, "dfbeta")))
  })
  arms <- levels(d$arm)
  for (t in endpoint$timepoints) {
    known <- if (t > max(d$time) && any(d$cause[d$time == max(d$time)] == 0)) NA else 1
    by_arm <- lapply(seq_along(arms), function(a) {
      given <- x
      for (j in seq_along(arms[-1])) given[, j] <- a == j + 1
      predicted(d, x, given, models, t)
    })
    for (m in seq_along(models)) for (a in seq_along(arms)) {
      cause <- causes[models[[m]]$k]
      risk <- known * c(by_arm[[a]]$risk[m], by_arm[[1]]$risk[m])
      error <- known * by_arm[[a]]$influence[, m]
      record_roughly(se_tolerance(nrow(d)), function(stretch) interval(risk[1], stretch * sqrt(sum(error^2))), "predicted-cif", "cause-specific", cause, arms[a], time = t)
      if (a > 1) for (scale in c("difference", "ratio")) {
        found <- contrast(scale, risk[1], risk[2], error, by_arm[[1]]$influence[, m])
        record_roughly(se_tolerance(nrow(d)), function(stretch) contrast_values(scale, found, stretch), "cif-contrast", paste0("adjusted-", scale), cause,
                       term = paste0(plan$treatment$name, "=", arms[a]), time = t)
      }
    }
  }
})

# ---- Adverse events: for each group of records, the time to a subject's first ----

wilson <- function(f, subjects) {
  n <- if (isTRUE(f[2] > 0)) f[1] * (1 - f[1]) / f[2]^2 else subjects
  (f[1] + z^2 / (2 * n) + c(-1, 1) * z * sqrt(f[1] * (1 - f[1]) / n + z^2 / (4 * n^2))) / (1 + z^2 / n) - f[1]
}

check_group <- function(d, subject, onset, t, subset) {
  first <- tapply(onset, subject, min)
  d$cause <- 2 * (d$cause > 0)
  d[as.integer(names(first)), c("time", "cause")] <- cbind(first, 1)
  arms <- split(d, d$arm)
  for (k in 1:2) {
    cause <- c("event", "competing")[k]
    risks <- lapply(arms, incidence, k, t)
    for (a in seq_along(arms)) {
      here <- function(values, analysis, ...) record(values, analysis, cause = cause, subset = subset, ...)
      here(c(n = sum(arms[[a]]$cause == k), if (k == 1) c(records = sum(d$arm[subject] == levels(d$arm)[a]))), "events", group = levels(d$arm)[a])
      here(rate_of(arms[[a]], k), "rate", group = levels(d$arm)[a])
      here(interval(risks[[a]][1], risks[[a]][2]), "cif", group = levels(d$arm)[a], time = t)
      reach <- sqrt(wilson(risks[[a]], nrow(arms[[a]]))^2 + rev(wilson(risks[[1]], nrow(arms[[1]])))^2)
      if (a > 1) here(risks[[a]][1] - risks[[1]][1] + c(estimate = 0, lower = -reach[1], upper = reach[2]), "cif-contrast", variant = "difference",
                      term = paste0(plan$treatment$name, "=", levels(d$arm)[a]), time = t)
    }
    if (length(arms) > 1 && all(table(d$arm, factor(d$cause, 1:k)) >= 5)) attempt(paste("the models of", subset), {
      x <- design_of(d, list(plan$treatment), 1)
      model <- cox(d$time, d$cause == k, x, d$stratum)
      record_effects(model, colnames(x), "cause-specific", "unadjusted", cause, subset = subset)
      needs_of_crr(d, model)
      if (plan$censoring_weights == "pooled") record_effects(fine_gray(d, k, x), colnames(x), "fine-gray", "unadjusted", cause, subset = subset)
    })
  }
}

check_safety <- function(safety) {
  d <- subjects_of(endpoint, if (!is.null(plan$treatment)) list(plan$treatment))
  records <- read_source(safety$file)
  subject <- match_code(column(records, plan$subject), column(records_of(endpoint), plan$subject)$text)
  onset <- attr(d, "times_of")(column(records, safety$onset), subject)
  counted <- meets(records, safety$where) & (onset >= 0 & onset <= d$time[subject]) %in% TRUE
  record(c(records = sum(counted)), "adverse-events", "counted")
  by_text <- function(kind) if (!is.null(safety[[kind]])) {
    text <- column(records, safety[[kind]])$text
    text[grepl("^(NA|N/A|NaN|[.][A-Z]?)$", text, ignore.case = TRUE)] <- ""
    split(which(counted), sprintf("%s=%s", kind, text[counted]))
  }
  sets <- setNames(lapply(safety$sets, function(set) which(counted & meets(records, set$where))), sprintf("set=%s", ids_of(safety$sets)))
  groups <- c(list(any = which(counted)), sets, by_text("system"), by_text("term"))
  t <- c(safety$at, min(tapply(d$time, d$arm, max), na.rm = TRUE))[1]
  for (subset in names(groups)) check_group(d, subject[groups[[subset]]], onset[groups[[subset]]], t, subset)
}

# ---- Hypotheses ----

# The second arm's events less those expected under Gray's null hypothesis. cuminc gives no sign.
gray_score <- function(own, k) sum(vapply(split(own, own$stratum), function(s) {
  u <- sort(unique(s$time[s$cause > 0]))
  if (!length(u)) return(0)
  arms <- lapply(split(s, s$arm), function(one) {
    count <- function(chosen) tabulate(match(one$time[chosen], u), length(u))
    n <- nrow(one) - findInterval(u, sort(one$time), left.open = TRUE)
    free <- head(c(1, cumprod(1 - count(one$cause > 0) / pmax(n, 1))), -1)
    risk <- head(c(0, cumsum(free * count(one$cause == k) / pmax(n, 1))), -1)
    list(events = count(one$cause == k), weight = ifelse(n > 0, n * (1 - risk) / free, 0))
  })
  with(arms[[2]], sum(events - (events + arms[[1]]$events) * weight / (weight + arms[[1]]$weight)))
}, 0))

# Positive if the arm has more events than the reference.
signed_root <- function(h, d, k) {
  own <- droplevels(d[d$arm %in% c(levels(d$arm)[1], h$arm) & !is.na(d$stratum), ])
  if (!any(own$cause == k) || nlevels(own$arm) < 2) return(NA)
  if (h$measure == "logrank") {
    logrank <- survdiff(Surv(time, cause == k) ~ arm + strata(stratum), own)
    return(sum(as.matrix(logrank$obs - logrank$exp)[2, ]) / sqrt(logrank$var[2, 2]))
  }
  squared <- cuminc(own$time, own$cause, own$arm, own$stratum)$Tests[as.character(k), "stat"]
  if (squared < 0) not_checked("the variance of Gray's test is singular")
  sign(gray_score(own, k)) * sqrt(squared)
}

main_effect <- function(h, all, variables, k) {
  d <- modelled(all, seq_along(variables))
  x <- design_of(d, variables, seq_along(variables))
  if (!any(d$cause == k)) return(c(b = NA, se = NA))
  j <- match(h$arm, levels(d$arm)) - 1
  model <- cox(d$time, d$cause == k, x, d$stratum)
  if (h$measure == "fine-gray" && !is.na(model$b[j])) {
    needs_of_crr(d, model)
    if (plan$censoring_weights == "by-arm") not_checked("crr approximates the standard error when censoring is by arm")
    model <- fine_gray(d, k, x)
  }
  c(b = model$b[[j]], se = model$se[[j]])
}

# The last of the Lan-DeMets boundaries at the information t. The score's density is carried from look to look by Simpson's rule.
boundary_of <- function(t, alpha, ends) {
  spent <- if (plan$monitoring$spending == "pocock") alpha * log(1 + (exp(1) - 1) * pmin(t, 1)) else 2 * pnorm(qnorm(alpha / 2) / sqrt(pmin(t, 1)))
  if (ends) spent[length(t)] <- alpha
  score <- 0
  mass <- 1
  for (i in seq_along(t)) {
    spread <- sqrt(diff(c(0, t))[i])
    b <- uniroot(function(b) sum(mass * pnorm((score - b * sqrt(t[i])) / spread)) - diff(c(0, spent))[i], c(-10, 40), tol = 1e-12)$root
    grid <- seq(-9, min(b, 12), length.out = 801) * sqrt(t[i])
    mass <- drop(dnorm(outer(grid, score, `-`), sd = spread) %*% mass) * c(1, rep(c(4, 2), 399), 4, 1) * (grid[2] - grid[1]) / 3
    score <- grid
  }
  b
}

# At the final analysis it gives the smallest level at which the statistic crosses.
check_look <- function(h, look, statistic, d, k) {
  events <- sum(d$cause == k & d$arm %in% c(levels(d$arm)[1], h$arm) & !is.na(d$stratum))
  if (!is.finite(statistic) || events <= max(0, look$earlier)) not_checked("this look has no boundary")
  t <- c(look$earlier, events) / look$planned
  here <- function(values, ...) record(values, "interim", cause = h$cause, term = paste0(plan$treatment$name, "=", h$arm), subset = paste0("hypothesis=", h$id), ...)
  here(c(events = events, z = statistic, boundary = boundary_of(t, look$alpha, plan$monitoring$final || events >= look$planned)), slack = c(0, 0, 1e-4))
  if (plan$monitoring$final) {
    if (abs(statistic - 3) > 4) not_checked("its sequential p-value is too extreme for this script")
    p <- plogis(uniroot(function(level) boundary_of(t, plogis(level), TRUE) - statistic, c(-30, 5), tol = 1e-9)$root)
    here(c("sequential-p" = p), slack = 1e-4 * p)
    p
  }
}

# Its one-sided p-value; NULL if R cannot give it.
check_hypothesis <- function(h, d, variables, k) attempt(paste("hypothesis", h$id), {
  towards_benefit <- if (h$benefit == "more") 1 else -1
  tested <- function(values) if (!isFALSE(plan$monitoring$final)) record(values, "hypothesis", subset = paste0("hypothesis=", h$id))
  statistic <- if (h$measure %in% c("logrank", "gray")) towards_benefit * signed_root(h, d, k) else {
    scale <- if (h$measure == "risk-difference") "difference" else "ratio"
    found <- if (is.null(h$at)) main_effect(h, d, variables, k) else observed_contrast(scale, d, k, h$arm, h$at)
    tested(contrast_values(scale, found)[1:4])
    above <- (found[["b"]] - if (scale == "ratio") log(h$margin) else h$margin) / found[["se"]]
    if (length(above) == 2) min(above[1], -above[2]) else towards_benefit * above
  }
  p <- if (is.finite(statistic)) pnorm(-statistic) else NA
  tested(c(z = statistic, p = p))
  for (look in plan$monitoring$tests) if (look$id == h$id) p <- check_look(h, look, statistic, d, k)
  p
})

# Bretz et al. (2009): reject the hypothesis that needs the least alpha, hand on its weight, and join the paths through it.
graph_adjusted <- function(p) {
  ids <- ids_of(plan$hypotheses)
  w <- vapply(plan$hypotheses, `[[`, 0, "weight")
  g <- matrix(0, length(p), length(p))
  for (i in seq_along(p)) g[i, match(plan$hypotheses[[i]]$passes_to, ids)] <- as.numeric(plan$hypotheses[[i]]$shares)
  adjusted <- rep(1, length(p))
  level <- 0
  while (any(w > 0)) {
    j <- which.min(ifelse(w > 0, p / w, NA))
    level <- adjusted[j] <- min(1, max(level, p[j] / w[j]))
    w <- replace(w + w[j] * g[j, ], j, 0)
    kept <- 1 - g[, j] * g[j, ]
    g <- (g + outer(g[, j], g[j, ])) / ifelse(kept > 1e-14, kept, Inf)
    diag(g) <- g[j, ] <- g[, j] <- 0
  }
  adjusted
}

check_decisions <- function(p) {
  if (length(p) < length(plan$hypotheses)) return(unchecked <<- c(unchecked, "the adjusted p-values, which need every hypothesis"))
  p <- unlist(p[ids_of(plan$hypotheses)], use.names = FALSE)
  testable <- ifelse(is.na(p), 1, p)
  adjusted <- switch(plan$procedure, sequence = cummax(testable), graph = graph_adjusted(testable), p.adjust(testable, plan$procedure))
  for (i in seq_along(p)) with(plan$hypotheses[[i]], {
    record(c("adjusted-p" = if (is.na(p[i])) NA else adjusted[i], rejected = adjusted[i] <= plan$alpha), "hypothesis", subset = paste0("hypothesis=", id), of = endpoint)
  })
}

p_values <- list()
for (endpoint in plan$endpoints) {
  variables <- c(if (!is.null(plan$treatment)) list(plan$treatment), endpoint$adjust)
  causes <- ids_of(endpoint$causes)
  d <- subjects_of(endpoint, variables)
  check_curves(d, causes)
  if (!is.null(plan$treatment)) check_tests(d, causes)
  if (in_full()) check_contrasts(d, causes)
  for (k in seq_along(causes)) {
    for (j in seq_along(variables)) check_model(d, variables, j, "unadjusted", causes, k)
    if (length(endpoint$adjust)) check_model(d, variables, seq_along(variables), "adjusted", causes, k)
  }
  if (in_full() && length(variables) && !"predicted-cif" %in% plan$skip) check_predictions(d, variables, causes)
  for (h in hypotheses_of(endpoint)) p_values[[h$id]] <- check_hypothesis(h, d, variables, match(h$cause, causes))
}
if (length(plan$hypotheses) && !isFALSE(plan$monitoring$final)) invisible(check_decisions(p_values))
if (!is.null(endpoint <- plan$safety$follow_up)) check_safety(plan$safety)

# ---- The comparison ----

file <- if (length(commandArgs(TRUE))) commandArgs(TRUE)[1] else located(plan$results)
if (!file.exists(file)) stop("there is no ", file, ". Run the plan first, or give the path of its results.csv.", call. = FALSE)
results <- read.csv(file, colClasses = "character", na.strings = character(), encoding = "UTF-8")
results <- results[grepl("^($|hypothesis=|any$|set=|system=|term=)", results$subset), ]
results[] <- lapply(results, function(x) sub("^'([=+@-])", "\\1", x))
results$time <- ifelse(nzchar(results$time), sprintf("%.9g", as.numeric(results$time)), "")

compared <- do.call(rbind, computed)
keys <- setdiff(names(compared), c("r", "slack"))
row <- match(do.call(paste, c(compared[keys], sep = "\t")), do.call(paste, c(results[keys], sep = "\t")))
compared$cifra <- as.numeric(results$value[row])
# Far out in the tail, the tolerance of a coefficient and of its standard error moves a p-value by more.
of_p <- pmax(P_TOLERANCE, -4 * TOLERANCE * log(abs(compared$r) + 1e-300))
allowed <- compared$slack + ifelse(compared$statistic %in% c("p", "adjusted-p"), of_p * compared$r + 1e-300, TOLERANCE * pmax(1, abs(compared$r)))
same <- (abs(compared$cifra - compared$r) <= allowed) %in% TRUE | (is.na(compared$cifra) & is.na(compared$r))
compared$slack <- NULL
compared$result <- ifelse(!is.na(row) & same, "agrees", "DIFFERS")
# A spreadsheet would run a code that starts like a formula.
guarded <- compared
guarded[keys] <- lapply(compared[keys], function(x) sub("^([=+@\t\r-])", "'\\1", x))
write.csv(guarded, confined(file.path(home, "check-r.csv")), row.names = FALSE, na = "NE", fileEncoding = "UTF-8")

cat(sprintf("%s: Cifra %s against %s, survival %s and cmprsk %s\n", plan$study, plan$cifra, R.version.string,
            packageVersion("survival"), packageVersion("cmprsk")))
print(table(compared$analysis, factor(compared$result, c("agrees", "DIFFERS"))))
kind <- function(rows) ifelse(rows$analysis %in% compared$analysis, paste0(rows$analysis, " (", sub("=.*", "", rows$variant), ")"), rows$analysis)
cat("Beyond this script:", paste(strwrap(toString(setdiff(kind(results), kind(compared))), 100), collapse = "\n  "), "\n")
if (length(unchecked)) cat("\nNot checked:", paste("\n ", unchecked), "\n")
differing <- compared[compared$result != "agrees", ]
if (nrow(differing)) print(head(differing, 30), row.names = FALSE, digits = 10)
cat(sprintf("\n%d of %d values agree.\n", nrow(compared) - nrow(differing), nrow(compared)))
if (nrow(differing) && !interactive()) quit(status = 1)
