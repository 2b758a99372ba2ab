"""A Word document as HTML, with its tracked changes accepted.

mammoth would do, but it shows hidden text and shifts a row that starts in a later column.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from html import escape
from itertools import islice
from xml.etree.ElementTree import Element, fromstring

from fmea_cli.model import limits
from fmea_cli.model.diagnostics import refusal
from fmea_cli.reading.formats.grid import Grid
from fmea_cli.reading.formats.markup.web_page import read_page
from fmea_cli.reading.formats.package import Package
from fmea_cli.reading.formats.pdf.headers import is_analysis_header

# Deleted and moved text, and the second copy of a text box that is kept for older programs.
_UNSHOWN = ("del", "moveFrom", "Fallback", "pPr", "rPr")
_SIGNS = {"tab": " ", "br": "<br>", "cr": "<br>", "noBreakHyphen": "-"}
_EMPHASES = {"b": "b", "strike": "s", "dstrike": "s"}
_RATING = re.compile(r"\s*\d\d?(?:\s*$|\s*[(–-])")
_HEADING = re.compile(r"heading ([1-6])|title", re.IGNORECASE)
# A table that is cut in two by hand has these columns at least. Narrower ones are alike by chance.
_WIDE = 5


def read_word(file: str, package: Package, part: str) -> list[Grid]:
    if (size := package.parts[part].file_size) > limits.DOCUMENT_BYTES:
        what, fix = f"the text unpacks to {limits.megabytes(size)}", "Copy the table into a spreadsheet."
        raise limits.too_large(file, what, limits.megabytes(limits.DOCUMENT_BYTES), fix)
    styles = package.linked(package.links(part), "styles", "word/styles.xml")
    levels = dict(_heading_levels(_parsed(package.read(styles)))) if styles else {}
    document = _parsed(package.read(part))
    if header := next(_tabbed_headers(document), None):
        message = f"the table under '{header}' is laid out with tabs. Convert that text to a table."
        raise refusal("unsupported-format", message, file)
    grids = read_page(file, _Writer(levels).content(document))
    if len(grids) == 1 and any("/embeddings/" in name or "/media/" in name for name in package.parts):
        message = (
            "the document has no table of its own. One that is a picture or an embedded workbook is not "
            "read: use the workbook itself."
        )
        raise refusal("unsupported-format", message, file)
    return grids


def _tabbed_headers(document: Element) -> Iterator[str]:
    for paragraph in document.iterfind("body/p"):
        pieces = ("\t" if piece.tag == "tab" else piece.text or "" for piece in paragraph.iterfind("r/*"))
        if is_analysis_header(titles := [title for title in "".join(pieces).split("\t") if title]):
            yield " ".join(titles)


def _parsed(xml: bytes) -> Element:
    """Without namespaces, which differ between the two dialects of the format."""
    root = fromstring(xml)
    for element in root.iter():
        element.tag = element.tag.rpartition("}")[2]
        element.attrib = {name.rpartition("}")[2]: value for name, value in element.items()}
    return root


def _setting(element: Element, path: str) -> str:
    """Empty if it is absent or switched off."""
    found = element.find(path)
    value = "" if found is None else found.get("val", "on")
    return "" if value in ("0", "false", "off") else value


def _heading_levels(styles: Element) -> Iterator[tuple[str, int]]:
    """The names of built-in styles are English in every language, but their IDs are not."""
    for style in styles.iter("style"):
        if heading := _HEADING.fullmatch(_setting(style, "name")):
            yield style.get("styleId", ""), int(heading[1] or 1)


def _members(element: Element, tag: str) -> Iterator[Element]:
    """Rows or cells, also where a content control wraps them."""
    for child in element:
        if child.tag == tag:
            yield child
        elif child.tag not in _UNSHOWN:
            yield from _members(child, tag)


def _opens_with_ratings(table: Element) -> bool:
    """False for the figures over a risk matrix, which leave no room for a mode and its tree."""
    cells = [cell for row in islice(_members(table, "tr"), 1) for cell in _members(row, "tc")]
    return 1 < sum(bool(_RATING.match("".join(cell.itertext()))) for cell in cells) < len(cells) - 1


@dataclass
class _Cell:
    html: str
    across: int
    down: int = 1


class _Writer:
    def __init__(self, levels: dict[str, int]) -> None:
        self._levels = levels

    def content(self, element: Element) -> str:
        pieces, last_table, last_width = list[str](), 0, 0
        for child in element:
            html, width = self._html(child), len(child.findall("tblGrid/gridCol"))
            # A table that was cut by hand goes on at once, or after a caption with no header of its own.
            if width == last_width >= _WIDE and (last_table == len(pieces) - 1 or _opens_with_ratings(child)):
                opening = pieces[last_table].removesuffix("</table>")
                pieces[last_table] = opening + html.removeprefix("<table>")
            elif html:
                last_table, last_width = (len(pieces), width) if width else (last_table, last_width)
                pieces.append(html)
        return "".join(pieces)

    def _html(self, element: Element) -> str:
        if element.tag == "t":
            return escape(element.text or "")
        if element.tag == "tbl":
            return self._table(element)
        if element.tag in _UNSHOWN or _setting(element, "rPr/vanish"):
            return ""
        html = _SIGNS.get(element.tag) or self.content(element)
        tags = [tag for name, tag in _EMPHASES.items() if _setting(element, f"rPr/{name}")]
        tags += ["sup"] * (_setting(element, "rPr/vertAlign") == "superscript")
        if element.tag == "p":
            if not html.replace("<br>", "").strip():
                return ""
            level = self._levels.get(_setting(element, "pPr/pStyle"))
            tags = [f"h{level}" if level else "div"]
        for tag in tags if html else ():
            html = f"<{tag}>{html}</{tag}>"
        return html

    def _table(self, table: Element) -> str:
        rows: list[list[_Cell]] = []
        # The last cell that started in each column.
        above: dict[int, _Cell] = {}
        for row in (row for row in _members(table, "tr") if not _setting(row, "trPr/del")):
            column = min(int(_setting(row, "trPr/gridBefore") or 0), limits.COLUMNS)
            rows.append([_Cell("", 1)] * column)
            starts = {}
            for source in (cell for cell in _members(row, "tc") if not _setting(cell, "tcPr/cellDel")):
                cell = _Cell(self.content(source), int(_setting(source, "tcPr/gridSpan") or 1))
                if _setting(source, "tcPr/vMerge") in ("on", "continue") and column in above:
                    cell = above[column]
                    cell.down += 1
                else:
                    rows[-1].append(cell)
                starts[column] = cell
                column += cell.across
            above = starts
        cells = (
            "".join(f"<td rowspan={c.down} colspan={c.across}>{c.html}</td>" for c in row) for row in rows
        )
        return f"<table>{''.join(f'<tr>{row}' for row in cells)}</table>"
