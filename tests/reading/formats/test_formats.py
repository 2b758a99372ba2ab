"""File formats and encodings."""

from pathlib import Path
from zipfile import ZipFile

import pytest
from sheets import FLAT, cells, lines, notices, ods, process, ratings, refused, text_file, workbook, xls

import fmea_cli
from fmea_cli.reading.formats.even_rows import split_rows

TEXT = f"{FLAT}\nA,Leak,7,2,3\nB,Jam,,4,5"
MERGED = {"Leak": (7, 2, 3), "Jam": (7, 4, 5)}


@pytest.mark.parametrize("name", ["sheet.xlsx", "sheet.csv", "sheet"])
@pytest.mark.parametrize("write", [workbook, xls, ods])
def test_workbooks_are_known_by_content_and_keep_their_merges(write, name):
    assert ratings(write(cells(TEXT), name, ["C2:C3"])) == MERGED


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-32"])
@pytest.mark.parametrize("separator", [",", ";", "\t", "|"])
def test_separators_and_unicode(separator, encoding):
    sheet = text_file(f"{FLAT}\nA,Fuite d'été,7,2,3".replace(",", separator), encoding=encoding)
    assert ratings(sheet) == {"Fuite d'été": (7, 2, 3)}
    assert notices(sheet) == []


@pytest.mark.parametrize("end", ["\r\n", "\r", "\n"])
def test_a_separator_line_decimal_commas_and_line_ends(end):
    Path("sheet.csv").write_bytes(
        end.join(["sep=;", "ID;Failure mode;S;O;D", "A;Leak, slow;6,5;2;2", ""]).encode()
    )
    [item] = fmea_cli.rank("sheet.csv")
    assert (item.mode, item.score, item.rows) == ("Leak, slow", (26, 26), (2,))


@pytest.mark.parametrize(
    ("encoding", "header", "mode"),
    [
        ("cp1252", "Fehlerart;B;A;E", "Gehäuse gerissen, Öl läuft aus"),
        ("cp1250", "Rodzaj wady;Znaczenie;Występowanie;Wykrywalność", "Pęknięcie złącza"),
        ("gbk", "失效模式;严重度;发生度;探测度", "密封件泄漏"),
        ("big5", "失效模式;嚴重度;發生度;偵測度", "密封件洩漏"),
        ("cp932", "故障モード;影響度;発生度;検出度", "シールの漏れ"),
        ("cp949", "고장형태;심각도;발생도;검출도", "씰 누유"),
        ("gbk", "Failure mode;S;O;D", "密封件泄漏导致液压系统压力下降"),
        ("gbk", "Failure mode;S;O;D", "漏油"),
        ("gbk", "Failure mode;S;O;D", "PCB短路"),
        ("mac-roman", "Failure mode;S;O;D", "Gehäuse gerissen, Öl läuft aus"),
        ("mac-roman", "Failure mode;S;O;D", "Défaut d’étanchéité"),
        ("mac-roman", "Failure mode;S;O;D", "Operator’s glove melts at 80°C"),
        ("cp1252", "Failure mode;S;O;D", "Operator’s glove melts at 80°C"),
        ("cp1251", "Failure mode;S;O;D", "Утечка масла"),
    ],
)
def test_code_pages_are_guessed_with_a_warning(encoding, header, mode):
    sheet = text_file(f"{header}\n{mode};7;2;3", encoding=encoding)
    assert ratings(sheet) == {mode: (7, 2, 3)}
    assert notices(sheet) == [("guessed-encoding", None)]
    assert notices(sheet, encoding=encoding) == []


def test_text_that_is_already_garbled_warns():
    assert notices(lines(FLAT, "A,GehÃ¤use,7,2,3")) == [("garbled-text", None)]


def test_markdown_rows_are_lines():
    text = (
        "# Pump\n\n| ID | Failure mode | S | O | D |\n|--|:-:|--|--|--|\n| A | In \\| out | **7** | 2 | 3 "
        "|\n\nSee a | b."
    )
    [item] = fmea_cli.rank(text_file(text, "sheet.md"))
    assert (item.mode, item.score, item.rows, item.sheet) == ("In | out", (42, 42), (5,), None)


def test_standard_input():
    done = process("rank", "-", "--format", "csv", input=TEXT.encode())
    assert done.stdout.splitlines()[1].startswith(b"1,B,,Jam,1,10,")


@pytest.mark.parametrize(
    ("content", "code"),
    [
        (b"", "damaged-file"),
        (b"PK\x03\x04 cut short", "damaged-file"),
        (bytes(range(256)) * 9, "damaged-file"),
        (b"just words", "damaged-file"),
        (b"%PDF-1.7", "damaged-file"),
        (b"\xd0\xcf\x11\xe0" + "EncryptedPackage".encode("utf-16-le"), "password-protected"),
    ],
)
def test_files_that_are_no_workbook(content, code):
    Path("sheet.xlsx").write_bytes(content)
    assert [(fault.code, fault.file) for fault in refused("sheet.xlsx")] == [(code, "sheet.xlsx")]


