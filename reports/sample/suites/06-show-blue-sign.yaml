title: Repeats the usual ship's VSD with the regional flags $flags, and expects the blue sign $sign and no message 5
steps:
  - send: { VSD: { destination: DEDUI, eta_time: "12:00", eta_day: 15, eta_month: 6, status: 0, regional_flags: $flags }, every: 1s }
  - silence: { message: 5, for: 62s, requirement: unchanged-input }
  - wait: 100ms
  - expect: { message: position, next: true, fields: { blue_sign: $sign }, requirement: blue-sign }
