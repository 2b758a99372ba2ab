"""What the report says before anyone scrolls."""

import re
from html import unescape

import pytest
from sheets import lines, text_file, workbook

import fmea_cli

HEADER = (
    "Item,Failure mode,S,O,Prevention control,Detection control,D,RPN,Action,Due,Status,New S,New O,New D"
)
DRIP = "Tap,Drip,7,6,Softer washer,Soak test,5,210,Fit a ceramic disc,2026-02-01,Done,7,2,2"
SCALD = "Tap,Scalding,10,2,,Probe,6,120,Add a limiter,2026-09-01,Open,10,1,3"
RATTLE = "Pipe,Rattle,2,3,,,2,12,,,,,,"


@pytest.fixture
def screen(fmea):
    def words(sheet, *options, config=""):
        text_file(f"today: 2026-06-01\n{config}", "fmea.yaml")
        page = fmea("rank", sheet, "-f", "html", *options).out
        first = page[page.index('id="overview"') : page.index('id="details"')]
        return " ".join(unescape(re.sub("<[^>]*>", " ", first)).split())

    return words


def test_the_title_block_is_read():
    block = [
        ["Design FMEA of the mixer tap"],
        ["Part name & number:", "", "MT-4", "Rev", "B2", "Key date", "2020-01-01"],
        ["Core team: Ann, Bo", "", "", "Prepared by", "Date:", "2026-03-01"],
        [],
    ]
    assert fmea_cli.load(
        workbook([*block, ["Failure mode", "S", "O", "D"], ["Drip", 2, 3, 4]])
    ).read_title_block() == {
        "title": "Design FMEA of the mixer tap",
        "part": "MT-4",
        "revision": "B2",
        "team": "Ann, Bo",
        "date": "2026-03-01",
    }


def test_a_document_states_its_facts_in_prose(screen):
    text = "# Tap FMEA\n\n**Version:** 3\n\n| Failure mode | S | O | D |\n|-|-|-|-|\n| Drip | 2 | 3 | 4 |"
    assert "Tap FMEA Revision 3" in screen(text_file(text, "a.md"))


@pytest.mark.parametrize(
    ("config", "row", "verdict"),
    [
        ("max-rpn: 250", RATTLE, "Acceptable Limits: RPN 250"),
        ("max-rpn: 100\nmax-severity: 9", RATTLE, "Not acceptable Failure modes over a limit: 2."),
        ("max-rpn: 250", "Pipe,Burst,,,,,,,,,,,,", "Not shown to be acceptable Possibly over a limit"),
        (
            "max-rpn: 250",
            RATTLE.replace("12", "15"),
            "Not shown to be acceptable Typed RPNs",
        ),
        ("max-rpn: 250\nbaseline: gone.json", RATTLE, "Cannot be judged"),
        ("", RATTLE, "No limit is set, but action is called for: 1 of high priority"),
    ],
)
def test_the_verdict_is_the_gates(fmea, screen, config, row, verdict):
    sheet = lines(HEADER, DRIP, SCALD, row)
    text = screen(sheet, config=config)
    assert verdict in text
    assert (fmea("check", sheet).code == 0) == verdict.startswith(("Acceptable", "No limit"))


def test_a_forecast_makes_nothing_acceptable(screen):
    assert "Not acceptable" in screen(lines(HEADER, DRIP, SCALD), "--after-actions", config="max-rpn: 100")


def test_the_risks_beside_the_verdict_credit_no_forecast_either(screen):
    text = screen(lines(HEADER, DRIP, SCALD), "--after-actions", config="max-rpn: 100")
    assert text.index("Scalding") < text.index("Drip")
    assert "forecast not counted" in text


def test_a_limit_that_nothing_can_exceed_is_in_the_verdict(screen):
    assert "by a limit that nothing can exceed" in screen(lines(HEADER, RATTLE), config="max-rpn: 1000")


def test_a_risk_that_got_worse_is_called_so(screen):
    assert "1 got worse" in screen(lines(HEADER, DRIP.replace("7,2,2", "7,9,9")))


def test_an_action_on_a_lesser_cause_is_not_what_happens_next(screen):
    rows = (
        "Failure mode,S,Cause,O,D,Action,Status",
        "Fire,10,Short,8,8,,",
        "Fire,10,Dust,1,1,Fan,Done",
    )
    assert "None for this cause. For another: Done" in screen(lines(*rows))


def test_an_accepted_risk_is_listed_with_its_reason_and_end(fmea, screen):
    sheet, config = lines(HEADER, DRIP, SCALD), "max-rpn: 200\nbaseline: known.json"
    text_file(f"today: 2026-06-01\n{config}", "fmea.yaml")
    fmea("check", sheet, "--write-baseline", "--reason", "Old stock", "--until", "2026-08-01")
    text = screen(sheet, config=config)
    assert "Acceptable, with 1 exception" in text
    assert re.search("Drip: RPN 210 .* until 2026-08-01: Old stock", text) and "M1" not in text


def test_forecasts_stand_apart_from_confirmed_results(screen):
    text = screen(lines(HEADER, DRIP, SCALD, RATTLE))
    assert "2 of 3 re-rated: 1 confirmed, 1 forecast" in text
    assert "With forecasts Highest RPN 210 120 30" in text
    assert "D 5 Soak test 210 high priority 28 confirmed" in text
    assert "120 30 forecast Open · due 2026-09-01 Add a limiter" in text


def test_forecasts_are_marked_in_every_format(fmea):
    def ranked(*options):
        return fmea("rank", lines(HEADER, DRIP, SCALD), "--after-actions", *options)

    assert re.findall(r"(\d+) +forecast", ranked().out) == ["30"]
    assert [item["forecast"] for item in ranked("-f", "json").json["items"]] == [True, False]
    assert [line.split(",")[-1] for line in ranked("-f", "csv").out.splitlines()] == ["Forecast", "yes", "no"]
    assert [item["forecast"] for item in ranked("--by", "item", "-f", "json").json["items"]] == [True]


def test_modes_with_few_ratings_or_none_leave_room_for_the_known(screen):
    unrated = (f"Fault {number},,," for number in range(6))
    partly = (f"Doubt {number},9,," for number in range(6))
    text = screen(lines("Failure mode,S,O,D", "Drip,7,6,5", *unrated, *partly))
    assert "Drip row 2" in text and "Fault" not in text
    assert "Nobody has rated 6 failure modes (rows 3 to 8)" in text
    assert "possibly higher: 2 more failure modes (rows 13 to 14)" in text


def test_a_worksheet_with_one_unrated_mode_warns_once(fmea):
    assert (
        fmea("rank", lines("Failure mode,Cause,S,O,D", "Drip,Wear,7,6,5", "Hum,Grit,,,")).err.count(
            "missing-"
        )
        == 1
    )


def test_priorities_are_not_counted_on_what_may_be_a_short_scale(screen):
    assert "priority" not in screen(lines("Failure mode,S,O,D", "Drip,5,5,5", "Hum,2,2,2"))


def test_grave_risks_with_no_action_are_counted(screen):
    text = screen(lines(HEADER, SCALD, "Pipe,Burst,9,1,,,1,9,,,,,,"))
    assert "1 with severity 9 or 10 and no action" in text
