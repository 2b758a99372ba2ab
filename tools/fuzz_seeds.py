"""Sound inputs of every format, for the fuzzer to damage."""

import csv
import io
import struct
from collections.abc import Iterable, Mapping, Sequence
from datetime import datetime
from functools import cache
from pathlib import Path
from zipfile import ZipFile, ZipInfo

import xlsxwriter
import xlwt
from reportlab.platypus import SimpleDocTemplate, Table

ROOT = Path(__file__).parent.parent
ROWS = [
    [
        "ID",
        "Item",
        "Failure mode",
        "Effect",
        "Severity (1-10)",
        "Cause",
        "O",
        "Control",
        "D",
        "RPN",
        "Action",
    ],
    ["F1", "Dryer", "Belt slips", "No tumble", 6, "Wear, oil", 4, "Look", 3, 72, "New belt"],
    ["", "", "", "Smell", 4, 'Loose 2" idler', "2-3", "Listen", 5, "", ""],
    ["F2", "Dryer", "Heater sticks on", "Fire", 10, "Relay\nwelds", 2, "Fuse", "?", "", "Second relay"],
    ["F3", "Düse", "Clogs", "Slow", "High", "Lint", 7, "None", 2, 112, ""],
]
_HEAD = "<meta charset=utf-8><style>.x{font-weight:700}</style><h1>Dryer</h1>"
_CONFIG = """version: 1
scale: traditional
max-rpn: 200
weights: {S: 0.5, O: 0.2-0.3, D: 0.2}
files:
  "*.csv":
    column: {severity: E, mode: Failure mode}
    header-row: 1
    blank: inherit
    encoding: utf-8
    member-importance:
      QA: S=very high,O=moderate,D=low
"""

Files = dict[str, bytes]


@cache
def seeds() -> dict[str, list[Files]]:
    """By kind. The first file of each is to be damaged, and the one named `sheet.*` is to be loaded."""
    samples = [
        list(csv.reader(io.StringIO(path.read_text("utf-8-sig"))))[:9]
        for path in _shipped("sample_worksheets/*.csv")
    ]
    tables = [ROWS] * 4 + samples
    sheet = {"sheet.csv": _csv(ROWS, ",")}
    rules = (ROOT / "fmea_cli/methods/ap.yaml").read_bytes()
    return {
        "csv": [{"sheet.csv": _csv(rows, separator)} for rows in tables for separator in ",;\t"],
        "markdown": [{"sheet.md": _markdown(rows).encode()} for rows in tables]
        + [{"sheet.md": f"{_markdown(ROWS)}\n{_html(ROWS)}".encode()}] * 4,
        "html": [{"sheet.html": (_HEAD + _html(rows)).encode()} for rows in tables],
        "xlsx": [{"sheet.xlsx": _xlsx(rows)} for rows in tables],
        "ods": [{"sheet.ods": _ods(rows)} for rows in tables],
        "xls": [{"sheet.xls": _xls(rows)} for rows in tables],
        "xlsb": [{"sheet.xlsb": xlsb([*rows, [(9, 1)]], [(1, 2, 2, 2)], (3, 3))} for rows in tables],
        "pdf": [{"sheet.pdf": _pdf(ROWS, kind)} for kind in ("GRID", "LINEBELOW", "BOX")],
        "docx": [{"sheet.docx": _docx(ROWS)}],
        "yaml": [
            *[{"fmea.yaml": _CONFIG.encode(), **sheet}] * 6,
            *[{"rules.yaml": rules, "fmea.yaml": b"rules: rules.yaml", **sheet}] * 3,
            *(
                {"scale.yaml": path.read_bytes(), "fmea.yaml": b"scale: scale.yaml", **sheet}
                for path in _shipped("scales/*.yaml")
            ),
        ],
    }


def zipped(parts: Mapping[str, bytes | str]) -> bytes:
    buffer = io.BytesIO()
    with ZipFile(buffer, "w") as archive:
        for name, content in parts.items():
            # With no time of day, so that a seed always gives the same bytes.
            archive.writestr(ZipInfo(name), content)
    return buffer.getvalue()


def _shipped(pattern: str) -> list[Path]:
    return sorted(ROOT.glob(pattern))


def _pdf(rows: Sequence[Sequence[object]], rules: str) -> bytes:
    buffer = io.BytesIO()
    table = Table([list(map(str, row)) for row in rows], style=[(rules, (0, 0), (-1, -1), 1, "black")])
    SimpleDocTemplate(buffer, pagesize=(1000, 220), pageCompression=0, invariant=1).build([table])
    return buffer.getvalue()


def _docx(rows: Iterable[Sequence[object]]) -> bytes:
    cell = '<tc><tcPr><gridSpan val="1"/><vMerge val="restart"/></tcPr><p><r><t>{}</t></r></p></tc>'
    table = "".join(f"<tr>{''.join(map(cell.format, row))}</tr>" for row in rows)
    return zipped({"word/document.xml": f"<document><body><tbl>{table}</tbl></body></document>"})


def _csv(rows: Iterable[Sequence[object]], separator: str) -> bytes:
    text = io.StringIO()
    csv.writer(text, delimiter=separator).writerows(rows)
    return text.getvalue().encode()


def _markdown(rows: Sequence[Sequence[object]]) -> str:
    lines = ["| " + " | ".join(str(cell).replace("\n", "<br>") for cell in row) + " |\n" for row in rows]
    rule = "|---" * len(rows[0]) + "|\n"
    return f"# Dryer\n\n- **Scale:** 1-10 <!-- draft -->\n\n{lines[0]}{rule}{''.join(lines[1:])}"


