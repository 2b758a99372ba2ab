"""The criticality number of MIL-STD-1629A, Cm = β × α × λp × t, ranked within its severity category."""

from collections.abc import Iterator, Sequence
from functools import cache
from math import inf, prod

from fmea_cli.methods.scorer import Score, Scored, Scorer, Setup, Step, whole_levels
from fmea_cli.model.diagnostics import Diagnostic
from fmea_cli.model.rating import Interval, Vector, denoised
from fmea_cli.model.scale import ALPHA, QUANTITIES, RATE, SEVERITY, TIME, symbol
from fmea_cli.model.settings import Settings
from fmea_cli.model.table import Subject
from fmea_cli.model.text import joined, number, shortened
from fmea_cli.model.worksheet import Worksheet

_FACTORS = (SEVERITY, *QUANTITIES)
_NEEDED = {SEVERITY: "the severity category", RATE: "the failure rate", TIME: "the operating time"}
_NUMERALS = ("I", "II", "III", "IV")
# Shares that were rounded may total a little over 1.
_ROUNDING = 0.005


def _product(amounts: Sequence[float]) -> float:
    """A 0 outweighs an amount with no upper bound."""
    return denoised(prod(amounts)) if all(amounts) else 0


class Criticality(Scorer):
    range = Interval(0, inf)

    def __init__(self, setup: Setup) -> None:
        super().__init__(setup)
        self.severity = setup.settings.scale.of(SEVERITY)
        self.known_score = cache(self.score)

    @classmethod
    def factors_of(cls, rated: tuple[str, ...]) -> tuple[str, ...]:
        return _FACTORS

    @classmethod
    def suits(cls, worksheet: Worksheet, settings: Settings) -> bool:
        return any(RATE in table.branches for table in worksheet.tables)

    def admit(self, worksheet: Worksheet) -> None:
        for table in worksheet.tables:
            for factor in (factor for factor in _FACTORS if factor not in table.branches):
                fix = f"Name its column with --column {factor}=LETTER, or add one."
                if factor in _NEEDED and (factor == RATE or RATE in table.branches):
                    raise self.setup.not_applicable(f"needs {_NEEDED[factor]}. {fix}")
                message = f"there is no column of {symbol(factor)}, so it counts as 0–1. {fix}"
                self.diagnostics.append(table.report("warning", "missing-rating", message))
        if self.setup.settings.order == "minimax-regret":
            raise self.setup.not_applicable(
                "ranks by category first, and regret cannot be measured across categories. "
                "Use another --order."
            )

    def score(self, vector: Vector) -> Score:
        lows, highs = zip(*[amount.expected for amount in vector[1:]], strict=True)
        low = _product(lows)
        return Score(low, low if lows == highs else _product(highs), (), (), *whole_levels(vector[0]))

    def follows_ratings(self, subject: Subject) -> bool:
        return all(len(part.rows) == 1 for part in subject.parts)

    def effects(self, subject: Subject, vector: Vector) -> list[Vector]:
        """A vector for each row of a mode, since a β belongs to its own effect's category."""
        table, rows, member = subject.parts[0]
        if len(rows) == 1 or member:
            return [vector]
        columns = [
            [(branch and branch.ratings[row]) or None for row in rows]
            for branch in map(table.branches.get, _FACTORS)
        ]
        if self.setup.settings.tolerance:
            columns[0] = [rating and self.setup.widened(SEVERITY, rating) for rating in columns[0]]
        found = [
            tuple([leaf or whole for leaf, whole in zip(leaves, vector, strict=True)])
            for leaves in zip(*columns, strict=True)
            if any(leaves)
        ]
        return found or [vector]

    def score_subjects(self, subjects: Sequence[Subject], vectors: Sequence[Vector]) -> Scored:
        scores = [_worst(list(map(self.known_score, own))) for own in map(self.effects, subjects, vectors)]
        self.diagnostics += _excess_shares(subjects, vectors)
        return Scored(scores, scores)

    @property
    def ceiling(self) -> float:
        return inf

    def term(self, value: float) -> str:
        return number(value) if value in (0, inf) else f"{value:.4g}"

    def category(self, tier: float) -> str:
        """As it is typed: I is the worst."""
        typed = self.severity.mirrored(Interval(tier, tier)).low
        is_numbered = self.severity.is_inverted and self.severity.bounds == (1, len(_NUMERALS))
        return _NUMERALS[int(typed) - 1] if is_numbered else number(typed)

    def categories(self, score: Score) -> str:
        ends = (score.low_tier, score.high_tier)
        return joined(*map(self.category, ends[::-1] if self.severity.is_inverted else ends))

    def amount(self, low: float, high: float) -> str:
        return super().label(Score(low, high))

    def label(self, score: Score) -> str:
        amount = self.amount(score.low, score.high)
        return f"{self.categories(score)}: {amount}" if score.high_tier else amount

    def working(self, subject: Subject, vector: Vector) -> list[Step]:
        scores = {own: self.score(own) for own in self.effects(subject, vector)}
        rows = [
            [self.categories(score), *(str(amount.expected) for amount in own[1:]), self.amount(*score[:2])]
            for own, score in scores.items()
        ]
        headers = ["Category", *map(symbol, QUANTITIES), "Cm"]
        return [Step("Cm = β × α × λ × t, with λ per hour; the worst category counts", headers, rows)]


def _worst(scores: Sequence[Score]) -> Score:
    """Where a category is open, the Cm of any effect that may be in the worst one may be what counts."""
    if len(scores) == 1:
        return scores[0]
    tier, sure = max([(score.low_tier, score.low) for score in scores])
    contenders = [score for score in scores if score.high_tier >= tier]
    low = min([sure, *[score.low for score in contenders if score.high_tier > tier]])
    high = max([score.high for score in contenders])
    return Score(low, high, (), (), tier, max([score.high_tier for score in contenders]))


def _excess_shares(subjects: Sequence[Subject], vectors: Sequence[Vector]) -> Iterator[Diagnostic]:
    shares: dict[tuple[str | None, str], dict[int, float]] = {}
    firsts, at = dict[tuple[str | None, str], Subject](), _FACTORS.index(ALPHA)
    for subject, vector in zip(subjects, vectors, strict=True):
        if subject.item:
            key = subject.table.sheet, subject.item
            shares.setdefault(key, {})[id(subject.parent or subject)] = vector[at].expected.low
            firsts.setdefault(key, subject)
    for key, own in shares.items():
        if (total := sum(own.values())) > 1 + _ROUNDING:
            table, rows, _ = firsts[key].parts[0]
            message = (
                f"the α of {shortened(key[1])} total {number(total)}, but are shares of one part's failures. "
                "Lower them to 1 in all."
            )
            cell = table.address(table.branches[ALPHA].column, rows[0])
            yield table.report("warning", "shares-over-1", message, cell)
