"""Reading one table, whose layout and scale are known, into trees."""

from bisect import bisect_left
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cache, partial
from itertools import groupby, repeat

from fmea_cli.model.diagnostics import Diagnostic
from fmea_cli.model.plans import Plans
from fmea_cli.model.scale import QUANTITIES, RATE, TIME
from fmea_cli.model.settings import Settings
from fmea_cli.model.table import Branch, Column, Part, Subject, Table, picked, records
from fmea_cli.model.text import fold, listed, row_ranges, shortened
from fmea_cli.model.worksheet import AFTER
from fmea_cli.reading.cells.score import read_results
from fmea_cli.reading.columns.layout import Layout
from fmea_cli.reading.columns.pins import find_column
from fmea_cli.reading.modes import branches
from fmea_cli.reading.modes.body import Body
from fmea_cli.reading.modes.grouping import group_rows
from fmea_cli.reading.modes.left_out import HEADING, RowKind, left_out_rows
from fmea_cli.reading.modes.members import MemberRows, rows_by_member
from fmea_cli.reading.modes.rated_columns import RatedColumns
from fmea_cli.reading.modes.row import Rows
from fmea_cli.reading.modes.shifted import UnevenRow, uneven_rows
from fmea_cli.reading.tables.found import FoundTable

Runs = Sequence[Sequence[int]]


@dataclass(frozen=True, eq=False)
class ReadTable:
    source: FoundTable
    rows: Rows
    # By their index among the rows under the header.
    left_out: Mapping[int, RowKind]
    # One for each member who has columns of their own, else one.
    tables: Sequence[Table]
    modes: Sequence[Subject]
    members: Sequence[str]
    causes: Sequence[Column]
    diagnostics: Sequence[Diagnostic]
    deferred: Mapping[str, Sequence[Diagnostic]]
    has_rated_rows: bool

    def unranked(self) -> list[int]:
        """The index of each row that is in none of its modes."""
        groups = [part.rows for mode in self.modes for part in mode.parts if part.table is self.tables[0]]
        if sum(map(len, groups)) + len(self.left_out) == self.rows.size:
            return sorted(self.left_out)
        numbers = {self.tables[0].row_numbers[row] for rows in groups for row in rows}
        return [at for at in range(self.rows.size) if self.rows.number(at) not in numbers]


def read_table(
    found: FoundTable, settings: Settings, left_out: Mapping[int, RowKind] | None = None
) -> ReadTable:
    """`left_out` are the rows to pass over, in place of those that look like no data."""
    rows = Rows(found, settings.scale)
    return _TableReader(found, rows, left_out_rows(rows) if left_out is None else left_out, settings).read()


def _plans(table: Table, layout: Layout, body: Body) -> Plans:
    from fmea_cli.reading.modes.plans import read_plans

    return read_plans(table, layout, body)


