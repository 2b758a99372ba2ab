# French. en.yaml says what each key means.

concepts:
  severity: gravité, sévérité, grav
  occurrence: apparition, occurrence
  detection: détectabilité, nd, détection
  likelihood: probabilité, fréquence
  consequence: conséquence
  monitoring: surveillance
  msr: après msr
  rate: taux de défaillance
  time: temps de fonctionnement
  rpn: ipr, npr, indice de priorité
  criticality: criticité
  ap: priorité d'action
  mode: mode de défaillance, modes de défaillance
  failure: défaillance, défaut, panne
  risk: risque, danger
  effect: effet
  cause: cause
  control: contrôle, maîtrise
  action: recommandée, action
  item: composant, processus, étape, pièce, équipement, organe
  function: fonction, exigence
  phase: mode de fonctionnement, mode opératoire
  id: identifiant
  number: numéro
  member: membre, évaluateur
  after: nouveau, nouvelle, après, résiduel, résiduelle, recotation
  before: actuel, actuelle, avant
  former: ancien, ancienne
  assigned: attribué
  rating: cotation, indice
  summary: moyenne
  other: responsable, délai, échéance, statut
  filler: de, du, des, la, le, potentielle, potentiel

initials: GFD, GOD, GPD, GFN
present: actuel, actuelle
aims: cible
per-time: par an
amounts: prix, quantité
harms: sécurité, environnement, coût
escape: difficulté
findability: détectabilité

categories: catégorie, classe
level-prefixes: niveau

grades-plain:
  1-2: très faible
  3-4: faible, bas, basse
  5-6: moyen, moyenne, modéré, modérée
  7-8: élevé, élevée, haut, haute, fort, forte
  9-10: très élevé, très élevée, très forte
grades-severity:
  1: aucun, aucune
  1-2: négligeable
  2-3: mineur, mineure
  4-5: marginale
  7-8: majeur, majeure, grave
  8-9: critique
  10: catastrophique
grades-occurrence:
  1: jamais
  1-2: très rare
  3-4: peu probable
  5-6: occasionnel
  7-8: souvent
  9-10: fréquent, fréquente
  10: toujours
grades-detection:
  1-2: très facile, évident
  3-4: facile
  7-8: difficile
  9-10: très difficile
  10: indétectable
grades-ends:
  1: meilleur
  10: pire
comparisons:
  higher: plus élevé
  lower: plus bas
  worse: pire
  better: meilleur
denials: pas, sans, non
scale-words: échelle, noté, cotation
other-scales: priorité
about-all: toutes
and-words: et
range-words: à
equal-words: est
top-words: sur
priority-low: faible
priority-medium: moyenne
priority-high: haute, élevée
prompts: choisir, choisissez, sélectionner, sélectionnez
rate-words: sur, de
hedges: maintenant, ou
counted-things: an, ans
numbered-things: étape

per: par
periods:
  year: ans, année*
  month: mois
  week: semaine*
  day: jour, jours
  hour: heure*

months:
  1: janvier, janv
  2: février, fév, févr
  3: mars
  4: avril, avr
  5: mai
  6: juin
  7: juillet, juil
  8: août
  9: septembre
  10: octobre
  11: novembre
  12: décembre, déc
week-marks: semaine
date-joiners: er, de
vague-dates: avant, fin, semaine, mois

nothing: aucun, aucune, aucune action, pas d'action, néant, ras, sans objet, non applicable, à définir
nothing-endings: requise, nécessaire

owners: responsable, responsables, responsabilité, pilote, qui
dates: délai, délais, échéance, quand, date
targets: cible, délai, délais, échéance, prévue, limite
bare-targets: cible
postponements: nouveau, nouvelle, révisée
other-dates: début
taken: entreprises, réalisation, réalisée, réalisées, prises
completions: clôture
intended: à
statuses: statut, état, avancement
conjunctions: et
action-lists: tâches
revisions: révision

states-open: ouvert, ouverte
work-remains: demandé, commandé, en cours, à faire, en attente, planifié, prévu, reporté, partiellement, échec, échoué
states-late: en retard
states-done: terminé, terminée, fait, faite, clos, clôturé, clôturée, réalisé, réalisée, soldé, soldée, fermé
work-done: ajouté, modifié, remplacé, installé, mis en place
states-dropped: annulé, annulée, abandonné, abandonnée, rejeté, sans objet, non applicable, risque accepté
state-fillers: le, et
"no": non
yes: oui

examples: exemple, exemples
instructions: mode d'emploi
second-ratings: après, résiduel, réévaluation
first-stages: avant
outdated: ancien
methods: méthode
summaries: synthèse, résumé
plain-titles: les
title-words: amdec, de

hints: décrire, quel, quelle
formulas: calculé
connectives: de, et
sign-offs: rédigé par, approuvé par
signatures: remarque
legends: échelle
footers: résumé, remarques
groupings: catégorie

title-block-labels:
  title: titre
  part: pièce, produit, système, projet, moyen de production
  revision: révision, indice
  revised: date de révision
  team: équipe
  author: auteur, rédigé par
title-block-fillers: amdec, de, du
title-block-methods: amdec
