version: 1
title: Five terms over ten points, for nuclear plant systems
source: Guimarães and Lapa (2004)
bounds: 1-10
severity:
  levels:
    - {rating: 9-10, label: Very high, criteria: "The task is in danger, or damage, grave injury or death follows"}
    - {rating: 7-8, label: High, criteria: "Performance falls markedly, or someone is slightly hurt"}
    - {rating: 4-6, label: Moderate, criteria: Performance dips and the operator is unhappy}
    - {rating: 2-3, label: Low, criteria: A small annoyance; performance holds}
    - {rating: 1, label: Remote, criteria: Likely to pass unnoticed}
occurrence:
  levels:
    - {rating: 9-10, label: Very high, criteria: Once in 10 to 2 operating days}
    - {rating: 7-8, label: High, criteria: Once in 100 to 20 operating days}
    - {rating: 4-6, label: Moderate, criteria: "Once in 2,000 to 200 operating days"}
    - {rating: 2-3, label: Low, criteria: "Once in 20,000 to 10,000 operating days"}
    - {rating: 1, label: Remote, criteria: "Less than once in 20,000 operating days"}
  rates:
    10: 1 in 2
    9: 1 in 10
    8: 1 in 20
    7: 1 in 100
    6: 1 in 200
    5: 1 in 1,000
    4: 1 in 2,000
    3: 1 in 10,000
    2: 1 in 20,000
    1: under 1 in 20,000
detection:
  levels:
    - {rating: 9-10, label: Remote, criteria: Hidden until the task cannot be finished}
    - {rating: 7-8, label: Low, criteria: Hidden until performance collapses}
    - {rating: 4-6, label: Moderate, criteria: Hidden until performance suffers}
    - {rating: 2-3, label: High, criteria: Hidden until the next inspection or test}
    - {rating: 1, label: Very high, criteria: An inspection or test hardly ever misses it}