def _html(rows: Iterable[Sequence[object]]) -> str:
    body = "".join("<tr>" + "".join(f"<td>{cell}</td>" for cell in row) + "</tr>\n" for row in rows)
    return f'<table>\n<tr><th colspan="3" rowspan="1" class="x">Dryer</th></tr>\n{body}</table>\n'


def _xlsx(rows: Sequence[Sequence[object]]) -> bytes:
    buffer = io.BytesIO()
    with xlsxwriter.Workbook(buffer, {"in_memory": True, "strings_to_numbers": True}) as book:
        book.set_properties({"created": datetime(2024, 1, 1)})
        sheet = book.add_worksheet()
        styles = [
            book.add_format(style)
            for style in ({"bold": 1}, {"num_format": "d-mmm"}, {"font_strikeout": 1}, {"num_format": 9})
        ]
        sheet.merge_range("C2:C3", "")
        for at, row in enumerate(rows):
            sheet.write_row(at, 0, row, styles[at % 4])
        sheet.write_formula("J3", "=E3*G3*I3")
        sheet.write_formula("J4", "=1/0", None, "#DIV/0!")
        sheet.write_rich_string("K2", "New ", styles[0], "belt")
        sheet.set_column("H:H", None, None, {"hidden": True})
        book.add_worksheet("Old").hide()
    return buffer.getvalue()


def _xls(rows: Sequence[Sequence[object]]) -> bytes:
    book, buffer = xlwt.Workbook(), io.BytesIO()
    sheet = book.add_sheet("FMEA", cell_overwrite_ok=True)
    styles = [xlwt.easyxf("font: bold on"), xlwt.easyxf(num_format_str="d-mmm")]
    sheet.merge(1, 2, 2, 2)
    for at, row in enumerate(rows):
        for column, value in enumerate(row):
            sheet.write(at, column, value, styles[at % 2])
    book.save(buffer)
    return buffer.getvalue()


def _ods(rows: Iterable[Sequence[object]]) -> bytes:
    def cell(value: object) -> str:
        kind = f'office:value-type="float" office:value="{value}"' if isinstance(value, int) else ""
        text = str(value).replace("&", "&amp;").replace("<", "&lt;")
        start = f'<table:table-cell table:number-rows-spanned="1" {kind}>'
        return f"{start}<text:p>{text}</text:p></table:table-cell>"

    spaces = " ".join(
        f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"'
        for name in ("office", "table", "text", "style")
    )
    last = '<table:table-cell office:value-type="date" office:date-value="2024-05-04"/>'
    body = "".join(
        f'<table:table-row table:number-rows-repeated="1">{"".join(map(cell, row))}{last}</table:table-row>'
        for row in rows
    )
    content = (
        f'<office:document-content {spaces}><style:style style:name="s">'
        '<style:text-properties style:text-line-through-style="solid"/></style:style>'
        '<table:table table:name="FMEA"><table:table-column table:default-cell-style-name="s"/>'
        f"{body}</table:table></office:document-content>"
    )
    return zipped({"META-INF/manifest.xml": "<manifest/>", "content.xml": content})


def xlsb(
    rows: Sequence[Sequence[object]], merges: Iterable[Sequence[int]] = (), hidden: Sequence[int] = ()
) -> bytes:
    """The fewest records of [MS-XLSB] that make a workbook.

    A cell may be a number and its style: 1 is a bold date, and 2 a percentage that is struck out.
    """

    def record(kind: int, content: bytes = b"") -> bytes:
        return (
            b"".join(bytes([n] if n < 128 else [n & 127 | 128, n >> 7]) for n in (kind, len(content)))
            + content
        )

    def text(value: str) -> bytes:
        return struct.pack("<I", len(value)) + value.encode("utf-16-le")

    sheet = record(129) + record(148, struct.pack("<4I", 0, len(rows) - 1, 0, 4))
    sheet += (record(60, struct.pack("<4IH", *hidden, 2560, 0, 1)) if hidden else b"") + record(145)
    for number, row in enumerate(rows):
        sheet += record(0, struct.pack("<I", number) + bytes(13))
        for column, cell in enumerate(row):
            value, style = cell if isinstance(cell, tuple) else (cell, 0)
            place = struct.pack("<2I", column, style)
            if isinstance(value, str):
                sheet += record(6, place + text(value))
            elif value is not None:
                sheet += record(5, place + struct.pack("<d", value))
    sheet += record(146) + b"".join(record(176, struct.pack("<4I", *merge)) for merge in merges) + record(130)
    book = record(131) + record(143) + record(156, struct.pack("<2I", 0, 1) + text("rId1") + text("FMEA"))
    styles = b"".join(record(43, struct.pack("<3H", 220, *font)) for font in ((0, 400), (0, 700), (8, 400)))
    styles += record(47, bytes(16)) + record(617, struct.pack("<I", 3))
    styles += b"".join(record(47, struct.pack("<3H10x", 0, *style)) for style in ((0, 0), (14, 1), (9, 2)))
    link = (
        '<Relationships><Relationship Id="rId1" Target="{}" '
        'Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/{}"/></Relationships>'
    )
    return zipped(
        {
            "_rels/.rels": link.format("xl/workbook.bin", "officeDocument"),
            "xl/workbook.bin": book + record(144) + record(157, bytes(26)) + record(132),
            "xl/_rels/workbook.bin.rels": link.format("worksheets/sheet1.bin", "worksheet"),
            "xl/worksheets/sheet1.bin": sheet,
            "xl/styles.bin": styles,
        }
    )
