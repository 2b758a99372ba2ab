"""What every scoring method provides."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from math import ceil, floor
from typing import NamedTuple

from fmea_cli.model.diagnostics import Diagnostic, FmeaError, refusal
from fmea_cli.model.rating import Interval, Rating, Vector
from fmea_cli.model.scale import FactorScale
from fmea_cli.model.settings import Settings
from fmea_cli.model.table import Subject
from fmea_cli.model.text import joined, number


class Score(NamedTuple):
    low: float
    high: float
    # What orders equal scores, at each end: T for `rpc`; S, O and D for `ap`.
    low_ties: tuple[float, ...] = ()
    high_ties: tuple[float, ...] = ()


class Step(NamedTuple):
    """One labelled table of a method's working."""

    title: str
    headers: Sequence[str]
    rows: Sequence[Sequence[str]]


@dataclass(frozen=True)
class Setup:
    settings: Settings
    factors: tuple[str, ...]
    # The members' weights, which sum to 1. Empty without a team.
    team: Mapping[str, float] = field(default_factory=dict)
    file: str | None = None

    @property
    def scales(self) -> list[FactorScale]:
        return [self.settings.scale.of(factor) for factor in self.factors]

    def not_applicable(self, reason: str) -> FmeaError:
        return refusal("not-applicable", f"{self.settings.method} {reason}", self.file)

    def common_bounds(self) -> Interval:
        if len({scale.bounds for scale in self.scales}) > 1:
            found = self.settings.scale.describe_bounds()
            raise self.not_applicable(
                f"needs the same bounds for every factor, not {found}. Use mixture or rpn."
            )
        return self.scales[0].bounds


class Scorer:
    """A method, set up for one worksheet."""

    # The lowest and the highest score there can be.
    range: Interval
    # Whether the scale's bounds shape the score even when no rating is missing.
    depends_on_bounds = False
    # Whether scores are levels or classes with names of their own, and so no amounts.
    has_terms = False

    def __init__(self, setup: Setup) -> None:
        self.setup = setup
        # The options in effect, for the record of an export.
        self.parameters: dict[str, str] = {}
        self.diagnostics: list[Diagnostic] = []

    def score(self, vector: Vector) -> Score:
        raise NotImplementedError

    def working(self, subject: Subject, vector: Vector) -> list[Step]:
        raise NotImplementedError

    def score_vectors(self, vectors: Sequence[Vector]) -> list[Score]:
        return list(map(self.score, vectors))

    def score_subjects(self, subjects: Sequence[Subject], vectors: Sequence[Vector]) -> list[Score]:
        distinct = list(dict.fromkeys(vectors))
        scores = dict(zip(distinct, self.score_vectors(distinct), strict=True))
        return list(map(scores.__getitem__, vectors))

    def term(self, value: float) -> str:
        """A score in the method's own terms."""
        return number(value)

    def value_of(self, term: str) -> float | None:
        """The score that a word such as `H` stands for, if the method has words."""
        return None

    def label(self, score: Score) -> str:
        return joined(self.term(score.low), self.term(score.high))


def whole_levels(rating: Rating) -> Interval:
    """Ordinal methods round the expected bounds outward."""
    return Interval(floor(rating.expected.low), ceil(rating.expected.high))
