"""Gathering what a file states about the scale of each rating column."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from fmea_cli.model.cells import cell_text
from fmea_cli.model.text import fold
from fmea_cli.model.worksheet import annotation_places
from fmea_cli.reading.cells.rating import bare
from fmea_cli.reading.columns.profile import RATING_KINDS, cell_kind
from fmea_cli.reading.columns.source import SourceColumn
from fmea_cli.reading.formats.grid import Grid, RearrangedGrid
from fmea_cli.reading.scales.legends import find_legends
from fmea_cli.reading.scales.results import mirrored_by_result
from fmea_cli.reading.scales.statements import Statement, read_statement
from fmea_cli.reading.scales.typed_cells import TypedCells, typed_cells
from fmea_cli.reading.tables.found import FoundTable
from fmea_cli.reading.words.headers import labels_levels

# A legend lies within this many rows of a sheet's top or foot, and within this many columns.
_DEPTH, _WIDTH = 300, 80
_TOP, _SLIPS = 10, 0.2


@dataclass(frozen=True, eq=False)
class RatedColumn:
    table: FoundTable
    factor: str
    column: SourceColumn
    cells: TypedCells
    # What is said about it, the surest first: its RPN, its header, its cells, then the legends.
    statements: Sequence[Statement]
    prompts: frozenset[str]


def rated_columns(table: FoundTable, legends: Sequence[Statement]) -> Iterator[RatedColumn]:
    layout, end = table.layout, _last_rated_row(table) + 1
    first = [column for _, column in layout.rating_columns]
    after = [
        (factor, part) for factor, whole in layout.ratings.after.items() for part in whole.parts or (whole,)
    ]
    prompts, has_hints = _prompts(first), _has_hints(table, first)
    # A legend for the very factor comes first, then one on the table's sheet, then the widest.
    legends = sorted(
        legends,
        key=lambda legend: (
            not legend.factor,
            legend.source != _place(table.sheet),
            -(legend.bounds or (0, 0))[1],
        ),
    )
    for factor, column in (*layout.rating_columns, *after):
        distinct = set(column.cells[:end]) if end < len(column.cells) else column.distinct
        cells = typed_cells(distinct, factor, f"the cells of column {column}")
        texts = [*column.heading.lines[:2], *map(str, column.cells[:has_hints])]
        headers = (read_statement(text, factor, f"the header of column {column}") for text in texts)
        near = [legend for legend in legends if legend.factor in (factor, None)]
        fitting = [legend for legend in near if _fits(legend, [column] if legend.factor else first)]
        # Their bounds stay, so that the reader can say that the ratings contradict them.
        outgrown = [legend._replace(anchors=()) for legend in near if legend not in fitting]
        statements = [*mirrored_by_result(layout, factor, column), *filter(None, headers), cells.statement]
        yield RatedColumn(table, factor, column, cells, [*statements, *fitting, *outgrown], prompts)


def _prompts(columns: Sequence[SourceColumn]) -> frozenset[str]:
    """A drop-down's prompt in any language: the only words in each of several columns of numbers."""
    if len(columns) < 2 or not all(column.profile.figures for column in columns):
        return frozenset()
    first, *others = (
        {
            fold(bare(str(cell)))
            for cell in column.distinct
            if cell_kind(cell, column.scale) in ("short", "prose")
        }
        for column in columns
    )
    return frozenset(first if len(first) == 1 and all(texts == first for texts in others) else ())


def _fits(legend: Statement, columns: Sequence[SourceColumn]) -> bool:
    """A legend that the ratings outgrow is about something else. A slip or two may pass a factor's own."""
    if not legend.bounds or legend.bounds.high >= _TOP:
        return True
    numbers = [number for column in columns for number in column.numbers[:_DEPTH] if number]
    beyond = sum(legend.bounds.high < number <= _TOP for number in numbers)
    return beyond <= (_SLIPS * len(numbers) if legend.factor else 0)


def _has_hints(table: FoundTable, columns: Sequence[SourceColumn]) -> bool:
    """Whether the first row states the scale under each rating, as `1-5 | 1-5 | 1-5` does."""
    firsts = [cell for column in columns for cell in column.cells[:1]]
    if len(firsts) < 2 or not all(
        isinstance(cell, str) and not cell.isdigit() and read_statement(cell, None, "") for cell in firsts
    ):
        return False
    mode = table.layout.single.get("mode")
    return not (mode and mode.cells[0]) or (len(set(firsts)) == 1 and "-" in str(firsts[0]))


def _place(sheet: str | None) -> str:
    return "the legend" if sheet is None else f"the legend on sheet '{sheet}'"


def file_legends(grids: Sequence[Grid], tables: Sequence[FoundTable]) -> list[Statement]:
    """`tables` are those of modes, whose cells are no legend."""
    rearranged = [table.block.grid for table in tables if isinstance(table.block.grid, RearrangedGrid)]
    turned = {source for grid in rearranged for source in grid.sources}
    found: list[Statement] = []
    for grid in grids:
        on_grid = [table for table in tables if table.block.grid is grid]
        if grid not in turned and any(map(any, area := _outside(grid, on_grid))):
            found += find_legends(area, grid.heading or grid.sheet or "", _place(grid.sheet))
    return found


def _outside(grid: Grid, tables: Sequence[FoundTable]) -> list[list[str]]:
    taken = []
    for table in tables:
        block, last = table.block, _last_rated_row(table)
        end = block.indexes[last] + 1 if last >= 0 else block.band.bottom + 1
        taken.append((range(max(block.band.seed, 0), end), range(block.columns[0].index, _right_edge(table))))
        taken += [(range(block.band.seed, len(grid.rows)), range(at, at + 1)) for at in _annotations(table)]
    size = len(grid.rows)
    area: list[list[str]] = []
    for at in (*range(min(size, _DEPTH)), *range(max(size - _DEPTH, _DEPTH), size)):
        row = grid.rows[at][:_WIDTH]
        for rows, columns in taken:
            if at in rows:
                rest = row[columns.stop :]
                row = [*row[: columns.start], *[""] * len(columns), *rest] if rest else row[: columns.start]
        area.append([bare(cell_text(cell)) for cell in row] if any(row) else [])
    return area


def _annotations(table: FoundTable) -> list[int]:
    """The columns that `fmea annotate` added. Ranks with words beside them look just like a legend."""
    header = table.block.grid.rows[table.block.band.seed] if table.block.band.seed >= 0 else ()
    return annotation_places(header)


def _right_edge(table: FoundTable) -> int:
    """The first empty column right of every column that has a role."""
    places = {column.index for column in table.block.columns}
    last = max((column.index for _, column in table.layout.rating_columns), default=max(places))
    return next(at for at in range(last, max(places) + 2) if at not in places)


def _last_rated_row(table: FoundTable) -> int:
    """The last row with most of its ratings, and a text. What is below may be a legend."""
    ratings = [column for _, column in table.layout.rating_columns]
    texts = table.layout.prose_columns
    for row in reversed(range(len(table.block.rows))):
        rated = sum(cell_kind(column.cells[row], column.scale) in RATING_KINDS for column in ratings)
        is_legend = any(labels_levels(cell_text(column.cells[row])) for column in texts[-1:])
        if (
            not is_legend
            and rated >= max(min(2, len(ratings)), 1)
            and (not texts or any(column.cells[row] != "" for column in texts))
        ):
            return row
    return len(table.block.rows) - 1
