# The words of FMEA worksheets, by what they mean. Case, accents, punctuation and a plural -s are ignored,
# and the longest phrase wins. A word with * may have any ending. Each list runs: English; German; French; Spanish
# and Portuguese; Italian; Polish; Dutch; Swedish; Turkish; Russian; other languages; Chinese; Japanese; Korean.
concepts:
  severity: >-
    severity, sev, sever, seriousness, gravity, how bad, how serious, how severe, severity of occurrence,
    bedeutung, schwere, schweregrad, fehlerschwere, bed, schadensausmaß, schadensschwere, tragweite,
    gravité, sévérité, grav,
    severidad, gravedad, severidade, gravidade,
    gravità, severità,
    znaczenie, dotkliwość, ciężkość, lpz,
    ernst, ernstigheid, allvarlighet*, allvar, allv, şiddet*, ciddiyet*, значимост*, тяжест*, серьезност*,
    závažnost, význam, keparahan,
    严重度, 严重性, 严重程度, 严酷度, 严重, 嚴重度, 嚴重性, 嚴重程度, 嚴重,
    影響度, 重大度, 重大性, 深刻度, 厳しさ, 重篤度, 致命度,
    심각도, 심각성, 치명도, 영향도
  occurrence: >-
    occurrence, occ, occur, occurence, occurance, ocurrence, ocur,
    auftreten, auftretenswahrscheinlichkeit, auftrittswahrscheinlichkeit, eintrittswahrscheinlichkeit, auftritt, aw,
    apparition,
    ocurrencia, ocu, ocurr, ocorrência, oco, ocorr, aparición,
    occorrenza, accadimento,
    występowanie, wystąpienie, wystąpienia, występowania, lpw,
    voorkomen, optreden, förekomst, felintensitet, felsannolikhet, felfrekvens, oluşma*, oluşum*, ortaya çıkma,
    возникновени*, появлени*, výskyt, kejadian,
    发生度, 发生率, 发生频率, 发生概率, 发生, 频度, 發生度, 發生率, 發生, 頻度,
    発生度, 発生頻度, 発生率, 発生,
    발생도, 발생빈도, 발생
  detection: >-
    detection, det, detect, detec, detectability, detectable, detective, undetectability, nondetection,
    probability of escape, escape, observability, discoverability, diagnosability, visibility,
    entdeckung, entdeckungswahrscheinlichkeit, entdeckbarkeit, erkennung, erkennbarkeit, ew,
    détectabilité, nd,
    detección, detectabilidad, detecção, deteção, detectabilidade,
    rilevabilità, rilevazione, rilevamento,
    wykrywalność, wykrywanie, wykrycie, wykrycia, wykrywania, odkrywalność, lpo,
    detectie, detecteerbaarheid, ontdekking, ontdekbaarheid, ontdekkingskans, detectiekans,
    upptäckt, upptäckbarhet, upptäcktssannolikhet, upptäcktsmöjlighet, detekterbarhet, uppt,
    saptama, saptanabilirli*, tespit*, keşfedilebilirli*, keşif, fark edilebilirlik, farkedilebilirli*,
    обнаруж*, выявлени*, выявляемост*, odhalitelnost, deteksi,
    探测度, 探测, 检测度, 检测, 检出度, 侦测度, 难检度, 探測度, 探測, 偵測度, 偵測, 檢測, 難檢度, 檢出度,
    検出度, 検出, 検知度, 検知,
    검출도, 검출, 감지도, 탐지도
  # Words that name a rating only when the column holds ratings.
  likelihood: >-
    likelihood, likeliness, probability, prob, frequency, freq, chance, how likely, how often,
    wahrscheinlichkeit, häufigkeit, probabilité, fréquence,
    probabilidad, frecuencia, frec, probabilidade, frequência, probabilità, frequenza,
    prawdopodobieństwo, częstość, częstotliwość, kans, waarschijnlijkheid, frequentie, sannolikhet, sann, frekvens,
    olasıl*, ihtimal*, sıklık, sıklığı, вероятност*, частот*,
    概率, 频率, 可能性, 機率, 頻率, 確率, 빈도, 확률
  consequence: >-
    consequence, impact, damage, conséquence, consecuencia, consequência, impacto, conseguenza, conseguenze, impatto,
    konsekvens
  # What the hazard analysis of ISO 26262 rates in place of occurrence and detection.
  exposure: exposure
  controllability: controllability
  monitoring: monitoring, überwachung, surveillance, monitoreo, monitoramento, 监视, 监控, 監視, 모니터링
  # The amounts of a criticality analysis.
  beta: >-
    β, beta, failure effect probability, effect probability, probability of failure effect, probability of effect,
    conditional probability, loss probability, probability of loss, 故障影响概率
  alpha: >-
    α, alpha, failure mode ratio, mode ratio, failure mode distribution, mode distribution, failure mode fraction,
    failure mode share, failure ratio, ausfallanteil, 故障模式频数比
  rate: >-
    λ, λp, lambda, lambda p, failure rate, fit, fit rate, fpmh, ausfallrate, taux de défaillance, tasa de fallos,
    taxa de falha, интенсивность отказов, 故障率, 失效率, 고장률
  time: >-
    operating time, operation time, mission time, operating hours, mission duration, exposure time, hours, betriebszeit,
    temps de fonctionnement, наработка, 工作时间
  rpn: >-
    rpn, risk priority number, risk priority, priority risk, pri, risk number, risk exposure, sod,
    rpz, risikoprioritätszahl, ipr, npr, indice de priorité, número de prioridad, número de prioridade,
    indice di priorità, wpr, lpr, liczba priorytetowa, rpg, risicoprioriteitsgetal, risicogetal, risktal,
    riskprioritetstal, röf, rös, risk öncelik sayısı, risk öncelik değeri, пчр, чпр, приоритетное число риска,
    风险顺序数, 风险优先数, 风险系数, 風險優先數, 風險係數, 危険優先数, リスク優先数, 위험우선순위
  criticality: >-
    criticality, crit, cn, cm, kritikalität, criticité, criticidad, criticidade, criticità, kriticitet, kritiklik, критичност*,
    重要度, 危険度, 위험도
  score: fuzzy rpn, frpn, score, puntuación, pontuação, punteggio, 得分, 分数, スコア, 점수
  ap: ap, action priority, aufgabenpriorität, priorité d'action, prioridad de acción, 措施优先级, 조치우선순위
  mode: >-
    failure mode, failure model, mode of failure, mode, fm, fault mode,
    fehlerart, fehlermodus, ausfallart, fehlermöglichkeit,
    mode de défaillance, modes de défaillance, modo, modalità,
    rodzaj wady, rodzaj błędu, tryb awarii, faalwijze*, faalvorm*, faalmodus, faalmodi, foutmodus, storingsvorm,
    felsätt, feltyp*, felmod, felmöjlighet*, hata türü, hata türleri, hata tipi, hata modu, arıza modu, arıza türü,
    вид отказа, виды отказов, вид потенциального отказа, вид дефекта, вид потенциального дефекта, тип отказа,
    失效模式, 故障模式, 失效形式, 故障モード, 不良モード, 고장형태, 고장모드, 고장유형
  failure: >-
    failure, fail, fault, defect, defective, malfunction, problem, error, issue, deviation, nonconformity, go wrong,
    fehler, ausfall, défaillance, défaut, panne, fallo, falla, falha, defecto, defeito,
    guasto, difetto, wada, wady, błąd, błędu, awaria, usterka, fout, fouten, falen, storing, fel, felet,
    hata, hatanın, hatalar*, arıza*, отказ*, дефект*, несоответстви*, неисправност*,
    失效, 故障, 不良, 不具合, 고장, 불량
  risk: >-
    risk, hazard, risiko, gefahr, risque, danger, riesgo, risco, rischio, ryzyko, zagrożenie, risico, gevaar, tehlike, риск*,
    风险, 風險, リスク, 리스크, 위험
  effect: >-
    effect, harm, fe, folge, folgen, fehlerfolge, fehlerfolgen, auswirkung, auswirkungen, fehlerauswirkung,
    effet, efecto, efeito, effetto, effetti, skutek, skutki, gevolg*, effecten,
    effekt, effekter, feleffekt*, felkonsekvens*, etki, etkisi, etkiler*, последстви*,
    后果, 影响, 效应, 後果, 影響, 效應, 영향
  cause: >-
    cause, mechanism, reason, why, fc, ursache, ursachen, fehlerursache, fehlerursachen,
    causa, causal, przyczyna, przyczyny, oorzaak, oorzaken, faaloorzaak, orsak*, felorsak*, neden*, sebep*, sebebi,
    причин*,
    原因, 起因, 机理, 機理, 要因, 원인
  control: >-
    control, system response, prevention, preventive, preventative, safeguard, measure, inspection, verification,
    kontrolle, prüfung, vermeidung, vermeidungsmaßnahme, vermeidungsmaßnahmen, entdeckungsmaßnahme,
    entdeckungsmaßnahmen, kontrollmaßnahme, kontrollmaßnahmen, prüfmaßnahme, prüfmaßnahmen,
    contrôle, maîtrise, controles, prevención, prevenção, controllo, controlli, prevenzione,
    kontrola, kontrole, kontroli, zapobieganie, beheersing, beheersmaatregel*, kontroll, kontroller*, styrning,
    kontrol, kontrolü, önleme, önleyici, контрол*, предупрежд*, предотвращ*,
    控制, 管制, 预防, 預防, 管理, 予防, 관리, 예방
  action: >-
    action, recommended, recommendation, corrective, mitigation, countermeasure, treatment, remedy, next step, next steps,
    what will be done, optimierung,
    maßnahme, maßnahmen, empfohlene, abstellmaßnahme, abstellmaßnahmen, recommandée,
    acción, acciones, ação, ações, recomendada, recomendação, azione, azioni, działanie, działania, zalecane,
    actie, maatregel*, aanbevolen, åtgärd*, rekommenderad*, önlem, önlemler*, faaliyet*, aksiyon*, önerilen,
    действи*, мероприяти*, меры, рекоменд*,
    措施, 建议, 建議, 對策, 对策, 対策, 処置, 조치, 대책
  item: >-
    item, component, part, system, subsystem, assembly, equipment, element, module, product, process, step,
    operation, opn, asset, station, activity, task, device, machine, designator,
    komponente, bauteil, baugruppe, systemelement, prozess, prozessschritt, arbeitsgang,
    composant, processus, étape, pièce, équipement, organe,
    componente, elemento, proceso, processo, etapa, paso, operación, operação, equipo, equipamento, sistema,
    fase, operazione, proces, procesu, komponent, operacja, etap, część, onderdeel, processtap, processteg, artikel,
    parça, bileşen, süreç, proses, işlem, элемент*, узел, операци*, процесс*, компонент*, деталь,
    项目, 过程, 工序, 部件, 零件, 組件, 項目, 製程, 過程, 工程, 部品, 品目, プロセス, 항목, 부품, 공정, 제품명, 초점요소
  function: >-
    function, functional, requirement, funktion, anforderung, fonction, exigence, función, função, requisito,
    funzione, funkcja, wymagania, functie, fonksiyon*, işlev*, функци*, требовани*,
    功能, 要求, 機能, 기능, 요구사항
  # When a failure happens. These are no failure modes.
  phase: >-
    operating mode, operation mode, operational mode, mode of operation, system mode, mission mode, flight mode,
    betriebsmodus, mode de fonctionnement, mode opératoire, modo de operación, modo de operação,
    modalità operativa
  # The elements above and below the item. They belong to its effects and causes.
  neighbour: >-
    higher level function, lower level, work element, niedrigere ebene, ursachenelement,
    下一较低级别, 工作要素, 하위수준, 작업요소
  id: >-
    id, identifier, identification number, identification no, ident, code, ref, reference, issue key, addresses,
    kennung, código, codice, identifiant, kod, код, 编号, 編號, 代码, 識別
  number: >-
    no, nr, num, number, issue #, issue no, issue number, numero, numéro, nummer, lfd, lp, l.p., sl, sr, sn, s/n, seq, sıra, номер, п/п,
    #, 序号, 序號, 項次, 项次, 項番, 番号, 번호, 순번
  member: >-
    member, team member, rater, assessor, evaluator, expert, participant, decision maker, tm, dm,
    mitglied, teammitglied, bewerter, membre, évaluateur, miembro, membro, evaluador, avaliador, experto,
    valutatore, członek, ekspert, 成员, 成員, 专家, 專家, 評価者, メンバー, 평가자
  after: >-
    new, revised, rev, residual, after, post, resulting, result, final, target, updated, mitigated, rerated,
    reassessed, neu, neue, nach, verbessert, verbesserter, restrisiko, nouveau, nouvelle, après, résiduel,
    résiduelle, recotation, nuevo, nueva, novo, nova, después, após, revisado, revisada, resultado,
    nuovo, nuova, dopo, residuo, nowe, nowa, po, nieuw, nieuwe, na, herzien, restrisico, ny, nytt, efter,
    yeni, sonra*, revize, после, новый, новая, новое, остаточн*, результат*,
    改善后, 改进后, 措施后, 改善後, 措施後, 対策後, 再評価, 개선후, 조치후
  before: >-
    initial, current, existing, before, pre, original, present, unmitigated, inherent, vorher, aktuell, aktuelle, derzeitige,
    actuel, actuelle, avant, actual, actuales, atual, atuais, existente, antes, attuale, attuali, prima, obecne,
    huidig, huidige, nuvarande, före, mevcut, önce, öncesi, текущ*, существующ*, действующ*,
    现行, 現行, 现有, 現有, 現状, 改善前, 対策前, 현재, 개선전
  former: previous, prev, prior, old, former, bisher, ancien, ancienne, anterior, precedente, 前回
  assigned: assigned, zugewiesen, attribué, asignado, atribuído, assegnato
  rating: rating, index, value, rank, ranking, level, bewertung, cotation, indice, valor, ocena, waarde, değer*, derece*, puan*, балл*, ранг, оценка,
    等级, 等級, 評点
  summary: >-
    total, grand total, subtotal, acceptance limit, action limit, action threshold, sum, average, avg, mean, median, max, maximum, min, minimum, count, summe, gesamt,
    mittelwert, durchschnitt, moyenne, promedio, média, totale, suma, razem, totaal, summa, totalt, toplam, итого, всего,
    合计, 总计, 平均, 合計, 總計, 합계, 평균
  # Columns that are none of the above, even when they mention one.
  other: >-
    owner, responsible, responsibility, date, due, status, comment, remark, note, class, classification,
    category, reduction, delta, threshold, rationale, justification, criteria, criterion, data source,
    detection time, time to detect, detection interval, detection coverage,
    verantwortlich, verantwortlicher, termin, datum, bemerkung, responsable, responsável, responsabile,
    délai, fecha, prazo, odpowiedzialny, verantwoordelijke, opmerking, ansvarig, kommentar, sorumlu*, tarih*,
    ответственн*, срок, дата, примечани*,
    负责, 責任, 责任, 負責, 日期, 备注, 備註, 分类, 分類, 担当, 期限, 備考, 책임자, 완료일, 비고, 분류
  description: >-
    description, name, title, scenario, hazardous situation, hazardous event, beschreibung, descripción, descrição, descrizione, opis, omschrijving, beschrijving,
    beskrivning, açıklama, tanım*, описание, наименование, 描述, 名称, 内容
  filler: >-
    potential, possible, is it, of, the, a, an, and, or, to, for, in, on, by, de, du, des, la, le, del, della, di, da,
    do, der, die, mögliche, möglicher, potenzielle, potentielle, potentiel, potencial, potenciales, potenciais,
    potenziale, potencjalna, potencjalne, mogelijk, mogelijke, potentiële, van, op, möjlig, möjligt, möjliga,
    potentiell, av, olası, potansiyel, потенциальн*, возможн*, 潜在, 潛在, 的, の, 数, 數, 잠재적

