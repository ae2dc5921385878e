title: The distances from the antenna in message 5
# A is length - B + bow, B is B + stern, C is C + port, and D is beam - C + starboard. Each is rounded up after the
# extension is added (Test Standard 2.0, Figure 1).
ask: true
setup:
  - { include: common/ship-with-status.yaml, with: { status: 4 } }
cases:
  - id: ship-and-convoy
    title: The ship alone and with all four extensions, from the internal antenna
    requirements: [msg5-dimensions, convoy-size]
    tags: [test-standard]
    for_each:
      - convoy: &alone { convoy_bow: 0, convoy_stern: 0, convoy_port: 0, convoy_starboard: 0 }
        sides: { to_bow: 97, to_stern: 15, to_port: 6, to_starboard: 7 }  # exactly 96.1, 14.2, 5.1, 6.3
        size: { length: 110.3, beam: 11.4 }
      - convoy: &coupled { convoy_bow: 76.7, convoy_stern: 2.5, convoy_port: 9.6, convoy_starboard: 0.4 }
        sides: { to_bow: 173, to_stern: 17, to_port: 15, to_starboard: 7 }  # exactly 172.8, 16.7, 14.7, 6.7
        size: { length: 189.5, beam: 21.4 }
    steps: &both-messages
      - send: { PIWWSSD: { length: 110.3, beam: 11.4, internal_b: 14.2, internal_c: 5.1, external_b: 95.6, external_c: 9.3 } }
      - send: { PIWWIVD: $convoy }
      - expect: { message: 5, fields: $sides }
      - expect: { message: 200/10, fields: $size }

  - id: ship-and-convoy-external
    title: The ship alone and with all four extensions, from the external antenna
    requirements: [msg5-dimensions, convoy-size]
    tags: [test-standard]
    for_each:
      - convoy: *alone
        sides: { to_bow: 15, to_stern: 96, to_port: 10, to_starboard: 3 }  # exactly 14.7, 95.6, 9.3, 2.1
        size: { length: 110.3, beam: 11.4 }
      - convoy: *coupled
        sides: { to_bow: 92, to_stern: 99, to_port: 19, to_starboard: 3 }  # exactly 91.4, 98.1, 18.9, 2.5
        size: { length: 189.5, beam: 21.4 }
    setup:
      - sensors: { latitude: 51.0, longitude: 7.0 }
    steps: *both-messages

  - id: whole-metres
    title: Each bit of A, B, C and D goes through at 0 and at 1
    requirements: [msg5-dimensions]
    tags: [bits]
    for_each:
      - ship: { length: 511, beam: 63, internal_b: 341, internal_c: 21, external_b: 341, external_c: 21 }
        convoy: { convoy_bow: 0, convoy_stern: 0, convoy_port: 0, convoy_starboard: 0 }
        sides: { to_bow: 170, to_stern: 341, to_port: 21, to_starboard: 42 }
      - ship: { length: 511, beam: 63, internal_b: 170, internal_c: 42, external_b: 170, external_c: 42 }
        convoy: { convoy_bow: 0, convoy_stern: 0, convoy_port: 0, convoy_starboard: 0 }
        sides: { to_bow: 341, to_stern: 170, to_port: 42, to_starboard: 21 }
    steps: &measure
      - send: { PIWWSSD: $ship }
      - send: { PIWWIVD: $convoy }
      - expect: { message: 5, fields: $sides }

  - id: rounding
    title: Each distance is rounded up to a metre
    requirements: [msg5-dimensions]
    tags: [smoke]
    for_each:
      - ship: { length: 85.7, beam: 9.5, internal_b: 12.4, internal_c: 4.2, external_b: 12.4, external_c: 4.2 }
        convoy: { convoy_bow: 0, convoy_stern: 0, convoy_port: 0, convoy_starboard: 0 }
        sides: { to_bow: 74, to_stern: 13, to_port: 5, to_starboard: 6 }  # exactly 73.3, 12.4, 4.2, 5.3
      - ship: { length: 110.3, beam: 11.4, internal_b: 14.7, internal_c: 5.6, external_b: 14.7, external_c: 5.6 }
        convoy: { convoy_bow: 0, convoy_stern: 0, convoy_port: 0, convoy_starboard: 0 }
        sides: { to_bow: 96, to_stern: 15, to_port: 6, to_starboard: 6 }  # exactly 95.6, 14.7, 5.6, 5.8
    steps: *measure

  - id: rounding-edges
    title: Rounding holds for a single decimetre, for tenths that add up to a metre, and on the hull's edge
    requirements: [msg5-dimensions]
    for_each:
      - ship: { length: 67.1, beam: 8.1, internal_b: 9.0, internal_c: 4.1, external_b: 9.0, external_c: 4.1 }
        convoy: { convoy_bow: 0, convoy_stern: 0, convoy_port: 0, convoy_starboard: 0 }
        sides: { to_bow: 59, to_stern: 9, to_port: 5, to_starboard: 4 }  # exactly 58.1, 9.0, 4.1, 4.0
      - ship: { length: 80.0, beam: 9.0, internal_b: 10.5, internal_c: 4.5, external_b: 10.5, external_c: 4.5 }
        convoy: { convoy_bow: 0, convoy_stern: 0, convoy_port: 0, convoy_starboard: 0 }
        sides: { to_bow: 70, to_stern: 11, to_port: 5, to_starboard: 5 }  # exactly 69.5, 10.5, 4.5, 4.5
      - ship: { length: 73.0, beam: 8.0, internal_b: 11.0, internal_c: 3.0, external_b: 11.0, external_c: 3.0 }
        convoy: { convoy_bow: 0.4, convoy_stern: 0.4, convoy_port: 0.1, convoy_starboard: 0.2 }
        sides: { to_bow: 63, to_stern: 12, to_port: 4, to_starboard: 6 }  # exactly 62.4, 11.4, 3.1, 5.2
      - ship: { length: 60.3, beam: 7.2, internal_b: 8.1, internal_c: 3.1, external_b: 8.1, external_c: 3.1 }
        convoy: { convoy_bow: 9.8, convoy_stern: 1.9, convoy_port: 0.9, convoy_starboard: 1.9 }
        sides: { to_bow: 62, to_stern: 10, to_port: 4, to_starboard: 6 }
      - ship: { length: 39.0, beam: 5.0, internal_b: 0, internal_c: 0, external_b: 0, external_c: 0 }
        convoy: { convoy_bow: 0, convoy_stern: 0, convoy_port: 0, convoy_starboard: 0 }
        sides: { to_bow: 39, to_stern: 0, to_port: 0, to_starboard: 5 }
      - ship: { length: 55.0, beam: 7.0, internal_b: 55.0, internal_c: 7.0, external_b: 55.0, external_c: 7.0 }
        convoy: { convoy_bow: 0, convoy_stern: 0, convoy_port: 0, convoy_starboard: 0 }
        sides: { to_bow: 0, to_stern: 55, to_port: 7, to_starboard: 0 }
    steps: *measure

  - id: saturation
    title: A and B stop at 511 m, and C and D at 63 m
    requirements: [msg5-dimensions]
    for_each:
      - ship: { length: 521, beam: 68, internal_b: 10, internal_c: 63, external_b: 10, external_c: 63 }
        convoy: { convoy_bow: 0, convoy_stern: 0, convoy_port: 0, convoy_starboard: 0 }
        sides: { to_bow: 511, to_stern: 10, to_port: 63, to_starboard: 5 }
      - ship: { length: 532, beam: 70, internal_b: 512, internal_c: 6, external_b: 512, external_c: 6 }
        convoy: { convoy_bow: 0, convoy_stern: 0, convoy_port: 0, convoy_starboard: 0 }
        sides: { to_bow: 20, to_stern: 511, to_port: 6, to_starboard: 63 }  # exactly 20, 512, 6, 64
      - ship: { length: 800, beam: 100, internal_b: 20, internal_c: 90, external_b: 20, external_c: 90 }
        convoy: { convoy_bow: 0, convoy_stern: 0, convoy_port: 0, convoy_starboard: 0 }
        sides: { to_bow: 511, to_stern: 20, to_port: 63, to_starboard: 10 }  # exactly 780, 20, 90, 10
      - ship: { length: 800, beam: 100, internal_b: 800, internal_c: 100, external_b: 800, external_c: 100 }
        convoy: { convoy_bow: 0, convoy_stern: 0, convoy_port: 0, convoy_starboard: 0 }
        sides: { to_bow: 0, to_stern: 511, to_port: 63, to_starboard: 0 }  # exactly 0, 800, 100, 0
      - ship: { length: 135, beam: 17, internal_b: 15, internal_c: 8, external_b: 15, external_c: 8 }
        convoy: { convoy_bow: 0, convoy_stern: 600, convoy_port: 70, convoy_starboard: 0 }
        sides: { to_bow: 120, to_stern: 511, to_port: 63, to_starboard: 9 }  # exactly 120, 615, 78, 9
      - ship: { length: 135, beam: 17, internal_b: 15, internal_c: 8, external_b: 15, external_c: 8 }
        convoy: { convoy_bow: 450, convoy_stern: 0, convoy_port: 0, convoy_starboard: 60 }
        sides: { to_bow: 511, to_stern: 15, to_port: 8, to_starboard: 63 }  # exactly 570, 15, 8, 69
    steps: *measure

  - id: internal-antenna
    title: Without an external position, a lopsided convoy is measured from the internal antenna
    requirements: [msg5-dimensions]
    for_each:
      - ship: { length: 110, beam: 12, internal_b: 14, internal_c: 3, external_b: 95, external_c: 10 }
        convoy: { convoy_bow: 77, convoy_stern: 0, convoy_port: 11, convoy_starboard: 0 }
        sides: { to_bow: 173, to_stern: 14, to_port: 14, to_starboard: 9 }
      - ship: { length: 95, beam: 10, internal_b: 80, internal_c: 7, external_b: 6, external_c: 2 }
        convoy: { convoy_bow: 0, convoy_stern: 39, convoy_port: 0, convoy_starboard: 9 }
        sides: { to_bow: 15, to_stern: 119, to_port: 7, to_starboard: 12 }
      - ship: { length: 32.5, beam: 11.3, internal_b: 20.2, internal_c: 5.1, external_b: 4, external_c: 10 }
        convoy: { convoy_bow: 153.4, convoy_stern: 7.3, convoy_port: 3.6, convoy_starboard: 8.1 }
        sides: { to_bow: 166, to_stern: 28, to_port: 9, to_starboard: 15 }  # exactly 165.7, 27.5, 8.7, 14.3
    steps: *measure

  - id: external-antenna
    title: With an external position, a lopsided convoy is measured from the external antenna
    requirements: [msg5-dimensions]
    for_each:
      - ship: { length: 110, beam: 12, internal_b: 14, internal_c: 3, external_b: 95, external_c: 10 }
        convoy: { convoy_bow: 77, convoy_stern: 0, convoy_port: 11, convoy_starboard: 0 }
        sides: { to_bow: 92, to_stern: 95, to_port: 21, to_starboard: 2 }
      - ship: { length: 95, beam: 10, internal_b: 80, internal_c: 7, external_b: 0, external_c: 0 }
        convoy: { convoy_bow: 0, convoy_stern: 39, convoy_port: 0, convoy_starboard: 9 }
        sides: { to_bow: 95, to_stern: 39, to_port: 0, to_starboard: 19 }
      - ship: { length: 800, beam: 100, internal_b: 14, internal_c: 3, external_b: 800, external_c: 100 }
        convoy: { convoy_bow: 0, convoy_stern: 0, convoy_port: 0, convoy_starboard: 0 }
        sides: { to_bow: 0, to_stern: 511, to_port: 63, to_starboard: 0 }  # exactly 0, 800, 100, 0
      - ship: { length: 32.5, beam: 11.3, internal_b: 20, internal_c: 5, external_b: 4.4, external_c: 9.7 }
        convoy: { convoy_bow: 153.4, convoy_stern: 7.3, convoy_port: 3.6, convoy_starboard: 8.1 }
        sides: { to_bow: 182, to_stern: 12, to_port: 14, to_starboard: 10 }  # exactly 181.5, 11.7, 13.3, 9.7
    setup:
      - sensors: { latitude: 51.0, longitude: 7.0 }
    steps: *measure

  - id: change-of-antenna
    title: The reference point moves with the source of the position, there and back
    requirements: [msg5-dimensions]
    steps:
      - send: { PIWWSSD: { length: 100.0, beam: 11.0, internal_b: 8.0, internal_c: 2.0, external_b: 70.0, external_c: 6.0 } }
      - sensors: { latitude: 51.0, longitude: 7.0 }
      - expect: { message: 5, fields: { to_bow: 30, to_stern: 70, to_port: 6, to_starboard: 5 } }
      - sensors: off
      # How soon is judged by static-reports/change-of-antenna.
      - expect: { message: 5, fields: { to_bow: 92, to_stern: 8, to_port: 2, to_starboard: 9 }, within: 8min }

  - id: ssd-ignored
    title: A size in SSD is ignored whatever its source, and whichever antenna is in use
    requirements: [inland-priority]
    needs: [long_sentences]
    for_each:
      - { source: GP, call: SRC1, feed: off }
      - { source: ~, call: SRC2, feed: off }
      - { source: GP, call: SRC3, feed: &external { latitude: 51.0, longitude: 7.0 } }
      - { source: GN, call: SRC4, feed: *external }
      - { source: AI, call: SRC5, feed: *external }
    setup:
      - sensors: $feed
    steps:
      - send: { SSD: { call_sign: $call, to_bow: 150, to_stern: 30, to_port: 7, to_starboard: 20, source: $source } }
      - expect: { message: 5, when: { call_sign: $call }, fields: { to_bow: 76, to_stern: 10, to_port: 4, to_starboard: 6 } }
