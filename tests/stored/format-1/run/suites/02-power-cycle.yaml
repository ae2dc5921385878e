title: Switches the unit off and on
steps:
  - wait: 10s    # for it to write its memory
  - power: off
  - wait: 5s
  - power: on
