"""Which columns hold the first ratings, and which are proven to hold those after the actions."""

from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from fmea_cli.model.scale import SEVERITY
from fmea_cli.reading.columns.arithmetic import ENOUGH, product_share
from fmea_cli.reading.columns.factor_clues import Fit
from fmea_cli.reading.columns.source import YEAR, SourceColumn
from fmea_cli.reading.evidence import Clue
from fmea_cli.reading.words.lexicon import mentions


class Landmarks(NamedTuple):
    # The places where a set of ratings may end: those of the RPNs and of the actions.
    ends: Sequence[int]
    # The places of all that speaks of actions, such as "Prevention action" or "Action owner".
    actions: Sequence[int]

    def has_action_between(self, *places: int) -> bool:
        return any(min(places) < action < max(places) for action in self.actions)


def says_after(fit: Fit) -> bool:
    return fit.sense.has("after") and not fit.sense.has("before")


def _is_headed_after(fit: Fit) -> bool:
    """By its own header, or by the title above it."""
    nearest = fit.column.readings[:2]
    return says_after(fit) or any(sense.has("after") and not sense.has("before") for sense in nearest)


def _factors(fits: Iterable[Fit]) -> set[str]:
    return {fit.factor for fit in fits}


def gives_way(fit: Fit, fits: Sequence[Fit], landmarks: Landmarks) -> bool:
    """What is hidden or outdated gives way to its twin, but not to words, nor to one behind the actions."""
    return (fit.column.is_hidden or fit.sense.has("former")) and any(
        twin.factor == fit.factor
        and twin.is_plain
        and not (twin.column.is_hidden or twin.column.profile.is_empty or twin.sense.has("former"))
        and (twin.column.profile.holds_figures or not fit.column.profile.holds_figures)
        and not (_is_headed_after(twin) or landmarks.has_action_between(fit.column.index, twin.column.index))
        for twin in fits
    )


def later_fits(fits: Sequence[Fit], landmarks: Landmarks) -> list[Fit]:
    """Those that are no first ratings, by a word such as "New" or because they repeat a factor."""
    marked = list(filter(_is_headed_after, fits))
    if _factors(marked) != _factors(fits):
        marked = list(filter(says_after, fits))
    rest = [fit for fit in fits if fit not in marked]
    if not rest:
        return []
    if len(_factors(marked)) == 1:
        # "POST detect" among the first ratings is a rival, and "Final severity" with no twin is the severity.
        twins = [fit for fit in marked if fit.factor in _factors(rest)]
        marked = [fit for fit in twins if fit.column.index > rest[-1].column.index]
    end = _end_of_first_set([fit for fit in rest if fit.is_sure], landmarks)
    return [fit for fit in fits if fit in marked or fit.column.index > end]


def _end_of_first_set(fits: Sequence[Fit], landmarks: Landmarks) -> float:
    for place in sorted(landmarks.ends):
        left = _factors(fit for fit in fits if fit.column.index <= place)
        right = _factors(fit for fit in fits if fit.column.index > place)
        if (len(left) > 1 and (len(right) > 1 or right <= left)) or (left and left == right):
            # Ratings in words may be given again as figures, before their RPN.
            figures = [fit for fit in fits if fit.is_plain and fit.column.profile.holds_figures]
            return min(place, _start_of_repeat([fit for fit in figures if fit.column.index < place]))
    return _start_of_repeat(fits)


def _start_of_repeat(fits: Sequence[Fit]) -> float:
    end = max({fit.factor: fit.column.index for fit in reversed(fits)}.values(), default=0)
    return end if len(_factors(fit for fit in fits if fit.column.index > end)) > 1 else float("inf")


def second_candidates(columns: Sequence[SourceColumn], results: Sequence[SourceColumn]) -> list[SourceColumn]:
    """An initial, previous or hidden column is never a second rating. Nor is a target, beside `results`."""
    has_result = not all(_mentions(column, "aims") for column in results)
    found = [column for column in columns if not (column.is_hidden or _is_earlier(column))]
    return [column for column in found if not (has_result and _mentions(column, "aims"))]


def _mentions(column: SourceColumn, list_name: str) -> bool:
    return any(mentions(line, list_name) for line in column.heading.lines[:2])


