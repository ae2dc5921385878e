title: Watches for 3 min that the unit keeps its own 10 s, once an assignment has lapsed
steps:
  - wait: 1s
  - interval: { message: position, every: 10s, gaps: 18, within: 20s }
