"""A rating is a belief spread over intervals of the scale."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import lru_cache
from math import isclose
from typing import NamedTuple
from weakref import WeakValueDictionary

from fmea_cli.model.text import number, span

_LARGEST_DENOMINATOR = 10_000


class Interval(NamedTuple):
    """The lowest and highest value something may have. They are equal when it is known."""

    low: float
    high: float

    def __str__(self) -> str:
        return span(self.low, self.high)


Beliefs = tuple[tuple[Interval, float], ...]


# Compared by identity: equal ratings are one object, so a tuple of them is a fast cache key.
@dataclass(frozen=True, eq=False, slots=True, weakref_slot=True)
class Rating:
    beliefs: Beliefs
    expected: Interval
    imputed: bool
    # True for a plain number.
    is_known: bool

    def __str__(self) -> str:
        if len(self.beliefs) == 1:
            return str(self.expected)
        return ", ".join(f"{interval}: {number(100 * belief, 2)}%" for interval, belief in self.beliefs)


# One rating for each factor.
Vector = tuple[Rating, ...]


def denoised(value: float, digits: int = 12) -> float:
    """Drop the last bits of a float, so that sums which should tie do; whole numbers become ints."""
    if isinstance(value, int):
        return value
    value = float(f"{value:.{digits}g}")
    return int(value) if value.is_integer() and abs(value) < 1e15 else value


def _as_fraction(value: float) -> float:
    """A mean such as 5/3 to the last bit. Cut to twelve digits, 54 times it would exceed 90."""
    rounded = denoised(value)
    if rounded == denoised(value, 8) and isclose(rounded, value, rel_tol=1e-14):
        return rounded
    # Few worksheets have such a mean, and the module is slow to load.
    from fractions import Fraction

    nearest = float(Fraction(value).limit_denominator(_LARGEST_DENOMINATOR))
    return nearest if isclose(nearest, value, rel_tol=1e-11) else rounded


# A cache alone would forget a rating that is still in use, and then make an unequal twin of it.
_in_use: WeakValueDictionary[tuple[Beliefs, bool], Rating] = WeakValueDictionary()


@lru_cache(maxsize=1 << 16)
def _shared(beliefs: Beliefs, imputed: bool) -> Rating:
    total = sum(belief for _, belief in beliefs)
    low = sum(interval.low * belief for interval, belief in beliefs) / total
    high = sum(interval.high * belief for interval, belief in beliefs) / total
    expected = Interval(_as_fraction(low), _as_fraction(high))
    rating = Rating(beliefs, expected, imputed, len(beliefs) == 1 and low == high)
    return _in_use.setdefault((beliefs, imputed), rating)


def between(low: float, high: float, imputed: bool = False) -> Rating:
    return _shared(((Interval(denoised(low), denoised(high)), 1.0),), imputed)


def exactly(value: float) -> Rating:
    return between(value, value)


def unknown(bounds: Interval) -> Rating:
    return between(bounds.low, bounds.high, imputed=True)


def spread(beliefs: Iterable[tuple[Interval, float]], imputed: bool = False) -> Rating:
    """A rating from beliefs that sum to 1; those on the same interval are added up."""
    totals: defaultdict[Interval, float] = defaultdict(float)
    for interval, belief in beliefs:
        if belief > 0:
            totals[interval] += belief
    if len(totals) == 1:
        [(low, high)] = totals
        return between(low, high, imputed and low < high)
    return _shared(tuple(sorted((interval, round(total, 15)) for interval, total in totals.items())), imputed)


@lru_cache(maxsize=1 << 14)
def widened(rating: Rating, by: float, bounds: Interval) -> Rating:
    """Within the scale, but never narrower: a 0 that is meant may lie below it."""
    beliefs = (
        (
            Interval(denoised(max(low - by, min(low, bounds.low))), denoised(min(high + by, bounds.high))),
            belief,
        )
        for (low, high), belief in rating.beliefs
    )
    return spread(beliefs, rating.imputed)


@lru_cache(maxsize=1 << 16)
def higher(first: Rating, second: Rating) -> Rating:
    pairs = (
        (Interval(max(a.low, b.low), max(a.high, b.high)), belief_a * belief_b)
        for a, belief_a in first.beliefs
        for b, belief_b in second.beliefs
    )
    return spread(pairs, first.imputed or second.imputed)


def highest(ratings: Iterable[Rating | None], otherwise: Rating) -> Rating:
    """The max of the ratings given, pair by pair with beliefs multiplied.

    A missing rating spans the scale, so the result runs from the highest known sibling to the top.
    """
    top = None
    for rating in ratings:
        if rating is None:
            continue
        if top is None:
            top = rating
        elif rating.is_known and top.is_known:
            top = rating if rating.expected > top.expected else top
        else:
            top = higher(top, rating)
    return top or otherwise


@lru_cache(maxsize=1 << 14)
def pooled(ratings: Sequence[Rating], weights: Sequence[float]) -> Rating:
    """The weighted mean of the members' beliefs. The weights sum to 1."""
    members = [(rating, weight) for rating, weight in zip(ratings, weights, strict=True) if weight]
    return spread(
        ((interval, weight * belief) for rating, weight in members for interval, belief in rating.beliefs),
        any(rating.imputed for rating, _ in members),
    )
