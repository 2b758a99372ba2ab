"""An xlsx workbook: the result's tables, a chart, and a sheet of settings and warnings."""

import io
import re
from collections.abc import Sequence
from math import ceil
from typing import Any

from openpyxl import Workbook
from openpyxl.cell import Cell, WriteOnlyCell
from openpyxl.chart import BarChart as NativeChart
from openpyxl.chart import Reference
from openpyxl.chart.data_source import AxDataSource, StrRef
from openpyxl.styles import Alignment, Border, Font, NamedStyle, PatternFill, Side
from rich.cells import cell_len

from fmea_cli.model.cells import column_letter
from fmea_cli.output.plain_text import printable
from fmea_cli.output.view import BarChart, DataColumn, DataTable, Value, View, columns_of

# openpyxl has no public type for the sheets of a write-only workbook.
Sheet = Any

_LONGEST_CELL = 32_767
_WIDEST = 42
_LINE_HEIGHT, _MOST_LINES = 15, 12
_ESCAPE = re.compile(r"_(?=x[0-9A-Fa-f]{4}_)")
_COLOURS = ("1F4E79", "F2C14E", "6A9F58", "C0504D", "8064A2", "7F7F7F", "4BACC6")


def new_workbook() -> Workbook:
    workbook = Workbook(write_only=True)
    workbook.properties.creator = "fmea"
    top, line = Alignment(vertical="top", wrap_text=True), Border(bottom=Side("thin", color="D9D9D9"))
    font, centre = Font(name="Calibri", size=11), Alignment("center", "top")
    for style in (
        NamedStyle(
            "heading",
            Font(name="Calibri", size=11, bold=True, color="FFFFFF"),
            PatternFill("solid", fgColor=_COLOURS[0]),
            alignment=top,
        ),
        NamedStyle("text", font, border=line, alignment=top),
        NamedStyle("figure", font, border=line, alignment=centre),
        NamedStyle(
            "imputed",
            Font(name="Calibri", size=11, italic=True),
            PatternFill("solid", fgColor="FFF2CC"),
            line,
            centre,
        ),
    ):
        workbook.add_named_style(style)
    return workbook


def as_bytes(workbook: Workbook) -> bytes:
    buffer = io.BytesIO()
    workbook.save(buffer)
    return buffer.getvalue()


def render(view: View) -> bytes:
    workbook = new_workbook()
    tables = view.sheets()
    for table in tables:
        add_table(workbook, table)
    if chart := view.chart():
        _add_chart(workbook, chart)
    rows: list[Sequence[Value]] = list(view.facts().items())
    if any(column.imputed for column in tables[0].columns):
        rows.append(("Shaded cells", "These rest on a missing rating, which may be anywhere on the scale."))
    rows += [(f"{one.level.capitalize()}: {one.code}", str(one)) for one in view.diagnostics]
    add_table(workbook, DataTable("Settings and warnings", columns_of(("Topic", "Detail"), rows)), widest=110)
    return as_bytes(workbook)


def _styled(sheet: Sheet, style: str) -> Cell:
    cell = WriteOnlyCell(sheet)
    cell.style = style
    return cell


def _filled(cell: Cell, value: Value) -> Cell:
    if not isinstance(value, str):
        cell.value = value
        return cell
    text = _ESCAPE.sub("_x005F_", printable(value))
    cell.value = (text if len(text) <= _LONGEST_CELL else text[: _LONGEST_CELL - 1] + "…") or None
    if text:
        # Left alone, "=1+2" would be stored as a formula and "#N/A" as an error.
        cell.data_type = "s"
    return cell


def _size(value: Value) -> int:
    if isinstance(value, str):
        return len(value) if value.isascii() else cell_len(value)
    return min(len(str(value)), 7)


