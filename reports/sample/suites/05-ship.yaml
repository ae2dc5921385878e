title: An 86 m motor freighter under way, with no convoy
steps:
  - { include: ship-with-status.yaml, with: { status: 0 } }
