title: FI 23 and FI 24 as a shore station's own application composes them, with an operator
needs: [shore]
# `raw` is twice the magnitude, plus the sign bit. That is 1 for plus in FI 24, and 1 for minus in FI 23.
cases:
  - id: water-levels
    title: Levels above and below the reference, at their limits, and unknown
    requirements: [shore-water-levels]
    for_each:
      - entered: country DE; gauge 1 +2.50 m; gauge 2 -0.35 m; gauge 3 +0.01 m; gauge 4 -0.01 m
        sent: { country: DE, gauges: [{ id: 1, level: { raw: 501 } }, { id: 2, level: { raw: 70 } }, { id: 3, level: { raw: 3 } }, { id: 4, level: { raw: 2 } }] }
      - entered: country AT; gauge 682 +81.91 m; gauge 1365 -81.91 m; gauge 2047 unknown
        sent: { country: AT, gauges: [{ id: 682, level: { raw: 16383 } }, { id: 1365, level: { raw: 16382 } }, { id: 2047, level: { raw: 0 } }, { id: { raw: 0 }, level: { raw: 0 } }] }
    steps:
      - prompt: "In the station's application, enter these water levels in this order, and broadcast them once: ${entered}."
      - expect: { message: 200/24, fields: $sent, within: 2min }

  - id: weather-warning
    title: A warning with values below and above zero, west of Greenwich too, and with unknown values
    requirements: [shore-weather-warning]
    for_each:
      - entered: start date 2026-12-21; start time 06:30; end date 2026-12-22; end time 18:45; start longitude 6.75;
          start latitude 51.45; end longitude 7.6; end latitude 50.36; type 6 (low temperature); minimum -12; maximum +5; class 2 (medium)
        sent: { start_year: 26, start_month: 12, start_day: 21, start_hour: 6, start_minute: 30, end_year: 26, end_month: 12, end_day: 22,
                end_hour: 18, end_minute: 45, start_longitude: 6.75, start_latitude: 51.45, end_longitude: 7.6, end_latitude: 50.36,
                warning: 6, min: { raw: 25 }, max: { raw: 10 }, classification: 2 }
      - entered: start longitude -1.5; start latitude 47.2; end longitude -0.5; end latitude 47.4; type 1 (wind); minimum +40;
          maximum unknown; class 3 (strong); wind direction 6 (south-west)
        # The value 255 is unknown with either sign.
        sent: { start_longitude: -1.5, start_latitude: 47.2, end_longitude: -0.5, end_latitude: 47.4, warning: 1, min: { raw: 80 },
                max: [{ raw: 510 }, { raw: 511 }], classification: 3, wind_direction: 6 }
    steps:
      - prompt: "In the station's application, enter this warning, in UTC and in degrees north and east, and broadcast it once: ${entered}."
      - expect: { message: 200/23, fields: $sent, within: 2min }
