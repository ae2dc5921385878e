# A HackRF transmits and an RTL-SDR listens, in a closed radio path. This has not been tried on hardware.
# `rate`, `format` and `centre` must say what each command sets.
transmitter:
  iq:
    command: hackrf_transfer -t - -f 162300000 -s 2000000 -x 40 -a 0 -p 0
    rate: 2000000
    format: cs8
    centre: 162300000
monitor:
  iq:
    command: rtl_sdr -f 162000000 -s 288000 -g 10 -b 16384 -
    rate: 288000
    format: cu8
