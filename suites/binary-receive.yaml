title: Inland messages from other stations
cases:
  - id: broadcast
    title: FI 10 and FI 40 reach the port bit for bit, from either channel
    requirements: [binary-receive]
    for_each:
      - message: 200/10
        channel: A
        fields: { mmsi: 244999771, eni: "02345678", length: 273.0, beam: 68.2, eri_type: 8443, blue_cones: 3, draught: 6.82, load: 2, speed_quality: 1 }
      - message: 200/10
        channel: B
        fields: { mmsi: 244999772, eni: null, length: 800.0, beam: 100.0, eri_type: 1500, blue_cones: 4, draught: 20.00, load: 1, heading_quality: 1 }
      - { message: 200/40, channel: A, fields: { mmsi: 2111240, longitude: -1.5, latitude: 47.2, form: 14, orientation: 359, direction: 4, lights: 765432107 } }
      - { message: 200/40, channel: B, fields: { mmsi: 2111240, form: 1 } }
    steps:
      - air: { message: $message, channel: $channel, fields: $fields }
      - expect: { received: $message, as_sent: true }

  - id: addressed
    title: FI 22 and FI 55 for the unit reach the port, and are acknowledged
    requirements: [binary-receive]
    for_each:
      - message: 200/22
        from: 2111246
        sequence: 1
        fields: { mmsi: 2111246, sequence: 1, destination_mmsi: unit, country: DE, location: DUI, section: "03901", terminal: LOCK1,
                  hectometre: "07805", month: 12, day: 31, hour: 23, minute: 59, status: 1 }
      - message: 6/200/55
        from: 244999773
        sequence: 2
        fields: { mmsi: 244999773, sequence: 2, destination_mmsi: unit, crew: 170, passengers: 5461, personnel: 85 }
    steps:
      - air: { message: $message, fields: $fields }
      - expect: { received: $message, as_sent: true }
      - expect: { message: 7, fields: { mmsi_1: $from, sequence_1: $sequence } }

  - id: addressed-to-another
    title: A message for another ship is not acknowledged, nor is a broadcast
    requirements: [binary-receive]
    steps:
      - air: { message: 200/22, fields: { mmsi: 2111247, destination_mmsi: 244999777, country: DE } }
      - air: { message: 200/40, fields: { mmsi: 2111247, form: 1 } }
      - silence: { message: 7, fields: { mmsi_1: 2111247 }, for: 15s }
      # This shows that the unit could hear.
      - air: { message: 200/22, fields: { mmsi: 2111248, destination_mmsi: unit, country: DE } }
      - expect: { message: 7, fields: { mmsi_1: 2111248 } }
