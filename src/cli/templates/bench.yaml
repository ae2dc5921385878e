# yaml-language-server: $schema=schema/bench.json
#
# The unit and the laboratory, apart from the suites. `iais probe --device PORT` suggests the entries under `unit`.
# A case that needs a role which is left out here is skipped, and its requirement is reported as not tested.

unit:
  # port: /dev/ttyUSB0           # or COM3, or tcp://HOST:PORT; --device overrules it
  baud: 38400
  sentences: long                # short, if PIWWSSD ends at field 7
  queries: true                  # false, if it answers none
  unlock: none                   # spw or piwwspw, if it has a password
  # password_env: IAIS_PASSWORD  # the variable that holds it; never write it here
  # start_up: 100s               # how long it may be silent after power-up
  # pace: 100ms                  # between sentences, for a slow unit

# monitor: /dev/ttyUSB1          # a second receiver, as the evidence of transmission
# transmitter: /dev/ttyUSB2      # radiates the VDM sentences that it is given
sensors: unit                    # or { port: /dev/ttyUSB3, baud: 4800 }, or none
# power: operator                # or { on: "relay on", off: "relay off" }
# operator: true                 # somebody answers `prompt` and `confirm` steps

# The report lists these as deviations.
# tolerances: { fi10_delay: 6s }
# basis: { blue-sign: corroborated }

# For the report, which shows each that is left empty as missing.
laboratory:
  name:
  address:
customer:
  name:
  address:
item:
  manufacturer:
  model:
  serial:
  firmware:
  received:
  condition:
tested_by:
authorised_by:
