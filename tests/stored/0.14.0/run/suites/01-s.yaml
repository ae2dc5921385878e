cases:
  - id: draught
    requirements: [msg5-draught]
    steps:
      - send: { PIWWIVD: { draught: 2.63 } }
      - expect: { message: 5, fields: { draught: 2.7 } }
  - id: eni
    requirements: [static-data]
    steps:
      - send: { PIWWSSD: { eni: 04801234 } }
      - expect: { message: 200/10, fields: { eni: 04801234 } }
