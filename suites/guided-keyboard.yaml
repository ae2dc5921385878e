title: The keyboard, with an operator
needs: [display]
setup:
  - include: common/ship.yaml
cases:
  - id: alarms
    title: Alarms 25, 32 and 35 can be disabled one by one, and only with the password
    requirements: [alarm-disabling]
    tags: [test-standard]
    # Units repeat an active alarm every 30 s.
    setup:
      - prompt: "Make sure that no sensor of the ship feeds the unit. Each must be: unplugged."
      - prompt: "With the administrator's password, enable these alarms: 25; 32; 35."
      - prompt: "Leave the protected menu. It must be: locked."
      - &no-position { expect: { sentence: ALR, fields: { id: 25, condition: A }, within: 2min } }
      - &no-heading { expect: { sentence: ALR, fields: { id: 32, condition: A }, within: 2min } }
      - &no-turn { expect: { sentence: ALR, fields: { id: 35, condition: A }, within: 2min } }
    steps:
      - prompt: "Without the password, try to disable these alarms, whether or not the unit lets you: 25; 32; 35."
      - &settle { wait: 5s }
      - *no-position
      - *no-heading
      - *no-turn
      - prompt: "With the administrator's password, disable only this alarm: 32."
      - *settle
      - silence: { sentence: ALR, fields: { id: 32, condition: A }, for: 70s }
      - *no-position
      - *no-turn
      - prompt: "With the administrator's password, disable these alarms too: 25; 35."
      - *settle
      - silence: { sentence: ALR, fields: { id: [25, 32, 35], condition: A }, for: 70s }
    teardown:
      - prompt: "Put these alarms back as they were before the test: 25; 32; 35."

  - id: input
    title: The data of Table 5 can be entered at full resolution, the static data only with the password
    requirements: [keyboard-input]
    tags: [test-standard]
    setup:
      - include: common/announce.yaml
        with: { eni: "16000000", destination: KEYBOARD }
    steps:
      - prompt: >
          Without the password, try to enter these values, whether or not the unit takes them: ENI 16000009; length 120.0 m;
          beam 13.0 m; internal B 20.0 m; internal C 6.0 m; external B 30.0 m; external C 7.0 m.
      - prompt: >
          Without the password, enter: ERI type 8021; blue cones 2; draught 3.41 m; load status 2 (unloaded); crew 6;
          passengers 1357; personnel 24; extension to bow 40.2 m; extension to stern 2.5 m; extension to port 9.6 m;
          extension to starboard 0.7 m.
      - expect: { message: 200/10, fields: { eni: "16000000", eri_type: 8021, blue_cones: 2, draught: 3.41, load: 2, length: 128.7, beam: 20.3 } }
      - expect: { message: 5, fields: { ship_type: 80, draught: 3.5, to_bow: 117, to_stern: 13, to_port: 14, to_starboard: 7 } }
      - send: { query: SSD }
      - expect: { sentence: PIWWSSD, fields: { external_b: 10.0, external_c: 4.0 }, within: 10s }
      - send: { query: VSD }
      - expect: { sentence: PIWWIVD, fields: { crew: 6, passengers: 1357, personnel: 24 }, within: 10s }
      - prompt: >
          B is the distance from an antenna to the stern, and C to port. With the administrator's password, enter:
          ENI 16000001; length 110.3 m; beam 11.4 m; internal B 14.2 m; internal C 5.1 m; external B 95.6 m;
          external C 9.3 m; speed quality 1 (high); course quality 1 (high); heading quality 1 (high).
      - expect: { message: 200/10, fields: { eni: "16000001", length: 153.0, beam: 21.7 } }
      - expect: { message: 5, fields: { to_bow: 137, to_stern: 17, to_port: 15, to_starboard: 7 } }
      - send: { query: SSD }
      # FI 10 need show the flags only while the unit has such sensors, which would change the distances above.
      - expect:
          sentence: PIWWSSD
          fields: { internal_b: 14.2, internal_c: 5.1, external_b: 95.6, external_c: 9.3, speed_quality: 1, course_quality: 1, heading_quality: 1 }
          within: 10s
      - prompt: "Leave the ERI type as it is. With the password if the unit asks for it, enter: ship and cargo type 84."
      - expect: { message: 5, fields: { ship_type: 84 } }

  - id: quality-flags
    title: Quality flags that are entered on the keyboard reach FI 10
    requirements: [keyboard-input]
    tags: [test-standard]
    steps:
      - prompt: "With the administrator's password, enter: speed quality 1 (high); course quality 1 (high); heading quality 1 (high)."
      - expect: { message: 200/10, fields: { speed_quality: 1, course_quality: 1, heading_quality: 1 } }

  - id: persons
    title: FI 55 can be sent from the keyboard
    requirements: [keyboard-persons]
    tags: [test-standard]
    # 9.2.2.4 a has message 6, and Table 2 makes only message 8 compulsory.
    steps:
      - prompt: >
          On the keyboard, send these persons on board to MMSI 002111290, or as a broadcast if it offers only that:
          crew 7; passengers 321; personnel 12.
      - expect: { message: 200/55, fields: { destination_mmsi: 2111290, crew: 7, passengers: 321, personnel: 12 } }

  - id: persons-broadcast
    title: FI 55 can be broadcast from the keyboard
    requirements: [keyboard-persons]
    steps:
      - prompt: "On the keyboard, broadcast these persons on board: crew 8; passengers 432; personnel 13."
      - expect: { message: 8/200/55, fields: { crew: 8, passengers: 432, personnel: 13 } }