# Initials for severity, occurrence and detection that go together, likeliest first.
initials: >-
  SOD, SLD, SPD, SFD, SFM, BAE, SAE, GFD, GOD, GPD, GPR, GFR, SOR, SPR, GFN, ZRW, ZPW, ZWO, ZWD, ZOW, SOW, ILD, IPD, CLD, CPD,
  EKD, EFD, EKO, ASU, AFU, SOK, SOT, ЗВО

# Letters that turn an initial into an abbreviation, as in SR, OR and DR.
rating-letters: r, n, i, v, f
# Headers of numbers that are no ratings, even where they multiply.
amounts: >-
  length, width, height, depth, volume, area, weight, mass, price, cost, costs, quantity, qty, amount, unit, units,
  norm, normalized, normalised, weighted, usd, eur, hours, days, weeks, minutes, people, boxes, pieces, menge, preis, länge, breite, höhe, prix, quantité, precio, cantidad
# Headers that each rate one kind of harm, where several stand side by side.
harms: >-
  safety, health, people, environment, environmental, production, operations, operational, quality, cost, financial,
  economic, reputation, assets, sicherheit, umwelt, kosten, sécurité, environnement, coût, seguridad, medio ambiente, costo
# Headers that may name a kind of failure, and not the failure.
kinds: type, kind, group, area, typ, tipo
# In a header of detection: a high value is hard to find, or easy to find.
escape: >-
  non, nd, not, nondetection, undetectability, undetected, escape, miss, missing, difficulty, risk, inability,
  nicht, difficulté, dificultad, dificuldade, difficoltà, 难, 難
