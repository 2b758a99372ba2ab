"""Each ranked table where it stands on its sheet, with the results for its rows."""

from collections.abc import Collection, Mapping, Sequence
from functools import cache
from itertools import takewhile
from typing import NamedTuple

from fmea_cli.model.diagnostics import refusal
from fmea_cli.model.settings import Settings
from fmea_cli.output.annotate.earlier import Earlier, find_earlier
from fmea_cli.output.annotate.results import Result, Results, table_key
from fmea_cli.reading.formats.grid import Grid
from fmea_cli.reading.formats.styles import Place
from fmea_cli.reading.survey import Survey
from fmea_cli.reading.tables.blocks import Block, wording
from fmea_cli.reading.tables.found import FoundTable
from fmea_cli.reading.tables.header_rows import Band, find_bands

WAY_OUT = "`fmea rank FILE -o ranking.xlsx` writes the ranking as a table of its own."


class RankedTable(NamedTuple):
    """Rows and columns are numbered as in `Merge`."""

    # The row that names the ratings, and each repeat of it.
    header_rows: Sequence[int]
    # From the top of the header to the last row of data.
    rows: range
    # Those with a header or a role.
    columns: Sequence[int]
    results: Mapping[int, Result]


class RankedGrid(NamedTuple):
    file: str
    grid: Grid
    tables: Sequence[RankedTable]
    to_settle: Collection[Place]
    earlier: Earlier
    needs_names: bool


def ranked_grids(survey: Survey, results: Results) -> list[RankedGrid]:
    tables: dict[Grid, list[RankedTable]] = {}
    bands = cache(lambda grid: find_bands(grid, survey.settings))
    for found, read in survey.read.items():
        if by_row := results.by_table.get(table_key(read.tables[0])):
            _check_has_rows(found, survey.settings)
            grid, last_row = found.block.grid, max(read.tables[0].row_numbers)
            headers = [grid.row_numbers[band.seed] for band in _with_repeats(found.block, bands(grid))]
            rows = range(headers[0], max(last_row, *headers) + 1)
            tables.setdefault(grid, []).append(RankedTable(headers, rows, _columns(found), by_row))
    file, (_, to_settle, need_names) = survey.files[0].name, results
    return [
        RankedGrid(file, grid, ranked, to_settle.get(grid.sheet, ()), find_earlier(grid), need_names)
        for grid, ranked in tables.items()
    ]


def _check_has_rows(found: FoundTable, settings: Settings) -> None:
    if found.block.moved:
        others = " Choose other sheets with --sheet." * (found.sheet is not None and not settings.sheet)
        message = f"its modes are cards or columns, so they have no row for a rank to stand beside.{others}"
    elif found.block.band.seed < 0:
        message = "the table has no header row, where the new columns would be named. Add one."
    else:
        return
    raise refusal("not-applicable", f"{message} {WAY_OUT}", found.file, found.sheet)


def _with_repeats(block: Block, bands: Sequence[Band]) -> list[Band]:
    """A repeated header is known by being the same as the first, so it must get our headers too."""
    first = wording(block.grid, block.band)
    return list(takewhile(lambda band: wording(block.grid, band) == first, bands[bands.index(block.band) :]))


def _columns(found: FoundTable) -> list[int]:
    grid, band, layout = found.block.grid, found.block.band, found.layout
    header = grid.rows[band.seed : band.bottom + 1]
    indexes = {column.index for column in (*layout.single.values(), *layout.prose_columns)}
    indexes |= {column.index for _, column in layout.rating_columns}
    indexes |= {
        column.index
        for column in found.block.columns
        if any(row[column.index] != "" for row in header if column.index < len(row))
    }
    columns = {grid.column_numbers[index] for index in indexes}
    top, bottom = grid.row_numbers[band.seed], grid.row_numbers[band.bottom]
    headed = {grid.column_numbers[column.index] for column in found.block.columns if column.heading.text}
    for merge in grid.merges:
        # A header may be merged across columns, or down from the group titles above it.
        if merge.top <= bottom and merge.bottom >= top and merge.left in headed:
            columns.add(merge.right)
    return sorted(columns)
