# Arm A ends in a competing event, before arm B's last events.
format: 1
data: {file: by-arm.csv}
treatment: {column: arm, arms: [A, B]}
methods: {censoring-weights: by-arm}
skip: [tipping]
endpoints:
  - id: e
    time: {column: months, unit: months}
    status: outcome
    censored: alive
    causes: {relapse: {codes: relapse}, death: {codes: death}}
    timepoints: [5]
