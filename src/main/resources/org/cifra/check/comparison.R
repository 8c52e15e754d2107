# ---- Every check, and the comparison ----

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
  if (in_full() && length(variables) && !"predicted-cif" %in% plan$skip && is.null(c(endpoint$late_entry, endpoint$weights))) check_predictions(d, variables, causes)
  for (h in hypotheses_of(endpoint)) p_values[[h$id]] <- check_hypothesis(h, d, variables, match(h$cause, causes))
}
if (length(plan$hypotheses) && !isFALSE(plan$monitoring$final)) invisible(check_decisions(p_values))
if (!is.null(endpoint <- plan$safety$follow_up)) check_safety(plan$safety)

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
