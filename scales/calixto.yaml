version: 1
title: Ten-point design scale for oil and gas equipment
source: Calixto (2016)
bounds: 1-10
severity:
  levels:
    - {rating: 10, label: Hazardous without warning, criteria: Becomes unsafe with no sign}
    - {rating: 9, label: Hazardous with warning, criteria: Becomes unsafe after a sign}
    - {rating: 8, label: Very high, criteria: "Stops and is destroyed, but stays safe"}
    - {rating: 7, label: High, criteria: Stops and harms equipment}
    - {rating: 6, label: Moderate, criteria: Stops with little harm}
    - {rating: 5, label: Low, criteria: Stops unharmed}
    - {rating: 4, label: Very low, criteria: Runs much worse}
    - {rating: 3, label: Minor, criteria: Runs somewhat worse}
    - {rating: 2, label: Very minor, criteria: Runs almost as usual}
    - {rating: 1, label: None, criteria: Runs as usual}
occurrence:
  levels:
    - {rating: 9-10, label: Very high, criteria: "9: 1 in 3; 10: over 1 in 2"}
    - {rating: 7-8, label: High, criteria: "7: 1 in 20; 8: 1 in 8"}
    - {rating: 4-6, label: Moderate, criteria: "4: 1 in 2,000; 5: 1 in 400; 6: 1 in 80"}
    - {rating: 2-3, label: Low, criteria: "2: 1 in 150,000; 3: 1 in 15,000"}
    - {rating: 1, label: Remote, criteria: "Under 1 in 1,500,000"}
  rates:
    10: 1 in 2
    9: 1 in 3
    8: 1 in 8
    7: 1 in 20
    6: 1 in 80
    5: 1 in 400
    4: 1 in 2,000
    3: 1 in 15,000
    2: 1 in 150,000
    1: 1 in 1,500,000
detection:
  levels:
    - {rating: 10, label: Absolute uncertainty, criteria: No design control can find it}
    - {rating: 9, label: Very remote, criteria: Found only by luck}
    - {rating: 8, label: Remote, criteria: Hardly ever found}
    - {rating: 7, label: Very low, criteria: Seldom found}
    - {rating: 6, label: Low, criteria: Missed more often than found}
    - {rating: 5, label: Moderate, criteria: Found about half the time}
    - {rating: 4, label: Moderately high, criteria: Found more often than missed}
    - {rating: 3, label: High, criteria: Usually found}
    - {rating: 2, label: Very high, criteria: Seldom missed}
    - {rating: 1, label: Almost certain, criteria: A design control finds it}
