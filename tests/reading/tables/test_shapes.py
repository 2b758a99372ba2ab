"""Tables side by side, transposed, and one for each mode."""

import pytest
from sheets import markdown, notices, ratings, refused, text_file, workbook

import fmea_cli

READ = {"Rust": (6, 2, 3), "Stall": (9, 4, 2)}


@pytest.mark.parametrize(
    "text",
    [
        "Failure mode,S,O,D,,Failure mode,S,O,D\nRust,6,2,3,,Stall,9,4,2",
        "ID,Failure mode,S,O,D,RPN,ID,Failure mode,S,O,D,RPN\nA,Rust,6,2,3,36,B,Stall,9,4,2,72",
        "Frame,,,,,Motor\nFailure mode,S,O,D,,Part,Failure,D,O,S\nRust,6,2,3\n,,,,,Fan,Stall,2,4,9",
        "Failure mode,Rust,Stall\nSeverity,6,9\nOccurrence,2,4\nDetection,3,2\nRPN,36,72",
        "Pump study\n\n,ID,A,B\n,Failure mode,Rust,Stall\n,Effect,Ugly,Stops\n,S,6,9\n,O,2,4\n,D,3,2",
        ",Rust,Stall\nSeverity,6,9\nOccurrence,2,4\nDetection,3,2",
        (
            "Item,Frame\nFailure mode,Rust\nSeverity,6\nOccurrence,2\nDetection,3\n\nItem,Fan\nFailure "
            "mode,Stall\nSeverity,9\nOccurrence,4\nDetection,2"
        ),
        (
            "Failure mode:,Rust\nSeverity:,6,Occurrence:,2,Detection:,3\nFailure "
            "mode:,Stall\nSeverity:,9,Occurrence:,4,Detection:,2"
        ),
    ],
)
@pytest.mark.parametrize("write", [text_file, workbook])
def test_shapes_of_a_sheet(write, text):
    assert ratings(write(text)) == READ


def test_the_same_modes_beside_their_second_ratings_are_one_table():
    assert (
        ratings(
            text_file(
                "Failure mode,S,O,D,,Failure mode,S,O,D\nRust,6,2,3,,Rust,1,1,1\nStall,9,4,2,,Stall,1,1,1"
            )
        )
        == READ
    )


def test_a_sheet_for_each_mode():
    form = "Failure mode,{}\nSeverity,{}\nOccurrence,{}\nDetection,{}"
    assert ratings(workbook({f"Card {mode}": form.format(mode, *own) for mode, own in READ.items()})) == READ


CARDS = {
    "a list": (
        "## {n}. {mode}\n\n- **Effect:** Trouble\n- **Severity:** {s}\n- **Occurrence:** {o}\n- "
        "**Detection:** {d}\n"
    ),
    "a line": "### FM-{n}: {mode}\n\nIt is bad.\n\nS: {s}, O: {o}, D: {d}\n",
    "no headings": (
        "Failure mode: {mode}\nSeverity (S): {s}/10\nOccurrence (O): {o} (seen)\nDetection (D): {d}\n"
    ),
    "subheadings": (
        "## {mode}\n\n### Details\n\nCause: Age\n\n### Ratings\n\n* Severity = {s}\n* Occurrence = {o}\n* "
        "Detection = {d}\n"
    ),
    "a table": "## {mode}\n\n"
    + markdown("Factor,Rating,Why\nSeverity,{s},Costly\nOccurrence,{o},Seen\nDetection,{d},Audit"),
    "a row": "## FM{n} – {mode}\n\n" + markdown("S,O,D\n{s},{o},{d}"),
    "fields": "### Risk {n}\n\n"
    + markdown("Field,Value\n**Failure mode**,{mode}\n**S**,{s}\n**O**,{o}\n**D**,{d}"),
    "two stages": "## {mode}\n\n"
    + markdown("Factor,Before,After\nSeverity,{s},1\nOccurrence,{o},1\nDetection,{d},1"),
}


def document(form, more=""):
    cards = (
        form.format(n=at, mode=mode, s=s, o=o, d=d) for at, (mode, (s, o, d)) in enumerate(READ.items(), 1)
    )
    return text_file(
        "# Pump\n\nAuthor: QA\n\n## Scale\n\nSeverity: 1-10\nOccurrence: 1-10\n\n" + "\n".join(cards) + more,
        "sheet.md",
    )


@pytest.mark.parametrize("form", CARDS.values(), ids=CARDS)
def test_a_document_with_a_card_for_each_mode(form):
    assert ratings(document(form)) == READ


def test_a_card_that_is_not_rated_yet_still_ranks():
    sheet = document(
        CARDS["a list"], "\n## 3. Drift\n\n- **Effect:** Unknown\n\n## Conclusion\n\nOwner: QA\n"
    )
    assert ratings(sheet) == READ | {"Drift": ((1, 10),) * 3}


@pytest.mark.parametrize("rows", ["Stall,9,4,2", "Rust,6,2,3\nStall,9,4,2"])
def test_cards_and_their_summary_count_once(rows):
    assert (
        ratings(document(CARDS["a list"], "\n## Summary\n\n" + markdown(f"Failure mode,S,O,D\n{rows}")))
        == READ
    )


def test_faults_name_the_real_cell():
    assert refused(workbook("Failure mode,Rust,Stall\nSeverity,6,9\nOccurrence,2,44"))[0].cell == "C3"
    sheet = workbook("Failure mode,Rust,Stall\nSeverity,6,9\nOccurrence,,4\nDetection,3,2")
    assert notices(sheet) == [("missing-rating", "B3")]
    worksheet = fmea_cli.load(sheet)
    assert worksheet.mode_at(worksheet.diagnostics[1]).mode == "Rust"
