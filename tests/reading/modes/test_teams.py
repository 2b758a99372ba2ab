import pytest
from sheets import FLAT, lines, notices, ratings, refused, text_file, workbook

from fmea_cli import load, rank

POOLED = {"Leak": (7, 3, (2, 6.5))}
ROWS = ["ID,Failure mode,Member,S,O,D", "A,Leak,QA,8,2,3", ",,Design,6,4,"]


def test_a_row_per_member():
    assert ratings(lines(*ROWS)) == POOLED


@pytest.mark.parametrize(
    "header",
    [
        "Failure mode,Severity,,Occurrence,,Detection,\n,QA,Design,QA,Design,QA,Design",
        "Failure mode,S,,O,,D,\n,1,2,1,2,1,2",
        "Failure mode,S (QA),S (Design),O (QA),O (Design),D (QA),D (Design)",
        "Failure mode,S1,S2,O1,O2,D1,D2",
    ],
)
def test_a_column_per_member(header):
    assert ratings(text_file(f"{header}\nLeak,8,6,2,4,3,")) == POOLED


def test_sets_side_by_side_are_a_team_only_when_named_as_one():
    sheet = text_file("Failure mode,{},,,{},,\n,S,O,D,S,O,D\nLeak,8,2,3,6,4,5".format("QA", "Design"))
    assert ratings(sheet) == {"Leak": (8, 2, 3)}
    assert notices(sheet) == [("unused-column", None)]
    assert ratings(sheet, team=True) == {"Leak": (7, 3, 4)}


def test_a_sheet_or_a_file_per_member():
    own = {"QA": f"{FLAT}\nA,Leak,8,2,3", "Design": "D,O,S,Failure mode\n,4,6,leak"}
    assert ratings(workbook(own), team=True) == POOLED
    files = [text_file(text, f"{name}.csv") for name, text in own.items()]
    assert ratings(files, team=True, member_weights="qa=3,design=1")["Leak"][0] == 7.5
    assert "--team" in refused(files)[0].message


def test_each_members_tree_is_reduced_before_pooling():
    sheet = lines(ROWS[0], "A,Leak,QA,8,2,3", ",,,2,6,3", ",,Design,2,2,3", ",,,4,2,3")
    assert ratings(sheet) == {"Leak": (6, 4, 3)}


def test_a_member_who_gave_nothing_counts_as_missing():
    sheet = lines(*ROWS, "B,Jam,QA,5,5,5")
    assert ratings(sheet)["Jam"] == ((3, 7.5),) * 3
    assert ("absent-member", "B4") in notices(sheet)


def test_one_name_a_mode_is_no_team():
    assert ratings(lines(ROWS[0], "A,Leak,QA,8,2,3", "B,Jam,Design,5,5,5")) == {
        "Leak": (8, 2, 3),
        "Jam": (5, 5, 5),
    }


@pytest.mark.parametrize(
    ("weights", "words"), [("QA=1,Sales=1", "QA, Design"), ("QA=1", "Design"), ("QA=0,Design=0", "above 0")]
)
def test_bad_member_weights(weights, words):
    assert words in refused(lines(*ROWS), member_weights=weights)[0].message


def test_the_widest_disagreement_comes_first(fmea):
    sheet = lines(*ROWS, "B,Jam,QA,5,1,5", ",,Design,5,9,5")
    first = fmea("rank", sheet, "-f", "json").json["disagreements"][0]
    assert first == {
        "id": "B",
        "factor": "occurrence",
        "spread": 8,
        "ratings": {"QA": [1, 1], "Design": [9, 9]},
    }
    assert "disagree most" in fmea("rank", sheet).out


def test_members_named_by_letters_are_not_taken_for_factors():
    sheet = lines("Failure mode,S,,,O,,,D,,", ",A,B,D,A,B,D,A,B,D", "Leak,6,7,8,2,2,2,1,3,5")
    assert ratings(sheet) == {"Leak": (7, 2, 3)}


def test_a_member_with_no_column_for_a_factor_counts_as_missing():
    sheet = lines("Failure mode,S (QA),S (RD),O (QA),O (RD),D (RD)", "Leak,7,7,2,2,3")
    assert ratings(sheet) == {"Leak": (7, 2, (2, 6.5))}
    assert notices(sheet) == [("absent-member", None)]


def members(**own):
    return [lines(FLAT, *rows, name=f"{name}.csv") for name, rows in own.items()]


def test_modes_are_joined_by_wording_and_not_by_number():
    files = members(qa=["1,Burst,9,9,9", "2,Stain,1,1,1"], rd=["1,Stain,3,3,3", "2,Burst,7,7,7"])
    assert ratings(files, team=True) == {"Burst": (8, 8, 8), "Stain": (2, 2, 2)}


def test_each_members_own_addition_under_one_number_stays_apart():
    files = members(qa=["1,Drip,2,2,2", "2,Burst,9,9,9"], rd=["1,Drip,2,2,2", "2,Stain,1,1,1"])
    assert list(ratings(files, team=True)) == ["Burst", "Stain", "Drip"]


def test_a_fuller_wording_is_joined_by_its_id_and_both_are_shown():
    files = members(qa=["A,Leak,2,2,2", "B,Corosion,2,2,2"], rd=["A,Leaks oil,4,4,4", "B,Corrosion,2,2,2"])
    assert ratings(files, team=True) == {"Leak": (3, 3, 3), "Corosion": (2, 2, 2)}
    assert notices(files, team=True) == [("reworded", "B2")]


def test_a_mode_that_the_first_member_lacks_joins_the_others():
    rows = f"{FLAT}\nA,Drip,2,2,2\nB,Burst,9,9,9"
    files = [
        workbook({"Line": f"{FLAT}\nA,Drip,2,2,2"}, "qa.xlsx"),
        workbook({"Sheet1": rows}, "rd.xlsx"),
        workbook({"Line": rows}, "ops.xlsx"),
    ]
    assert len(load(files, team=True).modes) == 2


def test_two_sheets_of_the_same_members_keep_their_modes_apart():
    book = workbook({"East": "\n".join(ROWS), "West": f"{ROWS[0]}\nA,Leak,QA,1,1,1\n,,Design,1,1,1"})
    assert [item.ratings["severity"].high for item in rank(book, team=True)] == [7, 1]


def test_a_member_with_no_item_column_splits_no_mode():
    with_items = "Item,Failure mode,S,O,D\nPump,Leak,4,4,4\nFan,Hum,2,2,2"
    book = workbook({"a": "Failure mode,S,O,D\nLeak,4,4,4", "b": with_items, "c": with_items})
    assert ratings(book, team=True)["Leak"] == (4, 4, 4)
