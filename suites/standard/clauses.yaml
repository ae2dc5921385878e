# The steps of clauses 8 to 10 of the Test Standard, edition 2.0.
#   cases    all that apply to the unit must run and pass. They carry the tag test-standard
#   display  what the step says of the display. Without an operator the step is judged by the port, with a note
#   demands_display  under edition 2.0 the step is then only partly tested
#   further  cases that try more values. A failure counts against the step, but they need not run
#   reading  what passes beside the step's express words. The note of a step that has passed says so
#   earlier  the same test in edition 1.01, by which a unit of that edition is judged
clauses:
  - { id: 8.1.1, earlier: 14.1.3.2, title: Answer to message 15 for messages 3 and 5 at a slot offset,
      cases: [requests/interrogation-with-offset], further: [requests/interrogation, requests/interrogation-for-position] }
  - { id: 8.2.1 a, earlier: 14.4.4 a, title: Message 5 and FI 10 every 6 min,
      cases: [static-reports/period],
      further: [static-reports/fi10-follows, static-reports/fi10-channel, traffic/static-period, traffic/fi10-follows, traffic/fi10-channel] }
  - { id: 8.2.1 b, earlier: 14.4.4 b, title: Message 5 and FI 10 after a change,
      cases: [static-reports/change-latency], further: [static-reports/each-setting, traffic/change-latency] }
  - { id: "8.3", title: Alarms can be disabled under password, cases: [guided-keyboard/alarms] }
  - { id: "8.4", title: Input on the keyboard, cases: [guided-keyboard/input, guided-keyboard/quality-flags] }
  - { id: "8.5", title: Speed in km/h and range in km on the display, cases: [guided-display/units] }

  - { id: 9.1.1, earlier: 16.6.6.1.2, title: Message 23 before PIWWIVD,
      cases: [group-assignment/priority], further: [group-assignment/priority-over-earlier] }
  - { id: 9.1.2 a, earlier: 16.6.6.1.3 a, title: Assignment by message 16, cases: [addressed-assignment/obeyed] }
  - { id: 9.1.2 b, earlier: 16.6.6.1.3 b, title: Message 16 before message 23, cases: [addressed-assignment/before-message-23] }
  - { id: 9.1.2 c, earlier: 16.6.6.1.3 c, title: Message 16 before PIWWIVD, cases: [addressed-assignment/before-piwwivd] }
  - { id: 9.1.3.1 a, earlier: 16.6.6.2.2 a, title: A slower rate by PIWWIVD,
      cases: [reporting-rate/slower-codes, reporting-rate/other-slower-codes], further: [reporting-rate/slower-codes-at-speed] }
  - { id: 9.1.3.1 b, earlier: 16.6.6.2.2 b, title: A faster rate by PIWWIVD and its end, cases: [reporting-rate/fallback],
      reading: message 1 is accepted as well as the message 2 of the assigned mode }
  - { id: 9.1.4 a, earlier: 16.6.6.3, title: Message 23 for all stations, cases: [group-assignment/all-stations] }
  - { id: 9.1.4 b, earlier: 16.6.6.3, title: Message 23 for station types 1 to 5,
      cases: [group-assignment/other-stations, group-assignment/station-type-4] }
  - { id: 9.1.4 c, earlier: 16.6.6.3, title: Message 23 for inland stations and its repetition, cases: [group-assignment/inland-stations] }

  - { id: 9.2.1 a, earlier: 16.8.1 a, title: Reception of broadcast inland messages, cases: [binary-receive/broadcast],
      display: [guided-display/broadcast], demands_display: true, further: [water-levels/received, weather-warning/received] }
  - { id: 9.2.1 b, earlier: 16.8.1 b, title: Reception of addressed inland messages, cases: [binary-receive/addressed],
      display: [guided-display/addressed] }
  - { id: 9.2.1 c, earlier: 16.8.1 c, title: A message for another station, cases: [binary-receive/addressed-to-another],
      display: [guided-display/addressed-to-another] }
  - { id: 9.2.1 d, earlier: 16.8.1 d, title: Reception of a blue sign and of message 5, cases: [binary-receive/blue-sign],
      display: [guided-display/blue-sign] }

  - { id: 9.2.2.1 a, earlier: 16.8.2.1 a, title: Blue sign by VSD, cases: [position/blue-sign], further: [position/blue-sign-flags] }
  - { id: 9.2.2.1 b, earlier: 16.8.2.1 b, title: Blue sign after invalid input, cases: [position/blue-sign-invalid] }
  - { id: 9.2.2.1 c, earlier: 16.8.2.1 c, title: Blue sign after VSD has stopped, cases: [position/blue-sign-lapse] }
  - { id: 9.2.2.1 d, earlier: 16.8.2.1 d, title: Blue sign switch at not set, cases: [guided-switch/not-set] }
  - { id: 9.2.2.1 e, earlier: 16.8.2.1 e, title: Blue sign switch at set, cases: [guided-switch/set] }
  - { id: 9.2.2.1 f, earlier: 16.8.2.1 f, title: Blue sign switch before VSD, cases: [guided-switch/before-vsd] }
  - { id: 9.2.2.1 g, earlier: 16.8.2.1 g, title: Blue sign switch disconnected, cases: [guided-switch/disconnected] }

  - { id: 9.2.2.2 a, title: Dimensions of ship and convoy, cases: [dimensions/ship-and-convoy, dimensions/ship-and-convoy-external],
      further: [dimensions/*, convoy/*] }
  - { id: 9.2.2.2 b, earlier: 14.3 a, title: ERI type and its ship type, cases: [message-5/ship-type], further: [eri-codes/every-code] }
  - { id: 9.2.2.2 c, title: Ship and cargo type for message 5, cases: [message-5/ship-type-overwritten] }
  - { id: 9.2.2.2 d, earlier: 14.3 a, title: Draught, cases: [message-5/draught],
      further: [message-5/draught-edges, voyage-data/floating-point] }
  - { id: 9.2.2.2 e, earlier: 16.8.2.2 b, title: Message 5 and FI 10 after a loss of power,
      cases: [persistence/static-and-voyage, persistence/convoy-and-antenna, persistence/ship-type-and-status],
      further: [persistence/external-antenna, persistence/extremes, persistence/busy-port, left-alone/after-power-up] }

  - { id: 9.2.2.3 a, earlier: 16.8.2.3 a, title: Its own FI 21 with an answer, cases: [guided-eta/answered] }
  - { id: 9.2.2.3 b, earlier: 16.8.2.3 b, title: Its own FI 21 with no answer, cases: [guided-eta/unanswered] }
  - { id: 9.2.2.4 a, earlier: 16.8.2.4 a, title: FI 55 by keyboard, cases: [guided-keyboard/persons],
      reading: "message 8 is accepted as well as the message 6 of this step, by Table 2" }
  - { id: 9.2.2.4 b, earlier: 6.5.4, title: FI 55 by ABM, cases: [binary-transmit/persons-addressed] }
  - { id: 9.2.2.4 c, earlier: 6.5.4, title: FI 55 by BBM, cases: [binary-transmit/persons-broadcast] }

  - { id: 9.2.3.1 a, earlier: 16.8.3.1 a, title: Sending a request for DAC 200 FI 10, cases: [binary-transmit/request-for-fi10] }
  - { id: 9.2.3.1 b, earlier: 16.8.3.1 b, title: Sending a request for DAC 200 FI 55, cases: [binary-transmit/request-for-fi55] }
  - { id: 9.2.3.1 c, earlier: 16.8.3.1 c, title: Sending a request for DAC 303 FI 10, cases: [binary-transmit/request-under-dac-303] }
  - { id: 9.2.3.2, earlier: 16.8.3.2, title: Sending a capability request, cases: [binary-transmit/capability-request] }

  - { id: 9.2.4.1 a, earlier: 16.8.4.1 a, title: Capability reply about DAC 200, cases: [requests/capabilities] }
  - { id: 9.2.4.1 b, earlier: 16.8.4.1 b, title: Capability reply about DAC 303,
      cases: [requests/capabilities-of-dac-303, edition-1/capabilities-of-dac-303] }
  - { id: 9.2.4.1 c, earlier: 16.8.4.1 c, title: Capability reply about DAC 1,
      cases: [requests/capabilities-of-dac-1, edition-1/capabilities-of-dac-1] }
  - { id: 9.2.4.2 a, earlier: 16.8.4.2 a, title: Answer to a request for FI 10, cases: [requests/fi10],
      reading: "message 8 is accepted as well as the message 6 of this step, by Table 2" }
  - { id: 9.2.4.2 b, earlier: 16.8.4.2 b, title: No answer to a request for DAC 303 FI 10, cases: [requests/fi10-under-dac-303] }
  - { id: 9.2.4.3 a, earlier: 16.8.4.3 a, title: Answer to a request for FI 55, cases: [requests/persons], further: [requests/persons-limits] }
  - { id: 9.2.4.3 b, earlier: 16.8.4.3 b, title: No answer to a request for DAC 303 FI 55, cases: [requests/persons-under-dac-303] }

  - { id: 10.1 a, title: Voyage data by VSD, cases: [configuration/vsd, configuration/vsd-persons], further: [identity/status] }
  - { id: 10.1 b, title: Voyage data by PIWWIVD, cases: [configuration/piwwivd],
      further: [voyage-data/*] }
  - { id: 10.1 c, title: The draught of VSD is ignored, cases: [inland-priority/draught] }
  - { id: 10.1 d, title: Query for VSD, cases: [configuration/query-for-vsd], further: [queries/voyage] }
  - { id: 10.2 a, title: PIWWSSD with no password, cases: [password/none],
      reading: &size "the size may be protected too, by Figure 1 and Table 5" }
  - { id: 10.2 b, title: PIWWSSD with a wrong password, cases: [password/wrong], further: [password/nearly-right], reading: *size }
  - { id: 10.2 c, title: PIWWSSD with the right password, cases: [password/right], further: [static-data/*] }
  - { id: 10.2 d, title: SSD with the right password, cases: [password/ssd],
      further: [inland-priority/size, inland-priority/dimensions, dimensions/ssd-ignored] }
  - { id: 10.2 e, title: Query for SSD, cases: [configuration/query-for-ssd], further: [queries/static] }
