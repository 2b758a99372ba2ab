"""A table's actions, with their owners, dates and states. Whatever closes or postpones one needs proof."""

import re
from collections.abc import Iterator, Sequence
from datetime import date
from functools import cache
from typing import NamedTuple

from fmea_cli.model.cells import Cell, cell_text
from fmea_cli.model.diagnostics import Code, Diagnostic
from fmea_cli.model.plans import Backing, Plan, Plans, State
from fmea_cli.model.residual import is_rerated
from fmea_cli.model.table import Column, Table
from fmea_cli.model.text import fold, shortened
from fmea_cli.reading.cells import state as states
from fmea_cli.reading.cells.dates import find_dates, hints_at_a_date, is_day_first, readings
from fmea_cli.reading.columns.layout import Layout
from fmea_cli.reading.columns.plan_clues import spaced
from fmea_cli.reading.columns.roles import PLAN_ROLES
from fmea_cli.reading.modes.body import Body, statement_of, text_of
from fmea_cli.reading.words.headers import meaning
from fmea_cli.reading.words.lexicon import besides, mentions, word_set

_ROLES = ("action", *PLAN_ROLES)
_AROUND_A_NAME = " ,;:/|&-–—"
_DAY_AND_MONTH = r"\b\d\d?/\d\d?\b"
_FIRST_ASIAN = "\u3040"

Roles = dict[str, list[Column]]


class _Said(NamedTuple):
    """What one cell says."""

    column: Column
    text: str
    # Each date's readings, the earlier first.
    dates: list[list[date]]
    # The texts before, between and after the dates.
    pieces: list[str]

    @property
    def words(self) -> str:
        return " ".join(self.pieces).strip()


def read_plans(table: Table, layout: Layout, body: Body) -> Plans:
    roles = {column: role for role in _ROLES for column in layout.shared[role]}
    sources = sorted(roles, key=lambda column: column.index)
    return plans_in(table, [(roles[source], body.column(source)) for source in sources])


def plans_in(table: Table, columns: Sequence[tuple[str, Column]]) -> Plans:
    """`columns` are those of the actions, each with its role, from left to right."""
    readers = [_PlanReader(table, roles) for roles in _sets(columns)]
    by_row: dict[int, list[Plan]] = {}
    for reader in readers:
        for row, plan in reader.plans():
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


def _is_own_status(column: Column) -> bool:
    """False for "Review status" and "% complete", which can keep an action open but need not speak."""
    rest = meaning(" ".join(besides(column.header, "statuses")))
    is_plain = rest.has("action") or not (rest.concepts or rest.unknown_words)
    return is_plain and "%" not in column.header


