from sheets import FLAT, SAMPLES, TREE, lines


def gaps(done):
    return [
        (gap["cell"], gap["open_against"], [tuple(stake.values()) for stake in gap["decides"]])
        for gap in done.json["gaps"]
    ]


def test_what_decides_the_top_or_a_limit_comes_first_with_its_tipping_value(fmea):
    sheet = lines(FLAT, "A,a,2,1-3,2", "B,b,5,,5", "C,c,10,10,1", "D,d,2,5,1", "E,e,1,5,1", "F,f,1,6,1")
    done = fmea("gaps", sheet, "--top", 1, "--max-rpn", 200, "--max-severity", 4, "-f", "json")
    assert gaps(done) == [("D3", 1, [("top 1", 4, 4), ("over RPN 200", 9, 9)]), ("D2", 3, [])]


def test_with_two_open_cells_one_makes_it_only_possible(fmea):
    done = fmea("gaps", SAMPLES / "murray.xlsx", "--max-rpn", 40, "-f", "json")
    assert gaps(done)[0] == ("G23", 20, [("top 5", 1, 4), ("over RPN 40", 3, None)])


def test_a_blank_beside_a_top_rating_is_no_gap(fmea):
    sheet = lines(TREE, "A,a,e,10,c,2,k,2", ",,f,,,,,")
    assert "No missing or uncertain rating" in fmea("gaps", sheet).out


def test_a_members_blank_tips_at_the_pooled_value(fmea):
    sheet = lines("ID,Failure mode,Member,S,O,D", "A,a,QA,4,1,1", ",,Design,,1,1")
    done = fmea("gaps", sheet, "--max-severity", 6, "-f", "json")
    assert gaps(done) == [("D3", 0, [("over severity 6", 9, 9)])]
    assert done.json["gaps"][0]["member"] == "Design"


def test_a_member_who_left_a_mode_out_is_a_gap(fmea):
    sheet = lines("ID,Failure mode,Member,S,O,D", "A,a,QA,4,1,1", "B,b,QA,2,2,2", ",,Design,2,2,2")
    done = fmea("gaps", sheet, "--max-severity", 6, "-f", "json")
    assert gaps(done)[0] == (None, 1, [("over severity 6", 9, 9)])
    assert [(gap["member"], gap["factor"][0]) for gap in done.json["gaps"]] == [("Design", x) for x in "sod"]
    assert "not rated" in fmea("gaps", sheet).out
    assert gaps(fmea("gaps", sheet, "--member-weights", "QA=1,Design=0", "-f", "json")) == []


def test_a_fraction_between_two_priorities_is_a_gap(fmea):
    sheet = lines(FLAT, "A,a,9,3.5,3.5", "B,b,2,2.5,2")
    assert gaps(fmea("gaps", sheet, "--max-ap", "M", "-f", "json")) == [
        ("D2", 0, [("over action priority M", 4, 4)])
    ]
    assert "O between 3 and 4" in fmea("gaps", sheet, "-m", "ap").out
    assert gaps(fmea("gaps", sheet, "-f", "json")) == []


def test_a_teams_mean_between_two_priorities_is_a_gap(fmea):
    sheet = lines("ID,Failure mode,Member,S,O,D", "A,a,QA,9,3,3", ",,Design,9,4,3")
    assert gaps(fmea("gaps", sheet, "--max-ap", "M", "-f", "json")) == [
        (None, 0, [("over action priority M", 4, 4)])
    ]


def test_the_unscored_row_is_the_gap_for_given(fmea):
    sheet = lines("Failure mode,Cause,Score", "Leak,Seal,30", ",Weld,", "Jam,Dirt,40")
    done = fmea("gaps", sheet, "-m", "given", "--max-score", 50, "-f", "json")
    assert gaps(done) == [("C3", 1, [("over score 50", None, None)])]


def test_a_cell_among_many_distributions_is_listed_without_a_tipping_point(fmea):
    rows = (f'A,Leak,5,"{1 + at / 40:.3f}: 50%, {5 + at / 20:.3f}: 40%",4' for at in range(60))
    sheet = lines("ID,Failure mode,S,O,D", *rows, "B,Jam,5,9,4")
    gaps = {gap["cell"]: gap["decides"] for gap in fmea("gaps", sheet, "--top", 1, "-f", "json").json["gaps"]}
    assert len(gaps) == 60
    assert (gaps["D2"][0]["certain_from"], gaps["D30"][0]["certain_from"]) == (9, None)
