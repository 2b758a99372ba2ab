"""Whether a row that is not ranked only repeats one that is."""

from collections import defaultdict
from collections.abc import Collection, Iterator, Sequence
from functools import cached_property
from math import inf, prod
from typing import NamedTuple

from fmea_cli.model.scale import FACTORS
from fmea_cli.model.table import Subject
from fmea_cli.model.text import fold
from fmea_cli.reading.modes.table_reader import ReadTable


class _Risk(NamedTuple):
    """One row."""

    number: int
    item: str
    cause: str
    # The most that each rating may be.
    ratings: dict[str, float]
    score: float


def _risks(mode: Subject, read: ReadTable, counts_blanks: bool, is_ranked: bool = False) -> Iterator[_Risk]:
    """With `counts_blanks`, a blank is what it is in a ranking: missing, or the highest of its mode."""
    for table, rows, _ in mode.parts:
        given = {
            factor: {
                row: rating.expected.high
                for row in rows
                if (rating := branch.ratings[row]) and (counts_blanks or not rating.imputed)
            }
            for factor, branch in table.branches.items()
        }
        tops = {factor: max(highs.values(), default=inf) for factor, highs in given.items() if counts_blanks}
        # A log of changes has the present score after the former one.
        roles = ("after-rpn", "rpn", "score") if not table.branches else ("rpn", "score")
        scores = [table.results[role].values for role in roles if role in table.results]
        for row in rows:
            ratings = tops | {factor: highs[row] for factor, highs in given.items() if row in highs}
            for factor, later in table.after.items() if not is_ranked else ():
                ratings[factor] = max(
                    ratings.get(factor, 0), ((second := later.ratings[row]) and second.expected.high) or 0
                )
            typed = next((score.high for column in scores if (score := column[row])), 0)
            product = prod(ratings.get(factor, 1) for factor in FACTORS) if ratings else 0
            cause = fold(" ".join(str(column.cells[row]) for column in read.causes))
            yield _Risk(table.row_numbers[row], fold(mode.item), cause, ratings, max(typed, product))


class RankedRows:
    def __init__(self, reads: Sequence[ReadTable], is_team: bool) -> None:
        self._reads, self._is_team = reads, is_team

    @cached_property
    def _modes(self) -> dict[str, list[tuple[Subject, ReadTable]]]:
        """By wording, and by ID."""
        found = defaultdict(list)
        for read in self._reads:
            for mode in read.modes:
                for name in filter(None, {fold(mode.mode), fold(mode.id)}):
                    found[name].append((mode, read))
        return found

    def covers(self, mode: Subject, read: ReadTable, numbers: Collection[int]) -> bool:
        """Whether each of these rows has the mode and cause of a ranked one, and no higher rating."""
        # Among second ratings, a blank says that nothing has changed.
        counts_blanks = read.source.layout.has_both_main_factors and not read.source.is_marked_after
        risks = [risk for risk in _risks(mode, read, counts_blanks) if risk.number in numbers]
        namesakes = self._modes.get(fold(mode.mode or mode.id), [])
        if all(risk.score and not risk.ratings for risk in risks):
            # A list of scores often rewords its modes, and keeps their IDs.
            namesakes = namesakes or self._modes.get(fold(mode.id), [])
        ranked = [list(_risks(*namesake, counts_blanks=True, is_ranked=True)) for namesake in namesakes]
        # A team's ratings are pooled, so there the row may be above no member's.
        enough = all if self._is_team else any
        return bool(ranked) and enough(
            all(any(_covers(row, risk) for row in rows) for risk in risks) for rows in ranked
        )


def _covers(ranked: _Risk, other: _Risk) -> bool:
    if not other.ratings:
        # A list of actions or controls words its causes in its own way.
        return other.score <= ranked.score
    texts = ((ranked.item, other.item), (ranked.cause, other.cause))
    is_same = all(ours == theirs for ours, theirs in texts if ours and theirs)
    return is_same and all(
        rating <= ranked.ratings.get(factor, 0) for factor, rating in other.ratings.items()
    )
