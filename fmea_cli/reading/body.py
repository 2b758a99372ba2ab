"""The cells of a table's rows of data, with merged cells counted in every row they span."""

from collections.abc import Sequence
from itertools import compress

from fmea_cli.model.cells import Cell, cell_text
from fmea_cli.model.table import Column
from fmea_cli.model.text import fold
from fmea_cli.reading.grid import Grid
from fmea_cli.reading.source_column import SourceColumn
from fmea_cli.reading.vocabulary import word_set

# For each column, the rows inside a merged cell and the row where it starts.
Origins = dict[int, dict[int, int]]


def merge_origins(grid: Grid, rows: Sequence[int]) -> Origins:
    """`rows` are the table's rows as indexes into the grid; the result counts within the table."""
    origins: Origins = {}
    if grid.spans and rows:
        places = {row: place for place, row in enumerate(rows)}
        for span in grid.spans_from(rows[0], rows[-1]):
            if span.top in places and grid.rows[span.top][span.left] != "":
                column = origins.setdefault(span.left, {})
                for row in range(span.top + 1, min(span.bottom, rows[-1]) + 1):
                    if row in places and column.setdefault(places[row], places[span.top]) != places[span.top]:
                        break
    return origins


class Body:
    """Hands out columns cut down to the rows of data."""

    def __init__(self, size: int, skipped: Sequence[int], origins: Origins) -> None:
        self.mask = [True] * size
        for row in skipped:
            self.mask[row] = False
        self.kept: Sequence[int] = list(compress(range(size), self.mask)) if skipped else range(size)
        self.places = {row: place for place, row in enumerate(self.kept)} if skipped and origins else None
        self.origins = origins
        self.columns: dict[SourceColumn, Column] = {}

    def column(self, source: SourceColumn) -> Column:
        if source not in self.columns:
            self.columns[source] = self._cut(source)
        return self.columns[source]

    def _cut(self, source: SourceColumn) -> Column:
        cells = source.cells
        if origins := self.origins.get(source.index, {}):
            filled = list(cells)
            for row, origin in origins.items():
                filled[row] = cells[origin]
            cells = filled
        if len(self.kept) < len(cells):
            cells = list(compress(cells, self.mask))
        if places := self.places:
            origins = {
                places[row]: places[start]
                for row, start in origins.items()
                if row in places and start in places
            }
        return Column(source.letter, source.heading.title, cells, origins)

    def text(self, source: SourceColumn) -> Column:
        """The column as trimmed text, in which a ditto mark or a dash is a blank."""
        column = self.column(source)
        return column._replace(cells=texts_of(column.cells))


def texts_of(cells: Sequence[Cell]) -> list[str]:
    try:
        texts = list(map(str.strip, cells))  # type: ignore[arg-type]
    except TypeError:
        texts = [cell_text(cell).strip() for cell in cells]
    blanks = {form for mark in word_set("dittos") for form in (mark, mark.capitalize())} | {"-", "–", "—"}
    if not all(map(str.isascii, texts)):
        blanks |= {text for text in texts if len(text) < 4 and text and not fold(text)}
    return texts if blanks.isdisjoint(texts) else ["" if text in blanks else text for text in texts]
