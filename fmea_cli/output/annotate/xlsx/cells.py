"""Writing our cells into a sheet's rows, each in the look of its neighbour."""

from collections.abc import Iterator, Sequence
from functools import cache
from itertools import product

from fmea_cli.model.cells import cell_text, column_letter
from fmea_cli.output.annotate.panels import Panel, in_the_way, panels_by_row
from fmea_cli.output.annotate.results import MODE, NOTE, Value
from fmea_cli.output.annotate.tables import RankedGrid
from fmea_cli.output.annotate.xlsx.markup import attribute, whole_number, with_attributes
from fmea_cli.output.annotate.xlsx.sheet import Row, SheetXml
from fmea_cli.output.annotate.xlsx.styles import Styles
from fmea_cli.output.plain_text import sheet_xml
from fmea_cli.reading.formats.styles import Place

_MARGIN, _WIDEST = 2, 80
_letter = cache(column_letter)


class CellWriter:
    def __init__(self, sheet: SheetXml, ranked: RankedGrid, panels: Sequence[Panel], styles: Styles) -> None:
        self._sheet, self._styles, self._prefix = sheet, styles, sheet.prefix.decode()
        self._ranked = ranked
        self._earlier, self._panels = ranked.earlier.cells, panels_by_row(panels)
        # A merged neighbour shows the font and the fill of its first cell.
        self._origins = {
            (row, panel.neighbour): (merge.top, merge.left)
            for panel, merge in product(panels, ranked.grid.merges)
            if merge.left <= panel.neighbour <= merge.right
            for row in range(max(merge.top, panel.table.rows[0]), min(merge.bottom, panel.table.rows[-1]) + 1)
        }
        self._origin_columns: dict[int, list[int]] = {}
        for row, column in set(self._origins.values()):
            self._origin_columns.setdefault(row, []).append(column)
        self._origin_styles: dict[Place, int] = {}
        # What each of our columns needs, in characters. Complete once the rows are written.
        self.widths: dict[int, float] = {}

    def rows(self) -> Iterator[bytes]:
        for row in self._sheet.rows():
            for column in self._origin_columns.get(row.number, ()):
                self._origin_styles[row.number, column] = _style_at(self._sheet.split(row, column)[1], column)
            if row.closing and (row.number in self._panels or row.number in self._earlier):
                # The stated span of columns is only a hint, and would be wrong.
                row = row._replace(tag=with_attributes(row.tag, spans=None), cells=self._cells(row))
            yield b"".join(row[1:])

    def _cells(self, row: Row) -> bytes:
        panels, earlier = self._panels.get(row.number, ()), self._earlier.get(row.number, ())
        ours = (*earlier, *(column for panel in panels for column in panel.columns))
        first = min((*(panel.neighbour for panel in panels), min(ours) - 1))
        before, cells, after = self._sheet.split(row, first)
        for column, cell in cells.items():
            if column > first and not attribute(cell, "r"):
                cells[column] = with_attributes(cell, r=f"{_letter(column)}{row.number}")
        for column in earlier:
            if not self._sheet.formula.search(cells.get(column, b"")):
                cells.pop(column, None)
        written = [pair for panel in panels for pair in self._panel_cells(panel, row.number, cells)]
        cells.update(written)
        return b"".join((before, *(cells[column] for column in sorted(cells)), after))

    def _panel_cells(self, panel: Panel, row: int, cells: dict[int, bytes]) -> Iterator[tuple[int, bytes]]:
        frame = _style_at(cells, panel.neighbour)
        face = self._origin_styles.get(self._origins.get((row, panel.neighbour), (0, 0)), frame)
        for column, header, value in panel.cells(row):
            if column in cells and self._sheet.formula.search(cells[column]):
                if value != "" and header != NOTE:
                    raise in_the_way(self._ranked, row, column, header)
                continue
            if value != "":
                needed = min(
                    len(cell_text(value)) * 1.1 * self._styles.magnification(face) + _MARGIN, _WIDEST
                )
                self.widths[column] = max(self.widths.get(column, 0), needed)
            if value != "" or face or frame:
                style = self._styles.like(face, frame, is_prose=header in (NOTE, MODE))
                yield column, self._cell(f"{_letter(column)}{row}", style, value).encode()

    def _cell(self, address: str, style: int, value: Value) -> str:
        prefix = self._prefix
        opening = f'<{prefix}c r="{address}" s="{style}"'
        if value == "":
            return opening + "/>"
        if not isinstance(value, str):
            return f"{opening}><{prefix}v>{cell_text(value)}</{prefix}v></{prefix}c>"
        text = sheet_xml(value)
        return f'{opening} t="inlineStr"><{prefix}is><{prefix}t>{text}</{prefix}t></{prefix}is></{prefix}c>'


def _style_at(cells: dict[int, bytes], column: int) -> int:
    """That of the nearest cell at or before this column."""
    nearest = max((at for at in cells if at <= column), default=None)
    return 0 if nearest is None else whole_number(cells[nearest], "s")
