"""The report's answer to "Is it getting better?": the risk before the actions and after them."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from fmea_cli.analysis.compare.actions import compare_actions
from fmea_cli.analysis.follow_up import FollowUp
from fmea_cli.model.diagnostics import FmeaError
from fmea_cli.model.residual import is_forecast
from fmea_cli.output.formats.html.verdict import priorities
from fmea_cli.output.views import common
from fmea_cli.ranking.orders import interval_key
from fmea_cli.ranking.ranker import rank_worksheet
from fmea_cli.ranking.result import Ranking

BEFORE, AFTER, FORECAST = "Before", "After actions", "With forecasts"
_NOTHING = "Not known: nothing is re-rated yet"


class Progress(NamedTuple):
    headline: str
    # The ranking at each stage, of which there are none without second ratings.
    stages: Mapping[str, Ranking] = {}
    # What is measured, with its value at each stage.
    measures: Mapping[str, Sequence[str]] = {}
    # In worksheet order, what each mode's second ratings rest on. Empty if it has none.
    bases: Sequence[str] = ()


def progress(ranking: Ranking, state: FollowUp) -> Progress:
    worksheet, settings = ranking.worksheet, ranking.settings
    if not any(table.after or "after-rpn" in table.results for table in worksheet.tables):
        return Progress(_NOTHING)
    try:
        comparison = compare_actions(rank_worksheet(worksheet, replace(settings, after_actions=False)))
        before, after = comparison.rankings.values()
        stages, bases = {BEFORE: before, AFTER: after}, list(_bases(ranking, after, state))
        if "forecast" in bases:
            stages[AFTER] = rank_worksheet(worksheet, after.settings, credits_forecasts=False)
            stages[FORECAST] = after
    except FmeaError as error:
        is_blank = error.diagnostics[0].code == "not-rerated"
        return Progress(_NOTHING if is_blank else "Not known: the second ratings cannot be used")
    kinds = Counter(filter(None, bases))
    headline = f"{kinds.total():,} of {len(before):,} re-rated: "
    headline += ", ".join(f"{count:,} {basis}" for basis, count in sorted(kinds.items()))
    pairs = zip(before.entries.unsorted, after.entries.unsorted, strict=True)
    if worse := sum(later.score.low > first.score.high for first, later in pairs):
        headline += f". {worse:,} got worse"
    measures = {f"Highest {common.score_name(ranking)}": list(map(_highest, stages.values()))}
    if all(levels := list(map(priorities, stages.values()))) and not _has_lone_rpns(after):
        measures["High priorities"] = [f"{labels.count('H'):,}" for labels in levels]
    return Progress(headline, stages, measures, bases)


def _bases(ranking: Ranking, after: Ranking, state: FollowUp) -> Iterator[str]:
    """Second ratings are confirmed only if there are actions, and all are done."""
    done = {id(action.entry) for action in state.actions if action.state == "done"}
    done -= {id(action.entry) for action in state.actions if action.state in ("open", "overdue")}
    for entry, subject in zip(ranking.entries.unsorted, after.subjects, strict=True):
        basis = "confirmed" if id(entry) in done else "unconfirmed"
        basis = "forecast" if is_forecast(subject, state.today) else basis
        yield basis * after.scorer.is_rerated(subject)


def _highest(ranking: Ranking) -> str:
    entries = common.rated_entries(ranking) or ranking.entries
    return common.score_texts(ranking, [max(entries, key=lambda entry: interval_key(entry.score))])[0]


def _has_lone_rpns(ranking: Ranking) -> bool:
    """A revised RPN with no second ratings has no priority."""
    return any(common.has_revised_rpn(ranking, entry) for entry in ranking.entries)
