"""A table's actions, with their owners, dates and states."""

from collections.abc import Iterator, Sequence
from functools import cache

from fmea_cli.model.cells import Cell, cell_text
from fmea_cli.model.diagnostics import Code, Diagnostic
from fmea_cli.model.plans import Plan, Plans, State
from fmea_cli.model.table import Column, Table
from fmea_cli.model.text import shortened
from fmea_cli.reading.cells.dates import find_dates, hints_at_a_date, is_day_first, readings
from fmea_cli.reading.cells.state import is_late, read_state
from fmea_cli.reading.columns.layout import Layout
from fmea_cli.reading.columns.roles import PLAN_ROLES
from fmea_cli.reading.columns.source import SourceColumn
from fmea_cli.reading.modes.body import Body, statement_of
from fmea_cli.reading.words.lexicon import mentions

_AROUND_A_NAME = " ,;:/|()-–—"
_FIRST_ASIAN = "\u3040"

Roles = dict[str, list[SourceColumn]]


def read_plans(table: Table, layout: Layout, body: Body) -> Plans:
    readers = [_PlanReader(table, roles, body) for roles in _sets(layout)]
    by_row: dict[int, list[Plan]] = {}
    for reader in readers:
        for row, plan in reader.plans():
            by_row.setdefault(row, []).append(plan)
    doubts = dict.fromkeys(one for reader in readers for one in reader.doubts)
    return Plans(by_row, tuple(doubts), any(reader.dues for reader in readers))


def _is_taken(column: SourceColumn) -> bool:
    return mentions(column.heading.own, "taken") and not mentions(column.heading.own, "intended")


def _sets(layout: Layout) -> list[Roles]:
    """One set of columns, or one for each action that has a date of its own."""
    roles = {column: role for role in ("action", *PLAN_ROLES) for column in layout.shared[role]}
    last_due = max((column.index for column in layout.shared["due"]), default=0)
    sets: list[Roles] = []
    for column in sorted(roles, key=lambda column: column.index):
        is_planned = roles[column] == "action" and not _is_taken(column)
        if not sets or (is_planned and sets[-1]["due"] and sets[-1]["action"] and column.index < last_due):
            sets.append({role: [] for role in ("action", *PLAN_ROLES)})
        sets[-1][roles[column]].append(column)
    return sets


def _holds_percentages(column: SourceColumn) -> bool:
    return "%" in column.heading.own


class _PlanReader:
    def __init__(self, table: Table, roles: Roles, body: Body) -> None:
        self.table, self.doubts = table, list[Diagnostic]()
        owners, dues, statuses = roles["owner"][:1], roles["due"], roles["status"]
        # One column often holds both who and when.
        dues = dues or [one for one in owners if mentions(one.heading.own, "dates")]
        owners = owners or [one for one in dues[:1] if mentions(one.heading.own, "owners")]
        # A revised date replaces the first. Beside a target date, a bare "Completion date" is the actual one.
        targets = [one for one in dues if mentions(one.heading.own, "targets") or one.own.has("after")]
        ends = roles["finished"] + [
            one for one in dues if targets and one not in targets and mentions(one.heading.own, "completions")
        ]
        dues = sorted(targets or dues[:1], key=lambda one: not one.own.has("after"))
        statuses = sorted(
            statuses, key=lambda one: (_holds_percentages(one), not one.own.has("action"), -one.index)
        )
        self.owners, self.dues, self.ends = (list(map(body.column, own)) for own in (owners, dues, ends))
        self.statuses = [
            _as_percentages(body.column(one)) if _holds_percentages(one) else body.column(one)
            for one in statuses
        ]
        self.taken = [body.statement(one) for one in roles["action"] if _is_taken(one)]
        self.planned = [body.statement(one) for one in roles["action"] if not _is_taken(one)]
        dated = (*self.dues, *self.ends)
        is_year_first = any(max(column.header, default="") >= _FIRST_ASIAN for column in dated)
        self.find, self.state = cache(lambda cell: find_dates(cell, is_year_first)), cache(read_state)
        self.day_first = is_day_first(
            one for column in dated for cell in set(column.cells) for one in self.find(cell)[0]
        )

    def plans(self) -> Iterator[tuple[int, Plan]]:
        for row in range(len(self.table.row_numbers)) if self.planned or self.taken else ():
            if action := _joined(self.planned, row) or _joined(self.taken, row):
                yield row, self._plan(row, action)

    def _plan(self, row: int, action: str) -> Plan:
        (due_column, due_cell), (status_column, status) = _first(self.dues, row), _first(self.statuses, row)
        owner_column, owner_cell = _first(self.owners, row)
        dues, ends = (
            [readings(one, self.day_first) for one in self.find(cell)[0]]
            for cell in (due_cell, _first(self.ends, row)[1])
        )
        is_shared = owner_column is not None and any(owner_column is column for column in self.dues)
        owner = self.find(owner_cell)[1].strip(_AROUND_A_NAME) if is_shared else owner_cell
        stated = self.state(status)
        state = stated or (
            "open" if status != "" else self._implied_state(row, bool(ends), "" if is_shared else due_cell)
        )
        typed = cell_text(due_cell)
        is_unread = (
            not dues and state == "open" and (hints_at_a_date(typed) or not (is_shared or self.state(typed)))
        )
        place = due_column or next(column for column in (*self.planned, *self.taken) if column.cells[row])
        plan = Plan(
            action,
            statement_of(owner),
            min((days[0] for days in dues), default=None),
            state,
            None if stated else max((days[-1] for days in ends), default=None),
            self.table.address(place, row),
            typed * is_unread,
            is_late(status) or is_late(due_cell),
            status != "",
        )
        for days in [days for days in dues if len(days) > 1][:1]:
            found = f"the date may be {days[0]} or {days[1]}, and its column does not show which."
            self._doubt(
                "ambiguous-date", f"{found} The earlier counts. Write it year first.", plan.cell, typed
            )
        if plan.unread_date:
            message = (
                f"'{shortened(typed)}' is no date, so the action is never overdue. Write a day, year first."
            )
            self._doubt("unknown-date", message, plan.cell, typed)
        if status_column and not stated:
            message = (
                f"the status '{shortened(cell_text(status))}' counts as open. Write open, done or dropped."
            )
            self._doubt("unknown-status", message, self.table.address(status_column, row), cell_text(status))
        return plan

    def _implied_state(self, row: int, is_finished: bool, due: Cell) -> State:
        """With no status, an action is done once something is written down as taken, or as its end."""
        taken = _joined(self.taken, row)
        stated = next(filter(None, map(self.state, (_first(self.ends, row)[1], due, taken))), None)
        return stated or ("done" if taken or is_finished else "open")

    def _doubt(self, code: Code, message: str, cell: str, value: str) -> None:
        self.doubts.append(self.table.report("warning", code, message, cell, value))


def _first(columns: Sequence[Column], row: int) -> tuple[Column | None, Cell]:
    """The first of the columns that says something in this row, and its cell."""
    for column in columns:
        cell = column.cells[row]
        if cell != "" and (statement_of(cell) or read_state(cell)):
            return column, cell
    return None, ""


def _as_percentages(column: Column) -> Column:
    texts = map(cell_text, column.cells)
    return column._replace(cells=[text + "%" * text.strip().isdecimal() for text in texts])


def _joined(columns: Sequence[Column], row: int) -> str:
    return "; ".join(dict.fromkeys(filter(None, (str(column.cells[row]) for column in columns))))
