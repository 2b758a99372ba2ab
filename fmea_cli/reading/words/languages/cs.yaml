# Czech, for the main headers and actions only. en.yaml says what each key means.

concepts:
  severity: závažnost, význam
  occurrence: výskyt
  detection: odhalitelnost
  mode: způsob poruchy, projev vady, možná vada
  effect: následek, následky, důsledek, důsledky
  cause: příčina, příčiny
  action: opatření
  other: datum, odpovědnost, odpovídá, termín, stav

denials: bez
prompts: vyberte

nothing: žádné, nepoužije se, není třeba, nerelevantní

owners: odpovědnost, odpovídá
dates: datum, termín
targets: termín
statuses: stav

states-open: otevřeno
work-remains: probíhá
states-done: hotovo
states-dropped: zrušeno, nepoužije se

title-block-labels:
  date: datum
