import pytest

from fmea_cli.model.matching import match_actions, match_names, name
from fmea_cli.model.spelling import is_elaboration, is_respelling

SLIPS = [
    ("seal is brocken", "seal is broken"), ("recieves no data", "receives no data"), ("jam", "jams"),
    ("seperates", "separates"), ("ocured", "occurred"), ("over heats", "overheats"), ("laek", "leak"),
    ("short-circuit.", "short circuit"), ("kuhlung", "kühlung"), ("seises", "seizes"), ("crakc", "crack"),
    ("brakage", "breakage"), ("wear", "wears"), ("drift", "drifte"), ("brakes", "brakas"), ("pin-1", "pin 1"),
]  # fmt: skip
OTHER_WORDS = [
    ("fails open", "fails closed"), ("valve a", "valve b"), ("pin 12", "pin 13"), ("locked", "blocked"),
    ("stuck", "stack"), ("burning", "burring"), ("inlet", "outlet"), ("stable", "unstable"), ("bet", "bent"),
    ("+5 v", "-5 v"), ("5 v", "-5 v"), ("t > 80", "t < 80"), ("1.5 bar", "15 bar"), ("1 5", "15"),
    ("opens", "never opens"), ("阀门无法打开", "阀门无法不打开"), ("stage ii", "stage iii"), ("a", "as"),
    ("pump 1000", "pump 10000"), ("increase", "decrease"), ("shorts", "shirks"), ("leak", ""), ("ga", "gas"),
    ("slips", "spils"), ("rust", "rusted"), ("by .5 mm", "by 5 mm"), ("ab阀门打开", "ab阀门不打开"),
]  # fmt: skip


@pytest.mark.parametrize(("first", "second"), SLIPS + OTHER_WORDS)
def test_spellings(first, second):
    assert is_respelling(first, second) == is_respelling(second, first) == ((first, second) in SLIPS)


@pytest.mark.parametrize(
    ("first", "second", "expected"),
    [
        ("leak", "oil leakage", True),
        ("seal worn", "worn shaft seal", True),
        ("jam", "paper jams", True),
        ("opens", "does not open", False),
        ("fails open", "fails closed", False),
        ("pin", "pinion", False),
        ("leakage", "oil leak", True),
        ("schliesst", "schliesst nicht", False),
        ("code 1000", "code 10001", False),
    ],
)
def test_elaborations(first, second, expected):
    assert is_elaboration(first, second) == is_elaboration(second, first) == expected


def names(text):
    """Modes as `sheet/item/mode/id`, with blanks between them."""
    return [name(*one.replace("_", " ").split("/")) for one in text.split()]


