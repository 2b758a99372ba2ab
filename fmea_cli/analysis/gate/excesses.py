"""The risks that are over a limit, or may be."""

from collections.abc import Iterator
from functools import cache

from fmea_cli.analysis.gate.finding import Finding
from fmea_cli.analysis.gate.thresholds import Threshold
from fmea_cli.model.diagnostics import Level
from fmea_cli.model.rating import Interval, Rating, Vector
from fmea_cli.model.text import shortened
from fmea_cli.ranking.result import Ranking


def excesses(ranking: Ranking, threshold: Threshold) -> Iterator[Finding]:
    scorer, label = threshold.scorer, cache(threshold.scorer.label)
    detail = ranking.method if threshold.code == "max-score" else ""
    limit = scorer.term(threshold.limit)

    @cache
    def ratings(vector: Vector) -> tuple[tuple[str, Rating], ...]:
        return tuple(zip(scorer.setup.factors, vector[threshold.places], strict=True))

    for entry, score, reach in zip(ranking.entries, *threshold.measure(ranking), strict=True):
        if reach.high > threshold.limit:
            subject, is_certain = entry.subject, reach.low > threshold.limit
            level: Level = "error" if is_certain or not ranking.settings.allow_uncertain else "warning"
            verb, fix = (
                ("exceeds", "")
                if is_certain
                else ("may exceed", " Settle its ratings; `fmea gaps` lists them.")
            )
            found = f"{shortened(subject.name)}: {threshold.name} {label(reach)}"
            message = f"{found} {verb} the limit of {limit}.{fix}"
            diagnostic = subject.table.report(level, threshold.code, message, subject.address, label(reach))
            value, scored = Interval(reach.low, reach.high), Interval(score.low, score.high)
            yield Finding(diagnostic, subject, detail, value, is_certain, ratings(entry.vector), score=scored)
