title: ACA with the default channels and the Tx/Rx mode $mode, from $north to $south south, and from $east to $west west
# The corners are in degrees and minutes, as ACA writes them.
steps:
  - send:
      ACA: { sequence: 0, ne_latitude: $north, ne_north_south: S, ne_longitude: $east, ne_east_west: W,
             sw_latitude: $south, sw_north_south: S, sw_longitude: $west, sw_east_west: W,
             zone_size: 5, channel_a: 2087, band_a: 0, channel_b: 2088, band_b: 0, tx_rx: $mode, power: 0 }
