"""Orderings of interval scores. Each gives distinct scores their dense ranks, 1 the riskiest."""

from bisect import bisect_right
from collections import Counter
from collections.abc import Callable, Mapping
from operator import add

from fmea_cli.methods.scorer import Score, best_case_key, worst_case_key
from fmea_cli.model.rating import denoised

# From each distinct score and how many items have it, to its rank.
Ordering = Callable[[Mapping[Score, int]], dict[Score, int]]
Key = Callable[[Score], tuple[float, ...]]


def interval_key(score: Score) -> tuple[float, ...]:
    return (score.high_tier, score.high, score.low_tier, score.low, *score.high_ties, *score.low_ties)


def _sum(first: float, second: float) -> float:
    """Scores are rounded already, so a sum of two is good to fewer digits than they are."""
    return denoised(first + second, 10)


def _midpoint_key(score: Score) -> tuple[float, ...]:
    tiers = score.low_tier + score.high_tier
    return (tiers, _sum(score.low, score.high), *map(add, score.low_ties, score.high_ties))


def _by_key(key: Key) -> Ordering:
    def ordering(counts: Mapping[Score, int]) -> dict[Score, int]:
        keys = {score: key(score) for score in counts}
        ranks = {found: rank for rank, found in enumerate(sorted(set(keys.values()), reverse=True), 1)}
        return {score: ranks[found] for score, found in keys.items()}

    return ordering


def minimax_regret(counts: Mapping[Score, int]) -> dict[Score, int]:
    """Take the score with the least regret, remove it, and repeat.

    All but the one with the highest upper bound regret that same bound, so among them the highest lower bound
    is best. That leaves two candidates a round, and two sorted lists to take them from.
    """
    by_high = sorted(counts, key=interval_key)
    by_low = sorted(counts, key=lambda score: (score.low, interval_key(score)))
    ranks: dict[Score, int] = {}

    def last(scores: list[Score]) -> Score:
        while scores[-1] in ranks:
            scores.pop()
        return scores[-1]

    while len(ranks) < len(counts):
        top, surest = last(by_high), last(by_low)
        if top != surest:
            by_high.pop()
            rival_high = top.high if counts[top] > 1 else last(by_high).high
            by_high.append(top)
            # The regrets are top.high - surest.low and rival_high - top.low.
            if _sum(top.high, top.low) < _sum(rival_high, surest.low):
                top = surest
        ranks[top] = len(ranks) + 1
    return ranks


def layers(counts: Mapping[Score, int]) -> dict[Score, int]:
    """Rank 1 is all that nothing dominates; remove them, and repeat.

    Taken by falling upper bound, a score joins the first layer whose greatest lower bound is under its own.
    """
    lows = {key: at for at, key in enumerate(sorted(set(map(best_case_key, counts)), reverse=True))}
    # For each layer, how far down the lower bounds its greatest stands. So the list rises.
    greatest: list[int] = []
    ranks = {}
    bounds = {score: (worst_case_key(score), best_case_key(score)) for score in counts}
    for score in sorted(counts, key=bounds.__getitem__, reverse=True):
        depth = lows[best_case_key(score)]
        layer = bisect_right(greatest, depth)
        greatest[layer : layer + 1] = [depth]
        ranks[score] = layer + 1
    return ranks


ORDERS: dict[str, Ordering] = {
    "interval": _by_key(interval_key),
    "worst-case": _by_key(worst_case_key),
    "best-case": _by_key(best_case_key),
    "midpoint": _by_key(_midpoint_key),
    "minimax-regret": minimax_regret,
    "layers": layers,
}


def compare_pair(order: str, first: Score, second: Score) -> int:
    """1 if the first is riskier when the two are ranked alone, -1 if the second is, 0 for a tie."""
    ranks = ORDERS[order](Counter((first, second)))
    return (ranks[first] < ranks[second]) - (ranks[first] > ranks[second])


def relation(upper: Score, lower: Score) -> str | None:
    """Which of the four cases of the interval order puts one score at or above another, if any does."""
    (low, high), (other_low, other_high) = (
        (best_case_key(score)[:2], worst_case_key(score)[:2]) for score in (upper, lower)
    )
    if (low, high) == (other_low, other_high):
        return "equivalence"
    if low > other_high:
        return "strong"
    if low >= other_low and high >= other_high:
        return "weak"
    return "containment" if high > other_high else None
