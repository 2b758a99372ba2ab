"""A sheet as rows of cells, whatever file it came from."""

from bisect import bisect_left, bisect_right
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date
from functools import cached_property
from math import isfinite, isnan
from typing import Literal, NamedTuple

from fmea_cli.model import limits
from fmea_cli.model.cells import Cell, column_letter


class Merge(NamedTuple):
    """A merged range in the sheet's own terms: rows from 1, columns from 0, both ends included."""

    top: int
    left: int
    bottom: int
    right: int


class Marks(NamedTuple):
    """What a reader sees besides the values. Cells are (row, column), numbered as in `Merge`."""

    hidden_columns: Collection[int] = ()
    struck: Collection[tuple[int, int]] = ()
    bold: Collection[tuple[int, int]] = ()
    # Numbers that are shown as percentages: 0.02 as 2%.
    percent: Collection[tuple[int, int]] = ()


@dataclass(frozen=True, eq=False)
class Grid:
    """Rows may differ in length. Empty rows and columns may be left out, so both are numbered."""

    sheet: str | None
    rows: Sequence[Sequence[Cell]]
    row_numbers: Sequence[int]
    column_numbers: Sequence[int] = range(limits.COLUMNS)
    merges: Sequence[Merge] = ()
    is_hidden: bool = False
    # "prose" is a document's text outside its tables: a line a row, headings starting with "#".
    syntax: Literal["cells", "csv", "markdown", "prose"] = "cells"
    # In a document, the heading above the table.
    heading: str = ""
    # In a document, whether it stands in a block of code.
    is_quoted: bool = False
    marks: Marks = field(default_factory=Marks)
    # The line on which a row starts, where that is not its number.
    lines: Mapping[int, int] = field(default_factory=dict)
    # In a paged document, the page of each row.
    pages: Mapping[int, int] = field(default_factory=dict)

    @property
    def is_delimited(self) -> bool:
        """There a separator too many or too few shifts the rest of the row."""
        return self.syntax in ("csv", "markdown")

    def letter(self, column: int) -> str:
        return column_letter(self.column_numbers[column])

    @cached_property
    def spans(self) -> list[Merge]:
        """The merges as indexes into `rows`, cut off where the content ends, from the top down."""
        spans = []
        for merge in self.merges:
            top, left = bisect_left(self.row_numbers, merge.top), bisect_left(self.column_numbers, merge.left)
            if top < len(self.rows) and left < len(self.rows[top]):
                bottom = bisect_right(self.row_numbers, merge.bottom) - 1
                right = bisect_right(self.column_numbers, merge.right) - 1
                if (self.row_numbers[top], self.column_numbers[left]) == (merge.top, merge.left):
                    spans.append(Merge(top, left, bottom, right))
        return sorted(spans)

    def spans_from(self, first: int, last: int) -> list[Merge]:
        """The merges that start in these rows."""
        return self.spans[bisect_left(self.spans, (first,)) : bisect_left(self.spans, (last + 1,))]


def as_cell(value: object) -> Cell:
    """Anything a reader may hand over, as a cell. TRUE must never pass for the rating 1."""
    if isinstance(value, bool):
        return str(value).upper()
    if isinstance(value, float) and not isfinite(value):
        return "" if isnan(value) else str(value)
    if isinstance(value, str | float | int | date):
        return value
    return "" if value is None else str(value)


def check_size(file: str, rows: int, columns: int) -> None:
    if rows > limits.ROWS:
        raise limits.too_large(file, "there are too many rows", f"{limits.ROWS:,}")
    if columns > limits.COLUMNS:
        raise limits.too_large(file, "there are too many columns", f"{limits.COLUMNS:,}")
    if rows * columns > limits.CELLS:
        size = f"a table of {rows:,} rows by {columns:,} columns is too large"
        raise limits.too_large(file, size, f"{limits.CELLS:,} cells")


def sparse_grid(
    file: str,
    sheet: str,
    rows: Mapping[int, Mapping[int, Cell]],
    merges: Iterable[Merge],
    is_hidden: bool,
    marks: Marks,
) -> Grid:
    """A grid from cells by row and column number, without the empty space between them."""
    numbers = sorted(rows)
    columns = sorted({column for row in rows.values() for column in row})
    check_size(file, len(numbers), len(columns))
    dense = [[rows[number].get(column, "") for column in columns] for number in numbers]
    return Grid(sheet, dense, numbers, columns, list(merges), is_hidden, marks=marks)


@dataclass(frozen=True, eq=False)
class RearrangedGrid(Grid):
    """Cards or a transposed table, with a row for each mode. Its header stands in no row, and is row 0."""

    # The address on the sheet of each cell of this grid.
    moved: Mapping[str, str] = field(default_factory=dict)
    # The tables that it was made of.
    sources: frozenset[Grid] = frozenset()
