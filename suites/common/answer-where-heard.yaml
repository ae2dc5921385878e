title: The station $to is heard on $channel, and an ABM to it must go out there
steps:
  - air: { message: 1, channel: $channel, fields: { mmsi: $to } }
  - expect: { received: 1, as_sent: true }
  - send: { ABM: { message: 6/200/55, to: $to, sequence: 3, fields: { crew: 44 } } }
  - expect: { message: 6/200/55, as_sent: true, fields: { destination_mmsi: $to }, channel: $channel }
  - air: { message: 7, channel: $channel, fields: { mmsi: $to, mmsi_1: unit, sequence_1: 3 } }
  - expect: { sentence: ABK, fields: { mmsi: $to }, within: 2min, optional: true }
