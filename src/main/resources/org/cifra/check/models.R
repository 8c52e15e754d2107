# ---- The models. x is the design matrix, with a column for each term. ----

design_of <- function(d, variables, used) do.call(cbind, lapply(used, function(j) {
  x <- d[[paste0("v", j)]]
  name <- variables[[j]]$name
  if (is.matrix(x)) return(matrix(x, nrow(d), dimnames = list(NULL, paste0(name, ":piece=", seq_len(ncol(x))))))
  if (!is.factor(x)) return(matrix(x - mean(x), dimnames = list(NULL, name)))
  matrix(1 * outer(as.character(x), levels(x)[-1], `==`), nrow(d), dimnames = list(NULL, paste0(name, "=", levels(x)[-1])))
}))

cox <- function(time, failed, x, d, ties = plan$ties, sandwich = robust()) {
  stratum <- d$stratum
  y <- if (all(d$entry < 0)) Surv(time, failed) else Surv(d$entry, time, failed)
  fit <- if (sandwich) coxph(y ~ x + strata(stratum), weights = d$w, cluster = units_of(d), ties = ties, eps = 1e-11, iter.max = 100, toler.chol = 1e-13, x = TRUE)
    else coxph(y ~ x + strata(stratum), ties = ties, eps = 1e-11, iter.max = 100, toler.chol = 1e-13, x = TRUE)
  se <- unname(sqrt(diag(fit$var)))
  # A coefficient that runs away has a huge standard error.
  finite <- unname(!is.na(coef(fit)) & se > 0 & se * apply(x, 2, sd) < 1e3)
  list(b = ifelse(finite, coef(fit), NA), se = ifelse(finite, se, NA), var = fit$var, loglik = fit$loglik[2], fit = fit)
}

# crr has no strata. Their scores, informations and sandwich fillings add up, so Newton's method is run on the sums.
fine_gray <- function(d, k, x) {
  if (!simple()) return(sampled_fine_gray(d, k, x))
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
      variance <- inverse %*% filling %*% inverse
      return(list(b = b, se = sqrt(diag(variance)), var = variance, loglik = total(function(part) part$loglik)))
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
  for (j in grep(":piece=", terms, invert = TRUE)) record(effect(model$b[j], model$se[j])[statistics], ..., term = terms[j])
}

record_splines <- function(model, terms, ...) for (name in sub(":piece=1$", "", grep(":piece=1$", terms, value = TRUE))) {
  wald <- function(j) test(drop(model$b[j] %*% solve(model$var[j, j], model$b[j])), length(j))
  pieces <- which(startsWith(terms, paste0(name, ":piece=")))
  record(wald(pieces), "spline", ..., term = name)
  record(wald(pieces[-1]), "spline", ..., term = paste0(name, ":form"))
}

modelled <- function(all, used) all[complete.cases(all[c(paste0("v", used), "stratum")]), ]
small_strata <- function(d) length(unique(d$stratum)) > max(1, nrow(d) / 5)
units_of <- function(d) if (is.null(endpoint$cluster) && small_strata(d)) d$stratum else d$unit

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

  model <- attempt(paste0("Cox's model", what), cox(d$time, d$cause == k, x, d))
  if (is.null(model)) return()
  record_effects(model, colnames(x), "cause-specific", variant, causes[k])
  record(c(n = nrow(d), events = sum(d$cause == k), loglik = model$loglik), "cause-specific", variant, causes[k], term = whole)
  if (main && in_full() && !anyNA(model$b)) record_splines(model, colnames(x), "cause-specific", causes[k])
  if (in_full() && !robust() && !anyNA(model$b)) attempt(paste0("cox.zph", what), {
    formula <- reformulate(c(paste0("v", used), "strata(stratum)"), if (simple()) quote(Surv(time, cause == k)) else quote(Surv(entry, time, cause == k)))
    table <- cox.zph(coxph(formula, d, ties = plan$ties, eps = 1e-11, iter.max = 100, model = TRUE))$table
    terms <- c(vapply(variables[used], `[[`, "", "name"), if (variant == "adjusted") "")
    for (j in seq_along(terms)) record(test(table[j, "chisq"], table[j, "df"]), "ph-cause-specific", variant, causes[k], term = terms[j])
  })
  if (length(causes) == 1) return()

  attempt(paste0("the Fine-Gray model", what), {
    needs_of_crr(d, model)
    by_arm <- plan$censoring_weights == "by-arm" && !is.null(plan$treatment) && simple()
    subdistribution <- fine_gray(d, k, x)
    if (by_arm && outlasts_an_arm(d, k)) {
      not_checked(paste0("an event follows an arm's last record. There crr sets that arm's G to 0, and Cifra carries it forward, so their ratios",
                         " differ; crr's are ", toString(signif(exp(subdistribution$b), 3))))
    }
    record_effects(subdistribution, colnames(x), "fine-gray", variant, causes[k], statistics = if (by_arm) c("coef", "ratio") else 1:6)
    record(c(n = nrow(d), events = sum(d$cause == k), loglik = subdistribution$loglik), "fine-gray", variant, causes[k], term = whole)
    if (by_arm) not_checked("its standard errors only; crr approximates them when censoring is by arm")
    if (main && in_full()) record_splines(subdistribution, colnames(x), "fine-gray", causes[k])
  })
  if (main && in_full()) attempt(paste0("the worst cases", what), {
    competed <- d$cause > 0 & d$cause != k
    record_effects(cox(d$time, d$cause > 0, x, d), colnames(x), "sensitivity", "all-fail", causes[k])
    record_effects(cox(ifelse(competed, max(all$time), d$time), d$cause == k, x, d), colnames(x), "sensitivity", "none-fail", causes[k])
  })
}
