# The colon trial as ADaM: ADSL, joined to two parameters of ADTTE.
format: 1
study:
  id: INT-0035
  title: Adjuvant therapy in stage III colon cancer
  plan-version: "1.0"
data:
  file: data/colon-adam/adsl.xpt
  subject: USUBJID
treatment:
  column: TRT01P
  label: Treatment
  arms: {Obs: Observation, Lev: Levamisole, Lev+5FU: Levamisole + 5-FU}
covariates:
  AGE: {per: 10}                      # its label is the one in the file
  SEX: {label: Sex, levels: {F: Female, M: Male}}
  NODES: {label: Positive nodes}
populations:
  ITT: {label: Intention-to-treat population, where: {ITTFL: Y}}
endpoints:
  - id: first-event
    label: Recurrence or death
    population: ITT
    file: data/colon-adam/adtte.xpt
    where: {PARAMCD: TTREC}
    time: {column: AVAL, unit: days, report: years}
    status: CNSR                      # in ADaM, 0 is the event
    censored: 1
    causes:
      recurrence: {label: Recurrence, codes: 0}
      death: {label: Death without recurrence, codes: 2}
    timepoints: [1, 3, 5]
    adjust: [AGE, SEX, NODES]
  - id: survival
    label: Overall survival
    population: ITT
    file: data/colon-adam/adtte.xpt
    where: {PARAMCD: OS}
    time: {column: AVAL, unit: days, report: years}
    status: EVNTDESC
    censored: Last known alive
    causes:
      death: {label: Death, codes: Death}
    timepoints: [1, 3, 5]
    adjust: [AGE, SEX, NODES]
