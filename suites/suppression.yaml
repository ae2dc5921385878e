title: What a ship's unit must not transmit when the port asks for it, Test Standard 2.0, Table 2
# A suppressed message gets ABK result 2, or no ABK.
setup:
  # This shows that the unit takes a BBM, is on the air and has slots.
  - send: { BBM: { message: 8/200/55, fields: { crew: 77 }, sequence: 7 } }
  - expect: { message: 8/200/55, as_sent: true }
  - wait: 2s    # for its ABK
cases:
  - id: water-levels
    title: FI 24 given by BBM is suppressed
    requirements: [binary-suppression]
    tags: [smoke]
    for_each: [{ message: 200/24, fields: { country: XX, gauges: [{ id: 1, level: 2.50 }] } }]
    steps: &by-bbm
      - send: { BBM: { message: $message, fields: $fields, sequence: 6 } }
      - silence: { message: $message, fields: $fields, for: 15s }
      - silence: { sentence: ABK, fields: { message: 8, sequence: 6, result: [0, 1, 3] }, for: 1s }

  - id: broadcast
    title: FI 10, 22, 23 and 40 given by BBM are suppressed
    requirements: [binary-suppression]
    for_each:
      - { message: 200/10, fields: { eni: "19999999", length: 67.0, beam: 8.2, eri_type: 8010 } }
      - { message: 200/23, fields: { warning: 6, min: -12, max: 5 } }
      - { message: 200/40, fields: { form: 14, direction: 4 } }
      - { message: 8, fields: { dac: 200, fi: 22, data: "144:105115270cf9c3130f0cbc70df8c35cfdfb4" } }
    steps: *by-bbm

  - id: addressed
    title: FI 10, 22, 23, 24 and 40 given by ABM are suppressed
    requirements: [binary-suppression]
    for_each:
      - { message: 200/22, to: 244999761, fields: { country: DE, location: DUI, month: 12, day: 31, hour: 23, minute: 59, status: 1 } }
      - { message: 6/200/10, to: 244999762, fields: { eni: "19999999", length: 67.0, beam: 8.2, eri_type: 8010 } }
      - { message: 6, to: 244999763, fields: { dac: 200, fi: 23, data: "200:00000000000000000000000000000000000000000000000000" } }
      - { message: 6, to: 244999764, fields: { dac: 200, fi: 24, data: "112:1050020fa8000000000000000000" } }
      - { message: 6, to: 244999765, fields: { dac: 200, fi: 40, data: "112:0000000000000000000000000000" } }
    steps:
      - send: { ABM: { message: $message, fields: $fields, to: $to, sequence: 2 } }
      - silence: { message: 6, fields: { destination_mmsi: $to }, for: 15s }
      - silence: { sentence: ABK, fields: { mmsi: $to, result: [0, 1, 3] }, for: 1s }

  - id: named-channels
    title: They are suppressed too where the BBM or the ABM names a channel, or both
    requirements: [binary-suppression]
    steps:
      - send: { BBM: { message: 200/23, channel: A, sequence: 1, fields: { warning: 5 } } }
      - send: { BBM: { message: 200/40, channel: B, sequence: 2, fields: { form: 13 } } }
      - send: { BBM: { message: 200/24, channel: both, sequence: 3, fields: { country: XY } } }
      - send: { ABM: { message: 200/22, channel: B, to: 244999766, fields: { country: DE } } }
      - silence: { message: 200/23, fields: { warning: 5 }, for: 15s }
      - silence: { message: 200/40, fields: { form: 13 }, for: 1s }
      - silence: { message: 200/24, fields: { country: XY }, for: 1s }
      - silence: { message: 6, fields: { destination_mmsi: 244999766 }, for: 1s }

  - id: other-dac
    title: The same function identifiers under another DAC are transmitted
    requirements: [binary-transmit]
    needs: [mobile]
    for_each: [{ fi: 10 }, { fi: 24 }]
    steps:
      - send: { BBM: { message: 8, fields: { dac: 303, fi: $fi, data: "32:0badcafe" } } }
      - expect: { message: 8, as_sent: true }
