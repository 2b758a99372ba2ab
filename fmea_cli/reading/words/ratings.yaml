# Severities that may be counted from the worst. In a cell, these words may also stand before the level.
categories: >-
  category, cat, class, classification, kategorie, klasse, catégorie, classe, categoría, categoria, clase, категория,
  класс
level-prefixes: level, lvl, rank, rating, grade, stufe, niveau, nivel, nível, livello
# The letters of coded levels, such as S3, beside each factor's initials.
codes-severity: s, g, b
codes-occurrence: o, p, f, e, a
codes-detection: d, c, e

# Words for levels, by their band on a scale from 1 to 10. For detection, the plain words and those of occurrence
# say how likely a failure is to be found, and so run the other way.
grades-plain:
  1-2: >-
    very low, vl, v low, extremely low, very small, lowest, minimal, sehr gering, sehr niedrig, très faible, muy bajo,
    muy baja, muito baixo, muito baixa, molto basso, molto bassa, bardzo niski, bardzo niska, bardzo niskie, zeer laag,
    mycket låg, çok düşük, очень низкий, очень низкая, очень низкое, 极低, 很低, 非常低, 極低, 非常に低い, 매우 낮음
  3-4: >-
    low, l, lo, small, gering, niedrig, faible, bas, basse, bajo, baja, baixo, baixa, basso, bassa, niski, niska, niskie,
    laag, låg, düşük, низкий, низкая, низкое, 低, 较低, 較低, 小, 低い, 낮음, 하
  5-6: >-
    medium, med, mid, m, moderate, average, mittel, mäßig, moyen, moyenne, modéré, modérée, medio, media, moderado,
    moderada, moderato, moderata, średni, średnia, średnie, gemiddeld, middel, matig, medel, måttlig, orta, средний,
    средняя, среднее, умеренная, 中, 中等, 一般, 中程度, 보통, 중간, 중
  7-8: >-
    high, h, hi, large, hoch, élevé, élevée, haut, haute, fort, forte, alto, alta, elevado, elevada, wysoki, wysoka,
    wysokie, hoog, hög, yüksek, высокий, высокая, высокое, 高, 较高, 較高, 大, 高い, 높음, 상
  9-10: >-
    very high, vh, v high, extremely high, extreme, very large, highest, sehr hoch, très élevé, très élevée, très forte,
    muy alto, muy alta, muito alto, muito alta, molto alto, molto alta, bardzo wysoki, bardzo wysoka, bardzo wysokie,
    zeer hoog, mycket hög, çok yüksek, очень высокий, очень высокая, очень высокое, 极高, 很高, 非常高, 極高, 非常に高い,
    매우 높음
grades-severity:
  1: none, no effect, no impact, keine, aucun, aucune, ninguno, nenhum, 无, 無, なし, 없음
  1-2: >-
    negligible, insignificant, trivial, cosmetic, very minor, unbedeutend, vernachlässigbar, négligeable, insignificante,
    despreciable, desprezível, trascurabile, verwaarloosbaar, försumbar, önemsiz, ничтожная, 可忽略
  2-3: minor, slight, geringfügig, mineur, mineure, menor, leve, lieve, lindrig, hafif, незначительная, 轻微, 輕微, 軽微, 경미
  4-5: marginal, marginale
  7-8: >-
    major, serious, significant, schwer, erheblich, majeur, majeure, grave, mayor, maior, poważny, ernstig, allvarlig,
    ciddi, значительная, серьезная, 严重, 嚴重, 重大, 심각
  8-9: >-
    critical, severe, very serious, hazardous, kritisch, critique, crítico, crítica, krytyczny, kritiek, kritisk, kritik,
    критическая, критический, 致命, 致命的, 치명적
  10: >-
    catastrophic, disastrous, fatal, katastrophal, catastrophique, catastrófico, catastrófica, katastrofalny,
    catastrofaal, katastrofal, felaket, катастрофическая, катастрофический, 灾难, 灾难性, 災難性, 破局的
