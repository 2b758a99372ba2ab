"""The scores that are on no row of the sheet, since they combine ratings from different rows."""

from collections.abc import Sequence
from functools import cache, partial, reduce
from itertools import compress, count
from math import inf, prod
from operator import mul, not_

from fmea_cli.analysis.explain.explanation import deciding_leaf
from fmea_cli.model.rating import Vector
from fmea_cli.model.scale import SEVERITY, symbol
from fmea_cli.model.table import Table, runs_of
from fmea_cli.ranking.result import Entry, Ranking

ACROSS_ROWS = "Combines ratings from different rows"
_NOISE = 1 + 1e-9


def across_rows(ranking: Ranking, entries: Sequence[Entry]) -> list[bool]:
    """For each entry, whether its RPN is one: its highest ratings are in several rows, or one is borrowed."""
    if ranking.method != "rpn" or ranking.settings.tolerance or ranking.worksheet.members:
        return [False] * len(entries)
    products_of, tops = cache(partial(_row_products, ranking.factors)), list[float]()
    is_whole = entries is ranking.entries.unsorted and ranking.subjects is ranking.worksheet.modes
    for table, groups in (
        ranking.worksheet.runs if is_whole else runs_of(entry.subject.parts[0] for entry in entries)
    ):
        products, has_blanks = products_of(table)
        if not products:
            tops += [inf] * len(groups)
            continue
        start = len(tops)
        tops += map(max, groups.of(products))
        for at in compress(count(), map(not_, map(all, groups.of(products)))) if has_blanks else ():
            tops[start + at] = _highest_row(table, groups[at], ranking.factors, entries[start + at].vector)
    marks = [top * _NOISE < entry.score.high for top, entry in zip(tops, entries, strict=True)]
    if ranking.settings.after_actions:
        follows = ranking.scorer.follows_ratings
        return [mark and follows(entry.subject) for mark, entry in zip(marks, entries, strict=True)]
    return marks


def rating_sources(ranking: Ranking, entry: Entry) -> str:
    """Where the ratings behind a score stand, as in `S 7 in C2, O 4 in D3, D 4 in E2`."""
    leaves = ((factor, deciding_leaf(ranking, entry.subject, factor)[0]) for factor in ranking.factors)
    return ", ".join(f"{symbol(factor)} {leaf.rating.expected} in {leaf.cell}" for factor, leaf in leaves)


def _row_products(factors: Sequence[str], table: Table) -> tuple[list[float], bool]:
    """Of each row's upper bounds, and whether any is 0 for a blank. Empty if the rows do not decide."""
    if table.assigned or not table.branches.keys() >= set(factors):
        return [], False
    columns = (
        map({rating: rating.expected.high if rating else 0 for rating in set(ratings)}.__getitem__, ratings)
        for ratings in (table.branches[factor].ratings for factor in factors)
    )
    products = list(reduce(partial(map, mul), columns))
    return products, not all(products)


def _highest_row(table: Table, rows: Sequence[int], factors: Sequence[str], vector: Vector) -> float:
    """A severity holds for all of a mode's rows. Any other blank borrows, unless the row's RPN agrees."""
    shared = [
        rating if factor == SEVERITY or rating.imputed else None
        for factor, rating in zip(factors, vector, strict=True)
    ]
    whole, highest = prod(rating.expected.high for rating in vector), 0.0
    for row in rows:
        if any(column.values[row] == (whole, whole) for column in table.results.values()):
            return whole
        ratings = (table.branches[name].ratings[row] or shared[at] for at, name in enumerate(factors))
        highest = max(highest, prod(rating.expected.high if rating else 0 for rating in ratings))
    return highest
