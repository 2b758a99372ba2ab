"""Finding the rules below and above a combination of ratings, without trying each rule in turn."""

from bisect import bisect_right
from collections.abc import Mapping
from math import inf

from fmea_cli.model.rating import Interval
from fmea_cli.model.rules import Rule, RuleTable
from fmea_cli.model.scale import FACTORS

_ANY = Interval(-inf, inf)


class _AtMost:
    """For any limit, a bit set of the values that do not exceed it."""

    def __init__(self, values: list[float]) -> None:
        bits: dict[float, int] = {}
        for position, value in enumerate(values):
            bits[value] = bits.get(value, 0) | 1 << position
        self.limits = sorted(bits)
        self.sets = [0]
        for limit in self.limits:
            self.sets.append(self.sets[-1] | bits[limit])

    def __call__(self, limit: float) -> int:
        return self.sets[bisect_right(self.limits, limit)]


class RuleIndex:
    def __init__(self, table: RuleTable) -> None:
        self.rules = sorted(table.rules, key=lambda rule: rule.score)
        bands = {factor: [rule.bands.get(factor, _ANY) for rule in self.rules] for factor in FACTORS}
        self.starting_by = {factor: _AtMost([band.low for band in bands[factor]]) for factor in FACTORS}
        self.ending_after = {factor: _AtMost([-band.high for band in bands[factor]]) for factor in FACTORS}

    def _matching(self, point: Mapping[str, float], below: bool, above: bool) -> int:
        bits = (1 << len(self.rules)) - 1
        for factor, rating in point.items():
            if below:
                bits &= self.starting_by[factor](rating)
            if above:
                bits &= self.ending_after[factor](-rating)
        return bits

    def covering(self, point: Mapping[str, float]) -> Rule | None:
        bits = self._matching(point, below=True, above=True)
        return self.rules[bits.bit_length() - 1] if bits else None

    def highest_below(self, point: Mapping[str, float]) -> Rule | None:
        """The highest rule with a combination that the point dominates."""
        bits = self._matching(point, below=True, above=False)
        return self.rules[bits.bit_length() - 1] if bits else None

    def lowest_above(self, point: Mapping[str, float]) -> Rule | None:
        """The lowest rule with a combination that dominates the point."""
        bits = self._matching(point, below=False, above=True)
        return self.rules[(bits & -bits).bit_length() - 1] if bits else None
