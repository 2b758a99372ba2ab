"""Scanning the XML of an xlsx or xlsm sheet."""

import re
from html import unescape

from fmea_cli.model.cells import column_index, column_letter
from fmea_cli.reading.formats.grid import check_size
from fmea_cli.reading.formats.sheet_scan import SheetScan, is_mostly_empty

_PREFIX = re.compile(rb"<(\w+:)?sheetData")
_ADDRESS = re.compile(rb"""\sr=["']([A-Z]{1,3})([0-9]{1,10})["']""")
_WIDE_COLUMN = re.compile(rb' r="([A-Z]{2,3})[0-9]')
_ROW_NUMBER = re.compile(rb"""\sr=["'][A-Z]{0,3}([0-9]{1,10})["']""")
_ERROR = re.compile(rb' t="e"')
_UNSAVED = re.compile(rb"<f(?: [^<>]*)?(?:/>|>([^<]*)</f>)\s*(?:<v\s*/>|<v></v>)?\s*</c>")
_VALUE = re.compile(rb"<v>(#[^<]*)</v>")
_EMPTY_CELL = re.compile(rb"<c [^<>]*/>")
_EMPTY_ROW = re.compile(rb"<row [^<>]*(?:/>|></row>)")
_ROW_START = re.compile(rb"<row [^<>]*>")


def scan_xlsx(file: str, xml: bytes) -> SheetScan:
    if (start := _PREFIX.search(xml)) and start[1]:
        xml = xml.replace(b"<" + start[1], b"<").replace(b"</" + start[1], b"</")
    hidden, has_booleans = _hidden_values(xml), b't="b"' in xml
    last_row = _ROW_NUMBER.search(xml, max(xml.rfind(b"<row "), 0))
    rows = int(last_row[1]) if last_row else 0
    columns = max((column_index(name.decode()) + 1 for name in set(_WIDE_COLUMN.findall(xml))), default=26)
    if rows * columns < 100_000 or not is_mostly_empty(rows, columns, xml.count(b"</c>")):
        return SheetScan(hidden, may_hold_booleans=has_booleans)

    xml = _EMPTY_ROW.sub(b"", _EMPTY_CELL.sub(b"", xml))
    # Rows need no number of their own once each cell has one.
    xml = _ROW_START.sub(b"<row>", xml) if _ADDRESS.search(xml) else xml
    addresses = [(match[1], match[2]) for match in _ADDRESS.finditer(xml)]
    if not addresses:
        return SheetScan(hidden, may_hold_booleans=has_booleans)
    row_numbers = sorted({int(row) for _, row in addresses})
    column_numbers = sorted(column_index(name.decode()) for name in {name for name, _ in addresses})
    check_size(file, len(row_numbers), len(column_numbers))
    new_row = {row: place for place, row in enumerate(row_numbers, 1)}
    new_column = {
        column_letter(old).encode(): column_letter(new).encode() for new, old in enumerate(column_numbers)
    }

    def move(cell: re.Match[bytes]) -> bytes:
        return b' r="%s%d"' % (new_column[cell[1]], new_row[int(cell[2])])

    return SheetScan(hidden, [], has_booleans, _ADDRESS.sub(move, xml), row_numbers, column_numbers)


def _hidden_values(xml: bytes) -> dict[tuple[int, int], str]:
    values = {}

    def note(position: int, value: str) -> None:
        start = xml.rfind(b"<c ", max(position - 1000, 0), position + 1)
        tag = xml[start : xml.find(b">", start)]
        # A formula whose saved value is the empty text is simply blank.
        if start >= 0 and b't="str"' not in tag and (address := _ADDRESS.search(tag)):
            values[int(address[2]), column_index(address[1].decode())] = value

    for formula in _UNSAVED.finditer(xml):
        note(formula.start(), "=" + unescape((formula[1] or b"formula").decode(errors="replace")))
    for error in _ERROR.finditer(xml):
        value = _VALUE.search(xml, error.end(), xml.find(b"</c>", error.end(), error.end() + 10_000) + 4)
        note(error.start(), value[1].decode(errors="replace") if value else "#VALUE!")
    return values
