"""Finding the header rows of each table on a sheet."""

from collections.abc import Iterator, Sequence
from itertools import compress, count, islice
from typing import NamedTuple

from fmea_cli.model.cells import Cell, cell_text
from fmea_cli.model.numerals import parse_number
from fmea_cli.model.patterns import regex
from fmea_cli.model.scale import SEVERITY
from fmea_cli.model.settings import Settings
from fmea_cli.model.text import fold
from fmea_cli.reading.cells.rating import ROMAN
from fmea_cli.reading.evidence import Clue, Verdict
from fmea_cli.reading.formats.even_rows import EvenRows
from fmea_cli.reading.formats.grid import Grid
from fmea_cli.reading.weights import FURTHER_HEADER, HEADER_AT_ALL, HEADER_AT_ONCE
from fmea_cli.reading.words.headers import Meaning, are_initials, initial_sets, meaning

SMALL_NUMBERS = frozenset(form for n in range(1, 11) for form in (n, str(n), f"{n}.0", f"{n},0"))
_SHARES = frozenset(form for n in range(1, 100) for form in (n / 100, str(n / 100), f"{n}%"))
_FIGURES = regex(r"[\d\[*][-–\d.,:%*\]/ ]*")
_TREE = {
    "mode",
    "failure",
    "effect",
    "cause",
    "control",
    "rpn",
    "ap",
    "action",
    "item",
    "function",
    "id",
    "score",
}
_CODED = regex(r"[A-Z] ?=? ?\d\d?")
_MOST_OF_TREE = 3
# A header below this many rows must be free of ratings, which makes a long sheet quick to search.
_TITLE_ROWS = 100
_TALLEST = 6


class Band(NamedTuple):
    """A header: indexes of the row that names the ratings and of its last row; -1 where there is none."""

    seed: int
    bottom: int


def is_figure(cell: Cell) -> bool:
    return not isinstance(cell, str) or bool(_FIGURES.fullmatch(cell))


def is_matrix_row(cells: Sequence[Cell]) -> bool:
    """True for a line of a multiplication table, such as 3, 6, 9, 12."""
    figures = list(filter(None, (parse_number(cell_text(cell)) for cell in cells)))
    # The first figure may label the row.
    lines = [line for line in (figures, figures[1:]) if len(line) >= 4]
    return any(
        line in (steps := [min(line) * n for n in range(1, len(line) + 1)], steps[::-1]) for line in lines
    )


def header_weight(row: Sequence[Cell]) -> float:
    return Verdict("header", tuple(_clues(row))).weight


def named_factors(senses: Sequence[Meaning]) -> set[str]:
    words = {factor for sense in senses for factor in sense.factors}
    letters = {sense.initials[0] for sense in senses if _is_initial(sense)}
    if not (letters and are_initials(letters)):
        return words
    by_letters = ({initials[letter] for letter in letters & initials.keys()} for initials in initial_sets())
    return max((words | found for found in by_letters), key=len)


def _is_initial(sense: Meaning) -> bool:
    return len(sense.initials) == 1 and len(sense.unknown_words) <= 1 and not sense.has(*_TREE - {"score"})


def _clues(row: Sequence[Cell]) -> Iterator[Clue]:
    filled = list(filter(None, row))
    texts = [str(cell) for cell in filled if not is_figure(cell)]
    if not any(meaning(text).is_pure and meaning(text).has(*_TREE) for text in texts):
        # S1 and S2 head the members' columns beside "Failure mode"; elsewhere they are ratings.
        texts = [text for text in texts if not _CODED.fullmatch(text)]
    senses = [sense for sense in map(meaning, texts) if len(sense.unknown_words) <= 3]
    for factor in named_factors(senses):
        yield Clue("header", "heads-severity" if factor == SEVERITY else "heads-factor", factor)
    tree = {concept for sense in senses for concept in sense.concepts} & _TREE
    yield Clue("header", "heads-tree", strength=min(len(tree) + ("mode" in tree) / 3, _MOST_OF_TREE))
    pure = sum(sense.is_pure or _is_initial(sense) for sense in senses)
    yield Clue("header", "plain-headers" if pure > 1 else "wordy-headers")
    if len(filled) - len(texts) >= max(pure, 1):
        yield Clue("header", "holds-figures")


def find_bands(grid: Grid, settings: Settings) -> list[Band]:
    first = _first_seed(grid, settings)
    if first is None:
        return []
    bands = [_band(grid, first)]
    repeated = grid.rows[first] if first >= 0 else None
    for at in _rows_without_ratings(grid, first + 1, settings):
        row = grid.rows[at]
        if at > bands[-1].bottom and (row == repeated or _is_further_header(row)):
            bands.append(_band(grid, at))
    return bands


def _is_further_header(row: Sequence[Cell]) -> bool:
    """A legend's header names no modes, and "Frequency deviation" in an unrated row names no factor."""
    texts = [
        str(cell) for cell in row if cell != "" and not is_figure(cell) and not _CODED.fullmatch(str(cell))
    ]
    if len(texts) < max(3, len(row) - row.count("") - 1):
        return False
    senses = [sense for sense in map(meaning, texts) if sense.is_pure or _is_initial(sense)]
    if any(meaning(text) == Meaning(("mode",)) and len(text) > 4 for text in texts) and len(senses) > 2:
        return not any(text[-1].isdigit() for text in texts)
    factors = named_factors([sense for sense in senses if not sense.has("failure", "item", "mode")])
    names_more = any(sense.has(*_TREE - {"rpn", "ap", "score"}, "risk", "description") for sense in senses)
    names_more = names_more or len(senses) < len(texts)
    return len(senses) > 2 and len(factors) > 1 and names_more and header_weight(row) >= FURTHER_HEADER