findability: detectability, observability, discoverability, diagnosability, visibility, ease, entdeckbarkeit, détectabilité, detectabilidad, detectabilidade, rilevabilità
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
about-all: all, each, every, is, are, means, numbers, values, factors, note, here, always, alle, toutes, todas

# Sheet names and headings. The samples count only where they are the whole name.
examples: >-
  example, examples, worked example, e.g., beispiel, beispiele, exemple, exemples, ejemplo, ejemplos, exemplo,
  esempio, przykład, voorbeeld, exempel, örnek, пример, 示例, 范例, 範例, 样例, 記入例, 記載例, 예시, 작성예, worked case
samples: sample, samples, demo, ex, muster, образец, 例, サンプル, 예, 샘플
example-notes: >-
  example row, sample row, example only, example entry, delete this row, delete this line, delete before use, delete before using,
  delete before submitting, delete before you, delete me
instructions: >-
  instruction, instructions, how to, guide, guidance, guideline, guidelines, help, read me, readme, tutorial, anleitung,
  hinweise, mode d'emploi, instrucciones, instruções, istruzioni, instrukcja, instructies, instruktioner, talimat,
  инструкция, 说明, 說明, 使い方, 記入方法, 작성방법
second-ratings: >-
  after, revised, residual, post, mitigated, reassessment, reassessed, re-assessment, re-evaluation, reevaluation,
  to be, future state, improved, projected, mitigation results, risk reduction, nachher,
  re-rated, rerated, re-rating, optimization, optimisation, nach, neubewertung, optimierung, restrisiko, après,
  résiduel, réévaluation, reevaluación, reavaliação, rivalutazione, tras, después, após, dopo, efter, sonrası, после, 改善后, 改进后, 改善後, 対策後, 再評価, 개선후
