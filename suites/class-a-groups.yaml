title: The further fields of message 23, Test Standard 1.01, 16.6.6
tags: [class-a, timing]
ask: true
setup:
  - wait: { out: 16 }
  - include: common/under-way.yaml
teardown:
  - include: common/release-23.yaml
cases:
  - id: ship-type
    title: Message 23 for another type of ship is declined, and one for the unit's type is obeyed
    requirements: [group-selection]
    setup:
      # Only a new code is sure to set the type.
      - send: { PIWWSSD: { eri_type: 8020 } }
      - expect: { message: 5, fields: { ship_type: 89 } }
    steps:
      - { include: common/group-command.yaml, with: { interval: 11, type: 79, mode: 0, quiet: 0 } }
      - interval: { message: position, every: 10s, until: 75s }
      - { include: common/group-command.yaml, with: { interval: 11, type: 89, mode: 0, quiet: 0 } }
      - &two-seconds { interval: { message: position, every: 2s, gaps: 10, within: 90s } }
  - id: station-and-ship-type
    title: Message 23 that names a station type and a ship type is obeyed only if both are the unit's
    requirements: [group-selection]
    setup:
      - send: { PIWWSSD: { eri_type: 8020 } }
      - expect: { message: 5, fields: { ship_type: 89 } }
    steps:
      - { include: common/select-by-types.yaml, with: { station: 2, type: 89 } }
      - interval: { message: position, every: 10s, until: 75s }
      - { include: common/select-by-types.yaml, with: { station: 6, type: 79 } }
      - interval: { message: position, every: 10s, until: 75s }
      - { include: common/select-by-types.yaml, with: { station: 6, type: 89 } }
      - *two-seconds
  - id: look-alike
    title: A message 8 that has the bits of a message 23 for 2 s is no command
    requirements: [group-selection]
    steps:
      - air: { message: 4, fields: { mmsi: 2111240, latitude: 51.0, longitude: 7.0, fix_type: 7 } }
      - air: { message: 8, fields: { mmsi: 2111240, dac: 18, fi: 48, data: "104:0f3c007081d4c0000000002c00" } }
      - interval: { message: position, every: 10s, until: 75s }
  - id: moored-but-moving
    title: With the status moored and faster than 3 kn, the unit obeys
    requirements: [group-selection]
    setup:
      - send: { VSD: { status: 5 } }
      - expect: { message: position, fields: { status: 5 } }
    steps:
      - { include: common/assign-here.yaml, with: { station: 0, interval: 11 } }
      - *two-seconds
    teardown:
      - send: { VSD: { status: 0 } }
  - id: next-shorter
    title: The next shorter interval after 6 s is 2 s
    requirements: [group-selection]
    setup:
      - sensors: { latitude: 51.0, longitude: 7.0, speed: 18, course: 90, heading: 90 }
      - interval: { message: position, every: 6s, tolerance: 700ms, within: 2min }
    steps:
      - { include: common/assign-here.yaml, with: { station: 0, interval: 9 } }
      - *two-seconds
  - id: quiet-time
    title: A quiet time is ignored
    requirements: [quiet-time]
    steps:
      - { include: common/group-command.yaml, with: { interval: 0, type: 0, mode: 0, quiet: 2 } }
      - interval: { message: position, every: 10s, until: 75s }
  - id: channel-a
    title: Tx/Rx mode 1 leaves channel A at the full rate, and mode 0 brings B back
    requirements: [tx-rx-mode]
    steps:
      - { include: common/group-command.yaml, with: { interval: 0, type: 0, mode: 1, quiet: 0 } }
      - interval: { message: position, every: 10s, gaps: 4, channel: A, within: 90s }
      - include: common/release-23.yaml
      - interval: { message: position, every: 10s, gaps: 3, alternating: true, within: 90s }
  - id: channel-b
    title: Tx/Rx mode 2 leaves channel B, for 4 to 8 min
    requirements: [tx-rx-mode]
    steps:
      - { include: common/group-command.yaml, with: { interval: 0, type: 0, mode: 2, quiet: 0 } }
      - interval: { message: position, every: 10s, channel: B, from: 70s, until: 235s }
      - interval: { message: position, every: 10s, gaps: 3, alternating: true, from: 235s, within: 550s }
  - id: own-interval
    title: Message 23 for the 10 s that the unit has anyway brings message 2
    requirements: [group-assignment]
    # ITU-R M.1371-5, Annex 2, 3.3.6 excepts only an interval that is longer than its own.
    setup:
      - expect: { message: 1, within: 20min }    # An earlier assignment may have to time out.
    steps:
      - { include: common/assign-here.yaml, with: { station: 0, interval: 7 } }
      - expect: { message: 2, within: 90s }
