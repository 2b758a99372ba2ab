"""The report's first screen: what this is, whether it is acceptable, what is worst, and if it improves."""

from collections.abc import Iterator, Sequence
from heapq import nlargest
from itertools import chain
from pathlib import Path
from typing import Any, NamedTuple

from fmea_cli.analysis.explain.explanation import deciding_leaf
from fmea_cli.analysis.follow_up import STATES, Action, FollowUp, follow_up
from fmea_cli.methods.scorer import best_case_key
from fmea_cli.model.cells import cell_text
from fmea_cli.model.scale import DETECTION, FACTORS, OCCURRENCE
from fmea_cli.model.table import Branch
from fmea_cli.model.text import counted, listed, row_ranges, shortened
from fmea_cli.output.formats.html.progress import AFTER, FORECAST, Progress, progress
from fmea_cli.output.formats.html.verdict import counts, priorities, verdict
from fmea_cli.output.views import common
from fmea_cli.output.views.actions import state_text, tally
from fmea_cli.ranking.result import Entry, Ranking
from fmea_cli.reading.words.headers import meaning

_TOP = 5
# So many of the top are shown even if their score is only possible, and not known.
_ALWAYS_SHOWN = 2
_UNCREDITED = "forecast not counted"
_UNCONFIRMED = "Unconfirmed: rated again, with no action marked as done."
_FACTS = {
    "part": "Part", "number": "FMEA number", "revision": "Revision", "date": "Date", "revised": "Revised",
    "team": "Team", "author": "Prepared by",
}  # fmt: skip


class Risk(NamedTuple):
    mode: str
    where: str
    # Each rating, with the effect, cause or control that it rates.
    reasons: Sequence[tuple[str, str]]
    score: str
    # The score on the other side of the actions, and how sure the later one is.
    other_score: str
    basis: str
    state: str
    action: str
    is_neglected: bool
    has_high_priority: bool


def overview(ranking: Ranking, state: FollowUp, most: int | None) -> dict[str, Any]:
    """What its template is filled with."""
    stated, file = ranking.worksheet.read_title_block(), Path(ranking.worksheet.file)
    facts = {label: shortened(stated[key], 90) for key, label in _FACTS.items() if key in stated}
    scale = ranking.settings.scale.describe_bounds()
    facts["Worksheet"] = common.heading(ranking) + f", ratings {scale}" * bool(ranking.factors)
    change, settings = progress(ranking, state), ranking.settings
    if settings.after_actions and not settings.allow_forecast and FORECAST in change.stages:
        # The verdict credits no forecast, so the risks beside it must not either.
        ranking = change.stages[AFTER]
        state = follow_up(ranking)
        change = change._replace(bases=[basis.replace("forecast", _UNCREDITED) for basis in change.bases])
    rated = common.rated_entries(ranking)
    top = _top(rated, min(most or _TOP, _TOP))
    levels = zip(ranking.entries, priorities(ranking), strict=False)
    high = {id(entry) for entry, level in levels if level == "H"}
    risks = [_risk(ranking, entry, change, state, id(entry) in high) for entry in top]
    others = [*(risk.other_score for risk in risks), *chain.from_iterable(change.measures.values())]
    notes = common.score_notes(ranking, top) + [common.ACROSS_ROWS_NOTE for text in others if "†" in text]
    notes += [common.FORECAST_NOTE] * (FORECAST in change.stages)
    notes += [_UNCONFIRMED] * ("unconfirmed" in change.bases)
    return {
        "title": shortened(stated.get("title", f"FMEA: {file.stem}"), 140),
        "facts": facts,
        "verdict": verdict(ranking),
        "counts": counts(ranking, state),
        "progress": change,
        "actions": list(_on_actions(ranking, state)),
        "risks": risks,
        "scope": f"The top {len(top)} of {counted(len(rated), 'rated ' + common.noun(ranking))}",
        "score_name": common.score_name(ranking),
        "is_after": ranking.settings.after_actions,
        "unknown": list(_not_shown(ranking, rated, top)),
        "notes": list(dict.fromkeys(notes)),
    }


def _top(rated: Sequence[Entry], size: int) -> list[Entry]:
    """Modes that are rated only in part must not crowd out those that are known to be worst."""
    known = nlargest(size, rated, key=lambda entry: best_case_key(entry.score))
    chosen = set(map(id, (*rated[:_ALWAYS_SHOWN], *known)))
    return [entry for entry in rated if id(entry) in chosen][:size]


def _not_shown(ranking: Ranking, rated: Sequence[Entry], top: Sequence[Entry]) -> Iterator[str]:
    noun, shown = common.noun(ranking), set(map(id, top))
    if unrated := [entry for entry in ranking.entries if common.is_unrated(ranking, entry)]:
        yield f"Nobody has rated {counted(len(unrated), noun)}{_rows(ranking, unrated)}; any may be worse."
    last = top[-1].standing.rank if top else 0
    if rivals := [entry for entry in rated if entry.standing.rank <= last and id(entry) not in shown]:
        others = counted(len(rivals), f"more {noun}") + _rows(ranking, rivals)
        yield f"As high as the last, or possibly higher: {others}."
    if doubts := sum(len(table.modes) for table in ranking.worksheet.doubts):
        yield f"Not ranked, though possibly risks: {counted(doubts, 'more row')}; see the notes at the end."
    elif {found.code for found in ranking.diagnostics if found.level == "warning"} - {"missing-rating"}:
        yield "There are warnings on how the worksheet was read, at the end of this report."


