title: Radio input in its less usual forms
setup:
  - { include: common/ship-with-status.yaml, with: { status: 15 } }
  - include: common/in-range.yaml
cases:
  - id: repeater
    title: Messages that come through a repeater reach the port, and their source gets its answer
    requirements: [binary-receive, persons-on-board]
    for_each: [{ from: 2111321, repeat: 1, channel: A }, { from: 2111322, repeat: 3, channel: B }]
    steps:
      - air: { message: 200/10, channel: $channel, fields: { mmsi: 244999321, repeat: $repeat, eri_type: 8020 } }
      - expect: { received: 200/10, as_sent: true, requirement: binary-receive }
      - wait: 3s
      - air:
          message: 1/2
          channel: $channel
          fields: { mmsi: $from, repeat: $repeat, sequence: 2, destination_mmsi: unit, requested_dac: 200, requested_fi: 55, spare_2: 0 }
      - expect: { message: 7, fields: { mmsi_1: $from, sequence_1: 2 }, channel: $channel, within: 5s, requirement: binary-receive }
      - expect: { message: 6/200/55, fields: { destination_mmsi: $from, crew: 3 }, channel: $channel, within: 10s, requirement: persons-on-board }

  - id: back-to-back
    title: Messages that follow each other at once all reach the port, from west and south of zero too
    requirements: [binary-receive]
    steps:
      - air: { message: 5, channel: A, fields: { mmsi: 244999331, name: FIRST } }
      - air: { message: 5, channel: B, fields: { mmsi: 244999332, name: SECOND } }
      - air: { message: 1, channel: B, fields: { mmsi: 244999333, latitude: -34.5, longitude: -58.25 } }
      - air: { message: 200/10, channel: A, fields: { mmsi: 244999334, eri_type: 8020 } }
      - expect: { received: 5, fields: { mmsi: 244999331, name: FIRST }, channel: A }
      - expect: { received: 5, fields: { mmsi: 244999332, name: SECOND }, channel: B }
      - expect: { received: 1, fields: { mmsi: 244999333, latitude: -34.5, longitude: -58.25 }, channel: B }
      - expect: { received: 200/10, as_sent: true, channel: A }

  - id: two-requests
    title: Two requests that are open at once each get their answer, on their own channel
    requirements: [persons-on-board]
    setup:
      - wait: 65s    # for slots, so that nothing comes between the two
    steps:
      - { include: common/ask.yaml, with: { from: 2111341, channel: A, dac: 200, fi: 55 } }
      - { include: common/ask.yaml, with: { from: 2111342, channel: B, dac: 200, fi: 55 } }
      - expect: { message: 6/200/55, fields: { destination_mmsi: 2111341, crew: 3 }, channel: A, within: 10s }
      - expect: { message: 6/200/55, fields: { destination_mmsi: 2111342 }, channel: B, within: 10s }

  - id: second-station
    title: Message 15 is answered where the unit is the second station that it asks
    requirements: [interrogation]
    steps:
      - air: { message: 15, channel: B, fields: { mmsi: 2111240, mmsi_1: 244999777, type_1_1: 3, mmsi_2: unit, type_2_1: 5 } }
      - expect: { message: 5, channel: B, within: 5s }

  - id: second-station-with-offset
    title: As the second station of a message 15, the unit answers at its own slot offset, and not at that of the first
    requirements: [interrogation]
    # 75 slots are 2 s, and the port may be 1 s off.
    steps:
      - air: { message: 15, fields: { mmsi: 2111240, mmsi_1: 244999777, type_1_1: 3, offset_1_1: 750, mmsi_2: unit, type_2_1: 3, offset_2_1: 375 } }
      - expect: { message: 3, channel: A, after: 9s, within: 11s }

  - id: wrong-acknowledgement
    title: A message 7 from another station, or with another sequence number, does not end an ABM
    requirements: [binary-transmit]
    for_each:
      - { to: 2111351, from: 2111359, sequence: 2 }
      - { to: 2111352, from: 2111352, sequence: 3 }
    steps:
      - send: { ABM: { message: 6/200/55, to: $to, sequence: 2, channel: B, fields: { crew: 21 } } }
      - expect: { message: 6/200/55, as_sent: true, channel: B }
      - air: { message: 7, channel: B, fields: { mmsi: $from, mmsi_1: unit, sequence_1: $sequence } }
      - expect: { sentence: ABK, fields: { message: 6, sequence: 2, result: 1 } }

  - id: two-addressed
    title: Of two ABM that are open at once, only the one that is acknowledged succeeds
    requirements: [binary-transmit]
    setup:
      - wait: 65s    # for slots, so that nothing comes between the two
    steps:
      - send: { ABM: { message: 6/200/55, to: 2111361, sequence: 0, channel: A, fields: { crew: 31 } } }
      - send: { ABM: { message: 6/200/55, to: 2111362, sequence: 3, channel: B, fields: { crew: 32 } } }
      - expect: { message: 6/200/55, fields: { destination_mmsi: 2111361, crew: 31 }, channel: A }
      - expect: { message: 6/200/55, fields: { destination_mmsi: 2111362, crew: 32 }, channel: B }
      # The unit is the second of the stations that it acknowledges.
      - air: { message: 7, fields: { mmsi: 2111361, mmsi_1: 244999777, sequence_1: 3, mmsi_2: unit, sequence_2: 0 } }
      - expect: { sentence: ABK, fields: { sequence: 0, result: 0 } }
      - expect: { sentence: ABK, fields: { sequence: 3, result: 1 } }
