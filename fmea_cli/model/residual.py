"""A worksheet as it stands after the corrective actions: each second rating in place of the first."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import compress, count, pairwise

from fmea_cli.model.diagnostics import Diagnostic
from fmea_cli.model.rating import Interval
from fmea_cli.model.table import Branch, Part, Subject, Table
from fmea_cli.model.tree import RevisedBranch
from fmea_cli.model.worksheet import AFTER, Worksheet


def rerated_rows(table: Table) -> set[int]:
    return set().union(*(compress(count(), branch.ratings) for branch in table.after.values()))


def revised_rpn(table: Table, row: int) -> Interval | None:
    """The RPN typed for after the action. A formula gives 0 until its ratings are filled in."""
    value = table.results["after-rpn"].values[row] if "after-rpn" in table.results else None
    return None if value == (0, 0) else value


def lone_revised_rpn(table: Table, row: int) -> Interval | None:
    """The same, where it is all there is to go by."""
    value = revised_rpn(table, row)
    return None if not value or any(branch.ratings[row] for branch in table.after.values()) else value


def is_forecast(subject: Subject) -> bool:
    """Whether any of its second ratings waits for an action whose status is still open."""
    return any(
        plan.state == "open" and plan.has_status
        for table, rows, _ in subject.parts
        for row in rows
        if revised_rpn(table, row) or any(branch.ratings[row] for branch in table.after.values())
        for plan in table.read_plans().by_row.get(row, ())
    )


def after_actions(worksheet: Worksheet, subjects: Sequence[Subject]) -> list[Subject]:
    groups: dict[Table, list[Sequence[int]]] = {table: [] for table in worksheet.tables}
    for mode in worksheet.modes:
        for table, rows, _ in mode.parts:
            groups[table].append(rows)
    tables = {table: _revised_table(table, own) for table, own in groups.items()}
    moved: dict[int, Subject] = {}

    def afterwards(subject: Subject) -> Subject:
        if id(subject) not in moved:
            parts = tuple(Part(tables[table], rows, member) for table, rows, member in subject.parts)
            parent = subject.parent and afterwards(subject.parent)
            moved[id(subject)] = subject._replace(parts=parts, parent=parent)
        return moved[id(subject)]

    return list(map(afterwards, subjects))


def diagnostics_after_actions(worksheet: Worksheet) -> Iterator[Diagnostic]:
    """A first rating that is missing no longer counts once there is a second."""
    replaced = {
        (table.file, table.sheet, table.address(table.branches[factor].column, row))
        for table in worksheet.tables
        for factor in table.after.keys() & table.branches.keys()
        for row, first in enumerate(table.branches[factor].ratings)
        if not (first and first.is_known) and table.after[factor].ratings[row]
    }
    for one in worksheet.diagnostics:
        if one.code != "missing-rating" or (one.file, one.sheet, one.cell) not in replaced:
            yield one
    yield from worksheet.deferred.get(AFTER, ())
    for table in worksheet.tables:
        if "after-rpn" in table.results and not rerated_rows(table):
            yield from table.results["after-rpn"].faults


def _revised_table(table: Table, groups: Sequence[Sequence[int]]) -> Table:
    branches, assigned = dict(table.branches), dict(table.assigned)
    for factor, after in table.after.items():
        if factor in branches:
            branches[factor] = _revised_branch(branches[factor], after, groups)
        if by_hand := assigned.get(factor):
            outdated = {row for rows in groups if any(after.ratings[at] for at in rows) for row in rows}
            ratings = [None if row in outdated else rating for row, rating in enumerate(by_hand.ratings)]
            assigned[factor] = replace(by_hand, ratings=ratings)
    return replace(table, branches=branches, assigned=assigned)


def _revised_branch(first: Branch, after: Branch, groups: Sequence[Sequence[int]]) -> Branch:
    """A blank changes nothing, but a row that inherited its first rating inherits the second too."""
    sources = {row: after.origins.get(row, row) for row, rating in enumerate(after.ratings) if rating}
    inherited = first.origins.keys() - first.column.origins.keys()
    for rows in groups if inherited else ():
        for above, row in pairwise(rows):
            if row in inherited and above in sources:
                sources.setdefault(row, sources[above])
    ratings = list(first.ratings)
    for row, source in sources.items():
        ratings[row] = after.ratings[source]
    origins = {row: start for row, start in first.origins.items() if sources.keys().isdisjoint((row, start))}
    origins |= {row: source for row, source in sources.items() if source != row}
    return RevisedBranch(first.column, ratings, first.texts, origins, second=after.column, rerated=sources)
