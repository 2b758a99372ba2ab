"""Comparing the ratings before and after the corrective actions."""

from collections.abc import Sequence
from dataclasses import replace

from fmea_cli.analysis.compare.comparison import Comparison, Line, all_diagnostics
from fmea_cli.methods.revised_rpn import like_for_like
from fmea_cli.model.diagnostics import refusal
from fmea_cli.model.residual import is_forecast
from fmea_cli.ranking.ranker import in_rank_order, rank_worksheet
from fmea_cli.ranking.result import Entry, Ranking


def compare_actions(before: Ranking) -> Comparison:
    after = rank_worksheet(before.worksheet, replace(before.settings, after_actions=True))
    if not any(map(after.scorer.is_rerated, after.subjects)):
        message = (
            "nothing is rated after the actions. Fill in the second set of ratings, "
            "or name it with --column after-severity=LETTER and so on."
        )
        raise refusal("not-rerated", message, before.worksheet.file)
    if before.method == "rpn" and any("after-rpn" in table.results for table in before.worksheet.tables):
        before = _scored_like(before, after.entries.unsorted)
    lines = []
    for first, at in zip(before.entries, before.entries.order, strict=True):
        second = after.entries.unsorted[at]
        change = "re-rated" if after.scorer.is_rerated(second.subject) else "not re-rated"
        is_pending = is_forecast(second.subject, after.settings.today)
        lines.append(Line(first.subject, [first, second], change, is_forecast=is_pending))
    rankings = {"before": before, "after": after}
    return Comparison(rankings, all_diagnostics(rankings), "actions", lines)


def _scored_like(before: Ranking, later: Sequence[Entry]) -> Ranking:
    """A revised RPN belongs to a row, so the mode's score before it is its highest row's too."""
    entries = before.entries.unsorted
    scores = [
        like_for_like(entry.subject, dict(zip(before.factors, entry.vector, strict=True)), after.subject)
        or entry.score
        for entry, after in zip(entries, later, strict=True)
    ]
    vectors = [entry.vector for entry in entries]
    return replace(before, entries=in_rank_order(before.subjects, vectors, scores, scores, before.order))
