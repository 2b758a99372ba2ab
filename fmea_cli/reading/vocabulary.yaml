# The words of FMEA worksheets, by what they mean. Case, accents, punctuation and a plural -s are ignored,
# and the longest phrase wins. Each list runs: English; German; French; Spanish and Portuguese; Italian;
# Polish; other European languages; Chinese; Japanese; Korean.
concepts:
  severity: >-
    severity, sev, sever, svrty, seriousness, gravity, how bad, how serious, how severe, severity of occurrence,
    bedeutung, schwere, schweregrad, fehlerschwere, bed, schadensausmaß, schadensschwere, tragweite,
    gravité, sévérité, grav,
    severidad, gravedad, severidade, gravidade,
    gravità, severità,
    znaczenie, dotkliwość, ciężkość, lpz,
    ernst, şiddet, závažnost, význam, значимость, тяжесть, keparahan,
    严重度, 严重性, 严重程度, 严酷度, 严重, 嚴重度, 嚴重性, 嚴重程度, 嚴重,
    影響度, 重大度, 重大性, 深刻度, 厳しさ, 重篤度, 致命度,
    심각도, 심각성, 치명도, 영향도
  occurrence: >-
    occurrence, occ, occur, occurence, occurance, ocurrence, ocur,
    auftreten, auftretenswahrscheinlichkeit, auftrittswahrscheinlichkeit, eintrittswahrscheinlichkeit, auftritt,
    apparition,
    ocurrencia, ocu, ocurr, ocorrência, oco, ocorr, aparición,
    occorrenza, accadimento,
    występowanie, wystąpienie, wystąpienia, występowania, lpw,
    výskyt, возникновение, возникновения, kejadian,
    发生度, 发生率, 发生频率, 发生概率, 发生, 频度, 發生度, 發生率, 發生, 頻度,
    発生度, 発生頻度, 発生率, 発生,
    발생도, 발생빈도, 발생
  detection: >-
    detection, det, detect, detec, detectability, detectable, detective, undetectability, nondetection,
    probability of escape,
    entdeckung, entdeckungswahrscheinlichkeit, entdeckbarkeit, erkennung, erkennbarkeit,
    détectabilité, nd,
    detección, detectabilidad, detecção, deteção, detectabilidade,
    rilevabilità, rilevazione, rilevamento,
    wykrywalność, wykrywanie, wykrycie, wykrycia, wykrywania, odkrywalność, lpo,
    detectie, saptama, tespit, saptanabilirlik, keşfedilebilirlik, odhalitelnost, обнаружение, обнаружения, deteksi,
    探测度, 探测, 检测度, 检测, 检出度, 侦测度, 难检度, 探測度, 探測, 偵測度, 偵測, 檢測, 難檢度, 檢出度,
    検出度, 検出, 検知度, 検知,
    검출도, 검출, 감지도, 탐지도
  # Words that name a rating only when the column holds ratings.
  likelihood: >-
    likelihood, likeliness, probability, prob, frequency, freq, chance, how likely, how often,
    wahrscheinlichkeit, häufigkeit, probabilité, fréquence,
    probabilidad, frecuencia, frec, probabilidade, frequência, probabilità, frequenza,
    prawdopodobieństwo, częstość, częstotliwość, kans, olasılık, вероятность,
    概率, 频率, 可能性, 機率, 頻率, 確率, 빈도, 확률
  consequence: >-
    consequence, impact, conséquence, consecuencia, consequência, impacto, conseguenza, conseguenze, impatto
  rpn: >-
    rpn, risk priority number, risk priority, priority risk, pri, risk number, sod,
    rpz, risikoprioritätszahl, ipr, npr, indice de priorité, número de prioridad, número de prioridade,
    indice di priorità, wpr, lpr, liczba priorytetowa, röf, rös, пчр,
    风险顺序数, 风险优先数, 风险系数, 風險優先數, 風險係數, 危険優先数, リスク優先数, 위험우선순위
  criticality: >-
    criticality, crit, kritikalität, criticité, criticidad, criticidade, criticità, 重要度, 危険度, 위험도
  score: fuzzy rpn, frpn, score, puntuación, pontuação, punteggio, 得分, 分数, スコア, 점수
  ap: ap, action priority, aufgabenpriorität, priorité d'action, prioridad de acción, 措施优先级, 조치우선순위
  mode: >-
    failure mode, failure model, mode of failure, mode, fm, fault mode,
    fehlerart, fehlermodus, ausfallart, fehlermöglichkeit,
    mode de défaillance, modes de défaillance, modo, modalità,
    rodzaj wady, rodzaj błędu, tryb awarii, faalwijze, hata türü, hata modu, вид отказа,
    失效模式, 故障模式, 失效形式, 故障モード, 不良モード, 고장형태, 고장모드, 고장유형
  failure: >-
    failure, fail, fault, defect, defective, malfunction, problem, error, issue, deviation, nonconformity, go wrong,
    fehler, ausfall, défaillance, défaut, panne, fallo, falla, falha, defecto, defeito,
    guasto, difetto, wada, wady, błąd, błędu, awaria, usterka, hata, отказ, дефект,
    失效, 故障, 不良, 不具合, 고장, 불량
  risk: >-
    risk, hazard, risiko, gefahr, risque, danger, riesgo, risco, rischio, ryzyko, zagrożenie,
    风险, 風險, リスク, 리스크, 위험
  effect: >-
    effect, harm, fe, folge, folgen, fehlerfolge, fehlerfolgen, auswirkung, auswirkungen, fehlerauswirkung,
    effet, efecto, efeito, effetto, effetti, skutek, skutki, gevolg, etki, etkisi, последствие, последствия,
    后果, 影响, 效应, 後果, 影響, 效應, 영향
  cause: >-
    cause, mechanism, reason, why, fc, ursache, ursachen, fehlerursache, fehlerursachen,
    causa, causal, przyczyna, przyczyny, oorzaak, neden, nedeni, причина, причины,
    原因, 起因, 机理, 機理, 要因, 원인
  control: >-
    control, prevention, preventive, preventative, safeguard, measure, inspection, verification,
    kontrolle, prüfung, vermeidung, vermeidungsmaßnahme, vermeidungsmaßnahmen, entdeckungsmaßnahme,
    entdeckungsmaßnahmen, kontrollmaßnahme, kontrollmaßnahmen, prüfmaßnahme, prüfmaßnahmen,
    contrôle, maîtrise, controles, prevención, prevenção, controllo, controlli, prevenzione,
    kontrola, kontrole, kontroli, zapobieganie, контроль,
    控制, 管制, 预防, 預防, 管理, 予防, 관리, 예방
  action: >-
    action, recommended, recommendation, corrective, mitigation, countermeasure, treatment, remedy,
    maßnahme, maßnahmen, empfohlene, abstellmaßnahme, abstellmaßnahmen, recommandée,
    acción, acciones, ação, ações, recomendada, recomendação, azione, azioni, działanie, działania, zalecane,
    措施, 建议, 建議, 對策, 对策, 対策, 処置, 조치, 대책
  item: >-
    item, component, part, system, subsystem, assembly, equipment, element, module, product, process, step,
    operation, opn, asset, station, activity, task, device, machine, designator,
    komponente, bauteil, baugruppe, systemelement, prozess, prozessschritt, arbeitsgang,
    composant, processus, étape, pièce, équipement, organe,
    componente, elemento, proceso, processo, etapa, paso, operación, operação, equipo, equipamento, sistema,
    fase, operazione, proces, procesu, komponent, operacja, etap, część,
    项目, 过程, 工序, 部件, 零件, 組件, 項目, 製程, 過程, 工程, 部品, 品目, プロセス, 항목, 부품, 공정, 제품명, 초점요소
  function: >-
    function, functional, requirement, funktion, anforderung, fonction, exigence, función, função, requisito,
    funzione, funkcja, wymagania, 功能, 要求, 機能, 기능, 요구사항
  # When a failure happens. These are no failure modes.
  phase: >-
    operating mode, operation mode, operational mode, mode of operation, system mode, mission mode, flight mode,
    betriebsmodus, mode de fonctionnement, mode opératoire, modo de operación, modo de operação,
    modalità operativa
  # The elements above and below the item. They belong to its effects and causes.
  neighbour: >-
    higher level function, lower level, work element, niedrigere ebene, ursachenelement,
    下一较低级别, 工作要素, 하위수준, 작업요소
  id: id, identifier, ident, code, ref, reference, kennung, código, codice, identifiant, 编号, 編號, 代码, 識別
  number: >-
    no, nr, num, number, numero, numéro, nummer, lfd, lp, l.p., sl, sr, sn, s/n, seq,
    #, 序号, 序號, 項次, 项次, 項番, 番号, 번호, 순번
  member: >-
    member, team member, rater, assessor, evaluator, expert, participant, decision maker, tm, dm,
    mitglied, teammitglied, bewerter, membre, évaluateur, miembro, membro, evaluador, avaliador, experto,
    valutatore, członek, ekspert, 成员, 成員, 专家, 專家, 評価者, メンバー, 평가자
  after: >-
    new, revised, rev, residual, after, post, resulting, result, final, target, updated, mitigated, rerated,
    reassessed, neu, neue, nach, verbessert, verbesserter, restrisiko, nouveau, nouvelle, après, résiduel,
    résiduelle, recotation, nuevo, nueva, novo, nova, después, após, revisado, revisada, resultado,
    nuovo, nuova, dopo, residuo, nowe, nowa, po,
    改善后, 改进后, 措施后, 改善後, 措施後, 対策後, 再評価, 개선후, 조치후
  before: >-
    initial, current, existing, before, pre, original, present, unmitigated, inherent, vorher, aktuell, aktuelle, derzeitige,
    actuel, actuelle, avant, actual, actuales, atual, atuais, existente, antes, attuale, attuali, prima, obecne,
    现行, 現行, 现有, 現有, 現状, 改善前, 対策前, 현재, 개선전
  assigned: assigned, zugewiesen, attribué, asignado, atribuído, assegnato
  rating: rating, index, value, rank, ranking, level, bewertung, cotation, indice, valor, ocena, 等级, 等級, 評点
  summary: >-
    total, grand total, subtotal, sum, average, avg, mean, median, max, maximum, min, minimum, count, summe, gesamt,
    mittelwert, durchschnitt, moyenne, promedio, média, totale, suma, razem, 合计, 总计, 平均, 合計, 總計, 합계, 평균
  # Columns that are none of the above, even when they mention one.
  other: >-
    owner, responsible, responsibility, date, due, status, comment, remark, note, class, classification,
    category, reduction, delta, threshold, rationale, justification, criteria, criterion, failure rate,
    detection time, time to detect, detection interval, detection coverage,
    verantwortlich, verantwortlicher, termin, datum, bemerkung, responsable, responsável, responsabile,
    délai, fecha, prazo, odpowiedzialny,
    负责, 責任, 责任, 負責, 日期, 备注, 備註, 分类, 分類, 担当, 期限, 備考, 책임자, 완료일, 비고, 분류
  description: description, name, title, beschreibung, descripción, descrição, descrizione, opis, 描述, 名称, 内容
  filler: >-
    potential, possible, is it, of, the, a, an, and, or, to, for, in, on, by, de, du, des, la, le, del, della, di, da,
    do, der, die, mögliche, möglicher, potenzielle, potentielle, potentiel, potencial, potenciales, potenciais,
    potenziale, potencjalna, potencjalne, 潜在, 潛在, 的, の, 数, 數, 잠재적

