"""Columns that are found by their words, their content and the sheet's own arithmetic."""

import pytest
from sheets import codes, lines, notices, ratings, refused, styled, text_file, workbook

import fmea_cli

ROWS = ["Rust,6,2,3,36", "Stall,9,4,2,72", "Drift,2,7,5,70"]
READ = {"Rust": (6, 2, 3), "Stall": (9, 4, 2), "Drift": (2, 7, 5)}


@pytest.mark.parametrize(
    "header",
    [
        (
            "Вид потенциального отказа,Значимость последствий,Вероятность возникновения,Вероятность "
            "обнаружения,X"
        ),
        "Отказ,З,В,О,X",
        "Olası Hata Türü,Şiddet,OLASILIK,Saptanabilirlik,X",
        "Faalwijze,Ernst,Kans op optreden,Detecteerbaarheid,X",
        "Felsätt,Allvarlighetsgrad,Sannolikhet,Upptäckbarhet,X",
        "Fehlerart,B,AW,EW,X",
        "Failure mode,S.R.,O.R.,D.R.,X",
        "Failure mode,SN,PN,DN,X",
        "Failure mode,Svrt,Ocrnc,Dtctblty,X",
        "Failure mode,Severi,Probab,Detectab,X",
    ],
)
def test_words_alone(header):
    assert ratings(lines(header, *(row.rpartition(",")[0] + ",x" for row in ROWS))) == READ


@pytest.mark.parametrize(
    "header",
    [
        "Failure mode,Severity,Zork,Detection,RPN",
        "Failure mode,Zork,Occurrence,Detection,Total",
        "Failure mode,Effect rating,Cause rating,Control rating,RPN",
        "Vika,Vakavuus,Esiintyvyys,Havaittavuus,Riskiluku",
        "Βλάβη,Σοβαρότητα,Συχνότητα,Ανίχνευση,Σύνολο",
    ],
)
def test_arithmetic(header):
    assert ratings(lines("Pumppu", header, *ROWS)) == READ


def test_arithmetic_passes_over_other_numbers_and_finds_the_second_set(fmea):
    rows = [
        f"{at},{row.replace(',', f',{at + 3},', 1)},Korjaa,{at},2,2,{4 * at}"
        for at, row in enumerate(ROWS, 1)
    ]
    sheet = lines("Nro,Vika,Linja,Va,Es,Ha,Tulo,Toimi,Va,Es,Ha,Tulo", *rows)
    assert ratings(sheet) == READ
    after = {
        item["mode"]: item["scores"]["after"][0]
        for item in fmea("diff", sheet, "--after-actions", "-f", "json").json["items"]
    }
    assert after == {"Rust": 4, "Stall": 8, "Drift": 12}


def test_a_product_does_not_show_which_factor_is_which():
    sheet = lines("Vika,Va,Es,Ha,Tulo", *ROWS)
    assert "guessed-column" in codes(sheet)
    assert "--column severity=B --column occurrence=C --column detection=D" in refused(sheet, "ap")[0].message


@pytest.mark.parametrize(
    "text",
    [
        "Box,Length,Width,Height,Volume\n" + "\n".join(ROWS),
        "Part,Each,Ordered,Sum\nBolt,2,3,6\nNut,4,2,8\nPin,3,3,9",
        "Issue,Severity,Owner\nTypo,3,QA\nCrash,9,QA",
    ],
)
def test_other_tables_are_no_fmea(text):
    assert refused(text_file(text))[0].code in ("no-table", "no-rating-columns")


def test_a_risk_of_two_factors_leaves_the_third_in():
    assert (
        ratings(lines("Failure mode,S,O,D,Risk score", "Rust,6,2,3,12", "Stall,9,4,2,36", "Drift,2,7,5,14"))
        == READ
    )


def test_a_count_of_rows_is_no_rpn(fmea):
    sheet = lines(
        "Risk number,Failure mode,S,O,D",
        *(f"{at},{row.rpartition(',')[0]}" for at, row in enumerate(ROWS, 1)),
    )
    assert (fmea("check", sheet, "--strict").code, fmea_cli.rank(sheet).items[0].id) == (0, "2")


