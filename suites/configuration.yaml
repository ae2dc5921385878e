title: The tests of the high-speed input, Test Standard 2.0, clause 10
tags: [test-standard]
needs: [edition_2]
ask: true
setup:
  - include: common/ship.yaml
cases:
  - id: vsd
    title: All of VSD is taken, except its draught
    requirements: [identity-data, ship-type-overwrite, inland-priority]
    setup:
      - include: common/announce.yaml
        with: { eni: "10000101", destination: BEFORE VSD }
    steps:
      - send: { VSD: { ship_type: 74, draught: 9.9, persons: 20, destination: NLRTM, eta_time: "18:35", eta_day: 27, eta_month: 11, status: 3 } }
      - expect:
          message: 5
          fields: { ship_type: 74, draught: as_before, destination: NLRTM, eta_hour: 18, eta_minute: 35, eta_day: 27, eta_month: 11 }
      - expect: { message: position, fields: { status: 3 } }
    teardown:
      - send: { PIWWSSD: { eri_type: 8020 } }    # A new code derives the ship type again.

  - id: vsd-persons
    title: The persons of VSD are taken, as a query shows
    requirements: [query-readback]
    # A unit may keep this number apart, or make it the sum of the inland ones. Here both are the same.
    for_each: [{ passengers: 100, persons: 108 }, { passengers: 1400, persons: 1408 }, { passengers: 8182, persons: 8190 }]
    steps:
      - send: { PIWWIVD: { crew: 3, passengers: $passengers, personnel: 5 } }
      - send: { VSD: { persons: $persons } }
      - include: common/ask-for-voyage.yaml
      - expect: { sentence: VSD, fields: { persons: $persons }, within: 10s }

  - id: piwwivd
    title: All of PIWWIVD is taken at full resolution
    requirements: [voyage-data, convoy-size, query-readback]
    steps:
      - send:
          PIWWIVD: &voyage { blue_cones: 2, load: 2, draught: 3.41, air_draught: 7.83, tugs: 4, crew: 6, passengers: 1357,
                             personnel: 24, convoy_bow: 70.3, convoy_stern: 2.5, convoy_port: 9.6, convoy_starboard: 0.7 }
      - expect: { message: 200/10, fields: { blue_cones: 2, load: 2, draught: 3.41, length: 158.8, beam: 20.3 } }
      - include: common/ask-for-voyage.yaml
      - expect: { sentence: PIWWIVD, fields: *voyage, within: 10s, requirement: query-readback }

  - id: query-for-vsd
    title: A query for VSD brings VSD and PIWWIVD with all that was set
    requirements: [query-readback]
    steps:
      - send: { VSD: { destination: CHBSL, eta_time: "06:05", eta_day: 2, eta_month: 4, status: 3 } }
      - send: { PIWWIVD: *voyage }
      - include: common/ask-for-voyage.yaml
      # No text says how VSD rounds the draught of 3.41 m.
      - expect:
          sentence: VSD
          fields: { ship_type: 79, draught: { min: 3.4, max: 3.5 }, destination: CHBSL, eta_time: "06:05", eta_day: 2, eta_month: 4, status: 3 }
          within: 10s
      - expect: { sentence: PIWWIVD, fields: *voyage, within: 10s }

  - id: query-for-ssd
    title: A query for SSD brings SSD and PIWWSSD with all that was set
    requirements: [query-readback]
    steps:
      - send: { SSD: { call_sign: DQ4321, name: ASKED FOR } }
      - send:
          PIWWSSD: &ship { eni: "14807654", eri_type: 8021, length: 109.5, beam: 11.5, speed_quality: 1, course_quality: 1,
                           heading_quality: 0, internal_b: 12.3, internal_c: 4.2, external_b: 12.6, external_c: 4.4 }
      - wait: 3s    # for any echo to pass
      - send: { query: SSD }
      # No text says which antenna SSD gives, or how it rounds. Both lie within these metres.
      - expect:
          sentence: SSD
          fields: { call_sign: DQ4321, name: ASKED FOR, to_bow: { min: 96, max: 98 }, to_stern: { min: 12, max: 13 },
                    to_port: { min: 4, max: 5 }, to_starboard: { min: 7, max: 8 } }
          within: 10s
      - expect: { sentence: PIWWSSD, fields: *ship, within: 10s }
