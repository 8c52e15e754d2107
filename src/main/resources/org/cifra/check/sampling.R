# ---- Late entry, clusters and weights ----

# The Aalen-Johansen estimate, with each subject's influence carried along from one event time to the next.
sampled_curve <- function(own, k, variance = plan$cif_variance, until = Inf, units = max(own$unit, 0)) {
  u <- sort(unique(own$time[own$cause > 0 & own$time <= until]))
  n <- d1 <- d2 <- p <- before <- robust_se <- numeric(length(u))
  on_free <- on_risk <- numeric(nrow(own))
  by_unit <- function(x) replace(numeric(units), sort(unique(own$unit)), rowsum(x, own$unit))
  free <- 1
  for (j in seq_along(u)) {
    at_risk <- own$w * (own$entry < u[j] & own$time >= u[j])
    failed <- own$time == u[j] & own$cause > 0
    n[j] <- sum(at_risk)
    d1[j] <- sum(at_risk[failed & own$cause == k])
    d2[j] <- sum(at_risk[failed & own$cause != k])
    hazard <- (d1[j] + d2[j]) / n[j]
    on_risk <- on_risk + on_free * d1[j] / n[j] + free * at_risk * ((failed & own$cause == k) - d1[j] / n[j]) / n[j]
    on_free <- on_free * (1 - hazard) - free * at_risk * (failed - hazard) / n[j]
    before[j] <- free
    p[j] <- sum(p[j - 1]) + free * d1[j] / n[j]
    free <- free * (1 - hazard)
    robust_se[j] <- sqrt(sum(by_unit(on_risk)^2))
  }
  left <- ifelse(d1 + d2 < n, n - d1 - d2, Inf)
  tied <- function(d) ifelse(d > 1, (n - d) / (n - 1), 1) * d
  se <- if (robust()) robust_se else vapply(seq_along(u), function(j) {
    rise <- p[j] - p
    parts <- if (variance == "delta") rise^2 * (d1 + d2) / (n * left) + before^2 * d1 * (n - d1) / n^3 - 2 * rise * before * d1 / n^2
      else tied(d1) * (before / n - rise / left)^2 + tied(d2) * (rise / left)^2
    sqrt(max(0, sum(parts[1:j])))
  }, 0)
  structure(data.frame(time = c(-1, u), p = c(0, p), se = c(0, se))[c(TRUE, d1 > 0), ], influence = by_unit(on_risk))
}

robust_rate <- function(own, k, spans) {
  rate <- sum(own$w * (own$cause == k)) / sum(own$w * spans)
  se <- sqrt(sum(rowsum(own$w * ((own$cause == k) - rate * spans), own$unit)^2)) / (rate * sum(own$w * spans))
  rate * exp(c(0, -se, se) * z)
}

# Cox's model, with a further weighted row for each competing event at each later event time.
sampled_fine_gray <- function(d, k, x) {
  d$row <- seq_len(nrow(d))
  groups <- split(d, list(d$stratum, if (plan$censoring_weights == "by-arm") d$arm else 1), drop = TRUE)
  further <- lapply(groups, function(own) {
    u <- sort(unique(d$time[d$cause == k & d$stratum == own$stratum[1]]))
    at_risk <- function(t) vapply(t, function(one) sum(own$w[own$entry < one & own$time >= one]), 0)
    spared <- function(ends, t) {
      at <- sort(unique(own$time[ends]))
      c(1, cumprod(1 - vapply(at, function(one) sum(own$w[ends & own$time == one]), 0) / at_risk(at)))[findInterval(t, at, left.open = TRUE) + 1]
    }
    observed <- function(t) if (any(own$entry > 0)) at_risk(t) / spared(own$cause > 0, t) else spared(own$cause == 0, t)
    competed <- which(own$cause > 0 & own$cause != k)
    pairs <- which(outer(own$time[competed], u, `<`), arr.ind = TRUE)
    rows <- own[competed[pairs[, 1]], ]
    rows$w <- rows$w * observed(u)[pairs[, 2]] / observed(own$time[competed])[pairs[, 1]]
    rows$entry <- pmax(rows$time, c(-1, u)[pairs[, 2]])
    rows$time <- u[pairs[, 2]]
    rows
  })
  long <- do.call(rbind, c(list(d), further))
  if (!all(is.finite(long$w))) not_checked("everyone at risk has an event before others enter")
  long <- long[long$w > 0, ]
  cox(long$time, long$cause == k, x[long$row, , drop = FALSE], long, ties = "breslow", sandwich = TRUE)
}

# The robust score test of the matching model; with late entry alone, the log-rank test as it is.
sampled_test <- function(own, k, measure) {
  x <- design_of(own, list(plan$treatment), 1)
  if (measure == "gray" || robust()) {
    model <- if (measure == "gray") sampled_fine_gray(own, k, x) else cox(own$time, own$cause == k, x, own)
    return(c(test(drop(model$fit$rscore), ncol(x)), z = sign(coef(model$fit)[[1]]) * sqrt(drop(model$fit$rscore))))
  }
  score <- variance <- 0
  for (rows in split(which(own$cause == k), list(own$stratum[own$cause == k], own$time[own$cause == k]), drop = TRUE)) {
    at_risk <- x[own$stratum == own$stratum[rows[1]] & own$entry < own$time[rows[1]] & own$time >= own$time[rows[1]], , drop = FALSE]
    score <- score + colSums(x[rows, , drop = FALSE]) - length(rows) * colMeans(at_risk)
    if (nrow(at_risk) > 1) variance <- variance + cov(at_risk) * length(rows) * (1 - length(rows) / nrow(at_risk))
  }
  c(test(drop(score %*% solve(variance, score)), ncol(x)), z = score[[1]] / sqrt(variance[1, 1]))
}
