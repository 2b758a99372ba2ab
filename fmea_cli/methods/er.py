"""Evidential reasoning (Chin, Wang, Poon and Yang): factors combined by Dempster's rule.

Dempster's rule is a sum over the subsets of factors that commit their mass. What each subset contributes does
not depend on the weights, so it is worked out once and the weights are then searched as arrays.
"""

from collections import defaultdict
from collections.abc import Sequence

import numpy as np

from fmea_cli.methods.er_optimiser import extremes
from fmea_cli.methods.er_weights import weight_space
from fmea_cli.methods.scorer import Score, Scorer, Setup, Step
from fmea_cli.model.rating import Interval, Vector, denoised
from fmea_cli.model.scale import symbol
from fmea_cli.model.table import Subject
from fmea_cli.model.text import number, span

Masses = dict[tuple[float, float], float]
# The search is good to about ten decimals; scores that should tie must not differ in the eleventh.
_DECIMALS = 8


def _subset_masses(vector: Vector) -> list[Masses]:
    """For each non-empty subset of factors, numbered by its bits, the beliefs in their intersections."""
    subsets: list[Masses] = [{(-np.inf, np.inf): 1.0}]
    for rating in vector:
        for masses in list(subsets):
            joint: Masses = defaultdict(float)
            for (low, high), mass in masses.items():
                for interval, belief in rating.beliefs:
                    if interval.low <= high and low <= interval.high:
                        joint[max(low, interval.low), min(high, interval.high)] += mass * belief
            subsets.append(joint)
    return subsets[1:]


def _moments(masses: Masses) -> tuple[float, float, float]:
    total = lows = highs = 0.0
    for (low, high), mass in masses.items():
        total, lows, highs = total + mass, lows + mass * low, highs + mass * high
    return total, lows, highs


class EvidentialReasoning(Scorer):
    def __init__(self, setup: Setup) -> None:
        super().__init__(setup)
        self.range = setup.common_bounds()
        self.space = weight_space(setup)
        self.parameters = {"Weights": self.space.description}

    def score_vectors(self, vectors: Sequence[Vector]) -> list[Score]:
        if not vectors:
            return []
        moments = np.array([[_moments(masses) for masses in _subset_masses(vector)] for vector in vectors])
        lows, highs = extremes(moments[:, :, 1], moments[:, :, 2], moments[:, :, 0], self.space)
        ends = zip(lows.round(_DECIMALS).tolist(), highs.round(_DECIMALS).tolist(), strict=True)
        return [Score(denoised(low), denoised(high)) for low, high in ends]

    def score(self, vector: Vector) -> Score:
        return self.score_vectors([vector])[0]

    def overall_beliefs(self, vector: Vector) -> dict[Interval, Interval]:
        """Each interval's least and greatest belief over the feasible weights."""
        subsets = _subset_masses(vector)
        intervals = sorted(
            {interval for masses in subsets for interval in masses},
            key=lambda ends: (ends[1] - ends[0], ends),
        )
        shares = np.array([[masses.get(interval, 0.0) for masses in subsets] for interval in intervals])
        totals = np.tile(shares.sum(axis=0), (len(intervals), 1))
        lows, highs = extremes(shares, shares, totals, self.space)
        return {
            Interval(*interval): Interval(low, high)
            for interval, low, high in zip(intervals, lows.tolist(), highs.tolist(), strict=True)
        }

    def working(self, subject: Subject, vector: Vector) -> list[Step]:
        group = [
            [
                symbol(factor),
                ", ".join(f"{interval}: {number(100 * belief, 2)}%" for interval, belief in rating.beliefs),
            ]
            for factor, rating in zip(self.setup.factors, vector, strict=True)
        ]
        overall = [
            [str(interval), span(100 * belief.low, 100 * belief.high, 2) + "%"]
            for interval, belief in self.overall_beliefs(vector).items()
        ]
        return [
            Step("Group beliefs", ["Factor", "Beliefs"], group),
            Step(f"Overall beliefs, with weights {self.space.description}", ["Rating", "Belief"], overall),
        ]
