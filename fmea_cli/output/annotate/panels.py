"""Finding room for our columns: the nearest to the right of each table that hold nothing of the user's."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from itertools import chain
from typing import NamedTuple

from fmea_cli.model import limits
from fmea_cli.model.cells import column_letter
from fmea_cli.model.diagnostics import FmeaError, refusal
from fmea_cli.output.annotate.earlier import users_cells
from fmea_cli.output.annotate.results import HEADERS, MODE, NOTE, Result, Value
from fmea_cli.output.annotate.tables import WAY_OUT, RankedGrid, RankedTable


class Panel(NamedTuple):
    """Our columns for one table."""

    table: RankedTable
    headers: Sequence[str]
    columns: Sequence[int]
    header_rows: frozenset[int]
    # The column whose look they take.
    neighbour: int
    # The user's cells among them, by row.
    remarks: Mapping[int, Collection[int]]

    def cells(self, row: int) -> Iterator[tuple[int, str, Value]]:
        """The column, header and value of each that we write in this row."""
        values = HEADERS if row in self.header_rows else self.table.results.get(row, Result())
        cells = zip(self.columns, self.headers, values, strict=False)
        kept = self.remarks.get(row)
        return (cell for cell in cells if cell[0] not in kept) if kept else cells


def place_panels(ranked: RankedGrid, covered: Collection[int] = ()) -> list[Panel]:
    """`covered` are columns with something that the grid does not show, such as a picture."""
    every = chain.from_iterable(ranked.earlier.panels.values())
    ours = {column for earlier_panel in every for column in earlier_panel.values()}
    used, remarks = set(covered), dict[int, Collection[int]]()
    for number, cells in users_cells(ranked.grid, ranked.earlier):
        used.update(cells)
        if typed := ours.intersection(cells):
            remarks[number] = typed
    panels: list[Panel] = []
    for table in ranked.tables:
        beside = [panel for panel in panels if _overlap(panel.table.rows, table.rows)]
        # They stay where they were, since the user's formulas and tables may by now take them in.
        earlier = ranked.earlier.panels.get(table.rows[0], [])
        claimed = {column for panel in beside for column in panel.columns}
        known = next((old for old in earlier if claimed.isdisjoint(old.values())), {})
        # Beside two tables, a rank has to say whose it is.
        has_company = any(other is not table and _overlap(other.rows, table.rows) for other in ranked.tables)
        headers = HEADERS if has_company or ranked.needs_names or MODE in known else HEADERS[:-1]
        merged = {
            range(merge.left, merge.right + 1)
            for merge in ranked.grid.merges
            if _overlap(range(merge.top, merge.bottom + 1), table.rows)
        }
        taken = used.union(claimed, *merged, *(old.values() for old in earlier))
        room = iter(_room(ranked, table, len(set(headers) - known.keys()), taken))
        columns = [known[header] if header in known else next(room) for header in headers]
        left = [column for column in table.columns if column < max(columns) and column not in columns]
        shown = [column for column in left if column not in ranked.grid.marks.hidden_columns]
        neighbour = (shown or left or table.columns)[-1]
        panels.append(Panel(table, headers, columns, frozenset(table.header_rows), neighbour, remarks))
        _check_remarks(ranked, panels[-1])
    return panels


def _check_remarks(ranked: RankedGrid, panel: Panel) -> None:
    """Our note gives way to the user's. A rank or a score cannot."""
    for row in sorted(panel.remarks.keys() & panel.table.results.keys()):
        cells = zip(panel.columns, panel.headers, panel.table.results[row], strict=False)
        for column, header, value in cells:
            if column in panel.remarks[row] and header != NOTE and value != "":
                raise in_the_way(ranked, row, column, header)


def in_the_way(ranked: RankedGrid, row: int, column: int, header: str) -> FmeaError:
    message = (
        f"cell {column_letter(column)}{row} holds something of yours under '{header}', where a result "
        f"belongs. Move it to '{NOTE}' or to a column of your own."
    )
    return refusal("cannot-write", message, ranked.file, ranked.grid.sheet)


def panels_by_row(panels: Sequence[Panel]) -> dict[int, tuple[Panel, ...]]:
    found: dict[int, tuple[Panel, ...]] = {}
    for panel in panels:
        alone = (panel,)
        for row in panel.table.rows:
            found[row] = found[row] + alone if row in found else alone
    return found


def _overlap(first: range, second: range) -> bool:
    return first.start < second.stop and second.start < first.stop


def _room(ranked: RankedGrid, table: RankedTable, width: int, taken: set[int]) -> range:
    for start in range(table.columns[-1] + 1, limits.COLUMNS + 1):
        if taken.isdisjoint(columns := range(start, start + width)) and columns.stop <= limits.COLUMNS:
            return columns
    message = (
        f"there are no {width} free columns to the right of the table in row {table.rows[0]}. "
        f"Look for cells that are merged across the whole sheet. {WAY_OUT}"
    )
    raise refusal("cannot-write", message, ranked.file, ranked.grid.sheet)
