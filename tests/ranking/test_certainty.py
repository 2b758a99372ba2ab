"""Whatever is called certain holds for every way of filling in the blanks, by brute force."""

import random
from fractions import Fraction
from functools import cache
from itertools import product
from math import prod

import pandas
import pytest
from sheets import FLAT, TREE, lines, notices, scores
from verdicts import check, findings

import fmea_cli
from fmea_cli.analysis.explain.gaps import find_gaps
from fmea_cli.analysis.gate.checks import find_findings
from fmea_cli.config.options import with_options
from fmea_cli.methods.scorer import Score, hull
from fmea_cli.model.rating import Interval, exactly, spread
from fmea_cli.ranking.orders import compare_pair
from fmea_cli.ranking.ranker import rank_worksheet

METHODS = {
    "rpn": {},
    "ap": {},
    "rpc": {"importance": "S=10,O=7,D=5"},
    "mixture": {},
    "er": {},
    "er with weights": {"weights": "S=0.6,O=0.3,D=0.1"},
}
COLUMNS = ["ID", "Failure mode", "Member", "Effect", "S", "Cause", "O", "Control", "D"]
RATING_COLUMNS = (4, 6, 8)


def random_modes(chance, members):
    """Rows by mode, each with up to two open cells: None for a blank, or a range as a pair."""
    modes = []
    for at in range(4):
        rows = [
            [f"F{at}", "Fails", member, "e", 0, f"c{cause}", 0, "k", 0]
            for member in members
            for cause in range(chance.randint(1, 2))
        ]
        cells = list(product(range(len(rows)), RATING_COLUMNS))
        for row, column in cells:
            rows[row][column] = chance.choice([2, 2, 5, 9, chance.randint(1, 10)])
        for row, column in chance.sample(cells, chance.choice([0, 1, 1, 2]) if at else 0):
            low = chance.randint(1, 8)
            rows[row][column] = chance.choice([None, (low, low + 2)])
        modes.append(rows)
    return modes


def ranked(rows, method, **options):
    typed = [["{}-{}".format(*cell) if isinstance(cell, tuple) else cell for cell in row] for row in rows]
    frame = pandas.DataFrame(typed, columns=COLUMNS, dtype=object)
    worksheet = fmea_cli.load(frame if rows[0][2] else frame.drop(columns="Member"))
    given = {"method": method.split()[0], **METHODS[method], **options}
    return rank_worksheet(worksheet, with_options(worksheet.settings, given))


def outcomes(rows, first_row, method):
    """For each filling of a mode: its ratings by cell, and the score that the method then gives."""
    cells = [(at, c) for at, row in enumerate(rows) for c in RATING_COLUMNS if not isinstance(row[c], int)]
    ranges = [rows[at][column] or (1, 10) for at, column in cells]
    fillings = [
        dict(zip(cells, levels, strict=True)) for levels in product(*(range(a, b + 1) for a, b in ranges))
    ]
    filled = [
        [f"V{number}", *(filling.get((at, column), cell) for column, cell in enumerate(row) if column)]
        for number, filling in enumerate(fillings)
        for at, row in enumerate(rows)
    ]
    found = {entry.subject.id: entry.score for entry in ranked(filled, method).entries}
    return [
        ({(first_row + at, column): value for (at, column), value in filling.items()}, found[f"V{number}"])
        for number, filling in enumerate(fillings)
    ]


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize("members", [[""], ["QA", "RD", "Ops"]], ids=["alone", "team"])
@pytest.mark.parametrize("method", METHODS)
def test_limits_places_and_tipping_points(method, members, seed):
    chance = random.Random(f"{method} {members} {seed}")
    modes = random_modes(chance, members)
    starts = [sum(map(len, modes[:at])) for at in range(len(modes))]
    truth = {rows[0][0]: outcomes(rows, start, method) for rows, start in zip(modes, starts, strict=True)}
    limit = chance.choice([score.high for cases in truth.values() for _, score in cases])
    ranking = ranked([row for rows in modes for row in rows], method, max_score=limit)

    @cache
    def places(name, score):
        others = [{other for _, other in cases} for key, cases in truth.items() if key != name]
        surely = sum(
            all(compare_pair("best-case", other, top(score)) > 0 for other in cases) for cases in others
        )
        maybe = sum(
            any(compare_pair("best-case", top(other), score) > 0 for other in cases) for cases in others
        )
        return 1 + surely, 1 + maybe

    def top(score):
        return Score(score.high, score.high, score.high_ties, score.high_ties)

    excesses = {finding.subject.id: finding.is_certain for finding in find_findings(ranking) if finding.value}
    for entry in ranking.entries:
        name, cases = entry.subject.id, [score for _, score in truth[entry.subject.id]]
        assert name in excesses or all(score.high <= limit for score in cases)
        assert not excesses.get(name) or all(score.low > limit for score in cases)
        for score in cases:
            best, worst = places(name, score)
            assert entry.standing.best_place <= best and worst <= entry.standing.worst_place
        if members == [""]:
            assert entry.reach[:2] == hull(cases)[:2]

    for gap in (gap for gap in find_gaps(ranking, 2) if gap.kind == "cell"):
        name, cell = gap.entry.subject.id, (gap.leaf.row, COLUMNS.index(gap.factor[0].upper()))
        for (question, possible_from, certain_from), (filling, score) in product(gap.stakes, truth[name]):
            best, worst = places(name, score)
            possibly, surely = (
                (best <= 2, worst <= 2) if "top" in question else (score.high > limit, score.low > limit)
            )
            assert surely or certain_from is None or filling[cell] < certain_from
            assert not possibly or filling[cell] >= possible_from


