version: 1
title: Ten-point design scale of the fourth AIAG edition
source: AIAG, Potential Failure Mode and Effects Analysis, 4th edition (2008), at second hand
bounds: 1-10
severity:
  levels:
    - {rating: 10, criteria: "Unsafe or unlawful, with no sign beforehand"}
    - {rating: 9, criteria: "Unsafe or unlawful, with a sign beforehand"}
    - {rating: 8, criteria: "The product cannot be used, though it is safe"}
    - {rating: 7, criteria: It can be used but performs worse}
    - {rating: 6, criteria: A comfort feature stops}
    - {rating: 5, criteria: A comfort feature performs worse}
    - {rating: 4, criteria: More than three in four customers see or hear something amiss}
    - {rating: 3, criteria: About half of them do}
    - {rating: 2, criteria: Fewer than one in four do}
    - {rating: 1, criteria: Nobody could tell}
occurrence:
  levels:
    - {rating: 10, label: Very high, criteria: Nothing like it has been built before}
    - {rating: 7-9, label: High, criteria: "The design, its use or its load is new"}
    - {rating: 4-6, label: [Moderate, Medium], criteria: Like designs have failed}
    - {rating: 2-3, label: Low, criteria: Near-identical designs have failed seldom or never}
    - {rating: 1, label: Very low, criteria: Prevention rules the cause out; no rate earns this}
  rates:
    10: 1 in 10
    9: 1 in 20
    8: 1 in 50
    7: 1 in 100
    6: 1 in 500
    5: 1 in 2,000
    4: 1 in 10,000
    3: 1 in 100,000
    2: 1 in 1,000,000
detection:
  levels:
    - {rating: 10, label: Almost impossible, criteria: Nothing looks for it}
    - {rating: 9, label: Very remote, criteria: Only a weak analysis looks for it}
    - {rating: 8, label: Remote, criteria: A pass-or-fail test once the design is frozen}
    - {rating: 7, label: Very low, criteria: A test until it breaks once the design is frozen}
    - {rating: 6, label: Low, criteria: A test that tracks wear once the design is frozen}
    - {rating: 5, label: [Moderate, Medium], criteria: A pass-or-fail test while the design can change}
    - {rating: 4, label: Moderately high, criteria: A test until it breaks while the design can change}
    - {rating: 3, label: High, criteria: A test that tracks wear while the design can change}
    - {rating: 2, label: Very high, criteria: An early simulation that is known to match real use}
    - {rating: 1, label: Almost certain, criteria: The design leaves no way for it to arise}
