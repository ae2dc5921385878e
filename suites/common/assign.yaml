title: Message 23 with the code $interval, for the type $station in the area $north, $east, $south, $west
steps:
  # Some units obey only a base station whose position they know.
  - air: { message: 4, fields: { mmsi: 2111240, latitude: 51.0, longitude: 7.0, fix_type: 7 } }
  - air:
      message: 23
      fields: { mmsi: 2111240, station_type: $station, interval: $interval,
                ne_latitude: $north, ne_longitude: $east, sw_latitude: $south, sw_longitude: $west }
