title: Where edition 1.01 of the Test Standard asks for something else than edition 2.0
needs: [edition_1]
setup:
  - include: common/ship.yaml
cases:
  - id: capabilities-of-dac-303
    title: A capability request about DAC 303 is not answered
    requirements: [capability-reply]
    tags: [test-standard]
    setup:
      - include: common/in-range.yaml
    steps:
      - { include: common/ask-for-capabilities.yaml, with: { from: 2111267, channel: B, dac: 303 } }
      - silence: { message: 6, fields: { destination_mmsi: 2111267 }, for: 20s }

  - id: capabilities-of-dac-1
    title: The capability reply about DAC 1 lists FI 16
    requirements: [capability-reply]
    tags: [test-standard]
    steps:
      - { include: common/ask-for-capabilities.yaml, with: { from: 2111268, channel: B, dac: 1 } }
      - expect: { message: 1/4, fields: { destination_mmsi: 2111268, requested_dac: 1, supported: { includes: [16] } }, channel: B, within: 10s }

  - id: persons-total
    title: A request for DAC 1 FI 16 brings the sum of the persons on board
    requirements: [persons-total]
    steps:
      - send: { PIWWIVD: { crew: 7, passengers: 321, personnel: 12 } }
      - wait: 3s
      - { include: common/ask.yaml, with: { from: 2111269, channel: A, dac: 1, fi: 16 } }
      - expect: { message: 1/16, fields: { destination_mmsi: 2111269, persons: 340 }, channel: A, within: 10s }

  - id: fi10-by-bbm
    title: FI 10 given by BBM goes on the air
    requirements: [binary-transmit]
    needs: [mobile]
    steps:
      - send: { BBM: { message: 200/10, fields: { eni: "19999998", length: 67.0, beam: 8.2, eri_type: 8010, draught: 2.05 }, sequence: 8 } }
      - expect: { message: 200/10, as_sent: true, within: 30s }
      - expect: { sentence: ABK, fields: { message: 8, sequence: 8, result: 3 } }

  - id: moored
    title: Moored and at rest, the unit keeps its 3 min under message 23
    requirements: [group-assignment]
    tags: [timing]
    setup:
      - wait: { out: 16 }
      - sensors: { latitude: 51.0, longitude: 7.0 }
      - include: common/in-range.yaml
      - include: common/own-interval.yaml
      - send: { VSD: { status: 5 } }
      - interval: { message: position, every: 3min, gaps: 1, within: 7min }
    steps:
      - { include: common/assign-here.yaml, with: { station: 0, interval: 11 } }
      - silence: { message: position, at_most: 2, for: 230s }
    teardown:
      - include: common/release-23.yaml
      - send: { VSD: { status: 0 } }
