"""One row as the evidence sees it, and the habits of the rated rows around it."""

from collections.abc import Iterator, Mapping, Sequence
from functools import cached_property
from itertools import compress, count, islice, takewhile
from operator import not_
from typing import NamedTuple

from fmea_cli.model.cells import Cell, cell_text
from fmea_cli.model.scale import Scale
from fmea_cli.model.text import fold
from fmea_cli.reading.cells.rating import INVALID, Reading, is_error_value
from fmea_cli.reading.columns.layout import Layout
from fmea_cli.reading.columns.roles import PLAN_ROLES
from fmea_cli.reading.columns.source import SourceColumn
from fmea_cli.reading.modes.body import Origins
from fmea_cli.reading.tables.blocks import Block
from fmea_cli.reading.words.headers import labels_levels

Readings = Mapping[SourceColumn, Mapping[Cell, Reading]]

DATA, BLANK, HEADING, HINT, TOTAL, NOTE, NOTES, WRAPPED = (
    "data", "blank", "heading", "hint", "total", "note", "notes", "wrapped",
)  # fmt: skip

# Hints stand within this many rows of the header, and totals of the foot.
EDGE_ROWS = 3
_SAMPLE = 200
_TOTALS = frozenset(
    ("Total", "TOTAL", "Totals", "Total:", "Subtotal", "Sum", "Average", "Mean", "Max", "Maximum")
)


class Row(NamedTuple):
    at: int
    # Its words, in the columns that name or describe.
    texts: Mapping[SourceColumn | None, str]
    # Every cell that is not blank.
    cells: Sequence[str]
    ratings: Sequence[Reading]
    # The cells in rating columns that are no ratings.
    invalid: Sequence[Cell]
    has_score: bool

    @property
    def is_rated(self) -> bool:
        return self.has_score or any(reading.is_rated for reading in self.ratings)


class Habits(NamedTuple):
    """What nearly all rated rows that name a mode have in common."""

    have_ids: bool
    have_trees: bool
    are_capitals: bool
    start_upper: bool
    are_bold: bool
    have_gaps: bool
    longest_mode: int


