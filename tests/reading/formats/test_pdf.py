"""PDF: a table ranks as its source does, or the file is refused with the page."""

import csv
import os
import random
import shutil
import subprocess
import sys
from html import escape
from pathlib import Path

import pypdfium2
import pytest
from PIL import Image
from reportlab.lib.pagesizes import A4
from reportlab.lib.styles import ParagraphStyle
from reportlab.pdfgen.canvas import Canvas
from reportlab.platypus import Image as Picture
from reportlab.platypus import PageBreak, Paragraph, SimpleDocTemplate, Table
from sheets import SAMPLES, refused

import fmea_cli
from fmea_cli.cli import streams
from fmea_cli.model import limits
from fmea_cli.reading.formats.detect import read_grids

HEADER = ["Failure mode", "Effect", "S", "Cause", "O", "D", "RPN"]
WIDTHS = [110, 110, 30, 110, 30, 30, 40]
EVERY_CELL = ((0, 0), (-1, -1))
GRID = [("GRID", *EVERY_CELL, 0.5, "black")]
RULINGS = {
    "grid": GRID,
    "faint": [("GRID", *EVERY_CELL, 0.1, "#eeeeee")],
    "horizontal": [("LINEBELOW", *EVERY_CELL, 0.5, "black")],
    "vertical": [("BOX", *EVERY_CELL, 0.5, "black"), ("LINEAFTER", *EVERY_CELL, 0.5, "black")],
    "frame": [("BOX", *EVERY_CELL, 0.5, "black")],
    "bands": [("ROWBACKGROUNDS", *EVERY_CELL, ["#dddddd", None])],
    "none": [],
}
STYLE = ParagraphStyle("cell", fontSize=8, leading=9.6)


def analysis(count):
    chance = random.Random(count)
    words = ["seal", "shaft", "wears", "leaks", "under", "load", "when", "cold", "bearing", "noise"]

    def text():
        return " ".join(chance.choices(words, k=chance.randint(1, 11)))

    ratings = [[chance.randint(2, 10) for _ in "SOD"] for _ in range(count)]
    return [
        [f"Fault{at} {text()}", text().capitalize(), s, text().capitalize(), o, d, s * o * d]
        for at, (s, o, d) in enumerate(ratings)
    ]


def table(rows, style=GRID, widths=WIDTHS, **options):
    cells = [[Paragraph(cell, STYLE) if isinstance(cell, str) else str(cell) for cell in row] for row in rows]
    return Table(cells, widths, style=[("FONTSIZE", *EVERY_CELL, 8), *style], **options)


def pdf(*content, size=A4, **options):
    def number(canvas, _):
        canvas.drawString(280, 20, f"Page {canvas.getPageNumber()}")

    document = SimpleDocTemplate("a.pdf", pagesize=size, leftMargin=20, rightMargin=20, **options)
    document.build(list(content), onFirstPage=number, onLaterPages=number)
    return "a.pdf"


def read(file):
    return sorted((" ".join(item.mode.split()), item.score) for item in fmea_cli.rank(file))


def expected(rows):
    return sorted((row[0], (row[2] * row[4] * row[5],) * 2) for row in rows)


def refusal(file):
    [fault] = refused(file)
    return fault.message


@pytest.mark.parametrize(
    ("ruling", "alignment", "repeats"),
    [(name, ("TOP", "MIDDLE", "BOTTOM")[at % 3], at % 2) for at, name in enumerate([*RULINGS, *RULINGS])],
)
def test_a_table_goes_on_over_pages_however_it_is_ruled(ruling, alignment, repeats):
    rows, style = analysis(32), [*RULINGS[ruling], ("VALIGN", *EVERY_CELL, alignment)]
    assert read(pdf(table([HEADER, *rows], style, repeatRows=repeats))) == expected(rows)
    grid, _ = read_grids("a.pdf", None)[0]
    assert [grid.pages[grid.row_numbers[at]] for at in (0, -1)] == [1, 2]


