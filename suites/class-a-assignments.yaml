title: Message 16 in all its forms, ITU-R M.1371-5, Annex 8, 3.14
tags: [class-a, timing]
setup:
  - include: common/under-way.yaml
teardown:
  - include: common/release-16.yaml
cases:
  - id: rates
    title: The number of reports is rounded up to a multiple of 20, and is 600 at most
    requirements: [rate-assignment]
    steps:
      # 101 reports in 10 min would be one in 5.9 s, and 700 one in 0.86 s.
      - { include: common/assign-by-16.yaml, with: { reports: 101 } }
      - interval: { message: position, every: 5s, tolerance: 400ms, within: 90s }
      - { include: common/assign-by-16.yaml, with: { reports: 700 } }
      - interval: { message: position, every: 1s, tolerance: 70ms, gaps: 20, within: 90s }
  - id: twice-in-one
    title: Of two assignments in one message, the second counts
    requirements: [rate-assignment]
    steps:
      - air: { message: 16, fields: { mmsi: 2111240, mmsi_1: unit, offset_1: 300, mmsi_2: unit, offset_2: 120 } }
      - interval: { message: position, every: 5s, tolerance: 500ms, within: 90s }
  - id: slots
    title: Assigned slots begin at the offset, in message 2, and follow each other by the increment
    requirements: [slot-assignment]
    # 75 slots are 2 s, and the port may be 1 s off. The increments 3 to 6 are 225, 125, 75 and 45 slots.
    # The model holds the slot numbers against the increment. They come in every other frame.
    steps:
      - air: { message: 16, fields: { mmsi: 2111240, mmsi_1: unit, offset_1: 330, increment_1: 3 } }
      - expect: { message: 2, after: 7800ms, within: 9800ms }
      - interval: { message: position, every: 6s, tolerance: 400ms, gaps: 3, within: 90s }
      - &numbered { watch: 120s }
      - air: { message: 16, channel: B, fields: { mmsi: 2111240, mmsi_1: unit, offset_1: 100, increment_1: 4 } }
      - interval: { message: position, every: 3.333s, tolerance: 300ms, within: 90s }
      - *numbered
      - air: { message: 16, fields: { mmsi: 2111240, mmsi_1: 244999777, offset_1: 100, increment_1: 6, mmsi_2: unit, offset_2: 60, increment_2: 5 } }
      - interval: { message: position, every: 2s, tolerance: 200ms, gaps: 8, within: 90s }
      - *numbered
      - air: { message: 16, fields: { mmsi: 2111240, mmsi_1: unit, offset_1: 40, increment_1: 6 } }
      - interval: { message: position, every: 1.2s, tolerance: 120ms, gaps: 10, within: 90s }
      - *numbered
  - id: slots-at-own-interval
    title: Assigned slots are taken also where they leave the interval as it is
    requirements: [slot-assignment]
    # 3.3.6 of Annex 2 excepts only a longer interval. A unit that stays in its own slots cannot meet both offsets.
    steps:
      - air: { message: 16, fields: { mmsi: 2111240, mmsi_1: unit, offset_1: 330, increment_1: 2 } }
      - expect: { message: 2, after: 7800ms, within: 9800ms }
      - air: { message: 16, fields: { mmsi: 2111240, mmsi_1: unit, offset_1: 180, increment_1: 2 } }
      - expect: { message: 2, after: 3800ms, within: 5800ms }
  - id: not-for-it
    title: A message 16 for another ship, and one with the undefined increment 7, change nothing
    requirements: [slot-assignment]
    steps:
      - air: { message: 16, fields: { mmsi: 2111240, mmsi_1: 244999777, offset_1: 100, increment_1: 5 } }
      - air: { message: 16, fields: { mmsi: 2111240, mmsi_1: unit, offset_1: 100, increment_1: 7 } }
      - interval: { message: position, every: 10s, until: 75s }
  - id: slots-at-rest
    title: A ship at rest takes the increments of 1125 and 375 slots
    requirements: [slot-assignment]
    setup:
      - sensors: { latitude: 51.0, longitude: 7.0 }
      - send: { VSD: { status: 5 } }
      - wait: 190s    # for it to slow down
    steps:
      - air: { message: 4, fields: { mmsi: 2111240, latitude: 51.0, longitude: 7.0, fix_type: 7 } }
      - air: { message: 16, fields: { mmsi: 2111240, mmsi_1: unit, offset_1: 330, increment_1: 1 } }
      # An earlier assignment may have left it with this very interval, but not in this slot.
      - expect: { message: 2, after: 7800ms, within: 9800ms }
      - interval: { message: position, every: 30s, tolerance: 1s, gaps: 2, within: 90s }
      - watch: 160s
      - air: { message: 16, fields: { mmsi: 2111240, mmsi_1: unit, offset_1: 100, increment_1: 2 } }
      - interval: { message: position, every: 10s, tolerance: 1s, gaps: 2, within: 90s }
      - *numbered
    teardown:
      - send: { VSD: { status: 0 } }
  - id: turning
    title: In a turn, two messages 3 go between the assigned messages 2
    requirements: [turning-reports]
    setup:
      - { include: common/assign-by-16.yaml, with: { reports: 120 } }
      - interval: { message: position, every: 5s, tolerance: 500ms, within: 90s }
    steps:
      - sensors: { latitude: 51.0, longitude: 7.0, speed: 5, course: 90, heading: 90, turn: 60 }
      - interval: { message: position, every: 1.667s, tolerance: 400ms, gaps: 9, within: 90s }
      - expect: { message: 2, within: 90s }
      - expect: { message: 3, within: 10s }
  - id: lapse
    title: An assignment by message 16 holds for 4 to 8 min, and then message 1 is back
    requirements: [assignment-lapse]
    steps:
      - { include: common/assign-by-16.yaml, with: { reports: 120 } }
      - interval: { message: position, every: 5s, tolerance: 500ms, from: 70s, until: 235s }
      - interval: { message: position, every: 10s, gaps: 3, from: 235s, within: 550s }
      - expect: { message: 1, within: 2min }
      - include: common/stays-lapsed.yaml
