title: PIWWSSD into FI 10
ask: true
setup:
  - include: common/antennas-at-the-corner.yaml
cases:
  - id: all-fields
    title: Each bit of each field goes through at 0 and at 1
    requirements: [static-data]
    tags: [smoke, bits]
    # 273.0 and 546.1, 34.1 and 68.2, and the digits 7 and 8, have opposite bits.
    for_each:
      - fields: { eni: "78787878", eri_type: 8443, length: 273.0, beam: 68.2, speed_quality: 1, course_quality: 0, heading_quality: 0 }
      - fields: { eni: "87878787", eri_type: 8160, length: 546.1, beam: 34.1, speed_quality: 0, course_quality: 1, heading_quality: 0 }
      - fields: { eni: "01234569", eri_type: 8220, length: 135.0, beam: 11.4, speed_quality: 0, course_quality: 0, heading_quality: 1 }
    steps: &send-and-expect
      - send: { PIWWSSD: $fields }
      - expect: { message: 200/10, fields: $fields }

  - id: each-field-alone
    title: Each field is taken when it is the only one in the sentence
    requirements: [static-data]
    for_each:
      - fields: { eni: "23456789" }
      - fields: { eri_type: 8020 }
      - fields: { length: 67.5 }
      - fields: { beam: 8.2 }
      - fields: { speed_quality: 1 }
      - fields: { course_quality: 1 }
      - fields: { heading_quality: 1 }
    steps: *send-and-expect

  - id: limits
    title: The largest and the smallest values, and zero for "not available"
    requirements: [static-data]
    steps:
      - send: { PIWWSSD: &largest { eni: "99999999", length: 800.0, beam: 100.0, speed_quality: 1, course_quality: 1, heading_quality: 1 } }
      - expect: { message: 200/10, fields: *largest }
      - send: { PIWWSSD: { eni: "00000000", length: 0, beam: 0, speed_quality: 0, course_quality: 0, heading_quality: 0 } }
      - expect:
          message: 200/10
          fields: { eni: "00000000", length: null, beam: null, speed_quality: 0, course_quality: 0, heading_quality: 0 }
      - send: { PIWWSSD: &smallest { eni: "00000001", length: 0.1, beam: 0.1 } }
      - expect: { message: 200/10, fields: *smallest }
      - send: { PIWWSSD: &nearly-largest { length: 799.9, beam: 99.9 } }
      - expect: { message: 200/10, fields: *nearly-largest }

  - id: floating-point
    title: Sizes that come out a step short when they pass through binary floating point
    requirements: [static-data]
    for_each:
      - fields: { length: 110.6, beam: 11.2 }
      - fields: { length: 85.1, beam: 8.1 }
      - fields: { length: 38.3, beam: 5.1 }
      - fields: { length: 172.7, beam: 22.9 }
    steps: *send-and-expect

  - id: number-forms
    title: A number may lack its decimal point, or have more zeros than it needs
    requirements: [static-data]
    for_each:
      - { length: "67", beam: "9", fields: { length: 67.0, beam: 9.0 } }
      - { length: "073.50", beam: "008.20", fields: { length: 73.5, beam: 8.2 } }
    steps:
      - send: { PIWWSSD: { length: { raw: $length }, beam: { raw: $beam } } }
      - expect: { message: 200/10, fields: $fields }
