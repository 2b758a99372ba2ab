# Spanish. en.yaml says what each key means.

concepts:
  severity: severidad, gravedad
  occurrence: ocur, ocurrencia, ocu, ocurr, aparición
  detection: detección, detectabilidad
  likelihood: probabilidad, frecuencia, frec
  consequence: consecuencia, impacto
  monitoring: monitoreo
  rate: tasa de fallos
  rpn: npr, número de prioridad
  criticality: criticidad
  score: puntuación
  ap: prioridad de acción
  mode: modo
  failure: fallo, falla, defecto
  risk: riesgo
  effect: efecto
  cause: causa
  control: controles, prevención
  action: acción, acciones, medida correctiva, medidas correctivas, contramedida, mitigación, recomendada
  item: componente, elemento, proceso, etapa, paso, operación, equipo, sistema, fase
  function: función, requisito
  phase: modo de operación
  id: código
  member: miembro, evaluador, experto
  after: nuevo, nueva, después, revisado, revisada, resultado
  before: actual, actuales, existente, antes
  former: anterior
  assigned: asignado
  rating: valor
  summary: promedio
  other: responsable, fecha, plazo, estado
  description: descripción
  filler: de, potencial, potenciales, del

present: actual
aims: objetivo
per-time: por año
amounts: precio, cantidad
harms: seguridad, medio ambiente, costo
kinds: tipo
escape: dificultad
findability: detectabilidad
bounds: actual

categories: categoría, categoria, clase
level-prefixes: nivel

grades-plain:
  1-2: muy bajo, muy baja
  3-4: bajo, baja
  5-6: medio, media, moderado, moderada
  7-8: alto, alta, elevado, elevada
  9-10: muy alto, muy alta
grades-severity:
  1: ninguno
  1-2: insignificante, despreciable
  2-3: menor, leve
  7-8: grave, mayor
  8-9: crítico, crítica
  10: catastrófico, catastrófica
grades-occurrence:
  1: nunca
  1-2: raro, rara
  2-3: remoto, remota
  3-4: poco probable
  5-6: posible, ocasional
  9-10: frecuente
  10: siempre
grades-detection:
  1-2: muy fácil
  3-4: fácil
  7-8: difícil
  9-10: muy difícil
  10: indetectable, imposible
grades-ends:
  1: mejor
  10: peor
comparisons:
  higher: mayor
  lower: menor
  worse: peor
  better: mejor
denials: sin, no
scale-words: escala
other-scales: prioridad
tallies: nombre, cantidad
about-all: todas
and-words: y
range-words: a, al
equal-words: es
priority-low: baja
priority-medium: media
priority-high: alta
prompts: seleccione, seleccionar, selecciona, elija, elegir
rate-words: en, de
hedges: ahora, o
counted-things: año
numbered-things: paso, etapa

per: por
periods:
  year: año, años
  month: mes, meses
  week: semana, semanas
  day: día, días
  hour: hora, horas
multiples:
  1e6: millón, millon*

months:
  1: enero, ene
  2: febrero
  3: marzo
  4: abril, abr
  5: mayo
  6: junio
  7: julio
  8: agosto, ago
  9: septiembre
  10: octubre
  11: noviembre
  12: diciembre, dic
week-marks: semana
date-joiners: de, del
vague-dates: antes, semana, mes

nothing: >-
  ninguno, ninguna, ninguna acción, no se requiere, no se requiere acción, no aplica, no aplicable,
  no procede, a definir, por definir
nothing-endings: requerida, necesaria

owners: responsable, responsables, responsabilidad, quién
dates: fecha, plazo, cuándo, vencimiento
targets: plazo, prevista, previsto, objetivo, compromiso, vencimiento
bare-targets: objetivo
postponements: nueva, revisada
other-dates: inicio
taken: tomada, tomadas, realizada, realizadas
completions: cierre
statuses: estado, estatus
action-lists: tareas
revisions: revisión

states-open: abierto, abierta
work-remains: pendiente, en curso, en proceso, en progreso, previsto, parcialmente, fallido
states-late: vencido, vencida, atrasado, atrasada
states-done: >-
  cerrado, cerrada, completado, completada, hecho, terminado, finalizado, finalizada, realizado, realizada,
  implementado, implementada
work-done: añadido, cambiado, modificado, instalado
states-dropped: cancelado, cancelada, descartado, descartada, rechazado, no aplica, riesgo aceptado
state-fillers: el, acción
"no": no
yes: sí, si

examples: ejemplo, ejemplos
instructions: instrucciones
second-ratings: reevaluación, tras, después
first-stages: antes, inicial
outdated: anterior
methods: metodología
summaries: resumen
plain-titles: las, los
title-words: amef, amfe, de

hints: describa, qué, cómo
formulas: calculado
connectives: de
sign-offs: elaborado por, aprobado por, elaboró, revisó, aprobó
signatures: firma, página, nota
legends: leyenda, escala
footers: resumen, notas, observaciones
groupings: categoría, categoria

title-block-labels:
  title: título
  part: pieza, producto, proyecto, componente
  revision: revisión, versión
  date: fecha
  revised: fecha de revisión
  team: equipo
  author: elaborado por, autor
title-block-fillers: amfe, de
title-block-methods: amfe, amef