def _is_earlier(column: SourceColumn) -> bool:
    staged = (sense for sense in column.readings[:2] if sense.has("after", "before", "former"))
    sense = next(staged, column.sense)
    is_dated = not sense.has("after") and any(map(YEAR.search, column.heading.lines[:2]))
    return is_dated or sense.has("former") or (sense.has("before") and not _mentions(column, "present"))


def is_outdated(fit: Fit) -> bool:
    is_initial = fit.sense.has("before") and not _mentions(fit.column, "present")
    return fit.column.is_hidden or fit.sense.has("former") or is_initial


def second_fits(later: Sequence[Fit]) -> list[Fit]:
    plain = [fit for fit in later if fit.is_plain and not _mentions(fit.column, "aims")]
    results = [fit.column for fit in plain if says_after(fit) or len(_factors(plain)) > 1]
    allowed = second_candidates([fit.column for fit in later], results)
    return [fit for fit in later if fit.column in allowed]


def second_results(
    columns: Sequence[SourceColumn], rpns: Sequence[SourceColumn], after: Sequence[SourceColumn]
) -> list[SourceColumn]:
    """Of the RPNs behind the actions, those that are the RPN again, as an "RPN limit" is not."""
    known = {word for column in (*rpns, *after) for word in column.sense.unknown_words}
    again = [column for column in columns if known.issuperset(column.sense.unknown_words)]
    return second_candidates(again, [*after, *again])


def by_product(
    second: Mapping[str, Fit], first: Mapping[str, Fit], columns: Sequence[SourceColumn]
) -> dict[str, Fit]:
    """All of `second`, if a column right of it is its product. A factor that it lacks stays as it was."""
    factors = [fit.column for fit in {**first, **second}.values()]
    end = max((fit.column.index for fit in second.values()), default=float("inf"))
    results = (column for column in columns if column.index > end and column.profile.holds_figures)
    result = next((column for column in results if product_share(factors, column) >= ENOUGH), None)
    if result is None or len(factors) < 2:
        return {}
    return {
        factor: fit.with_clues(Clue(factor, "own-product", result.letter)) for factor, fit in second.items()
    }


def by_words(later: Sequence[Fit], first: Mapping[str, Fit], landmarks: Landmarks) -> list[Fit]:
    """Those that rate a factor again, and are headed as after the actions or are a whole set behind them."""
    again = [fit for fit in later if _adds_no_word(fit, first[fit.factor], later)]
    namesakes = [fit for fit in again if _is_namesake(fit, first[fit.factor])]
    # "Prob" may follow "Occ" in a whole set, but a "Frequency" beside that set is something else.
    again = [fit for fit in again if fit in namesakes or fit.factor not in _factors(namesakes)]
    start = max((fit.column.index for fit in first.values()), default=0)
    behind = [fit for fit in again if landmarks.has_action_between(start, fit.column.index)]
    marked = list(filter(_is_headed_after, again))
    proofs = (
        ("second-set", behind if _is_whole(behind, first) else []),
        ("marked-after", marked if _is_whole(marked, first) else [fit for fit in marked if fit in namesakes]),
    )
    proven = {fit.column: fit.with_clues(Clue(fit.factor, name)) for name, fits in proofs for fit in fits}
    # The nearest set counts, even if it is blank. A column further right is no part of it.
    nearest = {fit.factor: fit.column.heading for fit in reversed(again) if fit.column in proven}
    return [
        fit
        for fit in proven.values()
        if fit.column.heading == nearest[fit.factor] or first[fit.factor].column.parts
    ]


def _is_whole(fits: Sequence[Fit], first: Mapping[str, Fit]) -> bool:
    """An action seldom changes the severity, so many forms do not rate it again."""
    return len(_factors(fits)) >= min(len(first), 2) and first.keys() - _factors(fits) <= {SEVERITY}


def _adds_no_word(fit: Fit, first: Fit, later: Sequence[Fit]) -> bool:
    """Beyond the words of the first rating's header, and those that the whole set shares."""
    shared = {word for other in later if other.factor != fit.factor for word in other.sense.unknown_words}
    is_alike = fit.is_sure or not first.is_sure
    return is_alike and shared.union(first.sense.unknown_words).issuperset(fit.sense.unknown_words)


def _is_namesake(fit: Fit, first: Fit) -> bool:
    is_named = fit.verdict.rests_on("factor-word", "initial")
    return is_named or not set(fit.sense.concepts).isdisjoint(first.sense.concepts)
