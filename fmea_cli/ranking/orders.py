"""Orderings of interval scores. Each gives distinct scores their dense ranks, 1 the riskiest."""

from collections import Counter
from collections.abc import Callable, Mapping
from operator import add

from fmea_cli.methods.scorer import Score
from fmea_cli.model.rating import denoised

# From each distinct score and how many items have it, to its rank.
Ordering = Callable[[Mapping[Score, int]], dict[Score, int]]
Key = Callable[[Score], tuple[float, ...]]


def interval_key(score: Score) -> tuple[float, ...]:
    return (score.high, score.low, *score.high_ties, *score.low_ties)


def worst_case_key(score: Score) -> tuple[float, ...]:
    return (score.high, *score.high_ties)


def best_case_key(score: Score) -> tuple[float, ...]:
    return (score.low, *score.low_ties)


def _sum(first: float, second: float) -> float:
    """Scores are rounded already, so a sum of two is good to fewer digits than they are."""
    return denoised(first + second, 10)


def _midpoint_key(score: Score) -> tuple[float, ...]:
    return (_sum(score.low, score.high), *map(add, score.low_ties, score.high_ties))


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


ORDERS: dict[str, Ordering] = {
    "interval": _by_key(interval_key),
    "worst-case": _by_key(worst_case_key),
    "best-case": _by_key(best_case_key),
    "midpoint": _by_key(_midpoint_key),
    "minimax-regret": minimax_regret,
}


def compare_pair(order: str, first: Score, second: Score) -> int:
    """1 if the first is riskier when the two are ranked alone, -1 if the second is, 0 for a tie."""
    ranks = ORDERS[order](Counter((first, second)))
    return (ranks[first] < ranks[second]) - (ranks[first] > ranks[second])


def relation(upper: Score, lower: Score) -> str | None:
    """Which of the four cases of the interval order puts one score at or above another, if any does."""
    if upper[:2] == lower[:2]:
        return "equivalence"
    if upper.low > lower.high:
        return "strong"
    if upper.low >= lower.low and upper.high >= lower.high:
        return "weak"
    return "containment" if upper.high > lower.high else None
