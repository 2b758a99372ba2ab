"""Where each corrective action stands on a given day, and which risks have none."""

from collections.abc import Iterator, Sequence
from datetime import date
from typing import Literal, NamedTuple

from fmea_cli.model.diagnostics import Diagnostic
from fmea_cli.model.plans import Plan
from fmea_cli.model.residual import is_rerated
from fmea_cli.model.table import Table
from fmea_cli.model.text import counted, listed
from fmea_cli.ranking.result import Entry, Ranking

Progress = Literal["open", "overdue", "done", "dropped"]
STATES: tuple[Progress, ...] = ("overdue", "open", "done", "dropped")


class Action(NamedTuple):
    entry: Entry
    plan: Plan
    state: Progress
    is_rerated: bool

    @property
    def awaits_rating(self) -> bool:
        return self.state == "done" and not self.is_rerated


class FollowUp(NamedTuple):
    today: date
    # Both with the riskiest first. An action that is dropped, or not written down, counts as none.
    actions: Sequence[Action]
    without_action: Sequence[Entry]
    # Actions elsewhere in the file that name no one mode.
    unplaced: Sequence[tuple[Plan, Progress]]
    diagnostics: Sequence[Diagnostic]

    @property
    def plans(self) -> list[tuple[Plan, Progress]]:
        return [*((action.plan, action.state) for action in self.actions), *self.unplaced]


def follow_up(ranking: Ranking) -> FollowUp:
    today = ranking.settings.today or date.today()
    actions, without = list[Action](), []
    for entry in ranking.entries:
        found = _actions(entry, today)
        actions += found
        if all(action.state == "dropped" or not action.plan.action for action in found):
            without.append(entry)
    read = [table.read_plans() for table in ranking.worksheet.tables]
    unplaced = [(plan, _progress(plan, today)) for plans in read for plan in plans.unplaced]
    state = FollowUp(today, actions, without, list(dict.fromkeys(unplaced)), ())
    doubts = [*(doubt for plans in read for doubt in plans.diagnostics), *_undated(state.plans)]
    return state._replace(diagnostics=list(dict.fromkeys(doubts)))


def _actions(entry: Entry, today: date) -> list[Action]:
    """What several rows or members write alike is one action."""
    alike: dict[tuple[object, ...], Action] = {}
    for table, rows, _ in entry.subject.parts:
        plans, rerated = table.read_plans().by_row, {row for row in rows if is_rerated(table, row)}
        # Second ratings that stand beside no action are those of the mode as a whole.
        is_for_all = any(row not in plans for row in rerated)
        for row in rows:
            for plan in plans.get(row, ()):
                action = Action(entry, plan, _progress(plan, today), is_for_all or row in rerated)
                key = (plan.action, plan.owner, plan.due, plan.unread_date, action.state)
                if action.is_rerated or key not in alike:
                    alike[key] = action
    # An owner or a status that is repeated down a mode's rows is no further action.
    written = {key[1:] for key in alike if key[0]}
    return [action for key, action in alike.items() if key[0] or key[1:] not in written]


def _progress(plan: Plan, today: date) -> Progress:
    if plan.state != "open" and not plan.finishes_after(today):
        return plan.state
    return "overdue" if (plan.due < today if plan.due else plan.is_late) else "open"


def _undated(plans: Sequence[tuple[Plan, Progress]]) -> Iterator[Diagnostic]:
    """For each table, that it has no column of dates, or which of its open actions have no date."""
    undated: dict[Table, list[Plan]] = {}
    for plan, progress in plans:
        if progress == "open" and not (plan.due or plan.unread_date):
            undated.setdefault(plan.table, []).append(plan)
    for table, found in undated.items():
        if any(plan.action and not plan.can_be_dated for plan in found):
            message = (
                "no column of dates was found, so nothing can be overdue. Name it with --column due=LETTER."
            )
            yield table.report("warning", "unknown-date", message)
        else:
            cells = list(dict.fromkeys(plan.cell for plan in found))
            message = (
                f"{counted(len(cells), 'open action')} with no date can never be overdue: {listed(cells)}."
            )
            yield table.report("note", "no-due-date", message, cells[0])
