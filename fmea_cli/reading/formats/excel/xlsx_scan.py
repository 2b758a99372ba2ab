"""Scanning the XML of an xlsx or xlsm sheet. Parsing it would take ten times as long."""

import re
from collections.abc import Collection, Iterator, Sequence
from functools import cache

from fmea_cli.model import limits
from fmea_cli.model.cells import column_index, column_letter
from fmea_cli.model.patterns import regex
from fmea_cli.reading.formats.excel.book import NARROWEST, SheetScan, is_mostly_empty
from fmea_cli.reading.formats.grid import Merge, check_size
from fmea_cli.reading.formats.package import elements, is_true, unescaped
from fmea_cli.reading.formats.styles import Place

_SHEET_DATA = regex(rb"<(\w+:)?sheetData")
_PREFIX = regex(rb"(</?)\w+:")
# A column past Z, or nothing for a cell that does not start with its address.
_UNUSUAL_CELL = regex(rb'<c(?! r="[A-Z][0-9])(?: r="([A-Z]{2,3})[0-9]|[\s/>])')
_ROW_OR_CELL = regex(rb"<(row|c)(?=[\s/>])([^<>]*)>")
_ANY_ADDRESS = regex(rb"""\sr\s*=\s*["']\$?([A-Za-z]{0,3})\$?([0-9]{1,10})["']""")

# These take the XML as `_regular` leaves it.
_START = rb'<c r="([A-Z]{1,3})([0-9]{1,10})"'
_ADDRESS = regex(_START)
_CELL = regex(_START + rb"([^<>]*)(?:(?<=/)>|>(.*?)(?:</c\s*>|\Z))", re.DOTALL)
_TYPE = regex(rb"""\st\s*=\s*["'](\w+)["']""")
_VALUE = regex(rb"<v(?:\s[^<>]*)?>\s*([^<]*)</v")
# A search that starts with a rare letter takes half the time of one that starts with "<".
_FORMULA = rb"f(?<=<f)(?:\s[^<>]*)?(?:/>|>([^<]*)</f>)\s*(?:<v\s*/>|<v>(%s)</v>)?\s*</c>"
_UNSAVED, _ANY_FORMULA = regex(_FORMULA % b""), regex(_FORMULA % b"[^<]*")
_EMPTY_CELL = regex(rb"<c [^<>]*/>")
_EMPTY_ROW = regex(rb"<row [^<>]*(?:/>|></row>)")
_ROW_START = regex(rb"<row [^<>]*>")
_ERROR_TYPE = regex(rb"""(<c [^<>]*\st\s*=\s*)["']e["']""")
_MERGE = regex(
    rb"""<mergeCell\s[^<>]*?ref\s*=\s*["']\$?([A-Za-z]+)\$?([0-9]+):\$?([A-Za-z]+)\$?([0-9]+)["']"""
)
_NO_MERGES = b"<mergeCells></mergeCells>"
_LARGEST_COPY = 8 * limits.MEGABYTE
# The fast reader gives up at any other, such as #SPILL!.
_OLD_ERRORS = {"#DIV/0!", "#N/A", "#NAME?", "#NULL!", "#NUM!", "#REF!", "#VALUE!"}


def scan(file: str, original: bytes, is_calculated: bool) -> SheetScan:
    xml, columns = _regular(original)
    errors = dict(_errors(xml))
    values = dict(_unsaved_formulas(xml, is_calculated)) | {
        place: text if text.startswith("#") else "#VALUE!" for place, text in errors.items()
    }
    if not _OLD_ERRORS.issuperset(errors.values()):
        xml = _ERROR_TYPE.sub(rb'\1"str"', xml)
    hidden, merges = frozenset(_hidden_columns(xml)), list(_merges(xml))
    last = _ADDRESS.match(xml, max(xml.rfind(b'<c r="'), 0))
    rows = int(last[2]) if last else 0
    if rows * columns >= 100_000 and is_mostly_empty(rows, columns, xml.count(b"</c>")):
        return SheetScan(values, hidden, merges, *_closed_up(file, xml))
    if xml is original and len(xml) > _LARGEST_COPY:
        return SheetScan(values, hidden, merges)
    # The fast reader would unpack the sheet and go through it a second time, as far as its merges.
    return SheetScan(values, hidden, merges, xml.replace(b"<sheetData", _NO_MERGES + b"<sheetData", 1))


def styled_cells(xml: bytes, styles: Collection[int]) -> Iterator[tuple[Place, int]]:
    wanted = rb"""[^<>]*?\ss\s*=\s*["'](%s)["']""" % b"|".join(b"%d" % style for style in styles)
    unstyled = rb"|(?![^<>]*\ss\s*=)" if 0 in styles else b""
    for cell in re.finditer(_START + b"(?:" + wanted + unstyled + b")", _regular(xml)[0]):
        yield _place(cell), int(cell[3] or 0)


