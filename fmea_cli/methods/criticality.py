"""The criticality number of MIL-STD-1629A, Cm = β × α × λp × t, ranked within its severity category."""

from collections.abc import Iterator, Mapping, Sequence
from functools import cache
from math import floor, inf, prod

from fmea_cli.methods.scorer import Score, Scored, Scorer, Setup, Step, highest_of, whole_levels
from fmea_cli.model.diagnostics import Diagnostic
from fmea_cli.model.rating import Interval, Rating, Vector, denoised
from fmea_cli.model.scale import ALPHA, QUANTITIES, RATE, SEVERITY, TIME, symbol
from fmea_cli.model.settings import Settings
from fmea_cli.model.table import Subject, Table
from fmea_cli.model.text import joined, number, shortened
from fmea_cli.model.worksheet import Worksheet

_FACTORS = (SEVERITY, *QUANTITIES)
_NEEDED = {SEVERITY: "the severity category", RATE: "the failure rate", TIME: "the operating time"}
_NUMERALS = ("I", "II", "III", "IV")
# Shares that were rounded may total a little over 1.
_ROUNDING = 0.005
# No part fails this often in an hour, so the rate is most likely in another unit.
_INCREDIBLE_RATE = 0.1

# Its sheet and its name.
Item = tuple[str | None, str]


def _product(amounts: Sequence[float]) -> float:
    """A 0 outweighs an amount with no upper bound."""
    return denoised(prod(amounts)) if all(amounts) else 0


class Criticality(Scorer):
    range = Interval(0, inf)

    def __init__(self, setup: Setup) -> None:
        super().__init__(setup)
        self.severity = setup.settings.scale.of(SEVERITY)
        self.category, self.categories = cache(self._category), cache(self._categories)
        self.leaves_of, self.tiers_of = cache(self._leaves), cache(whole_levels)
        # Like rows of a mode count once, except in these items, whose α add up to 1 only if each row counts.
        self.shared_out: set[Item] = set()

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
            rates = filter(None, set(table.branches[RATE].ratings))
            if any(rate.expected.low >= _INCREDIBLE_RATE for rate in rates):
                message = (
                    "the failure rates are read per hour, and are very high. "
                    "If they are per million hours or FIT, say so in their header."
                )
                self.diagnostics.append(table.report("warning", "scale-mismatch", message))
        if self.setup.settings.order == "minimax-regret":
            raise self.setup.not_applicable(
                "ranks by category first, and regret cannot be measured across categories. "
                "Use another --order."
            )

    def score(self, vector: Vector) -> Score:
        severity, beta, alpha, rate, time = vector
        lows, highs = zip(beta.expected, alpha.expected, rate.expected, time.expected, strict=True)
        low = _product(lows)
        return Score(low, low if lows == highs else _product(highs), (), (), *self.tiers_of(severity))

    def follows_ratings(self, subject: Subject) -> bool:
        return all(len(part.rows) == 1 for part in subject.parts)

    def lines(self, subject: Subject, vector: Vector) -> list[Vector]:
        """A vector for each row of a mode, since a β is its own effect's. A blank takes what is above."""
        table, rows, member = subject.parts[0]
        if len(rows) == 1 or member:
            return [vector]
        found, leaves, line = list[Vector](), self.leaves_of(table), vector
        for row in rows:
            if any(leaves[row]):
                line = tuple([leaf or above for leaf, above in zip(leaves[row], line, strict=True)])
                found.append(line)
        is_shared_out = self.shared_out and _item(subject) in self.shared_out
        return (found if is_shared_out else list(dict.fromkeys(found))) or [vector]

    def _leaves(self, table: Table) -> list[tuple[Rating | None, ...]]:
        blank = [None] * len(table.row_numbers)
        severities, *amounts = (
            table.branches[name].ratings if name in table.branches else blank for name in _FACTORS
        )
        widened = {rating: rating and self.setup.widened(SEVERITY, rating) for rating in set(severities)}
        return list(zip(map(widened.__getitem__, severities), *amounts, strict=True))

    def line_scores(self, subject: Subject, vector: Vector) -> list[Score]:
        return list(map(self.score, self.lines(subject, vector)))

    def score_subjects(self, subjects: Sequence[Subject], vectors: Sequence[Vector]) -> Scored:
        shares = _shares(subjects)
        self.shared_out = {
            item for item, (once, by_row) in shares.items() if once < by_row and abs(by_row - 1) <= _ROUNDING
        }
        self.diagnostics += _excess_shares(subjects, {item: once for item, (once, _) in shares.items()})
        scores = list(map(self._worst_score, map(self.lines, subjects, vectors)))
        return Scored(scores, scores)

    def _worst_score(self, lines: Sequence[Vector]) -> Score:
        if len(lines) > 1:
            # Most lines are surely in a milder category, and need no Cm.
            sure = floor(max([line[0].expected.low for line in lines]))
            lines = [line for line in lines if line[0].expected.high > sure - 1]
        return self.score(lines[0]) if len(lines) == 1 else _worst(list(map(self.score, lines)))

    def for_limits(self) -> Scorer:
        return _AnyCategory(self)

    @property
    def ceiling(self) -> float:
        return inf

    def term(self, value: float) -> str:
        return number(value) if value in (0, inf) else f"{value:.4g}"

    def _category(self, tier: float) -> str:
        """As it is typed: I is the worst."""
        typed = self.severity.mirrored(Interval(tier, tier)).low
        is_numbered = self.severity.is_inverted and self.severity.bounds == (1, len(_NUMERALS))
        return _NUMERALS[int(typed) - 1] if is_numbered else number(typed)

    def _categories(self, *ends: float) -> str:
        return joined(*map(self.category, ends[::-1] if self.severity.is_inverted else ends))

    def amount(self, low: float, high: float) -> str:
        return self.term(low) if low == high else joined(self.term(low), self.term(high))

    def label(self, score: Score) -> str:
        amount = self.amount(score.low, score.high)
        return f"{self.categories(*score[4:])}: {amount}" if score.high_tier else amount

    def working(self, subject: Subject, vector: Vector) -> list[Step]:
        rows = []
        for line in self.lines(subject, vector):
            score, amounts = self.score(line), (str(amount.expected) for amount in line[1:])
            rows.append([self.categories(*score[4:]), *amounts, self.amount(score.low, score.high)])
        title = "Cm = β × α × λ × t, with λ per hour; those of the worst category are added up"
        return [Step(title, ["Category", *map(symbol, QUANTITIES), "Cm"], rows)]


