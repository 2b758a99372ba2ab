"""Finding the header rows of each table on a sheet."""

import re
from collections.abc import Iterator, Sequence
from itertools import compress, count, islice
from typing import NamedTuple

from fmea_cli.model.cells import Cell, cell_text
from fmea_cli.model.scale import DETECTION, OCCURRENCE, SEVERITY
from fmea_cli.model.settings import Settings
from fmea_cli.model.text import fold
from fmea_cli.reading.formats.grid import Grid
from fmea_cli.reading.vocabulary import Meaning, initial_sets, meaning

_SMALL_NUMBERS = frozenset(form for n in range(1, 11) for form in (n, str(n), f"{n}.0", f"{n},0"))
_FIGURES = re.compile(r"[\d\[*][-–\d.,:%*\] ]*")
_CORE = {"mode", "failure", "effect", "cause", "control", "rpn", "ap", "action", "item", "function", "id"}
_SYNONYMS = {"consequence": SEVERITY, "likelihood": OCCURRENCE}
# A header below this many rows must be free of ratings, which makes a long sheet quick to search.
_TITLE_ROWS = 100
_TALLEST = 6


class Band(NamedTuple):
    """A header: indexes of the row that names the ratings and of its last row."""

    seed: int
    bottom: int


class _Evidence(NamedTuple):
    factors: set[str]
    concepts: set[str]
    pure_cells: int

    @property
    def names_ratings(self) -> bool:
        return SEVERITY in self.factors and len(self.factors) > 1

    @property
    def opens_a_table(self) -> bool:
        has_severity = SEVERITY in self.factors
        is_plain = self.pure_cells > 1 or (len(self.factors) == 3 and "mode" in self.concepts)
        return (self.names_ratings and is_plain) or (has_severity and len(self.concepts & _CORE) > 2)

    @property
    def opens_a_further_table(self) -> bool:
        """Below a first table more is asked, or an unrated row of data could pass for a header."""
        names = len(self.factors) + len(self.concepts & _CORE)
        return self.opens_a_table and self.pure_cells > 2 and names > (2 if len(self.factors) == 3 else 3)

    @property
    def is_unrated_table(self) -> bool:
        has_score = bool(self.concepts & {"score", "rpn"} and self.concepts & {"mode", "failure", "id"})
        has_tree = bool(self.concepts & {"mode", "failure"} and self.concepts & {"effect", "cause"})
        return self.pure_cells > 1 and (
            has_score or has_tree or ("mode" in self.concepts and bool(self.factors))
        )


def is_figure(cell: Cell) -> bool:
    return not isinstance(cell, str) or bool(_FIGURES.fullmatch(cell))


def _meanings(row: Sequence[Cell]) -> list[Meaning]:
    found = (meaning(cell) for cell in row if isinstance(cell, str) and cell and not is_figure(cell))
    return [sense for sense in found if len(sense.unknown_words) <= 3]


def _evidence(row: Sequence[Cell]) -> _Evidence:
    senses = _meanings(row)
    concepts = {concept for sense in senses for concept in sense.concepts}
    words = {_SYNONYMS.get(concept, concept) for concept in concepts} & {SEVERITY, OCCURRENCE, DETECTION}
    lettered = [sense for sense in senses if len(sense.initials) == 1 and len(sense.unknown_words) <= 1]
    letters = {sense.initials[0] for sense in lettered}
    by_letters = (
        words
        | {
            factor
            for factor, letter in zip((SEVERITY, OCCURRENCE, DETECTION), triple, strict=True)
            if letter in letters
        }
        for triple in initial_sets()
    )
    pure = sum(sense.is_pure or sense in lettered for sense in senses)
    return _Evidence(max(by_letters, key=len), concepts, pure)


def find_bands(grid: Grid, settings: Settings) -> list[Band]:
    first = _first_seed(grid, settings)
    if first is None:
        return []
    bands = [_band(grid, first)]
    repeated = grid.rows[first] if first >= 0 else None
    for at in _rows_without_ratings(grid, first + 1, settings):
        row = grid.rows[at]
        if at > bands[-1].bottom and (row == repeated or _may_be_header(row)):
            bands.append(_band(grid, at))
    return bands


