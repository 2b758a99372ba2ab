import random
from itertools import combinations
from math import sqrt
from statistics import correlation

import pytest
from sheets import FLAT, SAMPLES, TREE, lines, text_file, workbook

from fmea_cli import FmeaError, compare, rank
from fmea_cli.analysis.compare.correlation import kendall_tau, spearman
from fmea_cli.analysis.compare.revisions import compare_revisions
from fmea_cli.model import rating

AFTER = TREE + ",Action,New S,New O,New D"


def by_mode(done, *keys):
    return {item["mode"]: tuple(item[key] for key in keys) for item in done.json["items"]}


def test_methods_side_by_side(fmea):
    sheet = lines(FLAT, "A,a,4,,4", "B,b,5,5,5", "C,c,5,5,5", "D,d,3,3,3")
    done = fmea("diff", sheet, "-m", "rpn", "-m", "rpn:best-case", "--top", 2, "-f", "json")
    # Dense ranks would say that A moves two; it falls past three items.
    assert by_mode(done, "ranks", "movement")["a"] == ({"rpn": 1, "rpn:best-case": 3}, 3)
    assert done.json["top"]["in_every"] == ["B", "C"]
    [pair] = done.json["agreement"]
    assert pair == {
        "a": "rpn",
        "b": "rpn:best-case",
        "kendall_tau": pytest.approx(-0.2),
        "spearman": pytest.approx(-1 / 3),
    }


def test_by_default_every_method_that_applies(fmea):
    done = fmea("diff", SAMPLES / "murray.xlsx", "-f", "json")
    assert list(done.json["items"][0]["ranks"]) == ["rpn", "rpc", "er", "mixture"]
    assert "ap is left out" in done.err
    assert "given" in fmea("diff", SAMPLES / "guimaraes.csv", "-f", "json").json["items"][0]["ranks"]


@pytest.mark.parametrize(
    "arguments",
    [["-m", "rpn"], ["-m", "rpn", "-m", "ap"], ["-m", "rpn", "-m", "er", "--beta", "1"], ["--beta", "9"]],
)
def test_what_cannot_be_compared(fmea, arguments):
    assert fmea("diff", SAMPLES / "murray.xlsx", *arguments).code == 2


def test_revisions_match_by_id_else_by_item_and_mode(fmea):
    old = lines(FLAT, "A,Leak,2,2,2", "B,Jam,3,3,3", "C,Rust,4,4,4", ",Noise,1,1,1", name="old.csv")
    new = lines(FLAT, ",Noise,1,1,1", "D,Crack,1,2,1", "B,Jams,3,3,3", "A,Leak,2,9,2", name="new.csv")
    assert by_mode(fmea("diff", old, new, "-f", "json"), "change", "ranks") == {
        "Leak": ("re-rated", {"old": 3, "new": 1}),
        "Jams": ("reworded", {"old": 2, "new": 2}),
        "Crack": ("added", {"old": None, "new": 3}),
        "Noise": ("unchanged", {"old": 4, "new": 4}),
        "Rust": ("removed", {"old": 1, "new": None}),
    }
    out = fmea("diff", old, new).out
    assert "O 2 → 9" in out and "up 2" in out and "Noise" not in out


def test_a_rating_is_unchanged_though_its_cache_has_forgotten_it():
    sheet = lines(FLAT, "A,Leak,2.5,,2")
    old = rank(sheet)
    rating._shared.cache_clear()
    assert [line.change for line in compare_revisions(old, rank(sheet)).lines] == [""]


def test_ids_that_moved_on_are_named_and_mislead_nothing(fmea):
    old = lines(FLAT, "1,Leak,2,2,2", "2,Jam,3,3,3", "3,Wear,1,1,1", name="old.csv")
    new = lines(FLAT, "1,Rust,4,4,4", "2,Leak,2,2,2", "3,Wear,1,1,1", name="new.csv")
    done = fmea("diff", old, new, "-f", "json")
    assert "1 mode with another ID, matched by wording: 1 → 2. [renumbered]" in done.err
    assert by_mode(done, "change") == {
        "Rust": ("added",), "Jam": ("removed",), "Leak": ("unchanged",), "Wear": ("unchanged",),
    }  # fmt: skip


def changes(fmea, before, after, *flags):
    done = fmea("diff", lines(*before, name="old.csv"), lines(*after, name="new.csv"), *flags, "-f", "json")
    return [(item["change"], item["detail"]) for item in done.json["items"]], done.err


