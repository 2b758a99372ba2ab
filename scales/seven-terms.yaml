version: 1
title: Seven fuzzy terms from 0 to 1, each taken at its centroid
source: A study of generalized mixture operators at Zanjan Switch Industries
bounds: 0-1
continuous: true
levels:
  - {shape: [0.846, 0.923, 1, 1], label: [VH, Very high], criteria: Adds the most risk}
  - {shape: [0.692, 0.769, 0.846, 0.923], label: [H, High], criteria: Adds much risk}
  - {shape: [0.538, 0.615, 0.692, 0.769], label: [SH, Slightly high], criteria: Somewhat above the middle}
  - {shape: [0.385, 0.462, 0.538, 0.615], label: [M, Medium, Moderate], criteria: The middle}
  - {shape: [0.231, 0.308, 0.385, 0.462], label: [SL, Slightly low], criteria: Somewhat below the middle}
  - {shape: [0.077, 0.154, 0.231, 0.308], label: [L, Low], criteria: Adds little risk}
  - {shape: [0, 0, 0.077, 0.154], label: [VL, Very low], criteria: Adds the least risk}
