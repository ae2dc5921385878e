title: Replaces an assignment by message 23 with the unit's own interval on both channels, wherever the unit is
steps:
  - include: assign.yaml
    with: { station: 0, interval: 0, north: 89, east: 179, south: -89, west: -179 }
