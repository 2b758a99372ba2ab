"""Monotone fuzzy inference on a rule table: its scores, blended by how near the ratings are to each rule."""

from bisect import bisect_right
from collections.abc import Iterator
from functools import cache
from itertools import pairwise, product
from math import prod

from fmea_cli.methods.rules import Rules
from fmea_cli.methods.scorer import Score, Setup, Step, by_bound
from fmea_cli.model.diagnostics import Diagnostic
from fmea_cli.model.rating import Interval, Vector, denoised
from fmea_cli.model.scale import FACTORS, symbol
from fmea_cli.model.settings import Settings
from fmea_cli.model.table import Subject
from fmea_cli.model.text import number
from fmea_cli.model.worksheet import Worksheet

# One band of each factor.
Cell = tuple[Interval, ...]


def _peak(band: Interval) -> float:
    return (band.low + band.high) / 2


class Fuzzy(Rules):
    rounds_outward = False

    def __init__(self, setup: Setup) -> None:
        super().__init__(setup)
        if self.table.classes:
            raise setup.not_applicable(
                f"blends numbers, and {self.table.name} gives classes. Give each rule a score, or use rules."
            )
        clash = next(self._clashes(), None)
        if clash and "scale" in setup.settings.origins:
            raise setup.not_applicable(clash)
        # The bands of a scale that nobody chose give way to those of the rules.
        self.bands = [
            sorted((not clash and setup.settings.scale.of(factor).bands) or self._cuts(factor), key=_peak)
            for factor in FACTORS
        ]
        self.peaks = [list(map(_peak, bands)) for bands in self.bands]
        self.value = cache(self._value)
        used = (band for rule in self.table.rules for band in rule.bands.values())
        are_levels = all(low == high for bands in self.bands for low, high in bands)
        if are_levels and any(low < high for low, high in used):
            low, high = setup.scales[0].bounds
            message = (
                "each band of the scale is one level, so nothing is blended between whole ratings. "
                f"Give --scale {low}-{high} to take the bands from the rules."
            )
            self.diagnostics.append(Diagnostic("note", "not-applicable", message, setup.file))

    @classmethod
    def suits(cls, worksheet: Worksheet, settings: Settings) -> bool:
        return settings.rules is not None and not settings.rules.classes

    def _cuts(self, factor: str) -> list[Interval]:
        """The scale, cut wherever a rule starts or ends."""
        scale = self.setup.settings.scale.of(factor)
        step = 0 if scale.continuous else 1
        bands = (scale.bounds, *(rule.bands[factor] for rule in self.table.rules if factor in rule.bands))
        cuts = {end for low, high in bands for end in (low, high + step)}
        return [Interval(low, high - step) for low, high in pairwise(sorted(cuts))]

    def _clashes(self) -> Iterator[str]:
        """The rules that cut through a band of the scale."""
        for rule, factor in product(self.table.rules, FACTORS):
            scale = self.setup.settings.scale.of(factor)
            low, high = rule.bands.get(factor, scale.bounds)
            for band in scale.bands:
                overlaps = max(low, band.low) < min(high, band.high) + (not scale.continuous)
                if overlaps and not low <= band.low <= band.high <= high:
                    yield (
                        f"has {self.table.describe(rule)}, "
                        f"which cuts through the scale's band {symbol(factor)} {band}. "
                        "Make the rule cover whole bands, or give --scale "
                        f"{scale.bounds.low}-{scale.bounds.high} to take the bands from the rules."
                    )

    def _value(self, cell: Cell) -> Interval:
        point = dict(zip(FACTORS, map(_peak, cell), strict=True))
        below, above = self.index.highest_below(point), self.index.lowest_above(point)
        return Interval(below.score if below else self.range.low, above.score if above else self.range.high)

    def _memberships(self, at: int, rating: float) -> list[tuple[Interval, float]]:
        bands, peaks = self.bands[at], self.peaks[at]
        upper = bisect_right(peaks, rating)
        if upper in (0, len(peaks)):
            return [(bands[max(upper - 1, 0)], 1)]
        share = (rating - peaks[upper - 1]) / (peaks[upper] - peaks[upper - 1])
        return [(bands[upper - 1], 1 - share), *[(bands[upper], share)] * (share > 0)]

    def _fired(self, vector: Vector, end: int) -> Iterator[tuple[Cell, float]]:
        """The cells that one end of the ratings belongs to, with weights that sum to 1."""
        given = {factor: rating.expected for factor, rating in zip(self.setup.factors, vector, strict=True)}
        ratings = [given.get(factor, self.setup.settings.scale.of(factor).bounds)[end] for factor in FACTORS]
        for members in product(*map(self._memberships, range(len(FACTORS)), ratings)):
            yield tuple(band for band, _ in members), prod(share for _, share in members)

    def score(self, vector: Vector) -> Score:
        low, high = (
            denoised(sum(weight * self.value(cell)[end] for cell, weight in self._fired(vector, end)))
            for end in (0, 1)
        )
        return Score(low, high)

    def term(self, value: float) -> str:
        return number(value, 2)

    def _rule(self, cell: Cell) -> str:
        rule = self.index.covering(dict(zip(FACTORS, map(_peak, cell), strict=True)))
        return f"rule {rule.number}" if rule else "no rule"

    def working(self, subject: Subject, vector: Vector) -> list[Step]:
        def rows(end: int) -> list[list[str]]:
            return [
                [*map(str, cell), self._rule(cell), str(self.value(cell)), number(weight, 3)]
                for cell, weight in self._fired(vector, end)
            ]

        headers = ["Bound", *map(symbol, FACTORS), "Rule", "Score", "Weight"]
        return [Step(f"The rules that fired in {self.table.name}", headers, by_bound(rows(0), rows(1)))]
