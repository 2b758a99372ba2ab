# English, and the signs that all languages share. A language is one file like this, with the keys it needs.
# All the files are read together. Case, accents, punctuation and a plural -s are ignored, and the longest
# phrase wins. A word with * may have any ending. A word that another file has need not be repeated.

# What the words of a header mean.
concepts:
  severity: >-
    severity, sev, sever, seriousness, gravity, how bad, how serious, how severe, severity of occurrence
  occurrence: occurrence, occ, occur, occurence, occurance, ocurrence
  detection: >-
    detection, detect, detec, detectability, detectable, detective, undetectability, nondetection,
    probability of escape, escape, observability, discoverability, diagnosability, visibility, det
  # Words that name a rating only when the column holds ratings.
  likelihood: likelihood, likeliness, probability, prob, frequency, freq, chance, how likely, how often
  consequence: consequence, impact, damage
  # What the hazard analysis of ISO 26262 rates in place of occurrence and detection.
  exposure: exposure
  controllability: controllability
  monitoring: monitoring
  asil: asil
  # The severity, or the effect, once monitoring and system response have acted.
  msr: after msr, with msr, after monitoring, after system response
  # The amounts of a criticality analysis.
  beta: >-
    β, beta, failure effect probability, effect probability, probability of failure effect,
    probability of effect, conditional probability, loss probability, probability of loss
  alpha: >-
    α, alpha, failure mode ratio, mode ratio, failure mode distribution, mode distribution,
    failure mode fraction, failure mode share, failure ratio
  rate: λ, λp, lambda, lambda p, failure rate, fit, fit rate, fpmh
  time: operating time, operation time, mission time, operating hours, mission duration, exposure time, hours
  rpn: rpn, risk priority number, risk priority, priority risk, pri, risk number, risk exposure, sod
  criticality: criticality, crit, cn, cm
  score: fuzzy rpn, frpn, score
  ap: ap, action priority
  mode: failure mode, failure model, mode of failure, mode, fm, fault mode
  failure: >-
    failure, fail, fault, defect, defective, malfunction, problem, error, issue, deviation, nonconformity,
    go wrong
  risk: risk, hazard
  effect: effect, harm, fe
  cause: cause, mechanism, reason, why, fc, causal
  control: >-
    control, system response, prevention, preventive, preventative, safeguard, measure, inspection,
    verification
  action: >-
    action, recommended, recommendation, corrective, mitigation, countermeasure, treatment, remedy, next step,
    next steps, what will be done, improvement, follow up, todo
  item: >-
    item, component, part, system, subsystem, assembly, equipment, element, module, product, process, step,
    operation, opn, asset, station, activity, task, device, machine, designator, work package, wp, wbs
  function: function, functional, requirement
  # When a failure happens. These are no failure modes.
  phase: >-
    operating mode, operation mode, operational mode, mode of operation, system mode, mission mode,
    flight mode
  # The elements above and below the item. They belong to its effects and causes.
  neighbour: higher level function, lower level, work element
  id: >-
    id, identifier, identification number, identification no, ident, code, ref, reference, issue key,
    addresses
  number: >-
    no, number, issue #, issue no, issue number, #, nr, sl, sr, num, sn, s/n, seq
  member: member, team member, rater, assessor, evaluator, expert, participant, decision maker, tm, dm
  after: >-
    new, revised, rev, residual, after, post, resulting, result, final, target, updated, mitigated, rerated,
    reassessed, re evaluated, reevaluated, expected
  before: initial, current, existing, before, pre, original, present, unmitigated, inherent, baseline
  former: previous, prev, prior, old, former, earlier, last year, last review
  assigned: assigned
  rating: rating, index, value, rank, ranking, level
  summary: >-
    total, grand total, subtotal, acceptance limit, action limit, action threshold, sum, average, avg, mean,
    median, max, maximum, min, minimum, count
  # Columns that are none of the above, even when they mention one.
  other: >-
    owner, responsible, responsibility, date, due, status, comment, remark, note, class, classification,
    category, reduction, delta, threshold, rationale, justification, criteria, criterion, data source,
    detection time, time to detect, detection interval, detection coverage, deadline, continuous improvement
  description: description, name, title, summary, scenario, hazardous situation, hazardous event
  filler: potential, possible, is it, of, the, a, an, and, or, to, for, in, on, by