@pytest.mark.parametrize(
    ("old", "new", "baseline", "team", "revision"),
    [
        # Wording before the ID, and the ID among equal wordings.
        ("/p/leak/1 /p/jam/2", "/p/jam/1 /p/leak/2", "10", "10", "10"),
        ("/p/leak/1 /p/leak/2", "/p/leak/2 /p/leak/3", "10", "10", "10"),
        ("/p/leak/1", "/p/leak/2 /p/leak/1", "-0", "-0", "-0"),
        ("/p/leak/1 /q/leak/2", "/q/leak/1", "1", "1", "1"),
        # A mended spelling needs the ID, and yields to the very wording.
        ("/p/laek/1 /p/craks/2", "/p/leak/1 /p/cracks/3", "0-", "0-", "0-"),
        ("/p/laek/", "/p/leak/", "-", "-", "-"),
        ("/p/laek/1", "/p/leak/1 /p/laek/2", "-0", "-0", "-0"),
        ("/p/fire/1 /p/laek/1", "/p/leak/1", "1", "1", "1"),
        # No mode text.
        ("/p//1 /p//2", "/p//2 /p//3", "1-", "1-", "1-"),
        ("/p//1", "/q//1", "-", "-", "-"),
        ("/p/leak/1 /p/jam/2", "///2 ///1", "--", "10", "10"),
        ("/p/leak/1 /p/jam/2 /p/hum/3", "///1 /p/jam/3", "-1", "01", "01"),
        ("///1 /p/jam/3", "/p/leak/1 /p/jam/2", "-1", "01", "01"),
        ("/// ///", "/// /// ///", "01-", "01-", "01-"),
        # No item column on one side.
        ("/p/leak/1", "//leak/2", "-", "0", "0"),
        ("/p/leak/1 //hum/3", "//leak/2 /q/jam/4", "--", "--", "--"),
        ("/p/leak/ /q/leak/ /q/jam/", "//leak/ //jam/", "--", "-2", "-2"),
        ("/p/leak/1 /q/leak/2", "//leak/2", "-", "1", "1"),
        ("a/p/leak/ b/q/leak/", "b//leak/ a//leak/", "--", "10", "10"),
        ("/p// /q//", "/// ///", "--", "01", "01"),
        # An item in more words may be another part.
        ("/pump/leak/1", "/pump_cover/leak/1", "-", "-", "0"),
        ("/pump//1", "/pump_cover//1", "-", "-", "0"),
        ("/pmup/leak/1", "/pump/oil_leak/1", "-", "0", "0"),
        # Reworded, where the IDs are stable, unproven, or moving.
        ("/p/leak/1 /p/jam/2", "/p/oil_leak/1 /p/jam/2", "-1", "01", "01"),
        ("/p/leak/1 /p/jam/2", "/p/drips/1 /p/jam/2", "-1", "-1", "01"),
        ("/p/leak/1 /p/jam/2", "/q/leak/1 /p/jam/2", "-1", "-1", "01"),
        ("/p/leak/1 /p/jam/2", "/q/fire/1 /p/jam/2", "-1", "-1", "-1"),
        ("/p/leak/1 /p/jam/2", "/p/drips/1 /p/jam/", "-1", "-1", "-1"),
        ("/p/leak/1 /p/jam/", "/p/oil_leak/1 /p/jam/2", "-1", "01", "01"),
        ("/p/leak/1 /p/jam/2", "/p/oil_leak/1 /p/jam/", "-1", "01", "01"),
        ("/p/leak/1", "/p/drips/1", "-", "-", "-"),
        ("/p/leak/1 /p/jam/2 /p/hum/4", "/p/oil_leak/1 /p/jam/3 /p/hum/4", "-12", "-12", "-12"),
        # Sheets: kept, renamed and split.
        ("a/p/leak/1 b/p/leak/1", "b/p/leak/1 a/p/leak/1", "10", "10", "10"),
        ("a/p/leak/1 b/p/jam/2", "a/p/jam/2 b/p/leak/1", "--", "--", "--"),
        ("a/p/leak/1 a/p/hum/2 b/p/leak/1", "y/p/leak/1 x/p/leak/1 x/p/hum/2", "201", "201", "201"),
        ("a/p/leak/1 b/p/leak/1", "x/p/leak/1 y/p/leak/1", "01", "01", "01"),
        ("a///1 b///2", "x///2 y///1", "10", "10", "10"),
        ("a/p/laek/1", "x/p/leak/1", "0", "0", "0"),
        ("a/p/leak/1 a/p/jam/2", "x/p/leak/1 y/p/jam/3", "0-", "01", "01"),
        ("a/p/hum/9 a/p/jam/1 a/p/jam/2", "x/p/hum/9 y/p/jam/2 y/p/jam/1", "0--", "021", "021"),
        ("a/p/hum/9 a/p/jam/1 a/p//", "x/p/hum/9 y/p/fire/3 y/p//", "0--", "0--", "0--"),
        ("a/p/hum/9 a/p/jam/ a/p/jam/2", "x/p/hum/9 y/p/jam/2 y/p/jam/", "0--", "021", "021"),
        ("a/p/hum/9 a/p/jam/1 a/p/jam/", "x/p/hum/9 y/p/jam/ y/p/jam/3", "0--", "021", "021"),
        ("a/p/hum/9 a/p/jam/1", "x/p/hum/9 y/q/jam/1", "0-", "0-", "0-"),
        ("a/p/hum/9 a/p/jam/1 a/p/fire/2", "x/p/hum/9 y/p/fire/3", "0-", "02", "02"),
        (
            "s\u00fcd/p/leak/ b/p/jam/",
            "b/p/jam/ x/p/hum/ su\u0308d/p/rust/ z/p/leak/",
            "1---",
            "1---",
            "1---",
        ),
        ("/p//r1", "/p//R1", "0", "0", "0"),
        ("a///1 a///2", "x///1 y///3 y///2", "0--", "0-1", "0-1"),
    ],
)
def test_one_mode_or_two(old, new, baseline, team, revision):
    """For each new mode, the place of its old self or a dash."""
    old, new = names(old), names(new)
    for purpose, expected in (("baseline", baseline), ("team", team), ("revision", revision)):
        matches = match_names(old, new, purpose)
        assert "".join(str(matches.get(at, "-")) for at in range(len(new))) == expected, purpose


@pytest.mark.parametrize(("others", "expected"), [(19, {0: 19}), (20, {})])
def test_an_id_that_names_very_many_modes_says_little(others, expected):
    old = names(" ".join([*(f"/p/fault_{at}/1" for at in range(others)), "/p/laek/1"]))
    assert match_names(old, names("/p/leak/1"), "baseline") == expected


def test_actions():
    assert match_actions(["Worn seal", "", "Dirt"], ["Ice", "Worn seals", "", "worn seal"]) == {3: 0, 2: 1}
    assert match_actions(["Dirt", "Worn seal"], ["Worn seals"]) == {0: 1}
