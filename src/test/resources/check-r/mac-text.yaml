# Mac Roman with a quote inside a cell, a code that starts like a formula, and elapsed time.
format: 1
data: {file: mac-text.csv, encoding: macintosh}
treatment: {column: arm, arms: [Placébo, "=A"]}
skip: [tipping]
endpoints:
  - id: e
    time: {from: from, to: to, elapsed: true, report: hours}
    status: outcome
    censored: alive
    causes: {relapse: {codes: relapse}, death: {codes: death}}
    timepoints: [5]
