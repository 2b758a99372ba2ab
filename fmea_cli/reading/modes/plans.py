"""A table's actions, with their owners, dates and states."""

import re
from collections.abc import Sequence
from functools import cache

from fmea_cli.model.cells import Cell, cell_text
from fmea_cli.model.diagnostics import Code, Diagnostic
from fmea_cli.model.plans import Backing, Plan, Plans, State
from fmea_cli.model.residual import is_rerated
from fmea_cli.model.table import Column, Table
from fmea_cli.model.text import fold, shortened
from fmea_cli.reading.cells.dates import find_dates, is_day_first, readings
from fmea_cli.reading.cells.progress import (
    PlanCell,
    has_unread_date,
    is_main_status,
    owner_and_state,
    progress,
)
from fmea_cli.reading.cells.state import is_late, mentions_dropping, read_status, read_work
from fmea_cli.reading.columns.layout import Layout
from fmea_cli.reading.columns.plan_clues import spaced
from fmea_cli.reading.columns.roles import PLAN_ROLES
from fmea_cli.reading.modes.body import Body, statement_of, text_of
from fmea_cli.reading.words.headers import meaning
from fmea_cli.reading.words.lexicon import mentions, opens_with, word_set

_ROLES = ("action", *PLAN_ROLES)
_FIRST_ASIAN = "\u3040"

Roles = dict[str, list[Column]]


def read_plans(table: Table, layout: Layout, body: Body) -> Plans:
    roles = {column: role for role in _ROLES for column in layout.shared[role]}
    sources = sorted(roles, key=lambda column: column.index)
    return plans_in(table, [(roles[source], body.column(source)) for source in sources])


def plans_in(table: Table, columns: Sequence[tuple[str, Column]]) -> Plans:
    """`columns` are those of the actions, each with its role, from left to right."""
    readers = [_PlanReader(table, roles) for roles in _sets(columns)]
    by_row: dict[int, list[Plan]] = {}
    for reader in readers:
        for row in range(len(table.row_numbers)):
            if plan := reader.plan(row):
                by_row.setdefault(row, []).append(plan)
    return Plans(by_row, tuple(dict.fromkeys(doubt for reader in readers for doubt in reader.doubts)))


def _sets(columns: Sequence[tuple[str, Column]]) -> list[Roles]:
    """One set of columns, or one for each action that has a date of its own."""
    last_due = max((at for at, (role, _) in enumerate(columns) if role == "due"), default=0)
    sets: list[Roles] = []
    for at, (role, column) in enumerate(columns):
        column = column._replace(header=spaced(column.header))
        if role == "action" and mentions(column.header, "taken") and not mentions(column.header, "intended"):
            role = "taken"
        if not sets or (role == "action" and sets[-1]["due"] and sets[-1]["action"] and at < last_due):
            sets.append({name: [] for name in (*_ROLES, "taken")})
        sets[-1][role].append(_without_dittos(column))
    return sets


def _without_dittos(column: Column) -> Column:
    dittos = {cell for cell in set(column.cells) if fold(cell_text(cell)) in word_set("dittos")}
    if not dittos:
        return column
    cells: list[Cell] = []
    above: Cell = ""
    for cell in column.cells:
        cells.append(above if cell in dittos else cell)
        above = cells[-1] or above
    return column._replace(cells=cells)


def _headed(columns: Sequence[Column], list_name: str) -> list[Column]:
    return [column for column in columns if mentions(column.header, list_name)]


def _state_within(actions: Sequence[str]) -> State | None:
    """Open for "TODO: new seal" and "New seal (not yet fitted)"."""
    remarks = (remark for text in actions for remark in re.findall(r"\(([^()]*)\)\W*$", text))
    is_open = any(opens_with(text, "pending") for text in actions) or "open" in map(read_status, remarks)
    return "open" if is_open else None


