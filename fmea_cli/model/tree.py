"""The three-layer tree: leaves, reduced by max to one rating a branch, then pooled over the team."""

from collections.abc import Container, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import compress, count
from operator import attrgetter, not_
from typing import NamedTuple, cast

from fmea_cli.model.rating import Rating, Vector, highest, pooled, unknown
from fmea_cli.model.scale import Scale
from fmea_cli.model.table import Branch, Column, Groups, Part, Subject, Table, runs_of

_MANY_GROUPS = 50


class Leaf(NamedTuple):
    text: str
    rating: Rating
    cell: str
    row: int


@dataclass(frozen=True, eq=False)
class RevisedBranch(Branch):
    """A branch after the actions, in which the re-rated rows have their ratings from a second column."""

    second: Column = field(kw_only=True)
    rerated: Container[int] = field(kw_only=True)


def leaves(part: Part, branch: Branch) -> list[Leaf]:
    """A part's leaves on one branch. A merged cell appears once for each text beside it."""
    found: dict[tuple[str, str], Leaf] = {}
    for row in part.rows:
        if rating := branch.ratings[row]:
            column = (
                branch.second
                if isinstance(branch, RevisedBranch) and row in branch.rerated
                else branch.column
            )
            cell = part.table.address(column, branch.origins.get(row, row))
            found.setdefault((cell, branch.text(row)), Leaf(branch.text(row), rating, cell, row))
    return list(found.values())


def assigned_leaves(part: Part, factor: str) -> list[Leaf]:
    branch = part.table.assigned.get(factor)
    return leaves(part, branch) if branch else []


def effective_leaves(part: Part, factor: str, scale: Scale) -> list[Leaf]:
    """The leaves that decide a part's rating. A branch with none has one missing leaf in its first row."""
    table, branch = part.table, part.table.branches.get(factor)
    found = assigned_leaves(part, factor) or (leaves(part, branch) if branch else [])
    cell = table.address(branch.column, part.rows[0]) if branch else ""
    by_cell = {leaf.cell: leaf for leaf in reversed(found)}
    return list(by_cell.values())[::-1] or [Leaf("", unknown(scale.of(factor).bounds), cell, part.rows[0])]


def reduce_rows(branch: Branch, groups: Groups, otherwise: Sequence[Rating]) -> list[Rating]:
    """The max of each group of rows, or that group's `otherwise` if it has no leaf."""
    if origins := branch.origins:
        groups = Groups(list({origins.get(row, row) for row in rows}) for rows in groups)
    if len(groups) < _MANY_GROUPS:
        return list(map(highest, groups.of(branch.ratings), otherwise))
    # Plain numbers are far quicker to compare by their place in order. Anything else comes last.
    kinds = set(branch.ratings)
    numbers = sorted((rating for rating in kinds if rating and rating.is_known), key=attrgetter("expected"))
    known = [None, *numbers, None]
    places = dict.fromkeys(kinds, len(known) - 1) | {rating: at for at, rating in enumerate(known[:-1])}
    tops = map(max, groups.of(list(map(places.__getitem__, branch.ratings))))
    reduced = list(map(known.__getitem__, tops))
    for at in compress(count(), map(not_, reduced)):
        reduced[at] = highest(map(branch.ratings.__getitem__, groups[at]), otherwise[at])
    return cast(list[Rating], reduced)


def reduce_parts(parts: Sequence[Part], factor: str, otherwise: Sequence[Rating]) -> list[Rating]:
    """Each part's rating on one branch. A rating assigned by hand replaces the reduction."""
    return _reduce_runs(runs_of(parts), factor, otherwise)


def _reduce_runs(
    runs: Sequence[tuple[Table, Groups]], factor: str, otherwise: Sequence[Rating]
) -> list[Rating]:
    reduced: list[Rating] = []
    for table, groups in runs:
        ratings = otherwise[len(reduced) : len(reduced) + len(groups)]
        for branch in (table.branches.get(factor), table.assigned.get(factor)):
            if branch:
                ratings = reduce_rows(branch, groups, ratings)
        reduced += ratings
    return reduced


def _parts_by_member(subjects: Sequence[Subject], member: str | None) -> dict[int, Part]:
    return {
        at: part for at, subject in enumerate(subjects) for part in subject.parts if part.member == member
    }


def member_ratings(
    subjects: Sequence[Subject], factor: str, scale: Scale, member: str | None
) -> list[Rating]:
    """One member's reduced rating of each subject; the whole scale where they gave nothing."""
    missing = unknown(scale.of(factor).bounds)
    ratings = [missing] * len(subjects)
    by_hand: set[int] = set()
    if subjects and subjects[0].parent:
        modes = list({id(subject.parent): subject.parent for subject in subjects if subject.parent}.values())
        of_mode = dict(zip(map(id, modes), member_ratings(modes, factor, scale, member), strict=True))
        assigned = {
            id(modes[at])
            for at, part in _parts_by_member(modes, member).items()
            if assigned_leaves(part, factor)
        }
        ratings = [of_mode[id(subject.parent)] for subject in subjects]
        by_hand = {at for at, subject in enumerate(subjects) if id(subject.parent) in assigned}
    parts = _parts_by_member(subjects, member)
    reduced = reduce_parts(list(parts.values()), factor, [ratings[at] for at in parts])
    for at, rating in zip(parts, reduced, strict=True):
        if not (rating.imputed and at in by_hand):
            ratings[at] = rating
    return ratings


def reduce_modes(runs: Sequence[tuple[Table, Groups]], factors: Sequence[str], scale: Scale) -> list[Vector]:
    """The same as `reduce_subjects`, and quicker, for modes that no team rated."""
    size = sum(len(groups) for _, groups in runs)
    columns = (_reduce_runs(runs, factor, [unknown(scale.of(factor).bounds)] * size) for factor in factors)
    return list(zip(*columns, strict=True)) if factors else [()] * size


def reduce_subjects(
    subjects: Sequence[Subject], factors: Sequence[str], scale: Scale, team: Mapping[str, float]
) -> list[Vector]:
    """The reduced vector of each subject. `team` holds the members' weights, and is empty without one."""

    def reduce_factor(factor: str) -> list[Rating]:
        if not team:
            return member_ratings(subjects, factor, scale, None)
        weights = tuple(team.values())
        views = [member_ratings(subjects, factor, scale, member) for member in team]
        # A sheet that the team rated as one may stand beside sheets with members.
        joint = member_ratings(subjects, factor, scale, None)
        return [
            pooled(ratings, weights) if subject.parts[0].member else rating
            for subject, rating, ratings in zip(subjects, joint, zip(*views, strict=True), strict=True)
        ]

    if not factors:
        return [()] * len(subjects)
    return list(zip(*map(reduce_factor, factors), strict=True))
