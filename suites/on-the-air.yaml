title: The unit's bursts, as a software radio hears them
tags: [class-a]
needs: [mobile, iq_monitor]
# The judges hold every burst against its VDO, here and in all other cases. Each ruling comes up to 17 s late.
cases:
  - id: packets
    title: Packets of one slot and of three, full of ones and of flags, go out as their VDO says
    requirements: [radiated-as-reported, nothing-else-radiated, packet-format]
    for_each:
      - { channel: A, data: &ones "64:ffffffffffffffff" }
      - { channel: B, data: *ones }
      - { channel: A, data: &flags "400:7e7e7e7e7e7e7e7e7e7e7e7e7e7e7e7e7e7e7e7e7e7e7e7e7e7e7e7e7e7e7e7e7e7e7e7e7e7e7e7e7e7e7e7e7e7e7e7e7e7e" }
      - { channel: B, data: *flags }
    setup:
      - send: { BBM: { message: 8, channel: $channel, fields: { dac: 366, fi: 23, data: $data } } }
      - expect: { message: 8, as_sent: true }
    steps:
      - watch: 20s
  - id: positions
    title: Each position report goes out as its VDO says
    requirements: [radiated-as-reported, nothing-else-radiated]
    setup:
      - include: common/ship.yaml
      - include: common/own-interval.yaml
    steps:
      - watch: { for: 60s, shows: positions-on-the-air }
  - id: slots
    title: Each report comes in the very slot that was announced for it
    requirements: [slots-used]
    setup:
      - wait: { out: [16, 23] }
      - include: common/ship.yaml
      - include: common/own-interval.yaml
    # A schedule counts as steady after 140 s, and a slot holds for up to 8 min.
    steps:
      - watch: { for: 7min, shows: slots-on-the-air }
