"""The least and greatest value of Dempster's ratio over the feasible weights, for many modes at once.

The optimum need not be at a corner, and there may be several local ones. So the whole space is sampled, and
the best samples of different regions are refined by moving weight from one factor to another.
"""

from itertools import combinations, pairwise, permutations

import numpy as np

from fmea_cli.methods.er_weights import Array, WeightSpace

_SAMPLES, _EDGE_STEPS, _STARTS = 400, 12, 3
_FINEST_STEP = 1e-6
_MOST_ROUNDS = 400
# Modes are searched in batches of about this many numbers, to bound the memory.
_BATCH = 2_000_000


def extremes(for_low: Array, for_high: Array, totals: Array, space: WeightSpace) -> tuple[Array, Array]:
    """The min of `for_low / totals` and the max of `for_high / totals`, each of modes by subsets."""
    tops, bottoms = np.concatenate([for_low, -for_high]), np.concatenate([totals, totals])
    corners = space.corners()
    samples = _samples(corners)
    regions = np.linalg.norm(samples[:, None] - corners[None, :12], axis=2).argmin(axis=1)
    # In order of region, each region's samples are a slice, which is quicker to search.
    samples, regions = samples[regions.argsort(kind="stable")], np.sort(regions)
    size = max(1, _BATCH // max(len(samples), _STARTS * tops.shape[1] * len(space.lows) ** 2))
    least = np.concatenate([
        _minimum(tops[at : at + size], bottoms[at : at + size], samples, regions, space)
        for at in range(0, len(tops), size)
    ])  # fmt: skip
    return least[: len(totals)], -least[len(totals) :]


def _chances(weights: Array) -> Array:
    """For each non-empty subset, along a new first axis, the chance that just its factors commit."""
    chances = np.ones((1, *weights.shape[:-1]))
    for factor in range(weights.shape[-1]):
        weight = weights[..., factor]
        chances = np.concatenate([chances * (1 - weight), chances * weight])
    return chances[1:]


def _samples(corners: Array) -> Array:
    if len(corners) == 1:
        return corners
    random = np.random.default_rng(0)
    pairs = np.array(list(combinations(corners[random.permutation(len(corners))[:16]], 2)))
    along = np.linspace(0, 1, _EDGE_STEPS + 1)[1:-1, None, None]
    lines = (pairs[:, 0] * along + pairs[:, 1] * (1 - along)).reshape(-1, corners.shape[1])
    inside = random.dirichlet(np.full(len(corners), 2 / len(corners)), _SAMPLES) @ corners
    return np.concatenate([corners, lines, inside])


def _minimum(tops: Array, bottoms: Array, samples: Array, regions: "np.ndarray", space: WeightSpace) -> Array:
    chances = _chances(samples @ space.mixing)
    values: Array = (tops @ chances) / (bottoms @ chances)
    if len(samples) == 1:
        return values[:, 0]
    edges = pairwise([0, *np.flatnonzero(np.diff(regions)) + 1, len(regions)])
    best = np.stack([start + values[:, start:end].argmin(axis=1) for start, end in edges], axis=1)
    order = np.take_along_axis(values, best, axis=1).argsort(axis=1)[:, :_STARTS]
    starts = np.take_along_axis(best, order, axis=1)
    modes = np.repeat(np.arange(len(tops)), starts.shape[1])
    chosen = starts.ravel()
    refined = _descend(tops[modes], bottoms[modes], samples[chosen], values[modes, chosen], space)
    least: Array = refined.reshape(starts.shape).min(axis=1)
    return least


def _descend(tops: Array, bottoms: Array, shares: Array, values: Array, space: WeightSpace) -> Array:
    """A pattern search: take the best exchange of weight; where none helps, try a shorter step."""
    gainers, losers = np.array(list(permutations(range(len(space.lows)), 2))).T
    directions = np.eye(len(space.lows))[gainers] - np.eye(len(space.lows))[losers]
    steps = np.full(len(values), (space.highs - space.lows).max() / _EDGE_STEPS)
    for _ in range(_MOST_ROUNDS):
        active = np.flatnonzero(steps > _FINEST_STEP)
        if not len(active):
            break
        here = shares[active]
        room = np.minimum((space.highs - here)[:, gainers], (here - space.lows)[:, losers])
        trials = here[:, None] + np.clip(room, 0, steps[active, None])[..., None] * directions
        chances = _chances(trials @ space.mixing)
        top, bottom = (np.einsum("is,sid->id", sums[active], chances) for sums in (tops, bottoms))
        found = top / bottom
        choice = found.argmin(axis=1)
        lowest = found[np.arange(len(active)), choice]
        is_better = lowest < values[active] - 1e-13
        shares[active[is_better]] = trials[is_better, choice[is_better]]
        values[active[is_better]] = lowest[is_better]
        steps[active] *= np.where(is_better, 1.25, 0.125)
    return values
