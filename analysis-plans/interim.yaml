# The second look at a simulated trial, with the arms masked for the monitoring board.
format: 1
study:
  id: SIM-01
  title: A simulated trial under way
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
  REGION: {label: Region, levels: [Europe, Asia, Americas]}
endpoints:
  - id: first-event
    label: Relapse or death
    time: {from: RANDDT, to: LSTALVDT, report: months}
    causes:
      relapse: {label: Relapse, at: RELDT}
      death: {label: Death without relapse, at: LSTALVDT, when: {DTHFL: Y}}
    timepoints: [6, 12, 24]
    adjust: [AGE]
    strata: [REGION]
methods:
  seed: 804417                        # it orders the letters, so the board must not know it
design:
  power: 0.85
  unit: years
  scenarios:
    protocol: {label: Protocol, model: cause-specific, ratio: 0.68, hazards: [0.25, 0.10], accrual: 2.5, follow-up: 2.5, subjects: 600}
interim:
  cutoff: 2023-09-30
  test: gray
  planned-events: 240
  planned-subjects: 600
  earlier-looks: [80]
  spending: obrien-fleming
  mask: true
