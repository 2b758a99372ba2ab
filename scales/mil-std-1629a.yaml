version: 1
title: Severity categories I to IV and probability levels A to E
source: MIL-STD-1629A (1980), at second hand
bounds: 1-5
severity:
  bounds: 4-1
  levels:
    - {rating: 1, label: [I, Catastrophic], criteria: Someone may die or the whole system be lost}
    - {rating: 2, label: [II, Critical], criteria: "Bad injury or heavy damage, and the mission is lost"}
    - {rating: 3, label: [III, Marginal], criteria: "Light injury or damage, and the mission is late or impaired"}
    - {rating: 4, label: [IV, Minor, Negligible], criteria: No harm beyond an unplanned repair}
occurrence:
  levels:
    - {rating: 5, label: [A, Frequent, Level A], criteria: More than a fifth of the item's failures}
    - {rating: 4, label: [B, Reasonably probable, Probable, Level B], criteria: A tenth to a fifth of them}
    - {rating: 3, label: [C, Occasional, Level C], criteria: A hundredth to a tenth}
    - {rating: 2, label: [D, Remote, Level D], criteria: A thousandth to a hundredth}
    - {rating: 1, label: [E, Extremely unlikely, Level E], criteria: Fewer than that}
  rates:
    5: over 0.2
    4: 0.1 to 0.2
    3: 0.01 to 0.1
    2: 0.001 to 0.01
    1: under 0.001
