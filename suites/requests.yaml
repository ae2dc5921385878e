title: Answers to requests over the air
cases:
  - id: persons
    title: FI 55 has the persons of PIWWIVD, each bit at 0 and at 1, and goes to the station that asked
    requirements: [persons-on-board]
    tags: [smoke, bits]
    for_each:
      - { from: 357913941, crew: 85, passengers: 5461, personnel: 170 }
      - { from: 715827882, crew: 170, passengers: 2730, personnel: 85 }
    steps:
      - send: { PIWWIVD: { crew: $crew, passengers: $passengers, personnel: $personnel } }
      - include: common/ask-for-persons.yaml
      - expect: { message: 200/55, fields: { destination_mmsi: $from, crew: $crew, passengers: $passengers, personnel: $personnel } }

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
    title: No FI 55 for a request to another ship, or for another message; the long form of the request is answered
    requirements: [persons-on-board]
    steps:
      - air: { message: 1/2, fields: { mmsi: 2111257, destination_mmsi: 244999777, requested_dac: 200, requested_fi: 55 } }
      - air: { message: 1/2, fields: { mmsi: 2111257, destination_mmsi: unit, requested_dac: 200, requested_fi: 54 } }
      - air: { message: 1/2, fields: { mmsi: 2111257, destination_mmsi: unit, requested_dac: 201, requested_fi: 55, sequence: 1 } }
      - silence: { message: 6/200/55, fields: { destination_mmsi: 2111257 }, for: 20s }
      - air: { message: 1/2, fields: { mmsi: 2111258, destination_mmsi: unit, requested_dac: 200, requested_fi: 55, spare_2: 0 } }
      - expect: { message: 200/55, fields: { destination_mmsi: 2111258 } }

  - id: capabilities
    title: Both forms of the capability request are answered with FI 10 and FI 55 in the list
    requirements: [capability-reply]
    tags: [smoke]
    for_each:
      - { from: 2111261, request: { mmsi: 2111261, destination_mmsi: unit, requested_dac: 200 } }
      - { from: 2111262, request: { mmsi: 2111262, destination_mmsi: unit, requested_dac: 200, spare_3: 0 } }
    steps:
      - air: { message: 1/3, fields: $request }
      - expect: { message: 1/4, fields: { destination_mmsi: $from, requested_dac: 200, supported: { includes: [10, 55] } } }

  - id: capabilities-not-asked
    title: A capability request to another ship is not answered
    requirements: [capability-reply]
    steps:
      - air: { message: 1/3, fields: { mmsi: 2111263, destination_mmsi: 244999777, requested_dac: 200 } }
      - silence: { message: 1/4, fields: { destination_mmsi: 2111263 }, for: 20s }
      - air: { message: 1/3, fields: { mmsi: 2111264, destination_mmsi: unit, requested_dac: 200 } }
      - expect: { message: 1/4, fields: { destination_mmsi: 2111264 } }

  - id: interrogation
    title: Message 15 for message 5 brings message 5, and then FI 10
    requirements: [interrogation]
    # Three times, since a periodic report and the report of an earlier change could each pass for one answer.
    for_each: [{ channel: A }, { channel: B }, { channel: A }]
    steps:
      - air: { message: 15, channel: $channel, fields: { mmsi: 2111240, mmsi_1: unit, type_1_1: 5 } }
      - expect: { message: 5, within: 35s }
      - expect: { message: 200/10, follows: true, within: 30s }

  - id: interrogation-of-another
    title: Message 15 to another ship brings nothing
    requirements: [interrogation]
    steps:
      - air: { message: 15, fields: { mmsi: 2111240, mmsi_1: 244999777, type_1_1: 5 }, every: 10s }
      # Of five chances to answer. The same two reports as above may fall into this time.
      - silence: { message: 5, at_most: 2, for: 50s }
      - stop: repeating
      - air: { message: 15, fields: { mmsi: 2111240, mmsi_1: unit, type_1_1: 5 } }
      - expect: { message: 5, within: 35s }
