title: SSD and VSD into message 5 and the position report
ask: true
setup:
  - include: common/ship.yaml
cases:
  - id: all-fields
    title: Each bit of name, call sign, destination and ETA goes through at 0 and at 1
    requirements: [identity-data]
    tags: [smoke, bits]
    # J and 5, and O and 0, have opposite bits.
    for_each:
      - { call: J5O0J5O, name: J5O0J5O0J5O0J5O0J5O0, to: O0J5O0J5O0J5O0J5O0J5, time: "10:21", hour: 10, minute: 21, day: 21, month: 5 }
      - { call: 5J0O5J0, name: 5J0O5J0O5J0O5J0O5J0O, to: 0O5J0O5J0O5J0O5J0O5J, time: "21:42", hour: 21, minute: 42, day: 10, month: 10 }
    steps: &identify
      - send: { SSD: { call_sign: $call, name: $name } }
      - send: { VSD: { destination: $to, eta_time: $time, eta_day: $day, eta_month: $month } }
      - expect:
          message: 5
          fields: { call_sign: $call, name: $name, destination: $to, eta_hour: $hour, eta_minute: $minute, eta_day: $day, eta_month: $month }

  - id: characters-and-limits
    title: Every character, those that need an escape too, and the ETA at its limits and not available
    requirements: [identity-data]
    for_each:
      - { call: ABCDEFG, name: HIJKLMNOPQRSTUVWXYZ0, to: "123456789 -./:;<=>?_", time: "23:59", hour: 23, minute: 59, day: 31, month: 12 }
      - { call: "A,B", name: 'A,B*C!D$E^F\G', to: "\"#%&'()+[], K^2C", time: "00:00", hour: 0, minute: 0, day: 1, month: 1 }
      - { call: X, name: Y, to: Z, time: "24:60", hour: null, minute: null, day: 0, month: 0 }
    steps: *identify

  - id: shorter-text
    title: A short text leaves nothing of the long one before it
    requirements: [identity-data]
    steps:
      - send: { SSD: { call_sign: LONGEST, name: A NAME OF FULL WIDTH } }
      - send: { VSD: { destination: A PLACE FAR FAR AWAY } }
      - expect: { message: 5, fields: { call_sign: LONGEST, name: A NAME OF FULL WIDTH, destination: A PLACE FAR FAR AWAY } }
      - send: { SSD: { call_sign: DA1, name: EVA } }
      - send: { VSD: { destination: KEHL } }
      - expect: { message: 5, fields: { call_sign: DA1, name: EVA, destination: KEHL } }

  - id: status
    title: The navigational status goes into the position report
    requirements: [identity-data]
    for_each: [{ status: 1 }, { status: 2 }, { status: 3 }, { status: 4 }, { status: 5 }, { status: 6 }, { status: 7 },
               { status: 8 }, { status: 15 }, { status: 0 }]
    steps:
      - send: { VSD: { status: $status } }
      - expect: { message: position, fields: { status: $status } }
