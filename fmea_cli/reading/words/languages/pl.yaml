# Polish. en.yaml says what each key means.

concepts:
  severity: lpz, znaczenie, dotkliwość, ciężkość
  occurrence: występowanie, wystąpienie, wystąpienia, występowania, lpw
  detection: wykrywalność, wykrywanie, wykrycie, wykrycia, wykrywania, odkrywalność, lpo
  likelihood: prawdopodobieństwo, częstość, częstotliwość
  rpn: wpr, lpr, liczba priorytetowa
  mode: rodzaj wady, rodzaj błędu, tryb awarii
  failure: wada, wady, błąd, błędu, awaria, usterka
  risk: ryzyko, zagrożenie
  effect: skutek, skutki
  cause: przyczyna, przyczyny
  control: kontrola, kontrole, kontroli, zapobieganie
  action: działanie, działania, działań, zalecane, mitygacja
  item: proces, procesu, komponent, operacja, etap, część
  function: funkcja, wymagania
  id: kod
  number: lp, l.p.
  member: członek, ekspert
  after: nowe, nowa, po
  before: obecne
  rating: ocena
  summary: suma, razem
  other: termin, odpowiedzialny
  description: opis
  filler: do, potencjalna, potencjalne

initials: ZRW, ZPW, ZWO, ZWD, ZOW, SOW
present: obecne

grades-plain:
  1-2: bardzo niski, bardzo niska, bardzo niskie
  3-4: niski, niska, niskie
  5-6: średni, średnia, średnie
  7-8: wysoki, wysoka, wysokie
  9-10: bardzo wysoki, bardzo wysoka, bardzo wysokie
grades-severity:
  7-8: poważny
  8-9: krytyczny
  10: katastrofalny
denials: nie
prompts: wybierz
hedges: teraz, lub
counted-things: lat

months:
  1: styczeń, stycznia, sty
  2: luty, lutego, lut
  3: marzec, marca
  4: kwiecień, kwietnia, kwi
  5: maj, maja
  6: czerwiec, czerwca, cze
  7: lipiec, lipca, lip
  8: sierpień, sierpnia, sie
  9: wrzesień, września, wrz
  10: październik, października, paź
  11: listopad, listopada, lis
  12: grudzień, grudnia, gru
week-marks: tydzień
vague-dates: natychmiast, tydzień

nothing: brak, brak działań, nie dotyczy

owners: odpowiedzialny, odpowiedzialna, odpowiedzialność, kto
dates: termin
targets: termin, planowana, planowany
postponements: nowy
other-dates: rozpoczęcia
taken: podjęte
completions: zakończenia
statuses: stan
conjunctions: oraz
revisions: wersja

states-open: otwarte, otwarty
work-remains: w toku, w trakcie, planowane, częściowo
states-late: po terminie
states-done: zakończone, zakończono, wykonane, wykonano, zrobione, zamknięte
work-done: dodano, wymieniono, wdrożono
states-dropped: anulowane, odrzucone, nie dotyczy
"no": nie
yes: tak

examples: przykład
instructions: instrukcja

signatures: podpis
footers: uwagi
groupings: kategoria

title-block-labels:
  title: tytuł
  part: część, wyrób
  revision: wersja, rewizja
  team: zespół
  author: opracował
