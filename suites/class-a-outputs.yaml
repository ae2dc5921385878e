title: The unit's outputs, held against each other and against the bench's time
tags: [class-a]
needs: [mobile]
# The model compares them, here and in all other cases.
cases:
  - id: clock
    title: The clock of message 11 runs, and the position is written each second
    requirements: [utc-clock, vdo-each-second]
    steps:
      - &ask-the-time { air: { message: 10, fields: { mmsi: 2111461, destination_mmsi: unit } } }
      - watch: 65s
      - *ask-the-time
      - watch: 65s
      - *ask-the-time
      - watch: 10s
  - id: second
    title: Message 11 and the time stamp have the second that the slot numbers give
    requirements: [utc-clock, time-stamp]
    # It runs late, since a clock that drifts shows only after hours.
    setup:
      - include: common/ship.yaml    # At rest a unit gives no slot numbers.
    steps:
      - watch: 150s    # Within two frames, nearly each slot gives its number.
      - *ask-the-time
      - watch: 10s
      - *ask-the-time
      - watch: { for: 10s, shows: frame-second }
  - id: agreement
    title: Message 11 has the position and the flags of the position reports, with RAIM and without
    requirements: [agreeing-reports]
    for_each:
      - feed: { sentences: RMC, latitude: -51.0, longitude: -7.0 }
      - feed: { sentences: [RMC, GBS], latitude: 51.0, longitude: 7.0, latitude_error: 8, longitude_error: 9 }
    setup:
      - sensors: $feed
      - wait: 15s    # for the old values to be gone
    steps:
      - *ask-the-time
      # ITU-R M.1371-5, Annex 8, Table 51: 1 is GPS, and 0 is undefined.
      - &of-gps { silence: { message: 11, fields: { fix_type: { min: 2, max: 15 } }, for: 10s } }
      - *ask-the-time
      - *of-gps
  - id: own-fix
    title: Back on its own receiver, the flags and the alarms fit that source
    requirements: [agreeing-reports, sensor-alarms]
    setup:
      - sensors: { latitude: 51.0, longitude: 7.0 }
    steps:
      - sensors: off
      - wait: 35s    # for it to give the sensors up
      - *ask-the-time
      - watch: 70s
  - id: own-fix-type
    title: On its own receiver, messages 5 and 11 name no other kind of source
    requirements: [agreeing-reports]
    # ITU-R M.1371-5, Annex 8, Tables 51 and 52: 4 to 7 are Loran-C, Chayka, an integrated system and a surveyed position.
    setup:
      - sensors: off
      - wait: 35s    # for it to give the sensors up
    steps:
      - *ask-the-time
      - silence: { message: 11, fields: &no-gnss { fix_type: { min: 4, max: 7 } }, for: 6s }
      - air: { message: 15, fields: { mmsi: 2111461, mmsi_1: unit, type_1_1: 5 } }
      - silence: { message: 5, fields: *no-gnss, for: 6s }
  - id: sequence-ids
    title: Of eight messages 5 in a row, not all have the same sequence id
    requirements: [sequence-ids]
    steps:
      - air: { message: 15, fields: { mmsi: 2111462, mmsi_1: unit, type_1_1: 5 }, every: 10s }
      - watch: { for: 85s, shows: sequence-ids }
    teardown:
      - wait: 10s    # for the last answer
