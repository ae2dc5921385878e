title: EPV, Test Standard 2.0, Table 7
tags: [class-a]
needs: [edition_2]
# An inland unit may send no IMO number whatever it holds, so its report in EPV counts too.
setup:
  - include: common/ship.yaml
teardown:
  - send: { EPV: { imo: 0 } }
  - wait: 65s    # for the report of that change
cases:
  - id: with-password
    title: EPV sets the IMO number
    requirements: [property-input]
    steps:
      - send: { EPV: { imo: 9074729 } }
      - &taken { expect: { sentence: EPV, fields: { status: R, value: "9074729" }, or: { message: 5, fields: { imo: 9074729 } }, within: 65s } }
  - id: protected
    title: Without the password, and with a wrong one, it does not
    requirements: [property-input]
    for_each: [{ unlock: none }, { unlock: wrong }]
    setup:
      # A unit that takes no EPV at all would pass otherwise.
      - send: { EPV: { imo: 9074729 } }
      - *taken
      - wait: 10s    # for the set-up's own unlocking to lapse
    steps:
      - send: { EPV: { imo: 8814275 }, unlock: $unlock }
      - silence: { message: 5, fields: { imo: 8814275 }, for: 65s }
      - silence: { sentence: EPV, fields: { status: R, value: "8814275" }, for: 1s }
