# What iais accepts beyond the figures of the texts. Each report lists these under its decision rule.
#   requirements  those that it bears on; none if it bears on all
#   in_audits     an audit of a log has it too
# A name in braces stands for that tolerance of the bench file.
allowances:
  - about: FI 10 after message 5
    accepted: The text gives 4 s, and the port may add 1 s. The limit is {fi10_delay}.
    requirements: [fi10-follows]
    in_audits: true
  - about: The period of message 5 and FI 10
    accepted: The text gives 6 min. Each gap may be {static_period} off.
    requirements: [static-period]
    in_audits: true
  - about: The report of a change
    accepted: The text gives a minute. The limit is {change_latency}, and 80 s where the unit must first miss a sensor. The
      old value may still show for 10 s after the new one, and its message 5 may come 5 s after its FI 10.
    requirements: [change-latency]
  - about: Answers, acknowledgements, and messages from the port
    accepted: The text gives 4 s, and the port may add 1 s. The time counts from when the request is known to have been radiated. An
      answer to DAC 1 FI 2 or FI 3 may count it from the unit's own message 7.
    requirements: [binary-receive, persons-on-board, fi10-on-request, capability-reply, interrogation, safety-messages,
                   transmit-delay, utc-response, turning-reports]
  - about: Reporting intervals
    accepted: The mean may be {interval} off, and a single gap 60 %, or on a real port the tolerance and 1 s if that is more. A new
      rate has 70 s to settle. Where an interval must hold throughout, one report may be lost.
    requirements: [autonomous-rate, rate-setting, rate-assignment]
  - about: The interval at rest
    accepted: The text gives 3 min. A gap of 140 s to 220 s counts as that.
    requirements: [reports-at-rest]
    in_audits: true
  - about: Slowing down
    accepted: The text keeps the old interval for 3 min. It must hold for 170 s.
    requirements: [rate-changes]
  - about: The time-out of an assignment
    accepted: The text gives 4 to 8 min. It must show from 70 s to 235 s, and be gone by 550 s.
    requirements: [group-assignment, assignment-lapse, tx-rx-mode]
  - about: The time-out of the blue sign
    accepted: The text gives 2 s, and the port may add 1 s. It must hold for 1.9 s.
    requirements: [blue-sign]
  - about: The repetition of FI 21
    accepted: The text gives 15 min. It may be a minute off.
    requirements: [eta-report]
  - about: Slots that are assigned or asked for
    accepted: A message may show on the port 1 s before or after its slot. Two slot numbers may be one off the increment.
    requirements: [slot-assignment, interrogation]
  - about: Slots that are announced
    accepted: The time may be 0.5 s off, 1.1 s on a real port, and 1 s at rest. Where only the monitor shows the reports, its longest
      delay is allowed for, but beyond 1.5 s that counts as no pass. A slot may be held for 9 min in place of 8. Three BBMs may go unannounced, and any number
      once a report has announced one that came at least 1 s before it.
    requirements: [announced-slots, reports-at-rest]
  - about: Slot numbers that add up
    accepted: One in ten may be off. An error of over 41 slots is left to the rule for their times.
    requirements: [slot-count]
  - about: Slots that are reserved
    accepted: One may be used, and any that the unit held before. The last minute of the reservation is not judged.
    requirements: [reserved-slots]
  - about: The count of received stations
    accepted: A ship must be counted once it has been heard on that channel for 130 s.
    requirements: [stations-counted]
  - about: Repetitions of an addressed message
    accepted: The text gives a wait of 4 s, and 4 s to find a slot. A gap of 3 s to 10 s is accepted.
    requirements: [retries]
  - about: The 20 slots of a frame
    accepted: The port does not show where a frame begins, so 23 are accepted, in the frame that is most favourable to the unit.
    requirements: [slot-limits]
  - about: Start-up
    accepted: The minute of listening may look 5 s shorter behind a real switch, and 0.5 s on virtual time. The first report is due
      2 min after power-up or 90 s after the first fix, whichever is later.
    requirements: [start-up]
  - about: Sensor data in a report
    accepted: It may be 12 s old, or reckoned 2 s ahead. A position may be about 2 m off. A speed and a course from VBW may be 0.2 kn
      and 4° off. Messages 11 and 27 may lie about 20 m beside the position reports around them.
    requirements: [position-report, sensor-sentences, agreeing-reports]
  - about: A sensor that is lost or comes back
    accepted: The text gives 5 s to give a position up and 30 s to take one. The limits are 9 s for a void sensor, 15 s for a
      silent one, and 25 s to 45 s. A heading, a speed and a course have 35 s, and so has an alarm.
    requirements: [source-fallback, lost-sensors, sensor-alarms, missing-data-alarms]
  - about: The unit's clock
    accepted: A time in a message may be 10 s old, that of a fix 18 s, and either may be 4 s ahead. The bench's clock may drift by 0.05 %.
    requirements: [utc-clock, time-stamp]
  - about: The VDO of each second
    accepted: A minute may have 48 to 72.
    requirements: [vdo-each-second]
  - about: Regions
    accepted: The mode is not judged within 9 NM of a region's edge. The limits of 20, 200 and 500 NM are tried 1, 2 and 10 NM off.
    requirements: [regions-by-radio, region-memory]
  - about: Bursts on the air
    accepted: One in ten of a kind may be missing, malformed or in another slot, since a receiver may lose samples unnoticed. The
      first four bits of the training sequence are not judged.
    requirements: [radiated-as-reported, packet-format, slots-used]
  - about: Restarts
    accepted: A pause of the unit's output counts from 10 s, or from 3.5 s with a start-up text. One that input does not repeat is a warning.
    requirements: [keeps-running]
  - about: Rare slips
    accepted: A single breach that noise or the bench could explain is a warning. What good units also do now and then, such as to lose a
      position report, fails only if it happens twice, and in more than a tenth of the times that it was checked.
  - about: A bench that loses input
    accepted: A test whose input may not have arrived proves nothing, and is repeated. If that does not settle it, it counts as not tested.
