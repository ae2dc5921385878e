title: The FI 21 that a unit composes itself, with an operator
tags: [test-standard]
needs: [own_eta, display]
setup:
  - include: common/ship.yaml
cases:
  - id: answered
    title: FI 21 is sent as entered, and not repeated once FI 22 has come
    requirements: [eta-report]
    for_each: [{ lock: "002111291" }]
    steps:
      - &send
        prompt: >
          On the keyboard, send this ETA in UTC to MMSI ${lock}, and come back at once: country DE; location DUI;
          section 03901; terminal LOCK1; hectometre 07805; month 12; day 24; hour 14; minute 30; tugs 2; air draught 6.00 m.
      - &as-entered
        expect:
          message: 200/21
          fields: { destination_mmsi: $lock, country: DE, location: DUI, section: "03901", terminal: LOCK1, hectometre: "07805",
                    month: 12, day: 24, hour: 14, minute: 30, tugs: 2, air_draught: 6.00 }
      - &attempts-end { wait: 40s }    # for the repetitions that the lack of message 7 causes
      - air:
          message: 200/22
          fields: { mmsi: $lock, destination_mmsi: unit, country: DE, location: DUI, section: "03901", terminal: LOCK1,
                    hectometre: "07805", month: 12, day: 24, hour: 14, minute: 45, status: 0 }
      - expect: { received: 200/22, as_sent: true }
      - &no-more { silence: { message: 200/21, fields: { destination_mmsi: $lock }, for: 16min } }

  - id: unanswered
    title: With no FI 22, FI 21 is repeated after 15 min, and only once
    requirements: [eta-report]
    for_each: [{ lock: "002111292" }]
    steps:
      - *send
      - *as-entered
      - silence: { message: 200/21, fields: { destination_mmsi: $lock }, at_most: 3, for: 10min }
      - expect: { message: 200/21, follows: true, after: 14min, within: 16min }
      - *attempts-end
      - *no-more
