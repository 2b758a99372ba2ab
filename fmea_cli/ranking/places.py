"""Where each score stands: its rank, its place, and the places it could take once all is known."""

from bisect import bisect_right
from collections import Counter
from collections.abc import Iterable
from itertools import accumulate
from typing import NamedTuple

from fmea_cli.methods.scorer import Score
from fmea_cli.ranking.orders import ORDERS, Key, best_case_key, worst_case_key


class Standing(NamedTuple):
    rank: int
    # 1 + the number of items ranked above. Unlike dense ranks, places compare between rankings.
    place: int
    best_place: int
    worst_place: int


class Tally:
    """Counts the items with one end of their score above a limit."""

    def __init__(self, counts: Counter[Score], key: Key) -> None:
        pairs = sorted((key(score), count) for score, count in counts.items())
        self.keys = [found for found, _ in pairs]
        self.up_to = [0, *accumulate(count for _, count in pairs)]

    def above(self, limit: tuple[float, ...]) -> int:
        return self.up_to[-1] - self.up_to[bisect_right(self.keys, limit)]


def standings(scores: Iterable[Score], order: str) -> dict[Score, Standing]:
    counts = Counter(scores)
    ranks = ORDERS[order](counts)
    sizes = [0] * (len(ranks) + 1)
    for score, rank in ranks.items():
        sizes[rank] += counts[score]
    above = list(accumulate(sizes))
    lows, highs = Tally(counts, best_case_key), Tally(counts, worst_case_key)
    found = {}
    for score, rank in ranks.items():
        low, high = best_case_key(score), worst_case_key(score)
        found[score] = Standing(
            rank, above[rank - 1] + 1, lows.above(high) + 1, highs.above(low) - (high > low) + 1
        )
    return found
