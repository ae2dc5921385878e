title: FI 23, sent and received
# `raw` has the bits that the Technical Clarifications ask for: twice the magnitude, plus 1 for minus. An FI 23 position of 0
# is "not available". Fields that a row leaves out have their defaults.
cases:
  - id: sent
    title: A shore station sends the warning of a BBM bit for bit
    requirements: [binary-transmit]
    needs: [shore]
    for_each: &warnings
      - fields: { mmsi: 2111240, start_year: 26, start_month: 12, start_day: 21, start_hour: 6, start_minute: 30, end_year: 26,
                  end_month: 12, end_day: 22, end_hour: 18, end_minute: 45, start_longitude: 6.75, start_latitude: 51.45,
                  end_longitude: 7.6, end_latitude: 50.36, warning: 6, min: -12, max: 5, classification: 2, wind_direction: 2 }
        raw: { min: { raw: 25 }, max: { raw: 10 }, start_year: { raw: 26 }, start_month: { raw: 12 }, start_day: { raw: 21 } }
      # Two rows with opposite bits in each part.
      - fields: { mmsi: 2111240, start_year: 85, start_month: 5, start_day: 21, start_hour: 10, start_minute: 21, end_year: 170,
                  end_month: 10, end_day: 10, end_hour: 21, end_minute: 42, start_longitude: { raw: 89478485 },
                  start_latitude: { raw: 44739242 }, end_longitude: { raw: 178956970 }, end_latitude: { raw: 89478485 },
                  warning: 7, min: -85, max: 170, classification: 1, wind_direction: 8 }
        raw: { min: { raw: 171 }, max: { raw: 340 } }
      - fields: { mmsi: 2111240, start_year: 170, start_month: 10, start_day: 10, start_hour: 21, start_minute: 42, end_year: 85,
                  end_month: 5, end_day: 21, end_hour: 10, end_minute: 21, start_longitude: { raw: 178956970 },
                  start_latitude: { raw: 89478485 }, end_longitude: { raw: 89478485 }, end_latitude: { raw: 44739242 },
                  warning: 8, min: 170, max: -85, classification: 2, wind_direction: 7 }
        raw: { min: { raw: 340 }, max: { raw: 171 } }
      # The lowest and the highest of each part.
      - fields: { mmsi: 2111240, start_year: 1, start_month: 1, start_day: 1, start_hour: 0, start_minute: 0, end_year: 255,
                  end_month: 12, end_day: 31, end_hour: 23, end_minute: 59, start_longitude: -180, start_latitude: -90,
                  end_longitude: 180, end_latitude: 90, warning: 9, min: -253, max: 253, classification: 3, wind_direction: 1 }
        raw: { min: { raw: 507 }, max: { raw: 506 } }
      - fields: { mmsi: 2111240, start_year: 255, start_month: 12, start_day: 31, start_hour: 23, start_minute: 59, end_year: 1,
                  end_month: 1, end_day: 1, end_hour: 0, end_minute: 0, warning: 1, min: -1, max: 1 }
        raw: { min: { raw: 3 }, max: { raw: 2 } }
      # 254 or more, with each sign.
      - fields: { mmsi: 2111240, warning: 2, min: -254, max: 254 }
        raw: { min: { raw: 509 }, max: { raw: 508 } }
      # Minus zero and plus zero, each way round.
      - fields: { mmsi: 2111240, warning: 3, min: -0, max: 0 }
        raw: { min: { raw: 1 }, max: { raw: 0 } }
      - fields: { mmsi: 2111240, warning: 4, min: 0, max: -0 }
        raw: { min: { raw: 0 }, max: { raw: 1 } }
      # Unknown, with the plus sign.
      - fields: { mmsi: 2111240, warning: 5, min: { raw: 510 }, max: { raw: 510 } }
        raw: { min: { raw: 510 }, max: { raw: 510 } }
      # Nothing but defaults.
      - fields: { mmsi: 2111240 }
        raw: { min: { raw: 511 }, max: { raw: 511 }, start_year: { raw: 0 }, start_hour: { raw: 24 }, start_minute: { raw: 60 },
               end_day: { raw: 0 }, end_hour: { raw: 24 }, end_minute: { raw: 60 }, start_longitude: { raw: 0 }, end_latitude: { raw: 0 } }
    steps:
      - send: { BBM: { message: 200/23, fields: $fields, sequence: 3 } }
      - expect: { message: 200/23, as_sent: true, fields: $raw }
      - expect: { sentence: ABK, fields: { message: 8, sequence: 3, result: 3 } }

  - id: received
    title: A warning that is heard reaches the port bit for bit
    requirements: [binary-receive]
    for_each: *warnings
    steps:
      - air: { message: 200/23, fields: $fields }
      - expect: { received: 200/23, as_sent: true, fields: $raw }
