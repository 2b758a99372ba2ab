"""An xlsx workbook: the result's tables, a chart, and a sheet of settings and warnings."""

from collections.abc import Sequence

from openpyxl.chart import BarChart, Reference
from openpyxl.chart.data_source import AxDataSource, StrRef

from fmea_cli.model.cells import column_letter
from fmea_cli.model.unrated import once_a_mode
from fmea_cli.output.formats.xlsx.book import COLOURS, Book
from fmea_cli.output.view import DataTable, Value, View

_SHADED = ("Shaded cells", "These rest on a missing rating, which may be anywhere on the scale.")
_FOLDED = ("Folded columns", "They hold each range as two numbers. Open them with the + above the sheet.")


def render(view: View) -> bytes:
    book, tables, diagnostics = Book(), view.sheets(), once_a_mode(view.diagnostics)
    for table in tables:
        book.add_table(table)
    if chart := view.chart():
        _add_chart(book, chart)
    rows: list[Sequence[Value]] = list(view.facts().items())
    rows += [_SHADED] * any(column.imputed for column in tables[0].columns)
    rows += [_FOLDED] * any(column.is_folded for column in tables[0].columns)
    rows += [(f"{found.level.capitalize()}: {found.code}", str(found)) for found in diagnostics]
    book.add_table(DataTable.of("Settings and warnings", ("Topic", "Detail"), rows), widest=110)
    return book.as_bytes()


def _add_chart(book: Book, chart: DataTable) -> None:
    sheet = book.add_table(chart._replace(title="Chart"), widest=62)
    columns, last = chart.columns, len(chart.columns[0].values) + 1
    native = BarChart(barDir="bar", grouping="stacked", gapWidth=40, overlap=100)
    native.add_data(Reference(sheet, 2, 1, len(columns), last), titles_from_data=True)
    for at, series in enumerate(native.series):
        series.cat = AxDataSource(strRef=StrRef(f"Chart!$A$2:$A${last}"))
        series.graphicalProperties.solidFill = COLOURS[at]
    native.title = chart.title
    assert native.title and native.legend
    # Without these, Excel draws the title over the bars and leaves out both axes.
    native.title.overlay = False
    native.x_axis.delete = native.y_axis.delete = False
    native.x_axis.tickLblSkip = 1
    native.x_axis.scaling.orientation = "maxMin"
    native.legend.position = "b"
    native.width, native.height = 26, 4 + 0.7 * last
    sheet.add_chart(native, f"{column_letter(len(columns) + 1)}2")
