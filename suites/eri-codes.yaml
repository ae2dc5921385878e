title: Every ERI ship type
ask: true
setup:
  - { include: common/ship-with-status.yaml, with: { status: 2 } }
cases:
  - id: every-code
    title: Each code goes into FI 10 as it is, and into message 5 as its ship type
    requirements: [static-data, msg5-ship-type]
    # Each row has another ship type than the one before it, so that an old message 5 cannot pass for a new one.
    for_each:
      - { eri: 1500, type: 79 }
      - { eri: 1530, type: 80 }
      - { eri: 1510, type: 79 }
      - { eri: 1540, type: 80 }
      - { eri: 1520, type: 79 }
      - { eri: 8021, type: 80 }
      - { eri: 8010, type: 79 }
      - { eri: 8022, type: 80 }
      - { eri: 8030, type: 79 }
      - { eri: 8040, type: 80 }
      - { eri: 8050, type: 79 }
      - { eri: 8310, type: 80 }
      - { eri: 8070, type: 79 }
      - { eri: 8000, type: 99 }
      - { eri: 8090, type: 79 }
      - { eri: 8320, type: 80 }
      - { eri: 8110, type: 79 }
      - { eri: 8150, type: 99 }
      - { eri: 8210, type: 79 }
      - { eri: 8330, type: 80 }
      - { eri: 8220, type: 79 }
      - { eri: 8020, type: 89 }
      - { eri: 8160, type: 99 }
      - { eri: 8230, type: 79 }
      - { eri: 8340, type: 80 }
      - { eri: 8023, type: 89 }
      - { eri: 8163, type: 99 }
      - { eri: 8240, type: 79 }
      - { eri: 8350, type: 80 }
      - { eri: 8060, type: 89 }
      - { eri: 8250, type: 79 }
      - { eri: 8360, type: 80 }
      - { eri: 8430, type: 99 }
      - { eri: 8080, type: 89 }
      - { eri: 8130, type: 31 }
      - { eri: 8260, type: 79 }
      - { eri: 8370, type: 80 }
      - { eri: 8440, type: 69 }
      - { eri: 8450, type: 99 }
      - { eri: 1900, type: 49 }
      - { eri: 8100, type: 89 }
      - { eri: 8140, type: 31 }
      - { eri: 8161, type: 90 }
      - { eri: 8270, type: 79 }
      - { eri: 8380, type: 80 }
      - { eri: 8441, type: 69 }
      - { eri: 8470, type: 99 }
      - { eri: 1910, type: 49 }
      - { eri: 8120, type: 89 }
      - { eri: 8162, type: 90 }
      - { eri: 8280, type: 79 }
      - { eri: 8390, type: 80 }
      - { eri: 8410, type: 31 }
      - { eri: 8443, type: 69 }
      - { eri: 8490, type: 99 }
      - { eri: 1850, type: 37 }
      - { eri: 1920, type: 49 }
      - { eri: 8170, type: 89 }
      - { eri: 8180, type: 90 }
      - { eri: 8290, type: 79 }
      - { eri: 8400, type: 52 }
      - { eri: 8420, type: 31 }
      - { eri: 8442, type: 58 }
      - { eri: 8444, type: 69 }
      - { eri: 8460, type: 33 }
      - { eri: 8480, type: 30 }
      - { eri: 8500, type: 80 }
      - { eri: 8510, type: 99 }
    steps:
      - send: { PIWWSSD: { eri_type: $eri } }
      - expect: { message: 5, fields: { ship_type: $type } }
      - expect: { message: 200/10, fields: { eri_type: $eri } }

  - id: later-codes
    title: The codes that older lists lack go into FI 10 too; their ship types are not known
    requirements: [eri-type-known]
    for_each:
      - { eri: 8445, eni: "10008445" }
      - { eri: 8446, eni: "10008446" }
      - { eri: 8447, eni: "10008447" }
      - { eri: 8448, eni: "10008448" }
      - { eri: 8451, eni: "10008451" }
      - { eri: 8452, eni: "10008452" }
      - { eri: 8453, eni: "10008453" }
      - { eri: 8454, eni: "10008454" }
    steps:
      - send: { PIWWSSD: { eri_type: $eri } }
      - send: { PIWWSSD: { eni: $eni } }
      # A unit with an older list may refuse the code, or fall back on "unknown".
      - expect: { message: 200/10, when: { eni: $eni }, fields: { eri_type: [$eri, 8010, 8000] } }
