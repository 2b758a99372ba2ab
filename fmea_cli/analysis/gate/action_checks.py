"""The gate's demands on corrective actions: that risks have one, and that none is late."""

from collections.abc import Iterator
from dataclasses import replace

from fmea_cli.analysis.follow_up import FollowUp, Progress, follow_up
from fmea_cli.analysis.gate.finding import Finding, finding
from fmea_cli.analysis.gate.thresholds import score_threshold, typed_score
from fmea_cli.model.diagnostics import Level
from fmea_cli.model.plans import Plan
from fmea_cli.model.rating import Interval
from fmea_cli.model.table import Subject
from fmea_cli.model.text import fold, shortened
from fmea_cli.ranking.result import Entry, Ranking


def action_findings(ranking: Ranking) -> Iterator[Finding]:
    settings = ranking.settings
    if not (settings.require_action or settings.require_action_from is not None or settings.no_overdue):
        return
    state = follow_up(ranking)
    if settings.require_action:
        order = {id(subject): at for at, subject in enumerate(ranking.subjects)}
        for entry in sorted(state.without_action, key=lambda entry: order[id(entry.subject)]):
            yield _no_action(entry, "error", "")
    elif settings.require_action_from is not None:
        yield from _high_risks(ranking, state)
    if settings.no_overdue:
        yield from _late(state)


def _high_risks(ranking: Ranking, state: FollowUp) -> Iterator[Finding]:
    lowest, label = typed_score(ranking, "require_action_from"), ranking.scorer.label
    reaches = dict(
        zip(map(id, ranking.entries), score_threshold(ranking, lowest).measure(ranking).reaches, strict=True)
    )
    for entry in state.without_action:
        if (reach := reaches[id(entry)]).high >= lowest:
            level: Level = "warning" if reach.low < lowest and ranking.settings.allow_uncertain else "error"
            found = _no_action(entry, level, f" at a score of {label(reach)}")
            yield found._replace(value=Interval(reach.low, reach.high))


def _no_action(entry: Entry, level: Level, risk: str) -> Finding:
    subject = entry.subject
    table, rows, _ = subject.parts[0]
    message = f"{shortened(subject.name)} has no recommended action{risk}."
    if table.actions:
        cell = table.address(table.actions[0], rows[0])
        return finding(level, "no-action", f"{message} Write one.", subject, table, cell)
    message += " The worksheet has no column for them; name it with --column action=LETTER."
    return finding(level, "no-action", message, subject, table, "", cause=(table.sheet, level))


def _late(state: FollowUp) -> Iterator[Finding]:
    """A date that cannot be found or read may be past, so it fails too."""
    for doubt in state.diagnostics:
        if doubt.code != "unknown-date":
            yield Finding(doubt)
        elif not doubt.cell:
            yield Finding(replace(doubt, level="error", code="overdue"), detail="due", can_be_accepted=False)
    for action in state.actions:
        yield from _late_action(action.plan, action.state, action.entry.subject)
    for plan, progress in state.unplaced:
        yield from _late_action(plan, progress, None)


def _late_action(plan: Plan, progress: Progress, subject: Subject | None) -> Iterator[Finding]:
    what = f"'{shortened(plan.action, 40)}'" if plan.action else "the action"
    what = f"{shortened(subject.name)}: {what}" if subject else what
    if progress == "overdue":
        owner = f" ({shortened(plan.owner, 30)})" * bool(plan.owner)
        when = f"was due on {plan.due}" if plan.due else "is marked as overdue"
        message = f"{what}{owner} {when}. Finish it, or agree on a new date."
        diagnostic = plan.table.report("error", "overdue", message, plan.cell, str(plan.due or ""))
        yield Finding(diagnostic, subject, f"{fold(plan.action)} {plan.due}")
    elif progress == "open" and plan.unread_date:
        message = f"{what} is due '{shortened(plan.unread_date)}', which is no date. Write a day, year first."
        diagnostic = plan.table.report("error", "unknown-date", message, plan.cell, plan.unread_date)
        yield Finding(diagnostic, subject, f"{fold(plan.action)} {fold(plan.unread_date)}")