# These name the second ratings only beside a table of the first.
first-stages: initial, inicial, iniziale, current, as is, before, baseline, vorher, ist, avant, antes
later-stages: final, finale, new, target, future, soll, neu
outdated: old, previous, fmea backup, backup copy, archive, archived, obsolete, superseded, alt, ancien, anterior, 旧
# Headings over an account of how ratings are given.
methods: >-
  method, methods, methodology, approach, scale, scales, scoring, criteria, legend, threshold, thresholds, weights, example,
  summary, statistics, definitions, methodik, méthode, metodología, metodologia
summaries: >-
  summary, top, highest, pareto, dashboard, overview, ranking, ranked, sorted, priority, priorities, prioritised,
  prioritized, critical, all, combined, consolidated, chart, charts, graph, plot, pivot, zusammenfassung, übersicht, synthèse, résumé, resumen, resumo, сводка, 汇总, 总结, まとめ, 요약
# What else the title of second ratings or of a summary may hold.
plain-titles: >-
  results, plan, table, list, items, key, high, analysis, assessment, expected, estimated, implementation, improvement,
  improvements, redesigned, state, scores, ratings, register, tracker, log, review, fixes, las, los, les, den
# What else a sheet's name may hold.
title-words: >-
  fmea, dfmea, pfmea, fmeca, amdec, amef, amfe, design, process, sheet, worksheet, template, form, data, filled, in,
  completed, a, an, of, the, de, for, use, rate, fill, read, this, document, table

