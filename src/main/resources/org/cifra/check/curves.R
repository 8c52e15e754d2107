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
robust <- function() !is.null(endpoint$cluster) || !is.null(endpoint$weights)
simple <- function() !robust() && is.null(endpoint$late_entry)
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
  if (!simple()) return(sampled_curve(own, k))
  times <- sort(unique(own$time[own$cause == k]))
  steps <- if (!length(times)) NULL
    else if (plan$cif_variance == "delta") with(summary(survfit(Surv(time, factor((cause > 0) + (cause == k), 0:2)) ~ 1, own), times = times),
                                                 data.frame(time = times, p = pstate[, 3], se = std.err[, 3]))
    else with(timepoints(cuminc(own$time, own$cause)[paste(1, k)], times), data.frame(time = times, p = c(est), se = sqrt(c(var))))
  rbind(data.frame(time = -1, p = 0, se = 0), steps)
}

rate_of <- function(own, k) {
  spans <- (own$time - pmax(own$entry, sum(endpoint$landmark))) * DAYS[[endpoint$report]] / DAYS[["years"]]
  years <- sum(spans)
  rate <- if (years > 0 && robust()) robust_rate(own, k, spans / 100) else if (years > 0) with(poisson.test(sum(own$cause == k), years / 100, conf.level = plan$confidence), c(estimate, conf.int)) else rep(NA, 3)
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
  free <- if (simple()) with(survfit(Surv(time, cause > 0) ~ 1, own), rbind(c(-1, 0, 0), data.frame(time, p = 1 - surv, se = surv * std.err)[n.event > 0, ]))
    else sampled_curve(transform(own, cause = pmin(cause, 1)), 1, "delta")
  names(free) <- c("time", "p", "se")
  for (t in endpoint$timepoints) {
    known <- if (t <= max(own$time) || all(own$cause[own$time == max(own$time)] > 0)) 1 else NA
    s <- tail(subset(free, time <= t), 1)
    record(c(known * interval(1 - s$p, s$se), "at-risk" = sum(own$time >= t & (own$entry < t | own$entry == 0))), "event-free", group = arm, time = t)
    for (k in seq_along(causes)) {
      f <- incidence(own, k, t)
      record(interval(f[1], f[2]), "cif", cause = causes[k], group = arm, time = t)
    }
  }
  if (!in_full()) next
  limits <- mapply(interval, 1 - free$p, free$se)
  check_quantiles(cbind(free, lower = 1 - limits["upper", ], upper = 1 - limits["lower", ]), max(own$time), group = arm)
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
  if (!is.null(endpoint$cluster)) {
    error <- lapply(c(arm, levels(d$arm)[1]), function(one) attr(sampled_curve(d[d$arm == one, ], k, until = t, units = max(d$unit)), "influence"))
    return(contrast(scale, f[[1]][1], f[[2]][1], error[[1]], error[[2]]))
  }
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
    } else if (!simple()) {
      record(sampled_test(own, k, "logrank")[1:3], "logrank", cause = causes[k], term = terms[i])
      if (length(causes) > 1) record(sampled_test(own, k, "gray")[1:3], "gray", cause = causes[k], term = terms[i])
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
