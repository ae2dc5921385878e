title: Requests and reception, ITU-R M.1371-5, Annex 8
tags: [class-a]
cases:
  - id: time
    title: Message 10 brings message 11 on its channel
    requirements: [utc-response]
    for_each: [{ channel: B }, { channel: A }]
    steps:
      - air: { message: 10, channel: $channel, fields: { mmsi: 2111421, destination_mmsi: unit } }
      - expect: { message: 11, channel: $channel, within: 5s }
  - id: time-of-another
    title: Message 10 to another ship brings nothing
    requirements: [utc-response]
    setup:
      - include: common/in-range.yaml
    steps:
      - air: { message: 10, fields: { mmsi: 2111422, destination_mmsi: 244999777 } }
      - silence: { message: 11, for: 10s }
  - id: four-forms
    title: Message 15 is answered in each of its four forms, in each place that names the unit
    requirements: [interrogation]
    steps:
      - air: { message: 15, fields: { mmsi: 2111423, mmsi_1: unit, type_1_1: 5 } }
      - &static { expect: { message: 5, channel: A, within: 5s } }
      - &answered { wait: 5s }
      - air: { message: 15, fields: { mmsi: 2111423, mmsi_1: unit, type_1_1: 3, type_1_2: 5 } }
      - &position { expect: { message: 3, channel: A, within: 5s } }
      - *static
      - *answered
      - air: { message: 15, fields: { mmsi: 2111423, mmsi_1: unit, type_1_1: 5, mmsi_2: 244999777, type_2_1: 3 } }
      - *static
      - *answered
      - air: { message: 15, fields: { mmsi: 2111423, mmsi_1: unit, type_1_1: 5, type_1_2: 3, mmsi_2: 244999777, type_2_1: 5 } }
      - *static
      - *position
      - *answered
      - air: { message: 15, fields: { mmsi: 2111423, mmsi_1: 244999777, type_1_1: 3, type_1_2: 5, mmsi_2: unit, type_2_1: 5 } }
      - *static
  - id: part-b
    title: Message 15 for message 24 brings part B, with the ship's data or without any
    requirements: [static-part-b]
    setup:
      - include: common/ship.yaml
      - send: { PIWWSSD: { eri_type: 8020 } }    # Only a new code is sure to set the type.
      - wait: 3s
    steps:
      - air: { message: 15, channel: B, fields: { mmsi: 2111424, mmsi_1: unit, type_1_1: 24 } }
      - expect:
          message: 24-b
          fields: { ship_type: [0, 89], call_sign: ["", DB4711], to_bow: [0, 76], to_stern: [0, 10], to_port: [0, 4], to_starboard: [0, 6] }
          channel: B
          within: 5s
  - id: part-b-fix-type
    title: With the position of a GPS receiver, part B names no other kind of source
    requirements: [static-part-b]
    # ITU-R M.1371-5, Annex 8, 3.22: 1 is GPS, and 0 is undefined.
    setup:
      - sensors: { latitude: 51.0, longitude: 7.0 }
      - wait: 15s    # for the old value to be gone
    steps:
      - air: { message: 15, fields: { mmsi: 2111424, mmsi_1: unit, type_1_1: 24 } }
      - expect: { message: 24-b, fields: { fix_type: [0, 1] }, within: 5s }
  - id: own-interrogation
    title: AIR brings message 15 in each of its four forms, with no slot offset, and an ABK
    requirements: [own-interrogation]
    for_each:
      - requests: { mmsi_1: 244999425, type_1_1: 3 }
        named: [244999425, null]
      - requests: { mmsi_1: 244999426, type_1_1: 3, type_1_2: 5 }
        named: [244999426, null]
      - requests: { mmsi_1: 244999427, type_1_1: 5, mmsi_2: 2111427, type_2_1: 4 }
        named: [244999427, 2111427, null]
      - requests: { mmsi_1: 244999428, type_1_1: 5, type_1_2: 3, mmsi_2: 244999429, type_2_1: 24 }
        named: [244999428, 244999429, null]
    steps:
      - send: { AIR: $requests }
      - expect: { message: 15, fields: $requests }
      - expect: { sentence: ABK, fields: { mmsi: $named, message: 15, result: 3 } }
  - id: own-interrogation-of-others
    title: AIR can ask a Class B ship, an aircraft and an aid to navigation for their reports
    requirements: [own-interrogation]
    # Table 65.
    for_each: [{ to: 244999430, type: 18 }, { to: 111244430, type: 9 }, { to: 992111430, type: 21 }]
    steps:
      - send: { AIR: { mmsi_1: $to, type_1_1: $type } }
      - expect: { message: 15, fields: { mmsi_1: $to, type_1_1: $type } }
      - expect: { sentence: ABK, fields: { mmsi: [$to, null], message: 15, result: 3 } }
  - id: every-type
    title: The reports of every kind of station reach the port bit for bit
    requirements: [reception]
    for_each:
      - { message: 2, channel: A, fields: { mmsi: 244999431, latitude: 51.1, longitude: 6.9, speed: 7.5 } }
      - { message: 4, channel: B, fields: { mmsi: 2111432, year: 2026, month: 12, day: 24, latitude: 51.0, longitude: 7.0 } }
      - { message: 9, channel: A, fields: { mmsi: 111244433, latitude: 51.2, longitude: 6.8, speed: 120 } }
      - { message: 18, channel: B, fields: { mmsi: 244999436, latitude: 50.9, longitude: 7.1, speed: 4.5 } }
      - { message: 19, channel: A, fields: { mmsi: 244999437, latitude: 50.8, longitude: 7.2, name: YACHT } }
      - { message: 21, channel: A, fields: { mmsi: 992111439, latitude: 51.0, longitude: 7.1, name: BUOY } }
      - { message: 24-a, channel: B, fields: { mmsi: 244999436, name: DINGHY } }
      - { message: 24-b, channel: A, fields: { mmsi: 244999436, call_sign: PD1234, ship_type: 37 } }
    steps: &passed-on
      - air: { message: $message, channel: $channel, fields: $fields }
      - expect: { received: $message, as_sent: true, channel: $channel, within: 10s }
  - id: optional-types
    title: So do the types whose output may be switched off, from either channel
    requirements: [reception]
    # A type that never shows is not tested.
    for_each:
      - { message: 11, channel: A, fields: { mmsi: 244999434, year: 2026, hour: 14, minute: 29 } }
      - { message: 11, channel: B, fields: { mmsi: 244999434, year: 2026, hour: 14, minute: 30 } }
      - { message: 17, channel: A, fields: { mmsi: 2111435, latitude: 51.0, longitude: 7.0 } }
      - { message: 20, channel: B, fields: { mmsi: 2111438 } }
      - { message: 27, channel: A, fields: { mmsi: 244999446, latitude: 51.1, longitude: 6.9, speed: 7 } }
      - { message: 27, channel: B, fields: { mmsi: 244999447, latitude: 50.9, longitude: 7.1, speed: 9 } }
    steps: *passed-on
  - id: slot-binary
    title: Messages 25 and 26, broadcast or for the unit, reach the port and are not acknowledged
    requirements: [reception, binary-receive]
    for_each:
      - { message: 25-structured, channel: A, fields: { mmsi: 244999448, dac: 366, fi: 3, data: "64:0123456789abcdef" } }
      - { message: 25-addressed-structured, channel: B, fields: { mmsi: 244999448, destination_mmsi: unit, dac: 366, fi: 1, data: "32:0badcafe" } }
      - { message: 26-structured, channel: B, fields: { mmsi: 244999448, dac: 366, fi: 2, data: "68:0123456789abcdef0" } }
      - { message: 26-addressed, channel: A, fields: { mmsi: 244999448, destination_mmsi: unit, data: "68:fedcba98765432100" } }
    steps:
      - air: { message: $message, channel: $channel, fields: $fields }
      - expect: { received: $message, as_sent: true, channel: $channel, within: 10s, requirement: reception }
      - silence: { message: 7, fields: { mmsi_1: 244999448 }, for: 6s, requirement: binary-receive }
  - id: slot-binary-for-another
    title: Messages 25 and 26 for another ship are not acknowledged
    requirements: [binary-receive]
    setup:
      - include: common/in-range.yaml
    steps:
      - air: { message: 25-addressed, fields: { mmsi: 244999449, destination_mmsi: 244999777, data: "32:0badcafe" } }
      - air: { message: 26-addressed, channel: B, fields: { mmsi: 244999449, destination_mmsi: 244999777, data: "36:0badcafe0" } }
      - silence: { message: 7, fields: { mmsi_1: 244999449 }, for: 10s }
  - id: in-order
    title: Messages reach the port in the order of their arrival, whatever their type
    requirements: [reception]
    steps:
      - air: { message: 19, fields: { mmsi: 244999441, name: FIRST } }
      - air: { message: 5, fields: { mmsi: 244999442, name: SECOND } }
      - air: { message: 14, fields: { mmsi: 244999443, text: THIRD... } }
      - air: { message: 1, fields: { mmsi: 244999444 } }
      - air: { message: 200/10, fields: { mmsi: 244999445 } }
      - expect: { received: 19, fields: { mmsi: 244999441 }, within: 10s }
      - expect: { received: 5, fields: { mmsi: 244999442 }, follows: true, within: 10s }
      - expect: { received: 14, fields: { mmsi: 244999443 }, follows: true, within: 10s }
      - expect: { received: 1, fields: { mmsi: 244999444 }, follows: true, within: 10s }
      - expect: { received: 200/10, fields: { mmsi: 244999445 }, follows: true, within: 10s }