def test_a_mode_paired_by_its_id_shows_both_wordings(fmea):
    found, err = changes(
        fmea, [FLAT, "A,Leak,3,3,3", "B,Jam,1,1,1"], [FLAT, "A,Oil escapes,3,4,3", "B,JAM,1,1,1"]
    )
    assert found == [("re-rated", "O 3 → 4, was Leak"), ("unchanged", "")]
    assert "renumbered" not in err and "different-scales" not in err


def test_an_id_that_is_new_is_no_renumbering(fmea):
    found, err = changes(fmea, ["Failure mode,S,O,D", "Leak,3,3,3"], [FLAT, "A,Leak,3,3,3"])
    assert found == [("unchanged", "")] and "renumbered" not in err
    assert "renumbered" not in changes(fmea, [FLAT, "A,Leak,3,3,3"], ["Failure mode,S,O,D", "Leak,3,3,3"])[1]


def test_namesakes_pair_in_worksheet_order(fmea):
    found, _ = changes(fmea, [FLAT, "A,Leak,2,2,2", "B,Leak,3,3,3"], [FLAT, "C,Leak,9,2,2", "D,Leak,3,3,3"])
    assert found == [("re-rated", "S 2 → 9"), ("unchanged", "")]


def test_actions_pair_by_their_cause(fmea):
    before = [TREE, "A,Leak,e,5,Seal,2,k,2", ",,,,Bolt,3,k,2", "B,Jam,e,5,Dirt,1,k,1"]
    after = [TREE, "A,Leak,e,5,Bolt,3,k,2", ",,,,Weld,2,k,2", "B,Jam,e,5,Ice,1,k,1", ",,,,Dirt,1,k,1"]
    found, err = changes(fmea, before, after, "--by", "action")
    assert [change for change, _ in found] == ["unchanged", "added", "added", "unchanged", "removed"]
    assert "renumbered" not in err


def test_a_score_that_alone_changed_is_re_rated(fmea):
    found, _ = changes(fmea, *([FLAT + ",Score", f"A,Leak,3,3,3,{x}"] for x in (5, 6)), "-m", "given")
    assert found == [("re-rated", "")]


def test_a_lost_factor_shows(fmea):
    found, err = changes(fmea, [FLAT, "A,Leak,3,3,1"], [FLAT[:-2], "A,Leak,3,3"])
    assert found == [("re-rated", "D 1 → none")] and "warning: new.csv: the old revision has" in err


def test_two_revisions_of_a_team_are_not_pooled(fmea):
    for name, value in (("old.xlsx", 2), ("new.xlsx", 6)):
        workbook({"QA": f"{FLAT}\nA,Leak,5,{value},2", "RD": f"{FLAT}\nA,Leak,5,4,2"}, name)
    done = fmea("diff", "old.xlsx", "new.xlsx", "--team", "-f", "json")
    assert by_mode(done, "scores") == {"Leak": ({"old": [30, 30], "new": [50, 50]},)}
    members = [lines(FLAT, "A,Leak,5,4,2", name=name) for name in ("qa.csv", "rd.csv")]
    assert fmea("diff", *members, "--team", "-f", "json").json["kind"] == "methods"
    assert fmea("diff", "old.xlsx", "qa.csv", "--team").code == 2


def test_a_blank_after_the_action_keeps_the_first_rating(fmea):
    sheet = lines(
        AFTER,
        "A,Leak,e,8,c,5,k,5,Seal,,2,0",
        "B,Jam,e,8,c,4,k,3,,,,",
        "C,Rust,e,8,c,6,k,2,Coat,8,1,2",
        ",,,,d,3,k,2,,,,",
    )
    assert by_mode(fmea("diff", sheet, "--after-actions", "-f", "json"), "change", "scores") == {
        "Leak": ("re-rated", {"before": [200, 200], "after": [80, 80]}),
        "Jam": ("not re-rated", {"before": [96, 96], "after": [96, 96]}),
        "Rust": ("re-rated", {"before": [96, 96], "after": [48, 48]}),
    }


def test_an_after_action_rpn_alone(fmea):
    first = fmea("diff", SAMPLES / "welding.xlsx", "--after-actions", "-f", "json").json["items"][0]
    assert (first["id"], first["scores"]) == ("C4", {"before": [315, 315], "after": [206, 206]})
    assert fmea("diff", SAMPLES / "welding.xlsx", "--after-actions", "-m", "ap").code == 2


def test_a_bad_second_rating_stops_only_what_needs_it(fmea):
    sheet = lines(AFTER, "A,Leak,e,8,c,5,k,5,Seal,8,22,2")
    assert fmea("rank", sheet).code == 0
    assert "cell K2" in fmea("diff", sheet, "--after-actions").err
    assert "[not-rerated]" in fmea("diff", SAMPLES / "murray.csv", "--after-actions").err


