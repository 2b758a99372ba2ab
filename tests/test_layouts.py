"""One small worksheet for each kind of layout."""

import pytest
from sheets import FLAT, TREE, lines, notices, ratings, refused, text_file, workbook

import fmea_cli

LEAK = {"Leak": (7, 2, 3)}
BOTH = {"Leak": (7, 2, 3), "Jam": (4, 5, 6)}
ROWS = "Leak,7,2,3\nJam,4,5,6"


@pytest.mark.parametrize(
    "header",
    [
        "Potential Failure Mode(s),Severity (1-10),Occurrence (1-10),Detection (1-10)",
        "Potential Failiure Mode,Serverity,Occurance,Detecton",
        "failureMode,severityRating,occurrenceRating,detectionRating",
        "2. Failure mode,4. Sev,6. Occ,8. Det",
        'Failure mode,"S\ne\nv","O\nc\nc","D\ne\nt"',
        "Failure mode,Consequence,Likelihood,Probability of detection",
        "Failure mode,S,L,D",
        "Fehlerart,B,A,E",
        "Möglicher Fehler,Bedeutung,Auftreten,Entdeckung",
        "Mode de défaillance,G,F,D",
        "Modo de fallo,Gravedad,Ocurrencia,Detección",
        "Modo de Falha,Severidade (S),Ocorrência (O),Detecção (D)",
        "Modo di guasto,Gravità,Probabilità,Rilevabilità",
        "Rodzaj wady,Znaczenie,Występowanie,Wykrywalność",
        "潜在失效模式 Failure Mode,严重度(S),频度(O),探测度(D)",
        "故障モード,影響度,発生度,検出度",
        "고장형태,심각도,발생도,검출도",
    ],
)
def test_header_words(header):
    assert ratings(text_file(f"{header}\n{ROWS}")) == BOTH


@pytest.mark.parametrize(
    "text",
    [
        pytest.param("D,O,Failure mode,S\n3,2,Leak,7", id="any order"),
        pytest.param(
            "Failure mode,Consequence,Severity,Occurrence,Detection,Det\nLeak,Wet floor,7,2,By eye,3",
            id="prose",
        ),
        pytest.param("Failure mode,Severity,Occurrence,Occ * Det,Detection\nLeak,7,2,6,3", id="product"),
        pytest.param("Failure mode,S,O,D,RPN,Action,S,O,D,RPN\nLeak,7,2,3,42,Seal,1,1,1,1", id="second set"),
        pytest.param("Failure mode,New S,New O,New D,S,O,D\nLeak,1,1,1,7,2,3", id="second set first"),
        pytest.param(
            "Failure mode,Bench detect,S,O,Detection,RPN\nLeak,9,7,2,3,42", id="confirmed by the RPN"
        ),
        pytest.param("Failure mode,S,O,Q,RPN\nLeak,7,2,3,42", id="found by the RPN"),
        pytest.param("Failure mode,Before,,,After,,\n,S,O,D,S,O,D\nLeak,7,2,3,1,1,1", id="group titles"),
        pytest.param("Failure mode,Effect,S,O,D\n,,e,c,e\n,,v,c,t\nLeak,Wet,7,2,3", id="spelled down"),
        pytest.param(
            ",,Severity,,Detection\nFailure mode,Effect,,Occurrence,\nLeak,Wet,7,2,3", id="split over rows"
        ),
        pytest.param(
            "Pump FMEA,,,\nRevision:,3,Date:,2024-01-05\nSEV: "
            "how bad is it?,,,\n,,,\nFailure mode,S,O,D\nLeak,7,2,3",
            id="title",
        ),
        pytest.param("Failure mode,S,O,D\n,1-10,1-10,1-10\nLeak,7,2,3", id="units"),
        pytest.param("Failure mode,S,O,D,RPN\nLeak,7,2,3,42\n0,0,0,0,0\n,,,,#VALUE!", id="filler"),
        pytest.param("Failure mode,S,O,D\nLeak,7,2,3\n,,,\nApproved by: the board,,,", id="signature"),
        pytest.param(
            "Failure mode,S,O,D\nLeak,7,2,3\n,,,\nLegend,,,\nHazardous,10,,\nMinor,2,,", id="legend below"
        ),
        pytest.param(
            "Severity,Meaning,Occurrence,Meaning\n10,Deadly,10,Daily\n,,,\nFailure mode,S,O,D\nLeak,7,2,3",
            id="legend above",
        ),
        pytest.param("Failure mode,S,O,D,,Key\nLeak,7,2,3,,10\n,,,,,9", id="legend beside"),
    ],
)
@pytest.mark.parametrize("write", [text_file, workbook])
def test_layouts(write, text):
    assert ratings(write(text)) == LEAK


