title: PIWWIVD into FI 10
ask: true
setup:
  - { include: common/ship-with-status.yaml, with: { status: 7 } }
cases:
  - id: all-fields
    title: Each bit of cones, load and draught goes through at 0 and at 1
    requirements: [voyage-data]
    tags: [smoke, bits]
    for_each:
      - fields: { blue_cones: 3, load: 2, draught: 6.82 }
      - fields: { blue_cones: 4, load: 1, draught: 13.65 }
    steps: &send-and-expect
      - send: { PIWWIVD: $fields }
      - expect: { message: 200/10, fields: $fields }

  - id: each-field-alone
    title: Each field is taken when it is the only one in the sentence
    requirements: [voyage-data]
    for_each:
      - fields: { blue_cones: 2 }
      - fields: { load: 2 }
      - fields: { draught: 3.07 }
    steps: *send-and-expect

  - id: limits
    title: The largest and the smallest values, zero, and "unknown"
    requirements: [voyage-data]
    for_each:
      - fields: { blue_cones: 5, load: 2, draught: 20.00 }
      - fields: { blue_cones: 0, load: 0, draught: 0 }
      - fields: { blue_cones: 1, load: 1, draught: 0.01 }
      - fields: { blue_cones: 2, load: 2, draught: 19.99 }
    steps: *send-and-expect

  - id: floating-point
    title: Draughts that come out a centimetre short when they pass through binary floating point
    requirements: [voyage-data]
    # The first four in double precision, the others in single.
    for_each:
      - fields: { draught: 1.15 }
      - fields: { draught: 2.01 }
      - fields: { draught: 4.35 }
      - fields: { draught: 16.40 }
      - fields: { draught: 1.05 }
      - fields: { draught: 2.11 }
    steps: *send-and-expect

  - id: number-forms
    title: A draught may have fewer than two decimals, or leading zeros
    requirements: [voyage-data]
    for_each:
      - { written: "3", draught: 3.00 }
      - { written: "1.5", draught: 1.50 }
      - { written: "02.08", draught: 2.08 }
    steps:
      - send: { PIWWIVD: { draught: { raw: $written } } }
      - expect: { message: 200/10, fields: { draught: $draught } }
