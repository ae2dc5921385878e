title: The sentences from before the amendment of 11 November 2013
ask: true
setup:
  - { include: common/ship-with-status.yaml, with: { status: 3 } }
cases:
  - id: taken
    title: PIWWSSD with 7 fields and PIWWIVD with 9 are taken
    requirements: [short-sentences]
    steps:
      - send: { PIWWSSD: { eni: "50000001", eri_type: 8020, length: 110.0, beam: 12.0, speed_quality: 1, course_quality: 1, heading_quality: 1 }, form: short }
      - send: { PIWWIVD: { rate: 0, blue_cones: 2, load: 1, draught: 3.50, air_draught: 7.00, tugs: 0, crew: 4, passengers: 0, personnel: 0 }, form: short }
      - expect:
          message: 200/10
          fields: { eni: "50000001", eri_type: 8020, length: 110.0, beam: 12.0, speed_quality: 1, course_quality: 1,
                    heading_quality: 1, blue_cones: 2, draught: 3.50 }

  - id: later-settings-stay
    title: The short forms leave the antennas and the convoy as they are
    requirements: [short-sentences]
    setup:
      - send: { PIWWIVD: { convoy_bow: 40.0, convoy_stern: 7.0, convoy_port: 5.0, convoy_starboard: 2.0 } }
      - expect: { message: 5, fields: { to_bow: 116, to_stern: 17, to_port: 9, to_starboard: 8 } }
    steps:
      - send: { PIWWIVD: { blue_cones: 2 }, form: short }
      - send: { PIWWSSD: { eri_type: 8020 }, form: short }
      - expect: { message: 5, fields: { ship_type: 89 } }