class _PlanReader:
    def __init__(self, table: Table, roles: Roles) -> None:
        self.table, self.doubts = table, list[Diagnostic]()
        self.columns = {column.letter: column for columns in roles.values() for column in columns}
        self.planned, self.statuses = roles["action"], roles["status"]
        self.has_status = any(is_main_status(column.header) for column in self.statuses)
        # One column often holds both who and when.
        dates = roles["due"] + _headed(roles["owner"], "dates")
        self.owners = roles["owner"][:1] or _headed(dates, "owners")[:1]
        self.dues = _headed(dates, "targets") or _headed(dates, "owners") or dates[:1]
        self.new_dues = _headed(dates, "postponements")[::-1]
        # Beside a target date, a bare "Completion date" is the actual one.
        ends = [column for column in _headed(dates, "completions") if column not in self.dues + self.new_dues]
        self.results = roles["taken"] + roles["finished"] + ends
        self.taken = roles["taken"] + [end for end in roles["finished"] if meaning(end.header).has("action")]
        dated = self.dues + self.new_dues + self.results
        is_year_first = any(max(column.header, default="") >= _FIRST_ASIAN for column in dated)
        self.find = cache(lambda cell: find_dates(cell, is_year_first))
        cells = {cell for column in dated for cell in column.cells}
        self.day_first = is_day_first(typed for cell in cells for typed in self.find(cell)[0])
        self.read_cell, self.statement = cache(self._read_cell), cache(statement_of)
        self.progress, self.split = cache(progress), cache(owner_and_state)

    def _read_cell(self, letter: str, header: str, cell: Cell) -> PlanCell | None:
        text = text_of(cell)
        text += "%" * ("%" in header and text.isdecimal())
        dates, pieces = self.find(text)
        days = tuple(tuple(readings(typed, self.day_first)) for typed in dates)
        return PlanCell(letter, header, text, days, tuple(pieces), not self.statement(text)) if text else None

    def _cells(self, columns: Sequence[Column], row: int) -> tuple[PlanCell, ...]:
        return tuple(filter(None, (self.read_cell(*column[:2], column.cells[row]) for column in columns)))

    def _filled(self, columns: Sequence[Column], row: int) -> tuple[PlanCell, ...]:
        return tuple(cell for cell in self._cells(columns, row) if not cell.is_placeholder)

    def plan(self, row: int) -> Plan | None:
        """A row has an action if it has a text, a date, an owner or a status."""
        texts = [text for column in self.planned if (text := self.statement(column.cells[row]))]
        dues = self._filled(self.new_dues, row)[:1] or self._filled(self.dues, row)
        statuses, results = self._cells(self.statuses, row), self._cells(self.results, row)
        taken, owners = self._filled(self.taken, row), self._filled(self.owners, row)
        # As a status, "pending" is no placeholder.
        signs = [*dues, *owners, *(cell for cell in statuses + results if not cell.is_placeholder)]
        if not (texts or signs or any(read_work(cell.text) == "open" for cell in statuses)):
            return None
        # With no date at stake, or with second ratings beside it, any text tells of finished work.
        is_told = bool(taken) and not any(cell.dates for cell in taken)
        trusts_text = is_told and (not dues or is_rerated(self.table, row))
        found = self.progress(statuses, dues, results, self.has_status, trusts_text)
        if not found.state and texts and all(read_work(text) == "dropped" for text in texts):
            # "Risk accepted" stands where the action would.
            found = found._replace(state="dropped")
        is_open = found.state in (None, "open")
        if is_open and not dues:
            # The date may have been typed beside the owner, or as in "Open, due 1 March 2026".
            promised = (cell for cell in statuses if mentions(cell.text, "targets"))
            dues = tuple(cell for cell in (*owners, *promised) if cell.dates)
        unread = [cell for cell in dues if is_open and has_unread_date(cell)]
        dated = sorted((cell for cell in dues if cell.dates), key=lambda cell: min(cell.dates))
        self._report(row, found.unclear, unread, dated if is_open else ())
        written = (column.letter for column in self.planned if column.cells[row] != "")
        letters = [
            *(cell.letter for cell in (*unread, *dated, *dues)),
            *written,
            *(cell.letter for cell in (*signs, *statuses)),
        ]
        return Plan(
            action="; ".join(dict.fromkeys(texts or [cell.text for cell in taken])),
            owner=self._owner(owners[0]) if owners else "",
            due=min(dated[0].dates)[0] if dated else None,
            state=found.state or "open",
            finished=found.finished,
            backing=self._backing(row, found.state or _state_within(texts), bool(texts or taken), statuses),
            table=self.table,
            cell=self._address(letters[0], row),
            unread_date=unread[0].text if unread else "",
            is_late=is_open and any(is_late(cell.words) for cell in statuses + dues),
            typed_due="; ".join(cell.text for cell in dues),
            status="; ".join(cell.text for cell in statuses),
            result="; ".join(cell.text for cell in results if texts or cell not in taken),
            can_be_dated=bool(self.dues),
        )

    def _owner(self, cell: PlanCell) -> str:
        return self.split(cell)[0] if any(column.letter == cell.letter for column in self.dues) else cell.text

    def _backing(
        self, row: int, state: State | None, is_written: bool, statuses: Sequence[PlanCell]
    ) -> Backing:
        says_no_action = not is_written and self._cells(self.planned, row)
        may_be_dropped = state == "open" and any(mentions_dropping(cell.text) for cell in statuses)
        if state == "dropped" or says_no_action or may_be_dropped:
            return "none"
        # In a form without a status, filling in the second ratings is how a team records the result.
        is_implied = not state and is_written and not (self.has_status or self._cells(self.taken, row))
        # With a date still set and "Actions taken" blank, the form itself says that nothing is done.
        is_implied = is_implied and not (self.taken and self._filled(self.dues, row))
        return "result" if state == "done" or is_implied else "forecast"

    def _report(
        self, row: int, unclear: Sequence[PlanCell], unread: Sequence[PlanCell], dated: Sequence[PlanCell]
    ) -> None:
        def warn(code: Code, cell: PlanCell, problem: str) -> None:
            message, address = f"'{shortened(cell.text)}' {problem}", self._address(cell.letter, row)
            self.doubts.append(self.table.report("warning", code, message, address, cell.text))

        for cell in unclear:
            warn("unknown-status", cell, "counts as open. Write open, done or dropped, and the date.")
        for cell in unread:
            warn("unknown-date", cell, "is no date that can be read. Write a day, year first.")
        ambiguous = [(cell, days) for cell in dated for days in cell.dates if len(days) > 1]
        for cell, days in ambiguous[:1]:
            warn(
                "ambiguous-date",
                cell,
                f"may be {days[0]} or {days[1]}. The earlier counts. Write it year first.",
            )

    def _address(self, letter: str, row: int) -> str:
        return self.table.address(self.columns[letter], row)