# How a hint under the header begins.
hints: >-
  what, how, which, why, who, when, in what, describe, enter, list, state, name, identify, specify, write, give, say,
  select, choose, fill, was, wie, welche, beschreiben, décrire, quel, quelle, describa, descreva, qué, cómo
formulas: auto, automatic, calculated, computed, formula, product, multiply, times, berechnet, calculé, calculado
# A text that ends so goes on in the next row.
connectives: of, the, a, an, and, or, to, for, in, on, by, with, from, at, during, under, when, due, near, into, between, after, before, und, der, de, et
# How a row that is no data begins. The signatures count only before a colon.
sign-offs: >-
  prepared by, approved by, reviewed by, checked by, signed by, generated by, generated on, exported on,
  printed on, end of report, erstellt von, geprüft von, rédigé par, approuvé par, elaborado por, aprobado por,
  aprovado por, elaboró, revisó, aprobó, opgesteld door, upprättad av, hazırlayan, onaylayan, составил, утвердил, www.
signatures: >-
  signed, signature, approval, author, prepared, approved, note, notes, nb, n.b., ps, todo, to do, remark, remarks, comment,
  comments, date, hinweis, anmerkung, remarque, nota, примечание, 注, 备注,
  revision, rev, page, source, confidential, generated, exported, printed, erstellt, geprüft, freigegeben,
  unterschrift, firma, assinatura, podpis, 编制, 审核, 批准, 核准, 作成, 承認, 작성, 승인
