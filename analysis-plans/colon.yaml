# Adjuvant levamisole and fluorouracil in colon cancer (Laurie et al. 1989; Moertel et al. 1990).
format: 1
study:
  id: INT-0035
  title: Adjuvant therapy in stage III colon cancer
  sponsor: NCCTG
  plan-version: "1.0"
data:
  file: data/colon.csv
  subject: id
treatment:
  column: rx
  label: Treatment
  arms: {Obs: Observation, Lev: Levamisole, Lev+5FU: Levamisole + 5-FU}
covariates:
  age: {label: Age in years, per: 10}
  sex: {label: Sex, levels: {0: Female, 1: Male}}
  node4: {label: Positive nodes, levels: {0: Up to 4, 1: More than 4}}
  differ: {label: Differentiation, levels: {2: Moderate, 1: Well, 3: Poor}}
endpoints:
  - id: first-event
    label: Recurrence or death
    time: {column: days, unit: days, report: years}
    status: event
    censored: [censored]
    causes:
      recurrence: {label: Recurrence, codes: [recurrence]}
      death: {label: Death without recurrence, codes: [death]}
    primary: recurrence
    timepoints: [1, 3, 5]
    adjust: [age, sex, node4, differ]
    subgroups: [sex, node4]
    time-varying:
      node4: {form: spline, knots: [0.5, 1.5, 4]}
    profiles:
      high-risk: {label: High risk, values: {age: 70, node4: 1}}
