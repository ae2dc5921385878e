title: Messages that arrive together
# A real transmitter may send two messages one after the other that it was given at once. Of many tries, some coincide.
cases:
  - id: both-channels
    title: Two messages 5 at once, on A and on B, both reach the port
    requirements: [binary-receive]
    for_each:
      - { on_a: 244999500, on_b: 244999501 }
      - { on_a: 244999502, on_b: 244999503 }
      - { on_a: 244999504, on_b: 244999505 }
      - { on_a: 244999506, on_b: 244999507 }
      - { on_a: 244999508, on_b: 244999509 }
      - { on_a: 244999510, on_b: 244999511 }
      - { on_a: 244999512, on_b: 244999513 }
      - { on_a: 244999514, on_b: 244999515 }
      - { on_a: 244999516, on_b: 244999517 }
      - { on_a: 244999518, on_b: 244999519 }
      - { on_a: 244999520, on_b: 244999521 }
      - { on_a: 244999522, on_b: 244999523 }
      - { on_a: 244999524, on_b: 244999525 }
      - { on_a: 244999526, on_b: 244999527 }
      - { on_a: 244999528, on_b: 244999529 }
      - { on_a: 244999530, on_b: 244999531 }
      - { on_a: 244999532, on_b: 244999533 }
      - { on_a: 244999534, on_b: 244999535 }
      - { on_a: 244999536, on_b: 244999537 }
      - { on_a: 244999538, on_b: 244999539 }
      - { on_a: 244999540, on_b: 244999541 }
      - { on_a: 244999542, on_b: 244999543 }
      - { on_a: 244999544, on_b: 244999545 }
      - { on_a: 244999546, on_b: 244999547 }
      - { on_a: 244999548, on_b: 244999549 }
      - { on_a: 244999550, on_b: 244999551 }
      - { on_a: 244999552, on_b: 244999553 }
      - { on_a: 244999554, on_b: 244999555 }
      - { on_a: 244999556, on_b: 244999557 }
      - { on_a: 244999558, on_b: 244999559 }
      - { on_a: 244999560, on_b: 244999561 }
      - { on_a: 244999562, on_b: 244999563 }
      - { on_a: 244999564, on_b: 244999565 }
      - { on_a: 244999566, on_b: 244999567 }
      - { on_a: 244999568, on_b: 244999569 }
      - { on_a: 244999570, on_b: 244999571 }
      - { on_a: 244999572, on_b: 244999573 }
      - { on_a: 244999574, on_b: 244999575 }
      - { on_a: 244999576, on_b: 244999577 }
      - { on_a: 244999578, on_b: 244999579 }
      - { on_a: 244999580, on_b: 244999581 }
      - { on_a: 244999582, on_b: 244999583 }
      - { on_a: 244999584, on_b: 244999585 }
      - { on_a: 244999586, on_b: 244999587 }
      - { on_a: 244999588, on_b: 244999589 }
      - { on_a: 244999590, on_b: 244999591 }
      - { on_a: 244999592, on_b: 244999593 }
      - { on_a: 244999594, on_b: 244999595 }
    steps:
      - air: { message: 5, channel: A, fields: { mmsi: $on_a, name: FIRST } }
      - air: { message: 5, channel: B, fields: { mmsi: $on_b, name: SECOND } }
      - expect: { received: 5, fields: { mmsi: $on_a, name: FIRST }, channel: A, within: 10s }
      - expect: { received: 5, fields: { mmsi: $on_b, name: SECOND }, channel: B, within: 10s }
      - wait: 250ms