def test_repeated_headers_and_a_second_table():
    assert ratings(text_file("Failure mode,S,O,D\nLeak,7,2,3\nFailure mode,S,O,D\nJam,4,5,6")) == BOTH
    assert ratings(text_file("Failure mode,S,O,D\nLeak,7,2,3\n,,,\nD,S,O,Failure mode\n6,4,5,Jam")) == BOTH


def test_a_header_merged_over_a_number_and_its_words():
    text = "Failure mode,Severity,,Occurrence,,Detection,\nLeak,7,Major,2,Remote,3,High"
    assert ratings(workbook(text, merges=["B1:C1", "D1:E1", "F1:G1"])) == LEAK


@pytest.mark.parametrize(
    "row", [",What can fail?,How is it felt?,10,Why?,10,What finds it?,10", "Total,,,7,,2,,3"]
)
def test_a_skipped_row_that_held_a_rating_is_reported(row):
    sheet = lines(TREE, row, "A,Leak,e,7,c,2,k,3")
    assert ratings(sheet) == LEAK
    assert [code for code, _ in notices(sheet)] == ["skipped-row"]


def test_visible_sheets_are_ranked_together():
    header = "Failure mode,S,O,D"
    sheets = {
        "Notes": "Read me",
        "Pump": f"{header}\nLeak,7,2,3",
        "Old": f"{header}\nRust,9,9,9",
        "Valve ": f"{header}\nJam,4,5,6",
    }
    book = workbook(sheets, hidden=["Old"])
    ranking = fmea_cli.rank(book)
    assert [(item.sheet, item.mode) for item in ranking] == [("Valve ", "Jam"), ("Pump", "Leak")]
    assert "'Notes', 'Old' (hidden)" in ranking.diagnostics[-1].message
    assert ratings(book, sheet="old") == {"Rust": (9, 9, 9)}
    assert "'Pump'" in refused(book, sheet="Motor")[0].message


def test_a_sheet_without_detection_beside_one_with_it():
    book = workbook({"A": "Failure mode,S,O,D\nLeak,7,2,3", "B": "Failure mode,S,O\nJam,4,5"})
    assert ratings(book) == {"Leak": (7, 2, 3), "Jam": (4, 5, (1, 10))}


def test_two_readings_are_refused_with_the_flags_that_settle_it():
    sheet = lines("Failure mode,Severity local,Severity system,O,D", "Leak,3,7,2,3")
    [fault] = refused(sheet)
    assert fault.code == "ambiguous-columns"
    assert "--column severity=B or --column severity=C" in fault.message
    assert ratings(sheet, column="severity=C") == ratings(sheet, column={"S": "severity SYSTEM"}) == LEAK


def test_columns_and_header_row_by_hand():
    sheet = lines("Vika,Vakavuus,Esiintyvyys,Havaittavuus", "Leak,7,2,3")
    assert refused(sheet)[0].code == "no-table"
    assert ratings(sheet, column="mode=A,S=B,O=C,D=D") == LEAK
    assert ratings(sheet, column="mode=Vika,S=Vakavuus,O=C,D=D", header_row=1) == LEAK
    assert ratings(lines(FLAT, "A,Leak,7,2,3"), column="detection=none") == {"Leak": (7, 2)}


def test_an_rpn_that_is_seldom_the_product_warns():
    sheet = lines(FLAT + ",RPN", *(f"F{n},Fault {n},{n},2,3,{n * 50}" for n in range(1, 8)))
    assert notices(sheet) == [("unconfirmed-columns", None)]


@pytest.mark.parametrize(
    ("text", "code"),
    [
        ("Name,Price\nBolt,3", "no-table"),
        (TREE, "no-rated-rows"),
        (f"{TREE}\nA,Leak,Wet,,Wear,,Look,", "no-rated-rows"),
        ("Failure mode,Effect,Cause,Detection\nLeak,Wet,Wear,By eye", "no-rating-columns"),
    ],
)
def test_what_is_no_worksheet_is_refused_with_the_reason(text, code):
    assert [one.code for one in refused(text_file(text))] == [code]
