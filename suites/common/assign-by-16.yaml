title: Message 16 that assigns the unit $reports reports in 10 min
steps:
  - air: { message: 4, fields: { mmsi: 2111240, latitude: 51.0, longitude: 7.0, fix_type: 7 } }
  - air: { message: 16, fields: { mmsi: 2111240, mmsi_1: unit, offset_1: $reports, increment_1: 0 } }
