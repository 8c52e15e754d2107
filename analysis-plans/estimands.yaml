# A simulated trial's whole plan: roles, a composite, intercurrent events, sensitivity analyses and a graph of hypotheses.
format: 1
study: {id: ORAL-VTE, title: Oral anticoagulation against heparin in patients with cancer (simulated), plan-version: "1.0"}
data: {file: data/anticoagulant.csv, subject: USUBJID}
treatment:
  column: TRT01P
  label: Treatment
  arms:
    Heparin: Heparin
    oral: {label: Oral drug, codes: [Low dose, High dose]}
covariates:
  AGE: {label: Age in years, per: 10}
  SEX: {label: Sex, levels: {F: Female, M: Male}}
populations:
  treated: {label: Treated subjects, where: {SAFFL: Y}}
  per-protocol: {label: Per-protocol subjects, where: {PPROTFL: Y}}
endpoints:
  - id: vte
    label: Recurrent thromboembolism
    role: primary
    time: {from: RANDDT, to: LSTALVDT, report: months}
    horizon: 12
    causes:
      vte:
        label: Thromboembolism
        any-of:
          embolism: {label: Pulmonary embolism, at: PEDT}
          thrombosis: {label: Deep-vein thrombosis, at: DVTDT}
      death: {label: Death without thromboembolism, at: LSTALVDT, when: {DTHFL: Y}}
    intercurrent:
      stopped: {label: Stopped treatment, at: TRTDISDT, strategy: treatment-policy}
    timepoints: [6, 12]
    adjust: [AGE, SEX]
  - {id: vte-per-protocol, label: Per protocol, sensitivity-of: vte, population: per-protocol}
  - id: vte-on-treatment
    label: While on treatment
    sensitivity-of: vte
    intercurrent:
      stopped: {label: Stopped treatment, at: TRTDISDT, plus: 3, strategy: while-on-treatment}
  - id: bleeding
    label: Major bleeding
    role: secondary
    population: treated
    treatment-column: TRT01A
    time: {from: RANDDT, to: LSTALVDT, report: months}
    horizon: 12
    causes:
      bleeding: {label: Major bleeding, at: BLEEDDT}
      death: {label: Death without major bleeding, at: LSTALVDT, when: {DTHFL: Y}}
    timepoints: [6, 12]
  - id: survival
    label: Overall survival
    role: exploratory
    time: {from: RANDDT, to: LSTALVDT, report: months}
    causes:
      death: {label: Death, at: LSTALVDT, when: {DTHFL: Y}}
    timepoints: [12]
hypotheses:
  not-worse: {label: Efficacy preserved, endpoint: vte, measure: fine-gray, margin: 1.5, weight: 1, passes-to: {better: 0.5, bleeding: 0.5}}
  better: {label: Efficacy improved, endpoint: vte, measure: gray, passes-to: {bleeding: 1}}
  bleeding: {label: Bleeding acceptable, endpoint: bleeding, measure: risk-difference, at: 12, margin: 0.05, passes-to: {better: 1}}
testing: {alpha: 0.025, method: graph}
