"""Rating scales: the bounds of each factor and the words for its levels."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property

from fmea_cli.model.rating import Interval
from fmea_cli.model.text import fold

SEVERITY, OCCURRENCE, DETECTION = FACTORS = ("severity", "occurrence", "detection")

Trapezoid = tuple[float, float, float, float]


def symbol(factor: str) -> str:
    """S, O or D; a further factor goes by its own name."""
    return factor[0].upper() if factor in FACTORS else factor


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

    @cached_property
    def by_label(self) -> dict[str, Level]:
        return {fold(label): level for level in self.levels for label in level.labels}

    def steps(self) -> list[float]:
        """The values worth trying when every rating is to be tried: whole levels, else tenths."""
        low, high = self.bounds
        if self.continuous or high - low > 100:
            return [round(low + (high - low) * tenth / 10, 12) for tenth in range(11)]
        return list(range(int(low), int(high) + 1))


@dataclass(frozen=True, eq=False)
class Scale:
    name: str
    factors: Mapping[str, FactorScale]
    # What a further factor is rated on when the scale does not name it.
    other: FactorScale
    title: str = ""
    source: str = ""

    def of(self, factor: str) -> FactorScale:
        return self.factors.get(fold(factor), self.other)

    @property
    def factor_names(self) -> list[str]:
        return list(dict.fromkeys([*FACTORS, *self.factors]))

    @property
    def description(self) -> str:
        bounds = self.describe_bounds()
        return bounds if self.name == bounds.replace("–", "-") else f"{self.name} ({bounds})"

    def describe_bounds(self) -> str:
        bounds = [self.of(factor).bounds for factor in FACTORS]
        if len(set(bounds)) == 1:
            return str(bounds[0])
        return ", ".join(f"{symbol(factor)} {ends}" for factor, ends in zip(FACTORS, bounds, strict=True))
