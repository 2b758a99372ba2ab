"""The risks that are over a limit, or may be."""

from collections.abc import Iterator, Sequence
from copy import copy
from dataclasses import replace
from functools import cache

from fmea_cli.analysis.explain.across_rows import across_rows, rating_sources
from fmea_cli.analysis.gate.finding import Finding, Risk
from fmea_cli.analysis.gate.thresholds import Threshold
from fmea_cli.methods.rpn import Rpn
from fmea_cli.methods.scorer import Score
from fmea_cli.model.actions import split_actions
from fmea_cli.model.diagnostics import Level
from fmea_cli.model.rating import Interval, Rating, Vector
from fmea_cli.model.scale import OCCURRENCE
from fmea_cli.model.table import Subject
from fmea_cli.model.text import shortened
from fmea_cli.model.tree import reduce_subjects
from fmea_cli.ranking.result import Entry, Ranking


def excesses(ranking: Ranking, threshold: Threshold) -> Iterator[Finding]:
    scorer, label = threshold.scorer, cache(threshold.scorer.label)
    detail = ranking.method if threshold.code == "max-score" else ""
    limit = scorer.term(threshold.limit)

    @cache
    def ratings(vector: Vector) -> tuple[tuple[str, Rating], ...]:
        return tuple(zip(scorer.setup.factors, vector, strict=True))

    over = [
        Entry(entry.subject, entry.vector[threshold.places], score, entry.standing, reach)
        for entry, score, reach in zip(ranking.entries, *threshold.measure(ranking), strict=True)
        if reach.high > threshold.limit
    ]
    by_rpn = replace(ranking, method="rpn", scorer=scorer)
    marks = across_rows(by_rpn, over) if isinstance(scorer, Rpn) else [False] * len(over)
    risks = _risks([entry.subject for entry in over], threshold) if over and ranking.settings.baseline else []
    for at, (subject, vector, score, _, reach) in enumerate(over):
        is_certain = reach.low > threshold.limit
        level: Level = "error" if is_certain or not ranking.settings.allow_uncertain else "warning"
        message = f"{shortened(subject.name)}: {threshold.name} {label(reach)}{' †' * marks[at]} "
        if is_certain:
            message += f"exceeds the limit of {limit}."
        else:
            message += f"may exceed the limit of {limit}. Settle its ratings; `fmea gaps` lists them."
        if marks[at]:
            message += f" † No single row has this RPN: it combines {rating_sources(by_rpn, over[at])}."
        yield Finding(
            subject.table.report(level, threshold.code, message, subject.address, label(reach)),
            subject,
            detail,
            Interval(reach.low, reach.high),
            is_certain,
            ratings(vector),
            score=Interval(score.low, score.high),
            risk=risks[at] if risks else None,
        )


def _risks(subjects: Sequence[Subject], threshold: Threshold) -> list[Risk]:
    """What a baseline keeps of each. A tolerance would hide a rise near the top of the scale."""
    causes: dict[int, dict[str, float]] = {id(subject): {} for subject in subjects}
    rows = list(filter(_has_a_cause, split_actions([subject for subject in subjects if not subject.parent])))
    setup = threshold.scorer.setup
    vectors, reaches = _as_typed(rows, threshold)
    widest = reaches
    if setup.settings.tolerance:
        widest = _reaches(
            rows, [tuple(map(setup.widened, setup.factors, vector)) for vector in vectors], threshold
        )
    for row, reach, widened in zip(rows, reaches, widest, strict=True):
        if widened.high > threshold.limit:
            of_mode = causes[id(row.parent)]
            of_mode[row.action] = max(reach.high, of_mode.get(row.action, reach.high))
    return [
        Risk(
            Interval(reach.low, reach.high),
            tuple(zip(setup.factors, vector, strict=True)),
            causes[id(subject)],
        )
        for subject, vector, reach in zip(subjects, *_as_typed(subjects, threshold), strict=True)
    ]


def _has_a_cause(row: Subject) -> bool:
    """False for a row that only adds an effect or a control."""
    table, rows, _ = row.parts[0]
    return OCCURRENCE not in table.branches or table.branches[OCCURRENCE].ratings[rows[0]] is not None


def _as_typed(subjects: Sequence[Subject], threshold: Threshold) -> tuple[list[Vector], Sequence[Score]]:
    setup = threshold.scorer.setup
    vectors = reduce_subjects(subjects, setup.factors, setup.settings.scale, setup.team)
    return vectors, _reaches(subjects, vectors, threshold)


def _reaches(subjects: Sequence[Subject], vectors: Sequence[Vector], threshold: Threshold) -> Sequence[Score]:
    # A scorer may keep what it learns from its subjects, and the ranking still needs the original.
    return copy(threshold.scorer).score_subjects(subjects, vectors).reaches if subjects else ()
