# One cohort without arms: the hypothetical example of Kleinbaum and Klein, Survival Analysis, chapter 9.
format: 1
study: {id: HEAD-NECK, title: Death from cancer and from other causes}
data: {file: data/headneck.csv}
endpoints:
  - id: death
    label: Death
    time: {column: months, unit: months}
    status: outcome
    censored: alive
    causes:
      cancer: {label: Death from cancer, codes: cancer}
      other: {label: Death from other causes, codes: other}
    timepoints: [6, 10, 20.3]