# Initials for severity, occurrence and detection that go together, likeliest first.
initials: SOD, SLD, SPD, SFD, SFM, ILD, IPD, CLD, CPD
# Letters that turn an initial into an abbreviation, as in SR, OR and DR.
rating-letters: r, n, i, v, f
# Words of `before` that may also head the latest ratings, and those of `after` that are only hoped for.
present: current, present
aims: target, expected, planned, forecast, goal
# A header that counts events.
per-time: per year, yr, per month, per week, per day
fmea-names: fmea, dfmea, pfmea
# With these, an RPN is a place in the order, a detection is a control, and a failure rate is not yet the part's.
rankings: rank, ranking
means: method, methods
base-rates: base
# Headers of numbers that are no ratings, even where they multiply.
amounts: >-
  length, width, height, depth, volume, area, weight, mass, price, cost, costs, quantity, qty, amount, unit,
  units, norm, normalized, normalised, weighted, usd, eur, hours, days, weeks, minutes, people, boxes, pieces
# Headers that each rate one kind of harm, where several stand side by side.
harms: >-
  safety, health, people, environment, environmental, production, operations, operational, quality, cost,
  financial, economic, reputation, assets
# Beside another severity, these say that one kind of harm does not arise.
no-harm: 0, -, –, —, n/a, na
# Headers that may name a kind of failure, and not the failure.
kinds: type, kind, mode, group, area
# In a header of detection: a high value is hard to find, or easy to find.
escape: >-
  non, nd, not, nondetection, undetectability, undetected, escape, miss, missing, difficulty, difficult, hard,
  latency, delay, gap, risk, inability
findability: detectability, observability, discoverability, diagnosability, visibility, ease
# Sub-headers under a factor that are no members of a team.
bounds: >-
  low, high, lo, hi, lower, upper, best, worst, best case, worst case, from, to, local, end, next, global,
  internal, external, customer, plant, safety, environment, cost, quality, design, old

# Severities that may be counted from the worst. In a cell, these words may also stand before the level.
categories: category, cat, class, classification
level-prefixes: level, lvl, rank, rating, grade
# The letters of coded levels, such as S3, beside each factor's initials.
codes-severity: s, g, b
codes-occurrence: o, p, f, e, a
codes-detection: d, c, e

# Words for levels, by their band on a scale from 1 to 10. For detection, the plain words and those of occurrence
# say how likely a failure is to be found, and so run the other way.
grades-plain:
  1-2: very low, vl, v low, extremely low, very small, lowest, minimal
  3-4: low, small, l, lo
  5-6: medium, med, mid, m, moderate, average
  7-8: high, h, hi, large
  9-10: very high, vh, v high, extremely high, extreme, very large, highest
grades-severity:
  1: none, no effect, no impact
  1-2: negligible, insignificant, trivial, cosmetic, very minor
  2-3: minor, slight
  4-5: marginal
  7-8: major, serious, significant
  8-9: critical, severe, very serious, hazardous
  10: catastrophic, disastrous, fatal
grades-occurrence:
  1: improbable, incredible, never, almost never, extremely unlikely, extremely remote, almost impossible
  1-2: rare, rarely, very rare, very unlikely, very remote
  2-3: remote
  3-4: unlikely, seldom, infrequent, uncommon
  5-6: possible, occasional, occasionally, sometimes, now and then
  7-8: likely, probable, reasonably probable, often, common
  9-10: frequent, frequently, very likely, highly likely, very often, almost certain
  10: certain, always, all the time, constant, constantly, inevitable, very frequent
grades-detection:
  1-2: >-
    very easy, obvious, immediate, always detected, always caught, impossible to miss, hard to miss,
    cannot be missed
  3-4: easy, easily, easiest, good
  7-8: hard, difficult, hardest, poor
  9-10: very hard, very difficult, almost impossible
  10: >-
    undetectable, impossible, not detectable, never detected, cannot detect, cannot be detected, no detection,
    silent, invisible
# What else a cell of grades may hold, as in "very minor" and "low to medium".
grade-links: very, to
# Words that only tell which end of a scale is meant.
grades-ends:
  1: best, least, mildest, harmless, least likely, least severe, rarest
  10: >-
    worst, most severe, most serious, most critical, most likely, most frequent, death, fatality, daily,
    loss of life, loss of crew
