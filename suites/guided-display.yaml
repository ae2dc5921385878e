title: The display, with an operator
tags: [test-standard]
needs: [display]
# Positions are repeated, since a display drops a station that it no longer hears.
setup:
  - include: common/in-range.yaml
cases:
  - id: units
    title: Speeds are displayed in km/h and ranges in km, for messages 1, 9, 18 and 19
    requirements: [display-units]
    # 0.05° of latitude is 3 nautical miles.
    for_each:
      - { message: 1, mmsi: "244999781", latitude: 51.05, knots: 10.0, speed: 18.5, range: 5.6 }
      - { message: 9, mmsi: "111244001", latitude: 51.10, knots: 100, speed: 185.2, range: 11.1 }
      - { message: 18, mmsi: "244999782", latitude: 50.95, knots: 5.0, speed: 9.3, range: 5.6 }
      - { message: 19, mmsi: "244999783", latitude: 50.90, knots: 20.0, speed: 37.0, range: 11.1 }
    setup:
      - sensors: { latitude: 51.0, longitude: 7.0 }
    steps:
      - air: { message: $message, fields: { mmsi: $mmsi, latitude: $latitude, longitude: 7.0, speed: $knots, course: 90 }, every: 10s }
      - confirm: "For MMSI ${mmsi}, does the display show, in this unit and to its own rounding: speed ${speed} km/h?"
      - confirm: "For MMSI ${mmsi}, does the display show, in this unit and to its own rounding: range ${range} km?"

  - id: broadcast
    title: Another ship's FI 10 and persons on board are displayed, and shore messages rightly if at all
    requirements: [display-of-messages]
    steps:
      - air: { message: 1, fields: { mmsi: 244999784, latitude: 51.05, longitude: 7.0 }, every: 10s }
      - air: { message: 5, fields: { mmsi: 244999784, name: ON DISPLAY, ship_type: 80, to_bow: 121, to_stern: 15, to_port: 6, to_starboard: 6, draught: 3.5 } }
      - air: { message: 200/10, fields: { mmsi: 244999784, eni: "02345678", length: 135.4, beam: 11.4, eri_type: 8021, blue_cones: 2, draught: 3.41, load: 1 } }
      - air: { message: 8/200/55, fields: { mmsi: 244999784, crew: 4, passengers: 120, personnel: 11 } }
      - confirm: "For MMSI 244999784, does the display show: ENI 02345678?"
      - confirm: "For MMSI 244999784, does the display show: length 135.4 m?"
      - confirm: "For MMSI 244999784, does the display show: beam 11.4 m?"
      - confirm: "For MMSI 244999784, does the display show, in figures or in words: ERI type 8021?"
      - confirm: "For MMSI 244999784, does the display show, in figures or in words: blue cones 2?"
      - confirm: "For MMSI 244999784, does the display show: draught 3.41 m?"
      - confirm: "For MMSI 244999784, does the display show, in figures or in words: load status loaded?"
      - confirm: "For MMSI 244999784, does the display show: persons on board 135?"
      - air: { message: 1, fields: { mmsi: 244999785, latitude: 51.06, longitude: 7.0 }, every: 10s }
      - air: { message: 8, fields: { mmsi: 244999785, dac: 1, fi: 16, data: "16:0150" } }
      - confirm: "For MMSI 244999785, does the display show: persons on board 42?"
      - air: { message: 200/23, fields: { mmsi: 2111240, warning: 6, min: -12, max: 5 } }
      - air: { message: 200/24, fields: { mmsi: 2111240, country: DE, gauges: [{ id: 7, level: -0.35 }] } }
      - air: { message: 200/40, fields: { mmsi: 2111240, latitude: 51.01, longitude: 7.0, form: 3, direction: 1 } }
      - confirm: "MMSI 002111240 has sent a weather warning. Is it right on the display, or not offered there at all: minimum -12?"
      - confirm: "MMSI 002111240 has sent a water level. Is it right on the display, or not offered there at all: level -0.35 m?"
      - confirm: "MMSI 002111240 has sent a signal status. Is it right on the display, or not offered there at all: signal form 3?"

  - id: addressed
    title: Persons on board that are addressed to the unit are displayed, and an RTA rightly if at all
    requirements: [display-of-messages]
    steps:
      - air: { message: 1, fields: { mmsi: 244999786, latitude: 51.05, longitude: 7.0 }, every: 10s }
      - air: { message: 6/200/55, fields: { mmsi: 244999786, destination_mmsi: unit, crew: 5, passengers: 200, personnel: 12 } }
      - confirm: "For MMSI 244999786, does the display show: persons on board 217?"
      - air: { message: 1, fields: { mmsi: 244999787, latitude: 51.06, longitude: 7.0 }, every: 10s }
      - air: { message: 1/16, fields: { mmsi: 244999787, destination_mmsi: unit, persons: 53 } }
      - confirm: "For MMSI 244999787, does the display show: persons on board 53?"
      - air: { message: 200/22, fields: { mmsi: 2111240, destination_mmsi: unit, country: DE, location: DUI, month: 12, day: 24, hour: 14, minute: 30 } }
      - confirm: "MMSI 002111240 has sent a time of arrival. Is it right on the display, in UTC, or not offered there at all: RTA 14:30?"

  - id: addressed-to-another
    title: What is addressed to another station is not displayed
    requirements: [display-of-messages]
    steps:
      - air: { message: 1, fields: { mmsi: 244999788, latitude: 51.05, longitude: 7.0 }, every: 10s }
      - air: { message: 6/200/55, fields: { mmsi: 244999788, destination_mmsi: 244999777, crew: 7, passengers: 70, personnel: 0 } }
      - confirm: "For MMSI 244999788, is this absent from the display: persons on board 77?"

  - id: blue-sign
    title: A blue sign is displayed only once the ship's FI 10 has come
    requirements: [display-of-messages]
    setup:
      - prompt: "After an earlier run, wait or restart the unit until its display no longer lists: MMSI 244999789."
    steps:
      - air: { message: 1, fields: { mmsi: 244999789, status: 0, latitude: 51.05, longitude: 7.0, blue_sign: 2 }, every: 10s }
      - air: { message: 5, fields: { mmsi: 244999789, name: BLUE SIGN, ship_type: 79 } }
      - confirm: "For MMSI 244999789, is this absent from the display: blue sign set?"
      - air: { message: 200/10, fields: { mmsi: 244999789, eni: "02345679", length: 86.0, beam: 9.5, eri_type: 8010 } }
      - confirm: "For MMSI 244999789, does the display show within 10 s: blue sign set?"
