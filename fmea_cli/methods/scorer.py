"""What every scoring method provides."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache
from math import ceil, floor, inf
from typing import NamedTuple

from fmea_cli.methods.fillings import fillings, is_settled
from fmea_cli.model.diagnostics import Diagnostic, FmeaError, refusal
from fmea_cli.model.rating import Interval, Rating, Vector, unknown, widened
from fmea_cli.model.residual import rerated_rows
from fmea_cli.model.scale import FACTORS, QUANTITIES, FactorScale, symbol
from fmea_cli.model.settings import Settings
from fmea_cli.model.table import Subject
from fmea_cli.model.text import joined, number
from fmea_cli.model.worksheet import Worksheet


class Score(NamedTuple):
    low: float
    high: float
    # What orders equal scores, at each end: T for `rpc`; S, O and D for `ap`.
    low_ties: tuple[float, ...] = ()
    high_ties: tuple[float, ...] = ()
    # What ranks before the score, at each end: the severity category for `criticality`.
    low_tier: float = 0
    high_tier: float = 0


class Scored(NamedTuple):
    scores: Sequence[Score]
    # The least and greatest score over every way of filling in the blanks. Whatever claims to be
    # certain rests on these. They are the very list of scores where the two cannot differ.
    reaches: Sequence[Score]


class Step(NamedTuple):
    """One labelled table of a method's working."""

    title: str
    headers: Sequence[str]
    rows: Sequence[Sequence[str]]


@dataclass(frozen=True, eq=False)
class Setup:
    settings: Settings
    factors: tuple[str, ...]
    # The members' weights, which sum to 1. Empty without a team.
    team: Mapping[str, float] = field(default_factory=dict)
    file: str | None = None

    @property
    def scales(self) -> list[FactorScale]:
        return [self.settings.scale.of(factor) for factor in self.factors]

    def widened(self, factor: str, rating: Rating) -> Rating:
        """A rating with the tolerance. A rate or a share has no steps to be off by."""
        tolerance = 0 if factor in QUANTITIES else self.settings.tolerance
        return widened(rating, tolerance, self.settings.scale.of(factor).bounds) if tolerance else rating

    def require_bounds(self, bounds: Interval, factors: Iterable[str] = FACTORS, name: str = "") -> None:
        scale = self.settings.scale
        if any(scale.of(factor).bounds != bounds for factor in factors):
            raise self.not_applicable(
                f"is defined for ratings of {bounds}, and this scale has {scale.describe_bounds()}. "
                f"If that is the worksheet's, add --scale {name or f'{bounds.low}-{bounds.high}'}. "
                "Otherwise use rpn, rpc, or rules of your own."
            )

    def not_applicable(self, reason: str) -> FmeaError:
        return refusal("not-applicable", f"{self.settings.method} {reason}", self.file)

    def common_bounds(self) -> Interval:
        if len({scale.bounds for scale in self.scales}) > 1:
            found = self.settings.scale.describe_bounds()
            reason = f"needs the same bounds for every factor, not {found}. Use mixture or rpn."
            raise self.not_applicable(reason)
        return self.scales[0].bounds


