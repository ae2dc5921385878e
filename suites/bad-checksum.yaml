title: A sentence with a wrong checksum is ignored
# A good sentence of another kind follows each bad one, so that the message which shows it was made after both.
ask: true
setup:
  - { include: common/ship-with-status.yaml, with: { status: 8 } }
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

  - id: good-after-bad
    title: The good sentence that comes right after a bad one of its kind is taken
    requirements: [bad-checksum]
    steps:
      - send: { PIWWIVD: { blue_cones: 3 }, checksum: wrong }
      - send: { PIWWIVD: { draught: 3.20 } }
      - expect: { message: 200/10, fields: { blue_cones: 1, draught: 3.20 } }
      - send: { PIWWSSD: { length: 110.0 }, checksum: wrong }
      - send: { PIWWSSD: { eri_type: 8020 } }
      - expect: { message: 200/10, fields: { length: 86.0, eri_type: 8020 } }
      - send: { VSD: { eta_day: 20 }, checksum: wrong }
      - send: { VSD: { destination: AFTER } }
      - expect: { message: 5, fields: { eta_day: 15, destination: AFTER } }
      - send: { SSD: { call_sign: WRONG }, checksum: wrong }
      - send: { SSD: { name: AFTER } }
      - expect: { message: 5, fields: { call_sign: DB4711, name: AFTER } }

  - id: addressed-requests
    title: ABM and AIR with a wrong checksum cause nothing, and a BBM after them is transmitted
    requirements: [bad-checksum]
    setup:    # a unit that transmits no BBM at all has not breached this requirement
      - send: { BBM: { message: 8/200/55, fields: { crew: 96 } } }
      - expect: { message: 8/200/55, as_sent: true }
    steps:
      - send: { ABM: { message: 6/200/55, to: 2111311, fields: { crew: 98 } }, checksum: wrong }
      - send: { AIR: { mmsi_1: 244999311, type_1_1: 5 }, checksum: wrong }
      - send: { BBM: { message: 8/200/55, fields: { crew: 97 } } }
      - silence: { message: 6/200/55, fields: { crew: 98 }, for: 10s }
      - silence: { message: 15, fields: { mmsi_1: 244999311 }, for: 5s }
      - expect: { message: 8/200/55, as_sent: true }

  - id: query
    title: A query with a wrong checksum gets no answer, and a good one after it does
    requirements: [bad-checksum]
    steps:
      - wait: 3s    # for any echo of the set-up
      - send: { query: VSD, checksum: wrong }
      - silence: { sentence: VSD, for: 5s }
      - send: { query: VSD }
      - expect: { sentence: VSD, fields: { destination: DEDUI } }

  - id: sensors
    title: RMC and HDT with a wrong checksum are ignored among good ones
    requirements: [bad-checksum]
    setup:
      - sensors: { latitude: 51.0, longitude: 7.0, speed: 6, course: 45, heading: 44 }
      - expect: { message: position, fields: &fed { speed: 6, course: 45, heading: 44 } }
    steps:
      - sensors: { latitude: 51.0, longitude: 7.0, speed: 6, course: 45, heading: 44, decoys: true }
      - watch: 25s
      - expect: { message: position, next: true, fields: *fed }

  - id: each-sensor
    title: So are GLL, GNS, VTG, VBW, THS and ROT
    requirements: [bad-checksum]
    # Each row has a speed of its own, so that the set-up shows that its sentences are in use.
    for_each:
      - { sentences: [GLL, VTG], speed: 6, turn: any }
      - { sentences: [GNS, HDT, VBW], speed: 7, turn: any }
      - { sentences: [RMC, HDT, THS, ROT], speed: 8, turn: 0 }
    setup:
      - sensors: { sentences: $sentences, latitude: 51.0, longitude: 7.0, speed: $speed, course: 44, heading: 44 }
      - expect:
          vdo: position
          fields: &good { latitude: { min: 50.999998, max: 51.000002 }, speed: $speed, course: 44, turn: $turn }
          within: 1min
    steps:
      - sensors: { sentences: $sentences, latitude: 51.0, longitude: 7.0, speed: $speed, course: 44, heading: 44, decoys: true, wait: false }
      - watch: 15s
      - expect: { vdo: position, next: true, fields: *good }

  - id: accuracy
    title: A GBS with a wrong checksum leaves the accuracy as it is
    requirements: [bad-checksum]
    setup:
      - sensors: { sentences: [RMC, GBS], latitude: 51.0, longitude: 7.0, speed: 6, latitude_error: 3, longitude_error: 4 }
      - expect: { vdo: position, fields: { accuracy: 1, raim: 1 }, within: 1min }
    steps:
      - sensors: { sentences: [RMC, GBS], latitude: 51.0, longitude: 7.0, speed: 6, latitude_error: 3, longitude_error: 4, decoys: true }
      - silence: { vdo: position, fields: { accuracy: 0 }, for: 15s }
