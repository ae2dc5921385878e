title: An empty field leaves its setting alone
# A unit may be silent when nothing changes. So each sentence also changes something, and `when` waits for that. The fields
# that an `expect` leaves out must be as the one before had them.
ask: true
setup:
  - { include: common/ship-with-status.yaml, with: { status: 3 } }
cases:
  - id: all-but-one
    title: With one field given and all others empty, FI 10 changes in that one alone
    requirements: [null-fields]
    tags: [smoke]
    setup: &no-defaults
      - send: { PIWWSSD: { eni: "27654321", eri_type: 8020, length: 110.0, beam: 12.0, speed_quality: 1, course_quality: 1, heading_quality: 1 } }
      - send: { PIWWIVD: { blue_cones: 2, load: 2, draught: 3.50 } }
      - expect:
          message: 200/10
          fields: { eni: "27654321", eri_type: 8020, length: 110.0, beam: 12.0, speed_quality: 1, course_quality: 1,
                    heading_quality: 1, blue_cones: 2, load: 2, draught: 3.50 }
    steps:
      - send: { PIWWSSD: { eni: "27654322" } }
      - send: { PIWWIVD: { blue_cones: 3 } }
      - expect: { message: 200/10, when: { eni: "27654322", blue_cones: 3 } }
      - send: { PIWWSSD: { eri_type: 8030 } }
      - send: { PIWWIVD: { draught: 1.50 } }
      - expect: { message: 200/10, when: { eri_type: 8030, draught: 1.50 } }

  - id: all-empty
    title: Sentences with nothing in them change nothing
    requirements: [null-fields]
    setup: *no-defaults
    steps:
      - send: { PIWWSSD: {} }
      - send: { PIWWIVD: {} }
      - send: { PIWWSSD: { eni: "27654323", eri_type: 8020, length: 110.0, beam: 12.0 } }
      - expect: { message: 200/10, when: { eni: "27654323" } }

  - id: each-one-empty
    title: With one field empty and all others given, that one stays
    requirements: [null-fields]
    for_each:
      - { eni: ~, eri: 8030, length: 95.0, beam: 11.0, speed: 0, course: 0, heading: 0, cones: ~, load: 1, draught: 1.50,
          marker: { eri_type: 8030, draught: 1.50 }, kept: { eni: "27654321", blue_cones: 2 } }
      - { eni: "20000002", eri: ~, length: 95.0, beam: 11.0, speed: 0, course: 0, heading: 0, cones: 3, load: ~, draught: 1.50,
          marker: { eni: "20000002", blue_cones: 3 }, kept: { eri_type: 8020, load: 2 } }
      - { eni: "20000003", eri: 8030, length: ~, beam: 11.0, speed: ~, course: 0, heading: 1, cones: 3, load: 1, draught: ~,
          marker: { eni: "20000003", blue_cones: 3 }, kept: { length: 110.0, speed_quality: 1, draught: 3.50 } }
      - { eni: "20000004", eri: 8030, length: 95.0, beam: ~, speed: 0, course: ~, heading: 0, cones: 3, load: 1, draught: 1.50,
          marker: { eni: "20000004", blue_cones: 3 }, kept: { beam: 12.0, course_quality: 1 } }
      - { eni: "20000005", eri: 8030, length: 95.0, beam: 11.0, speed: 1, course: 0, heading: ~, cones: 3, load: 1, draught: 1.50,
          marker: { eni: "20000005", blue_cones: 3 }, kept: { heading_quality: 1 } }
    setup: *no-defaults
    steps:
      - send:
          PIWWSSD: { eni: $eni, eri_type: $eri, length: $length, beam: $beam, speed_quality: $speed, course_quality: $course,
                     heading_quality: $heading }
      - send: { PIWWIVD: { blue_cones: $cones, load: $load, draught: $draught } }
      - expect: { message: 200/10, when: $marker, fields: $kept, only: true }

  - id: convoy-and-internal-antenna
    title: Each extension and the internal antenna stay while their neighbours change
    requirements: [null-fields]
    ask: false    # so that a change of each is seen to be announced
    setup:
      - send: { PIWWSSD: { length: 110.0, beam: 12.0, internal_b: 20.0, internal_c: 3.0, external_b: 60.0, external_c: 8.0 } }
      - send: { PIWWIVD: { convoy_bow: 40.0, convoy_stern: 7.0, convoy_port: 5.0, convoy_starboard: 2.0 } }
      - expect: { message: 5, fields: { to_bow: 130, to_stern: 27, to_port: 8, to_starboard: 11 } }
    steps:
      - send: { PIWWIVD: { convoy_bow: 50.0 } }
      - expect: { message: 5, when: { to_bow: 140 } }
      - send: { PIWWIVD: { convoy_stern: 9.0 } }
      - expect: { message: 5, when: { to_stern: 29 } }
      - send: { PIWWIVD: { convoy_port: 6.0 } }
      - expect: { message: 5, when: { to_port: 9 } }
      - send: { PIWWIVD: { convoy_starboard: 4.0 } }
      - expect: { message: 5, when: { to_starboard: 13 } }
      - send: { PIWWSSD: { internal_b: 25.0 } }
      - expect: { message: 5, when: { to_bow: 135, to_stern: 34 } }
      - send: { PIWWSSD: { internal_c: 5.0 } }
      - expect: { message: 5, when: { to_port: 11, to_starboard: 11 } }

  - id: external-antenna
    title: The external antenna stays while its neighbours change
    requirements: [null-fields]
    ask: false
    setup:
      - sensors: { latitude: 51.0, longitude: 7.0 }
      - send: { PIWWSSD: { length: 110.0, beam: 12.0, internal_b: 20.0, internal_c: 3.0, external_b: 60.0, external_c: 8.0 } }
      - expect: { message: 5, fields: { to_bow: 50, to_stern: 60, to_port: 8, to_starboard: 4 } }
    steps:
      - send: { PIWWSSD: { external_b: 65.0 } }
      - expect: { message: 5, when: { to_bow: 45, to_stern: 65 } }
      - send: { PIWWSSD: { external_c: 7.0 } }
      - expect: { message: 5, when: { to_port: 7, to_starboard: 5 } }
      - send: { PIWWSSD: { eri_type: 8020, internal_b: 30.0, internal_c: 2.0 } }
      - expect: { message: 5, when: { ship_type: 89 } }

  - id: persons
    title: Crew, passengers and personnel stay while their neighbours change
    requirements: [null-fields]
    setup:
      - send: { PIWWIVD: { crew: 7, passengers: 120, personnel: 9 } }
      - &ask { include: common/ask-for-persons.yaml, with: { from: 2111241 } }
      - expect: { message: 200/55, fields: { crew: 7, passengers: 120, personnel: 9 } }
    steps:
      - send: { PIWWIVD: { crew: 8 } }
      - *ask
      - expect: { message: 200/55, when: { crew: 8 } }
      - send: { PIWWIVD: { passengers: 130 } }
      - *ask
      - expect: { message: 200/55, when: { passengers: 130 } }
      - send: { PIWWIVD: { personnel: 10 } }
      - *ask
      - expect: { message: 200/55, when: { personnel: 10 } }

  - id: air-draught-and-tugs
    title: Air draught and tugs, which only a query shows, stay when empty
    requirements: [null-fields]
    setup:
      - send: { PIWWIVD: { blue_cones: 2, air_draught: 7.20, tugs: 3 } }
      - include: common/ask-for-voyage.yaml
      - expect: { sentence: PIWWIVD, fields: { blue_cones: 2 }, within: 10s }
    steps:
      - send: { PIWWIVD: { blue_cones: 3 } }
      - include: common/ask-for-voyage.yaml
      - expect: { sentence: PIWWIVD, when: { blue_cones: 3 }, fields: { air_draught: as_before, tugs: as_before }, within: 10s }

  - id: rate
    title: An empty rate field leaves a set rate in force
    requirements: [null-fields]
    tags: [timing]
    setup:
      - wait: { out: [16, 23] }
      - include: common/own-interval.yaml
      - send: { PIWWIVD: { rate: 8 } }
      - interval: { message: position, every: 5s, gaps: 4, within: 90s }
    steps:
      - send: { PIWWIVD: { blue_cones: 3 } }
      - interval: { message: position, every: 5s, from: 40s, until: 90s }
    teardown:
      - send: { PIWWIVD: { rate: 0 } }
