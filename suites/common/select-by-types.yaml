title: Message 23 for 2 s, for the station type $station and the ship type $type, in the area of under-way.yaml
steps:
  - air: { message: 4, fields: { mmsi: 2111240, latitude: 51.0, longitude: 7.0, fix_type: 7 } }
  - air:
      message: 23
      fields: { mmsi: 2111240, interval: 11, station_type: $station, ship_type: $type,
                ne_latitude: 52, ne_longitude: 8, sw_latitude: 50, sw_longitude: 6 }
