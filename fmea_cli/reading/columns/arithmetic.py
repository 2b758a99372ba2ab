"""The sheet's own arithmetic: columns whose product is another column are ratings, in any language."""

from collections.abc import Sequence
from itertools import combinations, islice
from math import prod
from typing import NamedTuple

from fmea_cli.reading.columns.source import SourceColumn

_ROWS = 60
# Ratings that are averages give a product that is typed rounded.
_ROUNDING = 0.51
_ENOUGH = 0.6
_MOST_COLUMNS = 14


class Product(NamedTuple):
    factors: frozenset[SourceColumn]
    result: SourceColumn
    # Of the rows that can tell.
    share: float

    def __str__(self) -> str:
        letters = " × ".join(
            column.letter for column in sorted(self.factors, key=lambda column: column.index)
        )
        return f"{letters} gives {self.result.letter}" + f" in {self.share:.0%} of the rows" * (
            self.share < 1
        )


def agreement(factors: Sequence[SourceColumn], result: SourceColumn, least: int = 1) -> float | None:
    """The share of rows whose result is the product of these columns; None if too few rows can tell."""
    rows = filter(all, zip(result.numbers, *(column.numbers for column in factors), strict=True))
    hits = count = 0
    for count, (typed, *ratings) in enumerate(islice(rows, _ROWS), 1):
        hits += abs(typed - prod(ratings)) < min(_ROUNDING, typed / 20)
        if count == 10 and not hits:
            break
    return hits / count if count >= least else None


def find_products(ratings: Sequence[SourceColumn], columns: Sequence[SourceColumn]) -> list[Product]:
    """Each two or three of `ratings` that multiply to one of `columns`."""
    results = [column for column in columns if column.profile.holds_figures][: 3 * _MOST_COLUMNS]
    found = []
    for size in (2, 3):
        for factors in combinations(ratings[:_MOST_COLUMNS], size):
            parts = [part for column in factors for part in column.parts or (column,)]
            for result in results if len(set(parts)) == len(parts) else ():
                is_named = result.own.has("rpn", "criticality", "score")
                # A "Risk severity" may be the impact times the likelihood.
                has_namesake = any(column.own.factors == result.own.factors for column in factors)
                if result in parts or (result.own.factors and not is_named and not has_namesake):
                    continue
                # Where nothing names the result, a row or two may multiply by chance.
                least = 1 if is_named else 2 if size == 3 or result.own.initials else 3
                share = agreement(factors, result, least) or 0
                is_copy = any(column.numbers == result.numbers for column in factors)
                if share >= _ENOUGH and (is_named or not is_copy):
                    found.append(Product(frozenset(factors), result, share))
    return found
