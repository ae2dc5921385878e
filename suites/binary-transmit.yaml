title: BBM and ABM
cases:
  - id: broadcast
    title: FI 40, FI 55, and data in two sentences go on the air unchanged
    requirements: [binary-transmit]
    for_each:
      - { message: 200/40, sequence: 0, fields: { longitude: 6.75, latitude: 51.45, form: 14, orientation: 359, direction: 4, lights: 765432107 } }
      - { message: 200/40, sequence: 9, fields: { form: 1, direction: 1, lights: 450000000 } }
      - { message: 8/200/55, sequence: 5, fields: { crew: 254, passengers: 5461, personnel: 1 } }
      - message: 8
        sequence: 6
        fields: { dac: 200, fi: 63, data: "384:0123456789abcdeffedcba98765432100f1e2d3c4b5a69788796a5b4c3d2e1f000ff00ff55aa55aa1122334455667788" }
    steps:
      - send: { BBM: { message: $message, fields: $fields, sequence: $sequence } }
      - expect: { message: $message, as_sent: true }
      - expect: { sentence: ABK, fields: { message: 8, sequence: $sequence, result: 3 } }

  - id: channels
    title: A broadcast takes the channel that is asked for, or both
    requirements: [binary-transmit]
    steps:
      - send: { BBM: { message: 200/40, fields: { form: 2 }, channel: A, sequence: 1 } }
      - expect: { message: 200/40, as_sent: true, channel: A }
      - expect: { sentence: ABK, fields: { sequence: 1, result: 3 } }
      - silence: { message: 200/40, fields: { form: 2 }, for: 5s }
      - send: { BBM: { message: 200/40, fields: { form: 3 }, channel: B, sequence: 2 } }
      - expect: { message: 200/40, as_sent: true, channel: B }
      - expect: { sentence: ABK, fields: { sequence: 2, result: 3 } }
      - silence: { message: 200/40, fields: { form: 3 }, for: 5s }
      - send: { BBM: { message: 200/40, fields: { form: 4 }, channel: both, sequence: 7 } }
      - expect: { message: 200/40, as_sent: true, channel: A }
      - expect: { message: 200/40, as_sent: true, channel: B }
      - expect: { sentence: ABK, fields: { sequence: 7, result: 3 } }

  - id: addressed-unanswered
    title: An ABM that nobody acknowledges is sent unchanged, at most four times, and reported as such
    requirements: [binary-transmit]
    for_each:
      - message: 200/21
        sequence: 0
        fields: { country: DE, location: DUI, section: "03901", terminal: LOCK1, hectometre: "07805", month: 12, day: 31, hour: 23,
                  minute: 59, tugs: 6, air_draught: 40.00 }
      - { message: 6/200/55, sequence: 3, fields: { crew: 4, passengers: 8190, personnel: 0 } }
      - { message: 200/44, sequence: 2, fields: { country: NL, section: 1, object: BRUG1, text: THIS TEXT IS LONG ENOUGH FOR TWO SENTENCES } }
    steps:
      - send: { ABM: { message: $message, fields: $fields, to: 2111243, sequence: $sequence } }
      - expect: { message: $message, as_sent: true, fields: { destination_mmsi: 2111243, sequence: $sequence } }
      - expect: { sentence: ABK, fields: { mmsi: 2111243, message: 6, sequence: $sequence, result: 1 }, within: 2min }
      # Beside the one above.
      - silence: { message: $message, fields: { destination_mmsi: 2111243 }, at_most: 3, for: 10s }

  - id: addressed-acknowledged
    title: Message 7 from the addressee ends an ABM
    requirements: [binary-transmit]
    steps:
      - send: { ABM: { message: 200/21, fields: { country: FR, location: SXB }, to: 2111244, sequence: 1, channel: B } }
      - expect: { message: 200/21, as_sent: true, channel: B, fields: { destination_mmsi: 2111244, sequence: 1 } }
      - air: { message: 7, channel: B, fields: { mmsi: 2111244, mmsi_1: unit, sequence_1: 1 } }
      - expect: { sentence: ABK, fields: { mmsi: 2111244, message: 6, sequence: 1, result: 0 } }
      # One repetition may have been on its way.
      - silence: { message: 200/21, fields: { destination_mmsi: 2111244 }, at_most: 1, for: 20s }

  - id: addressed-misacknowledged
    title: Message 7 for another ship does not end an ABM
    requirements: [binary-transmit]
    steps:
      - send: { ABM: { message: 200/21, fields: { country: BE, location: ANR }, to: 2111245, sequence: 2 } }
      - expect: { message: 200/21, as_sent: true, fields: { destination_mmsi: 2111245 } }
      - air: { message: 7, fields: { mmsi: 2111245, mmsi_1: 244999777, sequence_1: 2 } }
      - expect: { sentence: ABK, when: { mmsi: 2111245, sequence: 2 }, fields: { result: 1 }, within: 2min }
