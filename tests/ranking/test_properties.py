"""The principles, on random scores and worksheets."""

from collections import Counter
from itertools import permutations

import pandas
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import fmea_cli
from fmea_cli.analysis.compare.correlation import kendall_tau, spearman
from fmea_cli.methods.scorer import Score
from fmea_cli.ranking.orders import ORDERS, compare_pair, minimax_regret, relation

ends = st.lists(st.integers(1, 12), min_size=2, max_size=2).map(sorted)
score_lists = st.lists(ends.map(lambda pair: Score(*pair)), min_size=1, max_size=12)
leaf = st.one_of(st.integers(1, 10), st.integers(1, 10), st.none())
trees = st.lists(st.lists(st.tuples(leaf, leaf, leaf), min_size=1, max_size=3), min_size=1, max_size=7)
MONOTONE = ["rpn", "ap", "rpc", "mixture"]
INDEPENDENT = [order for order in ORDERS if order not in ("minimax-regret", "layers")]


def frame(modes):
    rows = [
        (f"F{at}", "Fails", "An effect", s, "A cause", o, "A control", d)
        for at, leaves in modes
        for s, o, d in leaves
    ]
    rows.append(("Z", "Rated", "An effect", 6, "A cause", 2, "A control", 2))
    return pandas.DataFrame(rows, columns=["ID", "Failure mode", "Effect", "S", "Cause", "O", "Control", "D"])


def ranked(modes, method="rpn", order="interval"):
    return {item.id: item for item in fmea_cli.rank(frame(modes), method, order=order)}


def test_interval_order_is_the_four_cases_on_every_pair():
    intervals = [Score(low, high) for low in range(1, 8) for high in range(low, 8)]
    for a, b in permutations(intervals, 2):
        strong = a.low > b.high
        weak = a.low >= b.low and a.high >= b.high
        containment = a.low < b.low and a.high > b.high
        assert (compare_pair("interval", a, b) == 1) == (strong or weak or containment)
        assert relation(a, b) == (
            "strong" if strong else "weak" if weak else "containment" if containment else None
        )
    assert all(compare_pair("interval", a, a) == 0 and relation(a, a) == "equivalence" for a in intervals)


@given(score_lists)
@settings(max_examples=100)
def test_fast_layers_are_the_plain_definition(scores):
    left, expected = set(scores), {}
    while left:
        top = {a for a in left if not any(b != a and b.low >= a.low and b.high >= a.high for b in left)}
        expected |= dict.fromkeys(top, max(expected.values(), default=0) + 1)
        left -= top
    assert ORDERS["layers"](Counter(scores)) == expected


@pytest.mark.parametrize("order", [*INDEPENDENT, "minimax-regret"])
@given(score_lists)
@settings(max_examples=20)
def test_comparing_pairs_is_transitive(order, scores):
    for a, b, c in permutations(scores[:5], 3):
        if compare_pair(order, a, b) >= 0 and compare_pair(order, b, c) >= 0:
            assert compare_pair(order, a, c) >= 0


@pytest.mark.parametrize("order", INDEPENDENT)
@given(score_lists)
@settings(max_examples=20)
def test_other_items_never_change_the_order_of_a_pair(order, scores):
    ranks = ORDERS[order](Counter(scores))
    for a, b in permutations(ranks, 2):
        assert compare_pair(order, a, b) == (ranks[a] < ranks[b]) - (ranks[a] > ranks[b])


@given(score_lists)
@settings(max_examples=200)
def test_fast_minimax_regret_is_the_plain_definition(scores):
    left, expected = list(scores), {}
    while left:
        regrets = [
            max([0, *(other.high - score.low for place, other in enumerate(left) if place != at)])
            for at, score in enumerate(left)
        ]
        _, best = min(
            zip(regrets, left, strict=True), key=lambda pair: (pair[0], -pair[1].high, -pair[1].low)
        )
        expected[best] = len(expected) + 1
        left = [score for score in left if score != best]
    assert minimax_regret(Counter(scores)) == expected


@given(trees, st.sampled_from(MONOTONE), st.sampled_from(list(ORDERS)))
@settings(max_examples=40)
def test_pareto_optimality(modes, method, order):
    for a, b in permutations(ranked(enumerate(modes), method, order).values(), 2):
        pairs = zip(a.ratings.values(), b.ratings.values(), strict=True)
        if all(x.low >= y.low and x.high >= y.high for x, y in pairs):
            assert a.rank <= b.rank


@given(trees, st.sampled_from(MONOTONE), st.randoms(use_true_random=False))
@settings(max_examples=40)
def test_any_filling_of_the_blanks_stays_inside_score_and_place_range(modes, method, chance):
    filled = [[tuple(value or chance.randint(1, 10) for value in row) for row in leaves] for leaves in modes]
    before, after = ranked(enumerate(modes), method), ranked(enumerate(filled), method)
    for name, item in after.items():
        assert before[name].score.low <= item.score.low == item.score.high <= before[name].score.high
        place = 1 + sum(other.rank < item.rank for other in after.values())
        assert before[name].place_range[0] <= place <= before[name].place_range[1]


@given(
    trees,
    st.sampled_from([*MONOTONE, "er"]),
    st.sampled_from(list(ORDERS)),
    st.randoms(use_true_random=False),
)
@settings(max_examples=30)
def test_reordering_the_modes_changes_no_rank(modes, method, order, chance):
    shuffled = chance.sample(list(enumerate(modes)), len(modes))
    first, second = ranked(enumerate(modes), method, order), ranked(shuffled, method, order)
    assert {name: item.rank for name, item in first.items()} == {
        name: item.rank for name, item in second.items()
    }


@given(st.lists(st.tuples(st.integers(1, 6), st.integers(1, 6)), min_size=1, max_size=25))
@settings(max_examples=40)
def test_correlations_follow_their_definitions(pairs):
    first, second = zip(*pairs, strict=True)
    signs = [((a > c) - (a < c), (b > d) - (b < d)) for (a, b), (c, d) in permutations(pairs, 2)]
    scale = (sum(x * x for x, _ in signs) * sum(y * y for _, y in signs)) ** 0.5
    if not scale:
        assert kendall_tau(first, second) is spearman(first, second) is None
    else:
        assert kendall_tau(first, second) == pytest.approx(sum(x * y for x, y in signs) / scale)
        assert spearman(first, second) == pytest.approx(
            pandas.DataFrame(pairs).corr("spearman")[0][1], abs=1e-9
        )
