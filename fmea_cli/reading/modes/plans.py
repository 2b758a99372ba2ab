"""A table's actions, with their owners, dates and states."""

from collections.abc import Iterator, Mapping, Sequence
from datetime import date
from functools import cache

from fmea_cli.model.cells import cell_text
from fmea_cli.model.diagnostics import Diagnostic
from fmea_cli.model.plans import Plan, Plans, State
from fmea_cli.model.table import Column, Table
from fmea_cli.model.text import shortened
from fmea_cli.reading.cells.dates import find_dates, is_day_first, readings
from fmea_cli.reading.cells.state import read_state
from fmea_cli.reading.modes.body import statement_of
from fmea_cli.reading.words.lexicon import mentions

_AROUND_A_NAME = " ,;:/|()-–—"


def read_plans(table: Table) -> Plans:
    return _PlanReader(table).read()


class _PlanReader:
    def __init__(self, table: Table) -> None:
        self.table, self.find, self.state = table, cache(find_dates), cache(read_state)
        typed = table.typed
        self.owner, self.status, self.finished = (typed.get(role) for role in ("owner", "status", "finished"))
        # One column often holds both who and when.
        self.due = typed.get("due") or (
            self.owner if self.owner and mentions(self.owner.header, "dates") else None
        )
        self.owner = self.owner or (self.due if self.due and mentions(self.due.header, "owners") else None)
        self.taken = [column for column in table.actions if mentions(column.header, "taken")]
        self.planned = [column for column in table.actions if column not in self.taken]
        dated = (cell for column in (self.due, self.finished) if column for cell in set(column.cells))
        self.day_first = is_day_first(one for cell in dated for one in self.find(cell)[0])

    def read(self) -> Plans:
        rows = range(len(self.table.row_numbers)) if self.table.actions else ()
        plans = {row: self._plan(row, text) for row in rows if (text := self._action(row))}
        return Plans(
            {row: [plan] for row, plan in plans.items()}, tuple(self._doubts(plans)), self.due is not None
        )

    def _action(self, row: int) -> str:
        return _joined(self.planned, row) or _joined(self.taken, row)

    def _dates(self, column: Column | None, row: int) -> list[list[date]]:
        return [readings(one, self.day_first) for one in self.find(column.cells[row])[0]] if column else []

    def _plan(self, row: int, action: str) -> Plan:
        due, finished = self._dates(self.due, row), self._dates(self.finished, row)
        owner = (
            self.find(self.owner.cells[row])[1]
            if self.owner is self.due and self.owner
            else self._text(self.owner, row)
        )
        typed = self._text(self.due, row)
        is_unread = (
            not due and (any(map(str.isdigit, typed)) or self.owner is not self.due) and not self.state(typed)
        )
        cell = (
            self.due
            if self.due and typed
            else next(column for column in self.table.actions if column.cells[row])
        )
        stated = self.state(self.status.cells[row]) if self.status else None
        return Plan(
            action,
            statement_of(owner.strip(_AROUND_A_NAME) if self.owner is self.due else owner),
            min((days[0] for days in due), default=None),
            stated or ("open" if self._text(self.status, row) else self._implied_state(row, bool(finished))),
            None if stated else max((days[-1] for days in finished), default=None),
            self.table.address(cell, row),
            typed * is_unread,
        )

    def _implied_state(self, row: int, is_finished: bool) -> State:
        """With no status, an action is done once something is written down as taken, or as its end."""
        taken = _joined(self.taken, row)
        written = (
            self._text(column, row)
            for column in (self.finished, self.due if self.due is not self.owner else None)
        )
        stated = next(filter(None, map(self.state, written)), None)
        is_under_way = mentions(taken, "states-open")
        return stated or ("done" if (taken or is_finished) and not is_under_way else "open")

    def _text(self, column: Column | None, row: int) -> str:
        return statement_of(column.cells[row]) if column else ""

    def _doubts(self, plans: Mapping[int, Plan]) -> Iterator[Diagnostic]:
        for row, plan in plans.items():
            if self.due and (days := next((own for own in self._dates(self.due, row) if len(own) > 1), None)):
                message = (
                    f"the date may be {days[0]} or {days[1]}, and its column does not show which. "
                    "The earlier counts. "
                    "Write it year first."
                )
                yield self.table.report(
                    "warning", "ambiguous-date", message, plan.cell, cell_text(self.due.cells[row])
                )
            if plan.unread_date and plan.state == "open":
                message = (
                    f"'{shortened(plan.unread_date)}' is no date, so the action is never overdue. "
                    "Write a day, year first."
                )
                yield self.table.report("warning", "unknown-date", message, plan.cell, plan.unread_date)
            if self.status and (text := self._text(self.status, row)) and not self.state(text):
                message = f"the status '{shortened(text)}' counts as open. Write open, done or dropped."
                yield self.table.report(
                    "warning", "unknown-status", message, self.table.address(self.status, row), text
                )


def _joined(columns: Sequence[Column], row: int) -> str:
    return "; ".join(dict.fromkeys(str(column.cells[row]) for column in columns if column.cells[row]))
