"""Finding room for our columns: the nearest to the right of each table that hold nothing of the user's."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass
from itertools import chain

from fmea_cli.model import limits
from fmea_cli.model.diagnostics import refusal
from fmea_cli.output.annotate.earlier import users_cells
from fmea_cli.output.annotate.results import HEADERS, MODE, Value
from fmea_cli.output.annotate.tables import WAY_OUT, RankedGrid, RankedTable


@dataclass(frozen=True, eq=False)
class Panel:
    """Our columns for one table."""

    table: RankedTable
    headers: Sequence[str]
    columns: range
    header_rows: frozenset[int]
    # The column whose look they take.
    neighbour: int

    def values(self, row: int) -> Sequence[Value]:
        if row in self.header_rows:
            return self.headers
        return self.table.results.get(row, ("",) * len(HEADERS))[: len(self.headers)]


def place_panels(ranked: RankedGrid, covered: Collection[int] = ()) -> list[Panel]:
    """`covered` are columns with something that the grid does not show, such as a picture."""
    used = set(covered)
    for _, cells in users_cells(ranked.grid, ranked.earlier):
        used.update(cells)
    panels: list[Panel] = []
    for table in ranked.tables:
        # Beside two tables, a rank has to say whose it is.
        has_company = any(other is not table and _overlap(other.rows, table.rows) for other in ranked.tables)
        headers = [header for header in HEADERS if has_company or header != MODE]
        claimed = [panel.columns for panel in panels if _overlap(panel.table.rows, table.rows)]
        merged = {
            range(merge.left, merge.right + 1)
            for merge in ranked.grid.merges
            if _overlap(range(merge.top, merge.bottom + 1), table.rows)
        }
        columns = _room(ranked, table, len(headers), used.union(*claimed, *merged))
        left = [column for column in table.columns if column < columns.start]
        shown = [column for column in left if column not in ranked.grid.marks.hidden_columns]
        panels.append(Panel(table, headers, columns, frozenset(table.header_rows), (shown or left)[-1]))
    return panels


def panels_by_row(panels: Sequence[Panel]) -> dict[int, tuple[Panel, ...]]:
    found: dict[int, tuple[Panel, ...]] = {}
    for panel in panels:
        alone = (panel,)
        for row in panel.table.rows:
            found[row] = found[row] + alone if row in found else alone
    return found


def _overlap(one: range, other: range) -> bool:
    return one.start < other.stop and other.start < one.stop


def _room(ranked: RankedGrid, table: RankedTable, width: int, taken: set[int]) -> range:
    # They stay where they were, since the user's formulas may by now refer to them.
    earlier = [start for start in ranked.earlier.starts.get(table.rows[0], ()) if start > table.columns[0]]
    for start in chain(earlier, range(table.columns[-1] + 1, limits.COLUMNS)):
        if taken.isdisjoint(columns := range(start, start + width)) and columns.stop <= limits.COLUMNS:
            return columns
    message = (
        f"there are no {width} free columns to the right of the table in row {table.rows[0]}. "
        f"Look for cells that are merged across the whole sheet. {WAY_OUT}"
    )
    raise refusal("cannot-write", message, ranked.file, ranked.grid.sheet)