# As in "lower numbers are worse" and "High = hard to detect".
comparisons:
  higher: higher, larger, greater, bigger
  lower: lower, smaller
  high: high, h
  low: low, l
  worse: worse, more severe, more serious, harder, hard, difficult, less detectable
  better: better, less severe, easier, easy, more detectable
denials: no, not, non, without, hardly
# Beside bounds, these say that the bounds are the scale's.
scale-words: >-
  scale, scales, scaled, rated, rate, rating, ratings, scored, score, scores, scoring, ranked, graded
# Other things that are numbered or scored, with 1 as the most pressing or with high as good.
other-scales: >-
  priority, priorities, prio, effort, effectiveness, efficacy, health, confidence, maturity, readiness,
  coverage, urgency, action, actions, mitigation, mitigations, control score, sorted, ranked below
# Numbers that count or order, even beside the name of a factor.
tallies: >-
  phase, sprint, wave, roadmap, count, counts, how many, number of, quantity, qty, distribution, breakdown,
  by severity, summary, finding, findings
# What else a sentence about all the ratings may hold.
about-all: >-
  all, each, every, the, a, for, in, of, is, are, means, number, numbers, value, values, factor, factors,
  note, here, always, higher, lower, larger, smaller, worse, better
# A place in the ranking, where 1 is the worst on any scale.
place-words: rank
and-words: and
# Beside numbers: `1 to 5`, `1 is the worst`, `out of 5`, `5-point`.
range-words: to
equal-words: is, are, being, mean, means
top-words: out of, max., max
step-words: point, points, level, levels
# A typed action priority.
priority-low: l, low
priority-medium: m, medium, med
priority-high: h, high
# What a drop-down shows until a rating is chosen.
prompts: select, choose, pick one
# Between a rating and the top of its scale, and within a rate.
out-of: /, out of, out, of
rate-words: in, per, out of, a, an, hundred, thousand, million, ppm, dpmo
# In the remark beside a rating, these lead to another rating.
hedges: now, or, to, maybe, perhaps, possibly, was, is, be, becomes, unless, but, really, currently
# There, a number that comes before one of these or after one of those is no rating. Plurals in -s need no entry.
counted-things: >-
  time, x, year, yr, month, week, wk, day, hour, hr, bar, ppm, pcs, people, percent, h, min, sec, s, ms, mm,
  cm, m, km, kg, g, v
numbered-things: >-
  step, station, line, section, clause, table, fig, figure, page, note, item, test, rev, version, phase, op

# What MIL-STD-1629A lets an analyst write for the probability of an effect.
losses:
  actual loss: 1
  probable loss: 0.1-1
  possible loss: 0-0.1
  no effect: 0
percent: percent, percentage
# The units of failure rates and operating times. A word with * may have any ending.
per: per
periods:
  year: year, years, yearly, yr, yrs, y, annual*, annum
  month: month, months, monthly
  week: week, weeks, weekly, wk, wks
  day: day, days, daily, d
  hour: hour, hours, hr, hrs, h, fh
  minute: minute*, min, mins
  second: second, seconds, sec, secs, s
  millisecond: ms, millisecond*
  cycle: >-
    cycle*, demand, demands, mission, missions, flight, flights, operation, operations, use, uses, km, mile,
    miles
multiples:
  1e9: fit, fits, billion*
  1e6: million*, pmh, fpmh, ppm
  1e3: thousand*

# A month counts only as a whole word, so each form of it is listed.
months:
  1: january, jan
  2: february, feb
  3: march, mar
  4: april, apr
  5: may
  6: june, jun
  7: july, jul
  8: august, aug
  9: september, sep, sept
  10: october, oct
  11: november, nov
  12: december, dec
# What stands before the number of a week, and between a day, its month and its year.
week-marks: week, wk, cw, w
date-joiners: st, nd, rd, th, of
# Beside an owner, these tell of a date that cannot be read.
vague-dates: >-
  asap, soon, immediately, next, before, until, end of, week, weeks, month, months, quarter, spring, summer,
  autumn

# What a cell says where there is no action, or no effect.
nothing: >-
  none, nil, no, nothing, no failure, no failures, no failure mode, no failure modes, no action, no actions,
  no further action, no further actions, no recommendation, no effect, not applicable, not required,
  not needed, not necessary, no need, do nothing, as is, to be determined, to be defined, pending, todo, to do
