# A sample size, before there are any data. The first two scenarios are the example of Tai, Wee and Machin (2011).
format: 1
study:
  id: DESIGN-01
  title: Sample size for a trial with a competing risk
  plan-version: "1.0"
design:
  alpha: 0.05                         # two-sided
  power: 0.8
  unit: years
  scenarios:
    fine-gray:
      label: By incidence
      model: fine-gray
      ratio: 0.43
      incidence: 0.35
      censored: 0.53
    cause-specific:
      label: By hazard
      model: cause-specific
      ratio: 0.43
      at: 5
      incidence: [0.45, 0.2]          # reference, experimental
      competing: [0.12, 0.12]
      accrual: 4
      follow-up: 1
    both-lower:
      label: Both hazards lower
      model: cause-specific
      ratio: 0.8
      competing-ratio: 0.4
      hazards: [0.10, 0.30]           # reference arm: of interest, competing
      accrual: 3
      follow-up: 4
    fixed-size:
      label: Fixed size
      model: fine-gray
      ratio: 2
      incidence: 0.505
      allocation: 0.39
      correlation: 0.132
      subjects: 107