legends: >-
  legend, key, rating scale, rating guide, scale, scoring, severity scale, occurrence scale, detection scale,
  legende, skala, échelle, leyenda, legenda, escala, schaal, ölçek, шкала, легенда, scales, criteria,
  rating criteria, indexes, ratings, 图例, 评分标准, 凡例, 범례
# Titles that end the table when no rated row follows them.
footers: >-
  summary, statistics, results, conclusion, conclusions, note, notes, remarks, comments, assumptions, definitions,
  abbreviations, instructions, references, revision history, revisions, change history, change log, approval,
  approvals, team, team members, zusammenfassung, anmerkungen, hinweise, résumé, remarques, resumen, resumo, notas,
  observaciones, observações, uwagi, 备注, 備註, 说明, 備考, 비고
# Headers that sort the modes into groups.
groupings: category, kategorie, catégorie, categoría, categoria, kategoria, 类别, 類別, 区分, 구분
# What a cell may say in place of a text or a rating.
dittos: '", ″, 〃, ditto, same as above, as above, see above, idem, dito, s.o., 同上, 상동, ↑, ^'
missing: "-, --, ---, ‐, –, —, −, ?, ??, ???, n/a, na, n.a., tbd, tbc, tba, t.b.d., unknown, nan, null, <na>, k.a."
months:
  - jan, janv, ene, gen, sty, january, oca, янв
  - feb, fév, févr, fev, lut, february, şub, фев
  - mar, mär, mrz, mars, march, mrt, maar, мар
  - apr, avr, abr, kwi, april, nis, апр
  - may, mai, mag, maj, mei, мая, май
  - jun, juin, giu, cze, june, haz, июн
  - jul, juil, lug, lip, july, tem, июл
  - aug, août, ago, sie, august, ağu, авг
  - sep, sept, set, wrz, september, eyl, сен
  - oct, okt, out, ott, paź, october, eki, окт
  - nov, lis, november, kas, ноя
  - dec, dez, déc, dic, gru, december, ara, дек
