"""OpenDocument spreadsheets.

The fast reader gives no merges, styles or error cells for them, so this reads the XML.
"""

from collections.abc import Iterator
from contextlib import suppress
from datetime import datetime, timedelta
from xml.etree.ElementTree import Element, ParseError, fromstring, iterparse
from zipfile import ZipFile

from fmea_cli.model import limits
from fmea_cli.model.cells import Cell
from fmea_cli.reading.formats.grid import Grid, Marks, Merge, as_cell, check_size, sparse_grid
from fmea_cli.reading.formats.ods.styles import OFFICE, STYLE, TABLE, TEXT, Styles
from fmea_cli.reading.formats.styles import LARGEST_NUMBER, Place, Style

_CALC = "{urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0}"
_SPACES = {TEXT + "s": " ", TEXT + "tab": "\t", TEXT + "line-break": "\n"}
_STYLE_NAME, _DEFAULT_STYLE = TABLE + "style-name", TABLE + "default-cell-style-name"
_EPOCH = "1899-12-30"
_PLAIN = Style()


def read_ods(file: str, archive: ZipFile) -> list[Grid]:
    styles = Styles()
    # The values are whole without the named styles.
    with suppress(KeyError, ParseError):
        for style in fromstring(archive.read("styles.xml")).iter(STYLE + "style"):
            styles.add(style)
    grids = []
    sheet = _Sheet(file, styles, datetime.fromisoformat(_EPOCH))
    cells = 0
    with archive.open("content.xml") as content:
        for _, element in iterparse(content):
            if element.tag == TABLE + "table-row":
                cells += sheet.add_row(element, limits.CELLS - cells)
                element.clear()
            elif element.tag == TABLE + "table-column":
                sheet.add_columns(element)
            elif element.tag == TABLE + "table":
                grids.append(sheet.grid(element))
                sheet = _Sheet(file, styles, sheet.epoch)
                element.clear()
            elif element.tag == STYLE + "style":
                styles.add(element)
            elif element.tag == TABLE + "null-date":
                sheet.epoch = _moment(element.get(TABLE + "date-value", _EPOCH))
    return grids


class _Sheet:
    def __init__(self, file: str, styles: Styles, epoch: datetime) -> None:
        self.file, self.styles, self.epoch = file, styles, epoch
        self.number = 1
        self.rows: dict[int, dict[int, Cell]] = {}
        self.merges: list[Merge] = []
        self.column_styles: dict[int, str | None] = {}
        self.hidden: set[int] = set()
        self.marked: dict[str, set[Place]] = {"struck": set(), "bold": set(), "percent": set()}

    def grid(self, table: Element) -> Grid:
        is_hidden, marks = self.styles.hides(table.get(_STYLE_NAME)), Marks(self.hidden, **self.marked)
        return sparse_grid(self.file, table.get(TABLE + "name", ""), self.rows, self.merges, is_hidden, marks)

    def add_columns(self, element: Element) -> None:
        first = len(self.column_styles)
        columns = range(first, min(first + _count(element, "columns-repeated"), limits.COLUMNS))
        self.column_styles |= dict.fromkeys(columns, element.get(_DEFAULT_STYLE))
        if element.get(TABLE + "visibility", "visible") != "visible" or self.styles.hides(
            element.get(_STYLE_NAME)
        ):
            self.hidden.update(columns)

    def add_row(self, element: Element, room: int) -> int:
        """Returns how many cells it holds."""
        numbers = range(self.number, self.number + _count(element, "rows-repeated"))
        row: dict[int, Cell] = {}
        for cell, columns in self._cells(element):
            if (value := _value(cell, self.epoch)) != "":
                check_size(self.file, numbers.stop - 1, 1)
                check_size(self.file, 1, columns.stop)
                row |= dict.fromkeys(columns, value)
                if len(numbers) * len(row) > room:
                    raise limits.too_large(self.file, "there are too many cells", f"{limits.CELLS:,}")
                for column in columns:
                    default = element.get(_DEFAULT_STYLE) or self.column_styles.get(column)
                    for mark in self._marks(cell, cell.get(_STYLE_NAME, default)):
                        self.marked[mark].update((number, column) for number in numbers)
        if row:
            self.rows |= dict.fromkeys(numbers, row)
        self.number = numbers.stop
        return len(numbers) * len(row) if row else 0

    def _cells(self, row: Element) -> Iterator[tuple[Element, range]]:
        column = 0
        for cell in row:
            repeats = _count(cell, "columns-repeated")
            if cell.tag == TABLE + "table-cell":
                down, across = _count(cell, "rows-spanned"), _count(cell, "columns-spanned")
                if down > 1 or across > 1:
                    self.merges.append(
                        Merge(self.number, column, self.number + down - 1, column + across - 1)
                    )
                yield cell, range(column, column + repeats)
            column += repeats

    def _marks(self, cell: Element, style: str | None) -> Iterator[str]:
        emphasis = self.styles.emphasis(style, _PLAIN)
        runs = [run for paragraph in cell.findall(TEXT + "p") for run in self._runs(paragraph, emphasis)] or [
            emphasis
        ]
        if all(run.is_struck for run in runs):
            yield "struck"
        if all(run.is_bold for run in runs):
            yield "bold"
        if cell.get(OFFICE + "value-type") == "percentage":
            yield "percent"

    def _runs(self, element: Element, around: Style) -> Iterator[Style]:
        emphasis = self.styles.emphasis(element.get(TEXT + "style-name"), around)
        if (element.text or "").strip() or any((child.tail or "").strip() for child in element):
            yield emphasis
        for child in element:
            yield from self._runs(child, emphasis)


def _count(element: Element, what: str) -> int:
    return max(int(element.get(f"{TABLE}number-{what}", "1")), 1)


def _moment(text: str) -> datetime:
    return datetime.fromisoformat(text).replace(tzinfo=None)


def _value(cell: Element, epoch: datetime) -> Cell:
    kind = cell.get(OFFICE + "value-type")
    shown = "\n".join(_text(paragraph) for paragraph in cell.findall(TEXT + "p"))
    if cell.get(_CALC + "value-type") == "error":
        return shown if shown.startswith("#") else "#VALUE!"
    if kind in ("float", "percentage", "currency"):
        return as_cell(float(cell.get(OFFICE + "value", "")))
    if kind == "date":
        moment = _moment(cell.get(OFFICE + "date-value", ""))
        serial = (moment - epoch) / timedelta(days=1)
        return moment if serial > LARGEST_NUMBER else serial
    formula = cell.get(TABLE + "formula")
    if formula and kind is None and not len(cell):
        return "=" + formula.partition("=")[2]
    return shown or cell.get(OFFICE + "string-value", "")


def _text(element: Element) -> str:
    inner = "".join(_SPACES.get(child.tag, "") + _text(child) + (child.tail or "") for child in element)
    return (element.text or "") + inner
