# yaml-language-server: $schema=schema/suite.json
title: An example to start from

setup:                                   # before each case, and each row of its table
  - include: builtin:common/ship.yaml    # an 86 m motor freighter, with every setting known

cases:
  - id: tanker
    title: A loaded tanker with one blue cone
    requirements: [static-data, voyage-data, msg5-ship-type]
    steps:
      - send: { PIWWSSD: { eri_type: 8020 } }                # fields left out go empty
      - send: { PIWWIVD: { blue_cones: 1, load: 1 } }
      - expect: { message: 5, fields: { ship_type: 89 } }
      - expect: { message: 200/10, fields: { eri_type: 8020, blue_cones: 1, load: 1 } }

  - id: draught
    title: Message 5 never understates the draught
    requirements: [msg5-draught]
    for_each:
      - { centimetres: 1.51, decimetres: 1.6 }
      - { centimetres: 3.00, decimetres: 3.0 }
    steps:
      - send: { PIWWIVD: { draught: $centimetres } }
      - expect: { message: 5, fields: { draught: $decimetres } }
