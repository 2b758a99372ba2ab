# A month counts only as a whole word, so each form of it is listed.
months:
  - january, jan, januar, jänner, janvier, janv, enero, ene, janeiro, gennaio, gen, styczeń, stycznia, sty, januari, ocak, oca, январь, января, янв
  - february, feb, februar, février, fév, févr, febrero, fevereiro, fev, febbraio, luty, lutego, lut, februari, şubat, şub, февраль, февраля, фев
  - march, mar, märz, mär, mrz, mars, marzo, março, marzec, marca, maart, mrt, mart, март, марта, мар
  - april, apr, avril, avr, abril, abr, aprile, kwiecień, kwietnia, kwi, nisan, nis, апрель, апреля, апр
  - may, mai, mayo, maio, maggio, mag, maj, maja, mei, mayıs, май, мая
  - june, jun, juni, juin, junio, junho, giugno, giu, czerwiec, czerwca, cze, haziran, haz, июнь, июня, июн
  - july, jul, juli, juillet, juil, julio, julho, luglio, lug, lipiec, lipca, lip, temmuz, tem, июль, июля, июл
  - august, aug, août, agosto, ago, sierpień, sierpnia, sie, augustus, augusti, ağustos, ağu, август, августа, авг
  - september, sep, sept, septembre, septiembre, setembro, settembre, set, wrzesień, września, wrz, eylül, eyl, сентябрь, сентября, сен
  - october, oct, oktober, okt, octobre, octubre, outubro, out, ottobre, ott, październik, października, paź, ekim, eki, октябрь, октября, окт
  - november, nov, novembre, noviembre, novembro, listopad, listopada, lis, kasım, kas, ноябрь, ноября, ноя
  - december, dec, dezember, dez, décembre, déc, diciembre, dic, dezembro, dicembre, grudzień, grudnia, gru, aralık, ara, декабрь, декабря, дек
# What stands before the number of a week, and between a day, its month and its year.
week-marks: week, wk, cw, w, kw, semaine, semana, settimana, tydzień, vecka, hafta, неделя
date-joiners: st, nd, rd, th, of, er, de, del
# Beside an owner, these tell of a date that cannot be read.
vague-dates: >-
  asap, soon, immediately, next, before, until, end of, week, weeks, month, months, quarter, spring, summer, autumn,
  sofort, ende, woche, monat, avant, fin, semaine, mois, antes, semana, mes, entro, settimana, mese, natychmiast, tydzień,
  meteen, maand, snarast, vecka, hemen, hafta, немедленно, неделя, месяц, 尽快, 立即, 月底, 至急, 来月, 즉시, 월말
# What a cell says where there is no action, or no effect.
nothing: >-
  none, nil, no, nothing, no failure, no failures, no failure mode, no failure modes, no action, no actions,
  no further action, no further actions, no recommendation, no effect, not applicable, not required, not needed,
  not necessary, no need, do nothing, as is, to be determined, to be defined, todo, to do, pending,
  keine, keine maßnahme, keine maßnahmen, entfällt, nicht erforderlich, nicht zutreffend, nicht anwendbar, noch offen,
  aucun, aucune, aucune action, pas d'action, néant, ras, sans objet, non applicable, à définir,
  ninguno, ninguna, ninguna acción, no se requiere, no se requiere acción, no aplica, no aplicable, no procede, a definir, por definir,
  nenhum, nenhuma, nenhuma ação, não aplicável, não se aplica,
  nessuna, nessuno, nessuna azione, non applicabile, da definire, brak, brak działań, nie dotyczy,
  geen, geen actie, n.v.t., nvt, niet van toepassing, ingen, inga, ingen åtgärd, ej tillämpligt, ej aktuellt,
  yok, gerek yok, uygulanamaz, нет, не требуется, не требуются, не применимо, неприменимо, н/п, žádné, tidak ada,
  无, 無, 暂无, 无需, 无措施, 无需措施, 無需, 不适用, 不適用, 待定, なし, 無し, 特になし, 該当なし, 対象外, 不要, 対策不要, 対策なし, 未定,
  없음, 해당없음, 해당사항없음, 해당무, 불필요, 조치불필요, 미정