class Scorer:
    """A method, set up for one worksheet."""

    # The lowest and the highest score there can be.
    range: Interval
    # Whether the scale's bounds shape the score even when no rating is missing.
    depends_on_bounds = False
    # Whether scores are levels or classes with names of their own, and so no amounts.
    has_terms = False
    needs_ratings = True
    # Whether a higher rating never lowers the score. Then the ends of the ratings give the reach.
    is_monotone = True
    # Whether a fraction counts as the whole levels on either side of it.
    rounds_outward = False
    # Whether a revised RPN is a score of this method.
    takes_revised_rpn = False
    # Whether it matters which column is which factor, as it does not to a product.
    tells_factors_apart = True

    def __init__(self, setup: Setup) -> None:
        self.setup = setup
        # The options in effect, for the record of an export.
        self.parameters: dict[str, str] = {}
        self.diagnostics: list[Diagnostic] = []
        self._rerated_rows = cache(rerated_rows)

    @classmethod
    def factors_of(cls, rated: tuple[str, ...]) -> tuple[str, ...]:
        """What the method scores, given the factors that a worksheet rates."""
        return rated

    @classmethod
    def suits(cls, worksheet: Worksheet, settings: Settings) -> bool:
        """Whether a comparison of all methods should try this one."""
        return True

    def admit(self, worksheet: Worksheet) -> None:
        """Refuse a worksheet that the method would misjudge."""

    def for_limits(self) -> "Scorer":
        """What gives the values that a limit on the score applies to."""
        return self

    @property
    def symbols(self) -> tuple[str, ...]:
        return tuple(map(symbol, self.setup.factors))

    def score(self, vector: Vector) -> Score:
        raise NotImplementedError

    def working(self, subject: Subject, vector: Vector) -> list[Step]:
        raise NotImplementedError

    def score_vectors(self, vectors: Sequence[Vector]) -> list[Score]:
        return list(map(self.score, vectors))

    def score_subjects(self, subjects: Sequence[Subject], vectors: Sequence[Vector]) -> Scored:
        return self.assess(vectors)

    def assess(self, vectors: Sequence[Vector]) -> Scored:
        """Each vector's score and reach. A method that is not monotone is tried on every filling."""
        distinct = dict.fromkeys(vectors)
        unsettled = () if self.is_monotone else (vector for vector in distinct if not is_settled(vector))
        filled = {vector: fillings(vector, self.setup.scales) for vector in unsettled}
        needed = list(distinct | {case: None for cases in filled.values() for case in cases or ()})
        known = dict(zip(needed, self.score_vectors(needed), strict=True))
        scores = list(map(known.__getitem__, vectors))
        if not filled:
            return Scored(scores, scores)
        reaches = {vector: hull([known[case] for case in cases]) for vector, cases in filled.items() if cases}
        countless = [vector for vector in filled if vector not in reaches]
        reaches.update(zip(countless, self.outer_bounds(countless), strict=True))
        return Scored(scores, list(map(reaches.get, vectors, scores)))

    def outer_bounds(self, vectors: Sequence[Vector]) -> list[Score]:
        """Bounds that hold the score of every filling, for vectors that have too many to try."""
        return [Score(self.range.low, self.range.high, high_ties=(inf,))] * len(vectors)

    @property
    def ceiling(self) -> float:
        """The highest score that any ratings get."""
        return self.score(tuple(unknown(scale.bounds) for scale in self.setup.scales)).high

    def is_rerated(self, subject: Subject) -> bool:
        return any(not self._rerated_rows(table).isdisjoint(rows) for table, rows, _ in subject.parts)

    def follows_ratings(self, subject: Subject) -> bool:
        """False where the score is one that was typed."""
        return self.needs_ratings

    def has_class(self, score: Score) -> bool:
        """Whether its label says more than its numbers: a term such as H, or a category."""
        return self.has_terms or bool(score.high_tier)

    def term(self, value: float) -> str:
        """A score in the method's own terms."""
        return number(value)

    def value_of(self, term: str) -> float | None:
        """The score that a word such as `H` stands for, if the method has words."""
        return None

    def label(self, score: Score) -> str:
        return joined(self.term(score.low), self.term(score.high))


def hull(scores: Sequence[Score]) -> Score:
    return spanning(min(scores, key=best_case_key), max(scores, key=worst_case_key))


def highest_of(intervals: Iterable[Interval]) -> Score:
    lows, highs = zip(*intervals, strict=True)
    return Score(max(lows), max(highs))


def by_bound(low: list[list[str]], high: list[list[str]]) -> list[list[str]]:
    """The rows of a working for each end of the score, or once for both where they are the same."""
    ends = {"both": low} if low == high else {"low": low, "high": high}
    return [[name, *row] for name, rows in ends.items() for row in rows]


def spanning(lower: Score, upper: Score) -> Score:
    """From the low end of one score to the high end of another."""
    return Score(lower.low, upper.high, lower.low_ties, upper.high_ties, lower.low_tier, upper.high_tier)


def worst_case_key(score: Score) -> tuple[float, ...]:
    return (score.high_tier, score.high, *score.high_ties)


def best_case_key(score: Score) -> tuple[float, ...]:
    return (score.low_tier, score.low, *score.low_ties)


def whole_levels(rating: Rating) -> Interval:
    """Ordinal methods round the expected bounds outward."""
    return Interval(floor(rating.expected.low), ceil(rating.expected.high))
