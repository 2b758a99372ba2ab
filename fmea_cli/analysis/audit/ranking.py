"""Checking a ranking against transitivity, Pareto optimality and independence of irrelevant alternatives."""

from collections import Counter
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import cmp_to_key, partial
from heapq import nlargest
from itertools import combinations, islice, pairwise
from typing import Literal, NamedTuple

from fmea_cli.analysis.explain.explanation import reduced_vector
from fmea_cli.methods.scorer import Score
from fmea_cli.model.diagnostics import Diagnostic
from fmea_cli.model.rating import Vector
from fmea_cli.ranking.orders import ORDERS, compare_pair, interval_key
from fmea_cli.ranking.result import Entry, Ranking

Principle = Literal["pareto", "transitivity", "independence", "monotonicity"]

MOST_LISTED = 1000
_DOMINATORS_LISTED = 10
# Every pair is compared up to this many different scores; beyond it, that many spread evenly, and all
# neighbours.
_ALL_PAIRS = 120


class Violation(NamedTuple):
    principle: Principle
    items: tuple[str, ...]
    message: str


class Verdict(NamedTuple):
    check: str
    holds: bool | None
    detail: str = ""


class Audit(NamedTuple):
    file: str | None
    method: str
    order: str
    verdicts: Sequence[Verdict]
    violations: Sequence[Violation]
    diagnostics: tuple[Diagnostic, ...] = ()


def audit_ranking(ranking: Ranking) -> Audit:
    names: dict[Score, list[str]] = {}
    for entry in ranking.entries:
        names.setdefault(entry.score, []).append(entry.subject.id)
    label = ranking.scorer.label
    checks = {
        "transitivity": transitivity_breaches(names, partial(compare_pair, ranking.order)),
        "Pareto optimality": _pareto_breaches(ranking.entries),
        "independence": independence_breaches(names, ranking.order, label),
    }
    verdicts, violations = [], []
    for name, breaches in checks.items():
        found = list(islice(breaches, MOST_LISTED))
        violations += found
        detail = f"the first {MOST_LISTED:,} are listed" if len(found) == MOST_LISTED else ""
        verdicts.append(Verdict(name, not found, detail))
    if not ranking.factors:
        verdicts[1] = Verdict("Pareto optimality", None, "the worksheet has no ratings")
    return Audit(
        ranking.worksheet.file, ranking.method, ranking.order, verdicts, violations, ranking.diagnostics
    )


def transitivity_breaches(
    names: Mapping[Score, Sequence[str]], compare: Callable[[Score, Score], int]
) -> Iterator[Violation]:
    """Sorted by comparing pairs, a transitive relation has no later score above an earlier one."""
    scores = sorted(names, key=cmp_to_key(compare), reverse=True)
    spread = scores[:: 1 + len(scores) // _ALL_PAIRS]
    triples = [(scores[at], scores[at + 1 : at + 2], scores[at + 2]) for at in range(len(scores) - 2)]
    triples += [
        (spread[a], spread[a + 1 : c], spread[c]) for a, c in combinations(range(len(spread)), 2) if c > a + 2
    ]
    for first, between, last in triples:
        if compare(first, last) < 0:
            # Two ties in a row, which `layers` can give, are a matter of independence.
            steps = ((score, sorted((compare(first, score), compare(score, last)))) for score in between)
            middle = next((score for score, signs in steps if signs in ([0, 1], [1, 1])), None)
            if middle:
                a, b, c = names[first][0], names[middle][0], names[last][0]
                message = f"{a} is no lower than {b}, and {b} no lower than {c}, yet {c} is above {a}."
                yield Violation("transitivity", (a, b, c), message)


def independence_breaches(
    names: Mapping[Score, Sequence[str]], order: str, label: Callable[[Score], str]
) -> Iterator[Violation]:
    """If neighbouring ranks stand as they would alone, and pairs are transitive, then every pair does."""
    counts = {score: len(ids) for score, ids in names.items()}
    ranks = ORDERS[order](counts)
    tiers: list[list[Score]] = [[] for _ in range(max(ranks.values(), default=0))]
    for score in sorted(counts, key=interval_key, reverse=True):
        tiers[ranks[score] - 1].append(score)
    # What sways a pair shares a rank with the upper, or has the highest bound among those not yet ranked.
    highest: list[list[Score]] = [[] for _ in range(len(tiers) + 1)]
    for at in reversed(range(len(tiers))):
        highest[at] = nlargest(3, [*tiers[at], *highest[at + 1]], key=interval_key)
    for at, (uppers, lowers) in enumerate(pairwise(tiers)):
        for upper, lower in dict.fromkeys([(uppers[-1], lowers[0]), (uppers[0], lowers[-1])]):
            if (alone := compare_pair(order, upper, lower)) < 1:
                near = (*uppers, *highest[at])
                others = [score for score in near if score not in (upper, lower) or counts[score] > 1]
                third = next((score for score in others if _sways(order, upper, lower, score)), others[0])
                a, b, c = names[upper][0], names[lower][0], names[third][third in (upper, lower)]
                message = (
                    f"Alone, {b} ({label(lower)}) {'ranks above' if alone else 'ties with'} {a} "
                    f"({label(upper)}). "
                    f"It falls below once {c} ({label(third)}) joins."
                )
                yield Violation("independence", (b, a, c), message)


def _sways(order: str, upper: Score, lower: Score, third: Score) -> bool:
    ranks = ORDERS[order](Counter((upper, lower, third)))
    return ranks[upper] < ranks[lower]


def _pareto_breaches(entries: Sequence[Entry]) -> Iterator[Violation]:
    """Each different vector is a bit, so all that dominate one are found with a few ANDs."""
    by_vector: dict[Vector, list[Entry]] = {}
    for entry in reversed(entries):
        by_vector.setdefault(entry.vector, []).append(entry)
    # The lowest ranked come first, within each list and among the lists.
    groups = list(by_vector.values())
    points = {vector: [end for rating in vector for end in rating.expected] for vector in by_vector}
    at_least = [_at_least(values) for values in zip(*points.values(), strict=True)]
    for entry in entries if at_least else ():
        bits = -1
        for sets, value in zip(at_least, points[entry.vector], strict=True):
            bits &= sets[value]
        for other in islice(_ranked_below(groups, bits, entry), _DOMINATORS_LISTED):
            low, high = (f"{side.subject.id} {reduced_vector(side)}" for side in (other, entry))
            message = (
                f"{low} is no lower than {high} on any factor, "
                f"yet ranks {other.standing.rank} against {entry.standing.rank}."
            )
            yield Violation("pareto", (other.subject.id, entry.subject.id), message)


def _ranked_below(groups: Sequence[Sequence[Entry]], bits: int, entry: Entry) -> Iterator[Entry]:
    while bits:
        group = groups[(bits & -bits).bit_length() - 1]
        if group[0].standing.rank <= entry.standing.rank:
            return
        lowest = group[:_DOMINATORS_LISTED]
        yield from (other for other in lowest if other.standing.rank > entry.standing.rank)
        bits &= bits - 1


def _at_least(values: Sequence[float]) -> dict[float, int]:
    """For each value, the bit set of the places that hold it or more."""
    sets, bits = {}, 0
    for place in sorted(range(len(values)), key=values.__getitem__, reverse=True):
        bits |= 1 << place
        sets[values[place]] = bits
    return sets
