# The Mayo Clinic trial in primary biliary cirrhosis (Therneau and Grambsch 2000).
# It shows a population, strata, a covariate made by cutting, and an endpoint with one cause.
format: 1
study:
  id: PBC
  title: D-penicillamine in primary biliary cirrhosis
  sponsor: Mayo Clinic
  plan-version: "1.0"
data:
  file: data/pbc.csv
  subject: id
treatment:
  column: trt
  label: Treatment
  arms: {2: Placebo, 1: D-penicillamine}
covariates:
  age: {label: Age in years, per: 10}
  sex: {label: Sex, levels: {f: Female, m: Male}}
  bilirubin: {label: Bilirubin in mg/dL, column: bili, cuts: [1, 3]}
  albumin: {label: Albumin in g/dL}
  edema: {label: Oedema, levels: {0: None, 0.5: Untreated or resolved, 1: Despite diuretics}}
populations:
  randomised: {label: Randomised subjects, where: {trt: [1, 2]}}
endpoints:
  - id: first-event
    label: Death or transplant
    population: randomised
    time: {column: time, unit: days, report: years}
    status: status
    censored: 0
    causes:
      death: {label: Death, codes: 2}
      transplant: {label: Liver transplant, codes: 1}
    timepoints: [2, 5, 10]
    adjust: [age, bilirubin, albumin]
  - id: transplant-free
    label: Transplant-free survival
    population: randomised
    time: {column: time, unit: days, report: years}
    status: status
    censored: 0
    causes:
      any: {label: Death or transplant, codes: [1, 2]}
    timepoints: [2, 5, 10]
    adjust: [age, bilirubin, albumin]
    strata: [edema]
