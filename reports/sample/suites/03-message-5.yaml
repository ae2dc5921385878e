title: The inland data in message 5
setup:
  - include: common/ship.yaml
cases:
  - id: draught
    title: The draught is rounded up to a decimetre
    requirements: [msg5-draught]
    tags: [smoke, bits]
    for_each:
      - { set: 8.41, sent: 8.5 }
      - { set: 17.00, sent: 17.0 }
    steps: &draught
      - send: { PIWWIVD: { draught: $set } }
      - expect: { message: 5, fields: { draught: $sent } }

  - id: draught-edges
    title: The draught is rounded up at its limits too, and a whole decimetre is not
    requirements: [msg5-draught]
    for_each:
      - { set: 0.01, sent: 0.1 }
      - { set: 0, sent: null }
      - { set: 1.10, sent: 1.1 }
      - { set: 2.01, sent: 2.1 }
      - { set: 2.20, sent: 2.2 }
      - { set: 2.75, sent: 2.8 }
      - { set: 0.30, sent: 0.3 }
      - { set: 2.99, sent: 3.0 }
      - { set: 19.91, sent: 20.0 }
      - { set: 4.90, sent: 4.9 }
      - { set: 20.00, sent: 20.0 }
    steps: *draught

  - id: ship-type
    title: The ship type follows the ERI code
    requirements: [msg5-ship-type]
    tags: [smoke, bits]
    for_each:
      - { eri: 8021, type: 80 }
      - { eri: 8410, type: 31 }
      - { eri: 8460, type: 33 }
    steps:
      - send: { PIWWSSD: { eri_type: $eri } }
      - expect: { message: 5, fields: { ship_type: $type } }

  - id: imo-number
    title: An inland vessel has no IMO number
    requirements: [msg5-imo]
    tags: [bits]
    steps:
      - send: { VSD: { destination: NO IMO } }
      - expect: { message: 5, when: { destination: NO IMO }, fields: { imo: 0 } }
