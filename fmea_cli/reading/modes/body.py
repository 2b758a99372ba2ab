"""The cells of a table's rows of data, with merged cells counted in every row they span."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from functools import cache
from itertools import compress
from typing import Any, cast

from fmea_cli.model.cells import Cell, cell_text
from fmea_cli.model.patterns import regex
from fmea_cli.model.table import Column
from fmea_cli.model.text import fold
from fmea_cli.reading.columns.source import SourceColumn
from fmea_cli.reading.formats.grid import Grid
from fmea_cli.reading.words.lexicon import besides, opens_with, word_set

_CLAUSE_END = regex(r" [-–—] |[,;(，（]")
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
            kept = ((row, start) for row, start in origins.items() if row in places and start in places)
            origins = {places[row]: places[start] for row, start in kept}
        return Column(source.letter, source.heading.title, cells, origins)

    def text(self, source: SourceColumn) -> Column:
        """The column as trimmed text."""
        column = self.column(source)
        return column._replace(cells=Texts(column.cells, text_of))

    def statement(self, source: SourceColumn) -> Column:
        """The column as text, without placeholders."""
        column = self.column(source)
        return column._replace(cells=Texts(column.cells, statement_of))


class Texts(Sequence[str]):
    """Cells as text, made on demand: ranking looks at few of a long sheet's effects and causes."""

    def __init__(self, cells: Sequence[Cell], read: Callable[[Cell], str]) -> None:
        self.cells, self.read = cells, read

    def __len__(self) -> int:
        return len(self.cells)

    def __getitem__(self, row: Any) -> Any:
        return Texts(self.cells[row], self.read) if isinstance(row, slice) else self.read(self.cells[row])

    def __iter__(self) -> Iterator[str]:
        return map(self.read, self.cells)


def text_of(cell: Cell) -> str:
    """A ditto mark, a dash and an invisible character are as good as a blank."""
    text = (cell if isinstance(cell, str) else cell_text(cell)).strip()
    return "" if text in _blanks() or (len(text) < 4 and not text.isascii() and not fold(text)) else text


def statement_of(cell: Cell) -> str:
    """A cell such as "None required" or "TBD" states nothing."""
    text = text_of(cell)
    # A reason may follow, as in "None - too costly".
    clause = _CLAUSE_END.split(text, 1)[0]
    rest = " ".join(besides(clause, "nothing"))
    is_nothing = opens_with(text, "nothing") and not besides(rest, "nothing-endings")
    is_nothing = is_nothing or opens_with(text, "undecided")
    is_missing = not word_set("missing").isdisjoint((fold(text), fold(text).rstrip(".")))
    return "" if is_nothing or is_missing or text == "0" else text


def texts_of(cells: Sequence[Cell]) -> list[str]:
    """`text_of` each cell. Where all are plain text, trimming is all there is to do."""
    with suppress(TypeError):
        texts = list(map(str.strip, cast(Sequence[str], cells)))
        if "".join(texts).isascii() and _blanks().isdisjoint(texts):
            return texts
    return list(map(text_of, cells))


@cache
def _blanks() -> set[str]:
    return {form for mark in word_set("dittos") for form in (mark, mark.capitalize())} | {"-", "–", "—"}
