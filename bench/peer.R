#!/usr/bin/env Rscript
# The curves and models of the benchmark's models.yaml, by the fastest route in R: peer.R FOLDER
# It needs data.table, cmprsk and mets.
suppressPackageStartupMessages(library(mets))
trial <- data.table::fread(file.path(commandArgs(TRUE)[1], "trial.csv"), stringsAsFactors = TRUE, data.table = FALSE)
trial$stage <- factor(trial$stage)
curves <- cmprsk::cuminc(trial$days, trial$status, trial$arm)
print(cmprsk::timepoints(curves, 365.25 * c(1, 3, 5))$est)

alone <- c("arm", "age", "marker", "weight", "sex", "stage")
for (terms in c(alone, paste(alone, collapse = " + "))) {
  for (cause in 1:2) {
    trial$failed <- trial$status == cause
    hazard <- phreg(as.formula(paste("Surv(days, failed) ~", terms)), trial)
    incidence <- cifreg(as.formula(paste("Event(days, status) ~", terms)), trial, cause = cause, propodds = NULL)
    cat(cause, terms, coef(hazard)[1], coef(incidence)[1], "\n")
  }
}
