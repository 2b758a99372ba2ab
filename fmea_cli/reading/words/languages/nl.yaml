# Dutch. en.yaml says what each key means.

concepts:
  severity: ernst, ernstigheid
  occurrence: voorkomen, optreden
  detection: ontdekbaarheid, ontdekkingskans, detectiekans, detectie, detecteerbaarheid, ontdekking
  likelihood: kans, waarschijnlijkheid, frequentie
  rpn: rpg, risicoprioriteitsgetal, risicogetal
  mode: faalwijze*, faalvorm*, faalmodus, faalmodi, foutmodus, storingsvorm
  failure: fout, fouten, falen, storing
  risk: risico, gevaar
  effect: gevolg*, effecten
  cause: faaloorzaak, oorzaak, oorzaken
  control: beheersing, beheersmaatregel*
  action: actie, acties, aanbeveling, maatregel*, aanbevolen
  item: artikel, onderdeel, processtap
  function: functie
  number: nummer
  after: restrisico, nieuw, nieuwe, na, herzien
  before: huidig, huidige
  rating: waarde
  summary: totaal
  other: datum, verantwoordelijke, opmerking, streefdatum
  description: omschrijving, beschrijving
  filler: mogelijk, mogelijke, potentiële, van, op

initials: EKD, EFD, EKO
present: huidig, huidige

grades-plain:
  1-2: zeer laag
  3-4: laag
  5-6: gemiddeld, middel, matig
  7-8: hoog
  9-10: zeer hoog
grades-severity:
  1-2: verwaarloosbaar
  7-8: ernstig
  8-9: kritiek
  10: catastrofaal
grades-occurrence:
  1-2: zelden
  3-4: onwaarschijnlijk
  5-6: soms
  7-8: vaak
grades-detection:
  3-4: makkelijk
  7-8: moeilijk
denials: niet
scale-words: schaal
and-words: en
range-words: tot
prompts: kies, selecteer
hedges: nu
counted-things: jaar

months:
  1: januari
  2: februari
  3: maart, mrt
  5: mei
  6: juni
  7: juli
  8: augustus
  10: oktober, okt
vague-dates: meteen, maand

nothing: geen, geen actie, n.v.t., nvt, niet van toepassing
nothing-endings: nodig

owners: actiehouder, verantwoordelijke, verantwoordelijk, eigenaar
dates: datum, streefdatum, einddatum, wanneer
targets: streefdatum, geplande
postponements: nieuwe
other-dates: startdatum
taken: genomen
completions: gereed
statuses: voortgang
revisions: versie

work-remains: lopend, in uitvoering, gepland, deels, mislukt
states-late: te laat
states-done: gereed, afgerond, gesloten, klaar
work-done: toegevoegd, vervangen
states-dropped: geannuleerd, vervallen, niet van toepassing
not-applicable: n.v.t., nvt
state-fillers: op
"no": nee
yes: ja

examples: voorbeeld
instructions: instructies

sign-offs: opgesteld door
legends: schaal

title-block-labels:
  title: titel
  part: onderdeel, artikel
  revision: revisie, versie
  date: datum
  team: deelnemers
  author: opgesteld door
