# German. en.yaml says what each key means.

concepts:
  severity: bedeutung, schwere, schweregrad, fehlerschwere, bed, schadensausmaß, schadensschwere, tragweite
  occurrence: >-
    auftreten, auftretenswahrscheinlichkeit, auftrittswahrscheinlichkeit, eintrittswahrscheinlichkeit,
    auftritt, aw
  detection: entdeckung, entdeckungswahrscheinlichkeit, entdeckbarkeit, erkennung, erkennbarkeit, ew
  likelihood: wahrscheinlichkeit, häufigkeit
  monitoring: überwachung
  msr: nach msr, nach systemreaktion
  alpha: ausfallanteil
  rate: ausfallrate
  time: betriebszeit
  rpn: rpz, risikoprioritätszahl
  criticality: kritikalität
  ap: aufgabenpriorität
  mode: fehlerart, fehlermodus, ausfallart, fehlermöglichkeit
  failure: fehler, ausfall
  risk: risiko, gefahr
  effect: folge, folgen, fehlerfolge, fehlerfolgen, auswirkung, auswirkungen, fehlerauswirkung
  cause: ursache, ursachen, fehlerursache, fehlerursachen
  control: >-
    kontrolle, prüfung, vermeidung, vermeidungsmaßnahme, vermeidungsmaßnahmen, entdeckungsmaßnahme,
    entdeckungsmaßnahmen, kontrollmaßnahme, kontrollmaßnahmen, prüfmaßnahme, prüfmaßnahmen
  action: >-
    optimierung, aktion, aktionen, gegenmaßnahme, gegenmaßnahmen, korrekturmaßnahme, korrekturmaßnahmen,
    maßnahme, maßnahmen, empfohlene, abstellmaßnahme, abstellmaßnahmen
  item: >-
    arbeitspaket, komponente, bauteil, baugruppe, systemelement, prozess, prozessschritt, arbeitsgang, artikel
  function: funktion, anforderung
  phase: betriebsmodus
  neighbour: niedrigere ebene, ursachenelement
  id: kennung
  number: nr, lfd, nummer
  member: mitglied, teammitglied, bewerter
  after: neu, neue, nach, verbessert, verbesserter, restrisiko
  before: vorher, aktuell, aktuelle, derzeitige
  former: bisher
  assigned: zugewiesen
  rating: bewertung
  summary: summe, gesamt, mittelwert, durchschnitt
  other: verantwortlich, verantwortlicher, termin, frist, datum, bemerkung
  description: beschreibung
  filler: der, die, mögliche, möglicher, potenzielle

initials: BAE, SAE
present: aktuell, aktuelle, derzeitige
aims: ziel, soll
per-time: pro jahr
amounts: menge, preis, länge, breite, höhe
harms: sicherheit, umwelt, kosten
kinds: typ
escape: nicht
findability: entdeckbarkeit

categories: kategorie, klasse
level-prefixes: stufe

grades-plain:
  1-2: sehr gering, sehr niedrig
  3-4: gering, niedrig
  5-6: mittel, mäßig
  7-8: hoch
  9-10: sehr hoch
grades-severity:
  1: keine
  1-2: unbedeutend, vernachlässigbar
  2-3: geringfügig
  7-8: schwer, erheblich
  8-9: kritisch
  10: katastrophal
grades-occurrence:
  1: unvorstellbar, nie
  1-2: sehr selten
  3-4: selten, unwahrscheinlich
  5-6: gelegentlich, möglich
  7-8: wahrscheinlich, oft
  9-10: häufig
  10: ständig, immer
grades-detection:
  1-2: sehr leicht
  3-4: leicht, einfach, gut
  7-8: schwer, schwierig
  9-10: sehr schwer
  10: unmöglich
grades-ends:
  1: beste
  10: schlimmste, am schlimmsten, schlechteste
comparisons:
  higher: höher, höhere
  lower: niedriger, niedrigere, kleiner
  high: h, hoch
  low: l, niedrig, gering
  worse: schlimmer, schlechter, schwerer
  better: besser, leichter
