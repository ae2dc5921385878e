title: Answers to requests over the air
# An answer goes on the channel of the request within 4 s, to which the port may add 1 s. An answer to DAC 1 FI 2 or
# FI 3 may count those 4 s from the unit's own message 7, which the model judges. Each request has a sender of its
# own, since an earlier answer may still be repeated.
setup:
  - include: common/ship.yaml
cases:
  - id: persons
    title: FI 55 has the persons of PIWWIVD, each bit at 0 and at 1, and goes to the station that asked
    requirements: [persons-on-board]
    tags: [smoke, bits, test-standard]
    for_each:
      - { from: 357913941, channel: A, crew: 85, passengers: 5461, personnel: 170 }
      - { from: 715827882, channel: B, crew: 170, passengers: 2730, personnel: 85 }
    steps:
      - send: { PIWWIVD: { crew: $crew, passengers: $passengers, personnel: $personnel } }
      - wait: 3s    # for the unit to store them
      - { include: common/ask.yaml, with: { dac: 200, fi: 55 } }
      - expect:
          message: 6/200/55
          fields: { destination_mmsi: $from, crew: $crew, passengers: $passengers, personnel: $personnel }
          channel: $channel
          within: 10s

  - id: persons-limits
    title: FI 55 is right for each count alone, for none, for the most, and for "unknown"
    requirements: [persons-on-board]
    for_each:
      - { from: 2111251, set: { crew: 254, passengers: 8190, personnel: 254 } }
      - { from: 2111252, set: { crew: 0, passengers: 0, personnel: 0 } }
      - { from: 2111253, set: { crew: 255, passengers: 8191, personnel: 255 } }
      - { from: 2111254, set: { crew: 1 } }
      - { from: 2111255, set: { passengers: 256 } }
      - { from: 2111256, set: { personnel: 2 } }
    steps:
      - send: { PIWWIVD: $set }
      - include: common/ask-for-persons.yaml
      - expect: { message: 200/55, fields: $set }

  - id: persons-not-asked
    title: No FI 55 for a request to another ship, or for another message
    requirements: [persons-on-board]
    setup: &in-range
      - include: common/in-range.yaml
    steps:
      - air: { message: 1/2, fields: { mmsi: 2111257, destination_mmsi: 244999777, requested_dac: 200, requested_fi: 55, spare_2: 0 } }
      - { include: common/ask.yaml, with: { from: 2111257, channel: A, dac: 200, fi: 54 } }
      - silence: { message: 6/200/55, fields: { destination_mmsi: 2111257 }, for: 20s }

  - id: broadcast-requests
    title: Requests for FI 55, FI 10 and the capabilities are not answered if they come in message 8
    requirements: [persons-on-board, fi10-on-request, capability-reply]
    setup: *in-range
    steps:
      # The data begins with DAC 200, and the FI.
      - air: { message: 8, fields: { mmsi: 2111259, dac: 1, fi: 2, data: "112:3237000000000000000000000000" } }
      - air: { message: 8, fields: { mmsi: 2111259, dac: 1, fi: 2, data: "112:320a000000000000000000000000" } }
      - air: { message: 8, fields: { mmsi: 2111259, dac: 1, fi: 3, data: "112:3200000000000000000000000000" } }
      - silence: { message: 6/200/55, fields: { destination_mmsi: 2111259 }, for: 20s, requirement: persons-on-board }
      - silence: { message: 6/200/10, fields: { destination_mmsi: 2111259 }, for: 1s, requirement: fi10-on-request }
      - silence: { message: 1/4, fields: { destination_mmsi: 2111259 }, for: 1s, requirement: capability-reply }

  - id: look-alikes
    title: Messages that only look like a request for FI 55, FI 10 or the capabilities get an acknowledgement and no more
    requirements: [persons-on-board, fi10-on-request, capability-reply, binary-receive]
    setup: *in-range
    steps:
      # The data begins with DAC 200, and the FI. The text has the bits of a request for FI 55.
      - air: { message: 6, fields: { mmsi: 2111280, destination_mmsi: unit, sequence: 0, dac: 2, fi: 2, data: "80:32370000000000000000" } }
      - expect: { message: 7, fields: { mmsi_1: 2111280, sequence_1: 0 }, within: 5s, requirement: binary-receive }
      - air: { message: 6, fields: { mmsi: 2111280, destination_mmsi: unit, sequence: 1, dac: 2, fi: 2, data: "80:320a0000000000000000" } }
      - wait: 1s
      - air: { message: 6, fields: { mmsi: 2111280, destination_mmsi: unit, sequence: 2, dac: 2, fi: 3, data: "80:32000000000000000000" } }
      - wait: 1s
      - air: { message: 6, fields: { mmsi: 2111280, destination_mmsi: unit, sequence: 3, dac: 513, fi: 2, data: "80:32370000000000000000" } }
      - wait: 1s
      - air: { message: 6, fields: { mmsi: 2111280, destination_mmsi: unit, sequence: 0, dac: 1, fi: 34, data: "80:32370000000000000000" } }
      - wait: 1s
      - air: { message: 6, fields: { mmsi: 2111280, destination_mmsi: unit, sequence: 1, dac: 1, fi: 35, data: "80:32000000000000000000" } }
      - silence: { message: 1/4, fields: { destination_mmsi: 2111280, requested_dac: 200 }, for: 10s, requirement: capability-reply }
      - air: { message: 12, fields: { mmsi: 2111280, destination_mmsi: unit, text: "@DH2M0AA" } }
      - { include: common/ask.yaml, with: { from: 2111280, channel: B, dac: 200, fi: 11 } }
      - { include: common/ask.yaml, with: { from: 2111280, channel: A, dac: 200, fi: 56 } }
      - { include: common/ask.yaml, with: { from: 2111280, channel: B, dac: 201, fi: 55 } }
      - silence: { message: 6/200/55, fields: { destination_mmsi: 2111280 }, for: 20s, requirement: persons-on-board }
      - silence: { message: 6/200/10, fields: { destination_mmsi: 2111280 }, for: 1s, requirement: fi10-on-request }

  - id: never-on-request
    title: Requests for FI 21, 22, 23, 24 and 40, for a request, and under DAC 201 bring none of them
    requirements: [unprompted-messages]
    needs: [edition_2]
    setup: *in-range
    steps:
      - { include: common/ask.yaml, with: { from: 2111272, channel: A, dac: 200, fi: 21 } }
      - { include: common/ask.yaml, with: { from: 2111273, channel: B, dac: 200, fi: 22 } }
      - { include: common/ask.yaml, with: { from: 2111274, channel: A, dac: 200, fi: 23 } }
      - { include: common/ask.yaml, with: { from: 2111275, channel: B, dac: 200, fi: 24 } }
      - { include: common/ask.yaml, with: { from: 2111276, channel: A, dac: 200, fi: 40 } }
      - { include: common/ask.yaml, with: { from: 2111277, channel: B, dac: 1, fi: 2 } }
      - { include: common/ask.yaml, with: { from: 2111278, channel: A, dac: 1, fi: 3 } }
      - { include: common/ask.yaml, with: { from: 2111279, channel: B, dac: 201, fi: 10 } }
      - silence: { message: 200/21, fields: { destination_mmsi: 2111272 }, for: 20s }
      - silence: { message: 200/22, for: 100ms }
      - silence: { message: 200/23, for: 100ms }
      - silence: { message: 200/24, for: 100ms }
      - silence: { message: 200/40, for: 100ms }
      - silence: { message: 1/2, fields: { destination_mmsi: 2111277 }, for: 100ms }
      - silence: { message: 1/3, fields: { destination_mmsi: 2111278 }, for: 100ms }

  - id: persons-not-announced
    title: A change of the persons on board brings no FI 55
    requirements: [unprompted-messages]
    needs: [edition_2]
    steps:
      - send: { PIWWIVD: { crew: 19, passengers: 219, personnel: 29 } }
      - silence: { message: 200/55, fields: { crew: 19 }, for: 65s }

  - id: persons-under-dac-303
    title: A request for FI 55 of DAC 303 is not answered
    requirements: [persons-on-board]
    tags: [test-standard]
    setup: *in-range
    steps:
      - { include: common/ask.yaml, with: { from: 2111258, channel: B, dac: 303, fi: 55 } }
      - silence: { message: 6, fields: { destination_mmsi: 2111258 }, for: 20s }
      - silence: { message: 8/200/55, for: 1s }

  - id: fi10
    title: A request for FI 10 is answered in message 6, or in message 8
    requirements: [fi10-on-request]
    tags: [test-standard]
    for_each:
      - { from: 2111231, channel: A, eni: "15000001" }
      - { from: 2111232, channel: B, eni: "15000002" }
    setup: &settled
      - { include: common/announce.yaml, with: { destination: "ENI ${eni}" } }
      - wait: 10s    # so that no late report of the change passes for an answer
    steps:
      - { include: common/ask.yaml, with: { dac: 200, fi: 10 } }
      # 9.2.4.2 has message 6. Table 2 has message 8, and calls the answer optional.
      - expect:
          message: [6/200/10, 8/200/10]
          fields: { destination_mmsi: $from, eni: $eni, eri_type: 8010, length: 86.0, beam: 10.0, blue_cones: 1, draught: 2.50,
                    load: 1, speed_quality: 0, course_quality: 0, heading_quality: 0 }
          channel: $channel
          within: 10s
          optional: true

  - id: fi10-under-dac-303
    title: A request for FI 10 of DAC 303 is not answered
    requirements: [fi10-on-request]
    tags: [test-standard]
    setup:
      - include: common/in-range.yaml
      - wait: { clear: 25s }    # so that no FI 10 is due by itself
    steps:
      - { include: common/ask.yaml, with: { from: 2111233, channel: A, dac: 303, fi: 10 } }
      - silence: { message: 6, fields: { destination_mmsi: 2111233 }, for: 20s }
      - silence: { message: 8/200/10, for: 1s }

  - id: fi10-of-another
    title: A request for FI 10 to another ship is not answered
    requirements: [fi10-on-request]
    setup:
      - include: common/in-range.yaml
      - wait: { clear: 25s }
    steps:
      - air: { message: 1/2, fields: { mmsi: 2111237, destination_mmsi: 244999777, requested_dac: 200, requested_fi: 10, spare_2: 0 } }
      - silence: { message: 6, fields: { destination_mmsi: 2111237 }, for: 20s }
      - silence: { message: 8/200/10, for: 1s }

  - id: capabilities
    title: The capability reply about DAC 200 lists FI 10 and FI 55
    requirements: [capability-reply]
    tags: [smoke, test-standard]
    for_each:
      - { from: 2111261, channel: A, dac: 200, supported: { includes: [10, 55] } }
      - { from: 2111262, channel: B, dac: 200, supported: { includes: [10, 55] } }
    steps: &capabilities
      - include: common/ask-for-capabilities.yaml
      - expect:
          message: 1/4
          fields: { destination_mmsi: $from, requested_dac: $dac, supported: $supported }
          channel: $channel
          within: 10s

  - id: capabilities-of-dac-303
    title: The capability reply about DAC 303 has all values at 0
    requirements: [capability-reply]
    tags: [test-standard]
    needs: [edition_2]
    for_each:
      - { from: 2111265, channel: B, dac: 303, supported: { raw: "128:00000000000000000000000000000000" } }
    steps: *capabilities

  - id: capabilities-of-dac-1
    title: The capability reply about DAC 1 lists FI 3
    requirements: [capability-reply]
    tags: [test-standard]
    needs: [edition_2]
    for_each:
      - { from: 2111266, channel: B, dac: 1, supported: { includes: [3] } }
    steps: *capabilities

  - id: capabilities-not-asked
    title: A capability request to another ship is not answered
    requirements: [capability-reply]
    setup: *in-range
    steps:
      - air: { message: 1/3, fields: { mmsi: 2111263, destination_mmsi: 244999777, requested_dac: 200, spare_3: 0 } }
      - silence: { message: 1/4, fields: { destination_mmsi: 2111263 }, for: 20s }

  - id: interrogation
    title: Message 15 for message 5 brings message 5, and then FI 10
    requirements: [interrogation, fi10-follows]
    # Three times, since a periodic report and the report of an earlier change could each pass for one answer.
    for_each: [{ channel: A }, { channel: B }, { channel: A }]
    steps:
      - air: { message: 15, channel: $channel, fields: { mmsi: 2111240, mmsi_1: unit, type_1_1: 5 } }
      - expect: { message: 5, channel: $channel, within: 5s }
      - &then-fi10 { expect: { message: 200/10, channel: $channel, follows: true, within: 30s, itdma: true } }

  - id: interrogation-after-a-change
    title: The message 5 and FI 10 that answer message 15 have what was last set
    requirements: [interrogation, identity-data]
    for_each: [{ channel: A, eni: "15000021" }, { channel: B, eni: "15000022" }]
    setup: *settled
    steps:
      - air: { message: 15, channel: $channel, fields: { mmsi: 2111240, mmsi_1: unit, type_1_1: 5 } }
      - expect: { message: 5, channel: $channel, within: 5s, fields: { destination: "ENI ${eni}" } }
      - expect: { message: 200/10, channel: $channel, within: 30s, fields: { eni: $eni } }

  - id: interrogation-for-position
    title: Message 15 for message 3 brings message 3
    requirements: [interrogation]
    for_each: [{ channel: B }, { channel: A }]
    steps:
      - air: { message: 15, channel: $channel, fields: { mmsi: 2111240, mmsi_1: unit, type_1_1: 3 } }
      - expect: { message: 3, channel: $channel, within: 5s }

  - id: interrogation-with-offset
    title: Messages 3 and 5 come at the slot offsets that message 15 gives, and FI 10 follows
    requirements: [interrogation, fi10-follows, identity-data]
    tags: [test-standard]
    # 75 slots are 2 s, and the port may be 1 s off.
    for_each:
      - { channel: A, eni: "15000011", for_3: 300, early_3: 7s, late_3: 9s, for_5: 600, early_5: 15s, late_5: 17s }
      - { channel: B, eni: "15000012", for_3: 900, early_3: 23s, late_3: 25s, for_5: 375, early_5: 9s, late_5: 11s }
    setup: *settled
    steps:
      - air:
          message: 15
          channel: $channel
          fields: { mmsi: 2111240, mmsi_1: unit, type_1_1: 3, offset_1_1: $for_3, type_1_2: 5, offset_1_2: $for_5 }
      - expect: { message: 3, channel: $channel, after: $early_3, within: $late_3 }
      - expect: { message: 5, channel: $channel, after: $early_5, within: $late_5 }
      - *then-fi10

  - id: interrogation-of-another
    title: Message 15 to another ship brings nothing
    requirements: [interrogation]
    setup:
      - wait: 65s    # for the reports of any change
      - include: common/in-range.yaml
    steps:
      - air: { message: 15, fields: { mmsi: 2111240, mmsi_1: 244999777, type_1_1: 5 }, every: 10s }
      # Of five chances to answer. A periodic report may fall into this time.
      - silence: { message: 5, at_most: 1, for: 50s }
