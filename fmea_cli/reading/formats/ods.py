"""OpenDocument spreadsheets.

The fast reader gives no merges or error cells for them, so this reads the XML.
"""

from datetime import datetime
from typing import IO
from xml.etree.ElementTree import Element, iterparse

from fmea_cli.model import limits
from fmea_cli.model.cells import Cell
from fmea_cli.reading.formats.grid import Grid, Merge, check_size, sparse_grid

_TABLE, _OFFICE, _TEXT, _STYLE = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}" for name in ("table", "office", "text", "style")
)
_CALC = "{urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0}"
_SPACES = {_TEXT + "s": " ", _TEXT + "tab": "\t", _TEXT + "line-break": "\n"}


def read_ods(file: str, content: IO[bytes]) -> list[Grid]:
    grids = []
    hidden_styles = set()
    rows: dict[int, dict[int, Cell]] = {}
    merges: list[Merge] = []
    number = 1
    cells = 0
    for _, element in iterparse(content):
        if element.tag == _TABLE + "table-row":
            repeats = int(element.get(_TABLE + "number-rows-repeated", "1"))
            if row := _row(file, element, number, merges):
                check_size(file, number + repeats - 1, 1)
                if (cells := cells + repeats * len(row)) > limits.CELLS:
                    raise limits.too_large(file, "there are too many cells", f"{limits.CELLS:,}")
                rows |= dict.fromkeys(range(number, number + repeats), row)
            number += repeats
            element.clear()
        elif element.tag == _TABLE + "table":
            is_hidden = element.get(_TABLE + "style-name", "") in hidden_styles
            grids.append(sparse_grid(file, element.get(_TABLE + "name", ""), rows, merges, is_hidden))
            rows, merges, number = {}, [], 1
            element.clear()
        elif element.tag == _STYLE + "style" and any(
            part.get(_TABLE + "display") == "false" for part in element
        ):
            hidden_styles.add(element.get(_STYLE + "name"))
    return grids


def _row(file: str, element: Element, number: int, merges: list[Merge]) -> dict[int, Cell]:
    row: dict[int, Cell] = {}
    column = 0
    for cell in element:
        repeats = int(cell.get(_TABLE + "number-columns-repeated", "1"))
        if cell.tag == _TABLE + "table-cell":
            down, across = (
                int(cell.get(f"{_TABLE}number-{way}-spanned", "1")) for way in ("rows", "columns")
            )
            if down > 1 or across > 1:
                merges.append(Merge(number, column, number + down - 1, column + across - 1))
            if (value := _value(cell)) != "":
                check_size(file, 1, column + repeats)
                row |= dict.fromkeys(range(column, column + repeats), value)
        column += repeats
    return row


def _value(cell: Element) -> Cell:
    kind = cell.get(_OFFICE + "value-type")
    shown = "\n".join(_text(paragraph) for paragraph in cell.iterfind(_TEXT + "p"))
    if cell.get(_CALC + "value-type") == "error":
        return shown if shown.startswith("#") else "#VALUE!"
    if kind in ("float", "percentage", "currency"):
        return float(cell.get(_OFFICE + "value", ""))
    if kind == "date":
        return datetime.fromisoformat(cell.get(_OFFICE + "date-value", ""))
    formula = cell.get(_TABLE + "formula")
    if formula and kind is None and not len(cell):
        return "=" + formula.partition("=")[2]
    return shown or cell.get(_OFFICE + "string-value", "")


def _text(element: Element) -> str:
    inner = "".join(_SPACES.get(child.tag, "") + _text(child) + (child.tail or "") for child in element)
    return (element.text or "") + inner
