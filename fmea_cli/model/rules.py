"""A team's own table from bands of S, O and D to a score or a class."""

from collections.abc import Mapping
from dataclasses import dataclass

from fmea_cli.model.rating import Interval
from fmea_cli.model.scale import symbol
from fmea_cli.model.text import number


@dataclass(frozen=True)
class Rule:
    number: int
    # A factor that is left out may have any rating.
    bands: Mapping[str, Interval]
    score: float


@dataclass(frozen=True, eq=False)
class RuleTable:
    name: str
    rules: tuple[Rule, ...]
    score_range: Interval
    # Lowest first; class k scores k, counted from 1.
    classes: tuple[str, ...] = ()
    # The factors that order modes of one score.
    ties: tuple[str, ...] = ()
    # The bounds that the table was written for, if it says.
    bounds: Interval | None = None
    # The scale to suggest to a worksheet that has other bounds.
    scale: str = ""
    # The table to use instead for a worksheet that rates detection.
    with_detection: str = ""
    # The suffix of a severity that marks a single-point failure.
    single_point: str = ""

    def label(self, score: float) -> str:
        return self.classes[int(score) - 1] if self.classes else number(score)

    def describe(self, rule: Rule) -> str:
        bands = ", ".join(f"{symbol(factor)} {band}" for factor, band in rule.bands.items())
        return f"rule {rule.number} ({bands or 'any rating'} gives {self.label(rule.score)})"
