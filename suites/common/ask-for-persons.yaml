title: A request for FI 55 from the station $from, once the unit has had time to store its settings
steps:
  - wait: 3s
  - air: { message: 1/2, fields: { mmsi: $from, destination_mmsi: unit, requested_dac: 200, requested_fi: 55, spare_2: 0 } }
