title: A sentence with a wrong checksum is ignored
# A good sentence of another kind follows each bad one, so that the message which shows it was made after both.
setup:
  - include: common/ship.yaml
cases:
  - id: inland-sentences
    title: PIWWSSD and PIWWIVD with a wrong checksum are ignored
    requirements: [bad-checksum]
    tags: [smoke]
    steps:
      - send: { PIWWIVD: { blue_cones: 3, draught: 4.00 }, checksum: wrong }
      - send: { PIWWSSD: { eri_type: 8020, length: 110.0 }, checksum: wrong }
      - send: { PIWWSSD: { eni: "40000001" } }
      - expect: { message: 200/10, when: { eni: "40000001" }, fields: { eri_type: 8010, length: 86.0, blue_cones: 1, draught: 2.50 } }

  - id: maritime-sentences
    title: SSD and VSD are ignored too, also if their checksum is one digit off, or zero
    requirements: [bad-checksum]
    steps:
      - send: { SSD: { call_sign: WRONG }, checksum: wrong }
      - send: { VSD: { destination: NOWHERE }, checksum: wrong }
      - send: "$AIVSD,,,,NOWHERE,,,,,*39"    # 29 is right
      - send: "$AIVSD,,,,NOWHERE,,,,,*28"
      - send: "$AIVSD,,,,NOWHERE,,,,,*00"
      - send: { SSD: { name: CHECKSUMS ARE SOUND1 } }
      - expect: { message: 5, when: { name: CHECKSUMS ARE SOUND1 }, fields: { call_sign: DB4711, destination: DEDUI } }

  - id: broadcast-request
    title: A BBM with a wrong checksum is not transmitted
    requirements: [bad-checksum]
    steps:
      - send: { BBM: { message: 8/200/55, fields: { crew: 99 } }, checksum: wrong }
      - send: { PIWWSSD: { eni: "40000002" } }
      - silence: { message: 8/200/55, fields: { crew: 99 }, for: 20s }
      - expect: { message: 200/10, when: { eni: "40000002" } }
