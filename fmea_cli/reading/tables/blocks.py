"""Cutting a sheet into blocks: a header with the rows under it, and under each repeat of it."""

from collections.abc import Iterable, Mapping, Sequence
from itertools import chain
from typing import NamedTuple

from fmea_cli.model.cells import Cell, as_shown, cell_text, split_address
from fmea_cli.model.settings import Settings
from fmea_cli.model.table import picked
from fmea_cli.model.text import fold
from fmea_cli.model.worksheet import ANNOTATIONS, annotation_places
from fmea_cli.reading.columns.profile import SAMPLE
from fmea_cli.reading.columns.source import SourceColumn
from fmea_cli.reading.formats.even_rows import EvenRows, widest
from fmea_cli.reading.formats.grid import Grid, RearrangedGrid, check_size
from fmea_cli.reading.tables.column_titles import header_top, read_headings
from fmea_cli.reading.tables.header_rows import SMALL_NUMBERS, Band, find_bands, is_matrix_row
from fmea_cli.reading.tables.packed_column import unpacked
from fmea_cli.reading.tables.side_by_side import split_columns
from fmea_cli.reading.words.lexicon import mentions


class Block(NamedTuple):
    grid: Grid
    band: Band
    # The rows under the header, as indexes into the grid and as cells.
    indexes: Sequence[int]
    rows: Sequence[Sequence[Cell]]
    columns: Sequence[SourceColumn]
    header_rows: Sequence[int]
    # The text right above the header: a title, or a document's heading.
    title: str = ""

    @property
    def moved(self) -> Mapping[str, str]:
        return self.grid.moved if isinstance(self.grid, RearrangedGrid) else {}

    @property
    def pages(self) -> list[int]:
        numbers = map(self.grid.row_numbers.__getitem__, self.indexes if self.grid.pages else ())
        return sorted(set(filter(None, map(self.grid.pages.get, numbers))))

    def rows_on(self, grid: Grid) -> Iterable[tuple[int, int]]:
        """The number of each row of that grid that it covers, with the number that the row has here."""
        if self.grid is grid:
            return ((number, number) for number in map(grid.row_numbers.__getitem__, self.indexes))
        if isinstance(self.grid, RearrangedGrid) and self.grid.sheet == grid.sheet:
            return [(split_address(real)[1], split_address(here)[1]) for here, real in self.moved.items()]
        return ()


def find_blocks(file: str, grid: Grid, settings: Settings) -> list[Block]:
    bands = find_bands(grid, settings)
    tops = [header_top(grid, band, bands[at - 1].bottom + 2 if at else 0) for at, band in enumerate(bands)]
    runs: list[tuple[Band, int, list[range]]] = []
    for at, band in enumerate(bands):
        end = _end_of_rows(grid, bands[at + 1], bands[0]) if at + 1 < len(bands) else len(grid.rows)
        if not (runs and _goes_on(grid, runs[-1][0], band)):
            runs.append((band, tops[at], []))
        runs[-1][2].append(range(band.bottom + 1, end))
    blocks = [_block(file, grid, band, top, _joined(parts), settings) for band, top, parts in runs]
    return [block._replace(columns=columns) for block in blocks for columns in split_columns(block.columns)]


def _joined(parts: Sequence[range]) -> Sequence[int]:
    filled = list(filter(None, parts))
    return filled[0] if len(filled) == 1 else list(chain.from_iterable(filled))


def _title(grid: Grid, band: Band) -> str:
    rows = (list(filter(None, row)) for row in reversed(grid.rows[max(band.seed - 3, 0) : max(band.seed, 0)]))
    cells = next(filter(None, rows), [])
    return cell_text(cells[0]) if len(cells) == 1 else grid.heading


def _goes_on(grid: Grid, first: Band, band: Band) -> bool:
    """The same header again is that of a new page or section, unless it is titled as the second ratings."""
    is_after = [mentions(_title(grid, header), "second-ratings") for header in (first, band)]
    return wording(grid, first) == wording(grid, band) and is_after[0] == is_after[1]


