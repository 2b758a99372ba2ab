"""A workbook of tables. openpyxl writes its styles, page set-up and charts, and the rows go in after."""

import errno
import io
import re
import zipfile
from collections.abc import Iterator, Sequence
from math import ceil
from typing import Any

from openpyxl import Workbook
from openpyxl.cell import WriteOnlyCell
from openpyxl.styles import Alignment, Border, Font, NamedStyle, PatternFill, Side

from fmea_cli.model import limits
from fmea_cli.model.cells import column_letter
from fmea_cli.model.diagnostics import refusal
from fmea_cli.output.formats.xlsx.rows import Styled, is_tiny, sheet_rows, size_of
from fmea_cli.output.view import DataColumn, DataTable

# openpyxl has no public type for the sheets of a write-only workbook.
Sheet = Any

COLOURS = ("1F4E79", "F2C14E")
_WIDEST = 36
# The characters that a landscape page holds in type of 8 points, the smallest that reads well.
_PAGE_WIDTH = 185
_SAMPLE = 1000
_NO_ROWS = re.compile(r"<sheetData ?/>|<sheetData></sheetData>")
_IS_RANGE = re.compile(r"[-\d.e+]+(?:–[-\d.e+∞]+)?\*?(?: \(.*\))?").fullmatch


def _styles() -> list[NamedStyle]:
    top, line = Alignment(vertical="top", wrap_text=True), Border(bottom=Side("thin", color="D9D9D9"))
    font, centre = Font(name="Calibri", size=11), Alignment("center", "top")
    bold, italic = Font("Calibri", 11, bold=True, color="FFFFFF"), Font("Calibri", 11, italic=True)
    return [
        NamedStyle("heading", bold, PatternFill("solid", fgColor=COLOURS[0]), alignment=top),
        NamedStyle("text", font, border=line, alignment=top),
        NamedStyle("figure", font, border=line, alignment=centre),
        NamedStyle("imputed", italic, PatternFill("solid", fgColor="FFF2CC"), line, centre),
    ]


class Book:
    def __init__(self) -> None:
        self.workbook = Workbook(write_only=True)
        self.workbook.properties.creator = "fmea"
        for style in _styles():
            self.workbook.add_named_style(style)
        # Each sheet's rows, by the name of its part.
        self.rows: dict[str, Iterator[str]] = {}

    def add_table(self, table: DataTable, widest: int = _WIDEST, widths: Sequence[int] = ()) -> Sheet:
        """A table that is too long for one sheet goes on in another. Returns the first."""
        if len(table.columns) > limits.COLUMNS:
            message = "the export has more columns than a sheet holds. Export to CSV or JSON."
            raise refusal("too-large", message)
        widths = widths or [_width(column, widest) for column in table.columns]
        rows, most, sheets = range(len(table.columns[0].values)), limits.ROWS - 1, list[Sheet]()
        for start in rows[::most] or [0]:
            title = f"{table.title} ({len(sheets) + 1})" if sheets else table.title
            sheets.append(self._add_sheet(table._replace(title=title), widths, rows[start : start + most]))
        return sheets[0]

    def _add_sheet(self, table: DataTable, widths: Sequence[int], rows: range) -> Sheet:
        sheet: Sheet = self.workbook.create_sheet(table.title)
        for at, (column, width) in enumerate(zip(table.columns, widths, strict=True)):
            dimension = sheet.column_dimensions[column_letter(at)]
            dimension.width, dimension.hidden = width, column.is_folded
            dimension.outlineLevel = int(column.is_folded)
        sheet.sheet_properties.outlinePr.summaryRight = False
        sheet.sheet_format.outlineLevelCol = int(any(column.is_folded for column in table.columns)) or None
        sheet.freeze_panes = "A2"
        sheet.auto_filter.ref = f"A1:{column_letter(len(widths) - 1)}{len(rows) + 1}"
        _set_up_page(sheet, table, widths)
        columns = [_styled(sheet, *pair) for pair in zip(table.columns, widths, strict=True)]
        part = f"xl/worksheets/sheet{len(self.rows) + 1}.xml"
        self.rows[part] = sheet_rows(columns, _style_number(sheet, "heading"), rows)
        return sheet

    def as_bytes(self) -> bytes:
        frame, whole = io.BytesIO(), io.BytesIO()
        self.workbook.save(frame)
        with (
            zipfile.ZipFile(frame) as parts,
            zipfile.ZipFile(whole, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as package,
        ):
            for name in parts.namelist():
                with package.open(name, "w") as part:
                    if name in self.rows:
                        before, after = _around_rows(parts.read(name).decode())
                        part.write(f"{before}<sheetData>".encode())
                        part.writelines(map(str.encode, self.rows[name]))
                        part.write(f"</sheetData>{after}".encode())
                    else:
                        part.write(parts.read(name))
        return whole.getvalue()


def _around_rows(sheet: str) -> list[str]:
    """openpyxl drafts a sheet in a temporary file, and through lxml does not notice if that is cut short."""
    if not sheet.rstrip().endswith("</worksheet>"):
        raise OSError(errno.ENOSPC, "there is no room for temporary files")
    return _NO_ROWS.split(sheet)


def _width(column: DataColumn, widest: int) -> int:
    """Prose may wrap in its longest cells, but a figure must show whole."""
    sizes = sorted(map(size_of, column.values[:: len(column.values) // _SAMPLE + 1]))
    usual = sizes[-1 if sizes[-1] <= widest // 2 else int(0.9 * len(sizes))] if sizes else 0
    # The filter button covers the end of the header.
    header = max(map(size_of, column.header.split()), default=0) + 4
    return min(max(usual + 2, header, size_of(column.header) // 3 + 4), widest)


def _style_number(sheet: Sheet, style: str, number_format: str = "General") -> int:
    cell = WriteOnlyCell(sheet)
    cell.style, cell.number_format = style, number_format
    return cell.style_id


def _styled(sheet: Sheet, column: DataColumn, width: int) -> Styled:
    sample = column.values[:_SAMPLE]
    figures = [value for value in sample if isinstance(value, int | float)]
    texts = [value for value in sample if value and isinstance(value, str)]
    is_figure = all(map(_IS_RANGE, texts)) and bool(figures or any("–" in text for text in texts))
    has_decimals = any(value != round(value, 4) for value in figures)
    if not any(map(is_tiny, figures)):
        shape = "0.0000" if has_decimals else "General"
    else:
        shape = "0.000E+00" if max(figures) < 1 else "General"
    plain = _style_number(sheet, "figure" if is_figure or column.imputed else "text", shape)
    return Styled(column, width, plain, _style_number(sheet, "imputed", shape))


def _set_up_page(sheet: Sheet, table: DataTable, widths: Sequence[int]) -> None:
    """As many pages across as keep the type legible, each with the header and the columns that name a row."""
    shown = [0 if column.is_folded else width for column, width in zip(table.columns, widths, strict=True)]
    naming = sum(shown[: table.naming])
    pages = max(ceil((sum(shown) - naming) / (_PAGE_WIDTH - naming)), 1)
    sheet.print_title_rows = "1:1"
    if table.naming and pages > 1:
        sheet.print_title_cols = f"A:{column_letter(table.naming - 1)}"
    sheet.page_setup.orientation, sheet.page_setup.pageOrder = "landscape", "overThenDown"
    sheet.page_setup.fitToWidth, sheet.page_setup.fitToHeight = pages, 0
    sheet.page_margins.left = sheet.page_margins.right = sheet.page_margins.top = 0.4
    sheet.sheet_properties.pageSetUpPr.fitToPage = True
    sheet.oddFooter.center.text = "&A, page &P of &N"
