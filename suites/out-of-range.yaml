title: A value past its range gives the old value, the limit or the default
# Each bad value has a sentence of its own, since a unit may drop the whole sentence. A good one with a new ENI comes last,
# so that the message which has that ENI was made after them all. The values are just past the limit, past the field's bits,
# past 16 bits, and below zero; a negative one may end at either limit.
ask: true
setup:
  - { include: common/ship-with-status.yaml, with: { status: 6 } }
  - send: { PIWWSSD: { internal_b: 0, internal_c: 0, external_b: 0, external_c: 0 } }    # inside a hull of any size
cases:
  - id: just-past
    title: Size, ERI code, cones, load and draught, one step past their limits
    requirements: [out-of-range-input]
    tags: [smoke]
    for_each:
      - { eni: "30000001", length: 800.1, beam: 100.1, eri: 10000, cones: 6, load: 3, draught: 20.01, zero: 5 }
    steps: &static-and-voyage
      - send: { PIWWSSD: { length: $length } }
      - send: { PIWWSSD: { beam: $beam } }
      - send: { PIWWSSD: { eri_type: $eri } }
      - send: { PIWWIVD: { blue_cones: $cones } }
      - send: { PIWWIVD: { load: $load } }
      - send: { PIWWIVD: { draught: $draught } }
      - send: { PIWWSSD: { eni: $eni } }
      - expect:
          message: 200/10
          when: { eni: $eni }
          fields:
            length: [86.0, 800.0, null]
            beam: [10.0, 100.0, null]
            eri_type: [8010, 9999, 8510, 8000, 0]    # the last code, and "unknown", are a limit and a default too
            blue_cones: [1, 3, 4, 5, $zero]
            load: [1, 2, 0]
            draught: [2.50, 20.00, null]

  - id: far-past
    title: Size, ERI code, cones, load and draught, negative or so large that they wrap round
    requirements: [out-of-range-input]
    for_each:
      - { eni: "30000002", length: 819.1, beam: 102.3, eri: 16383, cones: 7, load: 7, draught: 20.47, zero: 5 }
      - { eni: "30000003", length: 900.0, beam: 110.0, eri: 24404, cones: 10, load: 11, draught: 23.00, zero: 5 }
      - { eni: "30000004", length: 999.9, beam: 150.0, eri: 99999, cones: 8, load: 9, draught: 25.50, zero: 5 }
      - { eni: "30000005", length: 6600.0, beam: 6560.0, eri: 73556, cones: 258, load: 259, draught: 657.00, zero: 5 }
      - { eni: "30000006", length: -67.0, beam: -8.0, eri: -8020, cones: -2, load: -1, draught: -1.50, zero: 0 }
    steps: *static-and-voyage

  - id: message-5
    title: Message 5 takes no draught past 20 m
    requirements: [out-of-range-input]
    for_each:
      - { draught: 23.00, destination: PAST 20 M }
      - { draught: 30.00, destination: PAST 8 BITS }
    setup:
      - send: { VSD: { destination: BEFORE } }
      - expect: { message: 5, fields: { destination: BEFORE, draught: 2.5 } }
    steps:
      - send: { PIWWIVD: { draught: $draught } }
      - send: { VSD: { destination: $destination } }
      - expect: { message: 5, when: { destination: $destination }, fields: { draught: [2.5, 20.0, null] } }

  - id: quality-flags
    title: A flag above 1 does not spill into its neighbours
    requirements: [out-of-range-input]
    for_each:
      - { eni: "30000011", bad: { speed_quality: 7 }, others: { course_quality: 0, heading_quality: 0, load: as_before } }
      - { eni: "30000012", bad: { course_quality: 2 }, others: { speed_quality: 0, heading_quality: 0 } }
      - { eni: "30000013", bad: { heading_quality: 255 }, others: { course_quality: 0, load: as_before } }
    setup:
      - send: { PIWWIVD: { load: 0, draught: 3.00 } }
      - expect: { message: 200/10, fields: { eni: "14801234", load: 0, draught: 3.00 } }
    steps:
      - send: { PIWWSSD: $bad }
      - send: { PIWWSSD: { eni: $eni } }
      - expect: { message: 200/10, when: { eni: $eni }, fields: $others }

  - id: among-good-fields
    title: The good fields beside a bad one are taken or dropped, but not mangled
    requirements: [out-of-range-input]
    steps:
      - send: { PIWWSSD: { eri_type: 8020, length: 900.0, beam: 12.0 } }
      - send: { PIWWIVD: { blue_cones: 9, draught: 3.50 } }
      - send: { PIWWSSD: { eni: "30000021" } }
      - expect:
          message: 200/10
          when: { eni: "30000021" }
          fields: { eri_type: [8010, 8020], length: [86.0, 800.0, null], beam: [10.0, 12.0], blue_cones: [1, 3, 4, 5], draught: [2.50, 3.50] }

  - id: convoy-and-antenna
    title: Negative extensions and antenna positions; nothing is known of too large ones
    requirements: [out-of-range-input]
    setup:
      - send: { PIWWSSD: { internal_b: 10.0, internal_c: 4.0, external_b: 10.0, external_c: 4.0 } }
      - send: { PIWWIVD: { convoy_bow: 40.0, convoy_stern: 0, convoy_port: 0, convoy_starboard: 6.0 } }
      - expect: { message: 5, fields: { to_bow: 116, to_stern: 10, to_port: 4, to_starboard: 12 } }
    steps:
      - send: { PIWWIVD: { convoy_bow: -25.0 } }
      - send: { PIWWIVD: { convoy_stern: -3.0 } }
      - send: { PIWWIVD: { convoy_port: -1.0 } }
      - send: { PIWWIVD: { convoy_starboard: -2.0 } }
      - send: { PIWWSSD: { internal_b: -7.0, external_b: -7.0 } }
      - send: { PIWWSSD: { internal_c: -3.0, external_c: -3.0 } }
      - send: { PIWWSSD: { eni: "30000031", eri_type: 8020 } }
      - expect: { message: 5, when: { ship_type: 89 }, fields: { to_bow: [116, 126, 76, 86], to_stern: [10, 0], to_port: [4, 0], to_starboard: [12, 16, 6, 10] } }
      - expect: { message: 200/10, when: { eni: "30000031" }, fields: { length: [126.0, 86.0], beam: [16.0, 10.0] } }

  - id: persons
    title: Crew, passengers and personnel past their ranges
    requirements: [out-of-range-input]
    for_each:
      - { from: 2111281, crew: 256, passengers: 8192, personnel: 256, zero: null }
      - { from: 2111282, crew: 300, passengers: 8300, personnel: 999, zero: null }
      - { from: 2111283, crew: 65600, passengers: 65600, personnel: 65600, zero: null }
      - { from: 2111284, crew: -7, passengers: -70, personnel: -9, zero: 0 }
    setup:
      - { include: common/ask-for-persons.yaml, with: { from: 2111242 } }
      - expect: { message: 200/55, fields: { crew: 3, passengers: 12, personnel: 5 } }
    steps:
      - send: { PIWWIVD: { passengers: $passengers } }
      - send: { PIWWIVD: { personnel: $personnel } }
      - send: { PIWWIVD: { crew: $crew } }
      - include: common/ask-for-persons.yaml    # from another station, since the first answer may be repeated
      - expect:
          message: 200/55
          fields: { destination_mmsi: $from, crew: [3, 254, null, $zero], passengers: [12, 8190, null, $zero], personnel: [5, 254, null, $zero] }

  - id: voyage-data
    title: An ETA past its range leaves message 5 inside its ranges
    requirements: [out-of-range-input, value-range]
    # IEC 61162-1 was not read, so only the ranges are judged.
    steps:
      - send: { VSD: { eta_time: { raw: "250000.00" } } }
      - send: { VSD: { eta_month: 13 } }
      - send: { VSD: { destination: PAST THE HOUR } }
      - expect: { message: 5, when: { destination: PAST THE HOUR } }
      - send: { VSD: { eta_time: { raw: "126100.00" } } }
      - send: { VSD: { destination: PAST THE MINUTE } }
      - expect: { message: 5, when: { destination: PAST THE MINUTE } }

  - id: status
    title: A navigational status past 15 does not wrap round
    requirements: [out-of-range-input]
    steps:
      - send: { VSD: { status: 16 } }
      - wait: 13s    # for a report that was prepared before it
      - expect: { message: position, next: true, fields: { status: [6, 15] } }

  - id: flags-read-back
    title: Quality flags one step past their limit, as a query shows them
    requirements: [out-of-range-input]
    steps:
      - send: { PIWWSSD: { speed_quality: 2 } }
      - send: { PIWWSSD: { course_quality: 2 } }
      - send: { PIWWSSD: { heading_quality: 2 } }
      - wait: 3s    # for any echo to pass
      - send: { query: SSD }
      - expect: { sentence: PIWWSSD, fields: { speed_quality: [0, 1], course_quality: [0, 1], heading_quality: [0, 1] }, within: 10s }

  - id: voyage-read-back
    title: Persons, the day of the ETA and the terminal flag one step past their limits, as a query shows them
    requirements: [out-of-range-input]
    steps:
      - send: { VSD: { persons: 8192 } }
      - send: { VSD: { eta_day: 32 } }
      - send: { SSD: { dte: 2 } }
      - include: common/ask-for-voyage.yaml
      - expect: { sentence: VSD, fields: { persons: [null, { min: 0, max: 8191 }], eta_day: [null, { min: 0, max: 31 }] }, within: 10s }
      - send: { query: SSD }
      - expect: { sentence: SSD, fields: { dte: [0, 1, null] }, within: 10s }
    teardown:
      - send: { SSD: { dte: 0 } }

  - id: sizes-read-back
    title: Length and beam one step past their limits, as a query shows them
    requirements: [out-of-range-input]
    steps:
      - send: { PIWWSSD: { length: 800.1 } }
      - send: { PIWWSSD: { beam: 100.1 } }
      - wait: 3s    # for any echo to pass
      - send: { query: SSD }
      - expect: { sentence: PIWWSSD, fields: { length: [86.0, 800.0, 0], beam: [10.0, 100.0, 0] }, within: 10s }

  - id: rate-air-draught-and-tugs
    title: Rate, air draught and tugs past their ranges, as a query shows them
    requirements: [out-of-range-input]
    for_each:
      - { rate: 12, air: 40.01, tugs: 8, zero: 7 }
      - { rate: 24, air: 45.00, tugs: 11, zero: 7 }
      - { rate: 264, air: 660.00, tugs: 260, zero: 7 }
      - { rate: -8, air: -5.00, tugs: -1, zero: 0 }
    setup:
      - include: common/ask-for-voyage.yaml
      - expect: { sentence: PIWWIVD, fields: { blue_cones: 1 }, within: 10s }
    steps:
      - send: { PIWWIVD: { air_draught: $air } }
      - send: { PIWWIVD: { tugs: $tugs } }
      - send: { PIWWIVD: { rate: $rate } }
      - include: common/ask-for-voyage.yaml
      - expect:
          sentence: PIWWIVD
          fields: { rate: [as_before, 11, 0], air_draught: [as_before, 40.00, 0], tugs: [as_before, 6, 7, $zero] }
          within: 10s
    teardown:
      - send: { PIWWIVD: { rate: 0 } }
