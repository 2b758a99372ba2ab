"""Which rating columns are those after the actions."""

from collections.abc import Iterator, Sequence

from fmea_cli.reading.columns.factor_clues import Fit
from fmea_cli.reading.evidence import Clue, Verdict, decide

AFTER = "after"


def stages(fits: Sequence[Fit], barriers: Sequence[int]) -> list[Verdict]:
    """One verdict a fit: "first" or AFTER. `barriers` are the places of results and of actions."""
    marks = [list(_marks(fit, fits)) for fit in fits]
    is_marked = [decide(clues, "first").kind == AFTER for clues in marks]
    plain = [fit for fit, marked in zip(fits, is_marked, strict=True) if not marked and not _gives_way(fit)]
    if not plain:
        # With no others, they are the table's only ratings.
        return [Verdict("first")] * len(fits)
    places = [*_beyond_result(plain, barriers), *_second_set(plain)]
    return [
        decide([*clues, *(clue for start, clue in places[:1] if fit.column.index > start)], "first")
        for fit, clues in zip(fits, marks, strict=True)
    ]


def says_after(fit: Fit) -> bool:
    return fit.sense.has("after") and not fit.sense.has("before")


def _gives_way(fit: Fit) -> bool:
    return fit.verdict.rests_on("gives-way", "outdated")


def _factors(fits: Sequence[Fit]) -> set[str]:
    return {fit.factor for fit in fits}


def _is_under_after(fit: Fit) -> bool:
    return any(sense.has("after") and not sense.has("before") for sense in fit.column.readings[:2])


def _marks(fit: Fit, fits: Sequence[Fit]) -> Iterator[Clue]:
    """Words such as "New" or "Results", in the header or above a whole set."""
    if says_after(fit):
        yield Clue(AFTER, "marked-after")
        plain = [other for other in fits if not says_after(other)]
        is_lone = len(_factors([other for other in fits if says_after(other)])) == 1
        # "POST detect" among the first ratings is a rival, and "Final severity" with no twin is the severity.
        is_among = plain and (fit.column.index < plain[-1].column.index or fit.factor not in _factors(plain))
        if is_lone and is_among:
            yield Clue(AFTER, "lone-mark")
    elif _is_under_after(fit) and _factors(list(filter(_is_under_after, fits))) == _factors(fits):
        yield Clue(AFTER, "under-after")


def _sure_factors(fits: Sequence[Fit], start: int, end: float) -> set[str]:
    return {fit.factor for fit in fits if fit.is_sure and start < fit.column.index <= end}


def _beyond_result(fits: Sequence[Fit], barriers: Sequence[int]) -> Iterator[tuple[int, Clue]]:
    for barrier in sorted(barriers):
        left, right = _sure_factors(fits, -1, barrier), _sure_factors(fits, barrier, float("inf"))
        if (len(left) > 1 and (len(right) > 1 or right <= left)) or (left and left == right):
            yield barrier, Clue(AFTER, "beyond-result")


def _second_set(fits: Sequence[Fit]) -> Iterator[tuple[int, Clue]]:
    starts = {fit.factor: fit.column.index for fit in reversed(fits) if fit.is_sure}
    end = max(starts.values(), default=0)
    if len(_sure_factors(fits, end, float("inf"))) > 1:
        yield end, Clue(AFTER, "second-set")