class _AnyCategory(Criticality):
    """A limit holds for a mode's Cm in each of its categories, and not only in the worst."""

    def __init__(self, ranked: Criticality) -> None:
        super().__init__(ranked.setup)
        self.shared_out = ranked.shared_out

    def score_subjects(self, subjects: Sequence[Subject], vectors: Sequence[Vector]) -> Scored:
        totals = (by_category(lines).values() for lines in map(self.line_scores, subjects, vectors))
        scores = list(map(highest_of, totals))
        return Scored(scores, scores)


def by_category(lines: Sequence[Score]) -> dict[int, Interval]:
    """The sum of the lines in each category. One that only may be in a category adds from 0."""
    totals: dict[int, Interval] = {}
    for low, high, _, _, low_tier, high_tier in lines:
        for tier in range(int(low_tier), int(high_tier) + 1):
            before = totals.get(tier, Interval(0, 0))
            totals[tier] = Interval(before.low + low * (low_tier == high_tier), before.high + high)
    return {tier: Interval(denoised(low), denoised(high)) for tier, (low, high) in totals.items()}


def _worst(lines: Sequence[Score]) -> Score:
    """The Cm of the worst category. Where that is open, the Cm of any that it may be."""
    sure, worst = max([line.low_tier for line in lines]), max([line.high_tier for line in lines])
    totals = by_category(lines)
    low = (
        totals[int(sure)].low if sure == worst else min(line.low for line in lines if line.high_tier >= sure)
    )
    high = max([total.high for tier, total in totals.items() if tier >= sure])
    return Score(low, high, low_tier=sure, high_tier=worst)


def _item(subject: Subject) -> Item:
    return subject.table.sheet, subject.item


def _shares(subjects: Sequence[Subject]) -> dict[Item, tuple[float, float]]:
    """The total of each item's α: with a mode's highest, and with that of each of its rows."""
    totals: dict[Item, tuple[float, float]] = {}
    parents = {id(subject.parent): subject.parent for subject in subjects if subject.parent}
    for mode in parents.values() or subjects:
        table, rows, _ = mode.parts[0]
        if branch := table.branches.get(ALPHA):
            typed = (branch.ratings[row] for row in rows if row not in branch.origins)
            shares = [rating.expected.low for rating in typed if rating]
            once, by_row = totals.get(item := (table.sheet, mode.item), (0, 0))
            totals[item] = once + max(shares, default=0), by_row + sum(shares)
    return totals


def _excess_shares(subjects: Sequence[Subject], totals: Mapping[Item, float]) -> Iterator[Diagnostic]:
    excess = {item: total for item, total in totals.items() if item[1] and total > 1 + _ROUNDING}
    for subject in subjects if excess else ():
        if total := excess.pop(_item(subject), None):
            table, rows, _ = subject.parts[0]
            message = (
                f"the α of {shortened(subject.item)} total {number(total)}, "
                "but are shares of one part's failures. Lower them to 1 in all."
            )
            cell = table.address(table.branches[ALPHA].column, rows[0])
            yield table.report("warning", "shares-over-1", message, cell)
