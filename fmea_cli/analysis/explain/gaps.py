"""Which missing and uncertain ratings are worth settling first."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from itertools import takewhile
from typing import NamedTuple

from fmea_cli.analysis.explain.open_cells import Gap, Stake, open_cells
from fmea_cli.analysis.gate.thresholds import Threshold, thresholds
from fmea_cli.methods.scorer import Score, Scorer
from fmea_cli.model.rating import Vector, exactly, highest, pooled, unknown
from fmea_cli.model.tree import member_ratings
from fmea_cli.ranking.places import Field
from fmea_cli.ranking.result import Entry, Ranking

DEFAULT_TOP = 5

# A rating that a cell could turn out to have, with the item's vector if it does.
Trial = tuple[float, Vector]


class Answer(NamedTuple):
    possibly: bool
    surely: bool


class _Question:
    """Whether an item is in the top, or over a limit."""

    def __init__(self, name: str, scorer: Scorer, places: slice, present: dict[int, Score]) -> None:
        self.name, self.scorer, self.places = name, scorer, places
        # Each entry's reach as it is, by the entry's `id`.
        self.present = present

    def answer(self, entry: Entry, reach: Score) -> Answer:
        raise NotImplementedError

    def is_open(self, gap: Gap) -> bool:
        if gap.factor is None:
            is_relevant = not self.scorer.needs_ratings
        else:
            is_relevant = gap.factor in self.scorer.setup.factors and self.scorer.needs_ratings
        possibly, surely = self.answer(gap.entry, self.present[id(gap.entry)])
        return is_relevant and gap.matters and possibly != surely

    def stakes(self, gaps: Sequence[Gap], trials: Sequence[Sequence[Trial]]) -> list[Stake]:
        """A score that was typed does not follow from ratings, so no rating can be said to tip it."""
        trials = [
            own if self.scorer.follows_ratings(gap.entry.subject) else ()
            for gap, own in zip(gaps, trials, strict=True)
        ]
        reaches = iter(
            self.scorer.assess([vector[self.places] for own in trials for _, vector in own]).reaches
        )
        return [
            self._stake({value: self.answer(gap.entry, next(reaches)) for value, _ in own})
            for gap, own in zip(gaps, trials, strict=True)
        ]

    def _stake(self, answers: dict[float, Answer]) -> Stake:
        # Where a higher rating can lower the score, one sure rating says nothing of those above it.
        sure = takewhile(lambda value: answers[value].surely, reversed(answers))
        possible = (value for value, answer in answers.items() if answer.possibly)
        return Stake(self.name, min(possible, default=None), min(sure, default=None))


class _InTop(_Question):
    def __init__(self, ranking: Ranking, top: int) -> None:
        present = {id(entry): entry.reach for entry in ranking.entries}
        super().__init__(f"top {top}", ranking.scorer, slice(None), present)
        self.top, self.field = top, Field(Counter(present.values()))

    def answer(self, entry: Entry, reach: Score) -> Answer:
        best, worst = self.field.places(entry.reach, reach)
        return Answer(best <= self.top, worst <= self.top)


class _OverLimit(_Question):
    def __init__(self, ranking: Ranking, threshold: Threshold) -> None:
        present = dict(zip(map(id, ranking.entries), threshold.measure(ranking).reaches, strict=True))
        super().__init__(f"over {threshold}", threshold.scorer, threshold.places, present)
        self.limit = threshold.limit

    def answer(self, entry: Entry, reach: Score) -> Answer:
        return Answer(reach.high > self.limit, reach.low > self.limit)


def find_gaps(ranking: Ranking, top: int) -> list[Gap]:
    """Those that decide the top or a limit come first, then those that leave the most order open."""
    limits = thresholds(ranking)
    gaps = list(open_cells(ranking, limits))
    trials: dict[int, list[Trial]] = {}
    for question in (_InTop(ranking, top), *(_OverLimit(ranking, limit) for limit in limits)):
        places = [at for at, gap in enumerate(gaps) if question.is_open(gap)]
        trials |= {at: _trials(ranking, gaps[at]) for at in places if at not in trials}
        stakes = question.stakes([gaps[at] for at in places], [trials[at] for at in places])
        for at, stake in zip(places, stakes, strict=True):
            gaps[at] = replace(gaps[at], stakes=(*gaps[at].stakes, stake))
    return sorted(gaps, key=lambda gap: (-len(gap.stakes), -gap.open_against, not gap.matters))


def _trials(ranking: Ranking, gap: Gap) -> list[Trial]:
    """From the lowest rating to the highest."""
    if gap.factor is None or not gap.can_be_tried:
        return []
    scale, team, subject = ranking.settings.scale.of(gap.factor), ranking.scorer.setup.team, gap.entry.subject
    low, high = (
        min(ends.low for ends, _ in gap.leaf.rating.beliefs),
        max(ends.high for ends, _ in gap.leaf.rating.beliefs),
    )
    missing, at = unknown(scale.bounds), ranking.factors.index(gap.factor)
    views = {
        member: member_ratings([subject], gap.factor, ranking.settings.scale, member)[0]
        for member in (team if gap.part.member else ())
    }
    found = []
    for value in sorted({low, high, *(step for step in scale.steps() if low < step < high)}):
        rating = highest((exactly(value), *gap.siblings), missing)
        if gap.part.member:
            rating = pooled(tuple((views | {gap.part.member: rating}).values()), tuple(team.values()))
        rating = ranking.scorer.setup.widened(gap.factor, rating)
        found.append((value, (*gap.entry.vector[:at], rating, *gap.entry.vector[at + 1 :])))
    return found
