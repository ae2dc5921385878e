title: Input that is repeated, interleaved, broken off, or early
needs: [mobile]
cases:
  - id: repeated
    title: A BBM that is given again right after its ABK is transmitted again
    requirements: [binary-transmit]
    # The model counts the transmissions, since the VDO of the first may come after its ABK.
    setup:
      - wait: 65s    # for slots, so that nothing comes between the two
    steps:
      - &request { send: { BBM: { message: 8/200/55, sequence: 4, fields: { crew: 61 } } } }
      - &confirmed { expect: { sentence: ABK, fields: { message: 8, sequence: 4, result: 3 } } }
      - *request
      - *confirmed
      - expect: { message: 8/200/55, as_sent: true }
      - watch: 6s

  - id: two-addressed
    title: Two ABMs that nobody acknowledges are both repeated, and both reported
    requirements: [binary-transmit]
    # The model counts the transmissions of each.
    setup:
      - wait: 65s    # for slots, so that nothing comes between the two
    steps:
      - send: { ABM: { message: 6/200/55, to: 2111252, sequence: 1, fields: { crew: 64 } } }
      - send: { ABM: { message: 6/200/55, to: 2111253, sequence: 2, fields: { crew: 65 } } }
      - expect: { sentence: ABK, fields: { mmsi: 2111252, sequence: 1, result: 1 }, within: 2min }
      - expect: { sentence: ABK, fields: { mmsi: 2111253, sequence: 2, result: 1 }, within: 2min }
      - watch: 6s

  - id: unknown-query
    title: A query for a sentence that no transponder has leaves the unit running
    requirements: [keeps-running]
    steps:
      - send: { query: DPT }
      - watch: 15s

  - id: interleaved
    title: A BBM is transmitted although other sentences come between its own
    requirements: [binary-transmit]
    steps:
      - send: '!AIBBM,2,1,8,1,8,FqD;<5ErWtCa,0'
      - send: { VSD: { regional_flags: 0 } }
      - send: '$GPZDA,120000.00,01,01,2026,00,00'
      - send: '!AIBBM,2,2,8,1,8,3S=H,0'
      - expect: { message: 8, channel: A, fields: { dac: 366, fi: 21, data: "80:0b30557a9fc4e90e3358" } }
      - expect: { sentence: ABK, fields: { message: 8, sequence: 8, result: 3 } }

  - id: continued
    title: The later sentences of a BBM and an ABM may leave empty what the first one has given
    requirements: [continued-requests]
    steps:
      - send: '!AIBBM,3,1,5,2,8,FqD;<5Er,0'
      - send: '!AIBBM,3,2,5,,,WtCa,0'
      - send: '!AIBBM,3,3,5,,,3S=H,0'
      - expect: { message: 8, channel: B, fields: &joined { dac: 366, fi: 21, data: "80:0b30557a9fc4e90e3358" } }
      - send: '!AIABM,2,1,2,002111251,1,6,FqD;<5ErWtCa,0'
      - send: '!AIABM,2,2,2,,,,3S=H,0'
      - expect: { message: 6, channel: A, when: { destination_mmsi: 2111251 }, fields: *joined }
    teardown:
      - expect: { sentence: ABK, fields: { mmsi: 2111251 }, within: 2min, optional: true }

  - id: broken-off
    title: A BBM that never ends leaves nothing in the next one, which has its number
    requirements: [binary-transmit]
    steps:
      - send: '!AIBBM,2,1,9,1,8,FqDwwwwwwwww,0'
      - wait: 2s
      - send: '!AIBBM,2,1,9,1,8,FqD;<5ErWtCa,0'
      - send: '!AIBBM,2,2,9,1,8,OJ;7,0'
      - expect: { message: 8, channel: A, fields: { dac: 366, fi: 21, data: "80:0b30557a9fc4e97da2c7" } }
      - expect: { sentence: ABK, fields: { message: 8, sequence: 9, result: 3 } }

  - id: part-missing
    title: A BBM that lacks its first or its middle sentence is not transmitted, and the next one is
    requirements: [binary-transmit]
    steps:
      - &whole { send: { BBM: { message: 8/200/55, sequence: 7, fields: { crew: 63 } } } }
      - &sent { expect: { message: 8/200/55, as_sent: true } }
      - send: '!AIBBM,2,2,6,1,8,FqD;<5ErWtCa,0'
      - send: '!AIBBM,3,1,7,1,8,FqD;<5ErWtCa,0'
      - send: '!AIBBM,3,3,7,1,8,3S=H,0'
      - silence: { message: 8, fields: { dac: 366, fi: 21 }, for: 6s }
      - *whole
      - *sent

  - id: request-while-starting
    title: A BBM, an ABM or an AIR does not make the unit transmit in its first minute
    requirements: [start-up]
    tags: [class-a]
    # The model times the first transmission from the power switch.
    steps:
      - include: common/power-cycle.yaml
      - wait: 30s
      - send: { BBM: { message: 8/200/55, fields: { crew: 62 } }, while_starting: true }
      - send: { ABM: { message: 6/200/55, to: 2111250, fields: { crew: 62 } }, while_starting: true }
      - send: { AIR: { mmsi_1: 244999461, type_1_1: 5 }, while_starting: true }
      - watch: 20s
      - expect: { message: position }
    teardown:
      - wait: 25s    # for the attempts of an ABM that it has kept

  - id: asked-while-starting
    title: A request over the air does not make the unit transmit in its first minute
    requirements: [start-up]
    tags: [class-a]
    steps:
      - include: common/power-cycle.yaml
      # A unit need not show messages 10 and 15, so each goes three times.
      - &pause { wait: 5s }
      - &time { air: { message: 10, channel: B, fields: { mmsi: 2111249, destination_mmsi: unit }, while_starting: true } }
      - *pause
      - *time
      - *pause
      - *time
      - air: { message: 1/3, fields: { mmsi: 2111249, destination_mmsi: unit, requested_dac: 200, spare_3: 0 }, while_starting: true }
      - expect: { received: 1/3, as_sent: true, within: 10s, or_skip: the unit has not shown the request while it was starting }
      - &static { air: { message: 15, fields: { mmsi: 2111249, mmsi_1: unit, type_1_1: 5 }, while_starting: true } }
      - *pause
      - *static
      - *pause
      - *static
      - watch: 10s
      - expect: { message: position }

  - id: setting-while-starting
    title: A setting that the unit takes in its first minute is there when it transmits
    requirements: [voyage-data]
    ask: true
    setup:
      - include: common/ship.yaml
      - include: common/power-cycle.yaml
      - wait: 30s
      - send: { PIWWIVD: { blue_cones: 3 }, while_starting: true }
      - wait: 3s
      - send: { query: VSD, while_starting: true }
      - expect: { sentence: PIWWIVD, fields: { blue_cones: 3 }, within: 10s, or_skip: the unit takes no input while it starts }
    steps:
      - expect: { message: position }
      - wait: 3s
      - expect: { message: 200/10, fields: { blue_cones: 3 } }
