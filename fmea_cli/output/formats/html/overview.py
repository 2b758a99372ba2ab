"""The report's first screen: the top risks and why, how sure their order is, and what is left to do."""

from collections.abc import Sequence
from dataclasses import replace
from heapq import nlargest
from typing import NamedTuple

from fmea_cli.analysis.explain.across_rows import across_rows
from fmea_cli.analysis.explain.explanation import deciding_leaves
from fmea_cli.analysis.explain.open_cells import Gap
from fmea_cli.analysis.follow_up import STATES, Action, FollowUp
from fmea_cli.methods.scorer import best_case_key, worst_case_key
from fmea_cli.model.diagnostics import FmeaError
from fmea_cli.model.scale import FACTORS
from fmea_cli.model.text import counted, listed, number, shortened
from fmea_cli.output.views import common
from fmea_cli.output.views.actions import state_text, tally
from fmea_cli.output.views.gaps import GapsView, rating_words
from fmea_cli.ranking.ranker import rank_worksheet
from fmea_cli.ranking.result import Entry, Ranking

TOP = 5
_NAMED = 3
# Ranking again with every rating one off is worth its time up to this many items.
_MOST_TESTED = 5000


class Reason(NamedTuple):
    rating: str
    text: str


class TopRisk(NamedTuple):
    rank: int
    name: str
    score: str
    reasons: Sequence[Reason]
    action: str
    # True if it has no action, or a late one.
    is_neglected: bool


class Card(NamedTuple):
    title: str
    headline: str
    lines: Sequence[str]
    needs_attention: bool = False


class Overview(NamedTuple):
    title: str
    risks: Sequence[TopRisk]
    has_actions: bool
    cards: Sequence[Card]
    notes: Sequence[str]


def overview(ranking: Ranking, gaps: GapsView, state: FollowUp, most: int | None) -> Overview:
    top = ranking.entries[: min(most or TOP, TOP)]
    marks = across_rows(ranking, top)
    has_actions = bool(state.actions) or any(table.actions for table in ranking.worksheet.tables)
    risks = [
        _risk(ranking, entry, [one for one in state.actions if one.entry is entry], mark)
        for entry, mark in zip(top, marks, strict=True)
    ]
    tied = sum(entry.standing.rank == top[-1].standing.rank for entry in ranking.entries[len(top) :])
    warnings = {one.code for one in ranking.diagnostics if one.level == "warning"} - {"missing-rating"}
    notes = [
        *[f"Rank {top[-1].standing.rank} is shared with {counted(tied, 'more risk')}."] * bool(tied),
        *[common.IMPUTED_NOTE] * any(rating.imputed for entry in top for rating in entry.vector),
        *[common.ACROSS_ROWS_NOTE] * any(marks),
        *[f"The reading has warnings ({listed(sorted(warnings), _NAMED)}); they are at the end."]
        * bool(warnings),
    ]
    noun = "failure modes" if ranking.by == "mode" else "risks"
    title = f"The top {len(top)} of {len(ranking):,} {noun}" if len(ranking) > len(top) else f"The {noun}"
    cards = [_certainty(ranking), _blanks(gaps), _actions(state, top, has_actions)]
    return Overview(title, risks, has_actions, cards, notes)


def _reasons(ranking: Ranking, entry: Entry) -> list[Reason]:
    subject, reasons = entry.subject, []
    if common.has_revised_rpn(ranking, entry):
        return [Reason("Revised RPN", "as typed, with no new ratings")]
    for at, (factor, symbol) in enumerate(zip(ranking.factors, ranking.scorer.symbols, strict=True)):
        parts = subject.parts if factor in FACTORS else ()
        leaves = [(leaf, part) for part in parts for leaf in deciding_leaves(ranking, subject, part, factor)]
        text = ""
        if leaves:
            leaf, part = max(leaves, key=lambda one: one[0].rating.expected[::-1])
            text = shortened(leaf.text, 48) + f" ({part.member}: {leaf.rating.expected})" * bool(
                part.member and leaf.text
            )
        reasons.append(Reason(f"{symbol} {common.rating_texts(ranking, [entry], at)[0]}", text))
    return reasons


def _risk(ranking: Ranking, entry: Entry, actions: Sequence[Action], is_marked: bool) -> TopRisk:
    subject = entry.subject
    # The action that most needs a manager's eye.
    pressing = min(actions, key=lambda one: STATES.index(one.state), default=None)
    action = "None"
    if pressing:
        who = ", ".join(filter(None, (shortened(pressing.plan.owner, 24), str(pressing.plan.due or ""))))
        action = (
            state_text(pressing).capitalize()
            + f": {shortened(pressing.plan.action, 50)}"
            + f" ({who})" * bool(who)
        )
        action += f", and {len(actions) - 1} more" * (len(actions) > 1)
    is_neglected = not pressing or pressing.state in ("overdue", "dropped")
    name, score = (
        shortened(common.full_name(subject), 100),
        "† " * is_marked + ranking.scorer.label(entry.score),
    )
    return TopRisk(entry.standing.rank, name, score, _reasons(ranking, entry), action, is_neglected)


