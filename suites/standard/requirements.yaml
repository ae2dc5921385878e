# What a unit must do, and where that is written.
#   statement  completes "The unit must"
#   former_basis  the lower basis that a release gave it, which a bench file may still name
#   cites      clauses, by the ids of standards.yaml
#   remark     what the clauses leave open, and what that part rests on
#   subjects   the message fields by which a difference is laid to one of a case's requirements
#   kinds      the units that it binds: ships, unless it says otherwise
#   edition    the one edition of the Test Standard that has it, if the other does not
#   class_a    it is one of Class A, which the Test Standard makes binding in its clause 4.1, and is reported apart
#   advisory   a breach is a warning, also with --strict
#   rests_on   requirements whose breach would explain one of this, and is then the only finding
requirements:
  - id: sentence-format
    statement: "write sound sentences: right checksum, at most 82 characters, valid armouring and fill bits, fragments in order"
    basis: corroborated
    cites: { ts2: [7.2.2, 7.2.3] }
    remark: These clauses leave the format to IEC 61162-1, which was not read. The format is taken from manuals and gpsd's AIVDM guide
    kinds: [mobile, shore]
  - id: message-header
    statement: give each of its messages a defined type, its own MMSI and a repeat indicator of 0, which in message 27 is 3
    basis: text
    former_basis: corroborated
    cites: { vtt: [2.4.1, 2.4.2, 2.4.4.2], itu: [Annex 8 Table 46, Annex 8 3.25] }
    kinds: [mobile, shore]
  - id: message-length
    statement: give each message a length that its layout allows
    basis: text
    cites: { vtt: [2.4.1, 2.4.2, 2.4.4.2], tc: ["3.1", "3.2"], itu: [Annex 8 3] }
    kinds: [mobile, shore]
  - id: spare-bits
    statement: leave every spare bit at zero
    basis: text
    cites: { vtt: [2.4.1, 2.4.2, 2.4.4.2], itu: [Annex 5 5.4, Annex 8 3] }
    remark: Bit 147 of messages 1 to 3 and the last two of message 24 B are not judged, since a later edition appears to use them
    kinds: [mobile, shore]
  - id: value-range
    statement: keep each field inside its range, and off the values marked as not used
    basis: text
    cites: { vtt: [2.4.1, 2.4.2, 2.4.4.2], tc: ["3.1", "3.2"] }
    kinds: [mobile, shore]
  - id: eni-format
    statement: send an ENI of eight digits, or of eight @ if it has none
    basis: corroborated
    cites: { vtt: [2.4.4.2.1] }
    remark: The clause says only eight characters. Secondary sources say that they are digits
  - id: eri-type-known
    statement: send an ERI ship type that is on the list, or 0 for not available
    basis: text
    former_basis: unconfirmed
    cites: { vtt: [2.4.4.2.1, Annex E] }
    remark: Eight codes of later lists are accepted too
  - id: keeps-running
    statement: work continuously, and neither restart nor hang on legal input
    basis: text
    cites: { ts2: ["4.1"], itu: [Annex 1 1.4] }
    remark: These clauses ask for continuous operation. In iais a single restart or hang is a warning, and it is a failure if the same input causes it again
    kinds: [mobile, shore]

  - id: static-data
    statement: carry ENI, ERI type, length, beam and the three quality flags from PIWWSSD into FI 10 unchanged
    basis: text
    cites: { ts2: [6.3.1, 10.2 c, C.2], ts1: [F.2], tc: ["3.3"] }
    remark: A quality flag may be 0 while no such sensor is connected (VTT Standard, Table 2.7)
    subjects: [eni, eri_type, length, beam, speed_quality, course_quality, heading_quality]
  - id: voyage-data
    statement: carry blue cones, load and draught from PIWWIVD into FI 10 unchanged, the draught to the centimetre
    basis: text
    cites: { ts2: [9.2.2.2 d, 10.1 b, C.1], ts1: [F.1], tc: ["3.3"] }
    subjects: [blue_cones, load, 8/200/10 draught]
  - id: null-fields
    statement: leave a setting alone when its field in PIWWSSD or PIWWIVD is empty
    basis: text
    cites: { ts2: [C.1], ts1: [F.1], tc: ["3.3"] }
    remark: Stated for PIWWIVD. It holds for PIWWSSD by the general rule for empty fields
  - id: out-of-range-input
    statement: answer a value past its range by sending the old value, the limit or the default; it may take or drop the rest of the sentence
    basis: corroborated
    cites: { ts2: [C.1, C.2] }
    remark: These clauses give the ranges. No text says how a unit must react, so every reaction that vendors' manuals describe is accepted
  - id: bad-checksum
    statement: take nothing from a sentence whose checksum is wrong, and still take the next one
    basis: corroborated
    cites: { ts2: [9.2.2.1 b] }
    remark: This clause calls a VSD with a wrong checksum invalid. The general rule is left to IEC 61162-1, which was not read
  - id: short-sentences
    statement: accept PIWWSSD with 7 fields and PIWWIVD with 9, and keep the settings of the later fields
    basis: unconfirmed
    cites: { ts1: [F.1, F.2] }
    remark: These clauses define the short forms. No text says that a later unit must still take them
  - id: convoy-size
    statement: add the convoy's extensions to the ship's length and beam in FI 10
    basis: text
    former_basis: corroborated
    cites: { ts2: [6.3.1, 9.2.2.2 a] }
    subjects: [length, beam]
    edition: "2.0"
  - id: msg5-dimensions
    statement: give in message 5 the distances from the antenna in use to the convoy's four sides, each rounded up to a metre,
      and capped at 511 m and 63 m
    basis: text
    former_basis: corroborated
    cites: { ts2: [6.3.1, 9.2.2.2 a], itu: [Annex 8 3.3] }
    subjects: [to_bow, to_stern, to_port, to_starboard]
    edition: "2.0"
  - id: msg5-draught
    statement: round the inland draught up to a decimetre in message 5
    basis: text
    former_basis: corroborated
    cites: { ts2: [6.3.1, 9.2.2.2 d], ts1: [14.3 a] }
    subjects: [5 draught]
  - id: msg5-ship-type
    statement: give in message 5 the ship type that belongs to the ERI code that is entered
    basis: text
    former_basis: corroborated
    cites: { ts2: [6.3.1, 9.2.2.2 b], ts1: [14.3 a], vtt: [Annex E] }
    subjects: [ship_type]
  - id: ship-type-overwrite
    statement: let VSD overwrite the ship type of message 5, and keep the ERI code and the blue cones apart from it
    basis: text
    cites: { ts2: [6.3.1, 9.2.2.2 c] }
    subjects: [ship_type]
    edition: "2.0"
  - id: msg5-imo
    statement: send 0 as its IMO number
    basis: text
    former_basis: unconfirmed
    cites: { vtt: [2.4.2] }
    remark: The number is also an installer's setting, which must be 0 before the run
    subjects: [imo]
  - id: identity-data
    statement: carry name and call sign from SSD and destination and ETA from VSD into message 5, padded with @ or spaces,
      and the status into its position reports
    basis: text
    former_basis: corroborated
    cites: { ts2: [7.2.2, 10.1 a, 10.2 d], ts1: [14.3 a] }
    subjects: [name, call_sign, destination, eta_month, eta_day, eta_hour, eta_minute, status]
  - id: inland-priority
    statement: ignore the draught of VSD, and A, B, C and D of SSD
    basis: text
    former_basis: unconfirmed
    cites: { ts2: [6.3.1, 10.1 c, 10.2 d] }
    edition: "2.0"

  - id: static-period
    statement: repeat message 5 and FI 10 every 360 s, give or take 30 s, also after a change, and send them unasked within that time of starting
    basis: text
    former_basis: corroborated
    cites: { ts2: ["4.2", 8.2.1], ts1: [14.4.4] }
    remark: The tolerance is set by iais, not by a text. Of 2,198 gaps measured on real ships, 99.4 % are within it
  - id: static-channels
    statement: change channel from each periodic message 5 to the next
    basis: text
    cites: { ts2: ["4.2", 6.3.2.3], itu: [Annex 2 4.1.2] }
  - id: fi10-follows
    statement: send FI 10 at most 4 s after message 5; the port may add 1 s
    basis: text
    former_basis: corroborated
    cites: { ts2: [6.3.2.3, 8.2.1 a], ts1: [6.5.4.1] }
  - id: fi10-channel
    statement: send FI 10 on the channel of the message 5 before it
    basis: text
    former_basis: unconfirmed
    cites: { ts2: [8.2.1 a] }
    edition: "2.0"
  - id: change-latency
    statement: announce a change in message 5 and FI 10 within 60 s, also one that alters only one of them
    basis: text
    former_basis: unconfirmed
    cites: { ts2: [8.2.1 b], ts1: [14.4.4 b] }
  - id: unchanged-input
    statement: send no message 5 for input that changes nothing in it
    basis: text
    cites: { ts2: [6.3.2, 9.2.2.1 a], ts1: [6.5.4] }

  - id: autonomous-rate
    statement: report its position at the interval that its speed, status and turning call for, within 20 % on average
    basis: text
    former_basis: corroborated
    cites: { vtt: [2.3.3], itu: [Annex 1 4.2.1, Annex 2 4.3.1] }
    remark: The tolerance is set by iais, not by a text
  - id: rate-setting
    statement: report at the interval of PIWWIVD rate codes 1 to 8 where that is shorter than its own; moored and at rest, it
      may keep its 3 min
    basis: text
    former_basis: corroborated
    cites: { ts2: ["7.1", C.1], ts1: [7.3.3.1], vtt: [2.4.3] }
  - id: rate-setting-extras
    statement: obey rate codes 9 and 11, let no code slow it down, and return to its own interval after a time-out
    basis: text
    former_basis: unconfirmed
    cites: { ts2: ["7.1", 9.1.3.1], ts1: [16.6.6.2.2, 16.6.6.3.1], vtt: [2.4.3] }
    remark: No text gives the length of this time-out, so one outside 4 to 8 min is only a warning
  - id: group-assignment
    statement: obey a message 23 for all stations or for inland ones in whose area it lies, for 4 to 8 min from the last one,
      unless it would slow it down; and obey no other
    basis: text
    former_basis: corroborated
    cites: { ts2: ["4.2", "7.1", 9.1.4], ts1: [16.6.6.3, 16.6.6.4], itu: [Annex 2 3.3.6] }
  - id: assignment-priority
    statement: let message 23 overrule the rate of PIWWIVD
    basis: text
    former_basis: unconfirmed
    cites: { ts2: [9.1.1], ts1: [16.6.6.1.2] }
  - id: addressed-assignment
    statement: obey a message 16 unless it would slow it down, and let it overrule message 23 and the rate of PIWWIVD
    basis: text
    cites: { ts2: ["7.1", 9.1.2], ts1: [16.6.6.1.3], itu: [Annex 8 3.14] }
  - id: position-report
    statement: carry its sensors' position, speed, course and heading into messages 1 to 3
    basis: text
    former_basis: corroborated
    cites: { ts2: [9.2.2, Annex B], ts1: [14.3 a], vtt: [2.4.1] }
    subjects: [latitude, longitude, speed, course, heading]
  - id: blue-sign
    statement: show the two high regional flags of VSD as the blue sign, 12 to 15 as not available, and fall back to not
      available 2 s after the last valid VSD
    basis: text
    former_basis: unconfirmed
    cites: { ts2: [6.1.1.1, 9.2.2.1], ts1: [6.1.5, 16.8.2.1] }
    subjects: [blue_sign]

  - id: binary-transmit
    statement: transmit the data of a permitted BBM or ABM unchanged, repeat an ABM three times until it is acknowledged, and
      report the outcome in ABK
    basis: text
    former_basis: corroborated
    cites: { ts2: [6.3.2.1, 9.2.2.4, 9.2.3], ts1: [6.5.4, 7.6.3.4], itu: [Annex 2 5.3.1] }
    remark: The result codes of ABK are left to IEC 61162-1, and rest on manuals. That text also governs input that is interleaved, broken off or sent in a burst, and was not read
    kinds: [mobile, shore]
  - id: binary-suppression
    statement: transmit no FI 10, 22, 23, 24 or 40 that is given by ABM or BBM, and report no success for it
    basis: text
    cites: { ts2: ["4.2", 6.3.2.1], vtt: [2.4.4.1] }
    edition: "2.0"
  - id: unprompted-messages
    statement: send FI 21, a broadcast FI 55 and DAC 1 FI 2 and FI 3 only when its port or its keyboard asks, and FI 22, 23, 24 and 40 never by itself
    basis: text
    cites: { ts2: [6.3.2.1] }
    edition: "2.0"
    rests_on: [persons-on-board, binary-transmit, bad-checksum, eta-report]
  - id: port-requests
    statement: transmit the safety messages that BBM and ABM ask for, and the interrogation that AIR asks for, but no base station's message
    basis: text
    cites: { ts2: [7.2.2], ts1: [7.6.3.3], itu: [Annex 8 Table 46] }
  - id: continued-requests
    statement: take a BBM or an ABM whose later sentences leave the addressee, the channel and the message type empty
    basis: unconfirmed
    cites: { ts2: [7.2.2] }
    remark: This clause leaves the format to IEC 61162-1, which was not read. A public description of the two sentences allows those empty fields
    rests_on: [binary-transmit]
  - id: sequence-ids
    statement: give each VDO of several sentences a new sequence id
    basis: unconfirmed
    cites: { ts2: [7.2.3] }
    remark: This clause leaves the format to IEC 61162-1, which was not read. A public description of VDO has the id count up. iais objects from the eighth equal id in a row
    rests_on: [sentence-format]
  - id: binary-receive
    statement: pass broadcasts, and the messages addressed to it and no other, to its port bit for bit, and acknowledge the
      addressed ones in message 7 on their channel within 4 s
    basis: text
    former_basis: corroborated
    cites: { ts2: [6.3.2.2, 9.2.1], ts1: [16.8.1], itu: [Annex 2 5.3.3, Annex 8 Table 46, Annex 8 3.5] }
  - id: persons-on-board
    statement: answer a DAC 1 FI 2 request for FI 55, and no other, with the crew, passengers and personnel of PIWWIVD, in
      message 6 on the channel of the request within 4 s
    basis: text
    former_basis: corroborated
    cites: { ts2: [6.3.2.3, 9.2.4.3], ts1: [16.8.4.3], itu: [Annex 2 4.1.2, Annex 8 Table 46] }
    subjects: [crew, passengers, personnel]
  - id: persons-total
    statement: answer a request for DAC 1 FI 16 with the sum of the persons on board
    basis: text
    cites: { ts1: [16.8.4.3 c] }
    edition: "1.01"
  - id: fi10-on-request
    statement: answer a DAC 1 FI 2 request for FI 10 in message 6 or 8, on the channel of the request within 4 s, and leave
      one under another DAC unanswered
    basis: text
    cites: { ts2: [6.3.2.1, 9.2.4.2], ts1: [16.8.4.2] }
    remark: Table 2 calls the answer optional, so silence is only a warning
  - id: capability-reply
    statement: answer a DAC 1 FI 3 request with an FI 4 on its channel within 4 s, which lists FI 10 and 55 for DAC 200, FI 3 for
      DAC 1 and nothing for DAC 303; under edition 1.01, FI 16 for DAC 1 and no answer for DAC 303
    basis: text
    former_basis: corroborated
    cites: { ts2: [9.2.4.1], ts1: [16.8.4.1], itu: [Annex 5 5.4, Annex 8 Table 46] }
  - id: interrogation
    statement: answer a message 15 that asks it for message 3 or 5, on its channel, within 4 s or at the slot offset given,
      and follow message 5 with FI 10
    basis: text
    former_basis: corroborated
    cites: { ts2: [6.3.2.3, 8.1.1], ts1: [14.1.3.2], itu: [Annex 8 Table 46, Annex 8 3.13] }

  - id: query-readback
    statement: answer a query for SSD with SSD and PIWWSSD, one for VSD with VSD and PIWWIVD, and one for IVD with PIWWIVD,
      showing what was set
    basis: text
    former_basis: unconfirmed
    cites: { ts2: [7.2.3, 10.1 d, 10.2 e] }
    edition: "2.0"
  - id: password
    statement: take ENI, name and call sign only with the administrator's password, and the ERI type, the quality flags and
      voyage data also without; under edition 1.01 only the ENI must be protected
    basis: text
    former_basis: unconfirmed
    cites: { ts2: [7.2.2, "10.2"], ts1: [F.2] }
  - id: persistence
    statement: still hold its settings after the power has been off
    basis: text
    former_basis: unconfirmed
    cites: { ts2: [9.2.2, 9.2.2.2 e], ts1: [16.8.2] }

  # The rest need an operator.
  - id: blue-sign-switch
    statement: show the blue sign of a connected switch, whatever VSD says, and not available once it is disconnected
    basis: text
    cites: { ts2: [6.1.1.2, 9.2.2.1], ts1: [16.8.2.1] }
  - id: alarm-disabling
    statement: let alarms 25, 32 and 35 be disabled one by one, and only with the administrator's password
    basis: text
    cites: { ts2: [6.3.3, "8.3"] }
    edition: "2.0"
  - id: keyboard-input
    statement: take the data of Table 5 from its keyboard at full resolution, with the password where that table demands it and
      without it elsewhere
    basis: text
    cites: { ts2: [6.4.2, "8.4"] }
    edition: "2.0"
  - id: keyboard-persons
    statement: send FI 55 when told to on its keyboard, at least as a broadcast
    basis: text
    cites: { ts2: [6.4.3, 9.2.2.4 a], ts1: [14.3 b, 16.8.2.4] }
  - id: display-units
    statement: display speeds in km/h and ranges in km
    basis: text
    cites: { ts2: ["4.2", "8.5"] }
    edition: "2.0"
  - id: display-of-messages
    statement: display another ship's FI 10 and persons on board, its blue sign only once its FI 10 has come, and nothing that
      is addressed to another station
    basis: text
    cites: { ts2: [6.4.1, 9.2.1], ts1: [6.5.4, 16.8.1] }
  - id: eta-report
    statement: if it composes FI 21 itself, send it as entered, and repeat it once after 15 min unless FI 22 has come
    basis: text
    cites: { ts2: [9.2.2.3], ts1: [16.8.2.3] }
    remark: The tolerance of a minute on the 15 min is set by iais, not by a text
  - id: internal-receiver
    statement: report the position of its own GNSS receiver, and apply corrections from its RTCM interface
    basis: text
    cites: { ts2: ["4.2", "6.1", 6.1.2], ts1: [6.1.1.8], itu: [Annex 8 Table 50] }
  - id: interfaces
    statement: have three sensor inputs, two presentation ports and an alarm contact
    basis: text
    cites: { ts2: [7.2.1] }
    edition: "2.0"
  - id: shore-water-levels
    statement: compose FI 24 from the levels that are entered, each as a magnitude and then a sign bit that is 1 for plus
    basis: text
    cites: { vtt: [2.4.4.2.6], tc: ["3.2"] }
    kinds: [shore]
  - id: shore-weather-warning
    statement: compose FI 23 from the warning that is entered, its values as a magnitude and then a sign bit that is 1 for minus
    basis: text
    cites: { vtt: [2.4.4.2.5], tc: ["3.1"] }
    kinds: [shore]

  # Class A.
  - id: rate-assignment
    statement: take the number of reports in a message 16 as the next multiple of 20, up to 600, and the later of two
      assignments
    basis: text
    cites: { itu: [Annex 2 3.3.6, Annex 8 3.14], ts1: [14.4.3] }
    class_a: true
    rests_on: [addressed-assignment, autonomous-rate, position-report]
  - id: slot-assignment
    statement: report in the slots that a message 16 assigns by offset and increment, and disregard increment 7 and other
      ships' assignments
    basis: text
    cites: { itu: [Annex 2 3.3.6.2, Annex 8 3.14], ts1: [14.4.3] }
    remark: A report may show on the port up to 1 s before or after its assigned slot. The slot numbers of two reports may be one off the increment
    class_a: true
    rests_on: [addressed-assignment, autonomous-rate, position-report]
  - id: assignment-lapse
    statement: keep an assignment by message 16 for 4 to 8 min, and then return to message 1 and its own interval
    basis: text
    cites: { itu: [Annex 8 3.14], ts1: [14.4.3] }
    class_a: true
    rests_on: [addressed-assignment, autonomous-rate, position-report]
  - id: group-selection
    statement: obey a message 23 for its own type of ship and for no other, also if it is moored but moving, and turn 6 s
      into 2 s as the next shorter interval
    basis: text
    cites: { itu: [Annex 8 3.21], ts1: [16.6.6.3.1, 16.6.6.3.4, 16.6.6.3.5] }
    class_a: true
    rests_on: [group-assignment, msg5-ship-type, autonomous-rate, position-report]
  - id: tx-rx-mode
    statement: report on one channel at the full rate for 4 to 8 min when message 23 gives Tx/Rx mode 1 or 2, and on both
      under mode 0
    basis: text
    cites: { itu: [Annex 8 3.21], ts1: [16.6.6.1.1] }
    class_a: true
    rests_on: [group-assignment, position-channels, autonomous-rate, position-report]
  - id: quiet-time
    statement: keep its own interval when message 23 gives a quiet time
    basis: text
    cites: { ts1: [16.6.6.2.1] }
    class_a: true
    rests_on: [autonomous-rate, position-report]
  - id: position-channels
    statement: change channel from each scheduled position report to the next
    basis: text
    cites: { itu: [Annex 2 4.1.2] }
    class_a: true
    rests_on: [autonomous-rate, position-report]
  - id: message-channels
    statement: send an addressed message on the channel on which its addressee was last heard, and broadcasts on both in
      turn, unless the port names one; and nothing but message 27 on a third channel
    basis: text
    cites: { itu: [Annex 2 4.1.2, Annex 2 5.3.1] }
    class_a: true
    rests_on: [binary-transmit, binary-receive]
  - id: start-up
    statement: listen for a minute after power-up before it transmits, and then begin with its position
    basis: text
    cites: { itu: [Annex 2 3.3.5.1, Annex 2 3.3.5.2] }
    remark: The margin of 5 s for a real power switch, and of 0.5 s on virtual time, is set by iais, not by a text. So is the latest start, 2 min after power-up or 90 s after its first fix. The requirement is not judged where a person switches the power
    class_a: true
    rests_on: [autonomous-rate]
  - id: rate-changes
    statement: slow its reports only when a lower speed has lasted 3 min, and return to 10 s when the speed is lost
    basis: text
    cites: { itu: [Annex 2 4.3.1.1] }
    class_a: true
    rests_on: [lost-sensors, sensor-sentences, autonomous-rate, position-report]
  - id: turning-reports
    statement: put two messages 3 between its reports within 4 s of its heading being over 5° from the mean of 30 s, and
      until 20 s after that; also under an assignment
    basis: text
    cites: { itu: [Annex 2 4.3.1.2] }
    class_a: true
    rests_on: [addressed-assignment, autonomous-rate, position-report]
  - id: reports-at-rest
    statement: report in message 3 at anchor and moored, and keep to the slot that each announces
    basis: text
    cites: { itu: [Annex 2 4.3.1.3, Annex 2 3.3.7.3], ts1: [16.6.2] }
    class_a: true
    rests_on: [position-channels, identity-data, autonomous-rate, position-report]
  - id: safety-messages
    statement: transmit safety text unchanged in messages 12 and 14, end a message 12 on message 13, pass both to its
      port, and acknowledge its own message 12 on its channel within 4 s
    basis: text
    cites: { itu: [Annex 2 5.3, Annex 8 3.10, Annex 8 3.11, Annex 8 3.12], ts1: [16.6.3] }
    class_a: true
    rests_on: [port-requests, binary-transmit, binary-receive]
  - id: retries
    statement: wait 4 s before it repeats an addressed message, repeat it within 4 s after that, and set the retransmit flag in the repetitions alone
    basis: text
    cites: { itu: [Annex 2 5.3.1, Annex 8 Table 46] }
    remark: Delays on the port may make the wait look up to 1 s shorter, or 2 s longer
    class_a: true
    rests_on: [binary-transmit, port-requests]
  - id: transmit-delay
    statement: transmit a BBM or an ABM within 4 s; the port may add 1 s
    basis: text
    cites: { itu: [Annex 8 Table 46], ts1: [16.6.3] }
    class_a: true
    rests_on: [binary-transmit]
  - id: slot-limits
    statement: refuse with ABK result 2 a message of over 3 slots, and what would take it past 20 slots in a frame
    basis: text
    cites: { itu: [Annex 2 5.2.1], ts1: [16.6.3] }
    remark: The port does not show where a frame begins, so iais accepts 23 slots, and assumes the start of the frame that is most favourable to the unit
    class_a: true
    rests_on: [binary-transmit, binary-suppression, port-requests]
  - id: utc-response
    statement: answer a message 10 for it with message 11 on its channel within 4 s, and send none otherwise
    basis: text
    cites: { itu: [Annex 8 3.2, Annex 8 3.8, Annex 8 Table 46] }
    class_a: true
  - id: static-part-b
    statement: answer an interrogation for message 24 with part B, in which the ship type, the call sign, the dimensions and the kind of source are its own or not available
    basis: text
    cites: { itu: [Annex 8 3.13, Annex 8 3.22] }
    remark: The Test Standard cites edition 4 of ITU-R M.1371, which was not read
    class_a: true
    edition: "2.0"
    rests_on: [interrogation]
  - id: own-interrogation
    statement: make each of the four forms of message 15 from AIR, with no slot offset, and report in ABK whether it went out
    basis: corroborated
    cites: { itu: [Annex 8 3.13], ts2: [7.2.2] }
    remark: The fields of AIR, and ABK result 3, are left to IEC 61162-1 and rest on manuals. The types that may be asked for are those of edition 5 of ITU-R M.1371. The Test Standard cites edition 4, which was not read
    class_a: true
    rests_on: [port-requests, binary-transmit]
  - id: rate-of-turn
    statement: code a turn indicator's rate by its square root, give only 0 or ±127 from any other source, and not
      available without one
    basis: text
    cites: { itu: [Annex 8 Table 48], ts2: [Annex B] }
    remark: Only manuals say that the talker TI marks a turn indicator
    class_a: true
    rests_on: [lost-sensors, position-report]
  - id: time-stamp
    statement: give as its time stamp the UTC second at which its source made the fix
    basis: text
    cites: { itu: [Annex 8 Table 48, Annex 2 3.1.2] }
    remark: The bench feeds a made-up time, so on a real port a unit that takes the time stamp from its own running clock gets only a warning
    class_a: true
    rests_on: [source-fallback]
  - id: position-accuracy
    statement: set the accuracy and RAIM flags by the correction of its source and by the error that GBS expects
    basis: text
    cites: { itu: [Annex 8 Table 50], ts1: [14.9.3.1] }
    class_a: true
    rests_on: [position-report]
  - id: lost-sensors
    statement: give up a heading, a speed and a course whose sensor is void or lost, and give no course that no source has given
    basis: corroborated
    cites: { itu: [Annex 8 Table 48, Annex 2 4.3.1] }
    remark: These clauses give the values for not available. They leave the time limit to IEC 61993-2, so the limit of 35 s is set by iais
    class_a: true
    rests_on: [position-report, sensor-sentences, value-range]
  - id: sensor-sentences
    statement: take its position from each of RMC, GLL and GNS, and speed and course from each of RMC, VTG and VBW, and name no
      other kind of source than it has
    basis: text
    cites: { ts2: [Annex B], itu: [Annex 8 Table 52] }
    remark: Their formats are left to IEC 61162-1, and rest on manuals
    class_a: true
    rests_on: [position-report]
  - id: source-fallback
    statement: give up a position sensor that is void or lost after 5 s, and take up a good one after 30 s
    basis: text
    cites: { ts1: [14.9.3.1] }
    remark: "The margins are set by iais: the unit must give a void sensor up within 9 s and a silent one within 15 s, and take one up after 25 s to 45 s"
    class_a: true
    rests_on: [position-report]
  - id: sensor-alarms
    statement: say a change of the position's source in ALR or TXT, have alarms 25, 32 and 35 active under those numbers
      and only while their sensor is lost, and 26, 29 and 30 only while it lacks that data
    basis: corroborated
    cites: { ts1: [14.9.3.1], ts2: [6.3.3] }
    remark: These clauses give the alarm numbers, and manuals give their meanings. An alarm that never comes may have been disabled
    class_a: true
    rests_on: [source-fallback, lost-sensors, position-report, bad-checksum]
  - id: reception
    statement: pass the reports of every kind of station to its port bit for bit, in the order of their arrival on each
      channel
    basis: text
    cites: { itu: [Annex 2 5.3.3, Annex 8 3.23, Annex 8 3.24], ts1: [7.3.3, 7.6.3.4] }
    remark: The output of the types that Table 11 of edition 1.01 marks INF may be switched off. The texts disagree on whether another ship's message 25 or 26 is shown, so either passes
    class_a: true
    rests_on: [binary-receive, safety-messages]
  - id: communication-state
    statement: give a valid hour and minute in the communication state where its time-out is 1, count no more stations than it can have heard, and give a sync state that is possible and the same in SOTDMA and ITDMA
    basis: text
    cites: { itu: [Annex 2 3.1.1, Annex 2 3.3.7.2], ts1: [16.6.2] }
    class_a: true
  - id: stations-counted
    statement: include the Class A ships that it hears in the count of received stations
    basis: text
    cites: { itu: [Annex 2 Table 19], ts1: [16.6.2] }
    class_a: true
    rests_on: [communication-state, binary-receive]
  - id: slot-reservation
    statement: give a slot number under 2250 in the communication state, and count each slot's time-out down by one a
      minute
    basis: text
    cites: { itu: [Annex 2 3.3.5.4, Annex 2 3.3.7.2], ts1: [16.6.2] }
    remark: More than one real ship in ten breaks this, so it only warns
    class_a: true
    advisory: true
  - id: static-repeats
    statement: send message 5 only once for each change, request and period
    basis: text
    cites: { itu: [Annex 1 4.2.1], ts2: [6.3.2] }
    class_a: true
    rests_on: [static-period, unchanged-input, interrogation]
  - id: announced-slots
    statement: take the slots of its first frame by ITDMA, announce a BBM in a report that follows it within 4 s, transmit in each slot that its communication state announces, announce the slots that it takes or keeps and how many, give true slot numbers, and choose a new slot at random within the selection interval and hold it for 3 to 8 min
    basis: text
    cites: { itu: [Annex 2 3.3.5.3, Annex 2 3.3.5.4, Annex 2 3.3.7.2, Annex 2 3.3.7.3], ts1: [16.6.2, 16.6.3] }
    remark: The port shows the time of a slot only to 0.5 s, and a real one to 1.1 s. The times are judged while the interval is steady, and one slip in ten is allowed
    class_a: true
    rests_on: [autonomous-rate, position-channels, turning-reports, position-report, binary-transmit]
  - id: slot-count
    statement: give slot numbers, offsets and increments that add up to the very slot
    basis: text
    cites: { itu: [Annex 2 3.3.7.2, Annex 2 3.3.7.3], ts1: [16.6.2] }
    remark: They are judged while the interval is steady, and increments only in the first frame. One slip in ten is allowed
    class_a: true
    rests_on: [announced-slots]
  - id: reserved-slots
    statement: take no slot that a base station within 120 NM has reserved by message 20
    basis: text
    cites: { itu: [Annex 2 3.3.4.3.1, Annex 8 3.18] }
    remark: The port does not show in which slot message 20 came, so iais assumes the one that is most favourable to the unit. Only the slots of message 1 are judged, and not those that the unit held before
    class_a: true
    rests_on: [slot-count, announced-slots, reception, autonomous-rate, position-channels, position-report]
  - id: utc-clock
    statement: give in message 11 and in the communication state the time of one clock that runs, and whose minute begins with the frame
    basis: text
    cites: { itu: [Annex 2 3.1.2, Annex 2 3.3.7.2, Annex 8 Table 51] }
    remark: The clock is compared with the bench's while no sensor is fed. Whether it shows the true UTC is not judged, but the year must lie from 1970 to 2199
    class_a: true
    rests_on: [communication-state, value-range]
  - id: agreeing-reports
    statement: give in messages 11 and 27 the position, its source, the flags and the status of its position reports, and flag no uncorrected fix as accurate without RAIM
    basis: text
    cites: { itu: [Annex 8 Table 50, Annex 8 Table 51, Annex 8 3.25] }
    remark: Only manuals say that TXT 25 names the uncorrected internal receiver
    class_a: true
    rests_on: [position-report, position-accuracy, value-range, lost-sensors, sensor-sentences, sensor-alarms, internal-receiver]
  - id: vdo-each-second
    statement: write its position as VDO once a second
    basis: text
    cites: { ts1: [7.6.3.4], ts2: [Annex B] }
    remark: The tolerance of 20 % over a minute is set by iais, not by a text
    class_a: true
    rests_on: [sentence-format]
  - id: missing-data-alarms
    statement: raise alarm 26 when it has no position, and 29 and 30 when it has no speed and course
    basis: corroborated
    cites: { ts1: [14.9.3.1] }
    remark: This clause gives the alarm numbers, and manuals give their meanings. A unit whose own receiver fills in needs none. They are not among those that 6.3.3 of edition 2.0 lets be disabled
    class_a: true
    rests_on: [source-fallback, lost-sensors, sensor-sentences, position-report]
  - id: alarm-acknowledgement
    statement: take ACK for an active alarm, and then report that alarm, and no other, as acknowledged
    basis: corroborated
    cites: { ts2: [7.2.2, Annex B] }
    remark: These clauses demand ACK. Its field, and the answer in ALR, are left to IEC 61162-1 and rest on manuals
    class_a: true
    rests_on: [sensor-alarms, bad-checksum]
  - id: regions-by-radio
    statement: take a region from message 22, use its Tx/Rx mode inside it alone, also after a loss of power, and take an addressed message 22 only inside a region
    basis: text
    cites: { itu: [Annex 2 4.1.4, Annex 2 4.1.7, Annex 2 4.1.8, Annex 8 3.20], ts2: ["4.1"] }
    class_a: true
    rests_on: [position-channels, autonomous-rate, position-report]
  - id: region-priority
    statement: let an addressed message 22 overrule the Tx/Rx mode of message 23 for 10 min, and message 23 overrule that of a region
    basis: text
    cites: { ts1: [16.6.6.1.1] }
    class_a: true
    rests_on: [regions-by-radio, tx-rx-mode, position-channels, autonomous-rate, position-report]
  - id: regions-by-port
    statement: take a region from ACA, use it, and show its regions in ACA on a query
    basis: corroborated
    cites: { ts2: [7.2.2, Annex B], ts1: [7.6.3.4, 17.3], itu: [Annex 2 4.1.4] }
    remark: These clauses demand ACA. Its fields are left to IEC 61162-1, and rest on manuals
    class_a: true
    rests_on: [position-channels, autonomous-rate, position-report]
  - id: region-memory
    statement: keep eight regions with sides of 20 to 200 NM, erase one that is overlapped, 500 NM away or the most distant of nine, and let no ACA replace a base station's for 2 h
    basis: corroborated
    cites: { itu: [Annex 2 4.1.5, Annex 2 4.1.8] }
    remark: These clauses give the rules. Only ACA shows the memory, and its fields rest on manuals
    class_a: true
    rests_on: [regions-by-port, regions-by-radio, position-report]
  - id: property-input
    statement: take its IMO number from EPV with the administrator's password, and not without it
    basis: corroborated
    cites: { ts2: [7.2.2] }
    remark: This clause demands EPV. Its fields, the number of the property and the answer are left to IEC 61162-1, and rest on manuals
    class_a: true
    edition: "2.0"
    rests_on: [password, msg5-imo]

  # Only a software radio as the monitor shows these.
  - id: radiated-as-reported
    statement: transmit each message whose VDO names a channel, on that channel and bit for bit
    basis: text
    cites: { ts1: [7.6.3.4], itu: [Annex 2 3.3.7] }
    remark: Message 27 is not heard, and positions are not judged where every VDO has a channel letter. One VDO in ten of a kind may lack its burst, since a receiver may lose samples unnoticed
    class_a: true
    rests_on: [packet-format]
  - id: nothing-else-radiated
    statement: transmit nothing on the two channels that it does not write as VDO
    basis: text
    cites: { ts1: [7.6.3.4] }
    remark: Table 15 of that clause gives VDO to all transmissions. Not judged on a unit that writes none of them, nor for positions where every VDO has a channel letter
    class_a: true
    rests_on: [packet-format, sentence-format, radiated-as-reported]
  - id: packet-format
    statement: send each packet with its training sequence, both flags, bit stuffing, whole bytes with the least significant bit first, and a right CRC
    basis: text
    cites: { itu: [Annex 2 2.5, Annex 2 3.2.2, Annex 2 3.3.7], ts1: ["16.4", "16.5"] }
    remark: The first four bits of the training sequence are not judged, since Table 5 lets them be off. One packet in ten of a kind may be malformed, since a receiver may lose samples unnoticed
    class_a: true
  - id: slots-used
    statement: transmit in the very slot that its communication state has announced, and number its slots as they follow each other
    basis: text
    cites: { itu: [Annex 2 3.3.7.2, Annex 2 3.3.7.3], ts1: [16.6.2] }
    remark: Slots are counted on the unit's own grid, so an error that all its slot numbers share does not show. Announcements are judged while the interval is steady, and one slip in ten is allowed
    class_a: true
    rests_on: [slot-count, announced-slots, radiated-as-reported]
