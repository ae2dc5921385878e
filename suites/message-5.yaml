title: The inland data in message 5
ask: true
setup:
  - { include: common/ship-with-status.yaml, with: { status: 7 } }
cases:
  - id: draught
    title: The draught is rounded up to a decimetre, and FI 10 keeps its centimetres
    requirements: [msg5-draught, voyage-data]
    tags: [smoke, bits, test-standard]
    for_each:
      - { set: 8.41, sent: 8.5 }
      - { set: 17.00, sent: 17.0 }
    steps:
      - &set { send: { PIWWIVD: { draught: $set } } }
      - &rounded { expect: { message: 5, fields: { draught: $sent } } }
      - expect: { message: 200/10, fields: { draught: $set } }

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
    steps: [*set, *rounded]

  - id: ship-type
    title: The ship type follows the ERI code
    requirements: [msg5-ship-type, static-data]
    tags: [smoke, bits, test-standard]
    for_each:
      - { eri: 8021, type: 80 }
      - { eri: 8410, type: 31 }
      - { eri: 8170, type: 89 }
      - { eri: 8460, type: 33 }
      - { eri: 8161, type: 90 }    # the example of Test Standard 1.01, 14.3
    steps:
      - send: { PIWWSSD: { eri_type: $eri } }
      - expect: { message: 5, fields: { ship_type: $type } }
      - expect: { message: 200/10, fields: { eri_type: $eri } }

  - id: ship-type-overwritten
    title: VSD overwrites the ship type, cones leave it alone, and a new ERI code derives it again
    requirements: [ship-type-overwrite]
    ask: false    # so that a ship type from VSD is seen to be announced
    tags: [test-standard]
    steps:
      - send: { VSD: { ship_type: 74 } }
      - expect: { message: 5, fields: { ship_type: 74 } }
      - send: { PIWWIVD: { blue_cones: 3 } }
      - send: { VSD: { destination: OVERWRITTEN } }
      - expect: { message: 5, when: { destination: OVERWRITTEN } }
      - expect: { message: 200/10, when: { blue_cones: 3 }, fields: { eri_type: 8010 } }
      - &new-code { send: { PIWWSSD: { eri_type: 8020 } } }
      - expect: { message: 5, fields: { ship_type: 89 } }
    teardown: *new-code

  - id: ship-type-kept
    title: A PIWWSSD with no ERI code leaves a ship type from VSD alone
    requirements: [ship-type-overwrite]
    setup:
      - send: { VSD: { ship_type: 74 } }
      - expect: { message: 5, fields: { ship_type: 74 } }
    steps:
      - send: { PIWWSSD: { length: 90.0 } }
      - send: { VSD: { destination: STILL 74 } }
      - expect: { message: 5, when: { destination: STILL 74 } }
    teardown: *new-code

  - id: imo-number
    title: An inland vessel has no IMO number
    requirements: [msg5-imo]
    tags: [bits]
    steps:
      - send: { VSD: { destination: NO IMO } }
      - expect: { message: 5, when: { destination: NO IMO }, fields: { imo: 0 } }
