format: 1
title: A suite that uses each kind of step
tags: [stored]
setup:
  - send: { PIWWSSD: { eni: 04801234, eri_type: 8010, length: 85.0, beam: 9.5 } }
teardown:
  - send: { PIWWIVD: { rate: 0 } }
cases:
  - id: draught
    title: A table
    requirements: [voyage-data, msg5-draught]
    for_each: [{ set: 2.01, coarse: 2.1 }]
    steps:
      - send: { PIWWIVD: { draught: $set } }
      - expect: { message: 200/10, fields: { draught: $set, length: { min: 84, max: 86 }, load: [0, 1, 2] } }
      - expect: { message: 5, fields: { draught: $coarse } }
  - id: radio
    requirements: [binary-transmit, binary-receive]
    steps:
      - send: { BBM: { message: 200/24, fields: { country: DE, gauges: [{ id: 7, level: -0.35 }] } } }
      - expect: { message: 200/24, as_sent: true, requirement: binary-transmit }
      - expect: { sentence: ABK, fields: { result: 3 }, requirement: binary-transmit }
      - air: { message: 200/40, channel: B, fields: { mmsi: 2111240, form: 1 } }
      - expect: { received: 200/40, as_sent: true, requirement: binary-receive }
      - silence: { message: 7, for: 3s }
  - id: rate
    requirements: [autonomous-rate]
    steps:
      - sensors: { latitude: 51, longitude: 7, speed: 25 }
      - interval: { message: position, every: 2s, gaps: 4, within: 30s }
  - id: power
    requirements: [persistence]
    setup:
      - send: { PIWWIVD: { blue_cones: 3 } }
      - expect: { message: 200/10, when: { blue_cones: 3 } }
    steps:
      - include: builtin:common/power-cycle.yaml
      - expect: { message: 200/10, fields: { eni: as_before } }
