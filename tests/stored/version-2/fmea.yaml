version: 1
max-rpn: 100
tolerance: 1
baseline: accepted.json
files:
  ./mixer.csv:
    column:
      id: '[ID]'
      mode: Failure mode
      severity: '[S]'
      occurrence: '[O]'
      detection: '[D]'