# What follows these does not make an action of them.
undecided: tbd, tbc, tba, to be determined, to be defined, to be decided
# And what may follow those, as in "none required at this time".
nothing-endings: >-
  required, needed, necessary, possible, feasible, planned, recommended, identified, taken, yet, is, are, at this time, at present, for now,
  currently, so far, erforderlich, nötig, notwendig, requise, nécessaire, requerida, necesaria, necessária, nodig, krävs

# The headers of who acts, by when, and how far it has come.
owners: >-
  owner, owners, responsible, responsibility, resp, assignee, assigned to, action by, who, by whom, person in charge, pic, lead,
  verantwortlich, verantwortlicher, verantwortliche, verantwortlichen, verantwortung, zuständig, wer,
  responsable, responsables, responsabilité, pilote, qui, responsável, responsabilidad, responsabilidade, quién, quem,
  responsabile, responsabilità, odpowiedzialny, odpowiedzialna, odpowiedzialność, kto,
  verantwoordelijke, verantwoordelijk, eigenaar, actiehouder, ansvarig, ansvar, sorumlu, sorumlusu,
  ответственный, ответственные, исполнитель, odpovědnost, odpovídá, penanggung jawab,
  负责, 責任, 责任, 負責, 担当, 実施者, 책임, 담당
dates: >-
  date, dates, due, deadline, when, eta, ecd, timing, timeline, completed on, closed on, complete by, planned completion,
  planned finish, target completion, to be completed by,
  termin, zieltermin, endtermin, datum, zieldatum, frist, wann, fällig, fälligkeit, umsetzung bis, zu erledigen bis,
  erledigt bis, erledigt am, abschlussdatum, fertigstellungsdatum, erledigungsdatum,
  délai, délais, échéance, quand, fecha, plazo, cuándo, vencimiento, prazo, quando, data, scadenza, termine previsto,
  streefdatum, einddatum, wanneer, klardatum, måldatum, slutdatum, klart senast, tarih, tarihi,
  срок, сроки, дата, tanggal, tenggat,
  日期, 期限, 完成时间, 完成時間, 完成日, 时限, 期日, 納期, 完了日, 予定日, 実施日, 目標日,
  완료일, 예정일, 목표일, 조치일, 실시일, 적용일, 마감일, 일자, 날짜, 기한, 기일, 납기, 일정
targets: >-
  target, due, deadline, planned, plan, expected, by, eta, ecd, to be,
  bis, termin, zieltermin, endtermin, zieldatum, frist, fällig, fälligkeit, geplant, geplantes, soll,
  cible, délai, délais, échéance, prévue, limite, plazo, prevista, previsto, objetivo, compromiso, vencimiento, prazo,
  scadenza, planowana, planowany, streefdatum, geplande, planerat, måldatum, senast, hedef, planlanan,
  срок, сроки, плановая, tenggat, 目标, 目標, 计划, 計劃, 预计, 預計, 預定, 期限, 时限, 期日, 納期, 予定,
  목표, 예정, 계획, 마감, 기한, 기일, 납기
# In a table of actions, each of these alone heads the dates.
bare-targets: target, ziel, bis, cible, objetivo, hedef, 目标, 目標, 목표
# A date under one of these replaces the first.
postponements: >-
  revised, new, extended, rescheduled, neu, neuer, nouveau, nouvelle, révisée, nueva, nova, revisada, nuova, nowy, nieuwe,
  nytt, yeni, revize, новый, 延期, 変更, 변경
other-dates: >-
  start, started, opened, added, created, raised, identified, review, reviewed, revision, updated, source,
  beginn, début, inicio, inizio, rozpoczęcia, startdatum, başlangıç, начала, 开始, 開始, 시작, 작성
