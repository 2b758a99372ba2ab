"""An xlsb workbook: the binary records of its sheets, styles and settings."""

import struct
from collections.abc import Collection, Iterable, Iterator, Sequence

from fmea_cli.model import limits
from fmea_cli.reading.formats.excel.book import NARROWEST, Sheet, SheetScan, is_mostly_empty
from fmea_cli.reading.formats.grid import Merge, check_size
from fmea_cli.reading.formats.package import Package
from fmea_cli.reading.formats.styles import Place, Style, shape_of

# Record types of [MS-XLSB].
_ROW, _FONT, _FORMAT, _STYLE, _COLUMNS = 0, 43, 44, 47, 60
_SETTINGS, _SHEET, _MERGE, _CELL_STYLES = 153, 156, 176, 617
_VALUE_CELLS = range(2, 12)
_ERROR_CELLS = (3, 11)
_ERRORS = {0x00: "#NULL!", 0x07: "#DIV/0!", 0x17: "#REF!", 0x1D: "#NAME?", 0x24: "#NUM!", 0x2A: "#N/A"}
_INDEX = struct.Struct("<I")
_NO_TEXT = 0xFFFFFFFF


class XlsbBook:
    def __init__(self, package: Package, part: str) -> None:
        self._package = package
        data, links = package.read(part), package.links(part)
        self.sheets: list[Sheet] = []
        self.is_1904 = False
        for kind, start in _records(data):
            if kind == _SETTINGS:
                self.is_1904 = bool(data[start] & 1)
            elif kind == _SHEET:
                link, end = _text(data, start + 8)
                if link and links[link].kind == "worksheet":
                    self.sheets.append(Sheet(_text(data, end)[0], links[link].part, data[start] != 0))
        self._styles_part = package.linked(links, "styles", "styles.bin")
        self.styles = _styles(package.read(self._styles_part)) if self._styles_part else []
        if strings := package.linked(links, "sharedstrings", "sharedstrings.bin"):
            # For its checksum.
            package.read(strings)

    def scan(self, file: str, sheet: Sheet) -> SheetScan:
        return _scan(file, self._package.read(sheet.part))

    def plain_parts(self, sheets: Sequence[str | bytes]) -> dict[str, str | bytes]:
        sources = {sheet.part: source for sheet, source in zip(self.sheets, sheets, strict=True)}
        return {
            info.filename: sources.get(part, part)
            for part, info in self._package.parts.items()
            if part != self._styles_part
        }

    def styled(self, sheet: Sheet, styles: Collection[int]) -> Iterator[tuple[Place, int]]:
        data, row = self._package.read(sheet.part), 0
        for kind, start in _records(data):
            if kind == _ROW:
                row = _index(data, start) + 1
            elif (
                kind in _VALUE_CELLS
                and (style := int.from_bytes(data[start + 4 : start + 7], "little")) in styles
            ):
                yield (row, _index(data, start)), style

    def rich_text(self, sheet: Sheet) -> Iterable[tuple[Place, list[Style | None]]]:
        return ()


def _styles(data: bytes) -> list[Style]:
    fonts: dict[int, Style] = {}
    codes, styles = {}, []
    for kind, start in _records(data):
        if kind == _FONT:
            flags, weight = struct.unpack_from("<2H", data, start + 2)
            fonts[len(fonts)] = Style(weight >= 600, bool(flags & 8))
        elif kind == _FORMAT:
            codes[struct.unpack_from("<H", data, start)[0]] = _text(data, start + 2)[0]
        elif kind == _STYLE:
            number, font = struct.unpack_from("<2H", data, start + 2)
            styles.append(fonts.get(font, Style())._replace(shape=shape_of(number, codes.get(number))))
        elif kind == _CELL_STYLES:
            # Those so far were named styles, which no cell refers to.
            styles.clear()
    return styles


def _scan(file: str, data: bytes) -> SheetScan:
    errors, merges = {}, []
    rows, columns = set(), set()
    hidden: set[int] = set()
    row = cells = 0
    for kind, start in _records(data):
        if kind == _ROW:
            row = _index(data, start) + 1
        elif kind in _VALUE_CELLS:
            column = _index(data, start)
            rows.add(row)
            columns.add(column)
            cells += 1
            if kind in _ERROR_CELLS:
                errors[row, column] = _ERRORS.get(data[start + 8], "#VALUE!")
        elif kind == _MERGE:
            top, bottom, left, right = struct.unpack_from("<4I", data, start)
            merges.append(Merge(top + 1, left, bottom + 1, right))
        elif kind == _COLUMNS:
            first, last, width, _, flags = struct.unpack_from("<4IH", data, start)
            if flags & 1 or width < 256 * NARROWEST:
                hidden.update(range(first, min(last + 1, limits.COLUMNS)))
    if not cells or not is_mostly_empty(max(rows), max(columns) + 1, cells):
        return SheetScan(errors, hidden, merges)

    check_size(file, len(rows), len(columns))
    new_row = {number - 1: place for place, number in enumerate(sorted(rows))}
    new_column = {number: place for place, number in enumerate(sorted(columns))}
    moved = bytearray(data)
    for kind, start in _records(data):
        if kind == _ROW or kind in _VALUE_CELLS:
            places = new_row if kind == _ROW else new_column
            _INDEX.pack_into(moved, start, places.get(_index(data, start), 0))
    return SheetScan(errors, hidden, merges, bytes(moved), sorted(rows), sorted(columns))


def _records(data: bytes) -> Iterator[tuple[int, int]]:
    """Each record's type and where its content starts."""
    position = 0
    while position < len(data):
        kind, position = _variable_integer(data, position)
        size, position = _variable_integer(data, position)
        yield kind, position
        position += size


def _variable_integer(data: bytes, position: int) -> tuple[int, int]:
    value = 0
    for shift in (0, 7, 14, 21):
        value |= (data[position] & 0x7F) << shift
        position += 1
        if data[position - 1] < 0x80:
            break
    return value, position


def _index(data: bytes, position: int) -> int:
    return int(_INDEX.unpack_from(data, position)[0])


def _text(data: bytes, position: int) -> tuple[str, int]:
    """A text that follows its length, and where it ends."""
    length = _index(data, position)
    end = position + 4 + (0 if length == _NO_TEXT else 2 * length)
    return data[position + 4 : end].decode("utf-16-le", "replace"), end
