title: A capability request from the station $from on $channel, about the DAC $dac
steps:
  - air: { message: 1/3, channel: $channel, fields: { mmsi: $from, destination_mmsi: unit, requested_dac: $dac, spare_3: 0 } }
