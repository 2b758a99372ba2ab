"""The labelled values on a sheet or in a document, where labels stand beside their values and not above."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from fmea_cli.model.cells import Cell, cell_text
from fmea_cli.reading.formats.grid import Grid
from fmea_cli.reading.tables.header_rows import is_figure, named_factors
from fmea_cli.reading.words.headers import meaning
from fmea_cli.reading.words.lexicon import mentions

_HEADING = re.compile(r"(#+) ?(.*)", re.DOTALL)
_PAIR = re.compile(r"(?P<label>[^:=：()]{1,50}?(?:\([^()]{0,30}\))?) ?[:=：]\s*(?P<value>.*)", re.DOTALL)
# Where another label starts, as in "S: 8, O: 3" and "S=8 O=3".
_NEXT_PAIR = re.compile(r"\s*[,;|·•/×]\s*(?=[^\W\d][\w ()]{0,24}[:=])|(?<=\d)\.?\s+(?=[^\W\d]+ ?[:=])")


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


def read_fields(grids: Sequence[Grid]) -> list[Field]:
    """In reading order. `grids` are one sheet, or a document's text and tables."""
    prose = [grid for grid in grids if grid.syntax == "prose"]
    lines = [
        (number, str(row[0]))
        for grid in prose
        for number, row in zip(grid.row_numbers, grid.rows, strict=False)
    ]
    headings = {number: found for number, line in lines if (found := _HEADING.fullmatch(line))}
    uses = Counter(found[2] for found in headings.values())
    own = [field for grid in grids for field in (_lines(grid) if grid.syntax == "prose" else _rows(grid))]
    fields, outline = [], dict[int, str]()
    events: list[tuple[int, re.Match[str] | Field]] = [
        *headings.items(),
        *((field.row, field) for field in own),
    ]
    for _, event in sorted(events, key=lambda pair: pair[0]):
        if isinstance(event, Field):
            texts = list(outline.values())
            is_after = bool(texts) and uses[texts[-1]] > 1 and mentions(texts[-1], "second-ratings")
            titles = tuple(text for text in texts if uses[text] == 1 and not _is_plain_title(text))
            fields.append(event._replace(label="New " * is_after + event.label, titles=titles))
        else:
            depth = len(event[1])
            outline = {level: text for level, text in outline.items() if level < depth} | {depth: event[2]}
    return fields


def _is_plain_title(text: str) -> bool:
    """ "Ratings" titles a part of a mode; "Failure mode 2" titles the mode."""
    return (
        meaning(text).is_pure and not any(map(str.isdigit, text)) and not meaning(text).has("failure", "item")
    )


def _lines(grid: Grid) -> Iterator[Field]:
    label = ""
    for number, (line, *_) in zip(grid.row_numbers, grid.rows, strict=False):
        if heading := _HEADING.fullmatch(str(line)):
            label = heading[2] if _is_plain_title(heading[2]) else ""
            continue
        pairs = [_PAIR.fullmatch(part) for part in _NEXT_PAIR.split(str(line))]
        if not all(pair and meaning(pair["label"]).is_pure for pair in pairs[1:]):
            pairs = [_PAIR.fullmatch(str(line))]
        for pair in filter(None, pairs):
            if value := pair["value"].strip():
                yield Field(pair["label"].strip(), [Value(value, number, 0)], number, grid)
        if label and not pairs[0]:
            yield Field(label, [Value(line, number, 0)], number, grid)
        label = pairs[0]["label"] if pairs[0] and not pairs[0]["value"].strip() else ""


def _rows(grid: Grid) -> Iterator[Field]:
    rows = [
        [
            Value(cell, number, column)
            for cell, column in zip(row, grid.column_numbers, strict=False)
            if cell != ""
        ]
        for number, row in zip(grid.row_numbers, grid.rows, strict=False)
    ]
    if _is_one_line_of_ratings(rows):
        for head in rows[0]:
            below = [value._replace(column=0) for value in rows[1] if value.column == head.column]
            yield Field(str(head.cell), below, head.row, grid)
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


def _is_one_line_of_ratings(rows: Sequence[Sequence[Value]]) -> bool:
    return len(rows) == 2 and len(named_factors([meaning(cell_text(value.cell)) for value in rows[0]])) > 1
