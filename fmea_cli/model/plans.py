"""What a worksheet says is to be done about its risks, by whom and by when."""

from collections.abc import Mapping, Sequence
from datetime import date
from typing import Literal, NamedTuple

from fmea_cli.model.diagnostics import Diagnostic

State = Literal["open", "done", "dropped"]


class Plan(NamedTuple):
    action: str
    owner: str
    # The earlier reading, where a date has two.
    due: date | None
    state: State
    # When it was finished. Until that day it is still open.
    finished: date | None
    # The cell of its date, else of its action.
    cell: str
    # A date that was typed and could not be read.
    unread_date: str = ""
    # Whether a cell calls it overdue.
    is_late: bool = False
    # Whether a status speaks of it. Without one, its state is only implied.
    has_status: bool = False


class Plans(NamedTuple):
    by_row: Mapping[int, Sequence[Plan]]
    diagnostics: tuple[Diagnostic, ...] = ()
    has_dates: bool = False


def no_plans() -> Plans:
    return Plans({})
