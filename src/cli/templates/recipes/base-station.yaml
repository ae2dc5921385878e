# A base station transmits, in a closed radio path. This has not been tried on hardware.
transmitter: { port: /dev/ttyUSB1, protocol: tsa }    # add `id`, if it wants its unique id
# monitor: /dev/ttyUSB2          # a second receiver, to compare with the unit's VDO