def test_a_row_that_a_page_break_cuts_is_one_row():
    rows = analysis(3)
    rows[1][3] = "Wear of " + "the seal and " * 150
    pdf(table([HEADER, *rows], [*GRID, ("VALIGN", *EVERY_CELL, "TOP")], splitByRow=0, splitInRow=1))
    assert read("a.pdf") == expected(rows)
    assert read_grids("a.pdf", None)[0][0].rows[2][3] == rows[1][3].strip()


def test_a_box_at_the_head_of_each_page_does_not_part_the_table():
    def head(canvas, _):
        canvas.grid([50, 200, 400], [790, 820])
        canvas.drawString(55, 800, "Acme")
        canvas.drawString(205, 800, f"Sheet {canvas.getPageNumber()}")

    rows = [["Leaks when", "Puddle", 7, "Wear", 2, 3, 42]]
    content = [table([HEADER, *rows]), PageBreak(), table([["cold", "", "", "", "", "", ""]])]
    SimpleDocTemplate("a.pdf").build(content, onFirstPage=head, onLaterPages=head)
    assert read("a.pdf") == [("Leaks when cold", (42, 42))]


def test_an_unruled_table_goes_on_under_its_header_again():
    rows = analysis(8)
    assert read(pdf(table([HEADER, *rows[:4], HEADER, *rows[4:]], []))) == expected(rows)


def test_only_the_header_may_be_boxed():
    rows = analysis(5)
    assert read(pdf(table([HEADER, *rows], [("GRID", (0, 0), (-1, 0), 0.5, "black")]))) == expected(rows)


def test_an_unrated_mode_at_the_top_of_a_page_stays_a_mode():
    rows = [["Leaks", "Puddle", 7, "Wear", 2, 3, 42]]
    pdf(table([HEADER, *rows]), PageBreak(), table([["Sticks", "Stop", "", "Dirt", "", "", ""]]))
    assert read("a.pdf") == [("Leaks", (42, 42)), ("Sticks", (1, 1000))]


def test_merged_cells_also_across_a_page_break():
    first = [
        HEADER,
        ["Leaks", "Puddle", 7, "Wear", 2, 3, 42],
        ["", "", "", "Heat", 4, 3, 84],
        ["", "", "", "Dirt", 9, 2, 162],
    ]
    second = [["Sticks", "Stop", 9, "Rust", 2, 2, 36], ["", "", "", "Ice", 2, 3, 54]]

    def merged(top, bottom):
        return [*GRID, *(("SPAN", (column, top), (column, bottom)) for column in range(3))]

    pdf(table(first, merged(1, 2)), PageBreak(), table(second, merged(0, 1)))
    assert read("a.pdf") == [("Leaks", (84, 84)), ("Sticks", (243, 243))]


@pytest.mark.parametrize(("page_turn", "text_turn"), [(90, 0), (0, 90), (180, 270)])
def test_turned_pages_and_tables(page_turn, text_turn):
    rows, canvas = analysis(4), Canvas("a.pdf", (600, 600))
    canvas.setPageRotation(page_turn)
    canvas.translate(300, 300)
    canvas.rotate(text_turn)
    drawn = table([HEADER, *rows])
    drawn.wrapOn(canvas, 500, 500)
    drawn.drawOn(canvas, -230, -100)
    canvas.save()
    assert read("a.pdf") == expected(rows)


def test_headers_that_are_rotated_stacked_or_broken_come_out_whole():
    canvas = Canvas("a.pdf")
    canvas.setFontSize(8)
    canvas.grid([50, 150, 170, 190, 222], [600, 620, 720])
    for x, text in zip((53, 155, 175, 195), ("Leaks", "7", "2", "3"), strict=True):
        canvas.drawString(x, 606, text)
    for x, lines in ((53, ["Failure", "mode"]), (175, "Occurrence"), (192, ["Detecti", "on"])):
        for at, line in enumerate(lines):
            canvas.drawString(x, 710 - 9 * at, line)
    canvas.rotate(90)
    canvas.drawString(630, -163, "Severity")
    canvas.save()
    header = read_grids("a.pdf", None)[0][0].rows[0]
    assert [title.split() for title in header] == [
        ["Failure", "mode"],
        ["Severity"],
        ["Occurrence"],
        ["Detection"],
    ]


