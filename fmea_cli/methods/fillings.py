"""The ways in which open ratings could turn out."""

from collections.abc import Sequence
from itertools import product
from math import ceil, floor, prod

from fmea_cli.model.rating import Interval, Vector, spread
from fmea_cli.model.scale import FactorScale

# Plain ratings have few combinations, which all modes share. Those of a distribution serve one mode only.
_MOST_PLAIN, _MOST_SPREAD = 1000, 100


def is_settled(vector: Vector) -> bool:
    return all(rating.expected.low == rating.expected.high for rating in vector)


def fillings(vector: Vector, scales: Sequence[FactorScale]) -> list[Vector] | None:
    """Every vector that has a level of the scale in place of each range; None if there are too many."""
    most = _MOST_PLAIN if all(len(rating.beliefs) == 1 for rating in vector) else _MOST_SPREAD
    for rating, scale in zip(vector, scales, strict=True):
        if any(high - low > (0 if scale.continuous else most) for (low, high), _ in rating.beliefs):
            return None
    levels = [[_levels(interval) for interval, _ in rating.beliefs] for rating in vector]
    if prod(len(choices) for by_belief in levels for choices in by_belief) > most:
        return None
    ratings = []
    for rating, by_belief in zip(vector, levels, strict=True):
        beliefs = [belief for _, belief in rating.beliefs]
        ratings.append([spread(zip(chosen, beliefs, strict=True)) for chosen in product(*by_belief)])
    return list(product(*ratings))


def _levels(interval: Interval) -> list[Interval]:
    values = {*interval, *range(ceil(interval.low), floor(interval.high) + 1)}
    return [Interval(value, value) for value in sorted(values)]
