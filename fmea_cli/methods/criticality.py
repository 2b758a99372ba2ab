"""The criticality number of MIL-STD-1629A, Cm = β × α × λp × t, ranked within its severity category."""

from collections.abc import Iterator, Sequence
from math import inf, prod

from fmea_cli.methods.scorer import Score, Scored, Scorer, Setup, Step, whole_levels
from fmea_cli.model.diagnostics import Diagnostic
from fmea_cli.model.rating import Interval, Vector, denoised
from fmea_cli.model.scale import ALPHA, QUANTITIES, RATE, SEVERITY, TIME, symbol
from fmea_cli.model.table import Subject
from fmea_cli.model.text import joined, number, shortened
from fmea_cli.model.worksheet import Worksheet

FACTORS = (SEVERITY, *QUANTITIES)
_NUMERALS = ("I", "II", "III", "IV")
# Shares that were rounded may total a little over 1.
_ROUNDING = 0.005


def _product(amounts: Sequence[float]) -> float:
    """A 0 outweighs an amount with no upper bound."""
    return denoised(prod(amounts)) if all(amounts) else 0


class Criticality(Scorer):
    range = Interval(0, inf)
    has_tiers = True

    def __init__(self, setup: Setup) -> None:
        super().__init__(setup)
        self.severity = setup.settings.scale.of(SEVERITY)

    @classmethod
    def factors_of(cls, rated: tuple[str, ...]) -> tuple[str, ...]:
        return FACTORS

    def admit(self, worksheet: Worksheet) -> None:
        for table in worksheet.tables:
            for factor in (factor for factor in FACTORS if factor not in table.branches):
                problem = f"there is no column of {symbol(factor)}"
                if factor in (SEVERITY, RATE, TIME):
                    what = {
                        SEVERITY: "the severity category",
                        RATE: "the failure rate",
                        TIME: "the operating time",
                    }[factor]
                    raise self.setup.not_applicable(
                        f"needs {what}. Name its column with --column {factor}=LETTER, or add one."
                    )
                message = f"{problem}, so it counts as 0–1. Name it with --column {factor}=LETTER."
                self.diagnostics.append(table.report("warning", "missing-rating", message))
        if self.setup.settings.order == "minimax-regret":
            raise self.setup.not_applicable(
                "ranks by category first, and regret cannot be measured across categories. "
                "Use another --order."
            )

    def score(self, vector: Vector) -> Score:
        severity, *amounts = vector
        low, high = (_product([amount.expected[end] for amount in amounts]) for end in (0, 1))
        return Score(low, high, tiers=whole_levels(severity))

    def effects(self, subject: Subject, vector: Vector) -> list[Vector]:
        """A vector for each row of a mode, since a β belongs to its own effect's category."""
        (table, rows, member), *others = subject.parts
        if len(rows) == 1 or others or member:
            return [vector]
        branches = [table.branches.get(factor) for factor in FACTORS]
        own = ([branch.ratings[row] if branch else None for branch in branches] for row in rows)
        found = (
            self.setup.widened(
                tuple(leaf or whole for leaf, whole in zip(leaves, vector, strict=True)), leaves
            )
            for leaves in own
            if any(leaves)
        )
        return list(dict.fromkeys(found)) or [vector]

    def score_subjects(self, subjects: Sequence[Subject], vectors: Sequence[Vector]) -> Scored:
        scores = [
            _worst(list(map(self.score, self.effects(*pair)))) for pair in zip(subjects, vectors, strict=True)
        ]
        self.diagnostics += _excess_shares(subjects, vectors)
        return Scored(scores, scores)

    @property
    def ceiling(self) -> float:
        return inf

    def term(self, value: float) -> str:
        return number(value) if value in (0, inf) else f"{value:.4g}"

    def tier_label(self, tiers: Interval) -> str:
        """The category as it is typed, the worst first."""
        is_numbered = self.severity.is_inverted and self.severity.bounds == (1, len(_NUMERALS))
        ends = self.severity.mirrored(tiers)
        return joined(*(_NUMERALS[int(end) - 1] if is_numbered else number(end) for end in ends))

    def working(self, subject: Subject, vector: Vector) -> list[Step]:
        rows = []
        for own in self.effects(subject, vector):
            score = self.score(own)
            rows.append(
                [
                    self.tier_label(score.tiers),
                    *(str(amount.expected) for amount in own[1:]),
                    self.label(score),
                ]
            )
        headers = ["Category", *map(symbol, QUANTITIES), "Cm"]
        return [Step("Cm = β × α × λ × t, with λ per hour; the worst category counts", headers, rows)]


def _worst(scores: Sequence[Score]) -> Score:
    if len(scores) == 1:
        return scores[0]
    low_tier, low = max((score.tiers.low, score.low) for score in scores)
    high_tier, high = max((score.tiers.high, score.high) for score in scores)
    # Where the category is open, either end's Cm may be the one that counts.
    return Score(min(low, high), max(low, high), tiers=Interval(low_tier, high_tier))


def _excess_shares(subjects: Sequence[Subject], vectors: Sequence[Vector]) -> Iterator[Diagnostic]:
    shares: dict[tuple[str | None, str], dict[int, tuple[float, Subject]]] = {}
    at = FACTORS.index(ALPHA)
    for subject, vector in zip(subjects, vectors, strict=True):
        if subject.item:
            mode = subject.parent or subject
            shares.setdefault((subject.table.sheet, subject.item), {})[id(mode)] = (
                vector[at].expected.low,
                subject,
            )
    for (_, item), own in shares.items():
        if (total := sum(share for share, _ in own.values())) > 1 + _ROUNDING:
            [(_, subject), *_] = own.values()
            table, rows, _ = subject.parts[0]
            message = (
                f"the α of {shortened(item)} total {number(total)}, but are shares of one part's failures. "
                "Lower them to 1 in all."
            )
            yield table.report(
                "warning", "shares-over-1", message, table.address(table.branches[ALPHA].column, rows[0])
            )
