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
