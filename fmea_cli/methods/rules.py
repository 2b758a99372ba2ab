"""Rule tables: a team's own, and the Action Priority."""

from collections.abc import Sequence
from functools import cache
from pathlib import Path

from fmea_cli.config.rule_file import read_rules
from fmea_cli.methods.scorer import Score, Scored, Scorer, Setup, Step, by_bound, whole_levels
from fmea_cli.methods.single_points import single_points, uses_suffixes
from fmea_cli.model.diagnostics import Diagnostic
from fmea_cli.model.rating import Vector
from fmea_cli.model.rule_index import RuleIndex
from fmea_cli.model.rules import Rule, RuleTable
from fmea_cli.model.scale import DETECTION, FACTORS, OCCURRENCE, SEVERITY, symbol
from fmea_cli.model.settings import Settings
from fmea_cli.model.table import Subject
from fmea_cli.model.text import fold, number
from fmea_cli.model.worksheet import Worksheet


class Rules(Scorer):
    depends_on_bounds = True
    rounds_outward = True

    def __init__(self, setup: Setup) -> None:
        super().__init__(setup)
        self.table = self._table()
        self.index, self.range = RuleIndex(self.table), self.table.score_range
        self.has_terms = bool(self.table.classes)
        self.parameters = {"Rules": self.table.name}
        scale = setup.settings.scale
        used = {factor for rule in self.table.rules for factor in rule.bands}
        if self.table.bounds:
            setup.require_bounds(self.table.bounds, used, self.table.scale)
        for rule in self.table.rules:
            for factor, band in rule.bands.items():
                bounds = scale.of(factor).bounds
                if band.low < bounds.low or band.high > bounds.high:
                    reason = f"has {self.table.describe(rule)}, which is off the scale {bounds}."
                    raise setup.not_applicable(f"{reason} Change the rule or the scale.")
        self.lacking = used - set(setup.factors)
        # Whether the suffixes of the severities stand in for the occurrence.
        self.by_single_points = False

    def admit(self, worksheet: Worksheet) -> None:
        scale = self.setup.settings.scale
        if self.table.with_detection and DETECTION in worksheet.factors:
            raise self.setup.not_applicable(
                f"has {self.table.name}, which ignores the detection that this worksheet rates. "
                f"Use --rules {self.table.with_detection}, or add --column detection=none."
            )
        if self.table.single_point and self.lacking == {OCCURRENCE}:
            severity = scale.of(SEVERITY)
            self.by_single_points = all(uses_suffixes(table, severity) for table in worksheet.tables)
        for factor in () if self.by_single_points else sorted(self.lacking):
            bounds = scale.of(factor).bounds
            message = f"{self.table.name} needs {factor}, which has no column and counts as {bounds}."
            self.diagnostics.append(Diagnostic("warning", "no-detection", message, self.setup.file))

    @classmethod
    def suits(cls, worksheet: Worksheet, settings: Settings) -> bool:
        return settings.rules is not None

    def _table(self) -> RuleTable:
        if self.setup.settings.rules is None:
            raise self.setup.not_applicable("needs a rule table. Name its file with --rules.")
        return self.setup.settings.rules

    def term(self, value: float) -> str:
        return self.table.label(value)

    def value_of(self, term: str) -> float | None:
        return next((at for at, name in enumerate(self.table.classes, 1) if fold(name) == fold(term)), None)

    def _ends(self, vector: Vector) -> list[dict[str, float]]:
        scale = self.setup.settings.scale
        ratings = {factor: scale.of(factor).bounds for factor in FACTORS}
        for factor, rating in zip(self.setup.factors, vector, strict=True):
            ratings[factor] = rating.expected if scale.of(factor).continuous else whole_levels(rating)
        return [{factor: ends[end] for factor, ends in ratings.items()} for end in (0, 1)]

    def _ends_by_single_points(self, subject: Subject, vector: Vector) -> list[dict[str, float]]:
        """A single-point failure counts as sure to occur, and any other as the least likely."""
        scale, (lows, highs) = self.setup.settings.scale, self._ends(vector)
        rarest, commonest = scale.of(OCCURRENCE).bounds
        cases = [[ends | {OCCURRENCE: rarest}] for ends in (lows, highs)]
        for rating in single_points(subject, scale.of(SEVERITY), self.table.single_point):
            low, high = whole_levels(self.setup.widened(SEVERITY, rating))
            cases[0].append(lows | {SEVERITY: low, OCCURRENCE: commonest})
            cases[1].append(highs | {SEVERITY: high, OCCURRENCE: commonest})
        return [max(points, key=lambda point: self._score(point, point)) for points in cases]

    def _score(self, lows: dict[str, float], highs: dict[str, float]) -> Score:
        below, above = self.index.highest_below(lows), self.index.lowest_above(highs)
        return Score(
            below.score if below else self.range.low,
            above.score if above else self.range.high,
            tuple(lows[factor] for factor in self.table.ties),
            tuple(highs[factor] for factor in self.table.ties),
        )

    def score(self, vector: Vector) -> Score:
        return self._score(*self._ends(vector))

    def score_subjects(self, subjects: Sequence[Subject], vectors: Sequence[Vector]) -> Scored:
        if not self.by_single_points:
            return self.assess(vectors)
        scores = [self._score(*ends) for ends in map(self._ends_by_single_points, subjects, vectors)]
        return Scored(scores, scores)

    def follows_ratings(self, subject: Subject) -> bool:
        return not self.by_single_points

    def working(self, subject: Subject, vector: Vector) -> list[Step]:
        is_marked = self.by_single_points
        lows, highs = self._ends_by_single_points(subject, vector) if is_marked else self._ends(vector)
        low = self._reason(lows, self.index.highest_below(lows), "highest rule below", "low")
        high = self._reason(highs, self.index.lowest_above(highs), "lowest rule above", "high")
        title = f"The rule that fired in {self.table.name}"
        title += "; a single-point failure has the highest O" * is_marked
        return [Step(title, ["Bound", "Ratings", "Rule"], by_bound([low], [high]))]

    def _reason(self, point: dict[str, float], nearest: Rule | None, side: str, end: str) -> list[str]:
        ratings = ", ".join(f"{symbol(factor)} {number(value)}" for factor, value in point.items())
        if rule := self.index.covering(point):
            return [ratings, self.table.describe(rule)]
        instead = f"{side} is {self.table.describe(nearest)}" if nearest else f"{end} end of the range"
        return [ratings, f"no rule; the {instead}"]


@cache
def _action_priority() -> RuleTable:
    return read_rules(Path(__file__).with_name("ap.yaml"))


class ActionPriority(Rules):
    @classmethod
    def suits(cls, worksheet: Worksheet, settings: Settings) -> bool:
        return True

    def admit(self, worksheet: Worksheet) -> None:
        if any(table.rates_monitoring for table in worksheet.tables):
            raise self.setup.not_applicable(
                "is for design and process FMEAs, and this worksheet rates monitoring, "
                "which has a table of its own. Use --method msr."
            )
        super().admit(worksheet)

    def _table(self) -> RuleTable:
        return _action_priority()
