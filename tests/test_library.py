import pandas
import pytest
from sheets import SAMPLES, ratings

import fmea_cli


def test_the_public_names():
    assert set(fmea_cli.__all__) == {
        "Agreement", "ComparedItem", "Comparison", "Diagnostic", "FmeaError", "Interval",
        "RankedItem", "Ranking", "Worksheet", "compare", "load", "rank",
    }  # fmt: skip


def test_frames_in_and_out():
    frame = pandas.read_csv(SAMPLES / "murray.csv")
    before = frame.copy()
    ranked = fmea_cli.rank(frame, scale=(1, 5)).to_frame()
    assert ranked.loc[0, ["rank", "id", "score_low", "score_high", "worst_place"]].tolist() == [
        1,
        "F22",
        4,
        100,
        21,
    ]
    assert frame.equals(before)


def test_nullable_columns_and_a_named_index():
    frame = pandas.DataFrame(
        {"ID": ["A"], "S": pandas.array([None], "Int64"), "O": [2], "D": [3.0]}
    ).set_index("ID")
    assert ratings(frame) == {"A": ((1, 10), 2, 3)}


def test_one_worksheet_ranks_many_ways():
    worksheet = fmea_cli.load(SAMPLES / "stamatis.xlsx")
    assert worksheet.factors == ("severity", "occurrence", "detection")
    assert [fmea_cli.rank(worksheet, method).items[0].id for method in ("rpn", "ap")] == ["F4", "F11"]
    comparison = fmea_cli.compare(worksheet, ["rpn", "ap"])
    assert comparison.items[0].ranks == {"rpn": 1, "ap": 3}
    assert list(comparison.to_frame()) == ["id", "item", "mode", "rpn", "ap", "movement"]


def test_mistakes_of_the_caller_are_type_errors():
    with pytest.raises(TypeError, match="load"):
        fmea_cli.rank(fmea_cli.load(SAMPLES / "murray.csv"), scale="1-5")
    with pytest.raises(TypeError, match="colour"):
        fmea_cli.rank(SAMPLES / "murray.csv", colour="red")


def test_the_library_prints_nothing(capsys):
    assert fmea_cli.rank(SAMPLES / "murray.csv").diagnostics
    assert capsys.readouterr() == ("", "")
