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
        "Failure mode,Pre-mitigation S,Pre-mitigation O,Pre-mitigation D",
        "What could go wrong?,How bad is it?,How likely is it?,Detection",
        "Fehlerart,B,A,E",
        "Fehlerbeschreibung,Fehlerbedeutung,Fehlerhäufigkeit,Fehlerentdeckung",
        "Mode de défaillance,G,F,ND",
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
        pytest.param("S.No,Failure mode,S,O,D\n1,Leak,7,2,3", id="serial number"),
        pytest.param("S/N,Failure mode,Severity,O,D\n1,Leak,7,2,3", id="serial number with a slash"),
        pytest.param("Failure mode,Severity,Occurrence,Detection\n,(a),(b),(c)\nLeak,7,2,3", id="letters"),
        pytest.param("Failure mode,S,O,D,RPN\n1,2,3,4,5=2*3*4\nLeak,7,2,3,42", id="column numbers"),
        pytest.param("Failure mode,S,O,D,RPN\nSay how,1-10,1-10,1-10,Auto\nLeak,7,2,3,42", id="instructions"),
        pytest.param("Operating mode,Failure,S,O,D\nIdle,Leak,7,2,3", id="operating mode"),
        pytest.param("Failure type,Failure description,S,O,D\nWear,Leak,7,2,3", id="failure type"),
        pytest.param("Failure mode,S,O,Detection time,Detection\nLeak,7,2,5,3", id="detection time"),
        pytest.param("Failure mode,S,O,D\nLeak,🔴 7,2 🟢,3", id="traffic lights"),
        pytest.param("Failure mode,S,O,D,,Key\nLeak,7,2,3,,10\n,,,,,9", id="legend beside"),
    ],
)
@pytest.mark.parametrize("write", [text_file, workbook])
def test_layouts(write, text):
    assert ratings(write(text)) == LEAK


@pytest.mark.parametrize(
    "foot",
    [
        ",,,,,Total RPN (all rows):,42",
        ",,Grand total,7,2,3,42",
        ",,,,,Threshold,100",
        ",,,10,10,10,1000\n,,,10,10,10,1000",
        "\n,,,7.5,2.5,3.5,42",
        "\nSummary\nTotal failure modes,1\nHighest RPN,42",
        ",S = Severity\n,O = Occurrence",
        "\n,* Agreed at the workshop.",
        "\nRevision history\nRev,Date,Author,Change\nA,2024-01-05,QA,First issue",
        "\nWhat comes next\nID,Action,Owner,Due date\nA1,Change the seal,QA,Spring",
    ],
)
def test_what_stands_under_the_table_is_no_mode(foot):
    assert ratings(workbook(f"ID,Failure mode,Effect,S,O,D,RPN\nF1,Leak,Wet,7,2,3,42\n{foot}")) == LEAK


@pytest.mark.parametrize(
    "rows",
    [
        "Pump,Leak,Wet,7,2,3\n\nPump,Max pressure exceeded,Burst",
        "Pump,Leak,Wet,7,2,3\nControl system,System failure,No function",
        "Item 1,Failure 1,Effect 1\nPump,Leak,Wet,7,2,3",
        "Pump,Leak,Wet,7,2,3\nPump,Drip,Wet,7,2,3\nKey\nPump,Rust,Wet,7,2,3\nPump,Jam,Stop",
    ],
)
def test_a_mode_that_is_not_rated_yet_is_no_aside(rows):
    top = fmea_cli.rank(workbook(f"Item,Failure mode,Effect,S,O,D\n{rows}")).items[0]
    assert top.score == (1, 1000)


def test_sections_in_the_mode_column():
    banner = workbook("Failure mode,S,O,D\nLeak,7,2,3\nMechanics\nJam,4,5,6", merges=["A3:D3"])
    assert (ratings(banner), notices(banner)) == (BOTH, [])
    numbered = lines(FLAT, "1,Hydraulics,,,", "1.1,Leak,7,2,3", "2,Mechanics,,,", "2.1,Jam,4,5,6")
    assert ratings(numbered) == BOTH
    assert notices(numbered) == [("skipped-row", "A2"), ("skipped-row", "A4")]


def test_r_is_detection_unless_it_is_the_product():
    assert ratings(lines("Failure mode,S,P,R", ROWS)) == BOTH
    sheet = lines("Failure mode,S,P,R", "Leak,3,2,6", "Jam,2,4,8")
    assert ratings(sheet) == {"Leak": (3, 2), "Jam": (2, 4)}
    assert notices(sheet) == [("no-detection", None)]


def test_a_serial_number_never_stands_in_for_a_rating():
    assert refused(lines("S. No.,Failure mode,Vakavuus,O,D", "1,Leak,7,2,3"))[0].code == "no-rating-columns"


def test_a_legend_with_effects_is_not_ranked():
    legend = "Rating,Severity,Effect,Occurrence,Failure rate\n10,Deadly,Injury,Daily,1 in 2"
    assert ratings(workbook({"FMEA": "Failure mode,S,O,D\nLeak,7,2,3", "Scales": legend})) == LEAK


def test_a_rating_on_each_line_of_a_cell():
    sheet = text_file('Failure mode,S,O,D\nLeak,"4\n7",2,3')
    assert (ratings(sheet), notices(sheet)) == (LEAK, [("several-ratings", "B2")])


def test_a_sheet_that_repeats_another_is_pointed_out():
    book = workbook({"Copy": "Failure mode,S,O,D\nJam,4,5,6", "All": f"Failure mode,S,O,D\n{ROWS}"})
    [note] = [found for found in fmea_cli.rank(book).diagnostics if found.code == "repeated-sheet"]
    assert note.sheet == "Copy"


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
    hidden, notes = ranking.diagnostics[-2:]
    assert (hidden.level, hidden.sheet, "'Notes'" in notes.message) == ("warning", "Old", True)
    assert ratings(book, sheet="old") == {"Rust": (9, 9, 9)}
    assert "'Pump'" in refused(book, sheet="Motor")[0].message


def test_a_sheet_without_detection_beside_one_with_it():
    book = workbook({"A": "Failure mode,S,O,D\nLeak,7,2,3", "B": "Failure mode,S,O\nJam,4,5"})
    assert ratings(book) == {"Leak": (7, 2, 3), "Jam": (4, 5, (1, 10))}


def test_two_readings_are_refused_with_the_flags_that_settle_it():
    sheet = lines("Failure mode,Severity v2021,Severity v2022,O,D", "Leak,3,7,2,3")
    [fault] = refused(sheet)
    assert fault.code == "ambiguous-columns"
    assert "--column severity=B or --column severity=C" in fault.message
    assert ratings(sheet, column="severity=C") == ratings(sheet, column={"S": "severity V2022"}) == LEAK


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
