title: The password
needs: [password]
ask: true
setup:
  - { include: common/ship-with-status.yaml, with: { status: 8 } }
cases:
  - id: protects-static-data
    title: The ENI is ignored without the password and with a wrong one, and taken with the right one
    requirements: [password]
    # Each row has a mark of its own, so that no message of the last one passes for that of its set-up.
    for_each: [{ unlock: none, mark: 1 }, { unlock: wrong, mark: 2 }]
    setup: &locked-again
      - include: common/announce.yaml
        with: { eni: "9000000${mark}", destination: "LOCKED ${mark}" }
      - wait: 10s    # for the set-up's own unlocking to lapse
    steps: &locked-and-unlocked
      - send: { PIWWSSD: { eni: "91111111" }, unlock: $unlock }
      - send: { PIWWIVD: { draught: 4.00 } }
      - expect: { message: 200/10, when: { draught: 4.00 } }
      - send: { PIWWSSD: { eni: "92222222" } }
      - expect: { message: 200/10, fields: { eni: "92222222" } }

  - id: nearly-right
    title: The ENI is ignored with an empty password, and with one that is a character short, long or off
    requirements: [password]
    for_each: [{ unlock: empty, mark: 8 }, { unlock: shorter, mark: 9 }, { unlock: longer, mark: 1 }, { unlock: other_end, mark: 2 }]
    setup: *locked-again
    steps: *locked-and-unlocked

  - id: none
    title: Without a password the ENI is ignored, and the rest of PIWWSSD is taken
    requirements: [password]
    tags: [test-standard]
    needs: [edition_2]
    for_each: [{ unlock: none, mark: 3 }]
    setup: *locked-again
    steps: &all-but-the-eni
      - send:
          PIWWSSD: { eni: "91111111", eri_type: 8020, length: 110.0, beam: 12.0, speed_quality: 1, course_quality: 1, heading_quality: 1 }
          unlock: $unlock
      # Table 7 leaves the size open, and Figure 1 and Table 5 protect it.
      - expect:
          message: 200/10
          fields: { eni: "9000000${mark}", eri_type: 8020, length: [86.0, 110.0], beam: [10.0, 12.0], speed_quality: 1,
                    course_quality: 1, heading_quality: 1 }

  - id: wrong
    title: With a wrong password the ENI is ignored, and the rest of PIWWSSD is taken
    requirements: [password]
    tags: [test-standard]
    needs: [edition_2]
    for_each: [{ unlock: wrong, mark: 4 }]
    setup: *locked-again
    steps: *all-but-the-eni

  - id: right
    title: With the right password all of PIWWSSD is taken
    requirements: [static-data, msg5-dimensions]
    tags: [test-standard]
    needs: [edition_2]
    steps:
      - sensors: { latitude: 51.0, longitude: 7.0, heading: 0 }    # The quality flags may depend on them.
      - send:
          PIWWSSD: { eni: "92222222", eri_type: 8020, length: 110.0, beam: 12.0, speed_quality: 1, course_quality: 1,
                     heading_quality: 0, internal_b: 20.0, internal_c: 3.0, external_b: 60.0, external_c: 8.0 }
      - expect:
          message: 200/10
          fields: { eni: "92222222", eri_type: 8020, length: 110.0, beam: 12.0, speed_quality: 1, course_quality: 1, heading_quality: 0 }
      - expect: { message: 5, fields: { to_bow: 50, to_stern: 60, to_port: 8, to_starboard: 4 } }
      - sensors: off
      - expect: { message: 5, fields: { to_bow: 90, to_stern: 20, to_port: 3, to_starboard: 9 } }

  - id: ssd
    title: With the right password all of SSD is taken, except A, B, C and D
    requirements: [identity-data, inland-priority]
    tags: [test-standard]
    needs: [edition_2]
    for_each: [{ mark: 5 }]
    setup: *locked-again
    steps:
      - send: { SSD: { call_sign: DP1234, name: UNLOCKED, to_bow: 150, to_stern: 30, to_port: 7, to_starboard: 20, dte: 1, source: AI } }
      - expect:
          message: 5
          fields: { call_sign: DP1234, name: UNLOCKED, to_bow: as_before, to_stern: as_before, to_port: as_before, to_starboard: as_before }
      # A unit with a display of its own may hold that it always has a terminal.
      - send: { SSD: { name: NO TERMINAL, dte: 1 } }
      - expect: { message: 5, when: { name: NO TERMINAL }, fields: { dte: 1 }, only: true, advisory: true, requirement: identity-data }
    teardown:
      - send: { SSD: { dte: 0 } }

  - id: name-and-call-sign
    title: Name and call sign are ignored without the password and with a wrong one
    requirements: [password]
    needs: [edition_2]
    for_each: [{ unlock: none, mark: 6 }, { unlock: wrong, mark: 7 }]
    setup: *locked-again
    steps:
      - send: { SSD: { call_sign: DX9999, name: NO PASSWORD }, unlock: $unlock }
      - send: { VSD: { destination: STILL LOCKED } }
      - expect: { message: 5, when: { destination: STILL LOCKED }, fields: { call_sign: as_before, name: as_before } }
