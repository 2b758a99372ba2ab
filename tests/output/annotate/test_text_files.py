"""Copies of CSV, TSV and Markdown."""

import csv
from pathlib import Path

import pytest
from sheets import lines, text_file

OURS = "fmea rank,fmea score,fmea place range,fmea note"


def written(text, name="sheet.csv", encoding="utf-8"):
    Path(name).write_bytes(text.encode(encoding))
    return name


def records(path):
    return list(csv.reader(path.read_text("utf-8").splitlines()))


def test_results_stand_on_each_modes_first_row(annotate):
    copy = annotate(lines("Failure mode,S,Cause,O,D", "Drip,7,Gasket,2,3", ",,Thread,4,3", "Stall,9,Grit,,4"))
    assert copy.read_text().splitlines() == [
        f"Failure mode,S,Cause,O,D,{OURS}",
        "Drip,7,Gasket,2,3,2,84,1 to 2,",
        ",,Thread,4,3,,,,",
        "Stall,9,Grit,,4,1,36 to 360,1 to 2,Settle O in D4",
    ]


@pytest.mark.parametrize(
    ("by", "ranks"),
    [("mode", ["3", "", "1", "2"]), ("action", ["4", "3", "1", "2"]), ("item", ["1", "", "", "2"])],
)
def test_by_chooses_the_rows(annotate, by, ranks):
    rows = "Tap,Drip,7,Gasket,2,3", ",,7,Thread,4,3", "Tap,Burst,9,Frost,5,5", "Fan,Stall,6,Grit,4,4"
    copy = annotate(lines("Item,Failure mode,S,Cause,O,D", *rows), "--by", by)
    assert [row[6] for row in records(copy)[1:]] == ranks