denials: nicht, kein, keine
scale-words: skala, bewertet, bewertung
other-scales: priorität, aufwand
tallies: anzahl
about-all: alle
and-words: und
range-words: bis
equal-words: ist, sind
step-words: stufig*
priority-low: n, niedrig
priority-medium: mittel
priority-high: hoch
prompts: wählen, auswählen
rate-words: von
hedges: jetzt, nun, oder, bis, auf
counted-things: mal, jahre, jahren, monate, wochen, tage, stunden, stück
numbered-things: schritt, abschnitt, seite

per: pro
periods:
  year: jahr, jahre, jahren, an
  month: monat, monate, monaten
  week: woche, wochen
  day: tag, tage, tagen
  hour: std, stunde*
  second: sekunden
multiples:
  1e6: mio

months:
  1: januar, jänner
  2: februar
  3: märz, mär, mrz
  6: juni
  7: juli
  10: oktober, okt
  12: dezember, dez
week-marks: kw
vague-dates: sofort, ende, woche, monat

nothing: >-
  keine, keine maßnahme, keine maßnahmen, entfällt, nicht erforderlich, nicht zutreffend, nicht anwendbar,
  noch offen
nothing-endings: erforderlich, nötig, notwendig

owners: verantwortlich, verantwortlicher, verantwortliche, verantwortlichen, verantwortung, zuständig, wer
dates: >-
  termin, zieltermin, endtermin, datum, zieldatum, frist, wann, fällig, fälligkeit, umsetzung bis,
  zu erledigen bis, erledigt bis, erledigt am, abschlussdatum, fertigstellungsdatum, erledigungsdatum
targets: bis, termin, zieltermin, endtermin, zieldatum, frist, fällig, fälligkeit, geplant, geplantes, soll
bare-targets: ziel, bis
postponements: neu, neuer
other-dates: beginn
taken: getroffene, ergriffene, durchgeführte, umgesetzte, erledigt
completions: fertigstellungsdatum, abschlussdatum
intended: zu
statuses: status, stand
conjunctions: und
action-lists: offene punkte, aufgaben
revisions: änderungsstand

states-open: offen, neu
work-remains: >-
  in arbeit, in bearbeitung, in umsetzung, geplant, teilweise, wird, noch, ausstehend, bestellt, angefragt,
  beauftragt, begonnen, verschoben, fehlgeschlagen
states-late: überfällig
states-done: erledigt, abgeschlossen, umgesetzt, geschlossen, fertig
work-done: eingeführt, geändert, ersetzt, eingebaut, durchgeführt
states-dropped: >-
  verworfen, abgelehnt, storniert, gestrichen, abgebrochen, entfällt, nicht zutreffend, nicht erforderlich,
  risiko akzeptiert
not-applicable: n.z.
state-fillers: maßnahme, wurde, ist, und, am
"no": nein
yes: ja

examples: beispiel, beispiele
samples: muster
instructions: anleitung, hinweise
second-ratings: nachher, nach, neubewertung, optimierung, restrisiko
first-stages: vorher, ist
later-stages: soll, neu
outdated: alt
methods: methodik
summaries: zusammenfassung, übersicht
plain-titles: den

hints: wie, welche, beschreiben
formulas: berechnet
connectives: und, der
sign-offs: erstellt von, geprüft von
signatures: hinweis, anmerkung, seite, erstellt, geprüft, freigegeben, unterschrift
legends: legende, skala
footers: zusammenfassung, anmerkungen, hinweise
groupings: kategorie
dittos: dito, s.o.
missing: k.a.

title-block-labels:
  title: titel
  part: teil, teilename, teilenummer, sachnummer, bauteil, produkt, projekt, artikel
  number: fmea nr, fmea nummer, dokument nr
  revision: änderungsstand, ausgabe
  date: datum
  revised: änderungsdatum
  team: teilnehmer
  author: erstellt von, ersteller, bearbeiter
title-block-fillers: nr
title-block-methods: risikoanalyse
