"""Comparing the ratings before and after the corrective actions."""

from dataclasses import replace

from fmea_cli.analysis.compare.comparison import Comparison, Line, all_diagnostics
from fmea_cli.methods.revised_rpn import like_for_like
from fmea_cli.model.diagnostics import refusal
from fmea_cli.ranking.ranker import in_rank_order, rank_worksheet
from fmea_cli.ranking.result import Entry, Ranking

NOT_RERATED = "not re-rated"


def compare_actions(before: Ranking) -> Comparison:
    after = rank_worksheet(before.worksheet, replace(before.settings, after_actions=True))
    changes = ["re-rated" if after.scorer.is_rerated(one) else NOT_RERATED for one in after.subjects]
    if set(changes) == {NOT_RERATED}:
        message = (
            "nothing is rated after the actions. Fill in the second set of ratings, "
            "or name it with --column after-severity=LETTER and so on."
        )
        raise refusal("not-rerated", message, before.worksheet.file)
    later = _in_worksheet_order(after)
    if before.method == "rpn":
        before = _scored_like(before, later)
    lines = {
        id(first): Line(first.subject, [first, second], change)
        for first, second, change in zip(_in_worksheet_order(before), later, changes, strict=True)
    }
    rankings = {"before": before, "after": after}
    return Comparison(rankings, all_diagnostics(rankings), "actions", [lines[id(e)] for e in before.entries])


def _in_worksheet_order(ranking: Ranking) -> list[Entry]:
    by_subject = {id(entry.subject): entry for entry in ranking.entries}
    return [by_subject[id(subject)] for subject in ranking.subjects]


def _scored_like(before: Ranking, later: list[Entry]) -> Ranking:
    """A revised RPN belongs to a row, so the mode's score before it is its highest row's too."""
    if not any("after-rpn" in table.results for table in before.worksheet.tables):
        return before
    entries = _in_worksheet_order(before)
    scores = [
        like_for_like(entry.subject, dict(zip(before.factors, entry.vector, strict=True)), after.subject)
        or entry.score
        for entry, after in zip(entries, later, strict=True)
    ]
    vectors = [entry.vector for entry in entries]
    return replace(before, entries=in_rank_order(before.subjects, vectors, scores, scores, before.order))
