title: The usual ship at 5 kn near 51° N 7° E, within reach of the transmitter and under no assignment
steps:
  - include: ship.yaml
  - sensors: { latitude: 51.0, longitude: 7.0, speed: 5, course: 90, heading: 90 }
  - include: in-range.yaml
  - include: own-interval.yaml