class _TableReader:
    def __init__(
        self, found: FoundTable, rows: Rows, left_out: Mapping[int, RowKind], settings: Settings
    ) -> None:
        self.found, self.rows, self.left_out, self.settings = found, rows, left_out, settings
        self.block, self.layout = found.block, found.layout
        self.ratings = self.layout.ratings.first if rows.readings else {None: {}}
        self.body = Body(rows.size, list(left_out), rows.origins)
        [numbers] = picked(self.block.grid.row_numbers, [self.block.indexes])
        self.numbers = [numbers[row] for row in self.body.kept] if self.left_out else numbers
        self.uneven = {
            bisect_left(self.body.kept, uneven.row): uneven
            for uneven in uneven_rows(self.block, self.layout)
            if uneven.row not in self.left_out
        }
        shifted = frozenset(place for place, uneven in self.uneven.items() if uneven.has_moved)
        self.rated = RatedColumns(self.body, self.layout, rows.readings, shifted, settings)
        self.has_rated_rows = found.has_ratings and self.rated.has_ratings()
        sections = {
            bisect_left(self.body.kept, at): " ".join(map(fold, rows[at].texts.values()))
            for at in sorted(left_out)
            if left_out[at] == HEADING
        }
        sections.pop(len(self.body.kept), None)
        self.grouping = group_rows(self.layout, self.body, sections)

    def read(self) -> ReadTable:
        layout, team = self.layout, self._team()
        runs = (
            [rows for by_member in team.by_mode for rows in by_member.values()]
            if team
            else self.grouping.rows
        )

        rated = [self.rated.first_branches(columns, runs) for columns in self.ratings.values()]
        shared = self._shared_table()
        further, deferred = self._further_branches(shared, runs)
        tables = [replace(shared, branches=first | further) for first in rated]
        deferred[AFTER] = [
            fault
            for factor, source in layout.ratings.after.items()
            for fault in self.rated.faults(
                shared, f"{factor} after the action", factor, source, is_optional=True
            )
        ]
        diagnostics = [
            *self._row_faults(shared),
            *self._group_faults(shared, team),
            *self._cell_faults(tables, runs),
        ]
        members = team.members if team else list(filter(None, self.ratings))
        return ReadTable(
            self.found,
            self.rows,
            self.left_out,
            tables,
            self._modes(tables, team),
            members,
            [self.body.text(column) for column in layout.shared["cause"]],
            diagnostics,
            deferred,
            self.has_rated_rows,
        )

    def _team(self) -> MemberRows | None:
        source = self.layout.single.get("member")
        if source is None or len(self.ratings) > 1:
            return None
        return rows_by_member(
            list(self.grouping.groups()), self.body.text(source).cells, bool(self.settings.member_weights)
        )

    def _shared_table(self) -> Table:
        """What all members' tables have in common."""
        body, layout, rated = self.body, self.layout, self.rated
        first = {column for columns in self.ratings.values() for column in columns.values()}
        shown = {*first, layout.single.get("id"), layout.single.get("mode"), *layout.shared["item"][:1]}
        carried = [column for column in layout.columns if column not in shown and column.heading.text]
        lead = max(self.ratings.values(), key=len)
        after = {factor: found for factor, source in lead.items() if (found := rated.changes(factor, source))}
        after |= {
            factor: rated.optional(factor, source)
            for factor, source in layout.ratings.after.items()
            if factor in lead
        }
        assigned = {
            factor: rated.optional(factor, source) for factor, source in layout.ratings.assigned.items()
        }
        moved = self.block.moved
        deciding = {
            f"{letters}{self.numbers[row]}": moved.get(cell := f"{letter}{self.numbers[row]}", cell)
            for (letters, row), letter in rated.deciding.items()
        }
        table = Table(
            self.found.file,
            self.block.grid.sheet,
            self.numbers,
            {},
            assigned,
            after,
            typed={role: body.column(column) for role, column in layout.single.items() if role != "member"},
            effects=tuple(map(body.statement, layout.shared["effect"])),
            actions=tuple(map(body.statement, layout.shared["action"])),
            carried=tuple(map(body.column, carried)),
            lines=self.block.grid.lines,
            pages=self.block.grid.pages,
            moved={**deciding, **moved} if moved else deciding,
            letters=[column.letter for column in (*layout.columns, *first)],
            header_rows=self.block.header_rows,
            monitoring=layout.monitoring.letter if layout.monitoring else None,
        )
        return replace(
            table,
            results=read_results(table, self.settings),
            read_plans=cache(partial(_plans, table, layout, body)),
        )

    def _further_branches(
        self, table: Table, runs: Runs
    ) -> tuple[dict[str, Branch], dict[str, list[Diagnostic]]]:
        found, deferred = {}, dict[str, list[Diagnostic]]()
        single = self.layout.single
        amounts = [name for name in QUANTITIES if name in single and RATE in single]
        for name in (*amounts, *self.settings.factor):
            try:
                source = single[name] if name in amounts else find_column(name, self.layout.columns, True)
                if any(source is column for _, column in self.layout.rating_columns):
                    raise ValueError(f"'{name}' is already ranked as one of S, O and D.")
            except ValueError as error:
                deferred[name] = [table.report("error", "bad-option", f"--factor: {error}")]
                continue
            found[name] = self.rated.required(name, source)
            if name in (RATE, TIME) and name in amounts and self.settings.blank == "inherit":
                found[name] = branches.inherited_within(found[name], self._item_runs())
            deferred[name] = [
                *self.rated.faults(table, name, name, source),
                *branches.blank_faults(
                    replace(table, branches=found), name, runs, self.settings.scale.of(name)
                ),
            ]
        return found, deferred

    def _item_runs(self) -> Iterator[list[int]]:
        """The rows of each item. A part's failure rate is often written once for all its modes."""
        for _, groups in groupby(self.grouping.groups(), lambda group: group.item):
            yield [row for group in groups for row in group.rows]

    def _cell_faults(self, tables: Sequence[Table], runs: Runs) -> Iterator[Diagnostic]:
        for factor, source in self.layout.ratings.assigned.items():
            yield from self.rated.faults(tables[0], f"assigned {factor}", factor, source, is_optional=True)
        for table, columns in zip(tables, self.ratings.values(), strict=True):
            yield from self.rated.first_faults(table, columns, runs)

    def _row_faults(self, table: Table) -> Iterator[Diagnostic]:
        for place, uneven in self.uneven.items():
            yield self._uneven_fault(table, place, uneven)
        yield from self._struck_rows(table)

    def _uneven_fault(self, table: Table, place: int, uneven: UnevenRow) -> Diagnostic:
        found, cell = (
            f"row {self.numbers[place]} has {uneven.fields} fields where the header has {uneven.width}",
            table.cell("A", place),
        )
        if not uneven.has_moved:
            return table.report(
                "warning", "uneven-row", f"{found}. Check that its ratings are in the right columns.", cell
            )
        is_refused, is_markdown = self.settings.on_invalid == "error", self.block.grid.syntax == "markdown"
        fix = (
            "Write a bar inside a cell as \\|" if is_markdown else "Put text that holds a separator in quotes"
        )
        message = f"{found}, so its ratings are shifted. {fix}, and keep a field for each blank."
        ending = "" if is_refused else " They count as missing."
        return table.report("error" if is_refused else "warning", "shifted-fields", message + ending, cell)

    def _struck_rows(self, table: Table) -> Iterator[Diagnostic]:
        grid = self.block.grid
        if not grid.marks.struck:
            return
        telling = [*self.layout.prose_columns[-1:], *(column for _, column in self.layout.rating_columns)]
        letters = {grid.column_numbers[column.index]: column.letter for column in telling}
        places = {number: place for place, number in enumerate(self.numbers)}
        struck = sorted(cell for cell in grid.marks.struck if cell[0] in places and cell[1] in letters)
        for number, column in sorted(dict(reversed(struck)).items()):
            message = f"row {number} is struck through, but still counts. Delete what is withdrawn."
            yield table.report(
                "warning", "struck-through", message, table.cell(letters[column], places[number])
            )

    def _group_faults(self, table: Table, team: MemberRows | None) -> Iterator[Diagnostic]:
        for row in team.unnamed if team else ():
            if any(self.body.column(column).cells[row] != "" for _, column in self.layout.rating_columns):
                message = "the row has ratings but names no member. Write who gave them."
                yield table.report(
                    "error", "unlabelled-row", message, table.cell(self.layout.single["member"].letter, row)
                )
        column = self.layout.single.get("mode") or self.layout.single.get("id")
        if column is None or (all(self.grouping.modes) and set(map(type, self.grouping.rows)) == {range}):
            return
        for name, _, mode, rows in self.grouping.groups():
            if not name and not mode:
                message = (
                    "the row names no failure mode, and there is none above it. It is ranked without a name."
                )
                yield table.report("warning", "unlabelled-row", message, table.cell(column.letter, rows[0]))
            elif type(rows) is not range and not team:
                where = listed(row_ranges([self.numbers[row] for row in rows]))
                message = (
                    f"rows {where} name the same mode ('{shortened(mode or name, 40)}') and count as one."
                )
                yield table.report("note", "joined-rows", message, table.cell(column.letter, rows[0]))

    def _modes(self, tables: Sequence[Table], team: MemberRows | None) -> list[Subject]:
        names, items, modes, runs = self.grouping
        parts: Iterable[tuple[Part, ...]]
        if team:
            parts = (
                tuple(Part(tables[0], rows, member) for member, rows in by_member.items())
                for by_member in team.by_mode
            )
        else:
            members = zip(tables, self.ratings, strict=True)
            parts = zip(
                *(records(Part, repeat(table), runs, repeat(member)) for table, member in members),
                strict=True,
            )
        return records(Subject, names, items, modes, map(bool, names), parts, repeat(None), repeat(""))
