"""Markdown and HTML."""

import pytest
from sheets import SAMPLES, notices, ratings, refused, text_file

from fmea_cli.reading.formats.detect import read_grids
from fmea_cli.reading.formats.grid import Merge

TABLE = (
    "<table><thead><tr><th>Failure mode<th>S<th>O<th>D</thead>"
    "<tr><td>Belt slips<td rowspan=2>6<td>2<td>3<tr><td>Fan&nbsp;stalls<td colspan='2'>4</table>"
)
RATED = {"Belt slips": (6, 2, 3)}
PIPES = "| Failure mode | S | O | D |\n|--|--|--|--|\n| Belt slips | 6 | 2 | 3 |\n"


def grids(text, name="page.html"):
    return read_grids(text_file(text, name), None)[0]


def numbered(grid):
    return dict(zip(grid.row_numbers, grid.rows, strict=True))


@pytest.mark.parametrize("name", ["page.html", "page.xls", "page.csv", "page.md", "page"])
@pytest.mark.parametrize(
    "start", ["", "<!-- export -->\n<!DOCTYPE html>", "<meta charset=utf-8><h1>Dryer</h1>\n"]
)
def test_html_tables_keep_their_spans(start, name):
    table, _ = grids(start + TABLE, name)
    assert table.rows[1:] == [["Belt slips", "6", "2", "3"], ["Fan stalls", "", "4", ""]]
    assert table.spans == [Merge(1, 1, 2, 1), Merge(2, 2, 2, 3)]
    assert ratings(name)["Fan stalls"][:2] == (6, 4)


def test_a_span_ends_with_its_section_and_the_footer_comes_last():
    table, _ = grids(
        "<table><thead><tr><th rowspan=9>a<th>b<tfoot><tr><td>y<td>z"
        "<tbody><tr><td rowspan=0>c<td>d<tr><td colspan=x>e</table>"
    )
    assert table.rows == [["a", "b"], ["c", "d"], ["", "e"], ["y", "z"]]
    assert table.merges == [Merge(2, 0, 3, 0)]


@pytest.mark.parametrize(
    ("html", "text"),
    [
        ("Dust,\n   grit<br>Heat &amp; age", "Dust, grit\nHeat & age"),
        ("<ul><li>Dust<li>Heat</ul>", "Dust\nHeat"),
        ("<table><tr><td>Dust<tr><td>Heat</table>", "Dust\nHeat"),
        ("7<!-- 9 --><script>9</script><style>p{}</style>", "7"),
        ("<del>9</del><ins>7</ins>", "7"),
        ("1<sup>0</sup>", "1⁰"),
        ("<select><option>1<option selected>7</select>", "7"),
        ("<input value=7><button>Edit</button>", "7"),
        ("<font>" * 3000 + "7", "7"),
        ("<span hidden>0</span>7<i style='visibility: hidden'>0</i>", "7"),
        ("<time datetime=2031-04-05></time>", "2031-04-05"),
    ],
    ids=range(11),
)
def test_html_cells_are_what_a_browser_shows(html, text):
    assert grids(f"<table><tr><td>Fan<td>{html}</td></table>")[0].rows == [["Fan", text]]


def test_a_hidden_cell_takes_no_place_but_a_hidden_row_is_read():
    table, _ = grids(
        "<style>.off{display:none} @media print{.wide{display:none}} .shut .wide{display:none}</style><table>"
        "<tr><td>a<td class=off>x<td class=wide>b<tr hidden><td hidden>y<td>c<td>d</table>"
    )
    assert table.rows == [["a", "b"], ["c", "d"]]


def test_tables_that_lay_out_a_page_give_way():
    page = f"<table><tr><td colspan=3><h1>Dryer</h1><tr><td>Home<td>{TABLE}<td>Links</table>"
    assert ratings(text_file(page, "page.html"))["Belt slips"] == (6, 2, 3)
    table, prose = grids(f"<table><tr><td><h1>Dryer</h1><tr><td>{TABLE}<p>End</table>")
    assert (table.heading, table.row_numbers, numbered(prose)) == (
        "Dryer",
        [2, 3, 4],
        {1: ["# Dryer"], 5: ["End"]},
    )


def test_html_rows_and_prose_are_numbered_in_order():
    titled = TABLE.replace("<thead>", "<caption>Drum</caption><thead>")
    first, second, prose = grids(
        f"<title>x</title><h2>Motor</h2>{TABLE}<ul><li><b>S:</b> 1 to 5</ul>{titled}"
    )
    assert [(grid.heading, grid.row_numbers) for grid in (first, second)] == [
        ("Motor", [2, 3, 4]),
        ("Drum", [7, 8, 9]),
    ]
    assert (prose.syntax, numbered(prose)) == ("prose", {1: ["## Motor"], 5: ["S: 1 to 5"], 6: ["Drum"]})


def test_html_marks():
    table, _ = grids(
        "<style><!-- .x1 {font-weight:700} td.x2 {text-decoration: line-through} --></style><table>"
        "<tr><td class=x1>a<td class=x2>b<td><b>c</b> d<td style='display:none'>e"
        "<tr style='text-decoration:line-through'><th>f<td><td>g<td hidden></table>"
    )
    assert table.marks == ((), {(1, 1), (2, 0), (2, 2)}, {(1, 0), (2, 0)}, ())


