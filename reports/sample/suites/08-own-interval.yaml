title: Waits until the unit reports every 10 s
# An assignment cannot be withdrawn for certain, and a lower speed counts only after 3 min. So each case that times
# positions waits out what the last one left.
steps:
  - interval: { message: position, every: 10s, gaps: 3, within: 20min }
