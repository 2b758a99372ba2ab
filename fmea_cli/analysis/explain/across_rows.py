"""The modes whose RPN is above that of each of their rows, since their maxima come from different rows."""

from collections.abc import Sequence
from functools import cache, partial, reduce
from itertools import compress, count
from math import inf, prod
from operator import mul, not_

from fmea_cli.model.rating import Vector
from fmea_cli.model.table import Table, runs_of
from fmea_cli.ranking.result import Entry, Ranking

ACROSS_ROWS = "Maxima of different rows"
_NOISE = 1 + 1e-9


def across_rows(ranking: Ranking, entries: Sequence[Entry]) -> list[bool]:
    """For each entry, whether it is one."""
    if (
        ranking.method != "rpn"
        or ranking.by != "mode"
        or ranking.settings.tolerance
        or ranking.worksheet.members
    ):
        return [False] * len(entries)
    products_of, tops = cache(partial(_row_products, ranking.factors)), list[float]()
    is_whole = entries is ranking.entries.unsorted and ranking.subjects is ranking.worksheet.modes
    for table, groups in (
        ranking.worksheet.runs if is_whole else runs_of(entry.subject.parts[0] for entry in entries)
    ):
        products, has_gaps = products_of(table)
        if not products:
            tops += [inf] * len(groups)
            continue
        start = len(tops)
        tops += map(max, groups.of(products))
        for at in compress(count(), map(not_, map(all, groups.of(products)))) if has_gaps else ():
            tops[start + at] = _highest_filled(table, groups[at], ranking.factors, entries[start + at].vector)
    marks = [top * _NOISE < entry.score.high for top, entry in zip(tops, entries, strict=True)]
    if ranking.settings.after_actions:
        follows = ranking.scorer.follows_ratings
        return [mark and follows(entry.subject) for mark, entry in zip(marks, entries, strict=True)]
    return marks


def _row_products(factors: Sequence[str], table: Table) -> tuple[list[float], bool]:
    """Of each row's upper bounds, and whether any is 0 for lack of a leaf. None if the rows do not decide."""
    if table.assigned or not table.branches.keys() >= set(factors):
        return [], False
    columns = (
        map({one: one.expected.high if one else 0 for one in set(ratings)}.__getitem__, ratings)
        for ratings in (table.branches[factor].ratings for factor in factors)
    )
    products = list(reduce(partial(map, mul), columns))
    return products, not all(products)


def _highest_filled(table: Table, rows: Sequence[int], factors: Sequence[str], vector: Vector) -> float:
    """Where a row has no leaf, its mode's rating counts."""
    leaves = [own for row in rows if any(own := [table.branches[factor].ratings[row] for factor in factors])]
    return max(
        prod((leaf or whole).expected.high for leaf, whole in zip(own, vector, strict=True))
        for own in leaves or [list(vector)]
    )
