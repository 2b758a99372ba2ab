# The critical items of ECSS-Q-ST-30-02C, clause 5.3: a catastrophic mode, or a criticality number of 6 or more.
# S is the severity number, 5 minus the category, as the scale `ecss` reads it.
version: 1
name: ECSS critical items
bounds: 1-4
scale: ecss
classes: [Not critical, Critical]
ties: [S, O]
with-detection: ecss-process
# With no probabilities (clause 4.3): a catastrophic mode, or a single-point failure of category 1 to 3.
single-point: SP
rules:
  - {S: 4, class: Critical}
  - {S: 3, O: 2-4, class: Critical}
  - {S: 3, O: 1, class: Not critical}
  - {S: 2, O: 3-4, class: Critical}
  - {S: 2, O: 1-2, class: Not critical}
  - {S: 1, class: Not critical}
