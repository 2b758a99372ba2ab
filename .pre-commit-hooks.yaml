- id: fmea-check
  name: fmea check
  description: Lint FMEA worksheets, and fail when a risk is over the limits of fmea.yaml.
  entry: fmea check --changed
  language: python
  files: (?i)(fmea.*\.(xlsx|xlsm|xlsb|xls|ods|csv|tsv|md|markdown|ya?ml|json)|baseline[^/]*\.json)$
  require_serial: true
