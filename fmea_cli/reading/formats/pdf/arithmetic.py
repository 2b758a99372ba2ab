"""Finding a table's own products, which prove that its ratings are in their rows."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import combinations, islice
from math import isclose, prod

from fmea_cli.model.scale import FACTORS
from fmea_cli.reading.formats.pdf.page import are_ratings, figure

# Enough rows to tell a product from a chance, and few enough columns to try them all.
_SAMPLE, _MOST_FIGURES = 40, 16


def multiplies_out(rows: Iterable[Sequence[str]]) -> bool:
    rated = list(filter(are_ratings, rows))
    if not (columns := multiplied_columns(rated)):
        return False
    # A wrong product is a slip where all ratings are typed. Beside a blank, it shows a cell in the wrong row.
    has_blank = [not all(figure(row[at]) for at in columns) for row in rated]
    return all(
        _multiplies(filled, columns)
        for at, filled in enumerate(_filled_down(rated))
        if figure(rated[at][columns[-1]]) and any(has_blank[at : at + 2])
    )


def _filled_down(rows: Iterable[Sequence[str]]) -> Iterator[dict[int, float]]:
    """The figures of each row by column. A blank is the figure above."""
    figures: dict[int, float] = {}
    for row in rows:
        figures = {at: value for at, value in figures.items() if not row[at]}
        figures |= {at: value for at, value in enumerate(map(figure, row)) if value}
        yield figures


def _multiplies(figures: Mapping[int, float], columns: Sequence[int]) -> bool:
    return isclose(prod(figures.get(at, 0) for at in columns[:-1]), figures.get(columns[-1], -1))


def multiplied_columns(rows: Iterable[Sequence[str]]) -> tuple[int, ...]:
    """Three or two columns of ratings, and last the one that is their product in most rows."""
    rated = list(islice(_filled_down(filter(are_ratings, rows)), _SAMPLE))
    figures = sorted({at for row in rated for at in row})[:_MOST_FIGURES]
    for columns in (*combinations(figures, 4), *combinations(figures, 3)):
        # Multiplying by 1 proves nothing.
        telling = (row for row in rated if sum(row.get(at, 0) > 1 for at in columns[:-1]) > 1)
        if 2 * sum(_multiplies(row, columns) for row in telling) > len(rated):
            return columns
    return ()


def has_an_rpn(rows: Iterable[Sequence[str]]) -> bool:
    return len(multiplied_columns(rows)) > len(FACTORS)