taken: >-
  taken, completed, done, closed, actual, effective, implemented, finished,
  getroffene, ergriffene, durchgeführte, umgesetzte, erledigt, entreprises, réalisation, réalisée, réalisées, prises,
  tomada, tomadas, realizada, realizadas, intraprese, eseguite, podjęte, genomen, utförd, vidtagen, alınan, gerçekleşen,
  предпринятые, выполненные, фактическая, 采取, 採取, 实际, 實際, 実施した, 実施済, 実績, 조치결과, 실적, 실제
completions: >-
  completion, closure, closing, finish, fertigstellungsdatum, abschlussdatum, clôture, cierre, conclusão, chiusura,
  zakończenia, gereed, klardatum, tamamlanma, завершения, 完成, 完了, 実施日, 완료, 조치일, 실시일
intended: to be, will, planned, recommended, proposed, required, zu, à, a ser, a serem, da, 建议, 建議, 应, 應, 拟, 需, 권고
statuses: >-
  status, state, progress, stand, statut, état, avancement, estado, estatus, situação, stato, stan, voortgang,
  durum, durumu, статус, состояние, stav, 状态, 狀態, 进度, 進度, 状況, 進捗, ステータス, 진행, 상태, 현황
# Between two things that one column holds.
conjunctions: and, und, et, oraz, och, ve, и, 및
# Titles of a table of actions, besides the words for an action.
action-lists: open items, open points, task, tasks, to do, todo, tracker, capa, offene punkte, aufgaben, tâches, tareas, tarefas
# A table with such a column lists the changes to a document, and no actions.
revisions: >-
  rev, revision, version, änderungsstand, révision, revisión, revisão, revisione, wersja, versie, revizyon, редакция,
  版本, 改訂, 개정

# What their cells say. These mean "open" as a whole status, and nothing within a sentence such as "new seal fitted".
states-open: >-
  open, opened, new, started, active, assigned, being, must, should, close to, offen, neu, ouvert, ouverte,
  abierto, abierta, aberto, aberta, aperto, aperta, otwarte, otwarty, öppen, açık, открыто, открыт, terbuka, 打开, 진행
# These mean that work remains, wherever they stand.
work-remains: >-
  pending, planned, scheduled, proposed, expected, target, due, eta, ongoing, in progress, in process, in work, wip, under way,
  underway, under review, in review, under test, under investigation, investigating, todo, to do, to be, to follow, tbd, tbc,
  will, awaiting, awaited, waiting, on hold, blocked, deferred, delayed, postponed, reopened, incomplete, unfinished, half,
  partly, partial, partially, mostly, almost, nearly, except, only, still, yet, remaining, remains, outstanding, needs, requires,
  on order,
  ordered, requested, refused, contacted, begun, initiated, quote, quotation, draft, rework, redo, retest, failed, fails, unsuccessful, ineffective, complete by, to close,
  in arbeit, in bearbeitung, in umsetzung, geplant, teilweise, wird, noch, ausstehend, bestellt, angefragt, beauftragt, begonnen, verschoben, fehlgeschlagen,
  en cours, à faire, en attente, planifié, prévu, reporté, partiellement, échec, échoué,
  pendiente, en curso, en proceso, en progreso, previsto, parcialmente, fallido, pendente, em andamento, em curso, falhou,
  in corso, da fare, in attesa, parzialmente, fallito, w toku, w trakcie, planowane, częściowo,
  lopend, in uitvoering, gepland, deels, mislukt, pågår, pågående, planerad, delvis, devam ediyor, beklemede, kısmen,
  в работе, запланировано, частично, probíhá, dalam proses,
  未, 没, 待, 部分, 进行中, 進行中, 完成中, 计划, 失败, 失敗, 一部, 見込, 対応中, 実施中, 検討中, 予定, 保留,
  진행중, 검토중, 미완료, 미조치, 예정, 보류, 일부, 실패
states-late: >-
  overdue, late, past due, überfällig, en retard, vencido, vencida, atrasado, atrasada, scaduto, in ritardo, po terminie, te laat,
  försenad, gecikmiş, просрочено, 逾期, 遅延, 지연
