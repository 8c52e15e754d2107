# Simulated, with age as the time scale. Entry, clusters and weights together, and each by itself.
format: 1
data: {file: cohort.csv, subject: id}
treatment: {column: arm, arms: [A, B, C]}
covariates:
  region: {levels: all}
  stage: {levels: [I, II], missing: level}
  marker: {knots: 4, missing: mean}
endpoints:
  - <<: &common
      time: {column: exit, unit: years}
      status: status
      censored: 0
      causes: {stroke: {codes: 1}, death: {codes: 2}}
      adjust: [stage, marker]
      strata: [region]
      dependence: {imputations: 3}
    id: all
    entry: entry
    cluster: site
    weights: weight
    subgroups: [region]
    time-varying: {arm: {form: linear}}
  - {<<: *common, id: late, entry: entry, horizon: 70, timepoints: [65, 70]}
  - {<<: *common, id: clustered, cluster: site}
  - {<<: *common, id: weighted, weights: weight}
hypotheses:
  gray: {endpoint: all, arm: B, measure: gray}
  logrank: {endpoint: late, arm: C, measure: logrank}
  risk: {endpoint: all, arm: C, measure: risk-difference, at: 75}
  ratio: {endpoint: all, arm: C, measure: fine-gray, margin: 1.3}
