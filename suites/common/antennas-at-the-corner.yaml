title: The usual ship, with its antennas where they are inside a hull of any size
steps:
  - include: ship.yaml
  - send:
      PIWWSSD: { eni: "14801234", eri_type: 8010, length: 86.0, beam: 10.0, speed_quality: 0, course_quality: 0,
                 heading_quality: 0, internal_b: 0, internal_c: 0, external_b: 0, external_c: 0 }
