title: Draught
cases:
  - id: rounding
    title: Message 5 has the draught rounded up
    requirements: [msg5-draught]
    steps:
      - send: { PIWWIVD: { draught: 2.63 } }
      - expect: { message: 5, fields: { draught: 2.7 } }
