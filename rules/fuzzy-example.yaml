# An example for the method fuzzy, with three bands a factor. Copy this file and enter your own scores.
version: 1
name: Example scores for three bands a factor
bounds: 1-10
range: 1-1000
rules:
  - {S: 1-3, O: 1-2, D: 1-4, score: 1}
  - {S: 1-3, O: 1-2, D: 5-7, score: 20}
  - {S: 1-3, O: 1-2, D: 8-10, score: 60}
  - {S: 1-3, O: 3-6, D: 1-4, score: 40}
  - {S: 1-3, O: 3-6, D: 5-7, score: 90}
  - {S: 1-3, O: 3-6, D: 8-10, score: 160}
  - {S: 1-3, O: 7-10, D: 1-4, score: 110}
  - {S: 1-3, O: 7-10, D: 5-7, score: 200}
  - {S: 1-3, O: 7-10, D: 8-10, score: 300}
  - {S: 4-7, O: 1-2, D: 1-4, score: 80}
  - {S: 4-7, O: 1-2, D: 5-7, score: 150}
  - {S: 4-7, O: 1-2, D: 8-10, score: 240}
  - {S: 4-7, O: 3-6, D: 1-4, score: 190}
  - {S: 4-7, O: 3-6, D: 5-7, score: 320}
  - {S: 4-7, O: 3-6, D: 8-10, score: 450}
  - {S: 4-7, O: 7-10, D: 1-4, score: 340}
  - {S: 4-7, O: 7-10, D: 5-7, score: 500}
  - {S: 4-7, O: 7-10, D: 8-10, score: 640}
  - {S: 8-10, O: 1-2, D: 1-4, score: 280}
  - {S: 8-10, O: 1-2, D: 5-7, score: 420}
  - {S: 8-10, O: 1-2, D: 8-10, score: 560}
  - {S: 8-10, O: 3-6, D: 1-4, score: 480}
  - {S: 8-10, O: 3-6, D: 5-7, score: 660}
  - {S: 8-10, O: 3-6, D: 8-10, score: 800}
  - {S: 8-10, O: 7-10, D: 1-4, score: 700}
  - {S: 8-10, O: 7-10, D: 5-7, score: 880}
  - {S: 8-10, O: 7-10, D: 8-10, score: 1000}
