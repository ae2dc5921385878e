title: Message 23 with the code $interval, the ship type $type, the Tx/Rx mode $mode and the quiet time $quiet, for the ship of under-way.yaml
steps:
  - air: { message: 4, fields: { mmsi: 2111240, latitude: 51.0, longitude: 7.0, fix_type: 7 } }
  - air:
      message: 23
      fields: { mmsi: 2111240, interval: $interval, ship_type: $type, tx_rx: $mode, quiet_time: $quiet,
                ne_latitude: 52, ne_longitude: 8, sw_latitude: 50, sw_longitude: 6 }
