"""Comparing the ratings before and after the corrective actions."""

from collections.abc import Mapping
from dataclasses import replace

from fmea_cli.analysis.compare.comparison import Comparison, Line
from fmea_cli.methods.scorer import Score
from fmea_cli.model.diagnostics import Diagnostic, raise_errors, refusal
from fmea_cli.model.table import Branch, Results, Subject, Table
from fmea_cli.model.text import counted
from fmea_cli.model.tree import reduce_subjects
from fmea_cli.model.worksheet import AFTER
from fmea_cli.ranking.ranker import in_rank_order
from fmea_cli.ranking.result import Entry, Ranking

NOT_RERATED = "not re-rated"


def compare_actions(before: Ranking) -> Comparison:
    worksheet, settings = before.worksheet, before.settings
    typed = _typed_results(before)
    faults = [
        *worksheet.deferred.get(AFTER, ()),
        *(fault for column in typed.values() for fault in column.faults),
    ]
    raise_errors(faults)
    tables = {table: _overlaid(table, before) for table in worksheet.tables}
    moved: dict[int, Subject] = {}

    def afterwards(subject: Subject) -> Subject:
        if id(subject) not in moved:
            parts = tuple(part._replace(table=tables[part.table]) for part in subject.parts)
            moved[id(subject)] = subject._replace(
                parts=parts, parent=subject.parent and afterwards(subject.parent)
            )
        return moved[id(subject)]

    subjects = [afterwards(entry.subject) for entry in before.entries]
    vectors = reduce_subjects(subjects, before.factors, settings.scale, before.scorer.setup.team)
    if before.method == "given":
        scores = [entry.score for entry in before.entries]
    else:
        scores = before.scorer.score_subjects(subjects, vectors)
    changes = []
    for at, entry in enumerate(before.entries):
        stated = _stated_score(entry, typed)
        scores[at] = stated or scores[at]
        is_rerated = bool(stated) or (before.method != "given" and _has_second_rating(entry.subject))
        changes.append(NOT_RERATED if not is_rerated else "re-rated")
    if (waiting := changes.count(NOT_RERATED)) == len(changes):
        message = (
            "nothing is rated after the actions. Fill in the second set of ratings, "
            "or name it with --column after-severity=LETTER and so on."
        )
        raise refusal("not-rerated", message, worksheet.file)
    if waiting:
        message = f"{counted(waiting, 'item')} not yet re-rated; the first ratings stand for them."
        faults.append(Diagnostic("note", "not-rerated", message, worksheet.file))

    after = replace(before, entries=in_rank_order(subjects, vectors, scores, before.order))
    by_subject = {id(entry.subject): entry for entry in after.entries}
    lines = [
        Line(entry.subject, [entry, by_subject[id(subject)]], change)
        for entry, subject, change in zip(before.entries, subjects, changes, strict=True)
    ]
    return Comparison({"before": before, "after": after}, (*before.diagnostics, *faults), "actions", lines)


def _typed_results(ranking: Ranking) -> dict[Table, Results]:
    """The after-action RPN of each table where it is all there is to go by."""
    found = {}
    for table in ranking.worksheet.tables:
        has_ratings = ranking.method != "given" and any(
            any(branch.ratings) for branch in table.after.values()
        )
        if "after-rpn" in table.typed and not has_ratings:
            column = table.results["after-rpn"].without_zeros()
            is_rpn = ranking.method == "rpn" or (ranking.method == "given" and "score" not in table.typed)
            if any(column.values) and not is_rpn:
                raise ranking.scorer.setup.not_applicable(
                    "cannot be compared with an after-action RPN. Use --method rpn."
                )
            found[table] = column
    return found


def _has_second_rating(subject: Subject) -> bool:
    return any(
        branch.ratings[row]
        for table, rows, _ in subject.parts
        for branch in table.after.values()
        for row in rows
    )


def _stated_score(entry: Entry, typed: Mapping[Table, Results]) -> Score | None:
    """The highest after-action RPN. A row that has none keeps its own product."""
    rows = [(table, row) for table, own, _ in entry.subject.parts if table in typed for row in own]
    stated = [value for table, row in rows if (value := typed[table].values[row])]
    if not stated:
        return None
    lows, highs = [value.low for value in stated], [value.high for value in stated]
    for table, row in rows:
        own = [branch.ratings[row] for branch in table.branches.values()]
        if not typed[table].values[row] and (any(own) or not own):
            low = high = 1.0
            for rating, reduced in zip(own, entry.vector, strict=False):
                low, high = low * (rating or reduced).expected.low, high * (rating or reduced).expected.high
            lows.append(low if own else entry.score.low)
            highs.append(high if own else entry.score.high)
    return Score(max(lows), max(highs))


def _overlaid(table: Table, ranking: Ranking) -> Table:
    """The table with each second rating in place of the first. A blank one changes nothing."""
    branches, assigned = dict(table.branches), dict(table.assigned)
    for factor, after in table.after.items():
        if first := table.branches.get(factor):
            ratings = [second or rating for second, rating in zip(after.ratings, first.ratings, strict=True)]
            origins = {
                row: start
                for row, start in first.origins.items()
                if not after.ratings[row] and not after.ratings[start]
            }
            origins |= {row: start for row, start in after.origins.items() if after.ratings[row]}
            branches[factor] = Branch(first.column, ratings, first.texts, origins)
        if by_hand := assigned.get(factor):
            parts = (part for mode in ranking.worksheet.modes for part in mode.parts if part.table is table)
            outdated = {
                row for part in parts if any(after.ratings[at] for at in part.rows) for row in part.rows
            }
            assigned[factor] = replace(
                by_hand,
                ratings=[None if row in outdated else rating for row, rating in enumerate(by_hand.ratings)],
            )
    return replace(table, branches=branches, assigned=assigned)
