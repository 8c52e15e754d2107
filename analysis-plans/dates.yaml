# A simulated trial whose endpoint is derived from the dates of relapse, death and last contact.
format: 1
study:
  id: SIM-01
  title: A simulated trial, from calendar dates
  plan-version: "1.0"
data:
  file: data/simulated-trial.csv
  subject: USUBJID
treatment:
  column: ARM
  label: Treatment
  arms: [Placebo, Active]
covariates:
  AGE: {label: Age in years, per: 10}
endpoints:
  - id: first-event
    label: Relapse or death
    time: {from: RANDDT, to: LSTALVDT, report: months}
    causes:                           # the earliest counts; a tie goes to the one listed first
      relapse: {label: Relapse, at: RELDT}
      death: {label: Death without relapse, at: LSTALVDT, when: {DTHFL: Y}}
    timepoints: [12, 24, 36]
    adjust: [AGE]