@pytest.mark.parametrize("row", ["B,Jam, hard,e,4,c,5,k,6", "B,Jam,4,c,5,k,6", 'B,"Jam, hard,e,4,c,5,k,6'])
def test_shifted_fields_are_refused(row):
    sheet = lines(
        "ID,Failure mode,Effect,S,Cause,O,Control,D", "A,Leak,e,7,c,2,k,3", row, "C,Rust,e,1,c,1,k,1"
    )
    assert {one.code for one in refused(sheet)} == {"shifted-fields"}


def test_shifted_fields_can_count_as_missing():
    sheet = lines(FLAT, "A,Leak,7,2,3", "B,Jam,4,5,6,7")
    assert ratings(sheet, on_invalid="missing")["Jam"] == ((1, 10),) * 3


def test_blank_fields_left_off_the_end_are_fine():
    assert notices(lines(FLAT + ",Recommended action,Owner", "A,Leak,7,2,3", "B,Jam,1,1,1,,,,,")) == []


@pytest.mark.parametrize("name", ["sheet.txt", "sheet.csv"])
@pytest.mark.parametrize(
    ("kind", "text"),
    [
        ("JSON", '[{"mode": "Jam", "S": 3, "O": 4},\n{"mode": "Rust", "S": 1, "O": 2},'),
        ("JSON", '[["Mode", "S", "O"],\n["Jam", 3, 4]]'),
        ("XML", '<?xml version="1.0"?>\n<Workbook><Worksheet><Table ><Row/></Table></Worksheet></Workbook>'),
    ],
)
def test_other_formats_are_known_by_content(kind, text, name):
    [fault] = refused(text_file(text, name))
    assert (fault.code, fault.message.partition(",")[0]) == ("unsupported-format", f"this is {kind}")


@pytest.mark.parametrize("suffix", ["doc", "tex", "rst", "adoc", "json", "yml"])
def test_other_formats_are_known_by_name_unless_they_hold_a_table(suffix):
    assert refused(text_file("Some words", f"a.{suffix}"))[0].code == "unsupported-format"
    assert ratings(text_file(TEXT, f"a.{suffix}"))["Leak"] == (7, 2, 3)


def test_old_word_documents_and_other_archives():
    with ZipFile("slides.xlsx", "w") as archive:
        archive.writestr("ppt/presentation.xml", "<presentation/>")
    Path("old.xls").write_bytes(b"\xd0\xcf\x11\xe0" + "WordDocument".encode("utf-16-le"))
    assert "an archive" in refused("slides.xlsx")[0].message
    assert "save it as .docx" in refused("old.xls")[0].message


def test_an_encrypted_xls_is_not_called_damaged():
    file = Path(xls(cells(TEXT), "sheet.xls"))
    # The record that follows the workbook's first becomes FILEPASS.
    file.write_bytes(file.read_bytes().replace(b"\xe1\x00\x02\x00\xb0\x04", b"\x2f\x00\x02\x00\x01\x00", 1))
    assert refused(file)[0].code == "password-protected"


@pytest.mark.parametrize("title", [[], ["Dryer"]])
def test_a_list_in_a_cell_is_no_row_of_fields(title):
    sheet = lines(
        *title, "Failure mode,Used in,S,O,D", *(f"{mode},a;b;c;d;e;f;g;h,7,2,3" for mode in ("Hums", "Jams"))
    )
    assert ratings(sheet) == {"Hums": (7, 2, 3), "Jams": (7, 2, 3)}


@pytest.mark.parametrize(
    "start",
    ["[Draft] Pump\n", "[1]\n", "{rev B},,\n", "---\ntitle: Pump\nowner: QA\nrev: 2\n---\n", "<none>\n"],
)
def test_tables_are_not_taken_for_other_formats(start):
    assert ratings(text_file(start + TEXT))["Leak"] == (7, 2, 3)
    table = "| Failure mode | S | O | D |\n|-|-|-|-|\n| Leak | 7 | 2 | 3 |"
    assert ratings(text_file(f"{start}\n{table}", "sheet.md")) == {"Leak": (7, 2, 3)}


def test_a_field_may_hold_markup():
    sheet = lines(FLAT + ",Notes", 'A,Leak,7,2,3,"<table><tr><td>x</td></tr></table>\n\\begin{table}"')
    assert ratings(sheet) == {"Leak": (7, 2, 3)}


@pytest.mark.parametrize("end", ["\n", "\r\n"])
@pytest.mark.parametrize("last", ["", "Short,1", "Long,1,2,3,4", "a,1,2\rb,3", "Jam,9,9,9"])
def test_a_long_csv_splits_as_line_by_line(end, last):
    text = end.join(["Failure mode,S,O,D", *(f"Mode {at},{at % 9 + 1},,3" for at in range(300)), last])
    for whole in (text, text + end):
        assert list(map(list, split_rows(whole, ","))) == [line.split(",") for line in whole.splitlines()]