# What a cell says where there is no action, or no effect.
nothing: >-
  none, nil, no, nothing, no failure, no failures, no failure mode, no failure modes, no action, no actions, no further action, no further actions, no recommendation, no effect,
  not applicable, not required, not needed, not necessary, no need, to be determined, to be defined, todo, to do, pending,
  à définir, a definir, por definir, da definire, 待定, 未定,
  keine, keine maßnahme, keine maßnahmen, entfällt, nicht erforderlich, aucun, aucune, aucune action, néant, ras,
  sans objet, ninguno, ninguna, ninguna acción, no aplica, nenhum, nenhuma, nenhuma ação, não aplicável, nessuna, nessuno,
  nessuna azione, brak, nie dotyczy, geen, geen actie, n.v.t., ingen, inga, ingen åtgärd, yok, нет, не требуется,
  无, 無, 暂无, なし, 特になし, 不要, 없음, 해당없음
# And what may follow those, as in "none required at this time".
nothing-endings: >-
  required, needed, necessary, planned, recommended, identified, taken, yet, is, are, at this time, at present, for now,
  currently, so far, erforderlich, nötig, notwendig, requise, nécessaire, requerida, necesaria, necessária, nodig, krävs
# The headers of who acts, by when, and how far it has come.
owners: >-
  owner, owners, responsible, responsibility, resp, assignee, assigned to, who, by whom, person in charge, pic, lead,
  verantwortlich, verantwortlicher, verantwortlichen, verantwortung, zuständig, wer, responsable, responsabilité, pilote, qui, responsável,
  responsabilidad, responsabilidade, responsabile, odpowiedzialny, odpowiedzialność, verantwoordelijke, eigenaar,
  ansvarig, sorumlu, sorumlusu, ответственный, исполнитель, 负责, 責任, 责任, 負責, 担当, 実施者, 책임자, 담당
dates: >-
  date, dates, due, deadline, when, eta, timing, completed on, closed on, complete by, completed by date, planned completion,
  target completion, to be completed by, ecd, umsetzung bis, zu erledigen bis, abschlussdatum, erledigt bis, fertigstellungsdatum, erledigungsdatum, termin, zieltermin, datum, frist, wann,
  erledigt am, délai, échéance, fecha, plazo, prazo, data, scadenza, klardatum, streefdatum, einddatum, tarih, tarihi,
  срок, дата, 日期, 期限, 完成时间, 期日, 完了日, 予定日, 완료일, 기한, 일정
targets: >-
  target, due, deadline, planned, plan, expected, by, eta, ecd, to be, bis, cible, compromiso, planerat, плановая, termin, zieltermin, frist, geplant, geplantes, délai, échéance, prévue,
  cible, plazo, prevista, objetivo, límite, prazo, scadenza, streefdatum, hedef, срок, 目标, 目標, 计划, 預計, 期限, 予定, 목표, 기한
other-dates: start, started, opened, created, raised, identified, review, reviewed, revision, updated, source, beginn, début
taken: >-
  taken, completed, done, closed, actual, effective, implemented, finished, getroffene, ergriffene, entreprises, réalisation, durchgeführte, umgesetzte, erledigt,
  réalisée, réalisées, prises, tomada, tomadas, realizada, realizadas, intraprese, eseguite, podjęte, genomen, utförd,
  vidtagen, alınan, gerçekleşen, предпринятые, выполненные, фактическая, 采取, 採取, 实际, 實際, 実施した, 実施済
completions: completion, closure, closing, finish, fertigstellungsdatum, abschlussdatum, cierre, conclusão, tamamlanma, gereed, klardatum, 完成, 完了, 완료
intended: to be, will, planned, recommended, proposed, required, a ser, a serem, à, da, zu, 建议, 建議, 应, 應, 拟, 需
statuses: >-
  status, state, progress, estatus, stand, statut, état, avancement, estado, situação, stato, durum, durumu, статус, состояние,
  状态, 狀態, 进度, 状況, ステータス, 진행, 상태
