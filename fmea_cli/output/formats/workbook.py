"""An xlsx workbook: the result's tables, a chart, and a sheet of settings and warnings."""

import io
import re
from collections.abc import Mapping, Sequence
from typing import Any

from openpyxl import Workbook
from openpyxl.cell import WriteOnlyCell
from openpyxl.chart import BarChart as NativeChart
from openpyxl.chart import Reference
from openpyxl.chart.data_source import AxDataSource, StrRef
from openpyxl.styles import Alignment, Border, Font, NamedStyle, PatternFill, Side

from fmea_cli.model.cells import column_letter
from fmea_cli.output.plain_text import printable
from fmea_cli.output.view import BarChart, DataColumn, DataTable, Value, View, columns_of

# openpyxl has no public type for the sheets of a write-only workbook.
Sheet = Any

_LONGEST_CELL = 32_767
_WIDEST = 42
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


def _cell(sheet: Sheet, value: Value, style: str) -> object:
    if isinstance(value, str):
        value = _ESCAPE.sub("_x005F_", printable(value))
        value = (value if len(value) <= _LONGEST_CELL else value[: _LONGEST_CELL - 1] + "…") or None
    cell = WriteOnlyCell(sheet, value)
    cell.style = style
    if isinstance(value, str):
        # Left alone, "=1+2" would be stored as a formula and "#N/A" as an error.
        cell.data_type = "s"
        cell.quotePrefix = value.startswith(("=", "+", "-", "@"))
    elif isinstance(value, float) and value != round(value, 4):
        cell.number_format = "0.0000"
    return cell


def _width(column: DataColumn, widest: int) -> float:
    sizes = sorted(
        6
        if isinstance(value, float)
        else len(str(value or "")) + (not str(value).isascii()) * len(str(value)) // 2
        for value in column.values[:1000]
    )
    usual = sizes[int(0.95 * len(sizes))] if sizes else 0
    # The filter button covers the end of the header.
    header = max(map(len, column.header.split()), default=0) + 4
    return min(max(usual + 2, header), widest)


def add_table(
    workbook: Workbook, table: DataTable, widest: int = _WIDEST, widths: Mapping[str, int] | None = None
) -> Sheet:
    sheet = workbook.create_sheet(table.title)
    columns = table.columns
    for at, column in enumerate(columns):
        sheet.column_dimensions[column_letter(at)].width = (
            widths[column.header] if widths else _width(column, widest)
        )
    sheet.freeze_panes = "A2"
    sheet.auto_filter.ref = f"A1:{column_letter(len(columns) - 1)}{len(columns[0].values) + 1}"
    sheet.print_title_rows = "1:1"
    sheet.row_dimensions[1].height = 32
    _fit_to_page(sheet)
    plain = [
        "figure" if any(isinstance(value, int | float) for value in column.values[:20]) else "text"
        for column in columns
    ]
    sheet.append([_cell(sheet, column.header, "heading") for column in columns])
    for row, values in enumerate(zip(*(column.values for column in columns), strict=True)):
        styles = (
            "imputed" if row in column.imputed else style
            for column, style in zip(columns, plain, strict=True)
        )
        sheet.append([_cell(sheet, value, style) for value, style in zip(values, styles, strict=True)])
    return sheet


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
