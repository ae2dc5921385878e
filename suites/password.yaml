title: The password
setup:
  - include: common/ship.yaml
cases:
  - id: protects-static-data
    title: PIWWSSD is refused without the password and with a wrong one, and taken with the right one
    requirements: [password]
    for_each: [{ unlock: none }, { unlock: wrong }]
    setup:
      - expect: { message: 200/10, fields: { eni: "14801234", draught: 2.50 } }
      - wait: 10s                         # for the set-up's own unlocking to lapse
    steps:
      - send: { PIWWSSD: { eni: "91111111" }, unlock: $unlock }
      - send: { PIWWIVD: { draught: 4.00 } }
      - expect: { message: 200/10, when: { draught: 4.00 } }
      - send: { PIWWSSD: { eni: "92222222" } }
      - expect: { message: 200/10, fields: { eni: "92222222" } }
