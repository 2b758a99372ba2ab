"""The limits that a gate puts on risk."""

from collections.abc import Callable
from dataclasses import replace
from functools import cache
from typing import NamedTuple

from fmea_cli.methods.rpn import Rpn
from fmea_cli.methods.rules import ActionPriority
from fmea_cli.methods.scorer import Score, Scorer
from fmea_cli.model.diagnostics import Code
from fmea_cli.model.numerals import parse_number
from fmea_cli.model.rating import Interval, Vector
from fmea_cli.model.text import joined, number
from fmea_cli.ranking.result import Ranking


class Threshold(NamedTuple):
    code: Code
    name: str
    # The highest value that passes.
    limit: float
    measure: Callable[[Vector, Score], Interval]
    term: Callable[[float], str] = number

    def label(self, value: Interval) -> str:
        return joined(self.term(value.low), self.term(value.high))

    def __str__(self) -> str:
        return f"{self.name} {self.term(self.limit)}"


def thresholds(ranking: Ranking) -> list[Threshold]:
    settings, scorer = ranking.settings, ranking.scorer
    setup = replace(scorer.setup, factors=ranking.worksheet.factors)
    for option in ("max_rpn", "max_severity", "max_ap"):
        if getattr(settings, option) is not None and not setup.factors:
            raise settings.fault(
                option, f"{ranking.worksheet.file} has scores but no ratings. Use --max-score."
            )
    found = []
    if settings.max_rpn is not None:
        found.append(Threshold("max-rpn", "RPN", settings.max_rpn, _measured_by(Rpn(setup))))
    if settings.max_severity is not None:
        found.append(
            Threshold("max-severity", "severity", settings.max_severity, lambda vector, _: vector[0].expected)
        )
    if settings.max_ap is not None:
        priority = ActionPriority(replace(setup, settings=replace(settings, method="--max-ap")))
        limit = priority.value_of(settings.max_ap) or 0
        found.append(Threshold("max-ap", "action priority", limit, _measured_by(priority), priority.term))
    if settings.max_score is not None:
        found.append(
            Threshold(
                "max-score",
                "score",
                _score_limit(ranking),
                lambda _, score: Interval(*score[:2]),
                scorer.term,
            )
        )
    return found


def _measured_by(scorer: Scorer) -> Callable[[Vector, Score], Interval]:
    size, score = len(scorer.setup.factors), cache(scorer.score)
    return lambda vector, _: Interval(*score(vector[:size])[:2])


def _score_limit(ranking: Ranking) -> float:
    scorer, typed = ranking.scorer, ranking.settings.max_score or ""
    limit = scorer.value_of(typed) or parse_number(typed)
    ends = scorer.label(Score(*scorer.range))
    if limit is None or (
        scorer.has_terms and not (scorer.range.low <= limit <= scorer.range.high and limit == int(limit))
    ):
        raise ranking.settings.fault(
            "max_score", f"'{typed}' is no score of {ranking.method}, which gives {ends}."
        )
    return limit