# What follows these does not make an action of them.
undecided: tbd, tbc, tba, to be determined, to be defined, to be decided
# And what may follow those, as in "none required at this time".
nothing-endings: >-
  required, needed, necessary, possible, feasible, planned, recommended, identified, taken, yet, is, are,
  at this time, at present, for now, currently, so far

# The headers of who acts, by when, and how far it has come.
owners: >-
  owner, owners, responsible, responsibility, resp, assignee, assigned to, action by, who, by whom,
  person in charge, pic, lead
dates: >-
  date, dates, due, deadline, when, eta, ecd, timing, timeline, completed on, closed on, complete by,
  planned completion, planned finish, target completion, to be completed by
targets: target, due, deadline, planned, plan, expected, by, eta, ecd, to be
# In a table of actions, each of these alone heads the dates.
bare-targets: target
# A date under one of these replaces the first.
postponements: revised, new, extended, rescheduled
other-dates: >-
  start, started, opened, added, created, raised, identified, review, reviewed, revision, updated, source
taken: taken, completed, done, closed, actual, effective, implemented, finished
completions: completion, closure, closing, finish
intended: to be, will, planned, recommended, proposed, required
statuses: status, state, progress
# Between two things that one column holds.
conjunctions: and
# Titles of a table of actions, besides the words for an action.
action-lists: open items, open points, task, tasks, to do, todo, tracker, capa
# A table with such a column lists the changes to a document, and no actions.
revisions: rev, revision, version

# What their cells say. These mean "open" as a whole status, and nothing within a sentence such as "new seal fitted".
states-open: open, opened, new, started, active, assigned, being, must, should, close to
# These mean that work remains, wherever they stand.
work-remains: >-
  pending, planned, scheduled, proposed, expected, target, due, eta, ongoing, in progress, in process,
  in work, wip, under way, underway, under review, in review, under test, under investigation, investigating,
  to be, to follow, tbd, tbc, will, awaiting, awaited, waiting, on hold, blocked, deferred, delayed,
  postponed, reopened, incomplete, unfinished, half, partly, partial, partially, mostly, almost, nearly,
  except, only, still, yet, remaining, remains, outstanding, needs, requires, on order, ordered, requested,
  refused, contacted, begun, initiated, quote, quotation, draft, rework, redo, retest, failed, fails,
  unsuccessful, ineffective, complete by, to close, todo, to do
states-late: overdue, late, past due
states-done: >-
  done, complete, completed, closed, close, closed out, finished, implemented, installed, fitted, resolved,
  fixed, verified, validated, mitigated, closed late, completed late, done late
# Under "Actions taken", these tell of finished work too.
work-done: >-
  added, changed, replaced, updated, revised, redesigned, modified, introduced, increased, reduced, removed,
  improved, moved, trained, released, issued, created, applied, adopted, reviewed, performed, passed, in place
states-dropped: >-
  dropped, cancelled, canceled, rejected, declined, discarded, withdrawn, abandoned, scrapped, shelved,
  aborted, void, waived, descoped, obsolete, superseded, duplicate, won t do, will not do, won t fix,
  will not fix, wontfix, not pursued, not feasible, too expensive, not needed, not required, no longer needed,
  no longer required, no longer relevant, no action, no action needed, no action required, not applicable,
  risk accepted, risk acceptable, accepted risk, accept risk, accepted as is
# As a whole status, these say that there is nothing to do. Elsewhere they may be initials, or mean "no date".
not-applicable: n/a, na, n.a.
# What may stand around the word for a state.
state-fillers: >-
  action, actions, all, fully, is, was, has been, have been, status, and, on, on time, as planned,
  successfully, effective, confirmed, due to
"no": no, n, false
yes: yes, y, x, ok, true

# Sheet names and headings. The samples count only where they are the whole name.
examples: example, examples, worked example, worked case, e.g.
samples: sample, samples, demo, ex
example-notes: >-
  example row, sample row, example only, example entry, delete this row, delete this line, delete before use,
  delete before using, delete before submitting, delete before you, delete me
