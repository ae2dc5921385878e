title: Many messages, long ones, and many stations
needs: [mobile]
cases:
  - id: burst
    title: Five BBMs that come at once are all transmitted and confirmed
    requirements: [binary-transmit]
    setup:
      - wait: 65s    # for slots, so that nothing comes between them
    steps:
      - send: { BBM: { message: 8/200/55, sequence: 1, fields: { crew: 51 } } }
      - send: { BBM: { message: 8/200/55, sequence: 2, fields: { crew: 52 } }, back_to_back: true }
      - send: { BBM: { message: 8/200/55, sequence: 3, fields: { crew: 53 } }, back_to_back: true }
      - send: { BBM: { message: 8/200/55, sequence: 4, fields: { crew: 54 } }, back_to_back: true }
      - send: { BBM: { message: 8/200/55, sequence: 5, fields: { crew: 55 } }, back_to_back: true }
      - expect: { message: 8/200/55, fields: { crew: 51 } }
      - expect: { sentence: ABK, fields: { sequence: 1, result: 3 } }
      - expect: { message: 8/200/55, fields: { crew: 52 } }
      - expect: { sentence: ABK, fields: { sequence: 2, result: 3 } }
      - expect: { message: 8/200/55, fields: { crew: 53 } }
      - expect: { sentence: ABK, fields: { sequence: 3, result: 3 } }
      - expect: { message: 8/200/55, fields: { crew: 54 } }
      - expect: { sentence: ABK, fields: { sequence: 4, result: 3 } }
      - expect: { message: 8/200/55, fields: { crew: 55 } }
      - expect: { sentence: ABK, fields: { sequence: 5, result: 3 } }

  - id: five-slots
    title: Messages 8 and 6 of five slots reach the port
    requirements: [binary-receive]
    for_each:
      - message: 8
        fields: { mmsi: 2111451, dac: 366, fi: 24, data: "952:0b30557a9fc4e90e33587da2c7ec11365b80a5caef14395e83a8cdf2173c6186abd0f51a3f6489aed3f81d42678cb1d6fb20456a8fb4d9fe23486d92b7dc01264b7095badf04294e7398bde2072c51769bc0e50a2f54799ec3e80d32577ca1c6eb10355a7fa4c9ee13385d82a7ccf1163b6085aacff419" }
      - message: 6
        fields: { mmsi: 2111452, destination_mmsi: unit, dac: 366, fi: 25, data: "920:0b30557a9fc4e90e33587da2c7ec11365b80a5caef14395e83a8cdf2173c6186abd0f51a3f6489aed3f81d42678cb1d6fb20456a8fb4d9fe23486d92b7dc01264b7095badf04294e7398bde2072c51769bc0e50a2f54799ec3e80d32577ca1c6eb10355a7fa4c9ee13385d82a7ccf1163b6085" }
    steps: &passed-on
      - air: { message: $message, fields: $fields }
      - expect: { received: $message, as_sent: true, within: 10s }

  - id: ends-of-sentences
    title: Messages that just fill one sentence or two, or just do not, reach the port
    requirements: [binary-receive]
    # With their header they have 56 to 63 characters, and 120 to 123.
    for_each:
      - { data: "280:0b30557a9fc4e90e33587da2c7ec11365b80a5caef14395e83a8cdf2173c6186abd0f5" }
      - { data: "288:0b30557a9fc4e90e33587da2c7ec11365b80a5caef14395e83a8cdf2173c6186abd0f51a" }
      - { data: "296:0b30557a9fc4e90e33587da2c7ec11365b80a5caef14395e83a8cdf2173c6186abd0f51a3f" }
      - { data: "304:0b30557a9fc4e90e33587da2c7ec11365b80a5caef14395e83a8cdf2173c6186abd0f51a3f64" }
      - { data: "312:0b30557a9fc4e90e33587da2c7ec11365b80a5caef14395e83a8cdf2173c6186abd0f51a3f6489" }
      - { data: "320:0b30557a9fc4e90e33587da2c7ec11365b80a5caef14395e83a8cdf2173c6186abd0f51a3f6489ae" }
      - { data: "664:0b30557a9fc4e90e33587da2c7ec11365b80a5caef14395e83a8cdf2173c6186abd0f51a3f6489aed3f81d42678cb1d6fb20456a8fb4d9fe23486d92b7dc01264b7095badf04294e7398bde2072c51769bc0e5" }
      - { data: "672:0b30557a9fc4e90e33587da2c7ec11365b80a5caef14395e83a8cdf2173c6186abd0f51a3f6489aed3f81d42678cb1d6fb20456a8fb4d9fe23486d92b7dc01264b7095badf04294e7398bde2072c51769bc0e50a" }
      - { data: "680:0b30557a9fc4e90e33587da2c7ec11365b80a5caef14395e83a8cdf2173c6186abd0f51a3f6489aed3f81d42678cb1d6fb20456a8fb4d9fe23486d92b7dc01264b7095badf04294e7398bde2072c51769bc0e50a2f" }
    steps:
      - air: { message: 8, fields: { mmsi: 2111455, dac: 366, fi: 28, data: $data } }
      - expect: { received: 8, as_sent: true, within: 10s }

  - id: longest-texts
    title: Messages 14 and 12 of five slots reach the port
    requirements: [safety-messages]
    tags: [class-a]
    for_each:
      - message: 14
        fields: { mmsi: 2111453, text: LOCK CLOSED. LOCK CLOSED. LOCK CLOSED. LOCK CLOSED. LOCK CLOSED. LOCK CLOSED. LOCK CLOSED. LOCK CLOSED. LOCK CLOSED. LOCK CLOSED. LOCK CLOSED. LOCK CLOSED. LOCK }
      - message: 12
        fields: { mmsi: 2111454, destination_mmsi: unit, text: KEEP RIGHT. KEEP RIGHT. KEEP RIGHT. KEEP RIGHT. KEEP RIGHT. KEEP RIGHT. KEEP RIGHT. KEEP RIGHT. KEEP RIGHT. KEEP RIGHT. KEEP RIGHT. KEEP RIGHT. KEEP RIGHT.X }
    steps: *passed-on

  - id: many-stations
    title: After 300 other ships, an ABM still goes out where its addressee was heard
    requirements: [message-channels]
    tags: [class-a]
    setup:
      - { include: common/hundred-stations.yaml, with: { hundreds: 2449980 } }
      - { include: common/hundred-stations.yaml, with: { hundreds: 2449981 } }
      - { include: common/hundred-stations.yaml, with: { hundreds: 2449982 } }
    steps:
      - { include: common/answer-where-heard.yaml, with: { to: 244999451, channel: B } }
      - { include: common/answer-where-heard.yaml, with: { to: 244999452, channel: B } }
      - { include: common/answer-where-heard.yaml, with: { to: 244999453, channel: A } }
