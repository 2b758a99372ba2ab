"""The data rows of one worksheet table, held by column so that large sheets stay quick."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import groupby, repeat
from operator import attrgetter
from typing import NamedTuple, TypeVar

from fmea_cli.model.cells import Cell, split_address
from fmea_cli.model.diagnostics import Code, Diagnostic, Level
from fmea_cli.model.plans import Plans, no_plans
from fmea_cli.model.rating import Interval, Rating
from fmea_cli.model.scale import DETECTION

Value = TypeVar("Value")
Record = TypeVar("Record", bound=tuple[object, ...])


class Column(NamedTuple):
    letter: str
    header: str
    cells: Sequence[Cell]
    # Rows inside a merged cell, each with the row where that cell starts.
    origins: Mapping[int, int]


@dataclass(frozen=True, eq=False)
class Branch:
    """One factor's leaves: for each row a rating, or None where the row has no leaf."""

    column: Column
    ratings: Sequence[Rating | None]
    texts: tuple[Column, ...] = ()
    # Rows whose rating is the very cell of an earlier row, which must count once.
    origins: Mapping[int, int] = field(default_factory=dict)

    def text(self, row: int) -> str:
        return "; ".join(dict.fromkeys(str(column.cells[row]) for column in self.texts if column.cells[row]))


class Results(NamedTuple):
    """A column of scores, RPNs or action priorities (1 for low to 3 for high), as they were typed."""

    # None for a blank, and for a cell that cannot be used.
    values: Sequence[Interval | None]
    unusable: frozenset[int] = frozenset()
    faults: tuple[Diagnostic, ...] = ()

    def without_zeros(self) -> "Results":
        """An RPN of 0 is what a formula gives for blank ratings."""
        return self._replace(values=[None if value == (0, 0) else value for value in self.values])


@dataclass(frozen=True, eq=False)
class Table:
    """Rows are indexes into the columns; `row_numbers` gives them as the spreadsheet shows them."""

    file: str
    sheet: str | None
    row_numbers: Sequence[int]
    branches: Mapping[str, Branch]
    assigned: Mapping[str, Branch] = field(default_factory=dict)
    after: Mapping[str, Branch] = field(default_factory=dict)
    # Columns with one role each, such as id, mode and rpn.
    typed: Mapping[str, Column] = field(default_factory=dict)
    # What those of score, rpn, after-rpn and ap say.
    results: Mapping[str, Results] = field(default_factory=dict)
    # In these, a placeholder such as "TBD" is blank.
    effects: tuple[Column, ...] = ()
    actions: tuple[Column, ...] = ()
    # Reads the actions with their owners and dates, which few commands need.
    read_plans: Callable[[], Plans] = no_plans
    # The columns an export carries along.
    carried: tuple[Column, ...] = ()
    # The line on which a row of a text file starts, where that is not its number.
    lines: Mapping[int, int] = field(default_factory=dict)
    # The page of each row of a PDF.
    pages: Mapping[int, int] = field(default_factory=dict)
    # Where a cell really is, if the table was put together from cards, columns or another sheet.
    moved: Mapping[str, str] = field(default_factory=dict)
    # The letters of its columns, and the rows of its header.
    letters: Sequence[str] = ()
    header_rows: Sequence[int] = ()
    # The letter of a column that rates the monitoring, as an FMEA for monitoring and system response has.
    monitoring: str | None = None

    @property
    def rates_monitoring(self) -> bool:
        return DETECTION in self.branches and self.branches[DETECTION].column.letter == self.monitoring

    def address(self, column: Column, row: int) -> str:
        return self.cell(column.letter, column.origins.get(row, row))

    def cell(self, letter: str, row: int) -> str:
        address = f"{letter}{self.row_numbers[row]}"
        return self.moved.get(address, address)

    def report(
        self, level: Level, code: Code, message: str, cell: str | None = None, value: str | None = None
    ) -> Diagnostic:
        row = split_address(cell)[1] if cell and self.sheet is None else None
        line = row and self.lines.get(row, row)
        return Diagnostic(
            level, code, message, self.file, self.sheet, cell, value, line, self.pages.get(row or 0)
        )


def picked(values: Sequence[Value], groups: Iterable[Sequence[int]]) -> Iterator[Sequence[Value]]:
    """The values at each group of rows. Most groups are a range, which is far quicker to slice."""
    return (
        values[rows.start : rows.stop] if type(rows) is range else [values[row] for row in rows]
        for rows in groups
    )


class Groups(list[Sequence[int]]):
    """Groups of rows that are picked from several columns."""

    @cached_property
    def _slices(self) -> list[slice] | None:
        if set(map(type, self)) != {range}:
            return None
        return list(map(slice, map(attrgetter("start"), self), map(attrgetter("stop"), self)))

    def of(self, values: Sequence[Value]) -> Iterator[Sequence[Value]]:
        return map(values.__getitem__, self._slices) if self._slices else picked(values, self)


def records(kind: type[Record], *columns: Iterable[object]) -> list[Record]:
    """Named tuples from a column for every field; several times quicker than calling the class."""
    return list(map(tuple.__new__, repeat(kind), zip(*columns, strict=False)))


class Part(NamedTuple):
    """The rows that one member (or the whole team as one) wrote about a subject."""

    table: Table
    rows: Sequence[int]
    member: str | None = None


class Subject(NamedTuple):
    """What is ranked: a failure mode, or one corrective action of a mode."""

    id: str
    item: str
    mode: str
    has_own_id: bool
    parts: tuple[Part, ...]
    # The failure mode, when the subject is one of its actions.
    parent: "Subject | None" = None
    # What tells that action from the mode's others.
    action: str = ""

    @property
    def table(self) -> Table:
        return self.parts[0].table

    @property
    def row_numbers(self) -> list[int]:
        """The subject's rows on its first sheet."""
        first = self.table
        here = [
            part for part in self.parts if (part.table.file, part.table.sheet) == (first.file, first.sheet)
        ]
        return sorted({part.table.row_numbers[row] for part in here for row in part.rows})

    @property
    def name(self) -> str:
        return f"{self.id} ({self.mode})" if self.mode else self.id

    @property
    def address(self) -> str:
        """The cell that best stands for the subject."""
        table, rows, _ = self.parts[0]
        column = table.typed.get("mode") or table.typed.get("id")
        return table.cell(column.letter if column else "A", rows[0])


def runs_of(parts: Iterable[Part]) -> list[tuple[Table, Groups]]:
    """The rows of each run of parts that lie in one table."""
    return [
        (table, Groups(map(attrgetter("rows"), run))) for table, run in groupby(parts, attrgetter("table"))
    ]
