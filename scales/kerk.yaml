version: 1
title: Banded ten-point scale for a production line
source: Kerk, Tay and Lim (2015)
bounds: 1-10
severity:
  levels:
    - {rating: 10, label: Very high, criteria: Safety or the law is at stake}
    - {rating: 8-9, label: High, criteria: The customer is hit or reliability slips badly}
    - {rating: 6-7, label: Moderate, criteria: "The customer's yield drops, or packing or marking is wrong"}
    - {rating: 2-5, label: Low, criteria: Own yield or appearance suffers}
    - {rating: 1, label: None, criteria: Nobody notices}
occurrence:
  levels:
    - {rating: 9-10, label: Very high, criteria: Many times a day or a shift}
    - {rating: 7-8, label: High, criteria: A few to many times a week}
    - {rating: 4-6, label: Moderate, criteria: From several times a month to weekly}
    - {rating: 3, label: Low, criteria: Monthly}
    - {rating: 2, label: Very low, criteria: Quarterly}
    - {rating: 1, label: Remote, criteria: Seen a single time}
detection:
  levels:
    - {rating: 10, label: Extremely low, criteria: Nothing checks for it}
    - {rating: 9, label: Very low, criteria: The check is likely to miss it}
    - {rating: 7-8, label: Low, criteria: May show only in the next area}
    - {rating: 5-6, label: Medium, criteria: Caught in the same area}
    - {rating: 3-4, label: High, criteria: Caught on the same machine}
    - {rating: 1-2, label: Very high, criteria: Stopped before it happens}
