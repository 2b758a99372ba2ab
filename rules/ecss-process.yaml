# The critical steps of a process, by ECSS-Q-ST-30-02C, clause 8.4: SN of 3 or more, PN 4, DN 4, or SN × PN × DN of
# 12 or more. S is the severity number, 5 minus the category, as the scale `ecss` reads it.
version: 1
name: ECSS critical process steps
bounds: 1-4
scale: ecss
classes: [Not critical, Critical]
ties: [S, O, D]
rules:
  - {S: 3-4, class: Critical}
  - {O: 4, class: Critical}
  - {D: 4, class: Critical}
  - {S: 2, O: 3, D: 2-3, class: Critical}
  - {S: 2, O: 2, D: 3, class: Critical}
  - {S: 2, O: 2, D: 2, class: Not critical}
  - {S: 2, O: 1, D: 1-3, class: Not critical}
  - {S: 2, O: 2-3, D: 1, class: Not critical}
  - {S: 1, O: 1-3, D: 1-3, class: Not critical}
