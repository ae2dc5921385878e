title: A request from the station $from on $channel, for the FI $fi of the DAC $dac
steps:
  - air:
      message: 1/2
      channel: $channel
      # The spare bits give it the 168 bits of ITU-R M.1371-5, Annex 5, 5.2.
      fields: { mmsi: $from, destination_mmsi: unit, requested_dac: $dac, requested_fi: $fi, spare_2: 0 }
