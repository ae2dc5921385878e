title: The schedule of the position reports, ITU-R M.1371-5, Annex 2
tags: [class-a, timing]
setup:
  - wait: { out: [16, 23] }
  - include: common/ship.yaml
cases:
  - id: channels
    title: Position reports change channel each time
    requirements: [position-channels]
    steps:
      - interval: { message: position, every: 10s, gaps: 6, alternating: true, counts: recent, within: 5min }
  - id: communication-state
    title: The communication state has a valid time, the true slots, and time-outs that count down
    requirements: [communication-state, slot-reservation, announced-slots]
    # The model judges every report of a run. At 2 s it has 30 slots, of which some reach the time-out 1 in two minutes.
    # Slots count from 140 s on, and come round a minute later. A message 27 in that time meets a speed past its range, and RAIM.
    setup:
      - sensors: { sentences: [RMC, GBS], latitude: 51.0, longitude: 7.0, speed: 70.9, course: 90, latitude_error: 3, longitude_error: 4 }
      - interval: { message: position, every: 2s, gaps: 6, counts: recent, within: 5min }
    steps:
      - watch: 210s
  - id: reserved-slots
    title: When it speeds up, the unit takes none of the slots that message 20 has reserved
    requirements: [reserved-slots]
    # Of each 18 slots on channel B, 12 are reserved. At 2 s a selection interval has 15, and so at least three candidates.
    # The nominal slots of a channel lie 150 apart, so two in three of them are reserved.
    setup:
      - wait: { out: 20 }    # Two such reservations could leave no slot at all.
      - sensors: { latitude: 51.0, longitude: 7.0, speed: 5, course: 90 }
      - include: common/own-interval.yaml
      # For the same reason it must show message 20, which would otherwise be repeated. This one reserves nothing.
      - air: { message: 20, channel: B, fields: { mmsi: 2111240 } }
      - expect: { received: 20, within: 10s, or_skip: "the unit does not pass message 20 to its port, so nothing shows that one has arrived. Switch that output on" }
      - air: { message: 4, channel: B, fields: { mmsi: 2111240, latitude: 51.0, longitude: 7.0, fix_type: 7 }, every: 10s }
      - wait: 70s    # to see which slots it holds
    steps:
      - air:
          message: 20
          channel: B
          fields: { mmsi: 2111240, offset_1: 20, slots_1: 3, timeout_1: 6, increment_1: 18, offset_2: 23, slots_2: 3, timeout_2: 6, increment_2: 18,
                    offset_3: 26, slots_3: 3, timeout_3: 6, increment_3: 18, offset_4: 29, slots_4: 3, timeout_4: 6, increment_4: 18 }
      - wait: 10s
      - sensors: { latitude: 51.0, longitude: 7.0, speed: 25, course: 90, wait: false }
      - watch: { for: 270s, shows: reserved-slots }
  - id: slot-count
    title: A slot offset leads from one slot number to the very next
    requirements: [slot-count]
    # Slots count from 140 s on. Three frames lie between the last number of an old slot and the first of a new one.
    setup:
      - sensors: { latitude: 51.0, longitude: 7.0, speed: 25, course: 90 }
      - interval: { message: position, every: 2s, gaps: 6, counts: recent, from: 330s, within: 10min }
    steps:
      - watch: { for: 90s, shows: offset-counted }
  - id: stations-counted
    title: The count of received stations includes three ships that the unit has heard for two minutes
    requirements: [stations-counted]
    setup:
      - sensors: { latitude: 51.0, longitude: 7.0, speed: 25, course: 90 }
      - interval: { message: position, every: 2s, gaps: 6, counts: recent, within: 5min }
    steps:
      - air: { message: 1, fields: { mmsi: 244999471, latitude: 51.01, longitude: 7.0 }, every: 10s }
      - air: { message: 1, fields: { mmsi: 244999472, latitude: 51.02, longitude: 7.0 }, every: 10s }
      - air: { message: 1, fields: { mmsi: 244999473, latitude: 51.03, longitude: 7.0 }, every: 10s }
      - watch: { for: 200s, shows: stations-counted }
  - id: announced-broadcast
    title: A BBM that comes less than 4 s before a position report is announced in it
    requirements: [announced-slots]
    # A report whose slot times out cannot announce anything, so there are more tries than the model needs.
    setup:
      - sensors: { latitude: 51.0, longitude: 7.0, speed: 70.9, course: 90 }
      - interval: { message: position, every: 2s, gaps: 6, counts: recent, within: 5min }
    steps:
      - &on-a { include: common/bbm-before-report.yaml, with: { channel: A, other: B } }
      - &on-b { include: common/bbm-before-report.yaml, with: { channel: B, other: A } }
      - *on-a
      - *on-b
      - *on-a
      - *on-b
      - *on-a
      - *on-b
      - *on-a
      - *on-b
      - *on-a
      - *on-b
      - watch: { for: 6s, shows: announced-broadcast }
  - id: turning-at-full-speed
    title: Over 23 kn a turn adds no reports to those of every 2 s
    requirements: [autonomous-rate]
    setup:
      - sensors: { latitude: 51.0, longitude: 7.0, speed: 25, course: 90, heading: 90 }
      - interval: { message: position, every: 2s, gaps: 6, counts: recent, within: 5min }
    steps:
      - sensors: { latitude: 51.0, longitude: 7.0, speed: 25, course: 90, heading: 90, turn: 60, wait: false }
      - interval: { message: position, every: 2s, until: 45s }
  - id: slowing-down
    title: After a drop in speed the old interval holds for 3 min, and then the new one
    requirements: [rate-changes, autonomous-rate]
    setup:
      - sensors: { latitude: 51.0, longitude: 7.0, speed: 25, course: 90, heading: 90 }
      - interval: { message: position, every: 2s, gaps: 6, counts: recent, within: 5min }
    steps:
      - sensors: { latitude: 51.0, longitude: 7.0, speed: 0, course: 90, heading: 90, wait: false }
      - interval: { message: position, every: 2s, until: 170s, requirement: rate-changes }
      - interval: { message: position, every: 10s, gaps: 3, from: 170s, within: 5min, requirement: autonomous-rate }
  - id: turning
    title: Over 5° from the mean heading, message 3 fills in at once and until 20 s after the turn; below that it does not
    requirements: [turning-reports]
    setup:
      - sensors: { latitude: 51.0, longitude: 7.0, speed: 8, course: 0, heading: 358 }
      - wait: 30s    # for the mean
      - include: common/own-interval.yaml
    steps:
      # Just under 5°, and just 5° for a unit that rounds its heading.
      - sensors: { latitude: 51.0, longitude: 7.0, speed: 8, course: 40, heading: 2.8, wait: false }
      - interval: { message: position, every: 10s, until: 35s }
      # After a step of 40° the mean of 30 s is within 5° after 26 s. The first report is due in 4 s, and the port has one.
      - sensors: { latitude: 51.0, longitude: 7.0, speed: 8, course: 40, heading: 43, wait: false }
      - expect: { message: position, within: 6s }
      - interval: { message: position, every: 3.333s, from: 6s, until: 44s }
      - expect: { message: 3, within: 44s }
      # The turn is over after 47 s. Slots that it has announced by then for the next two intervals must still be used.
      - interval: { message: position, every: 10s, gaps: 2, within: 80s }
  - id: slight-turns
    title: A step of 6° across north, to either side, is a turn
    requirements: [turning-reports]
    setup:
      - sensors: { latitude: 51.0, longitude: 7.0, speed: 8, course: 0, heading: 3 }
      - wait: 30s    # for the mean
      - include: common/own-interval.yaml
    # The heading is over 5° from its mean for 4 s, and the further reports go on for 20 s after that.
    steps:
      - sensors: { latitude: 51.0, longitude: 7.0, speed: 8, course: 0, heading: 357, wait: false }
      - &fills-in { interval: { message: position, every: 3.333s, from: 6s, until: 21s } }
      - interval: { message: position, every: 10s, gaps: 2, from: 25s, within: 1min }
      - sensors: { latitude: 51.0, longitude: 7.0, speed: 8, course: 0, heading: 3, wait: false }
      - *fills-in
  - id: steady-turns
    title: The mean is that of 30 s, so 15° a minute is no turn, and 28° a minute is one
    requirements: [turning-reports]
    # In a steady turn the mean lags by 15 s, which here makes 3.75° and 7°.
    setup:
      - sensors: { latitude: 51.0, longitude: 7.0, speed: 8, course: 90, heading: 90 }
      - wait: 30s    # for the mean
      - include: common/own-interval.yaml
    steps:
      - sensors: { latitude: 51.0, longitude: 7.0, speed: 8, course: 90, heading: 90, turn: 15, wait: false }
      - interval: { message: position, every: 10s, until: 70s }
      - sensors: { latitude: 51.0, longitude: 7.0, speed: 8, course: 90, heading: 108, turn: 28, wait: false }
      - interval: { message: position, every: 3.333s, from: 50s, until: 70s }
  - id: turning-in-each-status
    title: Message 3 fills in under each status of a ship that is not at anchor or moored
    requirements: [turning-reports]
    setup:
      - sensors: { latitude: 51.0, longitude: 7.0, speed: 8, course: 90, heading: 90, turn: 60 }
      - interval: { message: position, every: 3.333s, gaps: 6, within: 5min }
    steps:
      - send: { VSD: { status: 2 } }
      - &goes-on { interval: { message: position, every: 3.333s, from: 3s, until: 23s } }
      - send: { VSD: { status: 3 } }
      - *goes-on
      - send: { VSD: { status: 4 } }
      - *goes-on
      - send: { VSD: { status: 6 } }
      - *goes-on
      - send: { VSD: { status: 7 } }
      - *goes-on
      - send: { VSD: { status: 8 } }
      - *goes-on
      - send: { VSD: { status: 15 } }
      - *goes-on
  - id: wavering
    title: A heading that wavers by 2° round north is no turn
    requirements: [turning-reports]
    setup:
      - sensors: { latitude: 51.0, longitude: 7.0, speed: 8, course: 0, heading: 0 }
      - wait: 30s    # for the mean
      - include: common/own-interval.yaml
    steps:
      - sensors: { latitude: 51.0, longitude: 7.0, speed: 8, course: 0, heading: 0, waver: 2, wait: false }
      - interval: { message: position, every: 10s, until: 50s }
  - id: at-rest
    title: At anchor and moored, the reports are message 3 on alternate channels, and each announces its next slot
    requirements: [reports-at-rest]
    # The model judges the slots, from the fourth report on, and one slip would only warn.
    for_each: [{ status: 1, gaps: 2 }, { status: 5, gaps: 4 }]
    setup:
      - send: { VSD: { status: $status } }
      - expect: { message: position, fields: { status: $status } }
    steps:
      - interval: { message: 3, every: 3min, gaps: $gaps, alternating: true, counts: earlier, within: 7min }
    teardown:
      - send: { VSD: { status: 0 } }
  - id: start-at-rest
    title: A unit that is switched on while moored reports every 3 min, on alternate channels
    requirements: [reports-at-rest]
    setup:
      - send: { VSD: { status: 5 } }
      - expect: { message: position, fields: { status: 5 } }
      - wait: 20s    # for it to store the status
      - include: common/power-cycle.yaml
      - expect: { message: position, next: true, fields: { status: 5 }, or_skip: the unit does not start with the status that it had }
    steps:
      # Until it has a speed it reports every 10 s. It keeps that for 3 min, and may then plan its next report 3 min ahead.
      - interval: { message: 3, every: 3min, gaps: 2, alternating: true, within: 10min }
    teardown:
      - send: { VSD: { status: 0 } }
