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
