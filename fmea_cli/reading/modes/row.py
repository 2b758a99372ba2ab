"""The rows under a header, one at a time."""

from collections.abc import Mapping, Sequence
from functools import cached_property
from itertools import compress, count, islice
from operator import not_
from typing import NamedTuple

from fmea_cli.model.cells import Cell, cell_text
from fmea_cli.model.scale import Scale
from fmea_cli.model.text import fold
from fmea_cli.reading.cells.rating import INVALID, Reading, is_error_value
from fmea_cli.reading.columns.roles import PLAN_ROLES
from fmea_cli.reading.columns.source import SourceColumn
from fmea_cli.reading.modes.body import merge_origins
from fmea_cli.reading.modes.branches import read_cells
from fmea_cli.reading.tables.found import FoundTable

Readings = Mapping[SourceColumn, Mapping[Cell, Reading]]

# A template's hints stand within this many rows of the header.
FIRST_ROWS = 3
# In a longer table, only the first and last rows are tried as totals.
_SHORT_TABLE = 1000
_SAMPLE = 30


class Row(NamedTuple):
    at: int
    # Its words, in the columns that name or describe.
    texts: Mapping[SourceColumn | None, str]
    mode: str
    # Its effects, causes and controls.
    branches: Sequence[str]
    # Every cell that is not blank.
    cells: Sequence[str]
    ratings: Sequence[Reading]
    # The cells in rating columns that are no ratings.
    invalid: Sequence[Cell]
    is_rated: bool

    @property
    def has_tree(self) -> bool:
        return bool(self.mode and self.branches)


class Rows:
    """Most rows are plainly data, and are never looked at singly."""

    def __init__(self, table: FoundTable, scale: Scale) -> None:
        self.block, self.layout, self.scale = table.block, table.layout, scale
        layout = self.layout
        self.size = len(self.block.rows)
        self.origins = merge_origins(self.block.grid, self.block.indexes)
        self.readings: Readings = {
            column: read_cells(column, factor, layout, scale)
            for factor, column in (
                layout.rating_columns if table.has_ratings or not layout.has_scores else ()
            )
        }
        self.mode, self.id = layout.single.get("mode"), layout.single.get("id")
        self.branches = [column for column in layout.prose_columns if column is not self.mode]
        shared = [column for role in layout.shared.keys() - PLAN_ROLES for column in layout.shared[role]]
        named = {self.mode, self.id, layout.single.get("member"), layout.columns[0], *shared}
        self.text_columns = [column for column in layout.columns if column in named - self.readings.keys()]
        self.scores = [
            layout.single[role] for role in ("score", "rpn") if role in layout.single and not self.readings
        ]
        # Rows that a mode's or a rating's merged cell reaches down into.
        self.merged = {
            row
            for column in (*self.readings, *layout.prose_columns)
            for row in self.origins.get(column.index, ())
        }
        self._known: dict[int, Row] = {}

    def __getitem__(self, at: int) -> Row:
        if at not in self._known:
            texts: dict[SourceColumn | None, str] = {
                column: text for column in self.text_columns if (text := words(column.cells[at]))
            }
            cells = [column.cells[at] for column in self.readings]
            ratings = [readings[cell] for cell, readings in zip(cells, self.readings.values(), strict=True)]
            self._known[at] = Row(
                at,
                texts,
                texts.get(self.mode, ""),
                [texts[column] for column in self.branches if column in texts],
                [text for column in self.layout.columns if (text := cell_text(column.cells[at]).strip())],
                ratings,
                [cell for cell, reading in zip(cells, ratings, strict=True) if reading.code in INVALID],
                any(reading.is_rated for reading in ratings)
                or any(words(column.cells[at])[:1].isdigit() for column in self.scores),
            )
        return self._known[at]

    def number(self, at: int) -> int:
        return self.block.grid.row_numbers[self.block.indexes[at]]

    @cached_property
    def unusual(self) -> list[int]:
        """The rows that may be no data: the outer ones, and those that lack a rating or words."""
        every = range(self.size)
        found = {*every[:FIRST_ROWS], *every[-FIRST_ROWS:]}
        unrated: Sequence[int] = every
        for column, readings in self.readings.items():
            rated = {cell for cell, reading in readings.items() if reading.is_rated}
            if rated >= column.distinct:
                unrated = ()
            elif unrated is every:
                unrated = list(compress(count(), map(not_, map(rated.__contains__, column.cells))))
            else:
                unrated = [at for at in unrated if column.cells[at] not in rated]
            if invalid := {cell for cell, reading in readings.items() if reading.code in INVALID}:
                found.update(compress(count(), map(invalid.__contains__, column.cells)))
        bare: Sequence[int] = every if self.size <= _SHORT_TABLE else ()
        if self.mode:
            found.update(at for at in bare if 0 < len(cell_text(self.mode.cells[at])) < 3)
        for column in self.branches:
            bare = [at for at in bare if column.cells[at] == ""]
        return sorted(found.union(unrated, bare))

    def is_blank(self, at: int) -> bool:
        row = self[at]
        return not (row.texts or row.is_rated or row.invalid or at in self.merged)

    def follows_gap(self, at: int) -> bool:
        return at > 0 and (self.is_blank(at - 1) or self.number(at) > self.number(at - 1) + 1)

    def stands_apart(self, at: int) -> bool:
        """True after a gap, or under a title."""
        return self.follows_gap(at) or (at > 0 and len(self[at - 1].cells) == 1)

    def is_bold(self, at: int, column: SourceColumn) -> bool:
        return (self.number(at), self.block.grid.column_numbers[column.index]) in self.block.grid.marks.bold

    def merged_across(self, at: int, column: SourceColumn) -> int:
        """The index of the last column that its cell there is merged with."""
        spans = self.block.grid.spans_from(self.block.indexes[at], self.block.indexes[at])
        return next((span.right for span in spans if span.left == column.index), column.index)

    @cached_property
    def last_rated(self) -> int:
        return next((at for at in reversed(range(self.size)) if self[at].is_rated and self[at].texts), -1)

    @cached_property
    def rated_modes(self) -> list[Row]:
        """The first few, which show the table's habits."""
        rows = map(self.__getitem__, range(self.last_rated + 1))
        return list(islice((row for row in rows if row.mode and row.is_rated), _SAMPLE))


def words(cell: Cell) -> str:
    """A cell's text, without the filler that formulas leave."""
    text = cell_text(cell).strip()
    is_filler = text in ("0", "-", "–", "—") or text.startswith("=") or is_error_value(text.upper())
    return "" if is_filler or not fold(text) else text
