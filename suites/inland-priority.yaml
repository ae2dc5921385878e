title: The inland values win over those of VSD and SSD
ask: true
setup:
  - { include: common/ship-with-status.yaml, with: { status: 3 } }
  - include: common/announce.yaml
    with: { eni: "60000000", destination: INLAND VALUES }
cases:
  - id: draught
    title: A draught in VSD changes neither message
    requirements: [inland-priority]
    tags: [test-standard]
    steps:
      - send: { VSD: { draught: 9.9, destination: SEA DRAUGHT } }
      - send: { PIWWSSD: { eni: "60000001" } }
      - expect: { message: 5, when: { destination: SEA DRAUGHT }, fields: { draught: as_before } }
      - expect: { message: 200/10, when: { eni: "60000001" }, fields: { draught: as_before } }

  - id: size
    title: A size in SSD does not change FI 10
    requirements: [inland-priority]
    steps:
      - &other-size { send: { SSD: { call_sign: SEASIZE, to_bow: 150, to_stern: 30, to_port: 7, to_starboard: 20, source: AI } } }
      - send: { PIWWIVD: { blue_cones: 3 } }
      - expect: { message: 200/10, when: { blue_cones: 3 }, fields: { length: as_before, beam: as_before } }

  - id: dimensions
    title: A size in SSD does not change message 5
    requirements: [inland-priority]
    needs: [long_sentences]
    steps:
      - *other-size
      - expect: { message: 5, when: { call_sign: SEASIZE }, fields: { to_bow: as_before, to_stern: as_before, to_port: as_before, to_starboard: as_before } }
