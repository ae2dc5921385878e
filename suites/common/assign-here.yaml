title: Message 23 with the code $interval for the type $station, in an area that holds the ship of under-way.yaml
steps:
  - include: assign.yaml
    with: { north: 52, east: 8, south: 50, west: 6 }
