"""Rating scales: the bounds of each factor and the words for its levels."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from math import inf

from fmea_cli.model.rates import RateLevel
from fmea_cli.model.rating import Interval, denoised
from fmea_cli.model.text import fold, span

SEVERITY, OCCURRENCE, DETECTION = FACTORS = ("severity", "occurrence", "detection")

# The amounts of a criticality analysis, which stand in a vector as further factors do.
BETA, ALPHA, RATE, TIME = "beta", "alpha", "rate", "time"
_SYMBOLS = {SEVERITY: "S", OCCURRENCE: "O", DETECTION: "D", BETA: "β", ALPHA: "α", RATE: "λ", TIME: "t"}

Trapezoid = tuple[float, float, float, float]


def symbol(factor: str) -> str:
    """S, O or D; a further factor goes by its own name."""
    return _SYMBOLS.get(factor, factor)


def find_factor(name: str, factors: tuple[str, ...]) -> str | None:
    """The factor that a name or an initial stands for."""
    wanted = fold(name)
    by_name = [factor for factor in factors if fold(factor) == wanted]
    by_initial = [factor for factor in factors if fold(factor)[:1] == wanted]
    return next(iter(by_name + by_initial), None)


def centroid(shape: Trapezoid) -> float:
    a, b, c, d = shape
    if a == d:
        return a
    return (a + b + c + d - (c * d - a * b) / (c + d - a - b)) / 3


@dataclass(frozen=True)
class Level:
    """One step or band of a scale. A fuzzy level has a shape, and its band is the shape's centroid."""

    band: Interval
    labels: tuple[str, ...] = ()
    criteria: str = ""
    shape: Trapezoid | None = None


@dataclass(frozen=True, eq=False)
class FactorScale:
    bounds: Interval
    levels: tuple[Level, ...] = ()
    continuous: bool = False
    # The lowest number is typed for the worst. Ratings and levels are held mirrored, so higher is riskier.
    is_inverted: bool = False
    # What may stand before a rating, as the S of S3.
    prefixes: frozenset[str] = frozenset()
    # What may follow one and changes nothing, as the R of 2R.
    suffixes: frozenset[str] = frozenset()
    # Words in the header of a column that is typed with the worst highest, though the scale is inverted.
    mirrored_headers: tuple[str, ...] = ()
    # The bands of the scale's own levels, from the lowest up. A worksheet's words add levels, but no bands.
    bands: tuple[Interval, ...] = ()
    rates: tuple[RateLevel, ...] = ()
    # Whether 1/10 is a rate, as it is beside 1/100, and not 1 out of 10.
    has_slashed_rates: bool = False
    # Whether the worksheet types probabilities, so that 1 is a certainty and not the lowest level.
    has_probabilities: bool = False
    # What the worksheet's form shows in a cell that nobody has filled in.
    prompts: frozenset[str] = frozenset()

    def mirrored(self, interval: Interval) -> Interval:
        """From what is typed to the rating, and back."""
        if not self.is_inverted:
            return interval
        total = sum(self.bounds)
        return Interval(denoised(total - interval.high), denoised(total - interval.low))

    @property
    def direction(self) -> str:
        """The bounds from the least risk to the most, as in 1–10 or 5–1."""
        low, high = self.bounds
        return span(high, low) if self.is_inverted else span(low, high)

    @cached_property
    def is_banded(self) -> bool:
        """Whether its levels are bands of probability."""
        return len(self.rates) > 1 and all(level.rates.low < level.rates.high for level in self.rates)

    @cached_property
    def by_label(self) -> dict[str, Level]:
        return {fold(label): level for level in self.levels for label in level.labels}

    def steps(self) -> list[float]:
        """The values worth trying when every rating is to be tried: whole levels, else tenths."""
        low, high = self.bounds
        if high == inf:
            return []
        if self.continuous or high - low > 100:
            return [round(low + (high - low) * tenth / 10, 12) for tenth in range(11)]
        return list(range(int(low), int(high) + 1))


QUANTITIES = {
    name: FactorScale(Interval(0, top), continuous=True)
    for name, top in ((BETA, 1), (ALPHA, 1), (RATE, inf), (TIME, inf))
}


@dataclass(frozen=True, eq=False)
class Scale:
    name: str
    factors: Mapping[str, FactorScale]
    # What a further factor is rated on when the scale does not name it.
    other: FactorScale
    title: str = ""
    source: str = ""

    def of(self, factor: str) -> FactorScale:
        return self.factors.get(fold(factor)) or QUANTITIES.get(factor, self.other)

    @property
    def factor_names(self) -> list[str]:
        return list(dict.fromkeys([*FACTORS, *self.factors]))

    @property
    def description(self) -> str:
        bounds = self.describe_bounds()
        return bounds if self.is_bare else f"{self.name} ({bounds})"

    @property
    def is_bare(self) -> bool:
        """True for a scale that is named by its bounds."""
        return self.name in (bare_name(self.factors, self.other), bare_name(self.factors, self.other, True))

    def describe_bounds(self) -> str:
        bounds = [self.of(factor).direction for factor in FACTORS]
        if len(set(bounds)) == 1:
            return bounds[0]
        return ", ".join(f"{symbol(factor)} {ends}" for factor, ends in zip(FACTORS, bounds, strict=True))


def bare_name(factors: Mapping[str, FactorScale], other: FactorScale, by_factor: bool = False) -> str:
    """The bounds as `--scale` takes them: `1-5`, or `S=4-1,O=1-5,D=1-5`."""
    bounds = {symbol(factor): factors.get(factor, other).direction.replace("–", "-") for factor in FACTORS}
    if len(set(bounds.values())) == 1 and not by_factor:
        return bounds["S"]
    return ",".join(f"{name}={ends}" for name, ends in bounds.items())
