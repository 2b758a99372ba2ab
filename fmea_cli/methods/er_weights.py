"""The weights that `er` may use: one set, ranges, or only an order."""

from itertools import product
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from fmea_cli.methods.by_factor import by_factor, described, factor_places
from fmea_cli.methods.scorer import Setup
from fmea_cli.model.numerals import parse_interval
from fmea_cli.model.rating import Interval
from fmea_cli.model.scale import symbol
from fmea_cli.model.text import number

Array = NDArray[np.float64]
# Room for weights rounded to three places, as in 0.333, 0.333, 0.333.
_SLACK = 0.002


class WeightSpace(NamedTuple):
    """Weights are `shares @ mixing`, for shares between `lows` and `highs` that sum to 1."""

    mixing: Array
    lows: Array
    highs: Array
    description: str

    def corners(self) -> Array:
        """At a corner every share but one is at a bound."""
        size = len(self.lows)
        at_bounds = np.array(list(product(*zip(self.lows, self.highs, strict=True))))
        found = []
        for free in range(size):
            shares = at_bounds.copy()
            shares[:, free] += 1 - shares.sum(axis=1)
            lowest, highest = self.lows[free] - 1e-9, self.highs[free] + 1e-9
            found.append(shares[(lowest <= shares[:, free]) & (shares[:, free] <= highest)])
        return np.unique(np.clip(np.concatenate(found), self.lows, self.highs).round(12), axis=0)


def _weight(text: str) -> Interval:
    found = parse_interval(text.replace("%", ""))
    if found and "%" in text:
        found = Interval(found.low / 100, found.high / 100)
    if found is None or not 0 <= found.low <= found.high <= 1:
        raise ValueError("er takes a weight from 0 to 1, a range such as 0.4-0.5, or an order such as S>O>D.")
    return found


def weight_space(setup: Setup) -> WeightSpace:
    size, weights = len(setup.factors), setup.settings.weights
    if weights and weights.order:
        return _ordered(setup, weights.order)
    equal = [Interval(1 / size, 1 / size)] * size
    ranges = by_factor(setup, "weights", weights.values, _weight) if weights else equal
    lows, highs = np.array(ranges, dtype=float).T
    if lows.sum() > 1 + _SLACK or highs.sum() < 1 - _SLACK:
        total = Interval(float(lows.sum()), float(highs.sum()))
        example = "S=0.5,O=0.3,D=0.2"
        if highs.any():
            example = described(setup, [number(high / highs.sum(), 3) for high in highs]).replace(" ", "")
        raise setup.settings.fault("weights", f"they add up to {total}, and er needs 1. Try {example}.")
    if lows.sum() > 1 or highs.sum() < 1:
        lows = highs = lows / lows.sum() if lows.sum() > 1 else highs / highs.sum()
    return WeightSpace(np.eye(size), lows, highs, described(setup, list(map(str, ranges))))


def _ordered(setup: Setup, order: tuple[tuple[str, ...], ...]) -> WeightSpace:
    """Ordered weights are the mixtures of: the first group alone, the first two equally, and so on."""
    places = factor_places(setup, "weights", [name for group in order for name in group])
    mixing = np.zeros((len(order), len(places)))
    count, names = 0, []
    for row, group in enumerate(order):
        names.append("=".join(symbol(setup.factors[place]) for place in places[count : count + len(group)]))
        count += len(group)
        mixing[row, places[:count]] = 1 / count
    return WeightSpace(mixing, np.zeros(len(order)), np.ones(len(order)), ">".join(names))
