"""Cells of a score or RPN column, which have no scale to check them against."""

import re

from fmea_cli.model.cells import Cell, as_stored, cell_text
from fmea_cli.model.diagnostics import Level
from fmea_cli.model.numerals import parse_interval
from fmea_cli.model.patterns import regex
from fmea_cli.model.rating import Interval
from fmea_cli.model.settings import Settings
from fmea_cli.model.table import Column, Results, Table
from fmea_cli.model.text import fold, shortened
from fmea_cli.reading.cells.rating import bare, is_error_value
from fmea_cli.reading.words.lexicon import word_set

_THOUSANDS = regex(r"[1-9][0-9]{0,2}(?:[,. '][0-9]{3})+")
_FRACTION = regex(r"[0-9][.,][0-9]")
_REMARK = regex(r"\s*\([^\d()]*\)$")


def read_results(table: Table, settings: Settings) -> dict[str, Results]:
    typed = table.typed
    scores = {
        role: _scores(table, typed[role], settings) for role in ("score", "rpn", "after-rpn") if role in typed
    }
    return scores | ({"ap": _priorities(typed["ap"])} if "ap" in typed else {})


def _scores(table: Table, column: Column, settings: Settings) -> Results:
    texts = {cell: _REMARK.sub("", bare(cell_text(as_stored(cell)))) for cell in set(column.cells)}
    # "1,000" is a thousand only among whole numbers; "4.514" beside "3.82" is a fraction.
    grouped = {cell for cell, text in texts.items() if isinstance(cell, str) and _THOUSANDS.fullmatch(text)}
    others = [text for cell, text in texts.items() if cell not in grouped and text[:1].isdigit()]
    is_whole = not any(map(_FRACTION.search, others)) and any(len(text) > 1 for text in others)
    values: dict[Cell, Interval | None] = {}
    unusable = set()
    for cell, text in texts.items():
        value = parse_interval(re.sub(r"\D", "", text) if is_whole and cell in grouped else text)
        is_blank = not text or fold(text) in word_set("missing") or is_error_value(text) or text[0] == "="
        if not is_blank and (value is None or value.low > value.high):
            unusable.add(cell)
        values[cell] = None if cell in unusable else value
    rows = [row for row, cell in enumerate(column.cells) if cell in unusable] if unusable else []
    level: Level = "error" if settings.on_invalid == "error" else "warning"
    faults = []
    for row in rows:
        text = cell_text(column.cells[row])
        message = (
            f"the score '{shortened(text)}' is no number. Write a number, a range such as 94..179, "
            "or nothing."
        )
        faults.append(table.report(level, "unknown-rating", message, table.address(column, row), text))
    return Results(list(map(values.__getitem__, column.cells)), frozenset(rows), tuple(faults))


def _priorities(column: Column) -> Results:
    classes = [word_set(f"priority-{name}") for name in ("low", "medium", "high")]
    words = {cell: fold(bare(cell_text(cell))) for cell in set(column.cells)}
    levels = {
        cell: Interval(level, level)
        for cell, word in words.items()
        for level, known in enumerate(classes, 1)
        if word in known
    }
    return Results(list(map(levels.get, column.cells)))
