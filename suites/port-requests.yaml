title: The other transmissions that the port can ask for, Test Standard 2.0, Table 7
# 919CD5CD is the text IAISTEST.
cases:
  - id: safety-broadcast
    title: A BBM for message 14 goes on the air
    requirements: [port-requests]
    steps:
      - send: "!AIBBM,1,1,3,1,14,919CD5CD,0"
      - expect: { message: 14, fields: { text: IAISTEST }, channel: A }
      - expect: { sentence: ABK, fields: { message: 14, sequence: 3, result: 3 } }

  - id: safety-addressed
    title: An ABM for message 12 goes on the air
    requirements: [port-requests]
    steps:
      - send: "!AIABM,1,1,1,002111295,2,12,919CD5CD,0"
      - expect: { message: 12, fields: { destination_mmsi: 2111295, sequence: 1, text: IAISTEST }, channel: B }
      - expect: { sentence: ABK, fields: { mmsi: 2111295, message: 12, sequence: 1, result: 1 }, within: 2min }

  - id: interrogation
    title: AIR makes the unit interrogate another station
    requirements: [port-requests]
    steps:
      - send: { AIR: { mmsi_1: 244999776, type_1_1: 5 } }
      - expect: { message: 15, fields: { mmsi_1: 244999776, type_1_1: 5 } }

  - id: other-types
    title: A BBM or an ABM does not make a ship send a base station's message
    requirements: [port-requests]
    needs: [mobile]
    # Messages 17 and 20 with these bits would command nothing.
    setup:
      - send: { BBM: { message: 8/200/55, fields: { crew: 78 } } }
      - expect: { message: 8/200/55, as_sent: true }
    steps:
      - send: "!AIBBM,1,1,4,1,17,00000000,0"
      - send: "!AIABM,1,1,3,000000000,1,20,00000000,0"
      - silence: { message: 17, for: 8s }
      - silence: { message: 20, for: 1s }
