# Italian. en.yaml says what each key means.

concepts:
  severity: gravità, severità
  occurrence: occorrenza, accadimento
  detection: rilevabilità, rilevazione, rilevamento
  likelihood: probabilità, frequenza
  consequence: conseguenza, conseguenze, impatto
  rpn: ipr, indice di priorità
  criticality: criticità
  score: punteggio
  mode: modo, modalità
  failure: guasto, difetto
  risk: rischio
  effect: effetto, effetti
  cause: causa
  control: controllo, controlli, prevenzione
  action: azione, azioni, contromisura, contromisure, mitigazione
  item: componente, elemento, processo, sistema, fase, operazione
  function: requisito, funzione
  phase: modalità operativa
  id: codice
  number: numero
  member: valutatore
  after: nuovo, nuova, dopo, residuo
  before: attuale, attuali, prima
  former: precedente
  assigned: assegnato
  rating: indice
  summary: totale
  other: responsabile, scadenza, stato
  description: descrizione
  filler: del, della, di, da, potenziale

initials: GPR, GFR, SOR, SPR
present: attuale
aims: obiettivo
escape: difficoltà
findability: rilevabilità

categories: categoria
level-prefixes: livello

grades-plain:
  1-2: molto basso, molto bassa
  3-4: basso, bassa
  5-6: medio, media, moderato, moderata
  9-10: molto alto, molto alta
grades-severity:
  1-2: trascurabile
  2-3: lieve
  4-5: marginale
  7-8: grave
grades-occurrence:
  5-6: occasionale
  7-8: probabile
grades-detection:
  3-4: facile
  7-8: difficile
denials: non
scale-words: scala
other-scales: priorità
and-words: e
priority-low: bassa
priority-medium: media
prompts: seleziona, selezionare, scegli
rate-words: su
hedges: o, ora
counted-things: anni, volte

periods:
  year: anno, anni
  hour: ore

months:
  1: gennaio, gen
  2: febbraio
  3: marzo
  4: aprile
  5: maggio, mag
  6: giugno, giu
  7: luglio, lug
  8: agosto, ago
  9: settembre, set
  10: ottobre, ott
  11: novembre
  12: dicembre
week-marks: settimana
date-joiners: del
vague-dates: entro, settimana, mese

nothing: nessuna, nessuno, nessuna azione, non applicabile, da definire

owners: responsabile, responsabilità
dates: quando, data, scadenza, termine previsto
targets: scadenza
postponements: nuova
other-dates: inizio
taken: intraprese, eseguite
completions: chiusura
statuses: stato
revisions: revisione

states-open: aperto, aperta
work-remains: in corso, da fare, in attesa, parzialmente, fallito
states-late: scaduto, in ritardo
states-done: chiuso, chiusa, completato, completata, fatto
work-done: aggiunto, sostituito, installato
states-dropped: annullato, annullata, non applicabile, rischio accettato
state-fillers: il
"no": no

examples: esempio
instructions: istruzioni
second-ratings: rivalutazione, dopo
first-stages: iniziale
methods: metodologia

signatures: firma, nota, pagina
groupings: categoria

title-block-labels:
  title: titolo
  part: prodotto, progetto, componente
  revision: indice, revisione, versione
  date: data
  team: gruppo
  author: autore