grades-occurrence:
  1: >-
    improbable, incredible, never, almost never, extremely unlikely, extremely remote, almost impossible, unvorstellbar,
    nie, jamais, nunca, improvável
  1-2: rare, rarely, very rare, very unlikely, very remote, sehr selten, très rare, raro, rara, zelden, sällsynt, nadir, редко, 罕见, まれ
  2-3: remote, remoto, remota
  3-4: >-
    unlikely, seldom, infrequent, uncommon, selten, unwahrscheinlich, peu probable, poco probable, pouco provável,
    onwaarschijnlijk, osannolik, маловероятно, 很少
  5-6: >-
    possible, occasional, occasionally, sometimes, now and then, gelegentlich, möglich, occasionnel, posible, possível,
    ocasional, occasionale, soms, ibland, bazen, иногда, 偶尔, 時々, 가끔
  7-8: >-
    likely, probable, reasonably probable, often, common, wahrscheinlich, oft, souvent, provável, probabile, vaak, ofta,
    sannolik, вероятно, 经常
  9-10: >-
    frequent, frequently, very likely, highly likely, very often, almost certain, häufig, fréquent, fréquente, frecuente,
    sık, часто, 频繁, 頻繁, 자주
  10: certain, always, all the time, constant, constantly, inevitable, very frequent, ständig, immer, toujours, siempre
grades-detection:
  1-2: >-
    very easy, obvious, immediate, always detected, always caught, impossible to miss, hard to miss, cannot be missed,
    sehr leicht, très facile, évident, muy fácil, muito fácil
  3-4: easy, easily, easiest, good, leicht, einfach, gut, facile, fácil, makkelijk, lätt, kolay, легко, 容易, 易, 쉬움
  7-8: hard, difficult, hardest, poor, schwer, schwierig, difficile, difícil, moeilijk, svår, zor, трудно, 困难, 困難, 难, 어려움
  9-10: very hard, very difficult, almost impossible, sehr schwer, très difficile, muy difícil, muito difícil
  10: >-
    undetectable, impossible, not detectable, never detected, cannot detect, cannot be detected, no detection, silent,
    unmöglich, indétectable, indetectable, imposible, impossível
# What else a cell of grades may hold, as in "very minor" and "low to medium".
grade-links: very, to
# Words that only tell which end of a scale is meant.
grades-ends:
  1: best, least, mildest, harmless, least likely, least severe, rarest, beste, meilleur, mejor, melhor, лучший, 最好, 最轻
  10: >-
    worst, most severe, most serious, most critical, most likely, most frequent, death, fatality, daily,
    loss of life, loss of crew, schlimmste,
    am schlimmsten, schlechteste, pire, peor, pior, худший, 最严重, 最差, 最悪
# As in "lower numbers are worse" and "High = hard to detect".
comparisons:
  higher: higher, larger, greater, bigger, höher, höhere, plus élevé, mayor, maior
  lower: lower, smaller, niedriger, niedrigere, kleiner, plus bas, menor
  high: high, h, hoch
  low: low, l, niedrig, gering
  worse: worse, more severe, more serious, harder, hard, difficult, less detectable, schlimmer, schlechter, schwerer, pire, peor, pior
  better: better, less severe, easier, easy, more detectable, besser, leichter, meilleur, mejor, melhor
denials: >-
  no, not, niet, inte, ej, nie, değil, non, without, hardly, nicht, kein, keine, pas, sans, sin, sem, nao, не, 不, 无
# Beside bounds, these say that the bounds are the scale's.
scale-words: >-
  scale, scales, scaled, rated, rate, rating, ratings, scored, score, scores, scoring, ranked, graded, skala, bewertet,
  bewertung, échelle, noté, cotation, escala, scala, schaal, ölçek, шкала, шкале, 评分, 分制, 段階, 척도
# Other things that are numbered or scored, with 1 as the most pressing or with high as good.
other-scales: >-
  priority, priorities, prio, effort, effectiveness, efficacy, health, confidence, maturity, readiness, coverage, urgency,
  action, actions, mitigation, mitigations, control score, sorted, ranked below,
  priorität, aufwand, priorité, prioridad, prioridade, priorità, приоритет, 优先级, 優先度
# Numbers that count or order, even beside the name of a factor.
tallies: >-
  phase, sprint, wave, roadmap, count, counts, how many, number of, quantity, qty, distribution, breakdown, by severity,
  summary, finding, findings, anzahl, nombre, cantidad, quantidade, 数量, 件数
