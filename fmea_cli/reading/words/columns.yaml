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
  asil: asil
  # The severity, or the effect, once monitoring and system response have acted.
  msr: after msr, with msr, after monitoring, after system response, nach msr, nach systemreaktion, après msr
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
    what will be done, improvement, follow up, todo, optimierung, aktion, aktionen, gegenmaßnahme, gegenmaßnahmen,
    korrekturmaßnahme, korrekturmaßnahmen,
    maßnahme, maßnahmen, empfohlene, abstellmaßnahme, abstellmaßnahmen, recommandée,
    acción, acciones, ação, ações, recomendada, recomendação, medida correctiva, medidas correctivas, contramedida,
    mitigación, mitigação, azione, azioni, contromisura, contromisure, mitigazione,
    działanie, działania, działań, zalecane, mitygacja, actie, acties, aanbeveling, maatregel*, aanbevolen, åtgärd*, rekommenderad*, önlem, önlemler*, faaliyet*, aksiyon*, önerilen,
    tedbir*, действи*, мероприяти*, меры, рекоменд*, opatření, tindakan,
    措施, 建议, 建議, 對策, 对策, 改善方案, 改进方案, 対策, 処置, 是正, 조치, 대책, 권고, 개선안, 개선방안
  item: >-
    item, component, part, system, subsystem, assembly, equipment, element, module, product, process, step,
    operation, opn, asset, station, activity, task, device, machine, designator, work package, wp, wbs,
    arbeitspaket, komponente, bauteil, baugruppe, systemelement, prozess, prozessschritt, arbeitsgang,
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
    reassessed, re evaluated, reevaluated, expected,
    neu, neue, nach, verbessert, verbesserter, restrisiko, nouveau, nouvelle, après, résiduel,
    résiduelle, recotation, nuevo, nueva, novo, nova, después, após, revisado, revisada, resultado,
    nuovo, nuova, dopo, residuo, nowe, nowa, po, nieuw, nieuwe, na, herzien, restrisico, ny, nytt, efter,
    yeni, sonra*, revize, после, новый, новая, новое, остаточн*, результат*,
    改善后, 改进后, 措施后, 改善後, 措施後, 対策後, 再評価, 개선후, 조치후
  before: >-
    initial, current, existing, before, pre, original, present, unmitigated, inherent, baseline, vorher, aktuell, aktuelle, derzeitige,
    actuel, actuelle, avant, actual, actuales, atual, atuais, existente, antes, attuale, attuali, prima, obecne,
    huidig, huidige, nuvarande, före, mevcut, önce, öncesi, текущ*, существующ*, действующ*,
    现行, 現行, 现有, 現有, 現状, 改善前, 対策前, 현재, 개선전
  former: previous, prev, prior, old, former, earlier, last year, last review, bisher, ancien, ancienne, anterior, precedente, 前回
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
    detection time, time to detect, detection interval, detection coverage, deadline, continuous improvement,
    verantwortlich, verantwortlicher, termin, frist, datum, bemerkung, responsable, responsável, responsabile,
    délai, échéance, statut, fecha, plazo, prazo, estado, scadenza, stato, odpowiedzialny, verantwoordelijke, opmerking,
    streefdatum, ansvarig, kommentar, sorumlu*, tarih*, durum, ответственн*, срок, дата, статус, примечани*,
    负责, 責任, 责任, 負責, 日期, 备注, 備註, 分类, 分類, 状态, 狀態, 担当, 期限, 期日, 納期, 状況, 備考,
    책임자, 담당, 담당자, 완료일, 예정일, 목표일, 일자, 일정, 기한, 상태, 비고, 분류
  description: >-
    description, name, title, summary, scenario, hazardous situation, hazardous event,
    beschreibung, descripción, descrição, descrizione, opis, omschrijving, beschrijving,
    beskrivning, açıklama, tanım*, описание, наименование, 描述, 名称, 内容
  filler: >-
    potential, possible, is it, of, the, a, an, and, or, to, for, in, on, by, de, du, des, la, le, del, della, di, da,
    do, der, die, mögliche, möglicher, potenzielle, potentielle, potentiel, potencial, potenciales, potenciais,
    potenziale, potencjalna, potencjalne, mogelijk, mogelijke, potentiële, van, op, möjlig, möjligt, möjliga,
    potentiell, av, olası, potansiyel, потенциальн*, возможн*, 潜在, 潛在, 的, の, 数, 數, 잠재적

# Initials for severity, occurrence and detection that go together, likeliest first. The last has a Cyrillic О.
initials: >-
  SOD, SLD, SPD, SFD, SFM, BAE, SAE, GFD, GOD, GPD, GPR, GFR, SOR, SPR, GFN, ZRW, ZPW, ZWO, ZWD, ZOW, SOW, ILD, IPD, CLD, CPD,
  EKD, EFD, EKO, ASU, AFU, SOK, SOT, ЗВО, SОD

# Letters that turn an initial into an abbreviation, as in SR, OR and DR.
rating-letters: r, n, i, v, f
# Words of `before` that may also head the latest ratings, and those of `after` that are only hoped for.
present: >-
  current, present, aktuell, aktuelle, derzeitige, actuel, actuelle, actual, atual, attuale, obecne, huidig, huidige,
  nuvarande, текущ*, 现行, 現行, 現状, 현재
aims: target, expected, planned, forecast, goal, ziel, soll, cible, objetivo, alvo, obiettivo, 目标, 目標, 목표
# A header that counts events.
per-time: per year, yr, per month, per week, per day, pro jahr, par an, por año, por ano
fmea-names: fmea, dfmea, pfmea
# With these, an RPN is a place in the order, a detection is a control, and a failure rate is not yet the part's.
rankings: rank, ranking
means: method, methods
base-rates: base
# Headers of numbers that are no ratings, even where they multiply.
amounts: >-
  length, width, height, depth, volume, area, weight, mass, price, cost, costs, quantity, qty, amount, unit, units,
  norm, normalized, normalised, weighted, usd, eur, hours, days, weeks, minutes, people, boxes,
  pieces, menge, preis, länge, breite, höhe, prix, quantité, precio, cantidad
# Headers that each rate one kind of harm, where several stand side by side.
harms: >-
  safety, health, people, environment, environmental, production, operations, operational, quality, cost, financial,
  economic, reputation, assets, sicherheit, umwelt, kosten, sécurité, environnement, coût, seguridad, medio ambiente, costo
# Beside another severity, these say that one kind of harm does not arise.
no-harm: "0, -, –, —, n/a, na"
# Headers that may name a kind of failure, and not the failure.
kinds: type, kind, mode, group, area, typ, tipo
# In a header of detection: a high value is hard to find, or easy to find.
escape: >-
  non, nd, not, nondetection, undetectability, undetected, escape, miss, missing, difficulty, risk, inability,
  nicht, difficulté, dificultad, dificuldade, difficoltà, 难, 難
findability: detectability, observability, discoverability, diagnosability, visibility, ease, entdeckbarkeit, détectabilité, detectabilidad, detectabilidade, rilevabilità
# Sub-headers under a factor that are no members of a team.
bounds: >-
  low, high, lo, hi, lower, upper, best, worst, best case, worst case, from, to, local, end, next, global,
  internal, external, customer, plant, safety, environment, cost, quality, design, old, actual
