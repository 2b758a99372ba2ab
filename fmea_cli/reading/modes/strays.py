"""Rows outside every table of risks that would be rated modes in the columns of the analysis."""

from collections.abc import Iterator, Sequence
from math import prod

from fmea_cli.model.cells import Cell, cell_text
from fmea_cli.model.limits import COLUMNS
from fmea_cli.model.numerals import parse_number
from fmea_cli.model.scale import Scale
from fmea_cli.model.table import Branch, Column, Part, Subject, Table
from fmea_cli.reading.cells.rating import read_rating
from fmea_cli.reading.columns.source import SourceColumn
from fmea_cli.reading.formats.grid import Grid, RearrangedGrid
from fmea_cli.reading.modes.table_reader import ReadTable
from fmea_cli.reading.tables.header_rows import SMALL_NUMBERS, is_figure, is_matrix_row


def stray_modes(
    file: str, grid: Grid, indexes: Sequence[int], reads: Sequence[ReadTable], scale: Scale
) -> Iterator[Subject]:
    """`indexes` are the rows of the grid to look at. The longest table lends its columns."""
    lender = max(reads, key=lambda read: len(read.modes)).source
    layout, numbers = lender.layout, lender.block.grid.column_numbers

    def place(column: SourceColumn | None) -> int:
        """Beyond every row, where the grid has no such column."""
        is_there = column is not None and numbers[column.index] in grid.column_numbers
        return grid.column_numbers.index(numbers[column.index]) if column and is_there else COLUMNS

    places = {factor: place(column) for factor, column in layout.ratings.lead.items()}
    mode, rpn = place(layout.single.get("mode")), place(layout.single.get("rpn"))
    if len(places) < 2 or isinstance(lender.block.grid, RearrangedGrid):
        return

    def is_stray(cells: Sequence[Cell]) -> bool:
        if len(cells) <= max(mode, *places.values()) or cells[mode] == "" or is_figure(cells[mode]):
            return False
        if not all(cells[at] in SMALL_NUMBERS for at in places.values()) or is_matrix_row(cells):
            return False
        typed = parse_number(cell_text(cells[rpn])) if rpn < len(cells) else None
        return not typed or typed == prod(parse_number(cell_text(cells[at])) or 0 for at in places.values())

    strays = [at for at in indexes if is_stray(grid.rows[at])]

    if not strays:
        return

    def column(index: int) -> Column:
        return Column(grid.letter(index), "", [grid.rows[at][index] for at in strays], {})

    branches = {
        factor: Branch(column(at), [read_rating(cell, scale.of(factor)).rating for cell in column(at).cells])
        for factor, at in places.items()
    }
    row_numbers = [grid.row_numbers[at] for at in strays]
    table = Table(
        file,
        grid.sheet,
        row_numbers,
        branches,
        typed={"mode": column(mode)},
        lines=grid.lines,
        pages=grid.pages,
    )
    for row, cell in enumerate(table.typed["mode"].cells):
        yield Subject("", "", cell_text(cell), False, (Part(table, [row]),))
