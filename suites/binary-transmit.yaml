title: BBM and ABM
# A ship's unit must not send FI 22, 23, 24 or 40: see suppression.yaml.
cases:
  - id: broadcast
    title: Data in two sentences goes on the air unchanged
    requirements: [binary-transmit]
    for_each:
      - message: 8
        sequence: 6
        fields: { dac: 200, fi: 63, data: "384:0123456789abcdeffedcba98765432100f1e2d3c4b5a69788796a5b4c3d2e1f000ff00ff55aa55aa1122334455667788" }
    steps: &broadcast
      - send: { BBM: { message: $message, fields: $fields, sequence: $sequence } }
      - expect: { message: $message, as_sent: true }
      - expect: { sentence: ABK, fields: { message: 8, sequence: $sequence, result: 3 } }

  - id: three-sentences
    title: Data in three sentences goes on the air unchanged
    requirements: [binary-transmit]
    # Three full sentences would need more than the three slots that a unit must allow.
    steps:
      - send: '!AIBBM,3,1,7,1,8,FqD;<5ErWtCa3S=HOJ;7s14nFp2Ujf,0'
      - send: '!AIBBM,3,2,7,1,8,tD>Er3b<oj5kiQQbg@uA`wI8VflwPM,0'
      - send: '!AIBBM,3,3,7,1,8,@VN<dMKs84EbSsCIwR=8KI:oo04V,0'
      - expect:
          message: 8
          channel: A
          fields:
            dac: 366
            fi: 21
            data: "512:0b30557a9fc4e90e33587da2c7ec11365b80a5caef14395e83a8cdf2173c6186abd0f51a3f6489aed3f81d42678cb1d6fb20456a8fb4d9fe23486d92b7dc0126"
      - expect: { sentence: ABK, fields: { message: 8, sequence: 7, result: 3 } }

  - id: signal-status
    title: A shore station sends FI 40 unchanged
    requirements: [binary-transmit]
    needs: [shore]
    for_each:
      - { message: 200/40, sequence: 0, fields: { longitude: 6.75, latitude: 51.45, form: 14, orientation: 359, direction: 4, lights: 765432107 } }
      - { message: 200/40, sequence: 9, fields: { form: 1, direction: 1, lights: 450000000 } }
    steps: *broadcast

  - id: persons-broadcast
    title: FI 55 given by BBM goes on the air in message 8
    requirements: [binary-transmit]
    tags: [smoke, test-standard]
    needs: [mobile]
    for_each:
      - { message: 8/200/55, sequence: 5, fields: { crew: 254, passengers: 5461, personnel: 1 } }
      - { message: 8/200/55, sequence: 9, fields: { crew: 1, passengers: 2730, personnel: 254 } }
    steps: *broadcast

  - id: persons-addressed
    title: FI 55 given by ABM goes on the air in message 6
    requirements: [binary-transmit]
    tags: [test-standard]
    needs: [mobile]
    for_each: [{ message: 6/200/55, to: 2111221, fields: { crew: 6, passengers: 1357, personnel: 24 } }]
    steps: &addressed
      - send: { ABM: { message: $message, fields: $fields, to: $to, sequence: 1 } }
      - expect: { message: $message, as_sent: true, fields: { destination_mmsi: $to, sequence: 1 } }
    teardown: &attempts-end
      - expect: { sentence: ABK, fields: { mmsi: $to }, within: 2min, optional: true }    # the end of its repetitions

  - id: request-for-fi10
    title: A request for FI 10 given by ABM goes on the air
    requirements: [binary-transmit]
    tags: [test-standard]
    needs: [mobile]
    for_each: [{ message: 1/2, to: 2111222, fields: { requested_dac: 200, requested_fi: 10, spare_2: 0 } }]
    steps: *addressed
    teardown: *attempts-end

  - id: request-for-fi55
    title: A request for FI 55 given by ABM goes on the air
    requirements: [binary-transmit]
    tags: [test-standard]
    needs: [mobile]
    for_each: [{ message: 1/2, to: 2111223, fields: { requested_dac: 200, requested_fi: 55, spare_2: 0 } }]
    steps: *addressed
    teardown: *attempts-end

  - id: request-under-dac-303
    title: A request for FI 10 of DAC 303 given by ABM goes on the air
    requirements: [binary-transmit]
    tags: [test-standard]
    needs: [mobile]
    for_each: [{ message: 1/2, to: 2111224, fields: { requested_dac: 303, requested_fi: 10, spare_2: 0 } }]
    steps: *addressed
    teardown: *attempts-end

  - id: capability-request
    title: A capability request given by ABM goes on the air
    requirements: [binary-transmit]
    tags: [test-standard]
    needs: [mobile]
    for_each: [{ message: 1/3, to: 2111225, fields: { requested_dac: 200, spare_3: 0 } }]
    steps: *addressed
    teardown: *attempts-end

  - id: capability-reply
    title: A capability reply given by ABM goes on the air
    requirements: [binary-transmit]
    needs: [mobile]
    for_each: [{ message: 1/4, to: 2111226, fields: { requested_dac: 200, supported: "10, 21, 55", spare_3: 0 } }]
    steps: *addressed
    teardown: *attempts-end

  - id: channels
    title: A broadcast takes the channel that is asked for, or both
    requirements: [binary-transmit]
    needs: [mobile]
    steps:
      - send: { BBM: { message: 8/200/55, fields: { crew: 2 }, channel: A, sequence: 1 } }
      - expect: { message: 8/200/55, as_sent: true, channel: A }
      - expect: { sentence: ABK, fields: { sequence: 1, result: 3 } }
      - silence: { message: 8/200/55, fields: { crew: 2 }, for: 5s }
      - send: { BBM: { message: 8/200/55, fields: { crew: 3 }, channel: B, sequence: 2 } }
      - expect: { message: 8/200/55, as_sent: true, channel: B }
      - expect: { sentence: ABK, fields: { sequence: 2, result: 3 } }
      - silence: { message: 8/200/55, fields: { crew: 3 }, for: 5s }
      - send: { BBM: { message: 8/200/55, fields: { crew: 4 }, channel: both, sequence: 7 } }
      - expect: { message: 8/200/55, as_sent: true, channel: A }
      - expect: { message: 8/200/55, as_sent: true, channel: B }
      - expect: { sentence: ABK, fields: { sequence: 7, result: 3 } }

  - id: addressed-unanswered
    title: An ABM that nobody acknowledges is sent unchanged four times, and reported as such
    requirements: [binary-transmit]
    needs: [mobile]
    for_each:
      - message: 200/21
        sequence: 0
        fields: { country: DE, location: DUI, section: "03901", terminal: LOCK1, hectometre: "07805", month: 12, day: 31, hour: 23,
                  minute: 59, tugs: 6, air_draught: 40.00 }
      - { message: 6/200/55, sequence: 3, fields: { crew: 4, passengers: 8190, personnel: 0 } }
      - { message: 200/44, sequence: 2, fields: { country: NL, section: 1, object: BRUG1, text: THIS TEXT IS LONG ENOUGH FOR TWO SENTENCES } }
    steps:
      - send: { ABM: { message: $message, fields: $fields, to: 2111243, sequence: $sequence } }
      - expect: { message: $message, as_sent: true, fields: &envelope { destination_mmsi: 2111243, sequence: $sequence } }
      - &again { expect: { message: $message, as_sent: true, fields: *envelope, follows: true, within: 30s } }
      - *again
      - *again
      - expect: { sentence: ABK, fields: { mmsi: 2111243, message: 6, sequence: $sequence, result: 1 }, within: 2min }
      - silence: { message: $message, fields: { destination_mmsi: 2111243 }, for: 10s }

  - id: addressed-acknowledged
    title: Message 7 from the addressee ends an ABM
    requirements: [binary-transmit]
    needs: [mobile]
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
    needs: [mobile]
    steps:
      - send: { ABM: { message: 200/21, fields: { country: BE, location: ANR }, to: 2111245, sequence: 2 } }
      - expect: { message: 200/21, as_sent: true, fields: { destination_mmsi: 2111245 } }
      - air: { message: 7, fields: { mmsi: 2111245, mmsi_1: 244999777, sequence_1: 2 } }
      - expect: { sentence: ABK, when: { mmsi: 2111245, sequence: 2 }, fields: { result: 1 }, within: 2min }
