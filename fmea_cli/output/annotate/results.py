"""What is written beside each ranked row, and which cells are worth settling."""

import re
from collections.abc import Iterator, Sequence
from functools import cache
from typing import NamedTuple

from fmea_cli.analysis.explain.across_rows import ACROSS_ROWS, across_rows
from fmea_cli.analysis.explain.open_cells import Gap, open_cells
from fmea_cli.analysis.gate.lint import lint
from fmea_cli.model.cells import column_index, split_address
from fmea_cli.model.scale import symbol
from fmea_cli.model.table import Table
from fmea_cli.model.text import listed, shortened
from fmea_cli.model.worksheet import ANNOTATIONS, Worksheet
from fmea_cli.output.plain_text import one_line
from fmea_cli.output.views.common import forecasts, place_range
from fmea_cli.ranking.items import item_key, modes_by_item
from fmea_cli.ranking.result import Entry, Ranking
from fmea_cli.reading.formats.styles import Place

Value = str | float
TableKey = tuple[object, ...]

RANK, SCORE, PLACES, NOTE, MODE = HEADERS = ANNOTATIONS
NOTE_OPENING, FORECAST = "Settle ", "Forecast: an action is still open"
_CELLS_NAMED = 3
_NUMBER = re.compile(r"-?\d+(?:\.\d+)?(?:e[-+]\d+)?")
# Several severities side by side have one address, such as C+D5.
_ADDRESS = re.compile(r"([A-Z]+(?:\+[A-Z]+)*)(\d+)")


class Result(NamedTuple):
    """A value for each of `HEADERS`. A row that is not a mode's first may have a note alone."""

    rank: Value = ""
    score: Value = ""
    places: str = ""
    note: str = ""
    mode: str = ""


class Results(NamedTuple):
    # By the row's number on its sheet.
    by_table: dict[TableKey, dict[int, Result]]
    to_settle: dict[str | None, set[Place]]
    # An item's result must say so, or it would pass for that of the mode beside it.
    need_names: bool


def results_of(ranking: Ranking) -> Results:
    found = Results({}, {}, ranking.by == "item")
    gaps: dict[int, list[Gap]] = {}
    for gap in open_cells(ranking.detailed, ()):
        if gap.matters:
            gaps.setdefault(id(gap.entry), []).append(gap)
            found.to_settle.setdefault(gap.part.table.sheet, set()).update(_places(gap.leaf.cell))
    label = cache(ranking.scorer.label)
    marks = zip(across_rows(ranking, ranking.entries), forecasts(ranking, ranking.entries), strict=True)
    for (entry, covered), (is_across_rows, is_forecast) in zip(_with_covered(ranking), marks, strict=True):
        subject, score = entry.subject, label(entry.score)
        name = f"Item: {subject.item}" if ranking.by == "item" else subject.mode or subject.id
        open_gaps = [gap for mode in covered for gap in gaps.get(id(mode), ())]
        first_rows: dict[Table, int] = {}
        for table, rows, _ in (part for mode in covered for part in mode.subject.parts):
            first_rows[table] = min(first_rows.get(table, rows[0]), *rows)
        for table, row in first_rows.items():
            notes = (_note(open_gaps, table.sheet), ACROSS_ROWS * is_across_rows, FORECAST * is_forecast)
            found.by_table.setdefault(table_key(table), {})[table.row_numbers[row]] = Result(
                entry.standing.rank,
                float(score) if _NUMBER.fullmatch(score) else one_line(score),
                place_range(entry),
                "; ".join(filter(None, notes)),
                one_line(shortened(name)),
            )
    _add_findings(ranking.worksheet, found.by_table)
    return found


def table_key(table: Table) -> TableKey:
    """What stays the same in each member's table, and in the one after the actions."""
    return table.sheet, *table.letters, *table.row_numbers[:1]


def _add_findings(worksheet: Worksheet, by_table: dict[TableKey, dict[int, Result]]) -> None:
    """Each in the row of its cell, or in its mode's first if that cell is in another table."""
    for diagnostic, subject, *_ in lint(worksheet):
        if diagnostic.cell and (mode := subject or worksheet.mode_at(diagnostic)):
            places = [(table, table.row_numbers[row]) for table, rows, _ in mode.parts for row in rows]
            cell = (diagnostic.sheet, split_address(diagnostic.cell)[1])
            table, row = next((place for place in places if (place[0].sheet, place[1]) == cell), places[0])
            results = by_table.setdefault(table_key(table), {})
            result = results.get(row, Result())
            # The row says which mode it is, and a plain CSV must stay ASCII.
            message = diagnostic.message.removeprefix(f"{shortened(mode.name)}: ").replace("×", "x")
            note = one_line(f"{diagnostic.cell}: {message} ({diagnostic.code})")
            results[row] = result._replace(note="; ".join(filter(None, (result.note, note))))


def _with_covered(ranking: Ranking) -> Iterator[tuple[Entry, Sequence[Entry]]]:
    """Each entry, with those whose rows it stands for: itself, or an item's modes."""
    if ranking.source is None:
        return ((entry, (entry,)) for entry in ranking.entries)
    modes = modes_by_item(ranking.source)
    return ((entry, modes[item_key(entry.subject, ranking.settings)]) for entry in ranking.entries)


def _places(cell: str) -> Iterator[Place]:
    if address := _ADDRESS.fullmatch(cell):
        yield from ((int(address[2]), column_index(letters)) for letters in address[1].split("+"))


def _note(gaps: Sequence[Gap], sheet: str | None) -> str:
    if not gaps:
        return ""
    return NOTE_OPENING + one_line(listed(dict.fromkeys(_named(gap, sheet) for gap in gaps), _CELLS_NAMED))


def _named(gap: Gap, sheet: str | None) -> str:
    name = gap.factor or "the uncertain score"
    # A Greek letter would be garbled where a plain CSV is opened in the local code page.
    rating = symbol(name) if symbol(name).isascii() else name
    if gap.leaf.cell and gap.part.table.sheet == sheet:
        return f"{rating} in {gap.leaf.cell}"
    return f"{rating} by {gap.part.member}" if gap.part.member else rating
