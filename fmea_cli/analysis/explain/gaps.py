"""Which missing and uncertain ratings are worth settling first."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import accumulate
from typing import NamedTuple

from fmea_cli.analysis.explain.explanation import deciding_leaves
from fmea_cli.analysis.gate.thresholds import Threshold, thresholds
from fmea_cli.methods.scorer import Score
from fmea_cli.model.rating import Rating, Vector, between, exactly, higher, highest, pooled, unknown
from fmea_cli.model.table import Part
from fmea_cli.model.tree import Leaf
from fmea_cli.ranking.orders import best_case_key, worst_case_key
from fmea_cli.ranking.places import Tally
from fmea_cli.ranking.result import Entry, Ranking

DEFAULT_TOP = 5


class Stake(NamedTuple):
    """A question that is open for an item, and the ratings of one cell at which its answer changes."""

    # "top 5" or "over RPN 100".
    question: str
    # The lowest ratings at which the answer may be yes, and is surely yes. None if no rating does that.
    possible_from: float | None = None
    certain_from: float | None = None


@dataclass(frozen=True)
class Gap:
    entry: Entry
    part: Part
    # None for the score cell of `given`.
    factor: str | None
    leaf: Leaf
    # The max of the other leaves on its branch.
    siblings: Rating | None = None
    stakes: tuple[Stake, ...] = ()

    @property
    def matters(self) -> bool:
        """False when another leaf is sure to be at least as high."""
        top = max(interval.high for interval, _ in self.leaf.rating.beliefs)
        return self.siblings is None or min(interval.low for interval, _ in self.siblings.beliefs) < top

    @property
    def open_against(self) -> int:
        """How many other items may yet come out either above or below this one."""
        standing, score = self.entry.standing, self.entry.score
        is_open = self.matters and best_case_key(score) != worst_case_key(score)
        return standing.worst_place - standing.best_place if is_open else 0


def open_cells(ranking: Ranking) -> Iterator[Gap]:
    """Every cell that is missing or a range and lies on the way to a score."""
    if ranking.method == "given":
        yield from _open_scores(ranking)
        return
    for entry in ranking.entries:
        for factor, reduced in zip(ranking.factors, entry.vector, strict=True):
            for part in entry.subject.parts if reduced.expected.low < reduced.expected.high else ():
                found = deciding_leaves(ranking, entry.subject, part, factor)
                before = [None, *accumulate((leaf.rating for leaf in found), higher)]
                after = [None, *accumulate((leaf.rating for leaf in reversed(found)), higher)][::-1]
                for at, leaf in enumerate(found):
                    if leaf.rating.expected.low < leaf.rating.expected.high:
                        others = [rating for rating in (before[at], after[at + 1]) if rating]
                        yield Gap(entry, part, factor, leaf, highest(others, others[0]) if others else None)


def _open_scores(ranking: Ranking) -> Iterator[Gap]:
    missing = {(found.sheet, found.cell) for found in ranking.diagnostics if found.code == "missing-score"}
    for entry in ranking.entries:
        if entry.score.low < entry.score.high:
            part = entry.subject.parts[0]
            cell = part.table.address(part.table.typed.get("score") or part.table.typed["rpn"], part.rows[0])
            rating = between(entry.score.low, entry.score.high, (part.table.sheet, cell) in missing)
            yield Gap(entry, part, None, Leaf("", rating, cell, part.rows[0]))


def find_gaps(ranking: Ranking, top: int) -> list[Gap]:
    """Those that decide the top or a limit come first, then those that leave the most order open."""
    questions = _Questions(ranking, top)
    gaps = list(open_cells(ranking))
    trials = [_trials(ranking, gap) if gap.matters and questions.are_open(gap.entry) else [] for gap in gaps]
    vectors = list({vector for own in trials for _, vector in own})
    scores = dict(zip(vectors, ranking.scorer.score_vectors(vectors), strict=True))
    gaps = [
        replace(
            gap,
            stakes=questions.stakes(gap.entry, [(value, vector, scores[vector]) for value, vector in own]),
        )
        if gap.matters
        else gap
        for gap, own in zip(gaps, trials, strict=True)
    ]
    return sorted(gaps, key=lambda gap: (-len(gap.stakes), -gap.open_against, not gap.matters))


def _trials(ranking: Ranking, gap: Gap) -> list[tuple[float, Vector]]:
    """The item's vector for each rating that the cell could turn out to have."""
    if gap.factor is None:
        return []
    scale, team, subject = ranking.settings.scale.of(gap.factor), ranking.scorer.setup.team, gap.entry.subject
    low, high = (
        min(ends.low for ends, _ in gap.leaf.rating.beliefs),
        max(ends.high for ends, _ in gap.leaf.rating.beliefs),
    )
    missing, at = unknown(scale.bounds), ranking.factors.index(gap.factor)
    views = dict.fromkeys(team, missing)
    for part in subject.parts:
        if part.member and part is not gap.part:
            views[part.member] = highest(
                (leaf.rating for leaf in deciding_leaves(ranking, subject, part, gap.factor)), missing
            )
    found = []
    for value in sorted({low, high, *(step for step in scale.steps() if low < step < high)}):
        rating = highest((exactly(value), gap.siblings), missing)
        if gap.part.member:
            rating = pooled(tuple((views | {gap.part.member: rating}).values()), tuple(team.values()))
        found.append((value, (*gap.entry.vector[:at], rating, *gap.entry.vector[at + 1 :])))
    return found


class _Questions:
    """Whether an item is in the top, and whether it is over each limit: (possibly, surely) for each."""

    def __init__(self, ranking: Ranking, top: int) -> None:
        counts = Counter(entry.score for entry in ranking.entries)
        self.lows, self.highs = Tally(counts, best_case_key), Tally(counts, worst_case_key)
        self.top = top
        self.limits: list[Threshold] = thresholds(ranking)
        self.names = [f"top {top}", *(f"over {limit}" for limit in self.limits)]

    def _answers(self, entry: Entry, vector: Vector, score: Score) -> list[tuple[bool, bool]]:
        low, high = best_case_key(score), worst_case_key(score)
        # The tallies count the item itself, with its present score.
        surely_above = self.lows.above(high) - (best_case_key(entry.score) > high)
        possibly_above = self.highs.above(low) - (worst_case_key(entry.score) > low)
        measures = [(limit.measure(vector, score), limit.limit) for limit in self.limits]
        return [(surely_above < self.top, possibly_above < self.top)] + [
            (value.high > limit, value.low > limit) for value, limit in measures
        ]

    def are_open(self, entry: Entry) -> bool:
        return any(possibly != surely for possibly, surely in self._answers(entry, entry.vector, entry.score))

    def stakes(self, entry: Entry, trials: Sequence[tuple[float, Vector, Score]]) -> tuple[Stake, ...]:
        tried = [
            (value, self._answers(entry, vector, score), vector, score) for value, vector, score in trials
        ]
        found = []
        for at, (possibly, surely) in enumerate(self._answers(entry, entry.vector, entry.score)):
            measures = {
                self.limits[at - 1].measure(vector, score) if at else score for *_, vector, score in tried
            }
            # A limit on severity does not hang on a missing occurrence.
            is_idle = len(measures) == 1 and at > 0 and self.limits[at - 1].code == "max-severity"
            if possibly != surely and not is_idle:
                firsts = (
                    next((value for value, answers, *_ in tried if answers[at][sure]), None)
                    for sure in (0, 1)
                )
                found.append(Stake(self.names[at], *firsts))
        return tuple(found)
