title: A BBM for the channel $channel, 2 s before a position report there, of a unit that reports every 2 s
steps:
  - wait: 3s
  - expect: { message: position, channel: $other, within: 30s }
  - send: { BBM: { message: 8/200/55, channel: $channel, fields: { crew: 48 } } }
