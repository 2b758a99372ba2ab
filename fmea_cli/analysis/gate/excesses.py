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
    typed, widened = _vectors(rows, threshold)
    for row, reach, widest in zip(
        rows, _reaches(rows, typed, threshold), _reaches(rows, widened, threshold), strict=True
    ):
        if widest.high > threshold.limit:
            of_mode = causes[id(row.parent)]
            of_mode[row.action] = max(reach.high, of_mode.get(row.action, reach.high))
    factors, (typed, _) = threshold.scorer.setup.factors, _vectors(subjects, threshold)
    return [
        Risk(Interval(reach.low, reach.high), tuple(zip(factors, vector, strict=True)), causes[id(subject)])
        for subject, vector, reach in zip(subjects, typed, _reaches(subjects, typed, threshold), strict=True)
    ]


def _has_a_cause(row: Subject) -> bool:
    """False for a row that only adds an effect or a control."""
    table, rows, _ = row.parts[0]
    return OCCURRENCE not in table.branches or table.branches[OCCURRENCE].ratings[rows[0]] is not None


def _vectors(subjects: Sequence[Subject], threshold: Threshold) -> tuple[list[Vector], list[Vector]]:
    """As typed, and with the tolerance."""
    setup = threshold.scorer.setup
    typed = reduce_subjects(subjects, setup.factors, setup.settings.scale, setup.team)
    return typed, [tuple(map(setup.widened, setup.factors, vector)) for vector in typed]


def _reaches(subjects: Sequence[Subject], vectors: Sequence[Vector], threshold: Threshold) -> Sequence[Score]:
    # A scorer may keep what it learns from its subjects, and the ranking still needs the original.
    return copy(threshold.scorer).score_subjects(subjects, vectors).reaches if subjects else ()
