"""An xlsx workbook: the result's tables, a chart, and a sheet of settings and warnings."""

from collections.abc import Sequence

from openpyxl.chart import BarChart as NativeChart
from openpyxl.chart import Reference
from openpyxl.chart.data_source import AxDataSource, StrRef

from fmea_cli.model.cells import column_letter
from fmea_cli.output.formats.xlsx.book import COLOURS, Book
from fmea_cli.output.view import BarChart, DataColumn, DataTable, Value, View, columns_of


def render(view: View) -> bytes:
    book, tables = Book(), view.sheets()
    for table in tables:
        book.add_table(table)
    if chart := view.chart():
        _add_chart(book, chart)
    rows: list[Sequence[Value]] = list(view.facts().items())
    if any(column.imputed for column in tables[0].columns):
        rows.append(("Shaded cells", "These rest on a missing rating, which may be anywhere on the scale."))
    if any(column.is_folded for column in tables[0].columns):
        rows.append(
            ("Folded columns", "They hold each range as two numbers. Open them with the + above the sheet.")
        )
    rows += [(f"{one.level.capitalize()}: {one.code}", str(one)) for one in view.diagnostics]
    book.add_table(DataTable("Settings and warnings", columns_of(("Topic", "Detail"), rows)), widest=110)
    return book.as_bytes()


def _add_chart(book: Book, chart: BarChart) -> None:
    columns = [
        DataColumn("Name", chart.names),
        *(DataColumn(name, values) for name, values in chart.series.items()),
    ]
    sheet = book.add_table(DataTable("Chart", columns), widest=62)
    last = len(chart.names) + 1
    native = NativeChart(barDir="bar", grouping="stacked" if chart.is_stacked else "clustered", gapWidth=40)
    native.overlap = 100 if chart.is_stacked else None
    native.add_data(Reference(sheet, 2, 1, len(columns), last), titles_from_data=True)
    for at, series in enumerate(native.series):
        series.cat = AxDataSource(strRef=StrRef(f"Chart!$A$2:$A${last}"))
        series.graphicalProperties.solidFill = COLOURS[at % len(COLOURS)]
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
