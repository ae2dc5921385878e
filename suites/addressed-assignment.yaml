title: Message 16
tags: [timing]
# 120 reports in 10 min are one every 5 s. A unit has a minute to take up a new rate, and each case ends within the 4 min
# for which the assignment must hold.
setup:
  - include: common/under-way.yaml
teardown:
  - include: common/release-16.yaml
cases:
  - id: obeyed
    title: Message 16 brings message 2 every 5 s
    requirements: [addressed-assignment]
    tags: [test-standard]
    steps:
      - &assign { include: common/assign-by-16.yaml, with: { reports: 120 } }
      - &assigned { interval: { message: position, every: 5s, tolerance: 500ms, within: 90s } }
      - expect: { message: 2, within: 90s }

  - id: before-message-23
    title: Under message 16, a message 23 for 2 s is ignored
    requirements: [addressed-assignment]
    tags: [test-standard]
    setup: [*assign, *assigned]
    steps:
      - { include: common/assign-here.yaml, with: { station: 6, interval: 11 } }
      - &unmoved { interval: { message: position, every: 5s, tolerance: 500ms, from: 40s, until: 100s } }
    teardown:
      - include: common/release-23.yaml    # A unit may have kept it.

  - id: before-piwwivd
    title: Under message 16, a PIWWIVD rate of 2 s is ignored
    requirements: [addressed-assignment]
    tags: [test-standard]
    setup: [*assign, *assigned]
    steps:
      - send: { PIWWIVD: { rate: 11 } }
      - *unmoved
    teardown:
      - send: { PIWWIVD: { rate: 0 } }

  - id: second-station
    title: Message 16 on channel B is obeyed where the unit is its second station, and the first one's rate is not
    requirements: [addressed-assignment]
    steps:
      - air: { message: 16, channel: B, fields: { mmsi: 2111240, mmsi_1: 244999777, offset_1: 300, mmsi_2: unit, offset_2: 120 } }
      - interval: { message: position, every: 5s, tolerance: 500ms, within: 90s }

  - id: own-rate
    title: Message 16 for the 10 s that the unit has anyway brings message 2
    requirements: [addressed-assignment]
    # ITU-R M.1371-5, Annex 2, 3.3.6 excepts only an interval that is longer than its own.
    setup:
      - expect: { message: 1, within: 20min }    # An earlier assignment may have to time out.
    steps:
      - { include: common/assign-by-16.yaml, with: { reports: 60 } }
      - expect: { message: 2, within: 90s }
