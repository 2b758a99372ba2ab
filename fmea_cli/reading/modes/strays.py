"""Ratings outside every table of risks: rows in the columns of the analysis, and lines of a document."""

from collections.abc import Iterator, Mapping, Sequence
from math import prod
from operator import le

from fmea_cli.model.cells import Cell, cell_text
from fmea_cli.model.limits import COLUMNS
from fmea_cli.model.numerals import parse_number
from fmea_cli.model.scale import Scale
from fmea_cli.model.table import Branch, Column, Part, Subject, Table
from fmea_cli.reading.cells.rating import read_rating
from fmea_cli.reading.columns.source import SourceColumn
from fmea_cli.reading.formats.grid import Grid, RearrangedGrid
from fmea_cli.reading.modes.table_reader import ReadTable
from fmea_cli.reading.tables.found import FoundTable
from fmea_cli.reading.tables.header_rows import SMALL_NUMBERS, is_figure, is_matrix_row
from fmea_cli.reading.tables.lines import stated_ratings
from fmea_cli.reading.words.headers import meaning
from fmea_cli.reading.words.lexicon import mentions

# The index of each stray row, with its mode and its ratings by factor; and the index of each one's column.
_Found = tuple[Mapping[int, Mapping[str, Cell]], Mapping[str, int]]
_MODE = "mode"


def stray_modes(
    file: str, grid: Grid, indexes: Sequence[int], reads: Sequence[ReadTable], scale: Scale
) -> Iterator[Subject]:
    """`indexes` are the rows of the grid to look at. The longest table lends its factors and columns."""
    lender = max(reads, key=lambda read: len(read.modes)).source
    if len(lender.layout.ratings.lead) < 2:
        return
    is_prose = grid.syntax == "prose"
    rows, places = _lines(grid, indexes, lender) if is_prose else _rows(grid, indexes, lender, scale)
    if not rows:
        return
    columns = {
        name: Column(grid.letter(at), "", [row[name] for row in rows.values()], {})
        for name, at in places.items()
    }
    branches = {
        factor: Branch(column, [read_rating(cell, scale.of(factor)).rating for cell in column.cells])
        for factor, column in columns.items()
        if factor != _MODE
    }
    numbers, typed = [grid.row_numbers[at] for at in rows], {_MODE: columns[_MODE]}
    table = Table(file, grid.sheet, numbers, branches, typed=typed, lines=grid.lines, pages=grid.pages)
    for at, row in enumerate(rows.values()):
        yield Subject("", "", cell_text(row[_MODE]), False, (Part(table, [at]),))


def _rows(grid: Grid, indexes: Sequence[int], lender: FoundTable, scale: Scale) -> _Found:
    lead, single, numbers = lender.layout.ratings.lead, lender.layout.single, lender.block.grid.column_numbers

    def place(column: SourceColumn | None) -> int:
        """Beyond every row, where the grid has no such column."""
        is_there = column is not None and numbers[column.index] in grid.column_numbers
        return grid.column_numbers.index(numbers[column.index]) if column and is_there else COLUMNS

    mode, rpn = place(single.get(_MODE)), place(single.get("rpn"))
    places = {factor: place(column) for factor, column in lead.items()} | {_MODE: mode}

    def is_rating(cell: Cell, factor: str) -> bool:
        """A small number, perhaps with a remark, or what the analysis itself has for a rating."""
        is_usual = cell in lead[factor].distinct and read_rating(cell, scale.of(factor)).is_rated
        return is_usual or cell_text(cell).partition(" (")[0] in SMALL_NUMBERS

    def is_stray(cells: Sequence[Cell]) -> bool:
        if len(cells) <= max(places.values()) or cells[mode] == "" or is_figure(cells[mode]):
            return False
        if not all(is_rating(cells[places[factor]], factor) for factor in lead) or is_matrix_row(cells):
            return False
        typed = parse_number(cell_text(cells[rpn])) if rpn < len(cells) else None
        figures = [parse_number(cell_text(cells[places[factor]])) for factor in lead]
        return not (typed and all(figures)) or typed == prod(filter(None, figures))

    strays = () if isinstance(lender.block.grid, RearrangedGrid) else indexes
    rows = ((at, grid.rows[at]) for at in strays if is_stray(grid.rows[at]))
    return {at: {name: cells[index] for name, index in places.items()} for at, cells in rows}, places


def _lines(grid: Grid, indexes: Sequence[int], lender: FoundTable) -> _Found:
    """Such as "S=9, O=6, D=7". A text may also speak of a ranked row, of an example or of the maximum."""
    lead, found = lender.layout.ratings.lead, dict[int, Mapping[str, Cell]]()
    for at in indexes:
        ratings = stated_ratings(line := str(grid.rows[at][0]))
        if ratings.keys() >= lead.keys() and not (mentions(line, "examples") or meaning(line).has("summary")):
            ranked = zip(*(column.numbers for column in lead.values()), strict=True)
            if not any(all(map(le, map(ratings.__getitem__, lead), row)) for row in ranked):
                found[at] = {**ratings, _MODE: line}
    return found, dict.fromkeys((*lead, _MODE), 0)
