title: FI 24, sent and received
# `raw` has the bits that the Technical Clarifications ask for: twice the centimetres, plus 1 for plus, which is the opposite
# of FI 23. All zeros is "unknown", so there is no minus zero.
cases:
  - id: sent
    title: A shore station sends the levels of a BBM bit for bit
    requirements: [binary-transmit]
    needs: [shore]
    tags: [smoke]
    for_each: &levels
      - fields: { mmsi: 2111240, country: DE, gauges: [{ id: 1, level: 2.50 }, { id: 2, level: -0.35 }, { id: 3, level: 0 }, { id: 4, level: null }] }
        raw: { gauges: [{ level: { raw: 501 } }, { level: { raw: 70 } }, { level: { raw: 1 } }, { level: { raw: 0 } }] }
      - fields: { mmsi: 2111240, country: AT, gauges: [{ id: 5, level: null }, { id: 6, level: 0 }, { id: 7, level: -0.01 }, { id: 8, level: 0.01 }] }
        raw: { gauges: [{ level: { raw: 0 } }, { level: { raw: 1 } }, { level: { raw: 2 } }, { level: { raw: 3 } }] }
      # Two rows with opposite bits.
      - fields: { mmsi: 2111240, country: J5, gauges: [{ id: 682, level: 27.30 }, { id: 1365, level: -54.61 }, { id: 682, level: 27.30 }, { id: 1365, level: -54.61 }] }
        raw: { gauges: [{ level: { raw: 5461 } }, { level: { raw: 10922 } }, { level: { raw: 5461 } }, { level: { raw: 10922 } }] }
      - fields: { mmsi: 2111240, country: 5J, gauges: [{ id: 1365, level: -54.61 }, { id: 682, level: 27.30 }, { id: 1365, level: -54.61 }, { id: 682, level: 27.30 }] }
        raw: { gauges: [{ level: { raw: 10922 } }, { level: { raw: 5461 } }, { level: { raw: 10922 } }, { level: { raw: 5461 } }] }
      # The limits.
      - fields: { mmsi: 2111240, country: NL, gauges: [{ id: 2047, level: 81.91 }, { id: 1, level: -81.91 }, { id: 2047, level: -81.91 }, { id: 2047, level: 81.91 }] }
        raw: { gauges: [{ level: { raw: 16383 } }, { level: { raw: 16382 } }, { level: { raw: 16382 } }, { level: { raw: 16383 } }] }
      # One gauge, and three unused records of zeros, which must not be cut off.
      - fields: { mmsi: 2111240, gauges: [{ id: 9, level: -1.00 }] }
        raw: { country: null, gauges: [{ level: { raw: 200 } }, { id: { raw: 0 }, level: { raw: 0 } }] }
    steps:
      - send: { BBM: { message: 200/24, fields: $fields, sequence: 4 } }
      - expect: { message: 200/24, as_sent: true, fields: $raw }
      - expect: { sentence: ABK, fields: { message: 8, sequence: 4, result: 3 } }

  - id: received
    title: Levels that are heard reach the port bit for bit
    requirements: [binary-receive]
    tags: [smoke]
    for_each: *levels
    steps:
      - air: { message: 200/24, fields: $fields, channel: B }
      - expect: { received: 200/24, as_sent: true, fields: $raw }
