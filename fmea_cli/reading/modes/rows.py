"""Telling the rows of data from headings, hints, totals, notes and filler."""

from collections.abc import Mapping
from typing import NamedTuple

from fmea_cli.model.text import fold
from fmea_cli.reading.evidence import Clue, Verdict, decide
from fmea_cli.reading.modes.row import BLANK, DATA, HEADING, HINT, NOTES, Row, Rows
from fmea_cli.reading.modes.row_clues import SOURCES


class LeftOut(NamedTuple):
    """A row that is no data."""

    number: int
    kind: str
    # What it looks like, and its first cell with that cell's letter.
    reason: str
    text: str
    letter: str
    # True if it held a rating or might be a mode.
    is_worth_a_warning: bool
    # What a heading says of the rows below.
    section: str = ""


def classify_rows(rows: Rows) -> Mapping[int, LeftOut]:
    """The rows that are no data, by their index."""
    left_out: dict[int, LeftOut] = {}
    doubtful, notes_end = rows.doubtful(), 0
    for at in doubtful:
        if at < notes_end:
            continue
        verdict = decide((clue for source in SOURCES for clue in source(rows[at], rows)), DATA)
        if verdict.kind != DATA:
            left_out[at] = _left_out(rows[at], rows, verdict)
        if verdict.kind == NOTES:
            # Notes run on until the table plainly does.
            notes_end = next(
                (row for row in range(at + 1, rows.size) if rows.is_plainly_data(row)), rows.size
            )
            for row in range(at + 1, notes_end):
                kind, name = (BLANK, "nothing") if rows.is_blank(row) else (NOTES, "under-notes")
                left_out[row] = _left_out(rows[row], rows, Verdict(kind, (Clue(kind, name),)))
    return left_out


def _left_out(row: Row, rows: Rows, verdict: Verdict) -> LeftOut:
    first = next(
        (column for column in rows.layout.columns if column.cells[row.at] != ""), rows.layout.columns[0]
    )
    # A banner across the whole table is plainly a section.
    is_plain = verdict.rests_on("banner") and rows.mode is rows.layout.columns[0]
    might_be_mode = rows.mode in row.texts and not is_plain and (verdict.kind != HINT or verdict.weight < 20)
    return LeftOut(
        rows.number(row.at),
        verdict.kind,
        max(verdict.clues, key=lambda clue: clue.weight).why,
        "".join(row.cells[:1]),
        first.letter,
        row.is_rated or might_be_mode or (verdict.kind == HINT and bool(row.invalid)),
        " ".join(map(fold, row.texts.values())) if verdict.kind == HEADING else "",
    )
