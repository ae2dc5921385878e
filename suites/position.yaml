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

  - id: blue-sign
    title: The blue sign follows a VSD that comes each second, and lapses without it
    requirements: [blue-sign]
    steps:
      - send: { VSD: { regional_flags: 8 }, every: 1s }
      - expect: { message: position, fields: { blue_sign: 2 } }
      - wait: 5s
      - expect: { message: position, next: true }
      - send: { VSD: { regional_flags: 4 }, every: 1s }
      - expect: { message: position, fields: { blue_sign: 1 } }
      - send: { VSD: { regional_flags: 0 }, every: 1s }
      - expect: { message: position, fields: { blue_sign: 0 } }
      - send: { VSD: { regional_flags: 8 }, every: 1s }
      - expect: { message: position, fields: { blue_sign: 2 } }
      - stop: repeating
      - expect: { message: position, fields: { blue_sign: 0 }, within: 60s }
