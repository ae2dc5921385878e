title: Shows that the unit hears the transmitter, without which a silent unit proves nothing
steps:
  - air: { message: 4, fields: { mmsi: 2111240, latitude: 51.0, longitude: 7.0, fix_type: 7 } }
  - expect: { received: 4, fields: { mmsi: 2111240 }, within: 10s }
