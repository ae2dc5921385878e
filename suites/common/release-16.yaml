title: Replaces an assignment by message 16 with one that is too slow to count
steps:
  - { include: assign-by-16.yaml, with: { reports: 20 } }
