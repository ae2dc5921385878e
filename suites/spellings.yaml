title: Every way in which the formats let a value be written
# Annex C writes the counts as xxx and xxxx, and the sizes as x.x, which has any number of digits on either side of its
# point, and may lack the point. The latter is left to IEC 61162-1, and rests on manuals.
ask: true
setup:
  - { include: common/ship-with-status.yaml, with: { status: 4 } }
cases:
  - id: sizes
    title: Sizes are taken without a point, with leading zeros, and with more or fewer decimals
    requirements: [static-data, voyage-data]
    for_each:
      - { length: "110", beam: "12", draught: "3", sent: { length: 110.0, beam: 12.0, draught: 3.00 } }
      - { length: "089.5", beam: "010.4", draught: "02.75", sent: { length: 89.5, beam: 10.4, draught: 2.75 } }
      - { length: "135.20", beam: "11.400", draught: "3.150", sent: { length: 135.2, beam: 11.4, draught: 3.15 } }
      - { length: "070", beam: "09", draught: "1.8", sent: { length: 70.0, beam: 9.0, draught: 1.80 } }
    steps:
      - send: { PIWWSSD: { length: { raw: $length }, beam: { raw: $beam } } }
      - send: { PIWWIVD: { draught: { raw: $draught } } }
      - expect: { message: 200/10, fields: $sent }

  - id: antennas-and-convoy
    title: So are the antennas and the convoy
    requirements: [msg5-dimensions, convoy-size]
    steps:
      - send: { PIWWSSD: { internal_b: { raw: "020" }, internal_c: { raw: "3.00" }, external_b: { raw: "020" }, external_c: { raw: "3.00" } } }
      - send: { PIWWIVD: { convoy_bow: { raw: "076.50" }, convoy_stern: { raw: "8" }, convoy_port: { raw: "09.0" }, convoy_starboard: { raw: "010" } } }
      - expect: { message: 5, fields: { to_bow: 143, to_stern: 28, to_port: 12, to_starboard: 17 } }
      - expect: { message: 200/10, fields: { length: 170.5, beam: 29.0 } }

  - id: counts
    title: Counts that are padded with zeros are decimal
    requirements: [persons-on-board]
    for_each: &padded-counts
      - { from: 2111301, crew: "010", passengers: "0123", personnel: "017", sent: { crew: 10, passengers: 123, personnel: 17 } }
      - { from: 2111302, crew: "008", passengers: "0089", personnel: "000", sent: { crew: 8, passengers: 89, personnel: 0 } }
    steps:
      - &give-counts { send: { PIWWIVD: { crew: { raw: $crew }, passengers: { raw: $passengers }, personnel: { raw: $personnel } } } }
      - include: common/ask-for-persons.yaml
      - expect: { message: 200/55, fields: $sent }

  - id: counts-read-back
    title: The same, for a bench without a transmitter
    requirements: [query-readback]
    for_each: *padded-counts
    steps:
      - *give-counts
      - wait: 3s
      - send: { query: VSD }
      - expect: { sentence: PIWWIVD, fields: $sent }

  - id: dates
    title: An ETA with leading zeros is decimal, and its time needs no fraction
    requirements: [identity-data]
    for_each:
      - { time: "080900.00", day: "09", month: "08", sent: { eta_hour: 8, eta_minute: 9, eta_day: 9, eta_month: 8 } }
      - { time: "000700", day: "01", month: "09", sent: { eta_hour: 0, eta_minute: 7, eta_day: 1, eta_month: 9 } }
    steps:
      - send: { VSD: { eta_time: { raw: $time }, eta_day: { raw: $day }, eta_month: { raw: $month } } }
      - expect: { message: 5, fields: $sent }

  - id: longest-inland
    title: A PIWWIVD of 82 characters is taken
    requirements: [voyage-data]
    needs: [long_sentences]
    steps:
      - send: "$PIWWIVD,0,2,2,03.750,07.250,1,004,0020,006,000000000.00,000.00,000.00,000.00"
      - expect: { message: 200/10, fields: { blue_cones: 2, load: 2, draught: 3.75 } }

  - id: longest-maritime
    title: A VSD of 82 characters is taken
    requirements: [identity-data, keeps-running]
    needs: [mobile]
    steps:
      - send: "$AIVSD,,0000000002.50,0030,A^2CB^2CC^2CD^2CE LONGEST 12,235900.00,28,02,00,00"
      - expect: { message: 5, fields: { destination: "A,B,C,D,E LONGEST 12", eta_hour: 23, eta_minute: 59 } }

  - id: checksum-zero
    title: Sentences whose right checksum is 00 are taken
    requirements: [identity-data]
    # No PIWWSSD or PIWWIVD has that checksum, since digits cannot cancel the letters of its name.
    steps:
      - send: { VSD: { destination: ZERO SUMAM } }
      - send: { SSD: { name: ZERO SUM AD } }
      - expect: { message: 5, fields: { destination: ZERO SUMAM, name: ZERO SUM AD } }

  - id: back-to-back
    title: Two sentences with no pause between them are both taken
    requirements: [voyage-data, static-data, identity-data, keeps-running]
    needs: [mobile]
    steps:
      - wait: 1s
      - send: { PIWWIVD: { blue_cones: 2 } }
      - send: { PIWWIVD: { draught: 3.10 }, back_to_back: true }
      - expect: { message: 200/10, fields: { blue_cones: 2, draught: 3.10 } }
      - send: { PIWWSSD: { eri_type: 8020 } }
      - send: { VSD: { destination: NO PAUSE }, back_to_back: true }
      - expect: { message: 200/10, fields: { eri_type: 8020 } }
      - expect: { message: 5, fields: { destination: NO PAUSE } }

  - id: sensor-precision
    title: RMC is read with 2 to 6 decimals of a minute, and a heading of 359.6 is 359 or 0
    requirements: [position-report]
    # These are 51° 27.12' N and 6° 44.07' E, which every precision can write.
    for_each: [{ decimals: 2 }, { decimals: 3 }, { decimals: 5 }, { decimals: 6 }]
    steps:
      - sensors: { latitude: 51.452, longitude: 6.7345, speed: 8.5, course: 12.3, heading: 359.6, decimals: $decimals }
      - expect:
          message: position
          fields: { latitude: { min: 51.451998, max: 51.452002 }, longitude: { min: 6.734498, max: 6.734502 },
                    speed: 8.5, course: 12.3, heading: [359, 0] }
