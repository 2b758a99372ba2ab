# The Action Priority of AIAG & VDA (2019), as five public implementations agree on it.
version: 1
name: Action Priority
bounds: 1-10
classes: [L, M, H]
ties: [S, O, D]
rules:
  - {S: 9-10, O: 8-10, class: H}
  - {S: 9-10, O: 6-7, class: H}
  - {S: 9-10, O: 4-5, D: 2-10, class: H}
  - {S: 9-10, O: 4-5, D: 1, class: M}
  - {S: 9-10, O: 2-3, D: 7-10, class: H}
  - {S: 9-10, O: 2-3, D: 5-6, class: M}
  - {S: 9-10, O: 2-3, D: 1-4, class: L}
  - {S: 9-10, O: 1, class: L}
  - {S: 7-8, O: 8-10, class: H}
  - {S: 7-8, O: 6-7, D: 2-10, class: H}
  - {S: 7-8, O: 6-7, D: 1, class: M}
  - {S: 7-8, O: 4-5, D: 7-10, class: H}
  - {S: 7-8, O: 4-5, D: 1-6, class: M}
  - {S: 7-8, O: 2-3, D: 5-10, class: M}
  - {S: 7-8, O: 2-3, D: 1-4, class: L}
  - {S: 7-8, O: 1, class: L}
  - {S: 4-6, O: 8-10, D: 5-10, class: H}
  - {S: 4-6, O: 8-10, D: 1-4, class: M}
  - {S: 4-6, O: 6-7, D: 2-10, class: M}
  - {S: 4-6, O: 6-7, D: 1, class: L}
  - {S: 4-6, O: 4-5, D: 7-10, class: M}
  - {S: 4-6, O: 4-5, D: 1-6, class: L}
  - {S: 4-6, O: 2-3, class: L}
  - {S: 4-6, O: 1, class: L}
  - {S: 2-3, O: 8-10, D: 5-10, class: M}
  - {S: 2-3, O: 8-10, D: 1-4, class: L}
  - {S: 2-3, O: 6-7, class: L}
  - {S: 2-3, O: 4-5, class: L}
  - {S: 2-3, O: 2-3, class: L}
  - {S: 2-3, O: 1, class: L}
  - {S: 1, class: L}