def test_the_text_around_a_table_states_its_scale():
    rows = [HEADER, ["Leaks", "Puddle", 4, "Wear", 2, 3, 24], ["Sticks", "Stop", 3, "Dirt", 2, "?", ""]]
    pdf(Paragraph("Severity, occurrence and detection are rated from 1 to 5."), table(rows))
    assert read("a.pdf") == [("Leaks", (24, 24)), ("Sticks", (6, 30))]


def test_legends_and_a_matrix_on_later_pages_are_no_lost_rows():
    def legend(title):
        levels = [[f"Level {letter}", "Some words", level] for level, letter in enumerate("ABCDEFGHIJ", 1)]
        return PageBreak(), table([[title, "Failure rate", "Ranking"], *levels], widths=[150, 150, 60])

    rows = analysis(3)
    matrix = [["Low risk", "Act soon", *(level * at for at in range(1, 5))] for level in range(1, 3)]
    pdf(
        table([HEADER, *rows]),
        PageBreak(),
        table(matrix, widths=55),
        *legend("Occurrence"),
        *legend("Detection"),
    )
    assert read("a.pdf") == expected(rows)


def halves(rows, other_heights):
    heights = [50 + 4 * at for at in range(len(rows))]
    left = table([row[:5] for row in rows], widths=WIDTHS[:5], rowHeights=heights)
    return (
        left,
        PageBreak(),
        table([row[5:] for row in rows], widths=[60, 60], rowHeights=other_heights or heights),
    )


def test_columns_on_the_next_page_are_read_whole_or_refused():
    rows = analysis(5)
    assert read(pdf(*halves([HEADER, *rows], None))) == expected(rows)
    assert refusal(pdf(*halves([HEADER, *rows], 20))).startswith("page 2 ")


def test_rows_with_neither_rules_nor_arithmetic_are_refused():
    rows = [row[:-1] for row in (HEADER, *analysis(5))]
    assert refusal(pdf(table(rows, [], WIDTHS[:-1]))).startswith("page 1 has no rules")
    assert read(pdf(table(rows, GRID, WIDTHS[:-1]))) == expected(rows[1:])


@pytest.mark.parametrize("ruling", ["grid", "none"])
def test_ratings_that_fit_in_no_table_are_refused(ruling):
    rows = analysis(6)
    rest = table([row[:1] + row[2:] for row in rows[3:]], RULINGS[ruling], [150, 20, 150, 20, 20, 30])
    assert refusal(pdf(table([HEADER, *rows[:3]]), PageBreak(), rest)).startswith("page 2 has ratings")


def test_a_caption_is_no_part_of_the_header():
    rows, caption = (
        analysis(4),
        Paragraph("Table 3: the failure modes of the pump and their effects", STYLE),
    )
    rules = [("LINEABOVE", (0, 0), (-1, 1), 0.5, "black"), ("LINEBELOW", (0, -1), (-1, -1), 0.5, "black")]
    assert read(pdf(caption, table([HEADER, *rows], rules))) == expected(rows)


def test_a_wrapped_text_at_the_top_of_its_row_is_not_taken_for_a_merged_one():
    long = "the seal leaks under load when the shaft is cold and the bearing wears"
    rows = [
        ["Leak", "Wet", 2, long[:40], 6, 2, 24],
        ["", "", "", "Dust", 8, 8, 128],
        ["Jam " + long[:25], "Stop", 9, long[:40], 8, 6, 432],
        ["Hum", "Noise", 3, "Wear", 4, 3, 36],
    ]
    file = pdf(table([HEADER, *rows], [("VALIGN", *EVERY_CELL, "TOP"), ("TOPPADDING", *EVERY_CELL, 0)]))
    assert sorted(score.high for _, score in read(file)) == [36, 128, 432]


def test_a_running_foot_right_under_an_unruled_table_is_no_row():
    def foot(canvas, _):
        canvas.setFontSize(8)
        canvas.drawString(90, 66, "file:///report.html")
        canvas.drawString(490, 66, f"{canvas.getPageNumber()}/2")

    rows = analysis(32)
    content = [table([HEADER, *rows], RULINGS["horizontal"], repeatRows=1)]
    SimpleDocTemplate("a.pdf", leftMargin=20, rightMargin=20).build(content, foot, foot)
    assert read("a.pdf") == expected(rows)