class Rows:
    """The rows under a header. Most are plainly data, and are never looked at singly."""

    def __init__(
        self, block: Block, layout: Layout, readings: Readings, origins: Origins, scale: Scale
    ) -> None:
        self.block, self.layout, self.readings, self.scale = block, layout, readings, scale
        self.size = len(block.rows)
        self.mode, self.id = layout.single.get("mode"), layout.single.get("id")
        shared = [column for role, own in layout.shared.items() if role not in PLAN_ROLES for column in own]
        named = {self.mode, self.id, layout.single.get("member"), layout.columns[0], *shared}
        self.text_columns = [
            column for column in layout.columns if column in named and column not in readings
        ]
        self.scores = [
            layout.single[role] for role in ("score", "rpn") if role in layout.single and not readings
        ]
        # Rows that a mode's or a rating's merged cell reaches down into.
        self.merged = {
            row for column in (*readings, *layout.prose_columns) for row in origins.get(column.index, ())
        }
        self.known: dict[int, Row] = {}

    def __getitem__(self, at: int) -> Row:
        if at not in self.known:
            ratings = [(column.cells[at], own[column.cells[at]]) for column, own in self.readings.items()]
            self.known[at] = Row(
                at,
                {column: text for column in self.text_columns if (text := words(column.cells[at]))},
                [
                    cell_text(cell).strip()
                    for column in self.layout.columns
                    if (cell := column.cells[at]) != ""
                ],
                [reading for _, reading in ratings],
                [cell for cell, reading in ratings if reading.code in INVALID],
                any(words(column.cells[at])[:1].isdigit() for column in self.scores),
            )
        return self.known[at]

    def prose(self, row: Row) -> list[str]:
        """Its mode, effects, causes and controls."""
        return [row.texts[column] for column in self.layout.prose_columns if column in row.texts]

    def number(self, at: int) -> int:
        return self.block.grid.row_numbers[self.block.indexes[at]]

    def doubtful(self) -> list[int]:
        found = {*range(min(EDGE_ROWS, self.size)), *range(max(self.size - EDGE_ROWS, 0), self.size)}
        found.update(range(self.foot, self.size))
        unrated = None if self.readings else set(range(self.size))
        for column, readings in self.readings.items():
            rated = {cell for cell, reading in readings.items() if reading.is_rated}
            if unrated is None and rated >= column.distinct:
                unrated = set()
            elif unrated is None:
                unrated = set(compress(count(), map(not_, map(rated.__contains__, column.cells))))
            else:
                unrated = {row for row in unrated if column.cells[row] not in rated}
            if invalid := {cell for cell, reading in readings.items() if reading.code in INVALID}:
                found.update(compress(count(), map(invalid.__contains__, column.cells)))
        for column in {self.layout.columns[0], self.mode or self.layout.columns[0]}:
            if not _TOTALS.isdisjoint(column.cells):
                found.update(compress(count(), map(_TOTALS.__contains__, column.cells)))
        return sorted(found.union(unrated or ()))

    def is_plainly_data(self, at: int) -> bool:
        row = self[at]
        has_text = any(column in row.texts for column in self.layout.prose_columns or self.text_columns)
        has_text = has_text and not self.labels_levels(at)
        rated = sum(reading.is_rated for reading in row.ratings)
        return has_text and not row.invalid and (row.has_score or rated >= max(min(2, len(row.ratings)), 1))

    def labels_levels(self, at: int) -> bool:
        texts = self[at].texts.values()
        return len(texts) == 1 and labels_levels(*texts)

    def is_blank(self, at: int) -> bool:
        row = self[at]
        return not (row.texts or row.is_rated or row.invalid or at in self.merged)

    def gap_above(self, at: int) -> int:
        """How many empty rows part it from the row before."""
        above = next((row for row in range(at - 1, max(at - 4, -1), -1) if not self.is_blank(row)), None)
        return (self.number(at) - self.number(above) - 1) if above is not None else min(at, 3)

    def is_bold(self, at: int, column: SourceColumn) -> bool:
        return (self.number(at), self.block.grid.column_numbers[column.index]) in self.block.grid.marks.bold

    def merged_across(self, at: int, column: SourceColumn) -> int:
        """The index of the last column that its cell there is merged with."""
        spans = self.block.grid.spans_from(self.block.indexes[at], self.block.indexes[at])
        return next((span.right for span in spans if span.left == column.index), column.index)

    @cached_property
    def last_rated(self) -> int:
        return next((at for at in reversed(range(self.size)) if self.is_plainly_data(at)), self.size)

    @cached_property
    def foot(self) -> int:
        """Where the rows start that have no text, and only totals or a template's presets for ratings."""
        return self.size - sum(1 for _ in takewhile(self._is_left_over, reversed(range(1, self.size))))

    def _is_left_over(self, at: int) -> bool:
        row = self[at]
        if row.texts or len(self.layout.prose_columns) < 2 or at in self.merged:
            return False
        if not row.is_rated or self.gap_above(at):
            return not row.invalid
        bounds = [self.scale.of(factor).bounds for factor, _ in self.layout.rating_columns]
        pairs = list(zip(row.ratings, bounds, strict=False))
        return bool(pairs) and any(
            all(reading.rating and reading.rating.expected == (ends[end],) * 2 for reading, ends in pairs)
            for end in (0, 1)
        )

    def _rated_modes(self) -> Iterator[Row]:
        return (
            self[at] for at in range(self.size) if self.mode in self[at].texts and self.is_plainly_data(at)
        )

    @cached_property
    def habits(self) -> Habits:
        rows, mode = list(islice(self._rated_modes(), _SAMPLE)), self.mode
        names = [row.texts[mode] for row in rows if mode]
        branches = [column for column in self.layout.prose_columns if column is not mode]

        def usually(facts: Sequence[object]) -> bool:
            return bool(facts) and sum(map(bool, facts)) >= 0.9 * len(facts)

        return Habits(
            usually([self.id in row.texts for row in rows]),
            usually([any(column in row.texts for column in branches) for row in rows]),
            any(name.isupper() for name in names),
            usually([name[0].isupper() for name in names]),
            any(mode and self.is_bold(row.at, mode) for row in rows),
            any(self.gap_above(row.at) for row in rows[1:]),
            max(map(len, names), default=0),
        )


def words(cell: Cell) -> str:
    """A cell's text, without the filler that formulas leave."""
    text = cell_text(cell).strip()
    is_filler = text in ("0", "-", "–", "—") or text.startswith("=") or is_error_value(text.upper())
    return "" if is_filler or not fold(text) else text
