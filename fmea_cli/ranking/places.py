"""Where each score stands: its rank, its place, and the places it could take once all is known."""

from bisect import bisect_right
from collections import Counter
from collections.abc import Sequence
from functools import cache
from itertools import accumulate
from operator import itemgetter
from typing import NamedTuple

from fmea_cli.methods.scorer import Score, best_case_key, worst_case_key
from fmea_cli.ranking.orders import ORDERS, Key


class Standing(NamedTuple):
    rank: int
    # 1 + the number of items ranked above. Unlike dense ranks, places compare between rankings.
    place: int
    best_place: int
    worst_place: int


class Tally:
    """Counts the items with one end of their score above a limit."""

    def __init__(self, counts: Counter[Score], key: Key) -> None:
        pairs = sorted(zip(map(key, counts), counts.values(), strict=True), key=itemgetter(0))
        self.keys = [found for found, _ in pairs]
        self.up_to = [0, *accumulate(count for _, count in pairs)]

    def above(self, limit: tuple[float, ...]) -> int:
        return self.up_to[-1] - self.up_to[bisect_right(self.keys, limit)]


class Field:
    """All items by their reach, to say which places one of them could take."""

    def __init__(self, reaches: Counter[Score]) -> None:
        self.lows, self.highs = Tally(reaches, best_case_key), Tally(reaches, worst_case_key)

    def places(self, counted: Score, reach: Score) -> tuple[int, int]:
        """The best and worst place of the item that was counted with one reach, if it had another."""
        low, high = best_case_key(reach), worst_case_key(reach)
        surely_above = self.lows.above(high) - (best_case_key(counted) > high)
        possibly_above = self.highs.above(low) - (worst_case_key(counted) > low)
        return surely_above + 1, possibly_above + 1


def standings(scores: Sequence[Score], reaches: Sequence[Score], order: str) -> list[Standing]:
    counts = Counter(scores)
    ranks = ORDERS[order](counts)
    sizes = [0] * (len(ranks) + 1)
    for score, rank in ranks.items():
        sizes[rank] += counts[score]
    above = list(accumulate(sizes))
    field = Field(counts if reaches is scores else Counter(reaches))

    def standing(score: Score, reach: Score) -> Standing:
        return Standing(ranks[score], above[ranks[score] - 1] + 1, *field.places(reach, reach))

    if reaches is scores:
        return list(map({score: standing(score, score) for score in counts}.__getitem__, scores))
    return list(map(cache(standing), scores, reaches))
