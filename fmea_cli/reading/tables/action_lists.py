"""Tables of actions that stand apart from the analysis.

They are sought in the grids themselves, so that none is missed for what another rule took it for.
"""

from collections.abc import Collection, Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from fmea_cli.model.cells import Cell, cell_text
from fmea_cli.model.table import Column, Table
from fmea_cli.reading.cells.dates import find_dates
from fmea_cli.reading.columns.plan_clues import names_a_deadline, plan_role, spaced
from fmea_cli.reading.formats.grid import Grid
from fmea_cli.reading.modes.body import merge_origins
from fmea_cli.reading.tables.header_rows import SMALL_NUMBERS
from fmea_cli.reading.words.headers import meaning
from fmea_cli.reading.words.lexicon import besides, word_set

_HEADER_WORDS = ("owners", "dates", "targets", "taken", "completions", "statuses")
_LONGEST_HEADER = 60
NAMING_A_MODE = ("mode", "failure", "risk")


class ActionList(NamedTuple):
    table: Table
    # From left to right, each with its role; that of a column which says nothing of the action is empty.
    columns: Sequence[tuple[str, Column]]


def find_action_lists(file: str, grid: Grid, read_headers: Collection[int]) -> Iterator[ActionList]:
    """`read_headers` are the numbers of the header rows of the tables whose actions are read already."""
    read = [grid.rows[at] for at, number in enumerate(grid.row_numbers) if number in read_headers]
    starts: dict[int, list[str]] = {}
    for at, cells in enumerate(grid.rows):
        if cells in read and any(cells):
            starts[at] = []
        elif SMALL_NUMBERS.isdisjoint(cells) and (roles := _header_roles(cells)):
            starts[at] = roles
    for top, end in pairwise([*starts, len(grid.rows)]):
        if starts[top]:
            yield _action_list(file, grid, top, _rows(grid, top, end), starts[top])


def _rows(grid: Grid, top: int, end: int) -> list[int]:
    """Below a gap may stand notes or another table, so there only a row with a date belongs to the list."""
    filled = [at for at in range(top + 1, end) if any(grid.rows[at])]
    if filled and all(_is_only_header_words(cell_text(cell)) for cell in grid.rows[filled[0]]):
        # The header has a second line.
        filled = filled if has_date(grid.rows[filled[0]]) else filled[1:]
    numbers = grid.row_numbers
    gap = next((at for above, at in pairwise(filled) if numbers[at] > numbers[above] + 1), end)
    return [at for at in filled if at < gap or has_date(grid.rows[at])]


def has_date(cells: Sequence[Cell]) -> bool:
    return any(find_dates(cell)[0] for cell in cells)


def _role(header: str) -> str:
    # A label such as "Due date:" stands beside its value, and heads no column.
    if len(header) > _LONGEST_HEADER or header.endswith(":") or not header:
        return ""
    if header.casefold() in word_set("bare-targets"):
        return "due"
    sense = meaning(header)
    return plan_role(header) or (
        "action" if sense.has("action") and not sense.has("id", "number", "ap") else ""
    )


def _is_only_header_words(header: str) -> bool:
    header = spaced(header)
    for list_name in _HEADER_WORDS:
        header = " ".join(besides(header, list_name))
    return not meaning(header).unknown_words


def _header_roles(cells: Sequence[Cell]) -> list[str]:
    """The role of each cell, if the row heads a table of actions."""
    headers = [" ".join(cell_text(cell).split()) for cell in cells]
    roles = list(map(_role, headers))
    if sum(map(bool, headers)) > 2 and all(_role(header.rstrip(":")) for header in headers if header):
        roles = [_role(header.rstrip(":")) for header in headers]
    named = [header for header, role in zip(headers, roles, strict=True) if role]
    if not any(map(_is_only_header_words, named)) or has_date(cells):
        return []
    if sum(map(bool, headers)) <= 2 and not (len(named) == 2 and all(map(_is_only_header_words, named))):
        return []
    has_deadline = any(map(names_a_deadline, named))
    is_log = any(header and not besides(header, "revisions") for header in headers)
    has_partner = len(set(roles) - {""}) > 1 and ("action" in roles or {"due", "owner"} <= set(roles))
    return roles if has_deadline or (has_partner and not is_log) else []


def _action_list(file: str, grid: Grid, top: int, rows: Sequence[int], roles: list[str]) -> ActionList:
    origins, columns = merge_origins(grid, rows), []
    for index, (header, role) in enumerate(zip(grid.rows[top], roles, strict=True)):
        typed = [grid.rows[row][index] if index < len(grid.rows[row]) else "" for row in rows]
        merged = origins.get(index, {})
        cells = [typed[merged.get(at, at)] for at in range(len(rows))]
        columns.append((role, Column(grid.letter(index), " ".join(cell_text(header).split()), cells, merged)))
    others = [
        at
        for at, (role, column) in enumerate(columns)
        if not (role or meaning(column.header).has(*NAMING_A_MODE))
    ]
    if others and "action" not in roles:
        # With no header for them, the actions are the wordiest of the other columns.
        wordiest = max(others, key=lambda at: sum(len(cell_text(cell)) for cell in columns[at][1].cells))
        columns[wordiest] = "action", columns[wordiest][1]
    numbers = [grid.row_numbers[row] for row in rows]
    return ActionList(Table(file, grid.sheet, numbers, {}, lines=grid.lines), columns)
