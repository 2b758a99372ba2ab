"""Excel 97 to 2003 workbooks. xlrd sees their error cells and styles; calamine takes what xlrd rejects."""

import io
from collections.abc import Iterator
from struct import Struct

import xlrd
from python_calamine import CalamineWorkbook, PasswordError
from xlrd.compdoc import CompDoc
from xlrd.sheet import Sheet

from fmea_cli.model.cells import Cell
from fmea_cli.reading.formats.excel.book import NARROWEST
from fmea_cli.reading.formats.excel.zipped import worksheets
from fmea_cli.reading.formats.grid import Grid, Marks, Merge, as_cell, sparse_grid
from fmea_cli.reading.formats.other_formats import OLD_WORD, unsupported
from fmea_cli.reading.formats.styles import CALENDAR_SHAPES, Style, calendar_cell, shape_of

_ENCRYPTED_PACKAGE, _WORD_DOCUMENT = (
    name.encode("utf-16-le") for name in ("EncryptedPackage", "WordDocument")
)
# A record's kind and size, and for a cell its row and column.
_RECORD_START = Struct("<4H")
_CELL_RECORDS, _COLUMNS = (0x06, 0xBD, 0xD6, 0xFD, 0x203, 0x204, 0x205, 0x27E), 256


def read_xls(file: str, data: bytes) -> list[Grid]:
    if _ENCRYPTED_PACKAGE in data:
        raise PasswordError
    try:
        book = xlrd.open_workbook(
            file_contents=_workbook_stream(data),
            logfile=io.StringIO(),
            formatting_info=True,
            ragged_rows=True,
        )
    except Exception as error:
        if isinstance(error, xlrd.XLRDError) and "encrypted" in str(error):
            raise PasswordError from None
        if _WORD_DOCUMENT in data:
            raise unsupported(file, OLD_WORD) from None
        if _has_cells_off_the_sheet(data):
            raise ValueError("a cell lies beyond the last column") from None
        return list(_values_only(file, data))
    styles = dict(enumerate(_styles(book)))
    return [_grid(file, sheet, styles) for sheet in book.sheets()]


class _Chains(dict[int, int]):
    """Each sector's successor, given only once: xlrd would follow a circle of small sectors for ever."""

    def __getitem__(self, sector: int) -> int:
        return self.pop(sector)


def _workbook_stream(data: bytes) -> bytes:
    container = CompDoc(data, logfile=io.StringIO(), ignore_workbook_corruption=True)
    container.SSAT = _Chains(enumerate(container.SSAT))
    for name in ("Workbook", "Book"):
        memory, start, length = container.locate_named_stream(name)
        if memory and length:
            return bytes(memory[start : start + length])
    raise ValueError("it holds no workbook")


def _has_cells_off_the_sheet(data: bytes) -> bool:
    """calamine would fill the rectangle up to them, and end the process if memory runs out."""
    try:
        stream, at = _workbook_stream(data), 0
    except Exception:
        return False
    while at + _RECORD_START.size <= len(stream):
        kind, size, _, column = _RECORD_START.unpack_from(stream, at)
        if kind in _CELL_RECORDS and column >= _COLUMNS:
            return True
        at += 4 + size
    return False


def _font(book: xlrd.Book, index: int) -> Style:
    if index >= len(book.font_list):
        return Style()
    font = book.font_list[index]
    return Style(font.weight >= 600, bool(font.struck_out))


def _styles(book: xlrd.Book) -> Iterator[Style]:
    for style in book.xf_list:
        code = book.format_map[style.format_key].format_str if style.format_key in book.format_map else None
        yield _font(book, style.font_index)._replace(shape=shape_of(style.format_key, code))


def _grid(file: str, sheet: Sheet, styles: dict[int, Style]) -> Grid:
    rows: dict[int, dict[int, Cell]] = {}
    struck, bold, percent = set(), set(), set()
    for row in range(sheet.nrows):
        for column, value in enumerate(sheet.row_values(row)):
            if value == "":
                continue
            kind, place = sheet.cell_type(row, column), (row + 1, column)
            style = styles.get(sheet.cell_xf_index(row, column), Style())
            if kind == xlrd.XL_CELL_ERROR:
                value = xlrd.error_text_from_code.get(value, "#VALUE!")
            elif kind == xlrd.XL_CELL_BOOLEAN:
                value = bool(value)
            elif kind != xlrd.XL_CELL_TEXT and style.shape in CALENDAR_SHAPES:
                value = calendar_cell(value, style.shape, bool(sheet.book.datemode))
            elif kind != xlrd.XL_CELL_TEXT and style.shape == "percent":
                percent.add(place)
            rows.setdefault(row + 1, {})[column] = as_cell(value)
            runs = {0: style} | {
                start: _font(sheet.book, font)
                for start, font in sheet.rich_text_runlist_map.get((row, column), ())
                if start < len(str(value))
            }
            if all(run.is_struck for run in runs.values()):
                struck.add(place)
            if all(run.is_bold for run in runs.values()):
                bold.add(place)
    hidden = {at for at, about in sheet.colinfo_map.items() if about.hidden or about.width < 256 * NARROWEST}
    merges = [Merge(top + 1, left, bottom, right - 1) for top, bottom, left, right in sheet.merged_cells]
    return sparse_grid(
        file, sheet.name, rows, merges, sheet.visibility != 0, Marks(hidden, struck, bold, percent)
    )


def _values_only(file: str, data: bytes) -> Iterator[Grid]:
    with CalamineWorkbook.from_filelike(io.BytesIO(data)) as workbook:
        for sheet, is_hidden in worksheets(workbook):
            rows = {}
            if sheet.end:
                # Rows come from the top of the sheet, but columns only from the first one in use.
                for number, row in enumerate(sheet.iter_rows(), 1):
                    if row.count("") < len(row):
                        cells = enumerate(row, sheet.end[1] + 1 - len(row))
                        rows[number] = {at: as_cell(value) for at, value in cells if value != ""}
            ranges = sheet.merged_cell_ranges or ()
            merges = [Merge(top + 1, left, bottom + 1, right) for (top, left), (bottom, right) in ranges]
            yield sparse_grid(file, sheet.name, rows, merges, is_hidden, Marks())
