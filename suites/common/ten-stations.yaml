title: Position reports of ten ships, whose MMSIs begin with $stem
steps:
  - air: { message: 1, channel: A, fields: { mmsi: "${stem}0" } }
  - air: { message: 1, channel: B, fields: { mmsi: "${stem}1" } }
  - air: { message: 1, channel: A, fields: { mmsi: "${stem}2" } }
  - air: { message: 1, channel: B, fields: { mmsi: "${stem}3" } }
  - air: { message: 1, channel: A, fields: { mmsi: "${stem}4" } }
  - air: { message: 1, channel: B, fields: { mmsi: "${stem}5" } }
  - air: { message: 1, channel: A, fields: { mmsi: "${stem}6" } }
  - air: { message: 1, channel: B, fields: { mmsi: "${stem}7" } }
  - air: { message: 1, channel: A, fields: { mmsi: "${stem}8" } }
  - air: { message: 1, channel: B, fields: { mmsi: "${stem}9" } }
  - wait: 1s    # for the port to keep up