@pytest.mark.parametrize("weights", [None, "S=0.3-0.6,O=0.1-0.4,D=0.2-0.3"])
def test_er_is_bounded_where_the_fillings_are_too_many_to_try(weights):
    chance = random.Random(7)
    scorer = fmea_cli.rank(lines(FLAT, "A,Leak,2,2,2"), "er", weights=weights).scorer

    def piece():
        low = chance.randint(1, 10)
        return chance.choice([Interval(low, low), Interval(low, min(low + 2, 10)), Interval(1, 10)])

    def point(ends):
        return exactly(chance.choice([*ends, chance.randint(*ends), chance.uniform(*ends)])).expected

    for _ in range(6):
        vector = tuple(spread((piece(), belief) for belief in (0.5, 0.3, 0.2)) for _ in range(3))
        [bounds] = scorer.outer_bounds([vector])
        filled = [
            tuple(spread((point(ends), belief) for ends, belief in rating.beliefs) for rating in vector)
            for _ in range(60)
        ]
        found = hull(scorer.score_vectors(filled))
        assert bounds.low - 1e-7 <= found.low and found.high <= bounds.high + 1e-7
        assert bounds.high - bounds.low < 9


@pytest.mark.parametrize("size", [3, 6, 7])
def test_a_teams_products_tie_just_where_their_fractions_do(size):
    chance = random.Random(size)
    modes = [[[chance.choice([1, 2, 3, 6]) for _ in "SOD"] for _ in range(size)] for _ in range(150)]
    rows = [
        [f"F{at}", "Fails", f"P{member}", "e", s, "c", o, "k", d]
        for at, rated in enumerate(modes)
        for member, (s, o, d) in enumerate(rated)
    ]
    exact = [prod(Fraction(sum(column), size) for column in zip(*rated, strict=True)) for rated in modes]
    ranks = {value: rank for rank, value in enumerate(sorted(set(exact), reverse=True), 1)}
    for item in ranked(rows, "rpn"):
        value = exact[int(item.id[1:])]
        assert item.rank == ranks[value]
        assert value.denominator > 1 or item.score.high == value


def test_an_average_from_a_formula_is_exact_too(fmea):
    sheet = lines(FLAT, f"A,Leak,9,{8 / 3},5")
    assert scores(sheet) == {"A": 120}
    assert check(fmea, sheet, "--max-rpn", 120).code == 0


def test_equal_midpoints_tie():
    assert compare_pair("midpoint", Score(33.3333333333, 33.3333333333), Score(0, 66.6666666667)) == 0


@pytest.mark.parametrize("seed", range(10))
def test_a_missing_given_score_may_be_anything(fmea, seed):
    chance = random.Random(seed)
    modes = [[chance.choice([None, 20, 40, 60]) for _ in range(chance.randint(1, 3))] for _ in range(4)] + [
        [30]
    ]
    rows = [f"F{at},Fails,c{row},{x or ''}" for at, rated in enumerate(modes) for row, x in enumerate(rated)]
    sheet = lines("ID,Failure mode,Cause,Score", *rows)
    possible = [
        {max(filled) for filled in product(*([x] if x else [1, 99] for x in rated))} for rated in modes
    ]
    for limit in (50, 70):
        done = check(fmea, sheet, "-m", "given", "--max-score", limit, "--allow-uncertain")
        counts = [
            [code for code, _ in findings(done, level)].count("max-score") for level in ("error", "warning")
        ]
        assert counts == [
            sum(min(cases) > limit for cases in possible),
            sum(min(o) <= limit < max(o) for o in possible),
        ]
    ranges = {item.id: item.place_range for item in fmea_cli.rank(sheet, "given")}
    for values in product(*possible):
        for at, value in enumerate(values):
            assert ranges[f"F{at}"][0] <= 1 + sum(other > value for other in values) <= ranges[f"F{at}"][1]


def test_given_asks_a_score_of_each_rated_row_unless_blanks_inherit(fmea):
    sheet = lines(
        TREE + ",Note,RPN", "A,Leak,e,2,c,2,k,2,,8", ",,,,,,,,n,", ",,,,d,3,k,2,,", "B,Jam,f,3,c,3,k,3,,27"
    )
    assert notices(sheet, "given") == [("missing-score", "J4")]
    assert scores(sheet, "given", blank="inherit") == {"B": 27, "A": 8}
    assert "8–1000 may exceed" in fmea("check", sheet, "-m", "given", "--max-score", 50).out


def test_a_member_who_gave_no_score_may_give_any(fmea):
    sheet = lines("ID,Failure mode,Member,Score", "A,Leak,QA,20", ",,RD,30", "B,Jam,QA,10")
    assert findings(check(fmea, sheet, "-m", "given", "--max-score", 50)) == [("max-score", "B4")]
