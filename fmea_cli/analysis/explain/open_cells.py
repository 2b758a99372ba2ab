"""The cells that leave a score open: blanks, ranges, members who gave nothing, and fractions."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cache
from itertools import accumulate, product
from math import prod
from typing import Literal, NamedTuple

from fmea_cli.analysis.explain.explanation import deciding_leaves
from fmea_cli.analysis.gate.thresholds import Threshold
from fmea_cli.methods.given import Given
from fmea_cli.methods.scorer import Scorer, best_case_key, whole_levels, worst_case_key
from fmea_cli.model.rating import Rating, Vector, between, exactly, higher, unknown
from fmea_cli.model.residual import lone_revised_rpn
from fmea_cli.model.table import Part
from fmea_cli.model.tree import Leaf
from fmea_cli.ranking.result import Entry, Ranking

_MOST_BELIEFS = 1000


class Stake(NamedTuple):
    """A question that is open for a mode, and the ratings of one cell at which its answer changes."""

    # "top 5" or "over RPN 100".
    question: str
    # The lowest rating at which the answer may be yes, and the one from which on it surely is.
    # None if no rating does that.
    possible_from: float | None = None
    certain_from: float | None = None


@dataclass(frozen=True)
class Gap:
    entry: Entry
    part: Part
    # None for a cell that holds a score.
    factor: str | None
    leaf: Leaf
    # The max of the other leaves on its branch: of those before it, and of those after it.
    siblings: tuple[Rating, ...] = ()
    # A fraction is a whole branch's rating, which a method of whole levels takes as the two around it.
    kind: Literal["cell", "absent", "fraction"] = "cell"
    stakes: tuple[Stake, ...] = ()

    @property
    def matters(self) -> bool:
        """False when another leaf is sure to be at least as high."""
        top = max(interval.high for interval, _ in self.leaf.rating.beliefs)
        # Beliefs are in order, so the first has the lowest bound.
        return all(other.beliefs[0][0].low < top for other in self.siblings)

    @property
    def can_be_tried(self) -> bool:
        """A max is taken belief by belief, too slowly to repeat for each of hundreds of distributions."""
        beliefs = prod(len(other.beliefs) for other in self.siblings)
        return self.factor is not None and beliefs <= _MOST_BELIEFS

    @property
    def open_against(self) -> int:
        """How many other modes may yet come out either above or below this one."""
        standing, reach = self.entry.standing, self.entry.reach
        is_open = self.matters and best_case_key(reach) != worst_case_key(reach)
        return standing.worst_place - standing.best_place if is_open else 0


def open_cells(ranking: Ranking, limits: Sequence[Threshold]) -> Iterator[Gap]:
    """Every cell that is open and lies on the way to a score or a limit."""
    scorer = ranking.scorer
    if isinstance(scorer, Given):
        yield from _open_scores(ranking, scorer)
        if all(limit.scorer is scorer for limit in limits):
            return
    scorers = [(scorer, slice(None)), *((limit.scorer, limit.places) for limit in limits)]
    ordinal = [(method, places) for method, places in scorers if method.rounds_outward]
    straddles = cache(lambda vector, at: any(_straddles(*pair, vector, at) for pair in ordinal))
    for entry in ranking.entries:
        for at, (factor, reduced) in enumerate(zip(ranking.factors, entry.vector, strict=True)):
            low, high = reduced.expected
            if low < high:
                yield from _open_ratings(ranking, entry, factor)
            elif ordinal and low % 1 and straddles(entry.vector, at):
                part = entry.subject.parts[0]
                found = deciding_leaves(ranking, entry.subject, part, factor)
                leaf = max(found, key=lambda leaf: leaf.rating.expected)
                # A team's mean is in no one cell.
                cell = "" if part.member else leaf.cell
                leaf = leaf._replace(rating=between(*whole_levels(reduced)), cell=cell)
                yield Gap(entry, part._replace(member=None), factor, leaf, kind="fraction")


def _open_ratings(ranking: Ranking, entry: Entry, factor: str) -> Iterator[Gap]:
    subject, team = entry.subject, ranking.scorer.setup.team
    # A member who did not rate an action stands in with their rating of its mode.
    whole = subject.parent or subject
    views = {part.member: (owner, part) for owner in (whole, subject) for part in owner.parts}
    is_stated = not ranking.scorer.follows_ratings(subject) and ranking.method == "rpn"
    for member in [None] if None in views else [name for name, weight in team.items() if weight]:
        if member not in views:
            part = subject.parts[0]._replace(member=member)
            leaf = Leaf("", unknown(ranking.settings.scale.of(factor).bounds), "", part.rows[0])
            yield Gap(entry, part, factor, leaf, kind="absent")
            continue
        owner, part = views[member]
        found = deciding_leaves(ranking, owner, part, factor)
        before = [None, *accumulate((leaf.rating for leaf in found), higher)]
        after = [None, *accumulate((leaf.rating for leaf in reversed(found)), higher)][::-1]
        is_exact = is_stated and entry.score.low == entry.score.high
        for at, leaf in enumerate(found):
            is_replaced = is_exact and lone_revised_rpn(part.table, leaf.row)
            if leaf.rating.expected.low < leaf.rating.expected.high and not is_replaced:
                siblings = () if is_stated else tuple(filter(None, (before[at], after[at + 1])))
                yield Gap(entry, part, factor, leaf, siblings)


def _straddles(scorer: Scorer, places: slice, vector: Vector, at: int) -> bool:
    """Whether the levels below and above one rating give different scores, for some ends of the others."""
    ends = [[exactly(level) for level in set(whole_levels(rating))] for rating in vector]
    corners = [list(product(*ends[:at], [end], *ends[at + 1 :])) for end in ends[at]]
    is_open = len(set(scorer.score(vector[places])[:2])) > 1
    return is_open and any(
        scorer.score(lower[places])[:2] != scorer.score(upper[places])[:2]
        for lower, upper in zip(*corners, strict=True)
    )


def _open_scores(ranking: Ranking, scorer: Given) -> Iterator[Gap]:
    for entry in ranking.entries:
        for cell in scorer.cells(entry.subject) if entry.reach.low < entry.reach.high else ():
            if not cell.value or cell.value.low < cell.value.high:
                rating = between(*(cell.value or scorer.range), imputed=not cell.value)
                yield Gap(entry, cell.part, None, Leaf("", rating, cell.address, cell.row))
