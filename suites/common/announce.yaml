title: Makes the unit send message 5 and FI 10, by giving it the ENI $eni and the destination $destination
steps:
  - send: { VSD: { destination: $destination } }
  - send: { PIWWSSD: { eni: $eni } }
  - expect: { message: 5, when: { destination: $destination } }
  - expect: { message: 200/10, when: { eni: $eni } }
