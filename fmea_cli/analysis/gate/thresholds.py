"""The limits that a gate puts on risk."""

from dataclasses import replace
from typing import NamedTuple

from fmea_cli.methods.priority import action_priority
from fmea_cli.methods.rpn import Rpn
from fmea_cli.methods.scorer import Score, Scored, Scorer
from fmea_cli.model.diagnostics import Code, raise_errors
from fmea_cli.model.numerals import parse_number
from fmea_cli.model.rating import Vector
from fmea_cli.model.scale import RATE, SEVERITY
from fmea_cli.model.worksheet import WHICH_FACTOR
from fmea_cli.ranking.result import Ranking


class Threshold(NamedTuple):
    code: Code
    name: str
    # The highest value that passes.
    limit: float
    # What gives the values, and where its factors stand in the ranking's vectors.
    scorer: Scorer
    places: slice

    def measure(self, ranking: Ranking) -> Scored:
        """The value of each of the ranking's entries."""
        entries = ranking.entries
        if self.scorer is ranking.scorer:
            return Scored([entry.score for entry in entries], [entry.reach for entry in entries])
        subjects = [entry.subject for entry in entries]
        return self.scorer.score_subjects(subjects, [entry.vector[self.places] for entry in entries])

    def __str__(self) -> str:
        return f"{self.name} {self.scorer.term(self.limit)}"


class _Severity(Scorer):
    def score(self, vector: Vector) -> Score:
        low, high = vector[0].expected
        return Score(low, high)


def thresholds(ranking: Ranking) -> list[Threshold]:
    settings, worksheet, file = ranking.settings, ranking.worksheet, ranking.worksheet.file
    factors = tuple(factor for factor in ranking.factors if factor in worksheet.factors)
    setup, rated = replace(ranking.scorer.setup, factors=factors), slice(len(factors))
    for option in ("max_rpn", "max_severity", "max_ap"):
        if getattr(settings, option) is not None and not factors:
            raise settings.fault(option, f"{file} has scores but no ratings. Use --max-score.")
        if getattr(settings, option) is not None and option != "max_severity" and RATE in ranking.factors:
            raise settings.fault(option, f"{ranking.method} ranks {file} by failure rates. Use --max-score.")
    if settings.max_severity is not None or settings.max_ap is not None:
        raise_errors(worksheet.deferred.get(WHICH_FACTOR, ()))
    found = []
    if settings.max_rpn is not None:
        rpn = ranking.scorer if ranking.method == "rpn" else Rpn(setup)
        found.append(Threshold("max-rpn", "RPN", settings.max_rpn, rpn, rated))
    if settings.max_severity is not None:
        if SEVERITY not in factors:
            message = f"{file} has no severity. Name its column with --column severity=LETTER."
            raise settings.fault("max_severity", message)
        at, severity = factors.index(SEVERITY), _Severity(replace(setup, factors=(SEVERITY,)))
        found.append(Threshold("max-severity", SEVERITY, settings.max_severity, severity, slice(at, at + 1)))
    if settings.max_ap is not None:
        named = replace(setup, settings=replace(settings, method="--max-ap"))
        priority = action_priority(named, worksheet.tables)
        limit = priority.value_of(settings.max_ap) or 0
        found.append(Threshold("max-ap", "action priority", limit, priority, rated))
    if settings.max_score is not None:
        found.append(score_threshold(ranking, typed_score(ranking, "max_score")))
    return found


def score_threshold(ranking: Ranking, limit: float) -> Threshold:
    return Threshold("max-score", "score", limit, ranking.scorer.for_limits(), slice(None))


def typed_score(ranking: Ranking, option: str) -> float:
    """The score that an option gives, as a number or in the method's terms."""
    scorer, typed = ranking.scorer, getattr(ranking.settings, option)
    limit = scorer.value_of(typed) or parse_number(typed)
    lowest, highest = scorer.range
    if limit is None or (scorer.has_terms and not (lowest <= limit <= highest and limit == int(limit))):
        message = (
            f"'{typed}' is no score of {ranking.method}, which gives {scorer.label(Score(lowest, highest))}."
        )
        raise ranking.settings.fault(option, message)
    return limit
