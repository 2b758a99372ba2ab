"""The labelled values on a sheet or in a document, where labels stand beside their values and not above."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from fmea_cli.model.cells import Cell, cell_text
from fmea_cli.model.patterns import regex
from fmea_cli.reading.formats.grid import Grid
from fmea_cli.reading.tables.header_rows import is_figure, named_factors
from fmea_cli.reading.tables.lines import read_pairs
from fmea_cli.reading.words.headers import meaning
from fmea_cli.reading.words.lexicon import mentions

_HEADING = regex(r"(#+) ?(.*)", re.DOTALL)
_NUMBERED = regex(r"\d+[.)] ")
_NUMBER_AT_END = regex(r"[-#\s]*\d[\d.]*$")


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
    # The last bold or numbered line before it, which may be a title too.
    lead: str = ""


def read_fields(grids: Sequence[Grid]) -> Iterator[Field]:
    """In reading order. `grids` are one sheet, or a document's text and tables."""
    prose = [grid for grid in grids if grid.syntax == "prose"]
    lines = {
        number: str(row[0])
        for grid in prose
        for number, row in zip(grid.row_numbers, grid.rows, strict=False)
    }
    bold, uses = {number for grid in prose for number, _ in grid.marks.bold}, Counter(lines.values())
    fields = [field for grid in grids for field in (_from_lines(grid) if grid in prose else _from_rows(grid))]
    events: list[tuple[int, str | Field]] = [*lines.items(), *((field.row, field) for field in fields)]
    outline: dict[int, str] = {}
    lead, stage = "", ""
    for number, event in sorted(events, key=lambda pair: pair[0]):
        if isinstance(event, Field):
            label = _NUMBER_AT_END.sub("", event.label) if meaning(event.label).has("mode") else event.label
            yield event._replace(label=stage + label, titles=tuple(outline.values()), lead=lead)
        elif heading := _HEADING.fullmatch(event):
            level, title = len(heading[1]), heading[2]
            outline = {above: text for above, text in outline.items() if above < level}
            outline |= {level: title} if uses[event] == 1 and not _titles_a_part(title) else {}
            lead, stage = "", "New " * (uses[event] > 1 and mentions(title, "second-ratings"))
        elif event.endswith(":") and mentions(event, "second-ratings"):
            stage = "New "
        elif (number in bold or _NUMBERED.match(event)) and not meaning(event.partition(":")[0]).is_pure:
            lead = event


def _titles_a_part(title: str) -> bool:
    """ "Ratings" titles a part of a mode; "Failure mode 2" titles the mode."""
    sense = meaning(title)
    return sense.is_pure and not any(map(str.isdigit, title)) and not sense.has("failure", "item")


def _from_lines(grid: Grid) -> Iterator[Field]:
    """A label with nothing after it takes the next line."""
    label = ""
    for number, (line, *_) in zip(grid.row_numbers, grid.rows, strict=False):
        if heading := _HEADING.fullmatch(str(line)):
            label = heading[2] if _titles_a_part(heading[2]) else ""
            continue
        pairs = read_pairs(str(line))
        for name, value in pairs or [(label, str(line))] * bool(label):
            if value:
                yield Field(name, [Value(value, number, 0)], number, grid)
        label = pairs[0][0] if pairs and not pairs[0][1] else ""


def _from_rows(grid: Grid) -> Iterator[Field]:
    rows = [
        [
            Value(cell, number, column)
            for cell, column in zip(row, grid.column_numbers, strict=False)
            if cell != ""
        ]
        for number, row in zip(grid.row_numbers, grid.rows, strict=False)
    ]
    if len(rows) == 2 and len(named_factors([meaning(cell_text(head.cell)) for head in rows[0]])) > 1:
        # A header over one line of ratings.
        for head in rows[0]:
            below = [value._replace(column=0) for value in rows[1] if value.column == head.column]
            yield Field(str(head.cell), below, head.row, grid)
        return
    places = Counter(value.column for row in rows for value in row if _is_label(value))
    start = min((column for column in places if 2 * places[column] >= max(places.values())), default=0)
    for row in filter(None, ([value for value in row if value.column >= start] for row in rows)):
        labels, values = row[::2], row[1::2]
        if len(labels) == len(values) > 1 and all(map(_is_label, labels)) and is_figure(values[0].cell):
            # Severity, 8, Occurrence, 3.
            for label, value in zip(labels, values, strict=True):
                yield Field(str(label.cell).rstrip(": "), [value._replace(column=start + 1)], label.row, grid)
        elif row[0].column == start:
            yield Field(cell_text(row[0].cell).rstrip(": "), row[1:], row[0].row, grid)
        else:
            yield Field("", row, row[0].row, grid)


def _is_label(value: Value) -> bool:
    return not is_figure(value.cell) and meaning(str(value.cell)).is_pure
