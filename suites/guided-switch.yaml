title: The blue sign switch, with an operator
tags: [test-standard]
needs: [blue_sign_switch]
setup:
  - include: common/ship.yaml
teardown:
  - &disconnect { prompt: "Unplug the blue sign switch, and tell the unit so if its manual asks for that. It must be: disconnected." }
cases:
  - id: not-set
    title: An open switch gives "not set"
    requirements: [blue-sign-switch]
    steps:
      - { prompt: "Connect the blue sign switch as the unit's manual says, and open it, to the position: not set." }
      - &settle { wait: 3s }
      - expect: { message: position, next: true, fields: { blue_sign: 1 } }

  - id: set
    title: A closed switch gives "set"
    requirements: [blue-sign-switch]
    steps:
      - &close { prompt: "Connect the blue sign switch as the unit's manual says, and close it, to the position: set." }
      - *settle
      - &is-set { expect: { message: position, next: true, fields: { blue_sign: 2 } } }

  - id: before-vsd
    title: VSD does not overrule the switch
    requirements: [blue-sign-switch]
    setup: &closed [*close, *settle, *is-set]
    steps:
      - send: { VSD: { regional_flags: 4 }, every: 1s }
      - *settle
      - *is-set
      - *is-set

  - id: disconnected
    title: Once the switch is disconnected, the blue sign is not available
    requirements: [blue-sign-switch]
    setup: *closed
    steps:
      - *disconnect
      - *settle
      - expect: { message: position, next: true, fields: { blue_sign: 0 } }
