title: The sensors, Test Standard 2.0, Annex B, and what ITU-R M.1371-5 makes of them
tags: [class-a]
# The set-up shows that the unit takes sensors at all. A unit has 30 s to change to another one.
setup:
  - include: common/ship.yaml
  - sensors: { latitude: 51.0, longitude: 7.0, speed: 5, course: 90, heading: 90 }
  # A ship that was moored may first keep its 3 min. The deadlines of the cases count from the second wait.
  - wait: 3s
  - expect: { message: position, fields: { status: 0 } }
  - wait: 100ms
cases:
  - id: each-sentence
    title: RMC alone, GLL and GNS give the position, and VTG and VBW speed and course
    requirements: [sensor-sentences]
    # The rows lie 2 km apart. VBW has 8 kn ahead and 6 kn across, which a unit adds to a heading in whole degrees.
    for_each:
      - feed: { sentences: RMC, latitude: 51.02, longitude: 7.02, speed: 6.1, course: 11.1 }
        sent: { latitude: { min: 51.019998, max: 51.020002 }, longitude: { min: 7.019998, max: 7.020002 }, speed: 6.1, course: 11.1 }
      - feed: { sentences: [GLL, VTG], latitude: 51.04, longitude: 7.04, speed: 7.2, course: 122.2 }
        sent: { latitude: { min: 51.039998, max: 51.040002 }, longitude: { min: 7.039998, max: 7.040002 }, speed: 7.2, course: 122.2 }
      - feed: { sentences: [GNS, VTG], latitude: -51.06, longitude: -7.06, speed: 8.3, course: 233.3 }
        sent: { latitude: { min: -51.060002, max: -51.059998 }, longitude: { min: -7.060002, max: -7.059998 }, speed: 8.3, course: 233.3 }
      - feed: { sentences: [GLL, HDT, VBW], latitude: -51.08, longitude: -7.08, speed: 10, course: 343.1, heading: 20 }
        sent: { latitude: { min: -51.080002, max: -51.079998 }, longitude: { min: -7.080002, max: -7.079998 },
                speed: { min: 9.9, max: 10.1 }, course: { min: 342.5, max: 343.7 }, heading: 20 }
    steps:
      - sensors: $feed
      - wait: 8s    # for the sentences of the set-up to lapse
      - expect: { message: position, fields: $sent, within: 1min }
  - id: fix-type
    title: With the position of a GPS receiver, message 5 names no other kind of source
    requirements: [sensor-sentences]
    ask: true
    # ITU-R M.1371-5, Annex 8, Table 52: 1 is GPS, and 0 is undefined.
    steps:
      - send: { VSD: { destination: BY GPS } }
      - expect: { message: 5, when: { destination: BY GPS }, fields: { fix_type: [0, 1] } }
  - id: rate-of-turn
    title: A turn indicator's rate is coded by its square root, to either side and up to 126
    requirements: [rate-of-turn]
    # 4.733 times the root of 0.1, 10, 45, 708 and 720 is 1.497, 14.97, 31.75, 125.9 and 127.0.
    for_each:
      - { turn: 0, sent: 0 }
      - { turn: 0.1, sent: 1 }
      - { turn: -0.1, sent: -1 }
      - { turn: -10, sent: -15 }
      - { turn: 45, sent: 32 }
      - { turn: 708, sent: 126 }
      - { turn: -720, sent: -126 }
    steps:
      - sensors: { sentences: [RMC, HDT, ROT], latitude: 51.0, longitude: 7.0, speed: 5, course: 90, heading: 90, turn: $turn }
      - expect: { message: position, fields: { turn: $sent }, within: 1min }
  - id: no-turn-indicator
    title: Without a turn indicator the rate says only the side, and without a heading it is not available
    requirements: [rate-of-turn]
    steps:
      - sensors: { sentences: [RMC, HDT, ROT], latitude: 51.0, longitude: 7.0, speed: 5, course: 90, heading: 90, turn: -30, turn_indicator: false }
      - wait: 35s
      - expect: { message: position, next: true, fields: { turn: [-127, null] } }
      - sensors: { sentences: [RMC, HDT, ROT], latitude: 51.0, longitude: 7.0, speed: 5, course: 90, heading: 70, turn: 4, turn_indicator: false }
      - expect: { message: position, fields: { turn: [0, null] }, within: 1min }
      - sensors: { sentences: [RMC, ROT], void: ROT, latitude: 51.0, longitude: 7.0, speed: 5, course: 150, turn: 30 }
      - expect: { message: position, fields: { turn: null }, within: 1min }
  - id: turn-limit
    title: Without a turn indicator, a turn counts from over 5° in 30 s
    requirements: [rate-of-turn]
    for_each: [{ turn: 10, sent: [0, null] }, { turn: 11, sent: [127, null] }, { turn: -10, sent: [0, null] }, { turn: -11, sent: [-127, null] }]
    steps:
      - sensors: { sentences: [RMC, HDT, ROT], latitude: 51.0, longitude: 7.0, speed: 5, course: 90, heading: 90, turn: $turn, turn_indicator: false }
      - wait: 15s    # for the "not available" of the set-up to be gone
      - expect: { vdo: position, fields: { turn: $sent }, within: 1min }
  - id: empty-fields
    title: An RMC without a course still gives the speed, and one without a time is no manual input
    requirements: [sensor-sentences, time-stamp]
    # Receivers leave the course empty at a low speed.
    steps:
      - sensors: { sentences: RMC, latitude: 51.0, longitude: 7.0, speed: 0.7, empty: course, wait: false }
      - expect: { message: position, fields: { speed: 0.7 }, within: 1min, requirement: sensor-sentences }
      - sensors: { sentences: RMC, latitude: 51.0, longitude: 7.0, speed: 5, course: 90, empty: time, wait: false }
      - silence: { vdo: position, fields: { second: 61 }, for: 65s, requirement: time-stamp }    # The model sees a second that stands still.
  - id: no-course
    title: An RMC without a course, and a VBW without a heading, give no course
    requirements: [lost-sensors]
    for_each:
      - feed: { sentences: RMC, latitude: 51.0, longitude: 7.0, speed: 0.7, empty: course, moves: false, wait: false }
      - feed: { sentences: [GLL, VBW], latitude: 51.0, longitude: 7.0, speed: 0.7, course: 120, heading: 90, moves: false, wait: false }
    setup:
      - sensors: off
      - wait: 35s    # for it to give the sensors up
      - expect: { vdo: position, next: true, fields: { course: null }, or_skip: the unit's own receiver gives it a course }
    steps:
      - sensors: $feed
      - expect: { vdo: position, fields: { latitude: &fed-latitude { min: 50.9999, max: 51.0001 }, second: { min: 0, max: 60 } }, within: 1min,
                  or_skip: the unit does not take this position }
      - wait: 10s
      # A receiver at rest may give a course now and then.
      - expect: { vdo: position, fields: { latitude: *fed-latitude, course: null }, within: 1min }
  - id: time-stamp
    title: The time stamp runs
    requirements: [time-stamp]
    # The model compares it with the sensor's time, which is set apart from any clock that started with the run.
    steps:
      - sensors: { latitude: 51.0, longitude: 7.0, speed: 5, course: 90, heading: 90, clock: 30s }
      - expect: { message: position, fields: { second: { min: 0, max: 19 } }, within: 80s }
      - expect: { message: position, fields: { second: { min: 20, max: 39 } }, within: 80s }
      - expect: { message: position, fields: { second: { min: 40, max: 59 } }, within: 80s }
      - watch: 5s
  - id: accuracy
    title: A corrected fix is accurate, unless GBS expects an error of over 10 m
    requirements: [position-accuracy]
    steps:
      - expect: { message: position, fields: { accuracy: 1, raim: 0 }, within: 1min }
      # 8 m and 7 m make 10.6 m, and 6 m and 8 m make just 10 m.
      - sensors: { sentences: [RMC, GBS], latitude: 51.0, longitude: 7.0, speed: 5, course: 90, latitude_error: 8, longitude_error: 7 }
      - expect: { message: position, fields: { accuracy: 0, raim: 1 }, within: 1min }
      - sensors: { sentences: [RMC, GBS], latitude: 51.0, longitude: 7.0, speed: 5, course: 90, latitude_error: 6, longitude_error: 8 }
      - expect: { message: position, fields: { accuracy: 1, raim: 1 }, within: 1min }
  - id: accuracy-uncorrected
    title: An uncorrected fix is not accurate, unless GBS expects an error of at most 10 m
    requirements: [position-accuracy]
    # It is skipped for a unit that prefers its own fix.
    steps:
      - sensors: { sentences: RMC, corrected: false, latitude: 51.02, longitude: 7.0, speed: 5, course: 90 }
      - expect: { message: position, fields: { accuracy: 0, raim: 0 }, within: 1min }
      - sensors: { sentences: [RMC, GBS], corrected: false, latitude: 51.04, longitude: 7.0, speed: 5, course: 90, latitude_error: 3, longitude_error: 4 }
      - expect: { message: position, fields: { accuracy: 1, raim: 1 }, within: 1min }
      - sensors: { sentences: [RMC, GBS], corrected: false, latitude: 51.06, longitude: 7.0, speed: 5, course: 90, latitude_error: 2, longitude_error: 30 }
      - expect: { message: position, fields: { accuracy: 0, raim: 1 }, within: 1min }
  - id: accuracy-of-gll-and-gns
    title: GLL and GNS say too whether a fix is corrected, and when it was made
    requirements: [position-accuracy, time-stamp]
    for_each: [{ sentence: GLL }, { sentence: GNS }]
    steps:
      - sensors: { sentences: $sentence, latitude: 51.02, longitude: 7.0, clock: 30s }
      - wait: 35s    # for it to take the sentence as its source
      - expect: { message: position, fields: { accuracy: 1 }, within: 1min, requirement: position-accuracy }
  - id: gll-and-gns-uncorrected
    title: An uncorrected fix of GLL or GNS is not accurate
    requirements: [position-accuracy]
    # It is skipped for a unit that prefers its own fix.
    for_each: [{ sentence: GLL }, { sentence: GNS }]
    steps:
      - sensors: { sentences: $sentence, corrected: false, latitude: 51.02, longitude: 7.0 }
      - expect: { message: position, fields: { accuracy: 0 }, within: 1min }
  - id: void-log
    title: The speed of a void VBW is not used
    requirements: [lost-sensors]
    # The model judges the speed, since it knows the one that the unit's own receiver may give in place of none.
    steps:
      - sensors: { sentences: [GLL, HDT, VBW], void: VBW, latitude: 51.0, longitude: 7.0, speed: 13.5, course: 90, heading: 90 }
      - watch: 50s
  - id: heading-lost
    title: A heading that is lost or empty is not available
    requirements: [lost-sensors]
    for_each:
      - feed: { sentences: RMC, latitude: 51.0, longitude: 7.0, speed: 5, course: 90 }
      - feed: { sentences: [RMC, HDT], void: HDT, latitude: 51.0, longitude: 7.0, speed: 5, course: 90, heading: 90 }
    setup:
      - expect: { message: position, fields: { heading: 90 }, within: 1min }
    steps:
      - sensors: $feed
      - expect: { message: position, fields: { heading: null }, within: 1min }
  - id: speed-lost
    title: A speed that is void is given up, and the interval is 10 s again
    requirements: [lost-sensors, rate-changes]
    tags: [timing]
    setup:
      - sensors: { sentences: [GLL, VTG], latitude: 51.0, longitude: 7.0, speed: 25, course: 90 }
      - expect: { message: position, fields: { speed: 25 }, within: 90s }
    steps:
      # The model judges the speed, since it knows the one that the unit's own receiver may give in place of none.
      - sensors: { sentences: [GLL, VTG], void: VTG, latitude: 51.0, longitude: 7.0, speed: 25, course: 90 }
      - watch: 1min
      - interval: { message: position, every: 10s, gaps: 3, within: 10min, requirement: rate-changes }
  - id: fallback
    title: A position that is void or lost is given up after 5 s, and one that is back is taken after 30 s
    requirements: [source-fallback]
    # The margins are ours: given up within 9 s, or 15 s where the unit must first miss it, and taken after 25 s to 45 s. The
    # model judges the 25 s, which hold only while the unit has another source.
    for_each:
      - { stopped: { sentences: RMC, void: RMC, latitude: 51.0, longitude: 7.0 }, time: 9s }
      - { stopped: { sentences: [GLL, GNS], void: [GLL, GNS], latitude: 51.0, longitude: 7.0 }, time: 9s }
      - { stopped: off, time: 15s }
    setup:
      - sensors: { latitude: 51.0, longitude: 7.0 }
    steps:
      - sensors: $stopped
      - wait: $time
      - silence: { vdo: position, fields: &fed { latitude: { min: 50.9999, max: 51.0001 }, second: { min: 0, max: 60 } }, for: 5s }
      - sensors: { latitude: 51.0, longitude: 7.0, wait: false }
      - expect: { vdo: position, fields: *fed, within: 45s }
      - watch: 1s
  - id: source-is-named
    title: ALR or TXT says when the position's source changes, either way
    requirements: [sensor-alarms]
    steps:
      - sensors: off
      - expect:
          sentence: TXT
          fields: { id: [23, 24, 25, 27, 28] }
          or: { sentence: ALR, fields: { id: [25, 26, 29, 30], condition: A } }
          within: 50s
      - wait: 10s
      - sensors: { latitude: 51.0, longitude: 7.0, speed: 5, course: 90, heading: 90 }
      - expect:
          sentence: TXT
          fields: { id: [21, 22, 27, 28] }
          or: { sentence: ALR, fields: { id: [25, 26, 29, 30], condition: V } }
          within: 35s
  - id: no-false-alarm
    title: With position, heading and turn indicator in use, none of their alarms is active
    requirements: [sensor-alarms]
    steps:
      - sensors: { sentences: [RMC, HDT, ROT], latitude: 51.0, longitude: 7.0, speed: 5, course: 90, heading: 90 }
      - wait: 40s
      - silence: { sentence: ALR, fields: { id: [25, 26, 29, 30, 32, 35], condition: A }, for: 35s }    # Units repeat an active one every 30 s.
      - sensors: { sentences: [RMC, HDT], latitude: 51.0, longitude: 7.0, speed: 5, course: 90, heading: 90 }
      - silence: { sentence: ALR, fields: { id: [25, 32], condition: A }, for: 45s }