def _rows(ranking: Ranking, entries: Sequence[Entry]) -> str:
    rows = sorted(row for entry in entries for row in entry.subject.row_numbers)
    text = f" (row{'s' * (len(rows) > 1)} {listed(row_ranges(rows), 4)})"
    return "" if common.has_many_sheets(ranking) else text


def _risk(ranking: Ranking, entry: Entry, change: Progress, state: FollowUp, has_high_priority: bool) -> Risk:
    subject, actions = entry.subject, [action for action in state.actions if action.entry is entry]
    at = next(at for at, other in enumerate(ranking.subjects) if other is subject)
    other_score, basis = "", change.bases[at] if change.bases else ""
    if basis:
        other = list(change.stages.values())[0 if ranking.settings.after_actions else -1]
        [other_score] = common.score_texts(other, [other.entries.unsorted[at]])
    # The action that most needs a manager's eye.
    pressing = min(actions, key=lambda action: STATES.index(action.state), default=None)
    unplanned = "No action is clearly tied to it" if state.unplaced else "No action is recorded"
    is_beside_the_point = bool(pressing) and _treats_only_other_causes(ranking, entry)
    return Risk(
        common.mode_text(subject) or subject.item or subject.id,
        " · ".join(filter(None, (common.location(subject), subject.id * subject.has_own_id, subject.item))),
        list(_reasons(ranking, entry)),
        common.score_texts(ranking, [entry])[0],
        other_score,
        basis,
        _next_step(pressing, len(actions) - 1, is_beside_the_point) if pressing else unplanned,
        shortened(pressing.plan.action, 400) if pressing else "",
        is_neglected=not pressing or is_beside_the_point or pressing.state in ("overdue", "dropped"),
        has_high_priority=has_high_priority,
    )


def _treats_only_other_causes(ranking: Ranking, entry: Entry) -> bool:
    """Whether the cause with the highest occurrence has no action, though another has."""
    if OCCURRENCE not in ranking.factors:
        return False
    leaf, (table, rows, _) = deciding_leaf(ranking, entry.subject, OCCURRENCE)
    plans, branch = table.read_plans().by_row, table.branches.get(OCCURRENCE)
    treated = [row for row in rows if any(not plan.is_for_whole_mode for plan in plans.get(row, ()))]
    causes = set(map(branch.text, treated)) if branch and leaf.text else set()
    return bool(causes) and causes.isdisjoint(("", leaf.text))


def _next_step(action: Action, others: int, is_beside_the_point: bool) -> str:
    plan = action.plan
    due = f"due {plan.due}" if plan.due else "no clear date" if plan.unread_date else "no date"
    is_pending = action.state in ("open", "overdue")
    parts = (state_text(action).capitalize(), shortened(plan.owner, 30), due * is_pending)
    text = " · ".join(filter(None, (*parts, counted(others, "more action") * bool(others))))
    return "None for this cause. For another: " * is_beside_the_point + text


def _reasons(ranking: Ranking, entry: Entry) -> Iterator[tuple[str, str]]:
    if common.has_revised_rpn(ranking, entry):
        yield "Revised RPN", "as typed, with no new ratings"
        return
    for at, (factor, symbol) in enumerate(zip(ranking.factors, ranking.scorer.symbols, strict=True)):
        leaf, part = deciding_leaf(ranking, entry.subject, factor)
        text, branch = leaf.text * (factor in FACTORS), part.table.branches.get(factor)
        if factor == DETECTION and branch:
            text = _detection_control(branch, leaf.row)
        member = f" ({part.member}: {leaf.rating.expected})" * bool(part.member and text)
        yield f"{symbol} {common.rating_texts(ranking, [entry], at)[0]}", shortened(text, 200) + member


def _detection_control(branch: Branch, row: int) -> str:
    """A prevention control does not explain the rating of detection."""
    columns = [column for column in branch.texts if meaning(column.header).has(DETECTION)] or branch.texts
    texts = (cell_text(column.cells[row]) for column in reversed(columns))
    return "; ".join(filter(None, texts))


def _on_actions(ranking: Ranking, state: FollowUp) -> Iterator[str]:
    yield f"As of {state.today}: {tally(state.actions)}"
    if unplaced := [progress for _, progress in state.unplaced]:
        yield f"{len(unplaced):,} more, tied to no failure mode: {unplaced.count('overdue'):,} overdue."
    if state.actions and state.without_action:
        yield f"{counted(len(state.without_action), common.noun(ranking))} with no action."
    if dates := [action.plan.due for action in state.actions if action.state == "open" and action.plan.due]:
        yield f"The next is due on {min(dates)}."
    if unclear := [found for found in state.diagnostics if found.level != "note"]:
        cells = listed(filter(None, (found.cell for found in unclear)), 3)
        yield (
            f"The date or state is unclear in cell {cells}." if cells else "No column of due dates was found."
        )
