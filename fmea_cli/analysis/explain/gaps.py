"""Which missing and uncertain ratings are worth settling first."""

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from itertools import compress, starmap, takewhile
from operator import itemgetter, ne
from typing import NamedTuple

from fmea_cli.analysis.explain.open_cells import Gap, Stake, open_cells
from fmea_cli.analysis.gate.thresholds import Threshold, thresholds
from fmea_cli.methods.scorer import Score, Scorer
from fmea_cli.model.rating import Vector, exactly, highest, pooled, unknown
from fmea_cli.model.tree import member_ratings
from fmea_cli.ranking.places import Field
from fmea_cli.ranking.result import Entry, Ranking

DEFAULT_TOP = 5

# A rating that a cell could turn out to have, with the mode's vector if it does.
Trial = tuple[float, Vector]


class _Question(NamedTuple):
    """Whether a mode is in the top, or over a limit."""

    name: str
    # What gives the values, and where its factors stand in the ranking's vectors.
    scorer: Scorer
    places: slice
    # Each entry's reach as it is, in rank order.
    reaches: Sequence[Score]
    # For an entry with some reach: whether the answer is possibly yes, and whether it surely is.
    answer: Callable[[Entry, Score], tuple[bool, bool]]


def find_gaps(ranking: Ranking, top: int) -> list[Gap]:
    """Those that decide the top or a limit come first, then those that leave the most order open."""
    limits = thresholds(ranking)
    gaps = list(open_cells(ranking, limits))
    for question in (_in_top(ranking, top), *(_over_limit(ranking, limit) for limit in limits)):
        answers = map(question.answer, ranking.entries, question.reaches)
        undecided = set(map(id, compress(ranking.entries, starmap(ne, answers))))
        places = [
            at for at, gap in enumerate(gaps) if id(gap.entry) in undecided and _bears_on(gap, question)
        ]
        for at, stake in zip(places, _stakes(ranking, question, [gaps[at] for at in places]), strict=True):
            gaps[at] = replace(gaps[at], stakes=(*gaps[at].stakes, stake))
    return sorted(gaps, key=lambda gap: (-len(gap.stakes), -gap.open_against, not gap.matters))


def _in_top(ranking: Ranking, top: int) -> _Question:
    def answer(entry: Entry, reach: Score) -> tuple[bool, bool]:
        best, worst = field.places(entry.reach, reach)
        return best <= top, worst <= top

    reaches = [entry.reach for entry in ranking.entries]
    field = Field(Counter(reaches))
    return _Question(f"top {top}", ranking.scorer, slice(None), reaches, answer)


def _over_limit(ranking: Ranking, limit: Threshold) -> _Question:
    def answer(entry: Entry, reach: Score) -> tuple[bool, bool]:
        return reach.high > limit.limit, reach.low > limit.limit

    return _Question(f"over {limit}", limit.scorer, limit.places, limit.measure(ranking).reaches, answer)


def _bears_on(gap: Gap, question: _Question) -> bool:
    scorer = question.scorer
    is_used = gap.factor in scorer.setup.factors if scorer.needs_ratings else gap.factor is None
    return is_used and gap.matters


def _stakes(ranking: Ranking, question: _Question, gaps: Sequence[Gap]) -> Iterator[Stake]:
    """A score that was typed does not follow from ratings, so no rating can be said to tip it."""
    name, scorer, places, _, answer = question
    trials = [_trials(ranking, gap) if scorer.follows_ratings(gap.entry.subject) else [] for gap in gaps]
    reaches = iter(scorer.assess([vector[places] for tried in trials for _, vector in tried]).reaches)
    for gap, tried in zip(gaps, trials, strict=True):
        answers = [(value, *answer(gap.entry, next(reaches))) for value, _ in tried]
        possible = (value for value, possibly, _ in answers if possibly)
        # Where a higher rating can lower the score, one sure rating says nothing of those above it.
        sure = (value for value, *_ in takewhile(itemgetter(2), reversed(answers)))
        yield Stake(name, min(possible, default=None), min(sure, default=None))


def _trials(ranking: Ranking, gap: Gap) -> list[Trial]:
    """From the lowest rating to the highest."""
    if gap.factor is None or not gap.can_be_tried:
        return []
    scale, team, subject = ranking.settings.scale.of(gap.factor), ranking.scorer.setup.team, gap.entry.subject
    low = min(ends.low for ends, _ in gap.leaf.rating.beliefs)
    high = max(ends.high for ends, _ in gap.leaf.rating.beliefs)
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
