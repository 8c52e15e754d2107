# Random data, in which an incidence reaches 100%.
format: 1
data: {file: certain-risk.csv, subject: id}
treatment: {column: arm, arms: [P, L, H]}
covariates: {x: {}, g: {levels: all}}
endpoints:
  - id: e
    time: {column: last, unit: weeks}
    status: st
    censored: 0
    horizon: 28
    causes: {c: {any-of: {a: {at: a}, b: {at: b}, s: {codes: 2}}}, d: {codes: 1, benefit: more}}
    intercurrent: {i1: {at: i1, plus: 1, strategy: hypothetical}, i2: {at: i2, strategy: treatment-policy}}
    timepoints: [1.5, 4, 28]
    adjust: [x]
    strata: [g]
  - {id: v, sensitivity-of: e, treatment-column: given, intercurrent: {}}
hypotheses:
  h0: {endpoint: e, cause: d, arm: H, measure: gray}
  h1: {endpoint: v, cause: d, arm: H, measure: logrank}
  h2: {endpoint: v, cause: c, arm: H, measure: cause-specific, margin: 1.2}
  h3: {endpoint: v, cause: c, arm: H, measure: fine-gray, margin: [0.5, 2]}
  h4: {endpoint: v, cause: c, arm: H, measure: risk-difference, at: 4, margin: 0.2}
  h5: {endpoint: e, cause: d, arm: H, measure: risk-ratio, at: 5}
testing: {method: sequence, alpha: 0.2}
methods: {cif-variance: aalen}
skip: [tipping, tipping-censoring, cumulative-residuals, sensitivity]
