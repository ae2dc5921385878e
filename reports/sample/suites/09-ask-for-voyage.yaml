title: A query for VSD, after any echo of the settings has passed
steps:
  - wait: 3s
  - send: { query: VSD }
