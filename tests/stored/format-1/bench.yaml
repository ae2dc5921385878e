format: 1
unit: { port: /dev/ttyUSB0, baud: 38400, sentences: long, unlock: spw, start_up: 2min }
monitor: /dev/ttyUSB1
transmitter: { port: /dev/ttyUSB2, baud: 38400 }
sensors: unit
power: { on: relay on, off: relay off }
tolerances: { interval: 25%, fi10_delay: 6s }
basis: { persistence: corroborated }
laboratory: { name: Example Laboratory }
item: { model: The built-in simulator }
