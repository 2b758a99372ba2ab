version: 1
name: plant
title: Our plant's scale
source: Our quality manual
bounds: 1-5
severity:
  bounds: 1-10
  levels:
    - {rating: 9-10, label: [Unsafe, U], criteria: Someone may be hurt}
    - {rating: 1, label: None}
factors:
  cost: {bounds: 1-3}