# Initials for severity, occurrence and detection that go together, likeliest first.
initials: >-
  SOD, SLD, SPD, SFD, BAE, SAE, GFD, GOD, GPD, GPR, GFR, SOR, SPR, GFN, ZRW, ZPW, ZWO, ZWD, ZOW, SOW, ILD, IPD, CLD, CPD

# Words that grade something, and so mark a column of ratings even where the scale does not know them.
grades: >-
  very, low, medium, med, moderate, moderately, high, minor, major, critical, catastrophic, negligible, marginal,
  serious, severe, remote, rare, unlikely, likely, possible, occasional, probable, frequent, improbable, certain,
  almost, l, m, h, vl, vh, sehr, gering, niedrig, mittel, hoch, faible, moyen, moyenne, élevé, élevée, bajo, baja,
  baixo, baixa, medio, media, alto, alta, basso, bassa, 低, 中, 高, 낮음, 보통, 높음

# How a row that is no data begins. The signatures count only before a colon.
sign-offs: >-
  prepared by, approved by, reviewed by, checked by, signed by, generated by, generated on, exported on,
  printed on, end of report, erstellt von, geprüft von, rédigé par, approuvé par, elaborado por, aprobado por,
  aprovado por
signatures: >-
  signed, signature, approval, author, prepared, approved, note, notes, remark, remarks, comment, comments, date,
  revision, rev, page, source, confidential, generated, exported, printed, erstellt, geprüft, freigegeben,
  unterschrift, firma, assinatura, podpis, 编制, 审核, 批准, 核准, 作成, 承認, 작성, 승인
legends: >-
  legend, key, rating scale, rating guide, scale, scoring, severity scale, occurrence scale, detection scale,
  legende, skala, échelle, leyenda, legenda, escala, 图例, 评分标准, 凡例, 범례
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
  - jan, janv, ene, gen, sty, january
  - feb, fév, févr, fev, lut, february
  - mar, mär, mrz, mars, march
  - apr, avr, abr, kwi, april
  - may, mai, mag, maj
  - jun, juin, giu, cze, june
  - jul, juil, lug, lip, july
  - aug, août, ago, sie, august
  - sep, sept, set, wrz, september
  - oct, okt, out, ott, paź, october
  - nov, lis, november
  - dec, dez, déc, dic, gru, december
# Sub-headers under a factor that are no members of a team.
bounds: >-
  low, high, lo, hi, lower, upper, best, worst, best case, worst case, from, to, local, end, next, global,
  internal, external, customer, plant, safety, environment, cost, quality, design, old, actual
# A typed action priority.
priority-low: l, low, n, niedrig, faible, baja, baixa, bassa, 低, 낮음
priority-medium: m, medium, med, mittel, moyenne, media, média, 中, 중간
priority-high: h, high, hoch, haute, élevée, alta, 高, 높음