@pytest.mark.parametrize(
    ("declared", "encoding", "mode"),
    [("iso-8859-1", "cp1252", "Won’t turn"), ("koi8-r", "koi8-r", "Износ"), ("latin1", "utf-8", "Öl")],
)
def test_a_declared_charset_is_no_guess(declared, encoding, mode):
    page = f'<meta content="text/html; charset={declared}">' + TABLE.replace("Belt slips", mode)
    assert mode in ratings(text_file(page, "page.xls", encoding))
    assert ("guessed-encoding", None) not in notices("page.xls")


def test_a_page_with_no_table_is_no_workbook():
    assert refused(text_file("<html><p>Sign in", "page.xls"))[0].code == "unsupported-format"


@pytest.mark.parametrize("command", ["rank", "diff"])
def test_a_report_of_ours_is_not_ranked(fmea, command):
    assert fmea(command, SAMPLES / "calixto.csv", "-o", "report.html").code == 0
    assert refused("report.html")[0].code == "own-export"


@pytest.mark.parametrize(
    ("source", "text"),
    [
        ("**Belt** slips *badly*", "Belt slips badly"),
        ("***Fire***", "Fire"),
        ("`a_b*` in [the log](http://example.org/a_(b))", "a_b* in the log"),
        ("S*O*D", "S*O*D"),
        ("S * O * D", "S * O * D"),
        ("max_idle_time < 5 <unit> x > 2", "max_idle_time < 5 <unit> x > 2"),
        ("~~9~~ 4", "4"),
        ("~9~ 4", "4"),
        ("6~8 or 7~9", "6~8 or 7~9"),
        ('<span style="color:red">8</span>[^1]', "8"),
        ("a<br>b &lt;i&gt; \\*c\\*", "a\nb <i> *c*"),
        ("7 <!-- was | 9 -->", "7"),
        ("`<!--` and `-->`", "<!-- and -->"),
    ],
)
def test_markdown_cells_are_plain_text(source, text):
    assert grids(f"| a | b |\n|-|-|\n| {source} | x |", "a.md")[0].rows[1] == [text, "x"]


def test_markdown_marks_cover_whole_cells():
    marks = grids("| **a** | **b** c |\n|-|-|\n| ~~d~~ | <s>**e**</s> |\n| ~~f~~ g | |", "a.md")[0].marks
    assert (marks.bold, marks.struck) == ({(1, 0), (3, 1)}, {(3, 0), (3, 1)})


def test_markdown_comments_are_no_data_and_move_no_line():
    table, prose = grids(
        "<!-- a\nb -->\nx | y\n-|-\n1 | 2\n<!--\n3 | 4\n\n-->\n5 | 6\n<!-- | 7 | 8 | -->", "a.md"
    )
    assert numbered(table) == {3: ["x", "y"], 5: ["1", "2"], 10: ["5", "6"]}
    assert not prose.rows


@pytest.mark.parametrize("before", ["<!-- never closed\n", "```\n<!--\n```\n", "Use `<!--`.\n", "```md\n"])
def test_what_is_no_comment_hides_no_table(before):
    after = "" if "never" in before else "\n-->"
    assert ratings(text_file(f"{before}\n{PIPES}{after}", "a.md")) == RATED


@pytest.mark.parametrize(
    "text",
    [
        "* " + PIPES.replace("\n", "\n  "),
        "> 2) " + PIPES.replace("\n", "\n>    "),
        f"- ```\n  run\n  ```\n\n{PIPES}",
        f"Rated in May\n{PIPES}---",
        f"<details>\n{PIPES}</details>",
        PIPES.replace("|--|--|--|--|", "|--|--|"),
        PIPES.replace("| Belt", "\n| Belt"),
        "# | Failure mode | S | O | D\n- | - | - | - | -\n1 | Belt slips | 6 | 2 | 3",
    ],
)
def test_markdown_tables_wherever_they_stand(text):
    assert ratings(text_file(text, "a.md")) == RATED
    assert not grids(text, "a.md")[0].is_quoted


def test_a_markdown_row_keeps_a_cell_too_many():
    assert grids(f"{PIPES}| Fan | hums | 9 | 8 | 7 |", "a.md")[0].rows[-1] == ["Fan", "hums", "9", "8", "7"]


def test_markdown_prose():
    text = (
        f"---\nrev: 2\n---\nDryer\n=====\n## *Scale* ##\n\n> - **S:** [1-5](x)\n1. None\n\n{PIPES}\n***\nEnd"
    )
    table, prose = grids(text, "a.md")
    assert (table.heading, table.row_numbers) == ("Scale", [11, 13])
    assert numbered(prose) == {
        2: ["rev: 2"], 4: ["# Dryer"], 6: ["## Scale"], 8: ["S: 1-5"], 9: ["1. None"], 16: ["End"]
    }  # fmt: skip
    assert [grid.rows for grid in grids("# Belt\n* Severity: 6", "a.md")] == [[["# Belt"], ["Severity: 6"]]]


def test_html_in_markdown_knows_its_lines():
    spread, pipes, _ = grids("# Dryer\n" + TABLE.replace("<tr>", "\n\n<tr>") + f"\n\n{PIPES}", "a.md")
    assert (spread.row_numbers, spread.lines, pipes.row_numbers) == ([2, 3, 4], {2: 4, 3: 6, 4: 8}, [10, 12])
    packed, prose = grids(f"{TABLE}\nEnd", "a.md")
    assert (packed.row_numbers, prose.row_numbers, prose.lines) == ([1, 2, 3], [4], {4: 2})


def test_html_in_markdown_that_is_no_table_of_data():
    assert ratings(text_file(f"<table><tr><td>\n\n{PIPES}\n</table>\n\n```\n{TABLE}\n```", "a.md")) == RATED
