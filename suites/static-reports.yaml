title: When message 5 and FI 10 are sent
setup:
  - include: common/ship.yaml
cases:
  - id: period
    title: Left alone, the unit repeats message 5 and FI 10 every six minutes, unchanged
    requirements: [static-period, fi10-follows, fi10-channel]
    tags: [timing, test-standard]
    # The model judges what each of them holds, and that FI 10 follows.
    steps:
      - interval: { message: 5, every: 6min, gaps: 2, counts: earlier, itdma: true, within: 7min }
      - interval: { message: 200/10, every: 6min, gaps: 2, counts: earlier, itdma: true, within: 7min }
  - id: channels
    title: Each periodic message 5 goes out on the other channel than the last
    requirements: [static-channels]
    tags: [timing]
    steps:
      - interval: { message: 5, every: 6min, tolerance: 2min, gaps: 2, counts: earlier, alternating: true, within: 7min }
  - id: unchanged-input
    title: The four sentences, given again as they were, cause no message 5
    requirements: [unchanged-input]
    setup:
      - wait: { clear: 95s }
    steps:
      - include: common/ship.yaml
      - silence: { message: 5, for: 90s }
  - id: fi10-follows
    title: FI 10 comes within 4 s of message 5
    requirements: [fi10-follows]
    for_each:
      - { eni: "80000011", destination: PAIR 1 }
      - { eni: "80000012", destination: PAIR 2 }
      - { eni: "80000013", destination: PAIR 3 }
    steps:
      - include: common/announce.yaml

  - id: fi10-channel
    title: FI 10 comes on the channel of message 5
    requirements: [fi10-channel]
    for_each:
      - { eni: "80000021", destination: PAIR 4 }
      - { eni: "80000022", destination: PAIR 5 }
      - { eni: "80000023", destination: PAIR 6 }
    steps:
      - include: common/announce.yaml

  - id: change-latency
    title: A change through any sentence is on the air within a minute, and then the period is back
    requirements: [change-latency, static-period, fi10-follows]
    tags: [test-standard]
    setup:
      - include: common/announce.yaml
        with: { eni: "80000030", destination: LATENCY }
      - send: { VSD: { status: 3 } }    # Time in each status saves reporting-rate/each-status its waits.
    steps:
      - send: { PIWWSSD: { eri_type: 8020 } }
      - expect: { message: 5, when: { ship_type: 89 }, requirement: change-latency }
      - expect: { message: 200/10, when: { eni: "80000030", eri_type: 8020 }, requirement: change-latency }
      - send: { PIWWIVD: { draught: 4.00 } }
      - expect: { message: 200/10, when: { draught: 4.00 }, requirement: change-latency }
      - expect: { message: 5, when: { draught: 4.0 }, requirement: change-latency }
      - send: { PIWWIVD: { blue_cones: 3 } }
      - expect: { message: 200/10, when: { blue_cones: 3 }, fields: { draught: any }, requirement: change-latency }
      - expect: { message: 5, requirement: change-latency }    # although the cones are not in it
      - send: { SSD: { name: LATENCY } }
      - expect: { message: 5, when: { name: LATENCY }, only: true, requirement: change-latency }
      - send: { VSD: { destination: LATER } }
      - expect: { message: 5, when: { destination: LATER }, requirement: change-latency }
      # The 6 min may count anew or stay on the old grid, so one periodic report may come early.
      - silence: { message: 5, at_most: 1, for: 260s, requirement: static-period }
      - interval: { message: 5, every: 6min, gaps: 1, follows: true, within: 7min, requirement: static-period }

  - id: each-setting
    title: A change of any one setting is announced
    requirements: [change-latency]
    # Other suites ask for their messages. Each step changes one field of the usual ship, and leaves it so.
    setup:
      - include: common/announce.yaml
        with: { eni: "80000060", destination: EACH SETTING }
    steps:
      - send: { PIWWSSD: { eni: "80000061" } }
      - expect: { message: 200/10, when: { eni: "80000061" }, only: true }
      - send: { PIWWSSD: { length: 86.5 } }
      - expect: { message: 200/10, when: { length: 86.5 }, only: true }
      - send: { PIWWSSD: { beam: 10.5 } }
      - expect: { message: 200/10, when: { beam: 10.5 }, only: true }
      - send: { PIWWSSD: { speed_quality: 1 } }
      - expect: { message: 200/10, when: { speed_quality: 1 }, only: true }
      - send: { PIWWSSD: { course_quality: 1 } }
      - expect: { message: 200/10, when: { course_quality: 1 }, only: true }
      - send: { PIWWSSD: { heading_quality: 1 } }
      - expect: { message: 200/10, when: { heading_quality: 1 }, only: true }
      - send: { PIWWIVD: { load: 2 } }
      - expect: { message: 200/10, when: { load: 2 }, only: true }
      - send: { PIWWIVD: { draught: 2.49 } }
      - expect: { message: 200/10, when: { draught: 2.49 }, only: true }
      - send: { SSD: { call_sign: DB4712 } }
      - expect: { message: 5, when: { call_sign: DB4712 }, only: true }
      - send: { VSD: { eta_time: "12:30" } }
      - expect: { message: 5, when: { eta_minute: 30 }, only: true }
      - send: { VSD: { eta_day: 16 } }
      - expect: { message: 5, when: { eta_day: 16 }, only: true }
      - send: { VSD: { eta_month: 7 } }
      - expect: { message: 5, when: { eta_month: 7 }, only: true }
  - id: change-of-antenna
    title: A fall back to its own antenna changes message 5, and so is announced
    requirements: [change-latency]
    needs: [long_sentences]
    setup:
      - send: { PIWWSSD: { internal_b: 8.0, internal_c: 2.0, external_b: 70.0, external_c: 6.0 } }
      - expect: { message: position, fields: { second: { min: 0, max: 59 } }, or_skip: the unit's own receiver has no fix to fall back to }
      - sensors: { latitude: 51.0, longitude: 7.0 }
      - expect: { message: 5, fields: { to_stern: 70 }, only: true, ask: true }
      - wait: { clear: 90s }
    steps:
      - sensors: off
      - expect: { message: 5, only: true, within: 80s }    # 15 s to miss the sensor, the minute, and the port's delay

  - id: period-at-rest-and-at-speed
    title: The six minutes hold at anchor, moored and at speed
    requirements: [static-period]
    tags: [timing]
    for_each:
      - { status: 1, speed: 0, eni: "80000041", destination: AT ANCHOR }
      - { status: 5, speed: 0, eni: "80000042", destination: MOORED }
      - { status: 0, speed: 25, eni: "80000043", destination: AT SPEED }
    setup:
      - sensors: { latitude: 51.0, longitude: 7.0, speed: $speed }
      - send: { VSD: { status: $status } }
      - include: common/announce.yaml
    steps:
      - interval: { message: 5, every: 6min, gaps: 1, counts: earlier, within: 7min }
    teardown:
      - send: { VSD: { status: 0 } }

  - id: while-vsd-repeats
    title: While an ECDIS repeats VSD, a change is announced within a minute, and the six minutes hold
    requirements: [change-latency, static-period]
    tags: [timing]
    setup:
      - include: common/announce.yaml
        with: { eni: "80000050", destination: ECDIS }
      - send: { VSD: { destination: ECDIS, status: 0, regional_flags: 4 }, every: 1s }
    steps:
      - send: { PIWWIVD: { draught: 3.00 } }
      - expect: { message: 5, fields: { draught: 3.0 }, requirement: change-latency }
      - interval: { message: 5, every: 6min, gaps: 1, follows: true, within: 7min }