def _width(column: DataColumn, widest: int) -> int:
    sizes = sorted(map(_size, column.values[:1000]))
    usual = sizes[int(0.95 * len(sizes))] if sizes else 0
    # The filter button covers the end of the header.
    header = max(map(len, column.header.split()), default=0) + 4
    return min(max(usual + 2, header), widest)


def _lines(value: Value, width: int) -> int:
    return sum(ceil(_size(line) / width) or 1 for line in value.split("\n")) if isinstance(value, str) else 1


def add_table(
    workbook: Workbook, table: DataTable, widest: int = _WIDEST, widths: Sequence[int] = ()
) -> Sheet:
    sheet = workbook.create_sheet(table.title)
    columns = table.columns
    widths = widths or [_width(column, widest) for column in columns]
    for at, width in enumerate(widths):
        sheet.column_dimensions[column_letter(at)].width = width
    sheet.freeze_panes = "A2"
    sheet.auto_filter.ref = f"A1:{column_letter(len(columns) - 1)}{len(columns[0].values) + 1}"
    sheet.print_title_rows = "1:1"
    sheet.row_dimensions[1].height = 2 * _LINE_HEIGHT
    _fit_to_page(sheet)
    sheet.append([_filled(_styled(sheet, "heading"), column.header) for column in columns])
    # A row is written out at once, so each column's cells can be used again; styling one is slow.
    cells = [_column_cells(sheet, column) for column in columns]
    for row, values in enumerate(zip(*(column.values for column in columns), strict=True)):
        # Not every spreadsheet fits a row to its wrapped text by itself.
        if (lines := max(map(_lines, values, widths))) > 1:
            sheet.row_dimensions[row + 2].height = _LINE_HEIGHT * min(lines, _MOST_LINES)
        chosen = (own[row in column.imputed] for own, column in zip(cells, columns, strict=True))
        sheet.append(list(map(_filled, chosen, values)))
    return sheet


def _column_cells(sheet: Sheet, column: DataColumn) -> tuple[Cell, Cell]:
    """The cell for a plain value, and for an imputed one."""
    figures = [value for value in column.values[:1000] if isinstance(value, int | float)]
    cells = _styled(sheet, "figure" if figures else "text"), _styled(sheet, "imputed")
    if any(value != round(value, 4) for value in figures):
        cells[0].number_format = cells[1].number_format = "0.0000"
    return cells


def _fit_to_page(sheet: Sheet) -> None:
    sheet.page_setup.orientation = "landscape"
    sheet.page_setup.fitToHeight = 0
    sheet.page_margins.left = sheet.page_margins.right = 0.4
    sheet.sheet_properties.pageSetUpPr.fitToPage = True


def _add_chart(workbook: Workbook, chart: BarChart) -> None:
    columns = [
        DataColumn("Name", chart.names),
        *(DataColumn(name, values) for name, values in chart.series.items()),
    ]
    sheet = add_table(workbook, DataTable("Chart", columns), widest=50)
    last = len(chart.names) + 1
    native = NativeChart(barDir="bar", grouping="stacked" if chart.is_stacked else "clustered", gapWidth=40)
    native.overlap = 100 if chart.is_stacked else None
    native.add_data(Reference(sheet, 2, 1, len(columns), last), titles_from_data=True)
    for at, series in enumerate(native.series):
        series.cat = AxDataSource(strRef=StrRef(f"Chart!$A$2:$A${last}"))
        series.graphicalProperties.solidFill = _COLOURS[at % len(_COLOURS)]
    native.title = chart.title
    assert native.title and native.legend
    # Without these, Excel draws the title over the bars and leaves out both axes.
    native.title.overlay = False
    native.x_axis.delete = native.y_axis.delete = False
    native.x_axis.tickLblSkip = 1
    native.x_axis.scaling.orientation = "maxMin"
    native.legend.position = "b"
    native.width, native.height = 26, 5 + 0.7 * len(chart.names)
    sheet.add_chart(native, f"{column_letter(len(columns) + 1)}2")
