"""Scoring a mode row by row, as is needed where a row has a revised RPN and no second ratings."""

from collections.abc import Iterable, Iterator, Mapping
from math import prod

from fmea_cli.methods.scorer import Score, highest_of
from fmea_cli.model.rating import Interval, Rating, denoised
from fmea_cli.model.residual import lone_revised_rpn
from fmea_cli.model.table import Subject, Table

# A subject's reduced ratings, by factor.
Reduced = Mapping[str, Rating]


def product_of(ratings: Iterable[Rating]) -> Interval:
    lows, highs = zip(*(rating.expected for rating in ratings), strict=True)
    return Interval(denoised(prod(lows)), denoised(prod(highs)))


def has_lone_rpn(subject: Subject) -> bool:
    return any(lone_revised_rpn(table, row) for table, rows, _ in subject.parts for row in rows)


def revised_rows(subject: Subject, reduced: Reduced) -> list[tuple[Table, int, Interval]]:
    """Each row's RPN after the actions. Empty if no revised RPN changes what the ratings say."""
    if not has_lone_rpn(subject):
        return []
    rows = list(_rows(subject, reduced))
    stated = [(table, row, value) for table, row, _ in rows if (value := lone_revised_rpn(table, row))]
    if _has_one_rpn_for_all_rows(subject, reduced):
        return stated
    revised = [(table, row, lone_revised_rpn(table, row) or in_row) for table, row, in_row in rows]
    return [] if revised == rows else revised


def highest_row(rows: Iterable[tuple[Table, int, Interval]]) -> Score:
    return highest_of(value for *_, value in rows)


def like_for_like(before: Subject, reduced: Reduced, after: Subject) -> Score | None:
    """The score before the actions, where the one after them is that of the highest row."""
    has_many_rows = any(len(part.rows) > 1 for part in before.parts)
    if has_many_rows and revised_rows(after, reduced) and not _has_one_rpn_for_all_rows(before, reduced):
        return highest_row(_rows(before, reduced))
    return None


def _rows(subject: Subject, reduced: Reduced) -> Iterator[tuple[Table, int, Interval]]:
    """Each row's own product. Where it has no leaf, the mode's rating counts."""
    for table, rows, _ in subject.parts:
        branches = list(map(table.branches.get, reduced))
        for row in rows:
            in_row = [branch.ratings[row] if branch else None for branch in branches]
            if any(in_row) or row == rows[0] or lone_revised_rpn(table, row):
                pairs = zip(in_row, reduced.values(), strict=True)
                yield table, row, product_of(rating or whole for rating, whole in pairs)


def _has_one_rpn_for_all_rows(subject: Subject, reduced: Reduced) -> bool:
    """True if the first RPN is typed once, and is that of the whole tree rather than of its own row."""
    typed = [
        (value, in_row, lone_revised_rpn(table, row))
        for table, row, in_row in _rows(subject, reduced)
        if "rpn" in table.results and (value := table.results["rpn"].values[row])
    ]
    if len(typed) != 1:
        return False
    [(value, in_row, revised)] = typed
    return bool(revised) and value == product_of(reduced.values()) != in_row
