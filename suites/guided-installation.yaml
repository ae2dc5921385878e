title: The receiver and the connectors, with an operator
setup:
  - include: common/ship.yaml
cases:
  - id: internal-receiver
    title: The unit reports the position of its own receiver, as accurate once that has corrections
    requirements: [internal-receiver]
    steps:
      - prompt: "Give the unit's GNSS antenna a signal, with no corrections from any source. The RTCM input must be: off."
      - expect: { message: position, fields: { latitude: { min: -90, max: 90 }, longitude: { min: -180, max: 180 } }, within: 15min }
      - prompt: "Feed RTCM SC-104 corrections for that signal to the unit's interface. The RTCM input must be: on."
      - expect: { message: position, fields: { accuracy: 1 }, within: 5min }
    teardown:
      - prompt: "Stop the corrections. The RTCM input must be: off."

  - id: interfaces
    title: The unit has the ports of Table 6
    requirements: [interfaces]
    steps:
      - confirm: "By its connectors and its manual, does the unit have at least: 3 sensor inputs?"
      - confirm: "By its connectors and its manual, does the unit have at least: 2 presentation ports?"
      - confirm: "By its connectors and its manual, does the unit have at least: 1 alarm contact?"