@pytest.mark.parametrize(
    ("header", "flags"),
    [
        ("Failure mode,S,Occurrence,Likelihood", "--column occurrence=C or --column occurrence=D"),
        ("Failure mode,Severity 2023,Severity 2024,O", "--column severity=B or --column severity=C"),
        ("Failure mode,S,O,Control rating", "--column detection=D or --column detection=none"),
    ],
)
def test_close_readings_are_refused_with_their_flags(header, flags):
    sheet = lines(header, *(row.rpartition(",")[0] for row in ROWS))
    [fault] = refused(sheet)
    assert (fault.code, flags in fault.message, "fmea inspect" in fault.message) == (
        "ambiguous-columns",
        True,
        True,
    )
    assert ratings(sheet, column=flags.split()[1])


@pytest.mark.parametrize(
    "header",
    [
        "Failure mode,Severity (people),Severity (plant),Likelihood",
        "Failure mode,Safety impact,Financial impact,Probability",
        "Failure mode,Consequence,,Likelihood\n,Safety,Cost,",
    ],
)
def test_several_severities(header):
    sheet = lines(header, "Rust,2,6,3", "Stall,9,,2", "Drift,n/a,4,5", "Hum,3,?,1")
    assert ratings(sheet) == {"Rust": (6, 3), "Stall": (9, 2), "Drift": (4, 5), "Hum": ((3, 10), 1)}
    assert ratings(sheet, column="S=B+C") == ratings(sheet)


def test_the_rpn_says_which_severities_count(fmea):
    header = "Failure mode,Local severity,End severity,O,RPN"
    assert ratings(lines(header, "Rust,8,6,3,18", "Stall,9,2,2,4")) == {"Rust": (6, 3), "Stall": (2, 2)}
    sheet = lines(header, "Rust,2,6,3,18", "Stall,9,2,2,18")
    assert ratings(sheet) == {"Rust": (6, 3), "Stall": (9, 2)}
    assert (
        fmea("explain", sheet, "-f", "json").json["items"][0]["tree"]["severity"]["children"][0]["cell"]
        == "C2"
    )


@pytest.mark.parametrize("factors", [("severity",), ("severity", "detection"), ("occurrence", "detection")])
def test_some_of_the_factors(factors):
    sheet = lines(
        ",".join(["Failure mode", *factors]), "Rust" + ",6" * len(factors), "Stall" + ",9" * len(factors)
    )
    assert (fmea_cli.load(sheet).factors, list(ratings(sheet)), codes(sheet)) == (
        factors,
        ["Stall", "Rust"],
        ["lacking-factor"],
    )


@pytest.mark.parametrize(
    "text",
    [
        "Failure mode,Severity,Zork\nRust,6,2\nStall,9,4",
        "Failure mode,Severity,Probability\nRust,6,depends on the weather",
        "Failure mode,Severity,RPN\nRust,6,36\nStall,9,72",
        "ID,Severity,Detection\nA,6,2",
    ],
)
def test_a_factor_that_may_be_there_is_not_passed_over(text):
    assert refused(text_file(text))


def hiding(letters):
    def hide(sheet):
        for letter in letters:
            sheet.column_dimensions[letter].hidden = True

    return hide


def test_hidden_columns():
    twice = "Failure mode,S,O,D,RPN,S,O,D\nRust,1,1,2,2,6,2,3"
    assert ratings(styled(workbook(twice), hiding("BCDE"))) == {"Rust": (6, 2, 3)}
    assert ratings(styled(workbook("Failure mode,S,O,D\nRust,6,2,3"), hiding("D"))) == {"Rust": (6, 2, 3)}
    marked = "Failure mode,S,O,D,New S,New O,New D\nRust,6,2,3,1,1,2"
    assert ratings(styled(workbook(marked), hiding("BCD"))) == {"Rust": (6, 2, 3)}


def test_a_header_in_brackets_is_never_a_letter():
    sheet = lines("Failure mode,D,S,O,D", "Rust,3,6,2,1")
    assert ratings(sheet, column="detection=[D]") == {"Rust": (6, 2, 3)}
    assert ratings(sheet, column="detection=[D]#2") == {"Rust": (6, 2, 1)}
    assert (
        refused(lines("Failure mode,S,O,Zork", "Rust,6,2,3"), column="detection=[D]")[0].code == "bad-option"
    )


def test_no_detection_can_be_confirmed():
    sheet = lines("Failure mode,S,O,Zork", "Rust,6,2,3")
    assert ("unused-column", None) in notices(sheet)
    assert codes(sheet, column="detection=none") == ["no-detection"]
