"""Each sample reproduces its source's table."""

import csv

import pytest
from sheets import FLAT, ROOT, SAMPLES, lines, ranks, scores

import fmea_cli
from fmea_cli.model.numerals import parse_interval

CHIN_WEIGHTS = "S=0.4-0.5,O=0.2-0.35,D=0.15-0.25"


def published(name):
    with (ROOT / "tests" / "published" / name).open() as stream:
        return list(csv.DictReader(stream))


def assert_matches(table, source, tolerance=0, **options):
    rows = [row for row in published("tables.csv") if row["table"] == table]
    items = {item.id: item for item in fmea_cli.rank(source, **options)}
    assert items.keys() == {row["id"] for row in rows}
    for row in rows:
        assert items[row["id"]].score == pytest.approx((float(row["low"]), float(row["high"])), abs=tolerance)
        assert items[row["id"]].rank == int(row["rank"])


@pytest.mark.parametrize("suffix", ["xlsx", "csv"])
@pytest.mark.parametrize("name", ["murray", "stamatis", "calixto", "guimaraes", "kerk"])
def test_the_reprinted_worksheets(name, suffix):
    assert_matches(name, SAMPLES / f"{name}.{suffix}")


def test_murray_puts_the_unrated_modes_first():
    first, second, *_ = fmea_cli.rank(SAMPLES / "murray.xlsx")
    assert (first.id, second.id, first.score, first.place_range, first.rows) == (
        "F22",
        "F23",
        (4, 100),
        (1, 21),
        (23,),
    )
    assert_matches("murray-best-case", SAMPLES / "murray.xlsx", order="best-case")


def test_ngian_and_tay_figure_4():
    assert_matches("welding", SAMPLES / "welding.xlsx")


@pytest.mark.parametrize(
    ("case", "importance"),
    [("a", "S=10,O=10,D=10"), ("b", None), ("c", "S=absolute,O=moderate,D=no"), ("d", "S=L1,O=L5,D=L10")],
)
def test_franceschini_and_galetto_table_6(case, importance):
    assert_matches(f"franceschini-{case}", SAMPLES / "cooling-fan.csv", importance=importance)


def test_chin_table_10():
    assert_matches("chin-group", SAMPLES / "fishing-vessel.csv", 2e-4)


def test_chin_tables_5_to_7():
    assert_matches("chin-team", SAMPLES / "fishing-vessel-team.csv", 2e-4)


def test_chin_ranks_by_minimax_regret_from_the_printed_scores():
    rows = [row for row in published("tables.csv") if row["table"] == "chin-printed"]
    sheet = lines("ID,Score", *(f"{row['id']},{row['low']}-{row['high']}" for row in rows))
    assert ranks(sheet, "given", order="minimax-regret") == {row["id"]: int(row["rank"]) for row in rows}


def test_chin_table_9():
    ranking = fmea_cli.rank(SAMPLES / "fishing-vessel.csv")
    beliefs = {entry.subject.id: ranking.scorer.overall_beliefs(entry.vector) for entry in ranking.entries}
    rows = [row for row in published("chin-table-9.csv") if row["id"] not in ("FM11", "FM21")]
    assert len(rows) > 90
    for row in rows:
        most = 21.27 if (row["id"], row["rating"]) == ("FM3", "4") else float(row["most_percent"])
        found = [100 * end for end in beliefs[row["id"]][parse_interval(row["rating"])]]
        # FM7's row was computed from a misprinted 92.9%.
        tolerance = 0.2 if row["id"] == "FM7" else 0.011
        assert found == pytest.approx([float(row["least_percent"]), most], abs=tolerance), row


@pytest.mark.parametrize(
    ("severity", "weights", "expected"),
    [
        ("6-8: 50%, 8: 50%", CHIN_WEIGHTS, (4.5931, 6.0634)),
        ("6-8: 20%, 7: 9%, 8: 71%", CHIN_WEIGHTS, (4.8140, 6.0095)),
        ("6: 2%, 7: 27%, 8: 71%", CHIN_WEIGHTS, (4.8918, 5.8772)),
        ("6: 2%, 7: 27%, 8: 71%", "S=0.4-0.45,O=0.25-0.35,D=0.2-0.25", (4.8918, 5.4529)),
        ("6: 2%, 7: 27%, 8: 71%", "S=0.4,O=0.35,D=0.25", (4.8918, 5.0071)),
    ],
)
def test_chin_what_if_figures_for_fm3(severity, weights, expected):
    sheet = lines(FLAT, f'FM3,Fails,"{severity}","2: 97%","4: 90%, 3-4: 8%, 5-6: 2%"')
    assert scores(sheet, "er", weights=weights)["FM3"] == pytest.approx(expected, abs=1e-4)


def test_circuit_breaker_table_11():
    assert_matches("breaker-group", SAMPLES / "circuit-breaker.csv", 2e-3)


def test_circuit_breaker_table_8():
    assert_matches(
        "breaker-team", SAMPLES / "circuit-breaker-team.csv", 2e-4, weights="S=0.853,O=0.46,D=0.314"
    )
    # The members' own importances, in words, pool to nearly the printed ones.
    assert_matches("breaker-team", SAMPLES / "circuit-breaker-team.csv", 1e-3)
