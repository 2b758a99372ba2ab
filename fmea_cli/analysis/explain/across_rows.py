"""The modes whose RPN is above that of each of their rows, since their maxima come from different rows."""

from collections.abc import Iterable, Sequence
from functools import cache
from math import prod

from fmea_cli.model.rating import Rating
from fmea_cli.model.table import Table
from fmea_cli.ranking.result import Entry, Ranking

Leaves = tuple[Rating | None, ...]

_NOISE = 1 + 1e-9


def across_rows(ranking: Ranking, entries: Sequence[Entry]) -> set[int]:
    """Their places among the entries. Where a row has no leaf, its mode's rating counts."""
    if ranking.method != "rpn" or ranking.by != "mode" or ranking.settings.tolerance:
        return set()

    @cache
    def rows_of(table: Table) -> tuple[list[Leaves], list[float]]:
        if table.assigned or not table.branches.keys() >= set(ranking.factors):
            return [], []
        leaves = list(zip(*(table.branches[factor].ratings for factor in ranking.factors), strict=True))
        products = {own: _product(own) for own in set(leaves)}
        return leaves, list(map(products.__getitem__, leaves))

    found = set()
    for at, (subject, vector, score, _, _) in enumerate(entries):
        table, rows, member = subject.parts[0]
        if len(rows) > 1 and member is None:
            leaves, products = rows_of(table)
            if not leaves:
                continue
            own = products[rows.start : rows.stop] if type(rows) is range else [products[row] for row in rows]
            if 0 in own:
                filled = (zip(leaves[row], vector, strict=True) for row in rows if any(leaves[row]))
                own = [_product(leaf or whole for leaf, whole in pairs) for pairs in filled] or [score.high]
            if max(own) * _NOISE < score.high:
                found.add(at)
    if ranking.settings.after_actions:
        return {at for at in found if ranking.scorer.follows_ratings(entries[at].subject)}
    return found


def _product(leaves: Iterable[Rating | None]) -> float:
    return prod(leaf.expected.high if leaf else 0 for leaf in leaves)
