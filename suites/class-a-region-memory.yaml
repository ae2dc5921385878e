title: Regions by ACA, and the rules of their memory, ITU-R M.1371-5, Annex 2, 4.1.5 and 4.1.8
tags: [class-a]
needs: [regions]
# The unit lies at 10° S in the Pacific. The cases are over 500 NM apart, so that each starts with an empty memory.
setup:
  - include: common/ship.yaml
  - sensors: { latitude: -10, longitude: $longitude }
  - wait: 65s    # for it to erase the regions that it has left behind
cases:
  - id: used-and-shown
    title: A region from ACA is used, and a query shows all of it
    requirements: [regions-by-port]
    tags: [timing]
    for_each: [{ longitude: -90, east: 8945, west: 9015, mode: 0 }]
    setup:
      - wait: { out: [16, 23] }
      - include: common/own-interval.yaml
    steps:
      - { include: common/region-by-port.yaml, with: { north: 945, south: 1015, mode: 2 } }
      - interval: { message: position, every: 10s, gaps: 4, channel: B, within: 90s }
      - include: common/ask-for-regions.yaml
      - expect:
          sentence: ACA
          fields: { ne_latitude: 945, ne_north_south: S, ne_longitude: $east, ne_east_west: W, sw_latitude: 1015, sw_north_south: S,
                    sw_longitude: $west, sw_east_west: W, zone_size: 5, channel_a: 2087, channel_b: 2088, tx_rx: 2, power: 0 }
          within: 10s
    teardown:
      - { include: common/region-by-port.yaml, with: { north: 945, south: 1015 } }
      - wait: 65s    # for its slots on both channels
  - id: sides
    title: Regions of 21 and 199 NM are stored, and those of 19 and 202 NM are not
    requirements: [region-memory]
    for_each: [{ longitude: -102, east: 10145, west: 10215, mode: 0 }]
    steps:
      - { include: common/region-by-port.yaml, with: { north: 950, south: 1011 } }
      - { include: common/region-by-port.yaml, with: { north: 1030, south: 1349 } }
      - { include: common/region-by-port.yaml, with: { north: 900, south: 919 } }
      - { include: common/region-by-port.yaml, with: { north: 500, south: 822 } }
      - include: common/ask-for-regions.yaml
      - expect: { sentence: ACA, fields: { ne_latitude: 950 }, only: true, within: 10s }
      - expect: { sentence: ACA, fields: { ne_latitude: 1030 }, only: true, within: 10s }
      - silence: { sentence: ACA, fields: { ne_latitude: [900, 500] }, for: 10s }
  - id: overlap
    title: A new region erases one that it overlaps, and not one that it only borders on
    requirements: [region-memory]
    for_each: [{ longitude: -114, east: 11345, west: 11415, mode: 0 }]
    steps:
      - { include: common/region-by-port.yaml, with: { north: 945, south: 1015 } }
      - { include: common/region-by-port.yaml, with: { north: 1015, south: 1045 } }
      - { include: common/region-by-port.yaml, with: { north: 1200, south: 1230 } }
      - { include: common/region-by-port.yaml, with: { north: 1220, south: 1250 } }
      - include: common/ask-for-regions.yaml
      - expect: { sentence: ACA, fields: { ne_latitude: 945 }, only: true, within: 10s }
      - expect: { sentence: ACA, fields: { ne_latitude: 1015 }, only: true, within: 10s }
      - expect: { sentence: ACA, fields: { ne_latitude: 1220 }, only: true, within: 10s }
      - silence: { sentence: ACA, fields: { ne_latitude: 1200 }, for: 10s }
  - id: eight
    title: Eight regions are kept, and a ninth replaces the most distant
    requirements: [region-memory]
    for_each: [{ longitude: -126, east: 12545, west: 12615, mode: 0 }]
    steps:
      - { include: common/region-by-port.yaml, with: { north: 945, south: 1015 } }
      - { include: common/region-by-port.yaml, with: { north: 1030, south: 1100 } }
      - { include: common/region-by-port.yaml, with: { north: 1115, south: 1145 } }
      - { include: common/region-by-port.yaml, with: { north: 1545, south: 1615 } }
      - { include: common/region-by-port.yaml, with: { north: 1245, south: 1315 } }
      - { include: common/region-by-port.yaml, with: { north: 1330, south: 1400 } }
      - { include: common/region-by-port.yaml, with: { north: 1415, south: 1445 } }
      - { include: common/region-by-port.yaml, with: { north: 1500, south: 1530 } }
      - include: common/ask-for-regions.yaml
      - expect: { sentence: ACA, fields: { ne_latitude: 945 }, only: true, within: 10s }
      - expect: { sentence: ACA, fields: { ne_latitude: 1030 }, only: true, within: 10s }
      - expect: { sentence: ACA, fields: { ne_latitude: 1115 }, only: true, within: 10s }
      - expect: { sentence: ACA, fields: { ne_latitude: 1545 }, only: true, within: 10s }
      - expect: { sentence: ACA, fields: { ne_latitude: 1245 }, only: true, within: 10s }
      - expect: { sentence: ACA, fields: { ne_latitude: 1330 }, only: true, within: 10s }
      - expect: { sentence: ACA, fields: { ne_latitude: 1415 }, only: true, within: 10s }
      - expect: { sentence: ACA, fields: { ne_latitude: 1500 }, only: true, within: 10s }
      - { include: common/region-by-port.yaml, with: { north: 1200, south: 1230 } }
      - include: common/ask-for-regions.yaml
      - expect: { sentence: ACA, fields: { ne_latitude: 1200 }, only: true, within: 10s }
      - expect: { sentence: ACA, fields: { ne_latitude: 945 }, only: true, within: 10s }
      - expect: { sentence: ACA, fields: { ne_latitude: 1500 }, only: true, within: 10s }
      - silence: { sentence: ACA, fields: { ne_latitude: 1545 }, for: 10s }
  - id: far-away
    title: A region is kept at 490 NM, and erased at 510 NM
    requirements: [region-memory]
    for_each: [{ longitude: -138, east: 13745, west: 13815, mode: 0 }]
    steps:
      - { include: common/region-by-port.yaml, with: { north: 945, south: 1015 } }
      - { include: common/region-by-port.yaml, with: { north: 1500, south: 1530 } }
      - sensors: { latitude: -18.42, longitude: $longitude }
      - wait: 65s
      - include: common/ask-for-regions.yaml
      - expect: { sentence: ACA, fields: { ne_latitude: 945 }, only: true, within: 10s }
      - sensors: { latitude: -18.75, longitude: $longitude }
      - wait: 65s
      - include: common/ask-for-regions.yaml
      - expect: { sentence: ACA, fields: { ne_latitude: 1500 }, only: true, within: 10s }
      - silence: { sentence: ACA, fields: { ne_latitude: 945 }, for: 10s }
  - id: lock
    title: For two hours, ACA cannot replace a region from a base station
    requirements: [region-memory]
    for_each: [{ longitude: -150, east: 14945, west: 15015, mode: 0 }]
    setup:
      - { include: common/region-by-radio.yaml, with: { north: -9.75, east: -149.75, south: -10.25, west: -150.25 } }
      - include: common/ask-for-regions.yaml
      - expect: { sentence: ACA, fields: { ne_latitude: 945 }, only: true, within: 10s }
    steps:
      - { include: common/region-by-port.yaml, with: { north: 950, south: 1020 } }
      - include: common/ask-for-regions.yaml
      - expect: { sentence: ACA, fields: { ne_latitude: 945 }, only: true, within: 10s }
      - wait: 115min
      - { include: common/region-by-port.yaml, with: { north: 950, south: 1020 } }
      - include: common/ask-for-regions.yaml
      - expect: { sentence: ACA, fields: { ne_latitude: 945 }, only: true, within: 10s }
      - silence: { sentence: ACA, fields: { ne_latitude: 950 }, for: 10s }
      - wait: 7min
      - { include: common/region-by-port.yaml, with: { north: 950, south: 1020 } }
      - include: common/ask-for-regions.yaml
      - expect: { sentence: ACA, fields: { ne_latitude: 950 }, only: true, within: 10s }