instructions: >-
  instruction, instructions, description, descriptions, explanation, explanations, how to, guide, guidance,
  guideline, guidelines, help, read me, readme, tutorial
second-ratings: >-
  after, revised, residual, post, mitigated, reassessment, reassessed, re-assessment, re-evaluation,
  reevaluation, to be, future state, improved, projected, mitigation results, risk reduction, re-rated,
  rerated, re-rating, optimization, optimisation
# These name the second ratings only beside a table of the first.
first-stages: initial, current, as is, before, baseline
later-stages: final, finale, new, target, future
outdated: old, previous, fmea backup, backup copy, archive, archived, obsolete, superseded
# Headings over an account of how ratings are given.
methods: >-
  method, methods, methodology, approach, scale, scales, scoring, criteria, legend, threshold, thresholds,
  weights, example, summary, statistics, definitions
summaries: >-
  summary, top, highest, pareto, dashboard, overview, ranking, ranked, sorted, priority, priorities,
  prioritised, prioritized, critical, all, combined, consolidated, chart, charts, graph, plot, pivot
# What else the title of second ratings or of a summary may hold.
plain-titles: >-
  results, plan, table, list, items, key, high, analysis, assessment, expected, estimated, implementation,
  improvement, improvements, redesigned, state, scores, ratings, register, tracker, log, review, fixes
# What else a sheet's name may hold.
title-words: >-
  fmea, dfmea, pfmea, fmeca, design, process, sheet, worksheet, template, form, data, filled, in, completed,
  a, an, of, the, for, use, rate, fill, read, this, document, table

# How a hint under the header begins.
hints: >-
  what, how, which, why, who, when, in what, describe, enter, list, state, name, identify, specify, write,
  give, say, select, choose, fill, was
formulas: auto, automatic, calculated, computed, formula, product, multiply, times
# A text that ends so goes on in the next row.
connectives: >-
  of, the, a, an, and, or, to, for, in, on, by, with, from, at, during, under, when, due, near, into, between,
  after, before
# How a row that is no data begins. The signatures count only before a colon.
sign-offs: >-
  prepared by, approved by, reviewed by, checked by, signed by, generated by, generated on, exported on,
  printed on, end of report, www.
signatures: >-
  signed, signature, name, role, checked, reviewed, approval, author, prepared, approved, note, notes, remark,
  remarks, comment, comments, date, http, https, revision, rev, page, source, confidential, generated,
  exported, printed, nb, n.b., ps, todo, to do
legends: >-
  legend, key, rating scale, rating guide, scale, scoring, severity scale, occurrence scale, detection scale,
  scales, criteria, rating criteria, indexes, ratings
# Titles that end the table when no rated row follows them.
footers: >-
  summary, statistics, results, conclusion, conclusions, note, notes, remarks, comments, assumptions,
  definitions, abbreviations, instructions, references, revision history, revisions, change history,
  change log, approval, approvals, team, team members
# Headers that sort the modes into groups.
groupings: category
# What a cell may say in place of a text or a rating.
dittos: >-
  ", ″, 〃, ↑, ^, ditto, -do-, same as above, as above, see above, idem
missing: -, --, ---, ‐, –, —, −, ?, ??, ???, n/a, na, n.a., tbd, tbc, tba, t.b.d., unknown, nan, null, <na>
# A mode that is still to be named.
pending: tbd, tbc, tba, to be, to do, todo, pending

# The labels of a title block, by the fact that they introduce. Those under "other" only end the value before them.
title-block-labels:
  title: title
  part: >-
    part, item, product, system, subsystem, component, process name, process or product, subject, project,
    model, machine
  number: >-
    fmea number, fmea no, fmea id, pfmea no, dfmea no, pfmea number, dfmea number, document number,
    document no, doc no, document id
  revision: revision, rev, version
  date: date
  revised: revision date, rev date, date revised, revised, last updated
  team: team, team members, participants
  author: prepared by, author, compiled by, facilitator
  other: >-
    key date, due date, target date, page, approved by, responsibility, lead, model year, fmea model,
    system level
# What else such a label may hold.
title-block-fillers: >-
  fmea, pfmea, dfmea, name, number, no, nr, id, core, cross functional, original, orig, of, and
# A text above the table with one of these is its title.
title-block-methods: fmea, pfmea, dfmea, fmeca, failure mode, failure modes, risk analysis
