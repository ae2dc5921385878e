title: Waits until the unit reports every 10 s
# A unit need not let an assignment be withdrawn, and a lower speed counts only after 3 min. So each case that times
# positions waits out whatever the last one has left.
steps:
  - interval: { message: position, every: 10s, gaps: 3, counts: recent, within: 20min }
