# The order in which the built-in cases run. Each passes alone and in any order, so this only saves bench time. A case
# stands where its id does, or else at the first pattern that fits it.
order:
  # What shows most soonest. Meanwhile any assignment from before the run ends.
  - well-formed/*
  - voyage-data/*
  - message-5/*
  - convoy/*
  - static-data/*
  - identity/*
  - eri-codes/*
  # PIWWIVD is outranked by messages 23 and 16, so its rates come before either has been sent.
  - null-fields/rate
  - reporting-rate/set-under-way
  - reporting-rate/further-codes
  - reporting-rate/reserved-codes
  - reporting-rate/other-slower-codes
  - reporting-rate/slower-codes
  - reporting-rate/fallback
  # These need to know when message 5 is due, which the cases before them have shown.
  - position/blue-sign
  - requests/fi10-under-dac-303
  - static-reports/unchanged-input
  - class-a-rates/channels
  - reporting-rate/set-moored
  # With sensors throughout. Each ends at a speed at which the next can start.
  - reporting-rate/moored-or-at-anchor
  - reporting-rate/by-speed
  - class-a-rates/communication-state
  - class-a-rates/slowing-down
  - reporting-rate/turning
  - reporting-rate/next-shorter-at-speed
  - reporting-rate/slower-codes-at-speed
  - static-reports/period-at-rest-and-at-speed
  - position/sensors
  - spellings/sensor-precision
  - bad-checksum/sensors
  - class-a-sensors/speed-lost
  - class-a-rates/turning
  - class-a-sensors/*
  - class-a-rates/at-rest
  # Message 23, and then message 16, which outranks it.
  - group-assignment/priority-over-earlier
  - group-assignment/*
  - edition-1/moored
  - class-a-groups/*
  - class-a-groups/next-shorter
  - dimensions/*    # while the unit slows down
  - spellings/*
  - group-assignment/slower
  - addressed-assignment/*
  - class-a-assignments/*
  - class-a-messages/one-message-5    # A flood would show as a wrong period in the next ones.
  # These count the periods that have passed meanwhile.
  - static-reports/period
  - static-reports/channels
  - static-reports/*
  - null-fields/*
  - short-sentences/*
  - inland-priority/*
  - out-of-range/*
  - binary-*
  - bad-checksum/*
  - password/*
  - configuration/*
  - queries/*
  - persistence/*
  - position/*
  - requests/*
  - radio-input/*
  - radio-bursts/*
  - water-levels/*
  - weather-warning/*
  - suppression/*
  - port-requests/*
  - edition-1/*
  - class-a-*
  - reporting-rate/each-status    # It counts the time that other suites have spent in each status.
  # Last, so that an operator need not stay for the rest.
  - guided-*
