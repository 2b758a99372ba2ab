"""Telling the cells that an earlier run wrote from the user's own."""

import re
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from fmea_cli.model.cells import Cell, cell_text
from fmea_cli.output.annotate.results import HEADERS, NOTE, NOTE_OPENING, PLACES, RANK
from fmea_cli.reading.formats.grid import Grid

_PLACES = re.compile(r"\d+(?:(?:–| to )\d+)?")


class Earlier(NamedTuple):
    # The columns of our cells, by row number.
    cells: Mapping[int, Sequence[int]]
    # The columns headed `fmea rank`, by row number.
    starts: Mapping[int, Sequence[int]]


def find_earlier(grid: Grid) -> Earlier:
    """By their values, since those alone survive every program that saves the file again."""
    cells: dict[int, list[int]] = {}
    starts: dict[int, list[int]] = {}
    panels: dict[int, dict[str, int]] = {}
    for number, row in zip(grid.row_numbers, grid.rows, strict=False):
        headed = [at for at, cell in enumerate(row) if cell == RANK] if RANK in row else []
        if headed:
            panels |= {at: _headers(row, at) for at in headed}
            starts[number] = [grid.column_numbers[at] for at in headed]
        own = [
            grid.column_numbers[at]
            for start, panel in panels.items()
            for at in (panel.values() if start in headed else _results(row, panel))
        ]
        if own:
            cells[number] = own
    return Earlier(cells, starts)


def users_cells(grid: Grid, earlier: Earlier) -> Iterator[tuple[int, dict[int, Cell]]]:
    """Each row's number, with its filled cells by column."""
    for number, row in zip(grid.row_numbers, grid.rows, strict=False):
        cells = {column: cell for column, cell in zip(grid.column_numbers, row, strict=False) if cell != ""}
        for column in earlier.cells.get(number, ()):
            cells.pop(column, None)
        if cells:
            yield number, cells


def _headers(row: Sequence[Cell], start: int) -> dict[str, int]:
    found: dict[str, int] = {}
    for at, cell in enumerate(row[start:], start):
        if cell not in HEADERS or cell in found:
            break
        found[str(cell)] = at
    return found


def _results(row: Sequence[Cell], panel: Mapping[str, int]) -> list[int]:
    """A remark or a total that was typed under our headers is the user's."""
    texts = {header: cell_text(row[at]) for header, at in panel.items() if at < len(row)}
    is_ranked = texts.get(RANK, "").isdecimal() and (
        PLACES not in panel or bool(_PLACES.fullmatch(texts.get(PLACES, "")))
    )
    return [
        panel[header]
        for header, text in texts.items()
        if (text.startswith(NOTE_OPENING) if header == NOTE else is_ranked)
    ]
