"""Where each corrective action stands on a given day, and which risks have none."""

from collections.abc import Callable, Sequence
from datetime import date
from functools import cache
from typing import Literal, NamedTuple

from fmea_cli.model.diagnostics import Diagnostic
from fmea_cli.model.plans import Plan
from fmea_cli.model.residual import rerated_rows, revised_rpn
from fmea_cli.model.table import Table
from fmea_cli.ranking.result import Entry, Ranking

Progress = Literal["open", "overdue", "done", "dropped"]
STATES: tuple[Progress, ...] = ("overdue", "open", "done", "dropped")


class Action(NamedTuple):
    entry: Entry
    table: Table
    plan: Plan
    state: Progress
    is_rerated: bool

    @property
    def awaits_rating(self) -> bool:
        return self.state == "done" and not self.is_rerated


class FollowUp(NamedTuple):
    today: date
    # Both with the riskiest first. An item whose actions were all dropped is without one.
    actions: Sequence[Action]
    without_action: Sequence[Entry]
    diagnostics: Sequence[Diagnostic]


def follow_up(ranking: Ranking) -> FollowUp:
    today, rerated = ranking.settings.today or date.today(), cache(_rerated)
    actions, without = list[Action](), []
    for entry in ranking.entries:
        own = _actions(entry, today, rerated)
        actions += own
        if all(action.state == "dropped" for action in own):
            without.append(entry)
    doubts = (one for table in ranking.worksheet.tables for one in table.read_plans().diagnostics)
    return FollowUp(today, actions, without, list(dict.fromkeys(doubts)))


def _rerated(table: Table) -> set[int]:
    rows = range(len(table.row_numbers)) if "after-rpn" in table.results else ()
    return rerated_rows(table).union(row for row in rows if revised_rpn(table, row))


def _actions(entry: Entry, today: date, rerated: Callable[[Table], set[int]]) -> list[Action]:
    """What several rows or members write alike is one action."""
    alike: dict[tuple[object, ...], Action] = {}
    for table, rows, _ in entry.subject.parts:
        plans, again = table.read_plans().by_row, rerated(table).intersection(rows)
        # Second ratings that stand beside no action are those of the mode as a whole.
        is_for_all = any(row not in plans for row in again)
        for row in rows:
            for plan in plans.get(row, ()):
                action = Action(entry, table, plan, _progress(plan, today), is_for_all or row in again)
                key = (plan.action, plan.owner, plan.due, action.state)
                if action.is_rerated or key not in alike:
                    alike[key] = action
    return list(alike.values())


def _progress(plan: Plan, today: date) -> Progress:
    if plan.state != "open" and not (plan.finished and plan.finished > today):
        return plan.state
    return "overdue" if (plan.due < today if plan.due else plan.is_late) else "open"
