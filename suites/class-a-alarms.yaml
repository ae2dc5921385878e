title: Alarms and their acknowledgement, Test Standard 1.01, 14.9.3.1
tags: [class-a]
# Units repeat an active alarm every 30 s. The set-up ends the alarms, so that each is raised anew.
setup:
  - include: common/ship.yaml
  - sensors: { sentences: [RMC, HDT, ROT], latitude: 51.0, longitude: 7.0, speed: 5, course: 90, heading: 90 }
  - expect: { vdo: position, fields: { speed: 5, heading: 90, turn: 0 }, within: 1min }
  - wait: 5s
cases:
  - id: no-speed
    title: Without speed and course, alarms 29 and 30 are raised
    requirements: [missing-data-alarms]
    steps:
      - sensors: { sentences: GLL, latitude: 51.0, longitude: 7.0, wait: false }
      - expect: { vdo: position, fields: { speed: null, course: null }, within: 1min, or_skip: the unit's own receiver gives it a speed }
      - expect: { sentence: ALR, fields: { id: 29, condition: A }, within: 95s }
      - expect: { sentence: ALR, fields: { id: 30, condition: A }, within: 95s }
  - id: no-position
    title: Without any position, alarm 26 is raised
    requirements: [missing-data-alarms]
    steps:
      - sensors: off
      - expect:
          vdo: position
          fields: { second: [61, 62, 63] }
          within: 20s
          or_skip: the unit's own receiver has a fix. Unplug its antenna for this case
      - expect: { sentence: ALR, fields: { id: 26, condition: A }, within: 55s }
  - id: acknowledged
    title: ACK acknowledges the alarm that it names and no other, and with a wrong checksum none
    requirements: [alarm-acknowledgement, bad-checksum]
    setup:
      - sensors: { sentences: RMC, latitude: 51.0, longitude: 7.0, speed: 5, course: 90, wait: false }
      - expect: { sentence: ALR, fields: { id: 32, condition: A }, within: 65s, or_skip: the unit's alarm 32 is switched off }
    steps:
      - send: { ACK: { id: 32 }, checksum: wrong }
      - silence: { sentence: ALR, fields: &acknowledged { id: 32, condition: A, acknowledged: A }, for: 35s, requirement: bad-checksum }
      - send: { ACK: { id: 32 } }
      - expect: { sentence: ALR, fields: *acknowledged, within: 35s, requirement: alarm-acknowledgement }
      - silence: { sentence: ALR, fields: { id: 35, condition: A, acknowledged: A }, for: 35s, requirement: alarm-acknowledgement }
