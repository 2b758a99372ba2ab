"""Word documents."""

import pytest
from docx import Document
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls
from sheets import ratings, refused

from fmea_cli.model import limits
from fmea_cli.reading.formats.detect import read_grids

ROWS = [["Item", "Failure mode", "S", "O", "D"], ["Pump", "Leaks", "7", "2", "3"], ["", "Jams", "", "4", "5"]]


def add_table(document, rows):
    table = document.add_table(len(rows), len(rows[0]))
    for row, texts in zip(table.rows, rows, strict=True):
        for cell, text in zip(row.cells, texts, strict=True):
            cell.text = text
    return table


def saved(document):
    document.save("a.docx")
    return "a.docx"


def element(tag, inner="", value=None):
    return parse_xml(
        f"<w:{tag} {nsdecls('w')} {'' if value is None else f'w:val={value!r}'}>{inner}</w:{tag}>"
    )


def test_tables_keep_their_merges_and_headings():
    document = Document()
    document.add_heading("Pump", 2)
    table = add_table(document, ROWS)
    table.cell(1, 2).merge(table.cell(2, 2))
    assert ratings(saved(document)) == {"Leaks": (7, 2, 3), "Jams": (7, 4, 5)}
    assert read_grids("a.docx", None)[0][0].heading == "Pump"


def test_tracked_changes_count_as_accepted_and_hidden_text_as_absent():
    document = Document()
    table = add_table(document, [*ROWS, ["Fan", "Hums", "1", "1", "1"]])
    table.cell(2, 2).paragraphs[0]._p.extend(
        [element("del", "<w:r><w:delText>1</w:delText></w:r>"), element("ins", "<w:r><w:t>9</w:t></w:r>")]
    )
    table.cell(1, 3).paragraphs[0].add_run("0").font.hidden = True
    table.rows[3]._tr.get_or_add_trPr().append(element("del"))
    assert ratings(saved(document)) == {"Leaks": (7, 2, 3), "Jams": (9, 4, 5)}


def test_a_row_that_starts_in_a_later_column_is_not_shifted():
    document = Document()
    row = add_table(document, [*ROWS[:2], ["", "Jams", "8", "4", "5"]]).rows[2]._tr
    row.remove(row.tc_lst[0])
    row.get_or_add_trPr().append(element("gridBefore", value="1"))
    assert ratings(saved(document))["Jams"] == (8, 4, 5)


def test_a_table_that_is_cut_at_a_page_break_is_one():
    document = Document()
    add_table(document, ROWS[:2])
    document.add_page_break()
    add_table(document, [["Fan", "Hums", "9", "8", "7"]])
    assert ratings(saved(document)) == {"Leaks": (7, 2, 3), "Hums": (9, 8, 7)}


def test_a_table_goes_on_after_a_caption_if_it_has_no_header():
    document = Document()
    add_table(document, ROWS[:2])
    document.add_paragraph("Table 3 (continued)")
    add_table(document, [["Fan", "Hums", "9 (High)", "4", "5"]])
    document.add_paragraph("Risk matrix")
    add_table(document, [["S by O", "1", "2", "3", "4"], ["2", "2", "4", "6", "8"]])
    assert ratings(saved(document)) == {"Leaks": (7, 2, 3), "Hums": (9, 4, 5)}


def test_a_table_of_tabs_is_refused():
    document = Document()
    add_table(document, ROWS)
    document.add_paragraph("Failure mode\tS\tO\tD")
    document.add_paragraph("Burns\t9\t9\t9")
    assert "tabs" in refused(saved(document))[0].message


@pytest.mark.parametrize("limit", ["DOCUMENT_BYTES", "UNPACKED_BYTES"])
def test_a_document_too_large(monkeypatch, limit):
    monkeypatch.setattr(limits, limit, 100)
    assert refused(saved(Document()))[0].code == "too-large"
