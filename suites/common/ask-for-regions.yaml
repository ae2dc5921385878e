title: A query for ACA, after any echo of the settings has passed
steps:
  - wait: 3s
  - send: { query: ACA }
