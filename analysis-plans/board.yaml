# A monitoring board's second look at a simulated three-arm trial: two hypotheses with a margin, futility, and adverse events.
format: 1
study: {id: ORAL-VTE, title: Oral anticoagulation against heparin in patients with cancer (simulated), plan-version: "1.0"}
data: {file: data/anticoagulant.csv, subject: USUBJID}
treatment: {column: TRT01P, label: Treatment, arms: [Heparin, Low dose, High dose]}
covariates:
  AGE: {label: Age in years, per: 10}
  SEX: {label: Sex, levels: {F: Female, M: Male}}
populations:
  treated: {label: Treated subjects, where: {SAFFL: Y}}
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
    timepoints: [6, 12]
    adjust: [AGE, SEX]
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
safety:
  file: data/anticoagulant-adae.csv
  population: treated
  treatment-column: TRT01A
  time: {from: RANDDT, to: LSTALVDT, report: months}
  horizon: 12
  onset: ASTDT
  system: AEBODSYS
  term: AEDECOD
  competing:
    death: {label: Death, at: LSTALVDT, when: {DTHFL: Y}}
  sets:
    serious: {label: Serious adverse event, where: {AESER: Y}}
hypotheses:
  low: {endpoint: vte, arm: Low dose, measure: fine-gray, margin: 1.5}
  high: {endpoint: vte, arm: High dose, measure: fine-gray, margin: 1.5}
testing: {alpha: 0.025, method: holm}
interim:
  cutoff: 2022-10-31
  hypothesis: [low, high]
  planned-events: {low: 120, high: 120}
  earlier-looks: {low: [25], high: [22]}
  futility: {spending: obrien-fleming, power: 0.9}
  planned-subjects: 1200
