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
      model <- cox(d$time, d$cause == k, x, d)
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
