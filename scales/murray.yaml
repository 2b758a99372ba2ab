version: 1
title: Five-point design scale for a spectral photometer
source: Murray (2013)
bounds: 1-5
severity:
  levels:
    - {rating: 5, label: Critical, criteria: "Could kill or badly hurt someone, or breaks a regulation"}
    - {rating: 4, label: Serious, criteria: "The main function suffers or stops, or someone is slightly hurt"}
    - {rating: 3, label: Moderate, criteria: Works only in part and the customer minds}
    - {rating: 2, label: Minor, criteria: "A small nuisance, easily overlooked"}
    - {rating: 1, label: Negligible, criteria: The customer cannot tell}
occurrence:
  levels:
    - {rating: 5, label: Frequent, criteria: Monthly}
    - {rating: 4, label: Probable, criteria: Every 1 to 12 months}
    - {rating: 3, label: Occasional, criteria: Every 1 to 5 years}
    - {rating: 2, label: Remote, criteria: Every 5 to 10 years}
    - {rating: 1, label: Improbable, criteria: More than 10 years apart}
detection:
  levels:
    - {rating: 5, label: Very remote, criteria: The controls hardly ever find it}
    - {rating: 4, label: Low, criteria: The controls tend to miss it}
    - {rating: 3, label: Moderate, criteria: The controls sometimes find it}
    - {rating: 2, label: High, criteria: The controls usually find it}
    - {rating: 1, label: Almost certain, criteria: The controls hardly ever miss it}
