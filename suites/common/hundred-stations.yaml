title: Position reports of a hundred ships, whose MMSIs begin with $hundreds
steps:
  - { include: ten-stations.yaml, with: { stem: "${hundreds}0" } }
  - { include: ten-stations.yaml, with: { stem: "${hundreds}1" } }
  - { include: ten-stations.yaml, with: { stem: "${hundreds}2" } }
  - { include: ten-stations.yaml, with: { stem: "${hundreds}3" } }
  - { include: ten-stations.yaml, with: { stem: "${hundreds}4" } }
  - { include: ten-stations.yaml, with: { stem: "${hundreds}5" } }
  - { include: ten-stations.yaml, with: { stem: "${hundreds}6" } }
  - { include: ten-stations.yaml, with: { stem: "${hundreds}7" } }
  - { include: ten-stations.yaml, with: { stem: "${hundreds}8" } }
  - { include: ten-stations.yaml, with: { stem: "${hundreds}9" } }
