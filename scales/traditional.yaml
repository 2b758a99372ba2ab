version: 1
title: The usual ten-point scale
source: Common automotive practice
bounds: 1-10
severity:
  levels:
    - {rating: 10, label: Hazardous without warning, criteria: "Unsafe or unlawful, and nothing warns of it"}
    - {rating: 9, label: Hazardous with warning, criteria: "Unsafe or unlawful, but there is a warning"}
    - {rating: 8, label: Very high, criteria: The main function is lost}
    - {rating: 7, label: High, criteria: The main function is weakened}
    - {rating: 6, label: [Moderate, Medium], criteria: A secondary function is lost}
    - {rating: 5, label: Low, criteria: A secondary function is weakened}
    - {rating: 4, label: Very low, criteria: A blemish that most users notice}
    - {rating: 3, label: Minor, criteria: A blemish that about half notice}
    - {rating: 2, label: Very minor, criteria: A blemish that few notice}
    - {rating: 1, label: None, criteria: Nobody can tell}
occurrence:
  levels:
    - {rating: 9-10, label: Very high, criteria: About 1 in 3 or more often}
    - {rating: 7-8, label: High, criteria: About 1 in 20 to 1 in 8}
    - {rating: 4-6, label: [Moderate, Medium], criteria: "About 1 in 2,000 to 1 in 80"}
    - {rating: 2-3, label: Low, criteria: "About 1 in 150,000 to 1 in 15,000"}
    - {rating: 1, label: Remote, criteria: "Rarer than 1 in 1,500,000"}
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
    - {rating: 10, label: Almost impossible, criteria: Nothing checks for it}
    - {rating: 9, label: Very remote, criteria: Found only by luck}
    - {rating: 8, label: Remote, criteria: Hardly ever found}
    - {rating: 7, label: Very low, criteria: Seldom found}
    - {rating: 6, label: Low, criteria: Missed more often than found}
    - {rating: 5, label: [Moderate, Medium], criteria: Found about half the time}
    - {rating: 4, label: Moderately high, criteria: Found more often than missed}
    - {rating: 3, label: High, criteria: Usually found}
    - {rating: 2, label: Very high, criteria: Seldom missed}
    - {rating: 1, label: Almost certain, criteria: Cannot get past the control}
