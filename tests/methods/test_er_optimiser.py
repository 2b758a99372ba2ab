"""The search for the extreme weights, against Dempster's rule on a fine grid."""

import random
from collections import defaultdict

import numpy as np
import pandas
import pytest

import fmea_cli


def random_beliefs(chance):
    cuts = sorted(chance.sample(range(1, 100), chance.randint(0, 2)))
    beliefs = defaultdict(int)
    for start, end in zip([0, *cuts], [*cuts, 100], strict=True):
        low = chance.randint(1, 10)
        beliefs[low, min(10, low + chance.choice([0, 0, 1, 2, 9]))] += end - start
    return beliefs


def dempster(factors, weights):
    """The low and high score at each row of `weights`, combining one factor at a time. None is unassigned."""
    masses = {None: np.ones(len(weights))}
    for beliefs, weight in zip(factors, weights.T, strict=True):
        added = {interval: weight * percent / 100 for interval, percent in beliefs.items()} | {
            None: 1 - weight
        }
        joint = defaultdict(float)
        for a, mass_a in masses.items():
            for b, mass_b in added.items():
                both = (max(a[0], b[0]), min(a[1], b[1])) if a and b else a or b
                if both is None or both[0] <= both[1]:
                    joint[both] = joint[both] + mass_a * mass_b
        masses = joint
    del masses[None]
    return [
        sum(interval[end] * mass for interval, mass in masses.items()) / sum(masses.values())
        for end in (0, 1)
    ]


def simplex(size, steps):
    grid = np.indices([steps + 1] * (size - 1)).reshape(size - 1, -1).T
    grid = grid[grid.sum(axis=1) <= steps]
    return np.column_stack([grid, steps - grid.sum(axis=1)]) / steps


def assert_true_optimum(seed, weights, feasible, tolerance):
    chance, size = random.Random(seed), feasible.shape[1]
    items = [[random_beliefs(chance) for _ in range(size)] for _ in range(25)]
    rows = [
        [
            f"F{at}",
            *(
                ", ".join(f"{a}-{b}: {percent}%" for (a, b), percent in beliefs.items())
                for beliefs in factors
            ),
        ]
        for at, factors in enumerate(items)
    ]
    sheet = pandas.DataFrame(rows, columns=["ID", "S", "O", "D", "Cost"][: size + 1])
    for item in fmea_cli.rank(sheet, "er", weights=weights, factor=["Cost"] if size == 4 else None):
        lows, highs = dempster(items[int(item.id[1:])], feasible)
        # No point of the grid may beat the search, and the search may not be far beyond the grid.
        assert lows.min() - tolerance <= item.score.low <= lows.min() + 1e-7
        assert highs.max() - 1e-7 <= item.score.high <= highs.max() + tolerance


@pytest.mark.parametrize("seed", range(6))
def test_ranges_of_weights(seed):
    chance = random.Random(seed)
    ranges = [(chance.randint(0, 30), chance.randint(35, 100)) for _ in range(3)] if seed else [(0, 100)] * 3
    lows, highs = np.array(ranges).T / 100
    grid = simplex(3, 200)
    feasible = grid[((grid >= lows - 1e-9) & (grid <= highs + 1e-9)).all(axis=1)]
    assert_true_optimum(seed, dict(zip("SOD", zip(lows, highs, strict=True), strict=True)), feasible, 1e-3)


def test_an_order_of_weights():
    grid = simplex(3, 240)
    s, o, d = grid.T
    assert_true_optimum(1, "O>S>D", grid[(o >= s) & (s >= d)], 1e-3)
    assert_true_optimum(2, "S>O=D", grid[(s >= o) & (o == d)], 1e-3)


def test_four_factors():
    assert_true_optimum(3, "S=0-1,O=0-1,D=0-1,Cost=0-1", simplex(4, 40), 2e-2)


def test_one_set_of_weights():
    assert_true_optimum(4, "S=50%,O=0.3,D=0.2", np.array([[0.5, 0.3, 0.2]]), 1e-7)