def text_cells(xml: bytes, shared: Sequence[bytes]) -> Iterator[tuple[Place, bytes]]:
    """The XML of each cell's text, be it shared or its own."""
    for cell in _CELL.finditer(_regular(xml)[0]):
        kind = _type(cell)
        if kind == b"inlineStr":
            yield _place(cell), cell[4] or b""
        elif kind == b"s" and (index := _value(cell)).isdigit() and int(index) < len(shared):
            yield _place(cell), shared[int(index)]


def _regular(xml: bytes) -> tuple[bytes, int]:
    """The XML without prefixes and with each cell's address first, and at least how wide the sheet is."""
    if (start := _SHEET_DATA.search(xml)) and start[1]:
        xml = _PREFIX.sub(rb"\1", xml)
    if b"" in (names := set(_UNUSUAL_CELL.findall(xml))):
        xml = _addressed(xml)
        names = set(_UNUSUAL_CELL.findall(xml))
    return xml, max((_column(name) + 1 for name in names), default=26)


def _addressed(xml: bytes) -> bytes:
    """A row or cell with no address follows the one before it."""
    row, column = 0, -1

    def address(tag: re.Match[bytes]) -> bytes:
        nonlocal row, column
        stated = _ANY_ADDRESS.search(tag[2])
        if tag[1] == b"row":
            row, column = int(stated[2]) if stated else row + 1, -1
            return tag[0]
        row, column = (int(stated[2]), _column(stated[1])) if stated and stated[1] else (row, column + 1)
        return b'<c r="%s%d"%s>' % (column_letter(column).encode(), row, _ANY_ADDRESS.sub(b"", tag[2]))

    return _ROW_OR_CELL.sub(address, xml)


def _closed_up(file: str, xml: bytes) -> tuple[bytes, list[int], list[int]]:
    # Rows need no number of their own, since each cell has one.
    xml = _ROW_START.sub(b"<row>", _EMPTY_ROW.sub(b"", _EMPTY_CELL.sub(b"", xml)))
    addresses = _ADDRESS.findall(xml)
    rows = sorted({int(row) for _, row in addresses})
    columns = sorted({_column(name) for name, _ in addresses})
    check_size(file, len(rows), len(columns))
    new_row = {row: place for place, row in enumerate(rows, 1)}
    new_column = {column: column_letter(place).encode() for place, column in enumerate(columns)}

    def move(cell: re.Match[bytes]) -> bytes:
        return b'<c r="%s%d"' % (new_column[_column(cell[1])], new_row[int(cell[2])])

    return _ADDRESS.sub(move, xml), rows, columns


def _merges(xml: bytes) -> Iterator[Merge]:
    for left, top, right, bottom in _MERGE.findall(xml, max(xml.rfind(b"</sheetData"), 0)):
        yield Merge(int(top), _column(left), int(bottom), _column(right))


def _hidden_columns(xml: bytes) -> Iterator[int]:
    for group in elements(xml[: max(xml.find(b"<sheetData"), 0)], "col"):
        try:
            if is_true(group.get("hidden")) or float(group.get("width", "inf")) < NARROWEST:
                yield from range(max(int(group["min"]), 1) - 1, min(int(group["max"]), limits.COLUMNS))
        except (KeyError, ValueError):
            # A fault in how a column looks leaves its values whole.
            continue


def _errors(xml: bytes) -> Iterator[tuple[Place, str]]:
    for mark in (b'"e"', b"'e'"):
        at = xml.find(mark) if mark[:1] in xml else -1
        while at >= 0:
            if (cell := _cell_around(xml, at)) and _type(cell) == b"e":
                yield _place(cell), _value(cell).decode(errors="replace")
            at = xml.find(mark, at + 1)


def _unsaved_formulas(xml: bytes, is_calculated: bool) -> Iterator[tuple[Place, str]]:
    """In a workbook that nothing has calculated, a column of formulas that all give 0 holds placeholders."""
    zeros, calculated = [], set()
    for formula in (_UNSAVED if is_calculated else _ANY_FORMULA).finditer(xml):
        if not (cell := _cell_around(xml, formula.start())):
            continue
        place, text = _place(cell), "=" + unescaped((formula[1] or b"formula").decode(errors="replace"))
        if formula[2] in (b"0", b"0.0") and _type(cell) != b"b":
            zeros.append((place, text))
        # A formula whose saved value is the empty text is simply blank.
        elif formula[2] or _type(cell) == b"str":
            calculated.add(place[1])
        else:
            yield place, text
    yield from ((place, text) for place, text in zeros if place[1] not in calculated)


def _cell_around(xml: bytes, position: int) -> re.Match[bytes] | None:
    start = xml.rfind(b'<c r="', max(position - 1000, 0), position)
    cell = _CELL.match(xml, start) if start >= 0 else None
    return cell if cell and cell.end() > position else None


def _place(cell: re.Match[bytes]) -> Place:
    return int(cell[2]), _column(cell[1])


def _type(cell: re.Match[bytes]) -> bytes:
    return found[1] if (found := _TYPE.search(cell[3])) else b"n"


def _value(cell: re.Match[bytes]) -> bytes:
    return found[1] if (found := _VALUE.search(cell[4] or b"")) else b""


@cache
def _column(name: bytes) -> int:
    return column_index(name.decode())