class _PlanReader:
    def __init__(self, table: Table, roles: Roles) -> None:
        self.table, self.doubts = table, list[Diagnostic]()
        self.planned, self.statuses = roles["action"], roles["status"]
        self.own_statuses = list(filter(_is_own_status, self.statuses))
        # One column often holds both who and when.
        dates = roles["due"] + _headed(roles["owner"], "dates")
        self.owners = roles["owner"][:1] or _headed(dates, "owners")[:1]
        # Beside a target date, a bare "Completion date" is the actual one.
        targets = _headed(dates, "targets") or _headed(dates, "owners")
        self.new_dues = _headed(dates, "postponements")[::-1]
        self.dues = targets or dates[:1]
        ends = [column for column in _headed(dates, "completions") if column not in self.dues + self.new_dues]
        self.results = roles["taken"] + roles["finished"] + ends
        self.taken = roles["taken"] + [end for end in roles["finished"] if meaning(end.header).has("action")]
        dated = self.dues + self.new_dues + self.results
        is_year_first = any(max(column.header, default="") >= _FIRST_ASIAN for column in dated)
        self.find = cache(lambda cell: find_dates(cell, is_year_first))
        cells = {cell for column in dated for cell in column.cells}
        self.day_first = is_day_first(typed for cell in cells for typed in self.find(cell)[0])
        self.statement = cache(statement_of)

    def plans(self) -> Iterator[tuple[int, Plan]]:
        """A row has an action if any of its columns says something."""
        columns = self.planned + self.dues + self.new_dues + self.owners + self.statuses + self.results
        for row in range(len(self.table.row_numbers)):
            if filled := [column for column in columns if self._is_filled(column, column.cells[row])]:
                yield row, self._plan(row, filled[0])

    def _is_filled(self, column: Column, cell: Cell) -> bool:
        # As a status, "pending" is no placeholder.
        is_status = any(column is status for status in self.statuses)
        return bool(self.statement(cell) or (is_status and states.read_work(text_of(cell)) == "open"))

    def _said(self, columns: Sequence[Column], row: int) -> list[_Said]:
        found = []
        for column in columns:
            if text := text_of(column.cells[row]):
                text += "%" * ("%" in column.header and text.isdecimal())
                dates, pieces = self.find(text)
                found.append(_Said(column, text, [readings(day, self.day_first) for day in dates], pieces))
        return found

    def _statements(self, columns: Sequence[Column], row: int) -> list[_Said]:
        return [said for said in self._said(columns, row) if self.statement(said.text)]

    def _plan(self, row: int, first_filled: Column) -> Plan:
        texts = self._statements(self.planned, row) or self._statements(self.taken, row)
        action = "; ".join(dict.fromkeys(said.text for said in texts))
        dues = self._statements(self.new_dues, row)[:1] or self._statements(self.dues, row)
        statuses, results = self._said(self.statuses, row), self._said(self.results, row)
        stated, closing = self._stated(row, statuses, dues)
        state = self._state(row, stated, results, has_due=bool(dues))
        unread = [said for said in dues if state not in ("done", "dropped") and self._is_unread(said)]
        dated = sorted((said for said in dues if said.dates), key=lambda said: min(said.dates))
        place = next((said.column for said in unread + dated + dues), first_filled)
        # Beside a status, a date in a sentence may be that of anything, such as the next audit.
        ends = closing + [said for said in results if not (stated and said.words)]
        plan = Plan(
            action,
            self._owner(row),
            min(dated[0].dates)[0] if dated else None,
            state or "open",
            max((days[-1] for said in ends for days in said.dates), default=None),
            self._backing(row, state, bool(action), statuses),
            self.table,
            self.table.address(place, row),
            unread[0].text if unread else "",
            any(states.is_late(said.words) for said in statuses + dues),
            "; ".join(said.text for said in statuses),
            bool(self.dues),
        )
        for days in [days for said in dated for days in said.dates if len(days) > 1][: plan.state == "open"]:
            found = f"the date may be {days[0]} or {days[1]}, and its column does not show which."
            self._doubt("ambiguous-date", f"{found} The earlier counts. Write it year first.", row, dated[0])
        for said in unread[:1]:
            message = f"'{shortened(said.text)}' is no date that can be read. Write a day, year first."
            self._doubt("unknown-date", message, row, said)
        return plan

    def _stated(self, row: int, statuses: list[_Said], dues: list[_Said]) -> tuple[State | None, list[_Said]]:
        """What the statuses say together, with any beside a date; and the cells that say it."""
        leading = [(state, said) for said in dues if (state := _split(said)[1])]
        holds_open = False
        for said in statuses:
            state = states.read_status(said.words)
            if not state:
                message = f"the status '{shortened(said.text)}' counts as open. Write open, done or dropped."
                self._doubt("unknown-status", message, row, said)
            is_own = not self.own_statuses or any(said.column is column for column in self.own_statuses)
            if is_own or (state == "done" and "%" in said.text):
                leading.append((state or "open", said))
            elif state != "done" and not states.is_not_applicable(said.text):
                holds_open = True
        found, cells = {state for state, _ in leading}, [said for _, said in leading]
        if "open" in found or (holds_open and "dropped" not in found):
            return "open", cells
        return "dropped" if "dropped" in found else "done" if found else None, cells

    def _state(self, row: int, stated: State | None, results: list[_Said], has_due: bool) -> State | None:
        """With what is written down as taken, or as its end. None if no cell speaks of the state."""
        told = [said for said in results if self.statement(said.text)]
        found = [states.read_work(said.words) for said in told]
        if stated:
            # "Replaced the failed seal" does not undo a status, but "test failed" does.
            undone = (said for said, state in zip(told, found, strict=True) if state == "open")
            is_undone = stated == "done" and not all(states.mentions_finishing(said.words) for said in undone)
            return "open" if is_undone else stated
        if "open" in found or (not told and any(states.read_work(said.text) == "open" for said in results)):
            return "open"
        if "dropped" in found:
            return "dropped"
        is_plausible = (is_rerated(self.table, row) or not has_due) and self._statements(self.taken, row)
        if "done" in found or is_plausible or any(said.dates for said in told):
            return "done"
        for said in told[:1]:
            message = (
                f"'{shortened(said.text)}' may not be finished, and counts as open. If it is, add the date."
            )
            self._doubt("unknown-status", message, row, said)
        return "open" if told else None

    def _backing(self, row: int, state: State | None, is_written: bool, statuses: list[_Said]) -> Backing:
        says_no_action = not is_written and self._said(self.planned, row)
        is_in_doubt = state == "open" and any(states.mentions_dropping(said.text) for said in statuses)
        if state == "dropped" or says_no_action or is_in_doubt:
            return "none"
        # In a form without a status, filling in the second ratings is how a team records the result.
        return (
            "result"
            if state == "done" or (not state and is_written and not self.own_statuses)
            else "forecast"
        )

    def _is_unread(self, said: _Said) -> bool:
        if said.dates:
            return bool(re.search(_DAY_AND_MONTH, said.words))
        names, state = _split(said)
        return hints_at_a_date(said.text) or not (
            mentions(said.column.header, "owners") or (state and not names)
        )

    def _owner(self, row: int) -> str:
        for said in self._statements(self.owners, row):
            if not any(said.column is column for column in self.dues):
                return said.text
            name = re.sub(_DAY_AND_MONTH, "", _split(said)[0])
            return " ".join(re.sub(r"\(\s*\)|\(\s*$", "", name).split()).strip(_AROUND_A_NAME)
        return ""

    def _doubt(self, code: Code, message: str, row: int, said: _Said) -> None:
        cell = self.table.address(said.column, row)
        self.doubts.append(self.table.report("warning", code, message, cell, said.text))


def _split(said: _Said) -> tuple[str, State | None]:
    """The names in a cell of dates, and the state beside its one date, as in "Design - closed 2026-01-15"."""
    if len(said.dates) > 1:
        return said.words, None
    before, after = said.pieces[0], "".join(said.pieces[1:]).strip(_AROUND_A_NAME + "().")
    names, state = states.split_state(f"{before} - {after}" if after else before)
    if after and not state and states.split_state(before)[0] == "" and not states.read_work(after):
        return after, states.split_state(before)[1]
    return (names if state else said.words).strip(_AROUND_A_NAME), state