def wording(grid: Grid, band: Band) -> str:
    return (
        "|".join(fold(cell_text(cell)) for cell in grid.rows[band.seed]).rstrip("|") if band.seed >= 0 else ""
    )


def _end_of_rows(grid: Grid, following: Band, first: Band) -> int:
    """Where the next header starts.

    Rows above it go with it only if they repeat what the first header has there.
    """
    end = following.seed
    while (
        end > 0
        and (twin := first.seed - (following.seed - end) - 1) >= 0
        and grid.rows[twin] == grid.rows[end - 1]
    ):
        end -= 1
    return end


def _without_annotations(columns: list[SourceColumn]) -> list[SourceColumn]:
    headers = [next(filter(ANNOTATIONS.__contains__, column.heading.lines), "") for column in columns]
    ours = annotation_places(headers)
    return [column for at, column in enumerate(columns) if at not in ours] or columns


def _show_percentages(cells: list[list[Cell]], grid: Grid, indexes: Sequence[int]) -> None:
    rows = {grid.row_numbers[index]: at for at, index in enumerate(indexes)} if grid.marks.percent else {}
    columns = {number: at for at, number in enumerate(grid.column_numbers[: len(cells)])}
    for row, column in grid.marks.percent:
        if row in rows and column in columns:
            cells[columns[column]][rows[row]] = as_shown(cells[columns[column]][rows[row]])


def _depth(grid: Grid, indexes: Sequence[int]) -> int | None:
    """How many rows of a short table show what its columns hold. A legend or a matrix may follow a gap."""
    if len(indexes) > SAMPLE:
        return None
    rows, numbers = [grid.rows[at] for at in indexes], [grid.row_numbers[at] for at in indexes]
    gaps = [at for at in range(1, len(rows)) if not any(rows[at - 1]) or numbers[at] > numbers[at - 1] + 1]
    end = next(
        (at for gap in gaps for at in (gap, gap + 1) if at < len(rows) and is_matrix_row(rows[at])), len(rows)
    )
    rated = (at for at in reversed(range(end)) if sum(map(SMALL_NUMBERS.__contains__, rows[at])) > 1)
    last_rated = next(rated, len(rows))
    return next((gap for gap in gaps if gap > last_rated), None)


def _transposed(rows: Sequence[Sequence[Cell]], width: int) -> list[list[Cell]]:
    if isinstance(rows, EvenRows):
        return list(map(rows.column, range(width)))
    if min(map(len, rows), default=width) < width:
        rows = [[*row, *[""] * (width - len(row))] for row in rows]
    flat = list(chain.from_iterable(rows))
    return [flat[index::width] for index in range(width)]


def _block(file: str, grid: Grid, band: Band, top: int, indexes: Sequence[int], settings: Settings) -> Block:
    [rows] = picked(grid.rows, [indexes])
    header = grid.rows[max(top, 0) : band.bottom + 1]
    width = max(1, *map(len, header), widest(rows))
    check_size(file, len(rows), width)
    cells = _transposed(rows, width)
    _show_percentages(cells, grid, indexes)
    hidden, depth = grid.marks.hidden_columns, _depth(grid, indexes)
    columns = [
        SourceColumn(
            index,
            grid.letter(index),
            heading,
            cells[index],
            settings.scale,
            grid.column_numbers[index] in hidden,
            depth,
        )
        for index, heading in enumerate(read_headings(grid, band, top, width))
        if heading.lines or any(cells[index]) or not index
    ]
    columns = unpacked(_without_annotations(columns))
    header_rows = [number for number in grid.row_numbers[max(band.seed, 0) : band.bottom + 1] if number]
    return Block(grid, band, indexes, rows, columns, header_rows, _title(grid, band))
