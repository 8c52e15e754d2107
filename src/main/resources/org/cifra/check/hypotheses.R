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
  if (!simple()) return(sampled_test(own, k, h$measure)[["z"]])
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
  model <- cox(d$time, d$cause == k, x, d)
  if (h$measure == "fine-gray" && !is.na(model$b[j])) {
    needs_of_crr(d, model)
    if (plan$censoring_weights == "by-arm" && simple()) not_checked("crr approximates the standard error when censoring is by arm")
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