# What their cells say.
states-open: >-
  open, opened, reopened, new, pending, planned, ongoing, in progress, in process, in work, wip, started, under way,
  underway, under review, in review, todo, to do, to be, will, awaiting, waiting, on hold, blocked, deferred, delayed, late,
  overdue, incomplete, being, half, must, should, postponed, on order, ordered, outstanding, rework, complete by, to close, close to,
  wird, noch, fast, partiellement, parcialmente, parzialmente, deels, delvis, kısmen, частично, 部分, 一部, 没, 完成中, 見込, partly, partial, partially, almost, nearly, not yet, proposed, assigned, active, offen, in arbeit,
  in bearbeitung, in umsetzung, geplant, teilweise, ouvert, ouverte, en cours, à faire, en attente, planifié, abierto, abierta,
  pendiente, en curso, en proceso, en progreso, aberto, aberta, pendente, em andamento, em curso, aperto, aperta, in corso,
  da fare, otwarte, otwarty, w toku, w trakcie, lopend, in uitvoering, gepland, öppen, pågår, pågående, planerad, açık,
  devam ediyor, beklemede, открыто, открыт, в работе, запланировано, 未, 进行中, 進行中, 待, 対応中, 実施中, 予定, 진행중, 미완료, 예정
states-done: >-
  done, complete, completed, closed, finished, implemented, resolved, fixed, verified, as planned, closed late, completed late,
  done late, mitigated, erledigt,
  abgeschlossen, umgesetzt, geschlossen, fertig, terminé, terminée, fait, faite, clos, close, clôturé, clôturée, réalisé,
  réalisée, soldé, soldée, fermé, cerrado, cerrada, completado, completada, hecho, terminado, finalizado, finalizada,
  realizado, realizada, implementado, implementada, concluído, concluída, fechado, fechada, feito, chiuso, chiusa,
  completato, completata, fatto, zakończone, zakończono, wykonane, zrobione, zamknięte, gereed, afgerond, gesloten, klaar,
  klar, avslutad, stängd, genomförd, tamamlandı, kapalı, kapandı, выполнено, выполнен, завершено, закрыто, 完成, 关闭, 關閉,
  結案, 完了, 済, 완료
states-dropped: >-
  dropped, cancelled, canceled, rejected, discarded, withdrawn, abandoned, obsolete, superseded, won t do, won t fix, wontfix,
  not needed, not required, no longer needed, not applicable, verworfen, abgelehnt, storniert, entfällt, annulé, annulée,
  abandonné, abandonnée, rejeté, cancelado, cancelada, descartado, descartada, rechazado, rejeitado, annullato, annullata,
  anulowane, odrzucone, geannuleerd, vervallen, avbruten, iptal, отменено, отклонено, 取消, 放弃, 中止, 却下, 취소
states-late: overdue, late, past due, überfällig, en retard, vencido, vencida, atrasado, atrasada, просрочено, 逾期, 遅延
# What may stand before the word for a state.
state-openers: action, actions, all, fully, is, was, has been, have been, status, maßnahme, wurde, ist, acción, ação, 已, 已经, 対策, 実施, 対応, 조치
"no": no, n, false, nein, non, não, nie, hayır, нет, 否, いいえ
yes: yes, y, x, ok, true, ja, oui, sí, si, sim, tak, evet, да, 是, はい, 예
# Sub-headers under a factor that are no members of a team.
bounds: >-
  low, high, lo, hi, lower, upper, best, worst, best case, worst case, from, to, local, end, next, global,
  internal, external, customer, plant, safety, environment, cost, quality, design, old, actual
# A typed action priority.
priority-low: l, low, n, niedrig, faible, baja, baixa, bassa, 低, 낮음
priority-medium: m, medium, med, mittel, moyenne, media, média, 中, 중간
priority-high: h, high, hoch, haute, élevée, alta, 高, 높음
