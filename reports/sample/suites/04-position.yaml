title: What the position report holds
setup:
  - include: common/ship.yaml
cases:
  - id: sensors
    title: Position, speed, course and heading are the sensors', in each quarter of the globe
    requirements: [position-report]
    # A position may be one step of 1/10 000 minute off.
    for_each:
      - feed: { latitude: 51.45124, longitude: 6.73458, speed: 8.5, course: 123.4, heading: 121 }
        sent: { latitude: { min: 51.451238, max: 51.451242 }, longitude: { min: 6.734578, max: 6.734582 }, speed: 8.5, course: 123.4, heading: 121 }
      - feed: { latitude: -74.5654, longitude: 149.1308, speed: 34.1, course: 273.0, heading: 170 }
        sent: { latitude: { min: -74.565402, max: -74.565398 }, longitude: { min: 149.130798, max: 149.130802 }, speed: 34.1, course: 273.0, heading: 170 }
      - feed: { latitude: 74.5654, longitude: -149.1308, speed: 68.2, course: 136.5, heading: 341 }
        sent: { latitude: { min: 74.565398, max: 74.565402 }, longitude: { min: -149.130802, max: -149.130798 }, speed: 68.2, course: 136.5, heading: 341 }
      - feed: { latitude: -0.25, longitude: -0.5, speed: 0.1, course: 359.9, heading: 359 }
        sent: { latitude: { min: -0.250002, max: -0.249998 }, longitude: { min: -0.500002, max: -0.499998 }, speed: 0.1, course: 359.9, heading: 359 }
      - feed: { latitude: 48.0, longitude: 16.0, speed: 0, course: 0, heading: 0 }
        sent: { latitude: { min: 47.999998, max: 48.000002 }, longitude: { min: 15.999998, max: 16.000002 }, speed: 0, course: 0, heading: 0 }
    steps:
      - sensors: $feed
      - expect: { message: position, fields: $sent }

  - id: top-speed
    title: A speed past 102.2 kn is sent as 102.2 kn
    requirements: [position-report]
    steps:
      - sensors: { latitude: 51.0, longitude: 7.0, speed: 102.4, course: 90, heading: 90 }
      - expect: { message: position, fields: { speed: 102.2 } }

  - id: carry
    title: Position, speed and course are right where rounding carries into the next degree, knot or circle
    requirements: [position-report]
    # The sensors give 59.99996 minutes, 9.96 kn and 359.96°. No text says whether a unit rounds or cuts.
    steps:
      - sensors: { latitude: 51.0, longitude: 7.0, speed: 10, course: 0, heading: 0 }
      - sensors: { latitude: 51.0, longitude: 7.0, speed: 10, course: 0, heading: 0, round_up: true, wait: false }
      - watch: 15s
      - expect:
          message: position
          next: true
          fields: { latitude: { min: 50.999998, max: 51.000002 }, longitude: { min: 6.999998, max: 7.000002 }, speed: [9.9, 10], course: [0, 359.9] }

  - id: dates
    title: The sensors stay in use into a new year, into 29 February, and on a date with leading zeros
    requirements: [position-report]
    for_each: [{ start: "2027-12-31 23:59:45" }, { start: "2028-02-28 23:59:45" }, { start: "2029-09-08 08:08:58" }]
    setup:
      - sensors: { latitude: 51.0, longitude: 7.0, speed: 5, course: 90, heading: 90 }
    steps:
      - sensors: { latitude: 51.0, longitude: 7.0, speed: 5, course: 90, heading: 90, start_time: $start, wait: false }
      - watch: 30s
      - expect: { message: position, next: true, fields: { latitude: { min: 50.999998, max: 51.000002 }, speed: 5 } }

  - id: blue-sign
    title: The blue sign follows a VSD that comes each second, which causes no message 5
    requirements: [blue-sign, unchanged-input]
    tags: [test-standard]
    steps:
      - &no-message-5-due { wait: { clear: 65s } }
      - { include: common/show-blue-sign.yaml, with: { flags: 4, sign: 1 } }
      - *no-message-5-due
      - { include: common/show-blue-sign.yaml, with: { flags: 8, sign: 2 } }
      - *no-message-5-due
      - { include: common/show-blue-sign.yaml, with: { flags: 0, sign: 0 } }

  - id: blue-sign-flags
    title: Only the two high flags count, 12 to 15 are not available, and the sign holds from one VSD to the next
    requirements: [blue-sign]
    needs: [edition_2]
    for_each:
      - { flags: 5, sign: 1, others: [0, 2, 3] }
      - { flags: 9, sign: 2, others: [0, 1, 3] }
      - { flags: 12, sign: 0, others: [1, 2, 3] }
      - { flags: 6, sign: 1, others: [0, 2, 3] }
      - { flags: 1, sign: 0, others: [1, 2, 3] }
      - { flags: 10, sign: 2, others: [0, 1, 3] }
      - { flags: 13, sign: 0, others: [1, 2, 3] }
      - { flags: 7, sign: 1, others: [0, 2, 3] }
      - { flags: 2, sign: 0, others: [1, 2, 3] }
      - { flags: 11, sign: 2, others: [0, 1, 3] }
      - { flags: 14, sign: 0, others: [1, 2, 3] }
      - { flags: 3, sign: 0, others: [1, 2, 3] }
      - { flags: 15, sign: 0, others: [1, 2, 3] }
    steps:
      - send: { VSD: { regional_flags: $flags }, every: 1700ms }
      - wait: 3s
      - expect: { vdo: position, next: true, fields: { blue_sign: $sign } }
      - silence: { vdo: position, fields: { blue_sign: $others }, for: 7s }

  - id: blue-sign-invalid
    title: VSD with a wrong checksum lets the blue sign lapse after 2 s
    requirements: [blue-sign]
    tags: [test-standard]
    setup: &sign-is-shown
      - send: { VSD: { regional_flags: 8 }, every: 1s }
      - expect: { vdo: position, fields: { blue_sign: 2 }, within: 10s }
      - stop: repeating
    steps:
      - &last-valid { send: { VSD: { regional_flags: 8 } } }
      - send: { VSD: { regional_flags: 8 }, checksum: wrong, every: 1s }
      - &lapse { wait: 3s }    # 2 s, and 1 s for the port
      - &not-shown { expect: { vdo: position, next: true, fields: { blue_sign: 0 } } }
      - &not-sent { expect: { message: position, next: true, fields: { blue_sign: 0 } } }
      - silence: { vdo: position, fields: { blue_sign: [1, 2, 3] }, for: 5s }

  - id: blue-sign-lapse
    title: The blue sign lapses 2 s after the last VSD
    requirements: [blue-sign]
    tags: [test-standard]
    # The set-up ends on a VDO. The later the last VSD comes in its second, the sooner a VDO follows the 3 s.
    for_each: [{ phase: 50ms }, { phase: 500ms }, { phase: 900ms }]
    setup: *sign-is-shown
    steps: [{ wait: $phase }, *last-valid, *lapse, *not-shown, *not-sent]
