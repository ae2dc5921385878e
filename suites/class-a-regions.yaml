title: Regions by message 22, ITU-R M.1371-5, Annex 2, 4.1
tags: [class-a, timing]
needs: [regions]
# Each region keeps the default channels, so that the monitor still hears the unit, and shows by its Tx/Rx mode. They lie
# at sea and over 500 NM apart, so that the unit erases each when it is moved on. The teardown puts the defaults over it.
setup:
  - wait: { out: [16, 23] }
  - include: common/ship.yaml
  - sensors: { latitude: $latitude, longitude: $longitude }
  - include: common/in-range.yaml
  - include: common/own-interval.yaml
teardown:
  - { include: common/region-by-radio.yaml, with: { mode: 0 } }
  - include: common/release-23.yaml
  - wait: 65s    # for its slots on both channels
cases:
  - id: inside-and-outside
    title: The Tx/Rx mode of a region holds inside it, not outside, and again on coming back
    requirements: [regions-by-radio]
    for_each: [{ latitude: -30, longitude: -100, north: -29.5, east: -99.5, south: -30.5, west: -100.5 }]
    steps:
      - &only-a { include: common/region-by-radio.yaml, with: { mode: 1 } }
      - &on-a { interval: { message: position, every: 10s, gaps: 4, channel: A, within: 90s } }
      - sensors: { latitude: -31, longitude: $longitude }
      - interval: { message: position, every: 10s, gaps: 4, alternating: true, within: 90s }
      - sensors: { latitude: $latitude, longitude: $longitude }
      - *on-a
  - id: addressed
    title: An addressed message 22 counts only inside a region, and only for the ships that it names
    requirements: [regions-by-radio]
    for_each: [{ latitude: -30, longitude: -115, north: -29.5, east: -114.5, south: -30.5, west: -115.5 }]
    steps:
      - air: { message: 4, fields: { mmsi: 2111240, latitude: $north, longitude: $east, fix_type: 7 } }
      - &only-b-for-it
        air: { message: 22-addressed, fields: { mmsi: 2111240, channel_a: 2087, channel_b: 2088, tx_rx: 2, zone_size: 4, mmsi_1: 244999777, mmsi_2: unit } }
      - &on-both { interval: { message: position, every: 10s, gaps: 9, alternating: true, within: 20s } }
      - &defaults { include: common/region-by-radio.yaml, with: { mode: 0 } }
      - air: { message: 22-addressed, fields: { mmsi: 2111240, channel_a: 2087, channel_b: 2088, tx_rx: 1, zone_size: 4, mmsi_1: 244999777 } }
      - *on-both
      - *only-b-for-it
      - &on-b { interval: { message: position, every: 10s, gaps: 4, channel: B, within: 90s } }
  - id: power-cycle
    title: A region outlasts a power cycle
    requirements: [regions-by-radio]
    # The unit starts on its own receiver, and rightly erases a region that is 500 NM from there.
    for_each: [{ latitude: 54, longitude: 4, north: 54.5, east: 4.5, south: 53.5, west: 3.5 }]
    setup:
      - sensors: off
      - wait: 15s
      - expect:
          vdo: position
          next: true
          fields: { latitude: [null, { min: 48, max: 60 }], longitude: [null, { min: -4, max: 12 }] }
          or_skip: the unit's own receiver is too far from the North Sea. Unplug its antenna for this case
      - sensors: { latitude: $latitude, longitude: $longitude }
      - *only-a
      - *on-a
    steps:
      - include: common/power-cycle.yaml
      - interval: { message: position, every: 10s, gaps: 4, channel: A, within: 4min }
  - id: addressed-before-message-23
    title: An addressed message 22 overrules message 23 for 10 min, and no longer
    requirements: [region-priority]
    for_each: [{ latitude: -30, longitude: -130, north: -29.5, east: -129.5, south: -30.5, west: -130.5 }]
    setup:
      - &command { include: common/region-command.yaml }
      - *on-a
    steps:
      - *defaults
      - *only-b-for-it
      - interval: { message: position, every: 10s, channel: B, from: 70s, until: 420s }
      - *command
      - interval: { message: position, every: 10s, channel: B, until: 150s }
      - wait: 330s    # which makes 15 min
      - *command
      - *on-a
  - id: message-23-before-region
    title: Message 23 overrules the Tx/Rx mode of a region, for 4 to 8 min
    requirements: [region-priority]
    for_each: [{ latitude: -30, longitude: -145, north: -29.5, east: -144.5, south: -30.5, west: -145.5 }]
    setup:
      - { include: common/region-by-radio.yaml, with: { mode: 2 } }
      - *on-b
    steps:
      - *command
      - interval: { message: position, every: 10s, channel: A, from: 70s, until: 235s }
      - interval: { message: position, every: 10s, gaps: 3, channel: B, from: 235s, within: 550s }