# What else a sentence about all the ratings may hold.
about-all: >-
  all, each, every, the, a, for, in, of, is, are, means, number, numbers, value, values, factor, factors, note, here, always,
  higher, lower, larger, smaller, worse, better, alle, toutes, todas
# A place in the ranking, where 1 is the worst on any scale.
place-words: rank
and-words: and, und, et, y, e, en, och, ve, и
# Beside numbers: `1 to 5`, `1 is the worst`, `out of 5`, `5-point`.
range-words: to, bis, à, a, al, ate, até, do, tot, till, ila, до, 到, 至
equal-words: is, are, being, mean, means, ist, sind, est, es, é
top-words: out of, max., max, sur
step-words: point, points, level, levels, stufig*, 段階

# A typed action priority.
priority-low: l, low, n, niedrig, faible, baja, baixa, bassa, 低, 낮음
priority-medium: m, medium, med, mittel, moyenne, media, média, 中, 중간
priority-high: h, high, hoch, haute, élevée, alta, 高, 높음

# What a drop-down shows until a rating is chosen.
prompts: >-
  select, choose, pick one, wählen, auswählen, choisir, choisissez, sélectionner, sélectionnez, seleccione, seleccionar,
  selecciona, elija, elegir, selecione, selecionar, escolha, seleziona, selezionare, scegli, wybierz, kies, selecteer, välj,
  seçin, seçiniz, выберите, выбрать, vyberte, valitse, 请选择, 請選擇, 選択してください, 未選択, 선택하세요
# Between a rating and the top of its scale, and within a rate.
out-of: /, out of, out, of
rate-words: in, per, out of, a, an, hundred, thousand, million, ppm, dpmo, von, sur, en, de, em, su
# In the remark beside a rating, these lead to another rating.
hedges: >-
  now, or, to, maybe, perhaps, possibly, was, is, be, becomes, unless, but, really, currently, jetzt, nun, oder, bis, auf,
  maintenant, ou, ahora, o, agora, ora, teraz, lub, nu, eller, şimdi, veya, теперь, или
# There, a number that comes before one of these or after one of those is no rating. Plurals in -s need no entry.
counted-things: >-
  time, x, year, yr, month, week, wk, day, hour, hr, h, min, sec, s, ms, mm, cm, m, km, kg, g, v, bar, ppm, pcs, people,
  percent, mal, jahre, jahren, monate, wochen, tage, stunden, stück, an, ans, año, ano, anni, volte, lat, jaar, år, раз
numbered-things: >-
  step, station, line, section, clause, table, fig, figure, page, note, item, test, rev, version, phase, op, schritt,
  abschnitt, seite, étape, paso, etapa

# What MIL-STD-1629A lets an analyst write for the probability of an effect.
losses: {actual loss: 1, probable loss: 0.1-1, possible loss: 0-0.1, no effect: 0}
percent: percent, percentage
# The units of failure rates and operating times. A word with * may have any ending.
per: per, pro, par, por
periods:
  year: year, years, yearly, yr, yrs, y, annual*, annum, jahr, jahre, jahren, an, ans, année*, año, años, ano, anos, anno, anni, год*, лет, 年
  month: month, months, monthly, monat, monate, monaten, mois, mes, meses, mês, мес*, 月
  week: week, weeks, weekly, wk, wks, woche, wochen, semaine*, semana, semanas, 周
  day: day, days, daily, d, tag, tage, tagen, jour, jours, día, días, dia, dias, сут*, 天
  hour: hour, hours, hr, hrs, h, fh, std, stunde*, heure*, hora, horas, ore, ч, час*, 小时, 時間, 시간
  minute: minute*, min, mins
  second: second, seconds, sec, secs, s, sekunden
  millisecond: ms, millisecond*
  cycle: cycle*, demand, demands, mission, missions, flight, flights, operation, operations, use, uses, km, mile, miles
multiples:
  1e9: fit, fits, billion*
  1e6: million*, pmh, fpmh, ppm, mio, millón, millon*, milhão, млн, 百万
  1e3: thousand*
