title: Inland messages from other stations
cases:
  - id: broadcast
    title: FI 10, 23, 24, 40 and 55 and DAC 1 FI 16 reach the port bit for bit, from either channel
    requirements: [binary-receive]
    tags: [test-standard]
    for_each:
      - message: 200/10
        channel: A
        fields: { mmsi: 244999771, eni: "02345678", length: 273.0, beam: 68.2, eri_type: 8443, blue_cones: 3, draught: 6.82, load: 2, speed_quality: 1 }
      - message: 200/10
        channel: B
        fields: { mmsi: 244999772, eni: null, length: 800.0, beam: 100.0, eri_type: 1500, blue_cones: 4, draught: 20.00, load: 1, heading_quality: 1 }
      - { message: 200/40, channel: A, fields: { mmsi: 2111240, longitude: -1.5, latitude: 47.2, form: 14, orientation: 359, direction: 4, lights: 765432107 } }
      - { message: 200/40, channel: B, fields: { mmsi: 2111240, form: 1 } }
      - { message: 200/23, channel: B, fields: { mmsi: 2111240, start_year: 26, start_month: 1, start_day: 9, warning: 6, min: -12, max: 5 } }
      - { message: 200/24, channel: A, fields: { mmsi: 2111240, country: DE, gauges: [{ id: 1, level: 2.50 }, { id: 2, level: -0.35 }] } }
      - { message: 8/200/55, channel: B, fields: { mmsi: 244999771, crew: 4, passengers: 120, personnel: 11 } }
      - { message: 8, channel: A, fields: { mmsi: 244999771, dac: 1, fi: 16, data: "16:0438" } }    # 135 persons
    steps:
      - air: { message: $message, channel: $channel, fields: $fields }
      - expect: { received: $message, as_sent: true }

  - id: addressed
    title: FI 22, FI 55 and DAC 1 FI 16 for the unit reach the port, and are acknowledged on their channel within 4 s
    requirements: [binary-receive]
    tags: [test-standard]
    for_each:
      - message: 200/22
        from: 2111246
        sequence: 1
        channel: A
        fields: { mmsi: 2111246, sequence: 1, destination_mmsi: unit, country: DE, location: DUI, section: "03901", terminal: LOCK1,
                  hectometre: "07805", month: 12, day: 31, hour: 23, minute: 59, status: 1 }
      - message: 6/200/55
        from: 244999773
        sequence: 2
        channel: B
        fields: { mmsi: 244999773, sequence: 2, destination_mmsi: unit, crew: 170, passengers: 5461, personnel: 85 }
      - { message: 1/16, from: 244999774, sequence: 3, channel: B, fields: { mmsi: 244999774, sequence: 3, destination_mmsi: unit, persons: 135 } }
    steps: &passed-on-and-acknowledged
      - air: { message: $message, channel: $channel, fields: $fields }
      - expect: { received: $message, as_sent: true }
      - expect: { message: 7, fields: { mmsi_1: $from, sequence_1: $sequence }, channel: $channel, within: 5s }

  - id: requests-and-replies
    title: DAC 1 FI 2, 3 and 4 for the unit reach the port too, and are acknowledged
    requirements: [binary-receive]
    for_each:
      - { message: 1/2, from: 2111234, sequence: 0, channel: B,
          fields: { mmsi: 2111234, destination_mmsi: unit, requested_dac: 200, requested_fi: 55, spare_2: 0 } }
      - { message: 1/3, from: 2111235, sequence: 0, channel: A, fields: { mmsi: 2111235, destination_mmsi: unit, requested_dac: 200, spare_3: 0 } }
      - { message: 1/4, from: 2111236, sequence: 0, channel: A,
          fields: { mmsi: 2111236, destination_mmsi: unit, requested_dac: 200, supported: "10, 55", spare_3: 0 } }
    steps: *passed-on-and-acknowledged

  - id: addressed-to-another
    title: A message for another ship neither reaches the port nor is acknowledged, and a broadcast is not acknowledged
    requirements: [binary-receive]
    tags: [test-standard]
    setup:
      - include: common/in-range.yaml
    steps:
      - air: { message: 200/22, fields: { mmsi: 2111247, destination_mmsi: 244999777, country: DE } }
      - air: { message: 6/200/55, channel: B, fields: { mmsi: 2111247, destination_mmsi: 244999777, crew: 4 } }
      - air: { message: 200/40, fields: { mmsi: 2111247, form: 1 } }
      - silence: { received: 6, fields: { mmsi: 2111247 }, for: 15s }
      - silence: { message: 7, fields: { mmsi_1: 2111247 }, for: 1s }

  - id: blue-sign
    title: Another ship's position with its blue sign, and its message 5, reach the port bit for bit
    requirements: [binary-receive]
    tags: [test-standard]
    for_each:
      - { message: 1, channel: A, fields: { mmsi: 244999775, status: 0, latitude: 51.05, longitude: 7.0, speed: 6.5, course: 270, blue_sign: 2 } }
      - { message: 3, channel: B, fields: { mmsi: 244999775, status: 0, latitude: 51.05, longitude: 7.0, blue_sign: 2 } }
      - { message: 5, channel: B, fields: { mmsi: 244999775, call_sign: PD4711, name: BLUE SIGN, ship_type: 79, to_bow: 80, to_stern: 6, draught: 2.8 } }
    steps:
      - air: { message: $message, channel: $channel, fields: $fields }
      - expect: { received: $message, as_sent: true }
