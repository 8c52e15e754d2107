# ---- An endpoint's subjects: time, cause (0 is censored), ending, stratum, and the variables v1, v2, ... ----

HARRELL <- list(c(0.1, 0.5, 0.9), c(0.05, 0.35, 0.65, 0.95), c(0.05, 0.275, 0.5, 0.725, 0.95))

# A natural spline, with the straight line in place of one of its columns.
spline_of <- function(x, knots) cbind(x / diff(range(knots)), splines::ns(x, knots = knots[-c(1, length(knots))], Boundary.knots = range(knots))[, -1])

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

  d$entry <- if (is.null(endpoint$late_entry)) -1 else time_in(endpoint$late_entry)
  d$w <- if (is.null(endpoint$weights)) 1 else proportions(numbers(column(table, endpoint$weights))) * nrow(d)
  d$unit <- if (is.null(endpoint$cluster)) seq_len(nrow(d)) else as.integer(factor(tolower(gsub("\\s+", " ", column(table, endpoint$cluster)$text))))

  values <- function(v) {
    x <- recorded(v)
    knots <- if (length(v$knots) == 1) quantile(x, HARRELL[[v$knots - 2]], na.rm = TRUE, names = FALSE) else v$knots
    if (!is.null(v$missing)) x[is.na(x)] <- switch(v$missing, mean = weighted.mean(x, d$w, na.rm = TRUE), level = "missing",
                                                   commonest = names(which.max(signif(tapply(d$w, x, sum), 10))))
    if (is.null(knots)) x else spline_of(x, knots)
  }
  recorded <- function(v) {
    if (!is.null(v$at)) return(factor(as.integer((happened(v) < endpoint$landmark) %in% TRUE), 0:1))
    x <- column(table, v$column)
    if (!is.null(v$per)) return(numbers(x) / v$per)
    if (!is.null(v$cuts)) return(factor(v$levels[findInterval(numbers(x), v$cuts) + 1], v$levels))
    codes <- if (is.null(v$pooled)) v$levels else v$pooled
    factor(rep(v$levels[seq_along(codes)], lengths(codes))[match_code(x, unlist(codes))], v$levels)
  }
  if (!is.null(endpoint$treatment_column)) variables[[1]]$column <- endpoint$treatment_column
  for (j in seq_along(variables)) d[[paste0("v", j)]] <- values(variables[[j]])
  d$stratum <- if (length(endpoint$strata)) as.integer(interaction(lapply(endpoint$strata, values))) else 1
  d$arm <- if (is.null(plan$treatment)) factor("") else d$v1
  d <- d[d$time > pmax(d$entry, max(-1, endpoint$landmark)), ]
  # For the records of another file, each with its subject's place here. One before entry is negative.
  attr(d, "times_of") <- function(x, own) {
    days <- if (is.null(entry)) numbers(x) else round(86400 * (dates(x, endpoint$elapsed) - entry[own])) / 86400
    in_unit(days + (days >= 0 & !is.null(entry) & !endpoint$elapsed))
  }
  d
}
