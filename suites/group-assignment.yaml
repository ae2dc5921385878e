title: Message 23
tags: [timing]
setup:
  - include: common/ship.yaml
  - sensors: { latitude: 51.0, longitude: 7.0 }
teardown:
  # An assignment cannot be withdrawn for certain, and would spoil the next case. So each ends on 5 s, and waits that out.
  - send: { PIWWIVD: { rate: 0 } }
  - send: { VSD: { status: 0 } }
  - interval: { message: position, every: 10s, gaps: 3, within: 12min }
cases:
  - id: who-is-meant
    title: Message 23 is passed over outside its area and for other station types, and obeyed for types 6 and 0
    requirements: [group-assignment]
    setup:
      - interval: { message: position, every: 10s, gaps: 3, within: 4min }
    steps:
      - include: common/assign.yaml
        with: { station: 6, interval: 8, north: 53, east: 8, south: 51.1, west: 6 }
      - &pause { wait: 12s }
      - &unmoved { interval: { message: position, every: 10s, gaps: 2 } }
      - include: common/assign.yaml
        with: { station: 6, interval: 8, north: 50.9, east: 8, south: 49, west: 6 }
      - *pause
      - *unmoved
      - include: common/assign.yaml
        with: { station: 0, interval: 8, north: 52, east: 9, south: 50, west: 7.1 }
      - *pause
      - *unmoved
      - include: common/assign.yaml
        with: { station: 0, interval: 8, north: 52, east: 6.9, south: 50, west: 5 }
      - *pause
      - *unmoved
      - include: common/assign.yaml
        with: { station: 2, interval: 8, north: 52, east: 8, south: 50, west: 6 }
      - *pause
      - *unmoved
      - include: common/assign.yaml
        with: { station: 3, interval: 8, north: 52, east: 8, south: 50, west: 6 }
      - *pause
      - *unmoved
      - include: common/assign.yaml
        with: { station: 6, interval: 8, north: 51.1, east: 7.1, south: 50.9, west: 6.9 }
      - interval: { message: position, every: 5s, within: 60s }
      # Only for a moored ship is a second code faster than its own interval. This area reaches across Greenwich.
      - send: { VSD: { status: 5 } }
      - include: common/assign.yaml
        with: { station: 0, interval: 6, north: 52, east: 8, south: 50, west: -3 }
      - interval: { message: position, every: 15s, gaps: 3, within: 190s }
    teardown: &end-on-5-s
      - include: common/assign.yaml
        with: { station: 0, interval: 8, north: 52, east: 8, south: 50, west: 6 }
      - wait: 20s

  - id: priority
    title: Message 23 overrules the rate of PIWWIVD, whichever came first
    requirements: [assignment-priority]
    setup:
      - send: { VSD: { status: 5 } }
      - send: { PIWWIVD: { rate: 8 } }
      - interval: { message: position, every: 5s, within: 200s }
    steps:
      - include: common/assign.yaml
        with: { station: 6, interval: 6, north: 52, east: 8, south: 50, west: 6 }
      - interval: { message: position, every: 15s, gaps: 3, within: 2min }
      - send: { PIWWIVD: { rate: 8 } }
      - wait: 16s
      - interval: { message: position, every: 15s, gaps: 2 }
    teardown: *end-on-5-s
