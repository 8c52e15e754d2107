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
  list(risk = colMeans(own), influence = rowsum(influence, units_of(d)))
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
    model <- cox(d$time, d$cause == k, x, d)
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
