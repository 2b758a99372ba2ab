version: 1
max-rpn: 200
files:
  "press.*":
    scale: plant-scale.yaml
    method: rules
    rules: plant-rules.yaml
    column: {occurrence: Often}
