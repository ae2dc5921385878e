title: What must happen, and must not, while nobody asks
tags: [timing]
setup:
  - include: common/ship.yaml
cases:
  - id: after-power-up
    title: After a loss of power, message 5 and FI 10 come unasked, and again after six minutes
    requirements: [static-period]
    setup:
      - send: { VSD: { status: 7 } }    # Time in each status saves reporting-rate/each-status its waits.
      - wait: 65s    # for the reports of any change
    steps:
      - include: common/power-cycle.yaml
      - expect: { message: position }
      - wait: 100ms
      - expect: { message: 5, within: 390s }
      - expect: { message: 200/10, follows: true, within: 30s }
      - interval: { message: 5, every: 6min, gaps: 1, follows: true, within: 7min }

  - id: blue-sign
    title: A blue sign that has lapsed stays away
    requirements: [blue-sign]
    setup:
      - send: { VSD: { status: 4, regional_flags: 8 }, every: 1s }
      - expect: { vdo: position, fields: { blue_sign: 2 }, within: 10s }
      - stop: repeating
      - wait: 5s
    steps:
      # Past the 256 s at which a counter of one byte wraps round.
      - silence: { vdo: position, fields: { blue_sign: [1, 2, 3] }, for: 270s }
