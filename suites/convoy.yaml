title: The convoy's size in FI 10
ask: true
setup:
  - { include: common/ship-with-status.yaml, with: { status: 7 } }            # 86.0 m by 10.0 m
cases:
  - id: all-sides
    title: All four extensions are added to the ship
    requirements: [convoy-size]
    tags: [smoke]
    ask: false    # so that the smoke run sees a change announced
    for_each:
      - { convoy: { convoy_bow: 76.5, convoy_stern: 12.3, convoy_port: 11.4, convoy_starboard: 1.7 }, length: 174.8, beam: 23.1 }
    steps: &extend
      - send: { PIWWIVD: $convoy }
      - expect: { message: 200/10, fields: { length: $length, beam: $beam } }

  - id: each-side-alone
    title: Each extension counts by itself, to the decimetre, and up to the limits
    requirements: [convoy-size]
    for_each:
      - { convoy: { convoy_bow: 110.3 }, length: 196.3, beam: 10.0 }
      - { convoy: { convoy_stern: 38.3 }, length: 124.3, beam: 10.0 }
      - { convoy: { convoy_port: 11.2 }, length: 86.0, beam: 21.2 }
      - { convoy: { convoy_starboard: 8.1 }, length: 86.0, beam: 18.1 }
      - { convoy: { convoy_bow: 0.1, convoy_stern: 0.1, convoy_port: 0.1, convoy_starboard: 0.1 }, length: 86.2, beam: 10.2 }
      - { convoy: { convoy_bow: 714.0, convoy_starboard: 90.0 }, length: 800.0, beam: 100.0 }
      - { convoy: { convoy_stern: 713.9, convoy_port: 89.9 }, length: 799.9, beam: 99.9 }
    steps: *extend

  - id: coupling-and-uncoupling
    title: A new convoy replaces the old one, a new ship keeps it, and zeros remove it
    requirements: [convoy-size]
    steps:
      - send: { PIWWIVD: { convoy_bow: 70.0, convoy_stern: 5.0, convoy_port: 9.0, convoy_starboard: 2.0 } }
      - expect: { message: 200/10, fields: { length: 161.0, beam: 21.0 } }
      - send: { PIWWIVD: { convoy_bow: 30.0, convoy_stern: 8.0, convoy_port: 1.0, convoy_starboard: 4.0 } }
      - expect: { message: 200/10, fields: { length: 124.0, beam: 15.0 } }
      - send: { PIWWSSD: { length: 105.0, beam: 12.0 } }
      - expect: { message: 200/10, fields: { length: 143.0, beam: 17.0 } }
      - send: { PIWWIVD: { convoy_bow: 0, convoy_stern: 0, convoy_port: 0, convoy_starboard: 0 } }
      - expect: { message: 200/10, fields: { length: 105.0, beam: 12.0 } }

  - id: too-large
    title: A convoy of over 800 m by 100 m leaves FI 10 inside its ranges
    requirements: [value-range]
    # No text says whether the unit refuses it, or what it sends then.
    steps:
      - send: { PIWWIVD: { convoy_bow: 720.0 } }
      - send: { PIWWIVD: { convoy_port: 91.0 } }
      - send: { PIWWSSD: { eni: "30000041" } }
      - expect: { message: 200/10, when: { eni: "30000041" } }
