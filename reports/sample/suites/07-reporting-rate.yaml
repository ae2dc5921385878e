title: How often the position is reported
tags: [timing]
# A unit may start a new rate at the report that it has planned, and slows down only after 3 min. Hence the long
# `within`, which costs time only where a unit needs it, or fails.
setup:
  - wait: { out: [16, 23] }    # Both would outrank PIWWIVD.
  - include: common/ship.yaml
teardown:
  - send: { PIWWIVD: { rate: 0 } }
  - send: { VSD: { status: 0 } }
cases:
  - id: by-speed
    title: Under way, the interval follows the speed
    requirements: [autonomous-rate]
    setup:
      - &slow { sensors: { latitude: 51.0, longitude: 7.0, speed: 5, course: 90, heading: 90 } }
      - &own-interval { include: common/own-interval.yaml }
    steps:
      - sensors: { latitude: 51.0, longitude: 7.0, speed: 13.9, course: 90, heading: 90 }
      - interval: { message: position, every: 10s, until: 75s }
      # Both bands of ITU-R M.1371-5, Annex 1, Table 1 hold 14 kn.
      - sensors: { latitude: 51.0, longitude: 7.0, speed: 14.0, course: 90, heading: 90 }
      - interval: { message: position, every: [6s, 10s], gaps: 6, from: 15s, within: 90s }
      - sensors: { latitude: 51.0, longitude: 7.0, speed: 14.1, course: 90, heading: 90 }
      - interval: { message: position, every: 6s, tolerance: 700ms, gaps: 6, within: 5min }
      - sensors: { latitude: 51.0, longitude: 7.0, speed: 23.0, course: 90, heading: 90 }
      - interval: { message: position, every: 6s, from: 40s, until: 100s }
      - sensors: { latitude: 51.0, longitude: 7.0, speed: 23.1, course: 90, heading: 90 }
      - interval: { message: position, every: 2s, gaps: 15, within: 90s }
      # The way back to 10 s is in class-a-rates/slowing-down.

  - id: turning
    title: A ship that turns, either way, reports more often, and slows down again on a straight course
    requirements: [autonomous-rate]
    setup: [*slow, *own-interval]
    steps:
      - sensors: { latitude: 51.0, longitude: 7.0, speed: 8, heading: 90, turn: 60 }
      - interval: { message: position, every: 3.333s, gaps: 9, within: 4min }
      - sensors: { latitude: 51.0, longitude: 7.0, speed: 18, heading: 20, turn: -60 }
      - interval: { message: position, every: 2s, gaps: 25, within: 4min }
      - sensors: { latitude: 51.0, longitude: 7.0, speed: 18, heading: 330 }
      - interval: { message: position, every: 6s, gaps: 6, within: 5min }

  - id: moored-or-at-anchor
    title: Moored or at anchor, reports come every 3 min up to 3 kn, and every 10 s above that
    requirements: [autonomous-rate]
    for_each:
      - { status: 5, speed: 3.0 }
      - { status: 1, speed: 0 }
    setup: [*slow, *own-interval]
    steps:
      - send: { VSD: { status: $status } }
      - sensors: { latitude: 51.0, longitude: 7.0, speed: $speed }
      - interval: { message: position, every: 3min, gaps: 2, within: 7min }
      - sensors: { latitude: 51.0, longitude: 7.0, speed: 3.1 }
      - interval: { message: position, every: 10s, within: 270s }

  - id: set-under-way
    title: Code 8 gives 5 s, and code 0 the unit's own interval again
    requirements: [rate-setting]
    setup: *own-interval
    steps:
      - send: { PIWWIVD: { rate: 8 } }
      - &five-seconds { interval: { message: position, every: 5s, tolerance: 500ms, within: 90s } }
      - send: { PIWWIVD: { rate: 0 } }
      - interval: { message: position, every: 10s, gaps: 4, within: 200s }

  - id: read-back
    title: A query shows the code that is in force
    requirements: [query-readback]
    setup: *own-interval
    steps:
      - send: { PIWWIVD: { rate: 8 } }
      - include: common/ask-for-voyage.yaml
      - expect: { sentence: PIWWIVD, fields: { rate: 8 }, within: 10s }
      - send: { PIWWIVD: { rate: 0 } }
      - include: common/ask-for-voyage.yaml
      - expect: { sentence: PIWWIVD, fields: { rate: 0 }, within: 10s }

  - id: set-moored
    title: Under codes 7 to 4, a moored ship reports at that interval or keeps its 3 min
    requirements: [rate-setting]
    # Edition 2.0 is silent on a ship at rest, and real ones do both. Codes 1 to 3 are never faster than its own interval.
    setup:
      - *own-interval
      - send: { VSD: { status: 5 } }
      - wait: 260s    # 3 min to slow down, and a minute for the old slots
      - silence: { message: position, at_most: 1, for: 35s }
    steps:
      - send: { PIWWIVD: { rate: 7 } }
      - interval: { message: position, every: [10s, 3min], gaps: 3, within: 200s }
      # The last report of a step begins the first gap of the next. A rate that starts late shows in the step after it.
      - send: { PIWWIVD: { rate: 6 } }
      - interval: { message: position, every: [15s, 3min], gaps: 3, follows: true, within: 90s }
      - send: { PIWWIVD: { rate: 5 } }
      - interval: { message: position, every: [30s, 3min], gaps: 3, follows: true, within: 90s }
      - send: { PIWWIVD: { rate: 4 } }
      - interval: { message: position, every: [1min, 3min], gaps: 2, within: 90s }

  - id: further-codes
    title: Code 9 turns 10 s into 5 s, and code 11 gives 2 s
    requirements: [rate-setting-extras]
    setup: *own-interval
    steps:
      - send: { PIWWIVD: { rate: 9 } }
      - *five-seconds
      - send: { PIWWIVD: { rate: 11 } }
      - &two-seconds { interval: { message: position, every: 2s, gaps: 10, within: 90s } }

  - id: next-shorter-at-speed
    title: Code 9 turns 6 s into 2 s
    requirements: [rate-setting-extras]
    setup: &at-18-kn
      - sensors: { latitude: 51.0, longitude: 7.0, speed: 18, course: 90, heading: 90 }
      - interval: { message: position, every: 6s, tolerance: 700ms, gaps: 6, counts: recent, within: 20min }
    steps:
      - send: { PIWWIVD: { rate: 9 } }
      - *two-seconds

  - id: slower-codes
    title: A slower rate is passed over
    requirements: [rate-setting-extras]
    tags: [test-standard]
    for_each: [{ rate: 5 }]
    setup: *own-interval
    steps: &passed-over
      - send: { PIWWIVD: { rate: $rate } }
      - interval: { message: position, every: 10s, from: 30s, until: 110s }
  - id: other-slower-codes
    title: So are all other slower rates, and the next longer one
    requirements: [rate-setting-extras]
    tags: [test-standard]
    for_each: [{ rate: 1 }, { rate: 2 }, { rate: 3 }, { rate: 4 }, { rate: 6 }, { rate: 10 }]
    setup: *own-interval
    steps: *passed-over

  - id: slower-codes-at-speed
    title: At 18 kn, 10 s and the next longer interval are slower too, and are passed over
    requirements: [rate-setting-extras]
    setup: *at-18-kn
    steps:
      - send: { PIWWIVD: { rate: 7 } }
      - &unmoved { interval: { message: position, every: 6s, from: 40s, until: 110s } }
      - send: { PIWWIVD: { rate: 10 } }
      - *unmoved

  - id: fallback
    title: A set rate of 2 s is taken up, and ends by itself
    requirements: [rate-setting-extras]
    tags: [test-standard]
    setup: *own-interval
    steps:
      - send: { PIWWIVD: { rate: 11 } }
      - *two-seconds
      # No text gives this time-out. That of the other assignments is 4 to 8 min.
      - interval: { message: position, every: 2s, from: 160s, until: 235s, advisory: true }
      - interval: { message: position, every: 10s, gaps: 3, from: 235s, within: 550s, advisory: true }
      - interval: { message: position, every: 10s, gaps: 3, from: 235s, within: 30min }
      - include: common/stays-lapsed.yaml

  - id: reserved-codes
    title: Under the reserved codes 12 to 15, the unit keeps its own interval or takes the highest code's
    requirements: [out-of-range-input]
    for_each: [{ rate: 12 }, { rate: 13 }, { rate: 14 }, { rate: 15 }]
    setup: *own-interval
    steps:
      - send: { PIWWIVD: { rate: $rate } }
      - interval: { message: position, every: [2s, 10s], gaps: 15, from: 70s, within: 80s }

  - id: each-status
    title: At rest, every status but at anchor and moored keeps 10 s
    requirements: [autonomous-rate]
    for_each: [{ status: 2 }, { status: 3 }, { status: 4 }, { status: 6 }, { status: 7 }, { status: 8 }, { status: 15 }]
    setup: *own-interval
    steps:
      - send: { VSD: { status: $status } }
      - expect: { message: position, fields: { status: $status } }
      # Past the 3 min in which a unit slows down. The model judges the time before that.
      - interval: { message: position, every: 10s, gaps: 3, counts: earlier, from: 195s, within: 215s }
