title: When message 5 and FI 10 are sent
setup:
  - include: common/ship.yaml
cases:
  - id: period
    title: Left alone, the unit repeats message 5 and FI 10 every six minutes, unchanged
    requirements: [static-period]
    tags: [timing]
    setup:
      - include: common/announce.yaml
        with: { eni: "80000000", destination: PERIOD }
    steps:
      - wait: 15s
      # A late report of an earlier change may still come between two periodic ones.
      - interval: { message: 5, every: 6min, gaps: 2, within: 6min }
      - interval: { message: 200/10, every: 6min, gaps: 2, within: 6min }
      - expect:
          message: 5
          next: true
          fields: { call_sign: as_before, name: as_before, ship_type: as_before, draught: as_before }
      - expect:
          message: 200/10
          next: true
          fields: { eri_type: as_before, length: as_before, beam: as_before, blue_cones: as_before, load: as_before,
                    draught: as_before }

  - id: fi10-follows
    title: FI 10 comes within 4 s of message 5
    requirements: [fi10-follows]
    for_each:
      - { eni: "80000011", destination: PAIR 1 }
      - { eni: "80000012", destination: PAIR 2 }
      - { eni: "80000013", destination: PAIR 3 }
    steps:
      - include: common/announce.yaml

  - id: fi10-channel
    title: FI 10 comes on the channel of message 5
    requirements: [fi10-channel]
    for_each:
      - { eni: "80000021", destination: PAIR 4 }
      - { eni: "80000022", destination: PAIR 5 }
      - { eni: "80000023", destination: PAIR 6 }
    steps:
      - include: common/announce.yaml

  - id: change-latency
    title: A change through either inland sentence is on the air within a minute
    requirements: [change-latency]
    setup:
      - include: common/announce.yaml
        with: { eni: "80000030", destination: LATENCY }
    steps:
      - send: { PIWWSSD: { eri_type: 8020 } }
      - expect: { message: 5, when: { ship_type: 89 } }
      - expect: { message: 200/10, when: { eri_type: 8020 } }
      - send: { PIWWIVD: { draught: 4.00 } }
      - expect: { message: 200/10, when: { draught: 4.00 } }
      - expect: { message: 5, when: { draught: 4.0 } }
      - send: { PIWWIVD: { blue_cones: 3 } }
      - expect: { message: 200/10, when: { blue_cones: 3 }, fields: { draught: any } }
