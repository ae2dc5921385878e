title: An 86 m motor freighter with no convoy, and the navigational status $status
# Every setting is given, so that nothing is left of what the unit held before. Nothing is expected, so this takes no
# time. The convoy goes first, so that it never adds up with a new ship to more than the limits. Both antennas are in one
# place, so that it does not matter which is in use.
# Suites that take some minutes each have a status of their own, which saves reporting-rate/each-status its waits.
steps:
  - send: { SSD: { call_sign: DB4711, name: IAIS TEST } }
  - send: { VSD: { destination: DEDUI, eta_time: "12:00", eta_day: 15, eta_month: 6, status: $status, regional_flags: 0 } }
  - send:
      PIWWIVD: { rate: 0, blue_cones: 1, load: 1, draught: 2.50, air_draught: 6.00, tugs: 2, crew: 3, passengers: 12,
                 personnel: 5, convoy_bow: 0, convoy_stern: 0, convoy_port: 0, convoy_starboard: 0 }
  - send:
      PIWWSSD: { eni: "14801234", eri_type: 8010, length: 86.0, beam: 10.0, speed_quality: 0, course_quality: 0,
                 heading_quality: 0, internal_b: 10.0, internal_c: 4.0, external_b: 10.0, external_c: 4.0 }
