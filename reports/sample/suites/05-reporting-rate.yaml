title: How often the position is reported
tags: [timing]
# A unit may keep a faster rate for some minutes after its cause has gone, hence the long `within`. It costs time only
# where a unit needs it, or fails.
setup:
  - include: common/ship.yaml
teardown:
  - send: { PIWWIVD: { rate: 0 } }
  - send: { VSD: { status: 0 } }
cases:
  - id: by-speed
    title: Under way, the interval follows the speed
    requirements: [autonomous-rate]
    for_each:
      - { speed: 14.1, every: 6s, gaps: 6 }
      - { speed: 14.0, every: 10s, gaps: 5 }
      - { speed: 23.1, every: 2s, gaps: 15 }
      - { speed: 23.0, every: 6s, gaps: 6 }
      - { speed: 0, every: 10s, gaps: 5 }
    steps:
      - sensors: { latitude: 51.0, longitude: 7.0, speed: $speed, course: 90, heading: 90 }
      - interval: { message: position, every: $every, gaps: $gaps, within: 4min }

  - id: turning
    title: A ship that turns, either way, reports more often, and slows down again on a straight course
    requirements: [autonomous-rate]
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
    steps:
      - send: { VSD: { status: $status } }
      - sensors: { latitude: 51.0, longitude: 7.0, speed: $speed }
      - interval: { message: position, every: 3min, gaps: 2, within: 4min }
      - sensors: { latitude: 51.0, longitude: 7.0, speed: 3.1 }
      - interval: { message: position, every: 10s, within: 4min }

  - id: set-under-way
    title: Code 8 gives 5 s, and code 0 the unit's own interval again
    requirements: [rate-setting]
    steps:
      - send: { PIWWIVD: { rate: 8 } }
      - interval: { message: position, every: 5s, within: 200s }
      - send: { PIWWIVD: { rate: 0 } }
      - interval: { message: position, every: 10s, gaps: 4, within: 200s }

  - id: set-moored
    title: Codes 8 to 4, each of which is faster than a moored ship's 3 min
    requirements: [rate-setting]
    # Codes 1 to 3 are never faster than a unit's own interval.
    steps:
      - send: { VSD: { status: 5 } }
      - send: { PIWWIVD: { rate: 8 } }
      - interval: { message: position, every: 5s, within: 200s }
      - send: { PIWWIVD: { rate: 6 } }
      - interval: { message: position, every: 15s, gaps: 3, within: 190s }
      - send: { PIWWIVD: { rate: 7 } }
      - interval: { message: position, every: 10s, gaps: 4, within: 60s }
      - send: { PIWWIVD: { rate: 5 } }
      - interval: { message: position, every: 30s, gaps: 3, within: 60s }
      - send: { PIWWIVD: { rate: 4 } }
      - interval: { message: position, every: 1min, gaps: 2, within: 60s }

  - id: further-codes
    title: Code 11 gives 2 s, and code 9 the next shorter interval
    requirements: [rate-setting-extras]
    setup: &own-interval
      - interval: { message: position, every: 10s, gaps: 3, within: 4min }
    steps:
      - send: { PIWWIVD: { rate: 9 } }
      # The next shorter is 5 s among the codes, and 6 s among the unit's own intervals.
      - interval: { message: position, every: 5.5s, tolerance: 1.5s, within: 60s }
      - send: { PIWWIVD: { rate: 11 } }
      - interval: { message: position, every: 2s, gaps: 10, within: 60s }

  - id: slower-codes
    title: A slower rate is passed over, and code 10 does not speed the unit up
    requirements: [rate-setting-extras]
    setup: *own-interval
    steps:
      - send: { PIWWIVD: { rate: 5 } }
      - wait: 12s
      - interval: { message: position, every: 10s, gaps: 3 }
      - send: { PIWWIVD: { rate: 1 } }
      - wait: 12s
      - interval: { message: position, every: 10s, gaps: 3 }
      - send: { PIWWIVD: { rate: 10 } }
      - wait: 12s
      # The next longer, 15 s, may be followed as a code or passed over as slower.
      - interval: { message: position, every: 13s, tolerance: 5s, gaps: 3 }

  - id: fallback
    title: A set rate holds for 4 min, and is over after 8
    requirements: [rate-setting-extras]
    steps:
      - send: { PIWWIVD: { rate: 8 } }
      - wait: 205s
      - interval: { message: position, every: 5s }
      - interval: { message: position, every: 10s, gaps: 3, within: 260s }
