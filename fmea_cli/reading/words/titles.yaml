# The labels of a title block, by the fact that they introduce. Those under "other" only end the value before them.
title-block-labels:
  title: title, titel, titre, título, titolo, tytuł, başlık, 标题, 제목
  part: >-
    part, item, product, system, subsystem, component, process name, process or product, subject, project, model, machine,
    teil, teilename, teilenummer, sachnummer, bauteil, produkt, projekt, pièce, produit, système, projet,
    moyen de production, pieza, producto, proyecto, peça, produto, projeto, prodotto, progetto, componente,
    część, wyrób, onderdeel, artikel, parça, ürün, изделие, объект, 产品, 零件, 项目, 製品, 部品, 品名, 품명, 품번, 제품
  number: >-
    fmea number, fmea no, fmea id, pfmea no, dfmea no, pfmea number, dfmea number, document number, document no, doc no,
    document id, fmea nr, fmea nummer, dokument nr, 文件编号, 문서번호
  revision: >-
    revision, rev, version, änderungsstand, ausgabe, révision, indice, revisión, versión, revisão, versão, revisione,
    versione, wersja, rewizja, revisie, versie, revizyon, редакция, версия, 版本, 改訂, 개정
  date: date, datum, fecha, data, tarih, дата, 日期, 日付, 作成日, 작성일, 일자
  revised: >-
    revision date, rev date, date revised, revised, last updated, änderungsdatum, date de révision, fecha de revisión,
    data de revisão, 修订日期, 改訂日, 개정일
  team: >-
    team, team members, participants, teilnehmer, équipe, equipo, equipe, gruppo, zespół, deelnemers, deltagare, ekip,
    команда, 团队, 小组, チーム, 팀
  author: >-
    prepared by, author, compiled by, facilitator, erstellt von, ersteller, bearbeiter, auteur, rédigé par, elaborado por,
    autor, autore, opracował, opgesteld door, hazırlayan, составил, 编制, 作成者, 작성자
  other: key date, due date, target date, page, approved by, responsibility, lead, model year, fmea model, system level
# What else such a label may hold.
title-block-fillers: >-
  fmea, pfmea, dfmea, amdec, amfe, name, number, no, nr, id, core, cross functional, original, orig, of, and, de, du
# A text above the table with one of these is its title.
title-block-methods: >-
  fmea, pfmea, dfmea, fmeca, failure mode, failure modes, risk analysis, risikoanalyse, amdec, amfe, amef, 失效模式, 故障モード
