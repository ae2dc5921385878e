title: The rules that hold for any traffic
# They are checked on all that the unit sends during a run. Each case here makes it send its three main messages, so that
# a rule can be selected and reported by itself.
needs: [mobile]
ask: true
setup:
  - { include: common/ship-with-status.yaml, with: { status: 7 } }
cases:
  - id: sentences
    title: Checksums, lengths, armouring, fill bits and fragments are sound
    requirements: [sentence-format]
    for_each: [{ eni: "70000001", destination: FORMAT }]
    steps: &all-three
      - include: common/announce.yaml
      - expect: { message: position }

  - id: headers
    title: Type, repeat indicator and MMSI are right
    requirements: [message-header]
    for_each: [{ eni: "70000002", destination: HEADERS }]
    steps: *all-three

  - id: lengths
    title: Each message has its right length
    requirements: [message-length]
    for_each: [{ eni: "70000003", destination: LENGTHS }]
    steps: *all-three

  - id: spare-bits
    title: Spare bits are zero
    requirements: [spare-bits]
    for_each: [{ eni: "70000004", destination: SPARE BITS }]
    steps: *all-three

  - id: ranges
    title: No field is past its range
    requirements: [value-range]
    for_each: [{ eni: "70000005", destination: RANGES }]
    steps: *all-three

  - id: eni
    title: A Rhine number keeps its leading zero, and a missing ENI is zeros or blank
    requirements: [eni-format]
    for_each:
      - { eni: "04801234", draught: 3.00 }
      - { eni: "00000000", draught: 4.00 }
    setup:
      - expect: { message: 200/10, fields: { eni: "14801234", draught: 2.50 } }
    steps:
      - send: { PIWWSSD: { eni: $eni } }
      - send: { PIWWIVD: { draught: $draught } }
      - expect: { message: 200/10, when: { draught: $draught }, fields: { eni: any } }
