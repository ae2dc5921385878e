title: Reading the settings back
setup:
  - include: common/ship.yaml
cases:
  - id: static
    title: A query for SSD brings SSD and PIWWSSD
    requirements: [query-readback]
    for_each:
      - ship: { call_sign: DQ1234, name: "READ, BACK" }
        inland: { eni: "94801234", eri_type: 8443, length: 135.5, beam: 17.5, speed_quality: 1, course_quality: 0, heading_quality: 0 }
      - ship: { call_sign: PQ98765, name: A NAME OF FULL WIDTH }
        inland: { eni: "04801234", eri_type: 1500, length: 800.0, beam: 100.0, speed_quality: 0, course_quality: 1, heading_quality: 1 }
    steps:
      - send: { SSD: $ship }
      - send: { PIWWSSD: $inland }
      - wait: 3s                          # for any echo to pass
      - send: { query: SSD }
      - expect: { sentence: SSD, fields: $ship, within: 10s }
      - expect: { sentence: PIWWSSD, fields: $inland, within: 10s }

  - id: voyage
    title: A query for VSD brings VSD and PIWWIVD, with air draught and tugs at their limits too
    requirements: [query-readback]
    for_each:
      - voyage: { destination: NLRTM, eta_time: "08:15", eta_day: 3, eta_month: 11, status: 3 }
        inland: { blue_cones: 3, load: 2, draught: 3.25, air_draught: 8.29, tugs: 5, crew: 6, passengers: 150, personnel: 11 }
      - voyage: { destination: CHBSL, status: 0 }
        inland: { blue_cones: 0, load: 1, draught: 20.00, air_draught: 40.00, tugs: 6, crew: 254, passengers: 8190, personnel: 254 }
      - voyage: { destination: ATVIE }
        inland: { air_draught: 0.01, tugs: 0 }
      - voyage: { destination: HUBUD }
        inland: { air_draught: 0, tugs: 7 }
    steps:
      - send: { VSD: $voyage }
      - send: { PIWWIVD: $inland }
      - include: common/ask-for-voyage.yaml
      - expect: { sentence: VSD, fields: $voyage, within: 10s }
      - expect: { sentence: PIWWIVD, fields: $inland, within: 10s }

  - id: regional-flags
    title: The VSD of a query has the regional flags that are in force, or none
    requirements: [query-readback]
    for_each: [{ flags: 4 }, { flags: 8 }]
    steps:
      - wait: 3s    # for any echo to pass
      - send: { VSD: { regional_flags: $flags } }
      - send: { query: VSD }
      - expect: { sentence: VSD, when: { destination: DEDUI }, fields: { regional_flags: [$flags, 0, null] }, within: 10s }

  - id: inland-voyage
    title: A query for IVD brings PIWWIVD
    requirements: [query-readback]
    steps:
      - send: { PIWWIVD: &cargo { blue_cones: 2, load: 2, draught: 1.75, crew: 9 } }
      - wait: 3s
      - send: { query: IVD }
      - expect: { sentence: PIWWIVD, fields: *cargo, within: 10s }

  - id: later-fields
    title: Antennas and convoy come back too, and the ship's size without the convoy
    requirements: [query-readback]
    steps:
      - send: { PIWWSSD: &antennas { length: 110.0, beam: 11.5, internal_b: 12.3, internal_c: 4.5, external_b: 67.8, external_c: 9.1 } }
      - send: { PIWWIVD: &convoy { convoy_bow: 76.5, convoy_stern: 1.2, convoy_port: 11.4, convoy_starboard: 0.3 } }
      - include: common/ask-for-voyage.yaml
      - send: { query: SSD }
      - expect: { sentence: PIWWSSD, fields: *antennas, within: 10s }
      - expect: { sentence: PIWWIVD, fields: *convoy, within: 10s }