def _size_of_top(ranking: Ranking) -> int:
    """Of a short list, only the first place says anything."""
    return TOP if len(ranking) >= 2 * TOP else 1


def _staying(ranking: Ranking, among: Sequence[Entry]) -> int:
    """How many of these are in the top however the blanks turn out, and however a tie is broken."""
    size, chosen = _size_of_top(ranking), {id(entry.subject.parts[0].rows) for entry in among}
    highest = nlargest(size + 1, (worst_case_key(entry.reach) for entry in ranking.entries))
    own = (entry for entry in ranking.entries if id(entry.subject.parts[0].rows) in chosen)
    return sum(len(highest) <= size or best_case_key(entry.reach) > highest[-1] for entry in own)


def _certainty(ranking: Ranking) -> Card:
    size, tolerance = _size_of_top(ranking), ranking.settings.tolerance
    top, where = ranking.entries[:size], f"the top {size}" if size > 1 else "first place"
    sure, rivals = (
        _staying(ranking, top),
        sum(entry.standing.best_place <= size for entry in ranking.entries[size:]),
    )
    is_open = any(entry.standing.best_place < entry.standing.worst_place for entry in ranking.entries)

    def verdict(count: int) -> str:
        return (
            f"{count} of the top {size} {'is' if count == 1 else 'are'} sure to stay there"
            if size > 1
            else f"first place is {'sure' if count else 'open'}"
        )

    lines = [f"Each rating is taken to be up to {number(tolerance)} off."] * bool(tolerance)
    if not is_open:
        lines.append("No rating leaves any place open" + (", but there is a tie." if sure < size else "."))
    elif rivals and sure < size:
        lines.append(f"{counted(rivals, 'other risk')} could take {'a place in ' * (size > 1)}{where}.")
    is_shuffled = size > 1 and any(entry.standing.best_place < entry.standing.worst_place for entry in top)
    lines += ["Their order among themselves is open."] * is_shuffled
    if not tolerance and len(ranking) <= _MOST_TESTED:
        try:
            widened = rank_worksheet(ranking.worksheet, replace(ranking.settings, tolerance=1))
            if all(
                not scale.continuous or scale.bounds.high > 1 for scale in widened.scorer.setup.scales[:1]
            ):
                lines.append(f"If every rating may be one off, {verdict(_staying(widened, top))}.")
        except FmeaError:
            # Scores that were typed have no ratings to be off.
            pass
    return Card("How sure is the order?", verdict(sure).capitalize(), lines, sure < size or is_shuffled)


def _blanks(view: GapsView) -> Card:
    def line(gap: Gap) -> str:
        return (
            f"{view.cell(gap)}: {rating_words(gap, view.ranking)}, "
            f"{shortened(common.full_name(gap.entry.subject), 40)}"
        )

    pressing = [gap for gap in view.gaps if gap.stakes or gap.open_against]
    if not pressing:
        lines = [f"{counted(len(view.gaps), 'open rating')}, with no bearing on the order."] * bool(view.gaps)
        return Card("What is left to rate?", "Nothing" + " that matters" * bool(view.gaps), lines)
    headline = f"{counted(len(pressing), 'rating')} to settle"
    return Card("What is left to rate?", headline, list(map(line, pressing[:_NAMED])), True)


def _actions(state: FollowUp, top: Sequence[Entry], has_actions: bool) -> Card:
    title = f"Actions on {state.today}"
    if not has_actions:
        return Card(title, "None recorded", ["The worksheet has no column of actions."])
    late = sum(one.state == "overdue" for one in state.actions)
    bare = [entry.subject.id for entry in state.without_action[:TOP] if any(entry is one for one in top)]
    lines = [tally(state.actions)]
    if state.without_action:
        among = f", among them {listed(bare)} of the top" * bool(bare)
        lines.append(f"{counted(len(state.without_action), 'risk')} with none{among}.")
    undated = [one.plan for one in state.actions if one.state == "open" and not one.plan.due]
    if late or not undated:
        headline = f"{late:,} overdue" if late else "None overdue"
    else:
        headline = f"{len(undated):,} open with no {'clear ' * any(one.unread_date for one in undated)}date"
    return Card(
        title,
        headline,
        [*lines, *["Some dates or states are unclear."] * bool(state.diagnostics)],
        bool(late or bare),
    )
