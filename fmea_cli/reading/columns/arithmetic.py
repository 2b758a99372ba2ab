"""The sheet's own arithmetic: columns whose product is another column are ratings, in any language."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import combinations, islice, product
from math import prod
from typing import NamedTuple

from fmea_cli.reading.columns.source import SourceColumn

_ROWS = 60
# Ratings that are averages give a product that is typed rounded.
_ROUNDING = 0.51
_MOST_COLUMNS = 14
ENOUGH = 0.6


class Product(NamedTuple):
    factors: frozenset[SourceColumn]
    result: SourceColumn
    # Of the rows that can tell.
    share: float

    def __str__(self) -> str:
        factors = sorted(self.factors, key=lambda column: column.index)
        where = f" in {self.share:.0%} of the rows" if self.share < 1 else ""
        return f"{' × '.join(column.letter for column in factors)} gives {self.result.letter}{where}"


def agreement(
    factors: Iterable[Sequence[float]],
    results: Sequence[float],
    least: int,
    combine: Callable[[list[float]], float] = prod,
) -> float | None:
    """The share of rows whose result follows from the factors; None if fewer than `least` rows can tell."""
    rows = filter(all, zip(results, *factors, strict=False))
    hits = count = 0
    for count, (typed, *ratings) in enumerate(islice(rows, _ROWS), 1):
        hits += abs(typed - combine(ratings)) < min(_ROUNDING, typed / 20)
        if count == 10 and not hits:
            break
    return hits / count if count >= least else None


def find_products(ratings: Sequence[SourceColumn], columns: Sequence[SourceColumn]) -> Iterator[Product]:
    """Each two or three of `ratings` that multiply to one of `columns`."""
    results = [column for column in columns if column.profile.holds_figures][: 3 * _MOST_COLUMNS]
    sets = (factors for size in (2, 3) for factors in combinations(ratings[:_MOST_COLUMNS], size))
    for factors, result in product(sets, results):
        if (share := product_share(factors, result)) >= ENOUGH:
            yield Product(frozenset(factors), result, share)


def product_share(factors: Sequence[SourceColumn], result: SourceColumn) -> float:
    """The share of rows in which `result` is the product of `factors`; 0 where that would be chance."""
    parts = [part for column in factors for part in column.sheet_columns]
    if result in parts or len(set(parts)) < len(parts):
        return 0
    numbers = [column.numbers for column in factors]
    if result.sense.has("rpn", "criticality", "score"):
        return agreement(numbers, result.numbers, least=1) or 0
    # A rating is no result, though a "Risk severity" may be the impact times the likelihood.
    named = result.sense.factors
    is_a_rating = named and all(column.sense.factors != named for column in factors)
    if is_a_rating or result.numbers in numbers:
        return 0
    least = 2 if len(factors) == 3 or result.sense.initials else 3
    return agreement(numbers, result.numbers, least) or 0
