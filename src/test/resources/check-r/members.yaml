# The second data set of a transport file in Windows-1252, with a special missing value as a level.
format: 1
data: {file: members.xpt, sheet: trial}
treatment: {column: arm, arms: [Placébo, Active]}
covariates: {grade: {levels: [1, .A]}}
skip: [tipping]
endpoints:
  - id: e
    time: {column: months, unit: months}
    status: outcome
    censored: alive
    causes: {relapse: {codes: relapse}, death: {codes: death}}
    timepoints: [5]
    adjust: [grade]
