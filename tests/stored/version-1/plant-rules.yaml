version: 1
name: Our classes
classes: [Accept, Review, Act]
ties: [S, O]
rules:
  - {S: 9-10, class: Act}
  - {S: 5-8, O: 3-5, class: Review}
  - {S: 1-4, O: 1-2, class: Accept}
