"""What a worksheet says is to be done about its risks, by whom and by when."""

from collections.abc import Mapping, Sequence
from datetime import date
from typing import TYPE_CHECKING, Literal, NamedTuple

from fmea_cli.model.diagnostics import Diagnostic
from fmea_cli.model.text import fold

if TYPE_CHECKING:
    from fmea_cli.model.table import Table

State = Literal["open", "done", "dropped"]
# What an action makes of the second ratings beside it.
Backing = Literal["result", "forecast", "none"]


class Plan(NamedTuple):
    # Empty where a row has only a date, an owner or a status.
    action: str
    owner: str
    # The earlier reading, where a date has two.
    due: date | None
    state: State
    # When it was finished. Until that day it is still open.
    finished: date | None
    backing: Backing
    # Where it is written, which may be another table than its mode's: the cell of its date, else of its text.
    table: "Table"
    cell: str
    # A date that was typed and could not be read.
    unread_date: str = ""
    # Whether a cell calls it overdue.
    is_late: bool = False
    # As typed: its due date, its status, and what was done and when.
    typed_due: str = ""
    status: str = ""
    result: str = ""
    # Whether its table has a column of dates.
    can_be_dated: bool = True
    # Whether it stands in another table that names its mode, but none of the mode's causes.
    is_for_whole_mode: bool = False

    def finishes_after(self, today: date) -> bool:
        return self.state == "done" and self.finished is not None and self.finished > today


class Plans(NamedTuple):
    by_row: Mapping[int, Sequence[Plan]]
    diagnostics: tuple[Diagnostic, ...] = ()
    # Actions elsewhere in the file that name no one mode.
    unplaced: Sequence[Plan] = ()

    def joined(self, added: Mapping[int, Sequence[Plan]]) -> "Plans":
        """With the actions of another table. One that is only named here is followed there."""
        by_row = dict(self.by_row)
        for row, plans in added.items():
            texts = {fold(plan.action) for plan in plans}
            kept = [
                plan
                for plan in by_row.get(row, ())
                if fold(plan.action) not in texts or plan.due or plan.unread_date or plan.status
            ]
            by_row[row] = [*kept, *plans]
        return self._replace(by_row={row: plans for row, plans in by_row.items() if plans})


def no_plans() -> Plans:
    return Plans({})
