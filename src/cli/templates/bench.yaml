# yaml-language-server: $schema=schema/bench.json
#
# The unit and the laboratory, apart from the suites. `iais probe --device PORT` suggests the entries under `unit`.
# A case that needs a role which is left out here is skipped, and its requirement is reported as not tested.

unit:
  # port: /dev/ttyUSB0           # or COM3, or tcp://HOST:PORT; --device overrules it
  baud: 38400
  kind: mobile                   # shore, for a shore station
  edition: 2.0                   # 1.01, to judge an older unit by that edition of the Test Standard
  sentences: long                # short, if PIWWSSD ends at field 7
  queries: true                  # false, if it answers none
  unlock: not-at-hand            # spw or piwwspw, if you have its password; none, if it has no password
  # password_env: IAIS_PASSWORD  # the variable that holds it; never write it here
  # display: false               # if it has no keyboard and display; not-at-hand, if the bench has none
  # blue_sign_switch: false      # if it has no input for a switch; not-at-hand, if the bench has none
  # own_eta: true                # if it composes FI 21 itself
  # allow_regions: true          # if regions may be stored in it
  # allow_epv: true              # if its IMO number may be changed for a moment
  # start_up: 100s               # how long it may be silent after power-up
  # pace: 300ms                  # between sentences, for a very slow unit

# Each port may also be tcp://HOST:PORT. For an `exec:` firmware, write `none` for a role that it lacks.
# RECIPE
sensors: unit                    # or { port: /dev/ttyUSB3, baud: 4800 }, or none
# power: operator                # or { on: "relay on", off: "relay off" }
# operator: { name: Test engineer }    # who follows the guided cases
# notify: ./tell-me              # started at the first failure, when the operator is needed, and at the end
# ideal: false                   # judges `sim` and `exec:` by the rules for real ports

# The report lists these as deviations.
# tolerances: { fi10_delay: 6s }
# basis: { short-sentences: corroborated }

# For the report, which shows those left empty as missing. `iais report DIR --bench FILE` corrects them later.
report_number:
# date_of_issue: 2026-03-31      # by default, the day on which the report is made
laboratory:
  name:
  address:
  contact:                       # optional
  accreditation:                 # optional: the body and the number
  # logo: logo.png
customer:
  name:
  address:
  contact:
item:
  manufacturer:
  model:
  serial:
  firmware:
  hardware:
  # variants: [EX-100 B]         # other forms of the product for which the item stands
  received:
  condition:
location:                        # where the test was done
ambient:                         # temperature, humidity, supply
equipment:                       # optional: the instruments that were used
  # - { name: RF attenuator, serial: "0042", calibrated: 2026-03-31, due: 2027-03-31, certificate: C-17 }
remarks:                         # optional
tested_by:
authorised_by:
