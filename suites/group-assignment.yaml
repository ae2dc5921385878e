title: Message 23
tags: [timing]
# Code 8 is 5 s, and 11 is 2 s. A unit has a minute to take up a new rate, and as long to give up its old slots. So an
# assignment that lasts 4 to 8 min must show from 70 s to 235 s, and be gone by 550 s.
setup:
  - wait: { out: 16 }
  - include: common/under-way.yaml
teardown:
  - include: common/release-23.yaml
cases:
  - id: all-stations
    title: Message 23 for all stations brings message 2 every 2 s, for 4 to 8 min
    requirements: [group-assignment]
    tags: [test-standard]
    steps:
      - { include: common/assign-here.yaml, with: { station: 0, interval: 11 } }
      - interval: { message: position, every: 2s, from: 70s, until: 235s }
      - expect: { message: 2 }
      - &reverts { interval: { message: position, every: 10s, gaps: 3, from: 235s, within: 550s } }
      - &autonomous { expect: { message: 1, within: 2min } }
      - include: common/stays-lapsed.yaml

  - id: inland-stations
    title: Message 23 for inland stations brings 5 s, and its time-out counts from the last repetition
    requirements: [group-assignment]
    tags: [test-standard]
    # The second repetition takes the test past 8 min, which the first message alone could not reach.
    steps:
      - &inland { include: common/assign-here.yaml, with: { station: 6, interval: 8 } }
      - interval: { message: position, every: 5s, tolerance: 500ms, from: 70s, until: 225s }
      - expect: { message: 2 }
      - *inland
      - interval: { message: position, every: 5s, tolerance: 500ms, until: 225s }
      - *inland
      - interval: { message: position, every: 5s, tolerance: 500ms, until: 235s }
      - *reverts
      - *autonomous

  - id: other-stations
    title: Message 23 for Class A, Class B and aircraft is declined
    requirements: [group-assignment]
    tags: [test-standard]
    needs: [edition_2]
    for_each: [{ station: 1 }, { station: 2 }, { station: 3 }, { station: 5 }]
    steps: &declined
      - { include: common/assign-here.yaml, with: { interval: 11 } }
      - &unmoved { interval: { message: position, every: 10s, until: 75s } }

  - id: station-type-4
    title: Message 23 for station type 4, the one that both editions try, is declined
    requirements: [group-assignment]
    tags: [test-standard]
    steps:
      - { include: common/assign-here.yaml, with: { station: 4, interval: 11 } }
      - *unmoved

  - id: later-station-types
    title: Message 23 for the station types of regional and future use is declined
    requirements: [group-assignment]
    for_each: [{ station: 7 }, { station: 8 }, { station: 9 }, { station: 10 }, { station: 11 }, { station: 12 },
               { station: 13 }, { station: 14 }, { station: 15 }]
    steps: *declined

  - id: who-is-meant
    title: Message 23 is passed over on each side of its area, and obeyed inside it with the next shorter interval
    requirements: [group-assignment]
    steps:
      - include: common/assign.yaml
        with: { station: 6, interval: 11, north: 53, east: 8, south: 51.1, west: 6 }
      - *unmoved
      - include: common/assign.yaml
        with: { station: 6, interval: 11, north: 50.9, east: 8, south: 49, west: 6 }
      - *unmoved
      - include: common/assign.yaml
        with: { station: 0, interval: 11, north: 52, east: 9, south: 50, west: 7.2 }
      - *unmoved
      - include: common/assign.yaml
        with: { station: 0, interval: 11, north: 52, east: 6.9, south: 50, west: 5 }
      - *unmoved
      # This area reaches across Greenwich.
      - include: common/assign.yaml
        with: { station: 6, interval: 9, north: 51.1, east: 7.2, south: 50.9, west: -3 }
      - &five-seconds { interval: { message: position, every: 5s, tolerance: 500ms, within: 90s } }

  - id: priority
    title: Under message 23, a PIWWIVD rate is ignored
    requirements: [assignment-priority]
    tags: [test-standard]
    setup: [*inland, *five-seconds]
    steps:
      - &set-rate { send: { PIWWIVD: { rate: 11 } } }
      - interval: { message: position, every: 5s, tolerance: 500ms, from: 40s, until: 100s }
    teardown: &no-set-rate
      - send: { PIWWIVD: { rate: 0 } }

  - id: priority-over-earlier
    title: Message 23 overrules a PIWWIVD rate that came before it
    requirements: [assignment-priority]
    setup:
      - *set-rate
      - interval: { message: position, every: 2s, within: 90s }
    steps:
      - *inland
      - *five-seconds
    teardown: *no-set-rate

  - id: slower
    title: Neither message 23 nor message 16 slows the unit down
    requirements: [group-assignment, addressed-assignment]
    # Both ask for 30 s.
    steps:
      - { include: common/assign-here.yaml, with: { station: 6, interval: 5 } }
      - interval: { message: position, every: 10s, until: 100s, requirement: group-assignment }
      - { include: common/assign-by-16.yaml, with: { reports: 20 } }
      - interval: { message: position, every: 10s, until: 100s, requirement: addressed-assignment }

  - id: other-codes
    title: No other code of message 23, slower or reserved, changes the interval of a ship under way
    requirements: [group-assignment]
    steps:
      - { include: common/assign-here.yaml, with: { station: 6, interval: 1 } }
      - *unmoved
      - { include: common/assign-here.yaml, with: { station: 6, interval: 2 } }
      - *unmoved
      - { include: common/assign-here.yaml, with: { station: 6, interval: 3 } }
      - *unmoved
      - { include: common/assign-here.yaml, with: { station: 6, interval: 4 } }
      - *unmoved
      - { include: common/assign-here.yaml, with: { station: 6, interval: 6 } }
      - *unmoved
      - { include: common/assign-here.yaml, with: { station: 6, interval: 7 } }
      - *unmoved
      - { include: common/assign-here.yaml, with: { station: 6, interval: 10 } }
      - *unmoved
      - { include: common/assign-here.yaml, with: { station: 6, interval: 12 } }
      - *unmoved
      - { include: common/assign-here.yaml, with: { station: 6, interval: 13 } }
      - *unmoved
      - { include: common/assign-here.yaml, with: { station: 6, interval: 14 } }
      - *unmoved
      - { include: common/assign-here.yaml, with: { station: 6, interval: 15 } }
      - *unmoved
      - { include: common/assign-here.yaml, with: { station: 6, interval: 0 } }
      - *unmoved

  - id: small-area
    title: Far to the north and east, message 23 is obeyed in an area of a few miles
    requirements: [group-assignment]
    setup:
      - sensors: { latitude: 70.0, longitude: 150.0, course: 90, heading: 90 }
      - air: { message: 4, fields: { mmsi: 2731240, latitude: 70.0, longitude: 150.0, fix_type: 7 } }
    steps:
      - air: { message: 23, fields: { mmsi: 2731240, interval: 8, ne_latitude: 70.03, ne_longitude: 150.05, sw_latitude: 69.97, sw_longitude: 149.95 } }
      - *five-seconds
    teardown:
      - air: { message: 23, fields: { mmsi: 2731240, interval: 0, ne_latitude: 71, ne_longitude: 151, sw_latitude: 69, sw_longitude: 149 } }

  - id: west-and-south
    title: West and south of zero, message 23 on channel B is obeyed in its area, and not in the mirrored ones
    requirements: [group-assignment]
    setup:
      - sensors: { latitude: -34.0, longitude: -58.0, speed: 5, course: 90, heading: 90 }
      - air: { message: 4, channel: B, fields: { mmsi: 7011240, latitude: -34.0, longitude: -58.0, fix_type: 7 } }
    steps:
      - air: { message: 23, fields: { mmsi: 7011240, interval: 11, ne_latitude: 35, ne_longitude: -57, sw_latitude: 33, sw_longitude: -59 } }
      - *unmoved
      - air: { message: 23, fields: { mmsi: 7011240, interval: 11, ne_latitude: -33, ne_longitude: 59, sw_latitude: -35, sw_longitude: 57 } }
      - *unmoved
      - air:
          message: 23
          channel: B
          fields: { mmsi: 7011240, station_type: 6, interval: 8, ne_latitude: -33, ne_longitude: -57, sw_latitude: -35, sw_longitude: -59 }
      - *five-seconds

  - id: outlasts-input
    title: An assignment holds while the settings change
    requirements: [group-assignment]
    setup: [*inland, *five-seconds]
    steps:
      - include: common/announce.yaml
        with: { eni: "23000001", destination: ASSIGNED }
      - interval: { message: position, every: 5s, tolerance: 500ms, until: 100s }