def _rows_without_ratings(grid: Grid, start: int, settings: Settings) -> Iterator[int]:
    levels = settings.scale.of(SEVERITY).levels
    labels = (label for level in levels for label in level.labels)
    ratings = SMALL_NUMBERS.union(_SHARES, (label for label in (*labels, *ROMAN) if len(label) > 1))
    if isinstance(grid.rows, EvenRows):
        return grid.rows.without(ratings, start)
    return compress(count(start), map(ratings.isdisjoint, islice(grid.rows, start, None)))


def _first_seed(grid: Grid, settings: Settings) -> int | None:
    if settings.header_row is not None:
        numbers = grid.row_numbers[: len(grid.rows)]
        return numbers.index(settings.header_row) if settings.header_row in numbers else None
    weights = []
    for at, row in enumerate(grid.rows[:_TITLE_ROWS]):
        weights.append(header_weight(row))
        # Group titles may weigh enough, but the line under them weighs more.
        if weights[-1] >= HEADER_AT_ONCE and not _is_outweighed(grid, at, weights[-1]):
            return at
    if max(weights, default=0) >= HEADER_AT_ALL:
        return weights.index(max(weights))
    further = (
        at for at in _rows_without_ratings(grid, _TITLE_ROWS, settings) if _is_further_header(grid.rows[at])
    )
    seed = next(further, None)
    return _seed_without_words(grid, settings) if seed is None else seed


def _is_outweighed(grid: Grid, at: int, weight: float) -> bool:
    below = grid.rows[at + 1] if at + 1 < len(grid.rows) else ()
    return _is_further_header(below) and header_weight(below) > weight and not _continues(grid, at, at + 1)


def _seed_without_words(grid: Grid, settings: Settings) -> int | None:
    """With no known word to go by: the row that `--column` names, else the text above the figures."""
    names = {fold(name).strip("[]") for name in settings.column.values()}
    above = -1
    for at, row in enumerate(grid.rows[:_TITLE_ROWS]):
        filled = list(filter(None, row))
        if names and len(names.intersection(fold(cell_text(cell)) for cell in filled)) >= min(2, len(names)):
            return at
        if sum(map(is_figure, filled)) > 1 and any(cell in SMALL_NUMBERS for cell in filled):
            return above
        above = at if len(filled) > 1 else above
    return None


def _band(grid: Grid, seed: int) -> Band:
    bottom = seed
    while 0 <= bottom < min(seed + _TALLEST, len(grid.rows) - 1) and _continues(grid, seed, bottom + 1):
        bottom += 1
    return Band(seed, bottom)


def _continues(grid: Grid, seed: int, at: int) -> bool:
    """Whether this row is a further line of the header above it."""
    filled = {column: cell for column, cell in enumerate(grid.rows[at]) if fold(cell_text(cell))}
    senses = {column: meaning(cell_text(cell)) for column, cell in filled.items()}
    above = [
        (column, meaning(cell))
        for row in grid.rows[max(seed - 1, 0) : at]
        for column, cell in enumerate(row)
        if isinstance(cell, str) and cell
    ]
    # Under a plain "Hazard", words of the worksheet's own are a hazard.
    names_a_mode = [
        column
        for column, title in above
        if column in filled
        and (
            (title.has("mode", "id") and len(title.unknown_words) < 3)
            or (title.concepts == ("risk",) and senses[column].unknown_words and not senses[column].concepts)
        )
    ]
    if not names_a_mode and _lists_members(grid.rows[at - 1], filled):
        return True
    # "Failure 1, Effect 1, Cause 1" is a mode that is not rated yet.
    if any(map(is_figure, filled.values())) or any(
        str(filled[column])[-1].isdigit() for column in names_a_mode
    ):
        return False
    pure = sum(sense.is_pure for sense in senses.values())
    lacks_mode_header = not any(
        meaning(cell_text(cell)).has("mode") for row in grid.rows[seed:at] for cell in row
    )
    if lacks_mode_header and any(sense.is_pure and sense.has("mode") for sense in senses.values()):
        return pure > 1
    if any(map(_is_a_failure, senses.values())):
        return False
    if names_a_mode:
        return pure == len(senses) > 2
    is_merged_down = any(at <= span.bottom <= seed + _TALLEST for span in grid.spans_from(seed - 2, at - 1))
    return is_merged_down or _splits_a_title(grid, at, filled) or (pure > 1 and 2 * pure >= len(senses))


def _is_a_failure(sense: Meaning) -> bool:
    """As "Control failure" and "Frequency deviation" are, where "Failure effect" is a header."""
    return (
        len(sense.concepts) > 1
        and sense.concepts[-1] == "failure"
        and not sense.has("mode", "effect", "cause")
    )


def _splits_a_title(grid: Grid, at: int, filled: dict[int, Cell]) -> bool:
    """True for "Safety" and "Cost" under one "Severity", with figures below them."""
    above, below = (
        dict(enumerate(grid.rows[row] if row < len(grid.rows) else ())) for row in (at - 1, at + 1)
    )
    has_figures = any(below.get(column, "") != "" and is_figure(below[column]) for column in filled)
    return has_figures and any(
        above.get(column - 1) and not above.get(column) for column in filled if column - 1 in filled
    )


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


def labelled_factors(label: str) -> set[str]:
    """Down a first column, most single letters are IDs and most texts are modes."""
    sense = meaning(label)
    is_plain = sense.is_pure and not sense.has("failure", "mode", "item", "id", "summary")
    named = set(sense.factors) or (named_factors([sense]) if label in ("S", "O", "D", "L") else set())
    # Two factors label the corner of a risk matrix.
    is_corner = len(named) > 1 or (SEVERITY in named and sense.has("likelihood"))
    return named if is_plain and not is_corner else set()
