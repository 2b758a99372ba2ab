"""xlsx, xlsm and xlsb, read by calamine and completed by a scan of each sheet."""

import io
from bisect import bisect_left
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from itertools import chain
from typing import cast

from python_calamine import CalamineSheet, CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

from fmea_cli.model.cells import Cell
from fmea_cli.reading.formats.excel.book import Book, Sheet, SheetScan
from fmea_cli.reading.formats.grid import Grid, Marks, as_cell, check_size
from fmea_cli.reading.formats.package import Package
from fmea_cli.reading.formats.styles import CALENDAR_SHAPES, LazyPlaces, Place, Style, calendar_cell


def read_zipped(file: str, package: Package, book: Book) -> list[Grid]:
    scans = [book.scan(file, sheet) for sheet in book.sheets]
    sources = [scan.rewritten or sheet.part for sheet, scan in zip(book.sheets, scans, strict=True)]
    # Given a path, calamine would trust the file's extension.
    with CalamineWorkbook.from_filelike(io.BytesIO(package.rebuilt(book.plain_parts(sources)))) as workbook:
        return [
            _grid(file, book, sheet, scan, values)
            for sheet, scan, (values, _) in zip(book.sheets, scans, worksheets(workbook), strict=True)
        ]


def worksheets(workbook: CalamineWorkbook) -> Iterator[tuple[CalamineSheet, bool]]:
    """Each sheet of cells, and whether it is hidden."""
    for place, about in enumerate(workbook.sheets_metadata):
        if about.typ == SheetTypeEnum.WorkSheet:
            yield workbook.get_sheet_by_index(place), about.visible != SheetVisibleEnum.Visible


class _Cells:
    """The rows of a sheet, addressed in the sheet's own terms."""

    def __init__(self, rows: list[list[Cell]], scan: SheetScan) -> None:
        self._rows, self._numbers, self._columns = rows, scan.row_numbers, scan.column_numbers

    def __getitem__(self, place: Place) -> Cell:
        row, column = _position(self._numbers, place[0]), _position(self._columns, place[1])
        is_inside = 0 <= row < len(self._rows) and 0 <= column < len(self._rows[row])
        return self._rows[row][column] if is_inside else ""

    def __setitem__(self, place: Place, value: Cell) -> None:
        row, column = _position(self._numbers, place[0]), _position(self._columns, place[1])
        if min(row, column) >= 0:
            self._rows += [[] for _ in range(row + 1 - len(self._rows))]
            self._rows[row] += [""] * (column + 1 - len(self._rows[row]))
            self._rows[row][column] = value


def _position(numbers: Sequence[int], number: int) -> int:
    """Where the number is, or -1."""
    at = number - numbers.start if isinstance(numbers, range) else bisect_left(numbers, number)
    return at if 0 <= at < len(numbers) and numbers[at] == number else -1


def _grid(file: str, book: Book, sheet: Sheet, scan: SheetScan, values: CalamineSheet) -> Grid:
    if values.end:
        check_size(file, values.end[0] + 1, values.end[1] + 1)
    rows = cast(list[list[Cell]], values.to_python(skip_empty_area=False))
    if not {str, float, int}.issuperset(map(type, chain.from_iterable(rows))):
        rows = [[as_cell(value) for value in row] for row in rows]
    cells = _Cells(rows, scan)
    for place, text in scan.hidden_values.items():
        cells[place] = text
    for place, style in _styled(book, sheet, lambda style: style.shape in CALENDAR_SHAPES):
        if isinstance(serial := cells[place], float | int):
            cells[place] = calendar_cell(serial, book.styles[style].shape, book.is_1904)
    marks = Marks(
        scan.hidden_columns,
        LazyPlaces(partial(_emphasised, book, sheet, cells, lambda style: style.is_struck)),
        LazyPlaces(partial(_emphasised, book, sheet, cells, lambda style: style.is_bold)),
        LazyPlaces(partial(_percentages, book, sheet, cells)),
    )
    numbers = scan.row_numbers[: len(rows)]
    return Grid(sheet.name, rows, numbers, scan.column_numbers, scan.merges, sheet.is_hidden, marks=marks)


def _styled(book: Book, sheet: Sheet, test: Callable[[Style], bool]) -> Iterator[tuple[Place, int]]:
    if styles := {number for number, style in enumerate(book.styles) if test(style)}:
        yield from book.styled(sheet, styles)


def _emphasised(book: Book, sheet: Sheet, cells: _Cells, test: Callable[[Style], bool]) -> list[Place]:
    found = {place: True for place, _ in _styled(book, sheet, test)}
    for place, runs in book.rich_text(sheet):
        found[place] = bool(runs) and all(place in found if run is None else test(run) for run in runs)
    return [place for place, is_whole in found.items() if is_whole and cells[place] != ""]


def _percentages(book: Book, sheet: Sheet, cells: _Cells) -> list[Place]:
    styled = _styled(book, sheet, lambda style: style.shape == "percent")
    return [place for place, _ in styled if isinstance(cells[place], float | int)]
