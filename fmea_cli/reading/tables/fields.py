"""The labelled values on a sheet or in a document, where labels stand beside their values and not above."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from fmea_cli.model.cells import Cell, cell_text
from fmea_cli.model.patterns import regex
from fmea_cli.reading.formats.grid import Grid
from fmea_cli.reading.tables.header_rows import is_figure, named_factors
from fmea_cli.reading.tables.lines import is_rating_line, read_pairs
from fmea_cli.reading.words.headers import meaning
from fmea_cli.reading.words.lexicon import mentions

_HEADING = regex(r"(#+) ?(.*)", re.DOTALL)
_NUMBERED = regex(r"\d+[.)] ")


class Value(NamedTuple):
    cell: Cell
    row: int
    column: int


class Field(NamedTuple):
    label: str
    values: Sequence[Value]
    row: int
    grid: Grid
    # The headings above it that the document uses only once, the nearest last.
    titles: tuple[str, ...] = ()
    # The last bold and the last numbered line before it, which may be titles too.
    leads: tuple[str, str] = ("", "")
    # The level of its nearest title.
    depth: int = 0


def read_fields(grids: Sequence[Grid]) -> list[Field]:
    """In reading order. `grids` are one sheet, or a document's text and tables."""
    prose = [grid for grid in grids if grid.syntax == "prose"]
    lines = [
        (number, str(row[0]))
        for grid in prose
        for number, row in zip(grid.row_numbers, grid.rows, strict=False)
    ]
    headings = {number: found for number, line in lines if (found := _heading(line))}
    uses = Counter(found[2] for found in headings.values())
    own = [field for grid in grids for field in (_lines(grid) if grid.syntax == "prose" else _rows(grid))]
    staged = _staged_tables(grids, lines)
    fields, outline = [], dict[int, str]()
    bold = {number for grid in prose for number, _ in grid.marks.bold}
    leads, counts = ["", ""], Counter(line for _, line in lines)
    events: list[tuple[int, re.Match[str] | Field | str]] = [
        *headings.items(),
        *(
            (number, line)
            for number, line in lines
            if counts[line] == 1 and number not in headings and _may_title(line)
        ),
        *((field.row, field) for field in own),
    ]
    for number, event in sorted(events, key=lambda pair: pair[0]):
        if isinstance(event, str):
            leads = [event if number in bold else leads[0], event if _NUMBERED.match(event) else leads[1]]
        elif isinstance(event, Field):
            texts = list(outline.values())
            is_after = bool(texts) and uses[texts[-1]] > 1 and mentions(texts[-1], "second-ratings")
            titles = tuple(text for text in texts if uses[text] == 1 and not _is_plain_title(text))
            # As "After mitigation:" does above a second table.
            is_after = is_after or (event.grid in staged and not event.label.startswith("New "))
            label = "New " * is_after + _without_number(event.label)
            level = max((level for level, text in outline.items() if text in titles), default=0)
            fields.append(event._replace(label=label, titles=titles, leads=(leads[0], leads[1]), depth=level))
        else:
            leads = ["", ""]
            depth = len(event[1])
            outline = {level: text for level, text in outline.items() if level < depth} | {depth: event[2]}
    return fields


def _staged_tables(grids: Sequence[Grid], lines: Sequence[tuple[int, str]]) -> set[Grid]:
    labels = {number for number, line in lines if line.endswith(":") and mentions(line, "second-ratings")}
    tables = (grid for grid in grids if labels and grid.syntax != "prose" and grid.rows)
    return {
        grid for grid in tables if not labels.isdisjoint(range(grid.row_numbers[0] - 2, grid.row_numbers[0]))
    }


def _may_title(line: str) -> bool:
    """False for a label such as "Cause 2: wear", or "RPN: 96"."""
    return not meaning(line.partition(":")[0]).is_pure


def _without_number(label: str) -> str:
    """ "Failure mode 1" and "Failure mode 2" are one label."""
    return (
        re.sub(r"[-#\s]*\d[\d.]*$", "", label)
        if meaning(label).concepts in (("mode",), ("failure",))
        else label
    )


def _is_plain_title(text: str) -> bool:
    """ "Ratings" titles a part of a mode; "Failure mode 2" titles the mode."""
    return (
        meaning(text).is_pure and not any(map(str.isdigit, text)) and not meaning(text).has("failure", "item")
    )


def _heading(line: str) -> re.Match[str] | None:
    found = _HEADING.fullmatch(line)
    return None if found and is_rating_line(found[2]) else found


def _lines(grid: Grid) -> Iterator[Field]:
    label = ""
    for number, (line, *_) in zip(grid.row_numbers, grid.rows, strict=False):
        if heading := _heading(str(line)):
            label = heading[2] if _is_plain_title(heading[2]) else ""
            continue
        pairs = read_pairs(str(line).lstrip("# "))
        for name, value in pairs or [(label, str(line))] * bool(label):
            if value:
                yield Field(name, [Value(value, number, 0)], number, grid)
        label = pairs[0][0] if pairs and not pairs[0][1] else ""


def _rows(grid: Grid) -> Iterator[Field]:
    rows = [
        [
            Value(cell, number, column)
            for cell, column in zip(row, grid.column_numbers, strict=False)
            if cell != ""
        ]
        for number, row in zip(grid.row_numbers, grid.rows, strict=False)
    ]
    if _is_about_one_mode(grid, rows):
        for row in rows[1:]:
            stage = "New " * (len(rows) > 2 and bool(row) and _stage(row[0]) == "after")
            for head in rows[0]:
                below = [value._replace(column=0) for value in row if value.column == head.column]
                yield Field(stage + str(head.cell), below, head.row, grid)
        return
    places = Counter(value.column for row in rows for value in row if _is_label(value))
    start = min((at for at in places if 2 * places[at] >= max(places.values())), default=0)
    for row in rows:
        own = [value for value in row if value.column >= start]
        if (
            len(own) > 3
            and len(own) % 2 == 0
            and all(map(_is_label, own[::2]))
            and any(is_figure(v.cell) for v in own)
        ):
            # Severity, 8, Occurrence, 3.
            for label, value in zip(own[::2], own[1::2], strict=True):
                yield Field(str(label.cell).rstrip(": "), [value._replace(column=start + 1)], label.row, grid)
        elif own:
            has_label = own[0].column == start
            yield Field(cell_text(own[0].cell).rstrip(": ") * has_label, own[has_label:], own[0].row, grid)


def _is_label(value: Value) -> bool:
    return not is_figure(value.cell) and meaning(str(value.cell)).is_pure


def _stage(value: Value) -> str | None:
    sense = meaning(cell_text(value.cell))
    return next(
        (stage for stage in ("before", "after") if sense.has(stage) and len(sense.unknown_words) < 2), None
    )


def _is_about_one_mode(grid: Grid, rows: Sequence[Sequence[Value]]) -> bool:
    """A line of ratings; one before and one after the actions; or the causes of the mode in its heading."""
    senses = [meaning(cell_text(value.cell)) for value in (rows[0] if rows else ())]
    if len(rows) < 2 or len(named_factors(senses)) < 2:
        return False
    label, colon, _ = grid.heading.partition(":")
    is_headed = colon and meaning(label).concepts == ("mode",) and any(sense.has("cause") for sense in senses)
    return (
        len(rows) == 2
        or bool(is_headed)
        or [row and _stage(row[0]) for row in rows[1:4]] == ["before", "after"]
    )
