"""Evidential reasoning (Chin, Wang, Poon and Yang): factors combined by Dempster's rule.

Dempster's rule is a sum over the subsets of factors that commit their mass. What each subset contributes does
not depend on the weights, so it is worked out once and the weights are then searched as arrays.
"""

from collections import defaultdict
from collections.abc import Sequence
from itertools import chain, islice

import numpy as np

from fmea_cli.methods.er_optimiser import extremes
from fmea_cli.methods.er_weights import weight_space
from fmea_cli.methods.scorer import Score, Scorer, Setup, Step, hull
from fmea_cli.model.rating import Interval, Vector, denoised
from fmea_cli.model.scale import symbol
from fmea_cli.model.table import Subject
from fmea_cli.model.text import number, span

Masses = dict[tuple[float, float], float]
# For each subset of factors: its mass, and the sums of mass times the low and the high ends.
Moments = Sequence[tuple[float, float, float]]
# The search is good to about ten decimals; scores that should tie must not differ in the eleventh.
_DECIMALS = 8


def _subset_masses(vector: Vector, only_points: bool = False) -> list[Masses]:
    """For each non-empty subset of factors, numbered by its bits, the beliefs in their intersections."""
    subsets: list[Masses] = [{(-np.inf, np.inf): 1.0}]
    for rating in vector:
        beliefs = [
            (ends, belief) for ends, belief in rating.beliefs if ends.low == ends.high or not only_points
        ]
        for masses in list(subsets):
            joint: Masses = defaultdict(float)
            for (low, high), mass in masses.items():
                for interval, belief in beliefs:
                    if interval.low <= high and low <= interval.high:
                        joint[max(low, interval.low), min(high, interval.high)] += mass * belief
            subsets.append(joint)
    return subsets[1:]


def _moments(masses: Masses) -> tuple[float, float, float]:
    total = lows = highs = 0.0
    for (low, high), mass in masses.items():
        total, lows, highs = total + mass, lows + mass * low, highs + mass * high
    return total, lows, highs


def _relaxations(vector: Vector) -> list[Moments]:
    """Moments among which are the least and the greatest score, were each overlap free to meet or not.

    Once ranges are filled in, two ratings that overlapped may differ, and their joint mass is dropped.
    The extremes keep that mass only on one side of some cut, and there at the overlap's end.
    """
    subsets = _subset_masses(vector)
    sure = _subset_masses(vector, only_points=True)
    singles = {(1 << at) - 1 for at in range(len(vector))}
    cuts = {end for masses in subsets for ends in masses for end in ends} | {-np.inf, np.inf}

    def moments(end: int, cut: float) -> Moments:
        def is_kept(ends: tuple[float, float]) -> bool:
            return ends[1] >= cut if end else ends[0] <= cut

        return [
            _moments(masses if at in singles else sure[at] | {e: m for e, m in masses.items() if is_kept(e)})
            for at, masses in enumerate(subsets)
        ]

    return list(dict.fromkeys(tuple(moments(end, cut)) for end in (0, 1) for cut in sorted(cuts)))


class EvidentialReasoning(Scorer):
    is_monotone = False

    def __init__(self, setup: Setup) -> None:
        super().__init__(setup)
        self.range = setup.common_bounds()
        self.space = weight_space(setup)
        self.parameters = {"Weights": self.space.description}

    def score_vectors(self, vectors: Sequence[Vector]) -> list[Score]:
        return self._scores([[_moments(masses) for masses in _subset_masses(vector)] for vector in vectors])

    def outer_bounds(self, vectors: Sequence[Vector]) -> list[Score]:
        relaxed = list(map(_relaxations, vectors))
        scores = iter(self._scores([case for cases in relaxed for case in cases]))
        return [hull(list(islice(scores, len(cases)))) for cases in relaxed]

    def _scores(self, cases: Sequence[Moments]) -> list[Score]:
        if not cases:
            return []
        moments = np.array(cases)
        lows, highs = extremes(moments[:, :, 1], moments[:, :, 2], moments[:, :, 0], self.space)
        ends = zip(lows.round(_DECIMALS).tolist(), highs.round(_DECIMALS).tolist(), strict=True)
        return [Score(denoised(low), denoised(high)) for low, high in ends]

    def score(self, vector: Vector) -> Score:
        return self.score_vectors([vector])[0]

    def overall_beliefs(self, vector: Vector) -> dict[Interval, Interval]:
        """Each interval's least and greatest belief over the feasible weights."""
        subsets = _subset_masses(vector)
        intervals = sorted(set(chain.from_iterable(subsets)), key=lambda ends: (ends[1] - ends[0], ends))
        shares = np.array([[masses.get(interval, 0.0) for masses in subsets] for interval in intervals])
        totals = np.tile(shares.sum(axis=0), (len(intervals), 1))
        lows, highs = extremes(shares, shares, totals, self.space)
        return {
            Interval(*interval): Interval(low, high)
            for interval, low, high in zip(intervals, lows.tolist(), highs.tolist(), strict=True)
        }

    def working(self, subject: Subject, vector: Vector) -> list[Step]:
        group = []
        for factor, rating in zip(self.setup.factors, vector, strict=True):
            beliefs = (f"{interval}: {number(100 * belief, 2)}%" for interval, belief in rating.beliefs)
            group.append([symbol(factor), ", ".join(beliefs)])
        overall = [
            [str(interval), span(100 * belief.low, 100 * belief.high, 2) + "%"]
            for interval, belief in self.overall_beliefs(vector).items()
        ]
        return [
            Step("Group beliefs", ["Factor", "Beliefs"], group),
            Step(f"Overall beliefs, with weights {self.space.description}", ["Rating", "Belief"], overall),
        ]
