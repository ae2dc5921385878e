title: Settings outlast the power
ask: true
setup:
  - include: common/ship.yaml
cases:
  - id: static-and-voyage
    title: After a power cycle, message 5 and FI 10 are as they were
    requirements: [persistence]
    tags: [test-standard]
    setup:
      - send: { SSD: { call_sign: DP7733, name: STORED FOR GOOD } }
      - send: { VSD: { destination: FRSXB, eta_time: "07:45", eta_day: 9, eta_month: 3 } }
      - send: { PIWWIVD: { blue_cones: 3, load: 2, draught: 3.25 } }
      - send: { PIWWSSD: { eni: "93333333", eri_type: 8021, length: 124.5, beam: 14.5, speed_quality: 1, course_quality: 1, heading_quality: 1 } }
      - expect: { message: 5, fields: { ship_type: 80, destination: FRSXB } }
      - expect: { message: 200/10, fields: { eni: "93333333", blue_cones: 3, speed_quality: 1, course_quality: 1, heading_quality: 1 } }
    steps:
      - include: common/power-cycle.yaml
      - expect:
          message: 5
          fields: { call_sign: as_before, name: as_before, eta_hour: as_before, eta_minute: as_before, eta_day: as_before,
                    eta_month: as_before, draught: as_before }
      - expect:
          message: 200/10
          fields: { eri_type: as_before, length: as_before, beam: as_before, load: as_before, draught: as_before,
                    speed_quality: as_before, course_quality: as_before, heading_quality: as_before }

  - id: convoy-and-antenna
    title: The convoy and the antenna outlast a power cycle
    requirements: [persistence]
    tags: [test-standard]
    setup:
      - send: { PIWWSSD: { internal_b: 33.0, internal_c: 7.0, external_b: 33.0, external_c: 7.0 } }
      - send: { PIWWIVD: { convoy_bow: 40.0, convoy_stern: 7.0, convoy_port: 5.0, convoy_starboard: 2.0 } }
      - expect: { message: 5, fields: { to_bow: 93, to_stern: 40, to_port: 12, to_starboard: 5 } }
    steps:
      - include: common/power-cycle.yaml
      - expect: { message: 5 }

  - id: ship-type-and-status
    title: A ship type from VSD and the navigational status outlast a power cycle
    requirements: [persistence]
    tags: [test-standard]
    needs: [edition_2]
    setup:
      - send: { VSD: { ship_type: 74, status: 3 } }
      - expect: { message: 5, fields: { ship_type: 74 } }
      - expect: { message: position, fields: { status: 3 } }
    steps:
      - include: common/power-cycle.yaml
      - expect: { message: 5 }
      - expect: { message: position }
    teardown:
      - send: { PIWWSSD: { eri_type: 8020 } }    # A new code derives the type again.

  - id: persons
    title: The persons on board outlast a power cycle
    requirements: [persistence]
    setup:
      - send: { PIWWIVD: { crew: 17, passengers: 171, personnel: 23 } }
      - &ask { include: common/ask-for-persons.yaml, with: { from: 2111271 } }
      - expect: { message: 200/55, fields: { crew: 17, passengers: 171, personnel: 23 } }
    steps:
      - include: common/power-cycle.yaml
      - *ask
      - expect: { message: 200/55 }

  - id: air-draught-and-tugs
    title: Air draught and tugs outlast a power cycle
    requirements: [persistence]
    for_each: [{ air_draught: 9.10, tugs: 4 }, { air_draught: 40.00, tugs: 0 }]
    setup:
      - send: { PIWWIVD: &voyage { air_draught: $air_draught, tugs: $tugs } }
      - include: common/ask-for-voyage.yaml
      - expect: { sentence: PIWWIVD, fields: *voyage, within: 10s }
    steps:
      - include: common/power-cycle.yaml
      - include: common/ask-for-voyage.yaml
      - expect: { sentence: PIWWIVD, fields: *voyage, within: 10s }

  - id: external-antenna
    title: The external antenna outlasts a power cycle, as a query shows it
    requirements: [persistence]
    setup:
      - send: { PIWWSSD: &antenna { external_b: 57.3, external_c: 8.7 } }
      - &echo-passes { wait: 3s }
      - send: { query: SSD }
      - expect: { sentence: PIWWSSD, fields: *antenna, within: 10s }
    steps:
      - include: common/power-cycle.yaml
      - *echo-passes
      - send: { query: SSD }
      - expect: { sentence: PIWWSSD, fields: *antenna, within: 10s }

  - id: extremes
    title: The largest values with text of full length, the smallest, and "unknown" outlast a power cycle
    requirements: [persistence]
    for_each:
      - ship: { call_sign: ZZ99999, name: A NAME OF FULL WIDTH }
        voyage: { destination: A PLACE FAR FAR AWAY, eta_time: "23:59", eta_day: 31, eta_month: 12 }
        hull: { eni: "99999999", eri_type: 8510, length: 800.0, beam: 100.0, speed_quality: 1, course_quality: 1, heading_quality: 1 }
        cargo: { blue_cones: 4, load: 2, draught: 20.00 }
        persons: { crew: 254, passengers: 8190, personnel: 254 }
        static: { call_sign: ZZ99999, name: A NAME OF FULL WIDTH, destination: A PLACE FAR FAR AWAY, eta_hour: 23, eta_minute: 59,
                  eta_day: 31, eta_month: 12, draught: 20.0 }
        inland: { eni: "99999999", eri_type: 8510, length: 800.0, beam: 100.0, blue_cones: 4, load: 2, draught: 20.00 }
        from: 2111285
      - ship: { call_sign: A, name: B }
        voyage: { destination: C, eta_time: "00:00", eta_day: 1, eta_month: 1 }
        hull: { eni: "00000001", eri_type: 1500, length: 0.1, beam: 0.1, speed_quality: 0, course_quality: 0, heading_quality: 0 }
        cargo: { blue_cones: 0, load: 1, draught: 0.01 }
        persons: { crew: 0, passengers: 0, personnel: 0 }
        static: { call_sign: A, name: B, destination: C, eta_hour: 0, eta_minute: 0, eta_day: 1, eta_month: 1, draught: 0.1 }
        inland: { eni: "00000001", eri_type: 1500, length: 0.1, beam: 0.1, blue_cones: 0, load: 1, draught: 0.01 }
        from: 2111286
      - ship: { call_sign: "A,B", name: 'A,B*C!D$E^F\G' }
        voyage: { destination: NOT KNOWN, eta_time: "24:60", eta_day: 0, eta_month: 0 }
        hull: { eni: "00000002", eri_type: 8000, length: 0, beam: 0 }
        cargo: { blue_cones: 5, load: 0, draught: 0 }
        persons: { crew: 255, passengers: 8191, personnel: 255 }
        static: { call_sign: "A,B", name: 'A,B*C!D$E^F\G', destination: NOT KNOWN, eta_hour: null, eta_minute: null, eta_day: 0,
                  eta_month: 0, draught: null }
        inland: { eni: "00000002", eri_type: 8000, length: null, beam: null, blue_cones: 5, load: 0, draught: null }
        from: 2111287
    setup:
      - include: common/antennas-at-the-corner.yaml
      - send: { SSD: $ship }
      - send: { VSD: $voyage }
      - send: { PIWWSSD: $hull }
      - send: { PIWWIVD: $cargo }
      - send: { PIWWIVD: $persons }
      - expect: { message: 5, fields: $static }
      - expect: { message: 200/10, fields: $inland }
      - include: common/ask-for-persons.yaml
      - expect: { message: 200/55, fields: $persons }
    steps:
      - include: common/power-cycle.yaml
      - expect: { message: 5 }
      - expect: { message: 200/10 }
      - include: common/ask-for-persons.yaml
      - expect: { message: 200/55 }

  - id: busy-port
    title: A change is stored although an ECDIS repeats VSD up to the loss of power
    requirements: [persistence]
    setup:
      - wait: 10s    # for it to store the usual ship
      - send: { VSD: { status: 0, regional_flags: 4 }, every: 1s }
      - send: { PIWWIVD: { blue_cones: 2, draught: 3.33 } }
      - expect: { message: 200/10, fields: { blue_cones: 2, draught: 3.33 } }
    steps:
      - wait: 10s    # for it to write its memory
      - power: off
      - stop: repeating
      - wait: 5s
      - power: on
      - expect: { message: 200/10 }