states-done: >-
  done, complete, completed, closed, close, closed out, finished, implemented, installed, fitted, resolved, fixed, verified,
  validated, mitigated, closed late, completed late, done late,
  erledigt, abgeschlossen, umgesetzt, geschlossen, fertig, terminé, terminée, fait, faite, clos, clôturé, clôturée,
  réalisé, réalisée, soldé, soldée, fermé, cerrado, cerrada, completado, completada, hecho, terminado, finalizado,
  finalizada, realizado, realizada, implementado, implementada, concluído, concluída, fechado, fechada, feito,
  chiuso, chiusa, completato, completata, fatto, zakończone, zakończono, wykonane, wykonano, zrobione, zamknięte,
  gereed, afgerond, gesloten, klaar, klar, avslutad, stängd, genomförd, tamamlandı, kapalı, kapandı,
  выполнено, выполнен, завершено, закрыто, hotovo, selesai, 完成, 关闭, 關閉, 結案, 完了, 済, 완료, 종결
# Under "Actions taken", these tell of finished work too.
work-done: >-
  added, changed, replaced, updated, revised, redesigned, modified, introduced, increased, reduced, removed, improved, moved,
  trained, released, issued, created, applied, adopted, reviewed, performed, passed, in place,
  eingeführt, geändert, ersetzt, eingebaut, durchgeführt, ajouté, modifié, remplacé, installé, mis en place,
  añadido, cambiado, modificado, instalado, aggiunto, sostituito, installato, dodano, wymieniono, wdrożono,
  toegevoegd, vervangen, införd, utbytt, eklendi, değiştirildi, добавлен, заменен, внедрено, 已, した, 함
states-dropped: >-
  dropped, cancelled, canceled, rejected, declined, discarded, withdrawn, abandoned, scrapped, shelved, aborted, void, waived,
  descoped, obsolete, superseded, duplicate, won t do, will not do, won t fix, will not fix, wontfix, not pursued, not feasible,
  not needed, not required, no longer needed, no longer required, no longer relevant,
  no action, no action needed, no action required,
  not applicable, risk accepted, risk acceptable, accepted risk, accept risk, accepted as is,
  verworfen, abgelehnt, storniert, gestrichen, abgebrochen, entfällt, nicht zutreffend, nicht erforderlich, risiko akzeptiert,
  annulé, annulée, abandonné, abandonnée, rejeté, sans objet, non applicable, risque accepté,
  cancelado, cancelada, descartado, descartada, rechazado, no aplica, riesgo aceptado, rejeitado, não aplicável, não se aplica,
  risco aceito, annullato, annullata, non applicabile, rischio accettato, anulowane, odrzucone, nie dotyczy,
  geannuleerd, vervallen, niet van toepassing, avbruten, ej tillämpligt, iptal, iptal edildi, uygulanamaz,
  отменено, отклонено, не требуется, не применимо, риск принят, zrušeno, dibatalkan,
  取消, 放弃, 不适用, 不適用, 接受风险, 中止, 却下, 対象外, 該当なし, 취소, 해당없음, 해당사항없음, 불필요
# As a whole status, these say that there is nothing to do. Elsewhere they may be initials, or mean "no date".
not-applicable: n/a, na, n.a., n.z., n.v.t., nvt, н/п
# What may stand around the word for a state.
state-fillers: >-
  action, actions, all, fully, is, was, has been, have been, status, and, on, on time, as planned, successfully,
  effective, confirmed, due to,
  maßnahme, wurde, ist, und, am, le, et, el, acción, ação, em, il, op, 已经, 対策, 実施, 対応, み, しました, 조치, 적용, 됨
"no": no, n, false, nein, non, não, nie, nee, nej, hayır, нет, 否, いいえ, 아니오
yes: yes, y, x, ok, true, ja, oui, sí, si, sim, tak, evet, да, 是, はい, 예