def _may_be_header(row: Sequence[Cell]) -> bool:
    short = [cell for cell in row if cell != "" and not is_figure(cell)]
    return (
        len(short) > 2 and len(short) >= len(row) - row.count("") - 1 and _evidence(row).opens_a_further_table
    )


def _rows_without_ratings(grid: Grid, start: int, settings: Settings) -> Iterator[int]:
    labels = (
        label for level in settings.scale.of(SEVERITY).levels for label in level.labels if len(label) > 1
    )
    ratings = _SMALL_NUMBERS.union(labels)
    return compress(count(start), map(ratings.isdisjoint, islice(grid.rows, start, None)))


def _first_seed(grid: Grid, settings: Settings) -> int | None:
    if settings.header_row is not None:
        numbers = grid.row_numbers[: len(grid.rows)]
        return numbers.index(settings.header_row) if settings.header_row in numbers else None
    top = [_evidence(row) for row in grid.rows[:1]]
    if not (top and top[0].opens_a_further_table):
        top = []
        for row in grid.rows[:_TITLE_ROWS]:
            top.append(_evidence(row))
            if top[-1].opens_a_table and sum(map(is_figure, filter(None, row))) < top[-1].pure_cells:
                break
    if top and top[-1].opens_a_table:
        return len(top) - 1
    further = (
        at for at in _rows_without_ratings(grid, _TITLE_ROWS, settings) if _may_be_header(grid.rows[at])
    )
    unrated = (at for at, found in enumerate(top) if found.is_unrated_table)
    seed = next(unrated, None)
    seed = next(further, None) if seed is None else seed
    return _seed_of_named_columns(grid, settings) if seed is None and settings.column else seed


def _seed_of_named_columns(grid: Grid, settings: Settings) -> int | None:
    """With no known word to go by: the row that `--column` names, else the one above the figures."""
    names = {fold(name) for name in settings.column.values()}
    for at, row in enumerate(grid.rows[:_TITLE_ROWS]):
        if sum(map(is_figure, filter(None, row))) > 1:
            return at - 1
        if len(names.intersection(fold(cell_text(cell)) for cell in row)) >= min(2, len(names)):
            return at
    return None


def _band(grid: Grid, seed: int) -> Band:
    bottom = seed
    while 0 <= bottom < min(seed + _TALLEST, len(grid.rows) - 1) and _continues(grid, seed, bottom + 1):
        bottom += 1
    return Band(seed, bottom)


def _continues(grid: Grid, seed: int, at: int) -> bool:
    """Whether this row is a further line of the header above it."""
    filled = {column: cell for column, cell in enumerate(grid.rows[at]) if fold(cell_text(cell))}
    above = [
        (column, meaning(cell))
        for row in grid.rows[max(seed - 1, 0) : at]
        for column, cell in enumerate(row)
        if isinstance(cell, str) and cell
    ]
    naming = {column for column, sense in above if sense.has("mode", "id") and len(sense.unknown_words) < 3}
    figures = sum(map(is_figure, filled.values()))
    if not naming & filled.keys() and _lists_members(grid.rows[at - 1], filled):
        return True
    if figures:
        return False
    merged_down = [span for span in grid.spans_from(seed - 2, at - 1) if at <= span.bottom <= seed + _TALLEST]
    if merged_down and not naming & filled.keys():
        return True
    senses = [meaning(str(cell)) for cell in filled.values()]
    pure = sum(sense.is_pure for sense in senses)
    if naming & filled.keys():
        # "Failure 1, Effect 1, Cause 1" is a mode that is not rated yet.
        is_numbered = any(str(filled[column])[-1].isdigit() for column in naming & filled.keys())
        return pure == len(senses) > 2 and not is_numbered
    if not naming and any(sense.is_pure and sense.has("mode") for sense in senses):
        return pure > 1
    return pure > 1 and 2 * pure >= len(senses)


def _lists_members(above: Sequence[Cell], filled: dict[int, Cell]) -> bool:
    """True when the same few names stand under two or more headers."""
    starts = [
        column
        for column, cell in enumerate(above)
        if cell != "" and (not column or cell != above[column - 1])
    ]
    ends = [*starts[1:], max(filled, default=0) + 1]
    groups = [
        tuple(cell_text(filled[column]) for column in range(start, end) if column in filled)
        for start, end in zip(starts, ends, strict=False)
    ]
    return any(len(set(names)) == len(names) > 1 and groups.count(names) > 1 for names in groups)
