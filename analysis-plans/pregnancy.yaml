# Late entry: each pregnancy comes under observation some weeks in.
format: 1
study: {id: COUMARIN, title: Coumarin derivatives and the outcome of pregnancy}
data: {file: data/pregnancy.csv, subject: id}
treatment: {column: group, label: Exposure, arms: {0: Not exposed, 1: Exposed}}
endpoints:
  - id: outcome
    label: Outcome of pregnancy
    time: {column: exit, unit: weeks}
    entry: entry
    status: cause
    causes:
      spontaneous: {label: Spontaneous abortion, codes: 3}
      induced: {label: Induced abortion, codes: 1}
      birth: {label: Live birth, codes: 2, benefit: more}
    timepoints: [12, 20, 38]
