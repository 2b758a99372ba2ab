# A five-by-five risk matrix of the kind that a risk management plan for a medical device sets out.
# It is our own example. ISO 14971 leaves the matrix to the manufacturer, so copy this file and enter yours.
version: 1
name: Example risk matrix for a medical device
bounds: 1-5
classes: [Acceptable, Reduce further, Unacceptable]
ties: [S, O]
rules:
  - {S: 5, O: 2-5, class: Unacceptable}
  - {S: 5, O: 1, class: Reduce further}
  - {S: 4, O: 3-5, class: Unacceptable}
  - {S: 4, O: 1-2, class: Reduce further}
  - {S: 3, O: 4-5, class: Unacceptable}
  - {S: 3, O: 2-3, class: Reduce further}
  - {S: 3, O: 1, class: Acceptable}
  - {S: 2, O: 4-5, class: Reduce further}
  - {S: 2, O: 1-3, class: Acceptable}
  - {S: 1, class: Acceptable}
