title: Message 22 with the default channels and the Tx/Rx mode $mode, for the area $north, $east, $south, $west
steps:
  - air: { message: 4, fields: { mmsi: 2111240, latitude: $north, longitude: $east, fix_type: 7 } }
  - air:
      message: 22-area
      fields: { mmsi: 2111240, channel_a: 2087, channel_b: 2088, tx_rx: $mode, zone_size: 4,
                ne_latitude: $north, ne_longitude: $east, sw_latitude: $south, sw_longitude: $west }
