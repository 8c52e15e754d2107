# Random data. Few are at risk at the horizon, where a prediction's steps are large.
format: 1
data: {file: few-at-the-end.csv, subject: id}
treatment: {column: arm, arms: {P: P, act: {codes: [L, H]}}}
covariates: {x: {}, g: {levels: {u: u, vw: {codes: [v, w]}}}}
endpoints:
  - id: e
    time: {column: last, unit: weeks}
    status: st
    censored: 0
    horizon: 28
    landmark: 1
    causes: {c: {any-of: {a: {at: a}, b: {at: b}, s: {codes: 2}}}, d: {codes: 1, benefit: more}}
    intercurrent: {i1: {at: i1, plus: 1, strategy: while-on-treatment}, i2: {at: i2, strategy: treatment-policy}}
    timepoints: [1.5, 4, 28]
    adjust: [x]
  - {id: v, sensitivity-of: e, treatment-column: given, intercurrent: {}}
hypotheses:
  h0: {endpoint: v, cause: c, arm: act, measure: gray}
  h1: {endpoint: v, cause: d, arm: act, measure: logrank}
  h2: {endpoint: e, cause: c, arm: act, measure: cause-specific, margin: 1.2}
  h3: {endpoint: e, cause: c, arm: act, measure: fine-gray, margin: [0.5, 2]}
  h4: {endpoint: e, cause: c, arm: act, measure: risk-difference, at: 4, margin: 0.2}
  h5: {endpoint: v, cause: d, arm: act, measure: risk-ratio, at: 5}
testing: {method: sequence, alpha: 0.2}
methods: {cif-variance: aalen}
skip: [tipping, tipping-censoring, cumulative-residuals, sensitivity]
