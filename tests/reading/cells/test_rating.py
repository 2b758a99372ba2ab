from datetime import date, datetime

import pytest
from hypothesis import given
from hypothesis import strategies as st
from sheets import FLAT, lines, notices, ratings, refused, workbook

from fmea_cli.config.scale_file import bundled_scale
from fmea_cli.reading.cells.rating import INVALID, read_rating

TEN = bundled_scale("traditional").of("severity")


def read(cell, scale="traditional", factor="severity"):
    reading = read_rating(cell, bundled_scale(scale).of(factor))
    return tuple(reading.rating.expected), reading.code


@pytest.mark.parametrize(
    "cell", [7, 7.0, "7", " 7 ", "7.0", "7,0", "**7**", "７", "\u200b7\u00a0", "'7", "7 - Big", "L7"]
)
def test_numbers_however_typed(cell):
    assert read(cell) == ((7, 7), None)


@pytest.mark.parametrize("cell", ["6-8", "6–8", "6..8", "6 to 8", "6~8", "[6, 8]", "[6,8]", "6 - 8"])
def test_ranges(cell):
    assert read(cell) == ((6, 8), None)


@pytest.mark.parametrize(
    ("cell", "code"),
    [
        *((cell, "missing-rating") for cell in ("-", "?", "N/A", "tbd")),
        (0, "zero-rating"),
        ("#REF!", "error-cell"),
        ("=A1", "unsaved-formula"),
        *((cell, "off-scale") for cell in (11, -1, "0.5", "9-12", "12: 50%", "L11")),
        *(
            (cell, "unknown-rating")
            for cell in ("TRUE", "8-6", "about 7", "7 8", "1⁰", "inf", "50%", date(2024, 12, 25))
        ),
        ("7: 60%, 8: 60%", "beliefs-over-100"),
    ],
)
def test_cells_that_give_no_rating(cell, code):
    assert read(cell) == ((1, 10), code)


@pytest.mark.parametrize(
    "cell", [datetime(2024, 5, 4), date(2024, 4, 5), "04-May", "5-Apr", "2024-05-04", "4月5日"]
)
def test_a_range_that_excel_made_a_date(cell):
    assert read(cell) == ((4, 5), "date-as-range")


@pytest.mark.parametrize(
    ("cell", "expected"),
    [
        ("7: 20%, 8: 80%", (7.8, 7.8)),
        ("1-2: 85% 3: 15%", (1.3, 2.15)),
        ("2: 90%", (1.9, 2.8)),
        ("2: 22,5%; 4: 77,5%", (3.55, 3.55)),
    ],
)
def test_distributions(cell, expected):
    assert read(cell) == (expected, None)


def test_labels():
    assert read("low", "kerk") == ((2, 5), None)
    assert read("Low-Medium", "kerk", "detection") == ((5, 8), None)
    assert read("3 - High", "kerk") == ((3, 3), "label-mismatch")
    assert read("M-SH", "seven-terms")[0][0] == pytest.approx(0.577, abs=1e-3)
    assert read("VL-L", "seven-terms")[0][0] == pytest.approx(0.136, abs=1e-3)
    assert read(0, "seven-terms") == ((0, 0), None)


@given(
    st.one_of(
        st.text(),
        st.text("0123456789-–.,:%[] toL~e"),
        st.floats(allow_nan=False, allow_infinity=False),
        st.dates(),
    )
)
def test_any_cell_is_on_the_scale_or_reported(cell):
    reading = read_rating(cell, TEN)
    if reading.rating:
        assert 1 <= reading.rating.expected.low <= reading.rating.expected.high <= 10
        assert sum(belief for _, belief in reading.rating.beliefs) == pytest.approx(1)
        assert not reading.rating.imputed or reading.code
    assert reading.code not in INVALID or reading.message


@given(
    st.dictionaries(
        st.tuples(st.integers(1, 5), st.integers(5, 10)), st.integers(1, 25), min_size=1, max_size=4
    ),
    st.sampled_from([", ", " ", "; ", "\n"]),
)
def test_a_written_distribution_reads_back(beliefs, separator):
    text = separator.join(f"{low}-{high}: {percent}%" for (low, high), percent in beliefs.items())
    rest = 100 - sum(beliefs.values())
    expected = [
        (sum(ends[end] * percent for ends, percent in beliefs.items()) + rest * top) / 100
        for end, top in enumerate((1, 10))
    ]
    assert read_rating(text, TEN).rating.expected == pytest.approx(expected)


def test_every_bad_cell_is_listed_with_its_value():
    sheet = workbook(f"{FLAT}\nA,Leak,12,3,3\nB,Jam,4,plenty,3\nC,Rust,4,3,3")
    assert [(one.sheet, one.cell, one.value) for one in refused(sheet)] == [
        ("FMEA", "C2", "12"),
        ("FMEA", "D3", "plenty"),
    ]
    assert ratings(sheet, on_invalid="missing") == {
        "Leak": ((1, 10), 3, 3),
        "Jam": (4, (1, 10), 3),
        "Rust": (4, 3, 3),
    }


def test_error_cells_unsaved_formulas_and_booleans_in_a_workbook():
    rows = [FLAT.split(","), ["A", "Leak", "#DIV/0!", "=1+2", 0], ["B", "Jam", 7, 7, 7]]
    assert notices(workbook(rows)) == [("error-cell", "C2"), ("unsaved-formula", "D2"), ("zero-rating", "E2")]
    assert [one.value for one in refused(workbook([*rows, ["C", "Rust", True, 2, 2]]))] == ["TRUE"]


def test_words_under_the_default_scale_warn():
    assert ("default-labels", None) in notices(lines(FLAT, "A,Leak,Moderate,3,3"))


@pytest.mark.parametrize(
    "remark",
    [
        "4x4 only", "seen on 5 units", "8 times a year", "see step 9", "about 7% of parts", "1 in 8", "was 2",
        "finds 9 of 10", "per 7.5.2", "since 2031-09-08", "scale 1-10", "ISO 9001", "high pressure side",
    ],
)  # fmt: skip
@pytest.mark.parametrize("form", ["3 ({})", "3 (checked); note: {}"])
def test_a_remark_changes_nothing(form, remark):
    assert read(form.format(remark)) == ((3, 3), None)


@pytest.mark.parametrize(
    "cell",
    [
        "3 (or 8)", "3 - now 8", "3 (8 since the recall)", "3 (raised to 8 unless oiled)", "3 (nyní 8)",
        "3 (maybe 7-8)", "3 (dry); wet: 8/10",
        "3\n(8?, ask QA)", "3 (now very high)", "Minor (now 8)", "3 → 8",
    ],
)  # fmt: skip
def test_a_higher_rating_in_a_remark_widens_the_cell(cell):
    assert read(cell) == ((3, 8), "several-ratings")


def test_on_an_inverted_scale_the_lower_number_is_the_higher_rating():
    assert read("3 (now 1)", "ecss") == ((2, 4), "several-ratings")
    assert read("3 (was 4)", "ecss") == ((2, 2), None)


@pytest.mark.parametrize("prompt", ["Choose…", "-- Bitte wählen --", "请选择", "[to rate]", "Izberite oceno"])
def test_a_prompt_is_no_rating_yet(prompt):
    sheet = lines(
        FLAT, "A,Leak,4,3,2", f"B,Jam,{prompt},{prompt},{prompt}", "C,Hum,2,3,2", f"D,Rust,5,{prompt},2"
    )
    found = ratings(sheet)
    assert (found["Jam"], found["Rust"]) == (((1, 10),) * 3, (5, (1, 10), 2))
