# A bench of nothing but a cable. `iais init --recipe radios` and `--recipe base-station` add the radio side.
# monitor: /dev/ttyUSB1          # a second receiver, to compare with the unit's VDO; or udp://:10110
# transmitter: /dev/ttyUSB2      # radiates the VDM sentences that it is given; or { command: ./bridge }
