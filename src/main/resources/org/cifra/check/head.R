#!/usr/bin/env Rscript
# An independent check of a Cifra report, written by `cifra export-r`.
#
#   Rscript check.R [results.csv]
#
# It reads the source data, derives the endpoints, recomputes the core results with survival and cmprsk, and compares
# them with results.csv. Every comparison goes to check-r.csv, beside this script. The exit status is 1 if any differs,
# and 2 if R cannot read the data. Data that are not text also need readxl, haven or jsonlite.

if (!l10n_info()$`UTF-8`) invisible(suppressWarnings(Sys.setlocale("LC_CTYPE", "C.UTF-8")))
suppressPackageStartupMessages({
  library(survival)
  library(cmprsk)
})

# ---- The plan. Paths are relative to this script. ----

# THE PLAN

TOLERANCE <- 1e-6     # of a value's size, or of 1 if it is smaller
P_TOLERANCE <- 1e-4   # of a p-value's size
# Of a prediction's standard error. Cifra gathers the event times into blocks for it, and into fewer in a large study.
se_tolerance <- function(subjects) if (subjects > 5000) 0.03 else 0.01
DAYS <- c(hours = 1 / 24, days = 1, weeks = 7, months = 30.4375, years = 365.25)

script <- gsub("~+~", " ", sub("^--file=", "", grep("^--file=", commandArgs(), value = TRUE)), fixed = TRUE)
home <- if (length(script)) dirname(script) else "."
located <- function(path) if (grepl("^(/|[A-Za-z]:)", path)) path else file.path(home, path)

# A new file in closed/ gets that folder's group, and no more access than the folder allows, before anything is in it.
confined <- function(path) {
  if (file.exists(path) || basename(normalizePath(home)) != "closed" || .Platform$OS.type != "unix") return(path)
  folder <- file.info(home)
  mask <- Sys.umask("077")
  file.create(path)
  Sys.umask(mask)
  grouped <- file.info(path)$gid == folder$gid || system2("chgrp", c(folder$gid, shQuote(normalizePath(path))), stderr = FALSE) == 0
  Sys.chmod(path, (folder$mode & (if (grouped) "066" else "000")) | "600")
  path
}
