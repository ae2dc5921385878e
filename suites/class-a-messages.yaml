title: Safety messages and the rules for sending, ITU-R M.1371-5, Annex 2, 4.1.2 and 5
tags: [class-a]
needs: [mobile]
# Where the texts give 4 s, the port may add 1 s.
cases:
  - id: safety-broadcast
    title: Safety text of any length goes on the air in message 14 within 4 s
    requirements: [safety-messages, transmit-delay]
    for_each:
      - { sequence: 1, text: ICE }
      - { sequence: 2, text: "WRECK AT KM 780.5, KEEP RIGHT" }
      - { sequence: 3, text: LOCK CLOSED FROM 0800 TO 1200 UTC. WAIT BELOW THE BRIDGE AND CALL ON 18 }
      - { sequence: 4, text: "L (LOCK) IS SHUT" }    # It begins with the bits of DAC 200 FI 10.
    steps:
      - send: { BBM: { message: 14, sequence: $sequence, fields: { text: $text } } }
      - expect: { message: 14, as_sent: true, requirement: safety-messages }
      - expect: { sentence: ABK, fields: { message: 14, sequence: $sequence, result: 3 }, requirement: safety-messages }
      - watch: 1s
  - id: within-4-s
    title: Messages 8 and 6 go on the air within 4 s
    requirements: [transmit-delay]
    steps:
      - send: { BBM: { message: 8/200/55, fields: { crew: 41 } } }
      - expect: { message: 8/200/55, as_sent: true, within: 5s }
      - send: { ABM: { message: 6/200/55, to: 2111401, fields: { crew: 42 } } }
      - expect: { message: 6/200/55, as_sent: true, within: 5s }
    teardown:
      - expect: { sentence: ABK, fields: { mmsi: 2111401 }, within: 2min, optional: true }
  - id: safety-acknowledged
    title: Message 13 ends a message 12, and message 7 does not
    requirements: [safety-messages]
    steps:
      - send: { ABM: { message: 12, to: 2111402, sequence: 2, channel: B, fields: { text: PASS TO STARBOARD } } }
      - expect: { message: 12, as_sent: true, channel: B, fields: { destination_mmsi: 2111402, sequence: 2 } }
      - air: { message: 7, channel: B, fields: { mmsi: 2111402, mmsi_1: unit, sequence_1: 2 } }
      - silence: { sentence: ABK, fields: { mmsi: 2111402 }, for: 2s }
      - air: { message: 13, channel: B, fields: { mmsi: 2111402, mmsi_1: unit, sequence_1: 2 } }
      - expect: { sentence: ABK, fields: { mmsi: 2111402, message: 12, sequence: 2, result: 0 }, within: 30s }
  - id: safety-received
    title: Messages 12 and 14 reach the port, and only a message 12 for the unit is acknowledged, on its channel
    requirements: [safety-messages]
    steps:
      - air: { message: 12, channel: B, fields: { mmsi: 2111403, destination_mmsi: unit, sequence: 3, text: REDUCE SPEED } }
      - expect: { received: 12, as_sent: true }
      - expect: { message: 13, fields: { mmsi_1: 2111403, sequence_1: 3 }, channel: B, within: 5s }
      - air: { message: 12, fields: { mmsi: 2111404, destination_mmsi: 244999777, text: NOT FOR YOU. } }
      - air: { message: 14, fields: { mmsi: 2111404, text: HIGH WATER MARK1 } }
      - expect: { received: 14, as_sent: true }
      - silence: { received: 12, fields: { mmsi: 2111404 }, for: 8s }
      - silence: { message: 13, fields: { mmsi_1: 2111404 }, for: 1s }
  - id: retries
    title: A retry comes 4 s to 8 s after the last transmission, and only a retry has the flag
    requirements: [retries]
    for_each:
      - { message: 12, to: 2111405, fields: { text: ANYBODY THERE } }
      - { message: 6/200/55, to: 2111406, fields: { crew: 43 } }
    steps:
      - send: { ABM: { message: $message, to: $to, sequence: 1, fields: $fields } }
      - expect: { message: $message, when: { destination_mmsi: $to }, fields: { retransmit: 0 } }
      - &retry { expect: { message: $message, fields: { destination_mmsi: $to, retransmit: 1 }, follows: true, after: 3s, within: 10s } }
      - *retry
      - *retry
    teardown:
      - expect: { sentence: ABK, fields: { mmsi: $to }, within: 2min, optional: true }
  - id: addressed-channel
    title: An ABM goes out on the channel on which its addressee was last heard
    requirements: [message-channels]
    for_each:
      - { to: 244999411, first: A, last: B }
      - { to: 244999412, first: A, last: B }
      - { to: 244999413, first: B, last: A }
    steps:
      - air: { message: 1, channel: $first, fields: { mmsi: $to } }
      - expect: { received: 1, as_sent: true }
      - air: { message: 1, channel: $last, fields: { mmsi: $to, speed: 4 } }
      - expect: { received: 1, as_sent: true }
      - send: { ABM: { message: 6/200/55, to: $to, sequence: 3, fields: { crew: 44 } } }
      - expect: { message: 6/200/55, as_sent: true, fields: { destination_mmsi: $to }, channel: $last }
    teardown:
      - air: { message: 7, channel: $last, fields: { mmsi: $to, mmsi_1: unit, sequence_1: 3 } }
      - expect: { sentence: ABK, fields: { mmsi: $to }, within: 2min, optional: true }
  - id: broadcast-channels
    title: Broadcasts that leave the channel open go out on both in turn
    requirements: [message-channels]
    # One that ITDMA announces takes the channel of its announcement, so strict turns cannot be demanded.
    steps:
      - send: { BBM: { message: 8/200/55, fields: { crew: 45 } }, every: 3s }
      - expect: { message: 8/200/55, as_sent: true, channel: A, within: 20s }
      - expect: { message: 8/200/55, as_sent: true, channel: B, within: 20s }
    teardown:
      - wait: 5s    # for the last of them
  - id: four-slots
    title: A message of four slots is refused
    requirements: [slot-limits]
    setup:
      - send: { BBM: { message: 8/200/55, fields: { crew: 46 } } }
      - expect: { message: 8/200/55, as_sent: true }
    steps:
      - send:
          BBM:
            message: 8
            sequence: 4
            fields: { dac: 366, fi: 22, data: "704:5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a" }
      - expect: { sentence: ABK, when: { message: 8, sequence: 4 }, fields: { result: 2 } }
      - silence: { message: 8, fields: { dac: 366, fi: 22 }, for: 6s }
  - id: three-slots
    title: The longest messages 8 and 6 of three slots are transmitted
    requirements: [binary-transmit]
    # ITU-R M.1371-5, Annex 8, Tables 58 and 55. Bits that are all 1 need the most stuffing.
    steps:
      - send: { BBM: { message: 8, fields: { dac: 366, fi: 26, data: "528:ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff" } } }
      - expect: { message: 8, as_sent: true }
      - send: { ABM: { message: 6, to: 2111407, fields: { dac: 366, fi: 26, data: "496:ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff" } } }
      - expect: { message: 6, as_sent: true }
    teardown:
      - expect: { sentence: ABK, fields: { mmsi: 2111407 }, within: 2min, optional: true }
  - id: three-slots-of-text
    title: The longest messages 14 and 12 of three slots are transmitted
    requirements: [safety-messages]
    # Tables 64 and 62 have 90 and 85 characters. A message ends on a whole byte, which leaves 88 and 84 without padding.
    steps:
      - send: { BBM: { message: 14, fields: { text: "????????????????????????????????????????????????????????????????????????????????????????" } } }
      - expect: { message: 14, as_sent: true }
      - send: { ABM: { message: 12, to: 2111408, fields: { text: "????????????????????????????????????????????????????????????????????????????????????" } } }
      - expect: { message: 12, as_sent: true }
    teardown:
      - expect: { sentence: ABK, fields: { mmsi: 2111408 }, within: 2min, optional: true }
  - id: just-past-three-slots
    title: Messages 6, 8, 12 and 14 that bit stuffing takes just past three slots are refused
    requirements: [slot-limits]
    # Each has 632 bits or a few more, and needs over 100 for stuffing. By Annex 2, Table 21, three slots hold 684.
    setup:
      - wait: 65s    # so that it does not refuse them for want of slots
      # A unit that refuses everything shows nothing here.
      - send: { BBM: { message: 8/200/55, fields: { crew: 47 } } }
      - expect: { message: 8/200/55, as_sent: true }
      - wait: 2s    # for its ABK
    steps:
      - send: { ABM: { message: 6, to: 2111409, sequence: 1, fields: { dac: 366, fi: 27, data: "544:ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff" } } }
      - expect: { sentence: ABK, fields: { mmsi: [2111409, null], message: 6, sequence: 1, result: 2 }, within: 30s }
      - send: { BBM: { message: 8, sequence: 7, fields: { dac: 366, fi: 27, data: "576:ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff" } } }
      - expect: { sentence: ABK, fields: { message: 8, sequence: 7, result: 2 }, within: 30s }
      - send: { ABM: { message: 12, to: 2111409, sequence: 3, fields: { text: "????????????????????????????????????????????????????????????????????????????????????????????????" } } }
      - expect: { sentence: ABK, fields: { mmsi: [2111409, null], message: 12, sequence: 3, result: 2 }, within: 30s }
      - send: { BBM: { message: 14, fields: { text: "????????????????????????????????????????????????????????????????????????????????????????????????????" } } }
      - expect: { sentence: ABK, fields: { message: 14, result: 2 }, within: 30s }
  - id: twenty-slots
    title: Of about 45 slots that are asked for each minute, in messages of two or three and on one channel or both, all past 20 are refused
    requirements: [slot-limits]
    # The model counts the slots, for every minute at which the unit's frames may begin.
    for_each:
      - { channel: any, every: 4s, data: &three-slots "496:5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a" }
      - { channel: both, every: 8s, data: *three-slots }
      - { channel: any, every: 2700ms, data: "136:5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a" }    # just two slots
    setup:
      - wait: 62s    # so that the count has only these messages
    steps:
      - send:
          BBM:
            message: 8
            sequence: 5
            channel: $channel
            fields: { dac: 366, fi: 23, data: $data }
          every: $every
      - expect: { message: 8, as_sent: true, within: 70s }
      - expect: { sentence: ABK, fields: { message: 8, sequence: 5, result: 2 }, within: 90s }
      - watch: 70s
    teardown:
      - wait: 5s    # for the last of them
  - id: start-up
    title: After power-up the unit listens for a minute, and then reports
    requirements: [start-up]
    # The model times the first transmission from the power switch.
    steps:
      - include: common/power-cycle.yaml
      - watch: 1s
      - expect: { message: position }
  - id: first-frame
    title: In its first frame the unit takes its slots by ITDMA, and in the second it uses them
    requirements: [announced-slots, slot-count]
    tags: [timing]
    setup:
      # Its schedule must be beyond doubt from the first report on.
      - wait: { out: [16, 23] }
      - include: common/ship.yaml
      - include: common/own-interval.yaml
      - wait: 80s
      - include: common/power-cycle.yaml
      - expect: { message: position }
    steps:
      - watch: { for: 125s, shows: first-frame }
      # Within two frames after the first, nearly each slot gives its number.
      - watch: { for: 60s, shows: increment-counted }
  - id: one-message-5
    title: One change brings one message 5
    requirements: [static-repeats]
    setup:
      - include: common/ship.yaml
      - wait: 65s    # for the reports of any change
    steps:
      - send: { VSD: { destination: ONLY ONCE } }
      - expect: { message: 5, when: { destination: ONLY ONCE } }
      - silence: { message: 5, at_most: 1, for: 40s }    # A periodic one may fall into this time.