@pytest.mark.parametrize("end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize("separator", ",;\t|")
def test_separator_and_line_ends_are_kept(annotate, separator, end):
    def dialect(*rows):
        return end.join(rows).replace(",", separator)

    copy = annotate(written(dialect("Failure mode,S,O,D", "Drip,7,2,3", "", "Stall,9,4,4")))
    expected = dialect(f"Failure mode,S,O,D,{OURS}", "Drip,7,2,3,2,42,,", "", "Stall,9,4,4,1,144,,")
    assert copy.read_bytes() == expected.encode()


@pytest.mark.parametrize(
    ("encoding", "mark", "mode"),
    [
        ("utf-8", "", "Überlast"),
        ("utf-8", "\ufeff", "Überlast"),
        ("utf-16-le", "\ufeff", "漏れ"),
        ("utf-16-be", "\ufeff", "漏れ"),
        ("utf-16-le", "", "Überlast"),
        ("utf-32-le", "\ufeff", "Überlast"),
        ("cp1252", "", "Überlast der Kühlung"),
        ("cp932", "", "ポンプから水が漏れる"),
    ],
)
def test_the_encoding_and_its_mark_are_kept(annotate, encoding, mark, mode):
    copy = annotate(written(f"{mark}Failure mode,S,O,D\r\n{mode},7,2,3\r\n", encoding=encoding))
    assert copy.read_bytes() == f"{mark}Failure mode,S,O,D,{OURS}\r\n{mode},7,2,3,1,42,,\r\n".encode(encoding)


def test_a_file_of_mixed_encodings_keeps_every_byte(annotate):
    row = "Überhöhte Wärme".encode() + b" \xe9,7,2,3"
    Path("a.csv").write_bytes(b"\xef\xbb\xbfFailure mode,S,O,D\n" + row + b"\n\x1a")
    expected = b"\xef\xbb\xbfFailure mode,S,O,D,%s\n%s,1,42,,\n\x1a" % (OURS.encode(), row)
    assert annotate("a.csv").read_bytes() == expected


def test_the_users_quoting_stays_as_typed(annotate):
    copy = annotate(
        written('sep=,\nFailure mode,S,O,D\n"Drip, ""slow""\r\nat night","7",2, 3\n5" hose,9,,\n')
    )
    assert copy.read_bytes().decode() == (
        f'sep=,\nFailure mode,S,O,D,{OURS}\n"Drip, ""slow""\r\nat night","7",2, 3,2,42,1 to 2,\n'
        '5" hose,9,,,1,9 to 900,1 to 2,"Settle O in C3, D in D3"\n'
    )


@pytest.mark.parametrize(
    ("row", "added"), [('"Drip","7","2","3"', ',"1","42","",""'), ('"Drip",7,2,3', ",1,42,,")]
)
def test_our_fields_are_quoted_like_the_others(annotate, row, added):
    header, first = annotate(lines('"Failure mode","S","O","D"', row)).read_text().splitlines()
    assert header.endswith(',"fmea place range","fmea note"')
    assert first == row + added


@pytest.mark.parametrize(("rating", "score"), [("2,5", "52,5"), ("2.5", "52.5")])
def test_a_file_of_semicolons_keeps_its_decimal_mark(annotate, rating, score):
    assert f";1;{score};" in annotate(lines("Failure mode;S;O;D", f"Drip;7;{rating};3")).read_text()


def test_a_score_with_no_upper_end_stays_plain_ascii(annotate):
    header = "Failure mode,Severity,Failure rate,Mode ratio,Effect probability,Operating time"
    copy = annotate(lines(header, "Drip,I,0.000002,0.5,1,100", "Stall,II,,0.5,1,100"), "-m", "criticality")
    assert records(copy)[2][7] == "II: 0 to inf"
    assert copy.read_bytes().isascii()


def test_the_note_on_a_missing_score_is_not_taken_for_a_header(annotate):
    copy = annotate(lines("Failure mode,Score", "A drip,5", "B stall,", "C hum,2"), "-m", "given")
    assert records(copy)[2][3:] == ["2 to 5", "1 to 3", "Settle the uncertain score in B3"]


def test_notes_to_the_right_are_passed_and_short_rows_filled(annotate):
    copy = annotate(lines("Failure mode,S,O,D,Remark,,", "Drip,7,2,3,,,ask Ann", "Stall,9,4,4"))
    assert copy.read_text().splitlines() == [
        f"Failure mode,S,O,D,Remark,,,{OURS}",
        "Drip,7,2,3,,,ask Ann,2,42,,",
        "Stall,9,4,4,,,,1,144,,",
    ]


def test_a_repeated_header_is_headed_again(annotate):
    copy = annotate(lines("Failure mode,S,O,D", "Drip,7,2,3", "Failure mode,S,O,D", "Stall,9,4,4"))
    assert [row[4] for row in records(copy)] == ["fmea rank", "2", "fmea rank", "1"]


def test_beside_two_tables_the_modes_are_named_and_inert(annotate):
    copy = annotate(
        lines(
            "Failure mode,S,O,D,,Failure mode,S,O,D",
            "@home fails,7,2,3,,Stall,9,4,4",
            "Drip,2,2,2,,=Hum,5,5,5",
        )
    )
    assert [row[9:] for row in records(copy)[1:]] == [
        ["3", "42", "", "", "'@home fails", "1", "144", "", "", "Stall"],
        ["4", "8", "", "", "Drip", "2", "125", "", "", "'=Hum"],
    ]


def test_a_second_run_follows_the_changed_ratings(annotate):
    first = annotate(lines("Failure mode,S,O,D", "Drip,7,,3", "Stall,9,4,4")).read_text()
    assert records(annotate(written(first.replace("7,,3", "7,1,3"))))[1:] == [
        ["Drip", "7", "1", "3", "2", "21", "", ""],
        ["Stall", "9", "4", "4", "1", "144", "", ""],
    ]


@pytest.mark.parametrize("remark", ["ask the lab", "Settle with the supplier", "Settle O in C2 - by May"])
def test_a_remark_typed_into_our_columns_is_kept(annotate, remark):
    copy = annotate(lines(f"Failure mode,S,O,D,{OURS}", f"Drip,7,2,3,4,99,4,{remark}"))
    assert records(copy)[1] == ["Drip", "7", "2", "3", "1", "42", "", remark]


@pytest.mark.parametrize("remark", ["42 (disputed)", "ask the lab"])
def test_a_remark_in_place_of_a_score_is_not_overwritten(fmea, remark):
    sheet = lines(f"Failure mode,S,O,D,{OURS}", f"Drip,7,2,3,1,{remark},1,", "Hum,2,2,2,2,8,2,")
    outcome = fmea("annotate", sheet, "-o", "copy.csv")
    assert "cell F2" in outcome.err
    assert not Path("copy.csv").exists()


def test_our_columns_stay_where_the_user_put_them(annotate):
    header = "fmea score,Failure mode,S,O,D,fmea rank,Mine,fmea note"
    assert records(annotate(lines(header, "99,Drip,7,2,3,4,x,Settle O in D2"))) == [
        [*header.split(","), "fmea place range"],
        ["42", "Drip", "7", "2", "3", "1", "x", "", ""],
    ]


def test_an_items_result_says_whose_it_is(annotate):
    copy = annotate(lines("Item,Failure mode,S,O,D", "Pump,Drip,1,1,2", "Pump,Crack,9,9,3"), "--by", "item")
    assert records(copy)[1][5:] == ["1", "243", "", "", "Item: Pump"]


def test_a_space_after_a_comma_is_kept(annotate):
    copy = annotate(lines("Failure mode,Effect,S,O,D", "Drip, Wet,5,,", "Crack,Dry,9,2,3"))
    assert copy.read_text().splitlines()[1].startswith("Drip, Wet,5,,,")


def test_only_the_ranked_table_of_a_document_changes(annotate):
    before = "# Tap\n\n| Who | When |\n|---|---|\n| Ann | May |\n\n"
    table = "| Failure mode | S | O | D |\n|:--|--:|--:|--:|\n| Drip \\| leak | 7 | 2 | 3 | <!-- a | b -->\n"
    copy = annotate(written(f"{before}{table}| Stall | 9 | | 4 |\n\nThe end.", "a.md"))
    assert copy.read_text("utf-8") == before + (
        "| Failure mode | S | O | D | fmea rank | fmea score | fmea place range | fmea note |\n"
        "|:--|--:|--:|--:| --------- | ---------- | ---------------- | --------- |\n"
        "| Drip \\| leak | 7 | 2 | 3 | 2         | 42         | 1–2              |           |"
        " <!-- a | b -->\n"
        "| Stall | 9 | | 4 | 1         | 36–360     | 1–2              | Settle O in C10 |\n\nThe end."
    )


@pytest.mark.parametrize("indent", ["", "> "])
def test_a_table_without_outer_bars(annotate, indent):
    rows = "Failure mode | S | O | D", "--- | --- | --- | ---", "Drip | 7 | 2 | 3"
    copy = annotate(text_file("\n".join(indent + row for row in rows), "a.md"))
    last = [cell.strip() for cell in copy.read_text().splitlines()[2].split("|")]
    assert last == [f"{indent}Drip", "7", "2", "3", "1", "42", "", "", ""]


def test_ranks_in_order_are_not_taken_for_a_legend(annotate):
    rows = "Burst,9,8,7", "Stall,8,7,3", "Drip,5,4,1", "Hum,3,4,1"
    copy = annotate(lines("Failure mode,S,O,D", *rows), "-m", "ap")
    assert [row[4:6] for row in records(copy)[1:]] == [["1", "H"], ["2", "H"], ["3", "L"], ["4", "L"]]
