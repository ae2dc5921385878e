title: Message 23 with the Tx/Rx mode 1, for the area $north, $east, $south, $west
steps:
  - air: { message: 4, fields: { mmsi: 2111240, latitude: $north, longitude: $east, fix_type: 7 } }
  - air:
      message: 23
      fields: { mmsi: 2111240, tx_rx: 1, ne_latitude: $north, ne_longitude: $east, sw_latitude: $south, sw_longitude: $west }
