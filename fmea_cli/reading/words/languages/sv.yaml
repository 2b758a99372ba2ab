# Swedish. en.yaml says what each key means.

concepts:
  severity: allvarlighet*, allvar, allv
  occurrence: förekomst, felintensitet, felsannolikhet, felfrekvens
  detection: upptäckt, upptäckbarhet, upptäcktssannolikhet, upptäcktsmöjlighet, detekterbarhet, uppt
  likelihood: sannolikhet, sann, frekvens
  consequence: konsekvens
  rpn: risktal, riskprioritetstal
  criticality: kriticitet
  mode: felsätt, feltyp*, felmod, felmöjlighet*
  failure: fel, felet
  risk: risk
  effect: effekt, effekter, feleffekt*, felkonsekvens*
  cause: orsak*, felorsak*
  control: kontroll, kontroller*, styrning
  action: åtgärd*, rekommenderad*
  item: processteg, artikel
  after: ny, nytt, efter
  before: nuvarande, före
  summary: summa, totalt
  other: datum, ansvarig, kommentar
  description: beskrivning
  filler: möjlig, möjligt, möjliga, potentiell, av

initials: ASU, AFU
present: nuvarande

grades-plain:
  1-2: mycket låg
  3-4: låg
  5-6: medel, måttlig
  7-8: hög
  9-10: mycket hög
grades-severity:
  1-2: försumbar
  2-3: lindrig
  7-8: allvarlig
  8-9: kritisk, kritik
  10: katastrofal
grades-occurrence:
  1-2: sällsynt
  3-4: osannolik
  5-6: ibland
  7-8: ofta, sannolik
grades-detection:
  3-4: lätt
  7-8: svår
denials: inte, ej
and-words: och
range-words: till
prompts: välj
hedges: nu, eller
counted-things: år

months:
  1: januari
  2: februari
  5: maj
  6: juni
  7: juli
  8: augusti
  10: oktober, okt
week-marks: vecka
vague-dates: snarast, vecka

nothing: ingen, inga, ingen åtgärd, ej tillämpligt, ej aktuellt
nothing-endings: krävs

owners: ansvarig, ansvar
dates: datum, klardatum, måldatum, slutdatum, klart senast
targets: planerat, måldatum, senast
postponements: nytt
taken: utförd, vidtagen
completions: klardatum
statuses: status
conjunctions: och

states-open: öppen
work-remains: pågår, pågående, planerad, delvis
states-late: försenad
states-done: klar, avslutad, stängd, genomförd
work-done: införd, utbytt
states-dropped: avbruten, ej tillämpligt
"no": nej
yes: ja

examples: exempel
instructions: instruktioner
second-ratings: efter

sign-offs: upprättad av

title-block-labels:
  part: artikel
  date: datum
  team: deltagare