def test_a_modes_one_action_pairs_only_with_its_like_among_several(fmea):
    several = [TREE, "A,Leak,e,5,Seal,2,k,2", ",,,,Bolt,3,k,2"]
    found, _ = changes(fmea, several, [TREE, "A,Leak,e,5,Bolt,3,k,2"], "--by", "action")
    assert [change for change, _ in found] == ["unchanged", "removed"]


@pytest.mark.parametrize(
    ("after", "expected"),
    [
        ("1,Leak,1 2,Jam,2", [("Jam", 2, 2), ("Leak", 1, 1), ("Leak", 9, None)]),
        (
            "1,Hum,3 2,Leak,9 3,Leak,1 4,Jam,2",
            [("Leak", 9, 9), ("Hum", None, 3), ("Jam", 2, 2), ("Leak", 1, 1)],
        ),
        ("5,Leak,1 6,Leak,8 7,Jam,2", [("Leak", 9, 8), ("Jam", 2, 2), ("Leak", 1, 1)]),
        (
            "1,Leak,7 2,Leak,9 3,Leak,1 4,Jam,2",
            [("Leak", 9, 9), ("Leak", None, 7), ("Jam", 2, 2), ("Leak", 1, 1)],
        ),
        # With no rating to go by, or with IDs that stayed, the ID decides.
        ("2,Leak,7 1,Leak,6 4,Jam,2", [("Leak", 1, 7), ("Leak", 9, 6), ("Jam", 2, 2)]),
        ("1,Leak,1 2,Leak,9 3,Jam,2", [("Leak", 1, 9), ("Jam", 2, 2), ("Leak", 9, 1)]),
    ],
)
def test_renumbered_namesakes_pair_by_their_ratings(after, expected):
    old, new = (
        rank(lines(FLAT, *(f"{row},1,1" for row in rows.split())))
        for rows in ("1,Leak,9 2,Leak,1 3,Jam,2", after)
    )
    assert [
        (line.subject.mode, *(entry and entry.score.high for entry in line.entries))
        for line in compare_revisions(old, new).lines
    ] == expected


def test_modes_without_text_pair_by_id_whatever_their_ratings(fmea):
    before, after = (
        [FLAT, "1,,9,1,1", "2,,1,1,1", "3,Jam,2,1,1"],
        [FLAT, "1,,1,1,1", "2,,9,1,1", "4,Jam,2,1,1"],
    )
    assert [detail for _, detail in changes(fmea, before, after)[0]] == ["S 1 → 9", "", "S 9 → 1"]


def test_a_scale_that_was_turned_round_shows(fmea):
    after = ["ID,Failure mode,Severity (1 = worst),O,D", "A,Leak,9,3,3"]
    _, err = changes(fmea, [FLAT, "A,Leak,9,3,3"], after)
    assert "has severity 1–10, occurrence 1–10, detection 1–10, and the new one severity 10–1," in " ".join(
        err.split()
    )


@pytest.mark.parametrize("seed", range(10))
def test_correlations_follow_their_definitions(seed):
    dice = random.Random(seed)
    first, second = ([dice.randint(1, 9) for _ in range(25)] for _ in range(2))
    signs = [[(a > b) - (a < b) for a, b in combinations(ranks, 2)] for ranks in (first, second)]
    untied = [sum(map(abs, side)) for side in signs]
    tau = sum(a * b for a, b in zip(*signs, strict=True)) / sqrt(untied[0] * untied[1])
    places = [[sum((x < rank) + (x == rank) / 2 for x in side) for rank in side] for side in (first, second)]
    assert (kendall_tau(first, second), spearman(first, second)) == pytest.approx((tau, correlation(*places)))


def test_a_ranking_that_ties_everything_has_no_correlation():
    for pair in (([1, 2], [1, 1]), ([1, 1], [1, 2])):
        assert (kendall_tau(*pair), spearman(*pair)) == (None, None)


def test_nothing_rated_after_the_actions_is_refused(fmea):
    done = fmea("diff", lines(AFTER, "A,Leak,e,8,c,5,k,5,Seal,,,"), "--after-actions")
    assert done.code == 2 and "nothing is rated after the actions" in done.err


def test_only_rpn_is_scored_by_row_before_the_actions(fmea):
    rows = ["A,Leak,e,8,c,9,k,1,Seal,,,,9", ",,,,d,1,k,9,,,,,", "B,Jam,e,8,c,4,k,3,Oil,8,2,2,"]
    sheet = lines(AFTER + ",Revised RPN", *rows)
    done = fmea("diff", sheet, "--after-actions", "-m", "ap", "-f", "json")
    assert done.json["items"][0]["scores"] == {"before": [3, 3], "after": [3, 3]}


