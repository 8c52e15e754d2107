format: 1
study: {id: demo}
data: {file: data.csv, subject: id}
treatment: {column: arm, arms: [A, B]}
covariates: {age: {}}
endpoints:
  - id: first
    time: {column: months, unit: months}
    status: outcome
    censored: alive
    causes: {relapse: {codes: relapse}, death: {codes: death}}
    timepoints: [5]
    adjust: [age]
    dependence: {imputations: 3, deltas: [1, 2]}
skip: [dfbeta]
