"""Rank correlations with ties. pandas needs SciPy for Kendall's tau, and these take a few lines."""

from bisect import bisect_right
from collections import Counter
from collections.abc import Hashable, Iterable, Sequence
from math import sqrt


def _tied_pairs(values: Iterable[Hashable]) -> int:
    return sum(count * (count - 1) // 2 for count in Counter(values).values())


def _discordant_pairs(pairs: Iterable[tuple[int, int]]) -> int:
    seen: list[int] = []
    discordant = 0
    for _, second in sorted(pairs):
        at = bisect_right(seen, second)
        discordant += len(seen) - at
        seen.insert(at, second)
    return discordant


def kendall_tau(first: Sequence[int], second: Sequence[int]) -> float | None:
    """Tau-b of two lists of ranks from 1 up; None if either has no two different ranks."""
    pairs = len(first) * (len(first) - 1) // 2
    untied_first, untied_second = pairs - _tied_pairs(first), pairs - _tied_pairs(second)
    if not untied_first or not untied_second:
        return None
    both = list(zip(first, second, strict=True))
    untied = untied_first + untied_second - pairs + _tied_pairs(both)
    return (untied - 2 * _discordant_pairs(both)) / sqrt(untied_first * untied_second)


def _mean_places(ranks: Sequence[int]) -> list[float]:
    places, above = {}, 0
    for rank, count in sorted(Counter(ranks).items()):
        places[rank] = above + (count + 1) / 2
        above += count
    return list(map(places.__getitem__, ranks))


def spearman(first: Sequence[int], second: Sequence[int]) -> float | None:
    from statistics import StatisticsError, correlation

    try:
        return round(correlation(_mean_places(first), _mean_places(second)), 12)
    except StatisticsError:
        return None