def revisions(before, after, **options):
    return compare_revisions(*(rank(lines(*rows), **options) for rows in (before, after)))


def test_an_item_has_no_rank_where_it_is_absent():
    [added, removed] = revisions([FLAT, "A,Leak,2,2,2"], [FLAT, "B,Jam,2,2,2"]).items
    assert (added.ranks, removed.ranks) == ({"old": None, "new": 1}, {"old": 1, "new": None})


@pytest.mark.parametrize(("item", "change"), [("PUMP", ""), ("Pumps", "reworded")])
def test_an_item_is_reworded_but_not_by_its_case(item, change):
    before, after = (["ID,Item,Failure mode,S,O,D", f"A,{text},Leak,2,2,2"] for text in ("Pump", item))
    assert [line.change for line in revisions(before, after).lines] == [change]


def test_a_modes_only_action_stays_itself_with_another_cause():
    before, after = ([TREE, f"A,Leak,e,5,{cause},k,2"] for cause in ("Seal,3", "Bolt,2"))
    assert [line.change for line in revisions(before, after, by="action").lines] == ["re-rated"]


def test_a_renumbering_is_a_note():
    found = revisions([FLAT, "A,Leak,2,2,2"], [FLAT, "B,Leak,2,2,2"]).diagnostics
    assert [note.level for note in found if note.code == "renumbered"] == ["note"]


def test_a_revision_without_ratings_is_named():
    rated, scored = [FLAT + ",Score", "A,Leak,2,2,2,8"], ["ID,Failure mode,Score", "A,Leak,8"]
    assert "revision has no ratings," in revisions(scored, rated, method="given").diagnostics[-1].message
    assert "new one no ratings." in revisions(rated, scored, method="given").diagnostics[-1].message


def refused(*arguments, **options):
    with pytest.raises(FmeaError) as caught:
        compare(*arguments, **options)
    return caught.value.diagnostics[0].message


def test_why_there_is_nothing_to_compare():
    sheet = lines(FLAT, "A,Leak,2,2,2")
    assert "give two methods" in refused(sheet, ["rpn"])
    assert "'xyz' is no method" in refused(sheet, ["rpn", "xyz"])
    assert "xyz" in refused(sheet, scale="1-5", weights="xyz=2")
    assert "only one method applies" in refused(lines("ID,Failure mode,Score", "A,Leak,8"))


def test_an_ordering_comes_from_the_name_else_from_the_settings():
    text_file("order: midpoint", "fmea.yaml")
    sheet = lines(FLAT, "A,Leak,2,2,2")
    found = compare(sheet, ["rpn", "rpn:best-case"]).rankings
    assert [ranking.order for ranking in found.values()] == ["midpoint", "best-case"]
    assert refused(sheet, ["rpn", "rpn:xyz"]).startswith("--order")
    text_file("order: xyz", "fmea.yaml")
    assert refused(sheet, ["rpn", "er"]).startswith("order")
    assert refused(sheet).startswith("order")


def test_methods_with_nothing_to_go_by_are_left_out_in_silence():
    book = workbook({"A": f"{FLAT},Score\nA,Leak,2,2,2,8", "B": f"{FLAT}\nB,Jam,2,2,2"})
    found = compare(book, scale="1-5")
    notes = {
        note.message.split()[0]: note.level for note in found.diagnostics if note.code == "not-applicable"
    }
    assert notes["ap"] == "note" and {"given", "rules"}.isdisjoint([*notes, *found.rankings])


def test_a_respelt_namesake_keeps_its_place_among_the_others():
    before = [FLAT, "1,Leak,9,1,1", "2,Leaks,5,1,1", "3,Jam,2,1,1"]
    after = [FLAT, "1,Leak,9,1,1", "2,Leak,5,1,1", "4,Jam,2,1,1"]
    assert [line.change for line in revisions(before, after).lines] == ["", "reworded", ""]


def test_namesakes_whose_ratings_changed_pair_in_order_after_the_rest():
    before = [FLAT, *(f"a{at},Leak,{at + 1},1,1" for at in range(9))]
    after = [FLAT, "x,Leak,8,2,1", "y,Leak,9,2,1", *(f"b{at},Leak,{at + 1},1,1" for at in range(7))]
    assert [line.entries[0].subject.id for line in revisions(before, after).lines[:2]] == ["a8", "a7"]