def test_words_for_factors_within_a_row_do_not_end_an_unruled_table():
    rows = analysis(6)
    rows[3][1], rows[3][3] = "Seal damage", "Low frequency"
    assert read(pdf(table([HEADER, *rows], RULINGS["horizontal"]))) == expected(rows)


def test_a_second_table_that_cannot_be_made_out_is_refused():
    worded = [["Burst", "Flood", "High", "Frost", "Low", "Low", ""]]
    second = table([HEADER, *worded], RULINGS["horizontal"])
    assert "page 2 has the header" in refusal(pdf(table([HEADER, *analysis(3)]), PageBreak(), second))


def test_ratings_whose_modes_are_on_an_earlier_page_are_refused():
    rows = [row[2:] for row in (HEADER, *analysis(3))]
    modes = [Paragraph(text) for text in ("Failure mode", "Leak", "Jam", "Hum")]
    assert "no failure modes" in refusal(pdf(*modes, PageBreak(), table(rows, widths=WIDTHS[2:])))


def test_a_scan_and_a_scanned_page_are_refused():
    Image.new("L", (8, 8)).save("scan.png")
    SimpleDocTemplate("a.pdf").build([Picture("scan.png", 400, 600)])
    assert "scan" in refusal("a.pdf")
    pdf(table([HEADER, *analysis(2)]), PageBreak(), Picture("scan.png", 400, 600))
    assert refusal("a.pdf").startswith("page 2 is a picture")


def test_a_locked_a_damaged_and_an_endless_file():
    assert refused(pdf(table([HEADER]), encrypt="secret"))[0].code == "password-protected"
    Path("a.pdf").write_bytes(Path(pdf(table([HEADER]))).read_bytes()[:300])
    assert refused("a.pdf")[0].code == "damaged-file"
    with pypdfium2.PdfDocument.new() as document:
        for _ in range(limits.PAGES + 1):
            document.new_page(10, 10)
        document.save("a.pdf")
    assert refused("a.pdf")[0].code == "too-large"


@pytest.mark.parametrize(("patience", "has_bar"), [(0, True), (1000, False)])
def test_a_slow_document_gets_a_progress_bar_on_a_terminal(fmea, monkeypatch, patience, has_bar):
    monkeypatch.setattr(streams, "_PATIENCE", patience)
    monkeypatch.setattr(sys.stderr, "isatty", lambda: True)
    monkeypatch.setenv("TERM", "xterm")
    done = fmea("rank", pdf(table([HEADER, *analysis(2)]), PageBreak(), Paragraph("End")))
    assert (done.code, "Reading pages" in done.err) == (0, has_bar)


def test_a_folder_search_names_the_documents_that_it_passes_over(fmea):
    pdf(table([HEADER, *analysis(1)]))
    shutil.copy(SAMPLES / "calixto.csv", ".")
    done = fmea("batch", ".")
    assert done.code == 0
    assert "read only when named: a.pdf" in " ".join(done.err.split())


@pytest.mark.skipif(
    not shutil.which("chromium") and not os.environ.get("FMEA_NEEDS_BROWSER"), reason="needs Chromium"
)
def test_a_sample_printed_by_chromium_ranks_as_its_source():
    source = SAMPLES / "calixto.csv"
    header, *rows = (
        "<tr>" + "".join(f"<td>{escape(cell)}" for cell in row)
        for row in csv.reader(source.read_text("utf-8-sig").splitlines())
    )
    Path("a.html").write_text(
        "<meta charset=utf-8><style>@page{size:297mm 45mm} table{border-collapse:collapse;font-size:8pt}"
        f"td{{border:1px solid;padding:3px}}</style><table><thead>{header}</thead>{''.join(rows)}</table>"
    )
    command = [
        "chromium",
        "--headless",
        "--no-sandbox",
        "--user-data-dir=profile",
        "--print-to-pdf=a.pdf",
        "a.html",
    ]
    subprocess.run(command, check=True, capture_output=True, timeout=100)
    assert len(pypdfium2.PdfDocument("a.pdf")) > 1
    assert read("a.pdf") == read(source)
