version: 1
title: Ten named levels for design FMEA
source: Stamatis (2003), with the labels of Franceschini and Galetto (2001)
bounds: 1-10
severity:
  levels:
    - {rating: 10, label: Hazardous, criteria: "Sudden and unsafe, or breaks a regulation"}
    - {rating: 9, label: Serious, criteria: "Could become unsafe, but there is time to stop"}
    - {rating: 8, label: Extreme, criteria: "The system stops, safely"}
    - {rating: 7, label: Major, criteria: A subsystem stops and performance falls sharply}
    - {rating: 6, label: Significant, criteria: A non-vital part stops}
    - {rating: 5, label: Moderate, criteria: A non-vital part needs repair}
    - {rating: 4, label: Minor, criteria: "Always noticed, but needs no repair"}
    - {rating: 3, label: Slight, criteria: Usually noticed and mildly annoying}
    - {rating: 2, label: Very slight, criteria: Noticed now and then; nobody minds}
    - {rating: 1, label: ["No", None], criteria: Nothing changes}
occurrence:
  levels:
    - {rating: 10, label: Almost certain, criteria: "Over 316 in 1,000; like designs have failed"}
    - {rating: 9, label: Very high, criteria: "About 316 in 1,000"}
    - {rating: 8, label: High, criteria: "About 134 in 1,000"}
    - {rating: 7, label: Moderately high, criteria: "About 46 in 1,000"}
    - {rating: 6, label: Medium, criteria: "About 12 in 1,000"}
    - {rating: 5, label: Low, criteria: "About 3 in 1,000"}
    - {rating: 4, label: Slight, criteria: "About 1 in 2,000"}
    - {rating: 3, label: Very slight, criteria: Only a handful expected}
    - {rating: 2, label: Remote, criteria: "About 1 in 150,000"}
    - {rating: 1, label: [Almost never, Almost impossible], criteria: None on record}
  rates:
    10: over 316 per 1,000
    9: 316 per 1,000
    8: 134 per 1,000
    7: 46 per 1,000
    6: 12.4 per 1,000
    5: 2.7 per 1,000
    4: 0.46 per 1,000
    3: 0.063 per 1,000
    2: 0.0068 per 1,000
    1: 0.00058 per 1,000
detection:
  levels:
    - {rating: 10, label: Almost impossible, criteria: No way of checking exists or is planned}
    - {rating: 9, label: Remote, criteria: The check is untried or cannot be trusted}
    - {rating: 8, label: Very slight, criteria: The weakest check of its kind}
    - {rating: 7, label: Slight, criteria: A very weak check}
    - {rating: 6, label: Low, criteria: A weak check}
    - {rating: 5, label: Medium, criteria: An average check}
    - {rating: 4, label: [Moderate high, Moderately high], criteria: A fairly strong check}
    - {rating: 3, label: High, criteria: A strong check}
    - {rating: 2, label: Very high, criteria: A very strong check}
    - {rating: 1, label: Almost certain, criteria: The strongest check of its kind}
