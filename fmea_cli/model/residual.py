"""A worksheet as it stands after the corrective actions: each second rating in place of the first.

A second rating that lowers a risk needs an action behind it. One that raises a risk always counts.
"""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from datetime import date
from itertools import compress, count, pairwise
from math import inf, prod

from fmea_cli.model.actions import adds_leaf
from fmea_cli.model.diagnostics import Diagnostic
from fmea_cli.model.plans import Backing, Plan
from fmea_cli.model.rating import Interval, Rating, denoised, higher
from fmea_cli.model.scale import FACTORS
from fmea_cli.model.table import Branch, Part, Subject, Table
from fmea_cli.model.tree import RevisedBranch
from fmea_cli.model.worksheet import AFTER, Worksheet


@dataclass(frozen=True, eq=False)
class RevisedTable(Table):
    """A table after the actions, with only the second ratings that count."""

    # Of each row that was given second ratings.
    backings: Mapping[int, Backing] = field(kw_only=True)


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


def is_rerated(table: Table, row: int) -> bool:
    return bool(revised_rpn(table, row)) or any(branch.ratings[row] for branch in table.after.values())


def first_rpns(part: Part, row: int) -> list[float]:
    """The most that a row's RPN was before the action: as typed, and by its ratings."""
    table = part.table
    typed = table.results["rpn"].values[row] if "rpn" in table.results else None
    ratings = [_first_rating(part, factor, row) for factor in FACTORS if factor in table.branches]
    product = denoised(prod(rating.expected.high for rating in ratings if rating)) if all(ratings) else inf
    return [*([typed.high] if typed else []), *([product] if ratings else [])] or [inf]


def _first_rating(part: Part, factor: str, row: int) -> Rating | None:
    """The row's own, else its mode's highest; or one assigned by hand, if that is higher."""
    table, rows, _ = part
    ratings, by_hand = table.branches[factor].ratings, table.assigned.get(factor)
    found = [ratings[row]] if ratings[row] else [ratings[at] for at in rows]
    found += [by_hand.ratings[at] for at in rows] if by_hand else []
    return max(filter(None, found), key=lambda rating: rating.expected.high, default=None)


def _rating_pairs(part: Part, row: int) -> Iterator[tuple[str, Rating, Rating]]:
    for factor in part.table.after.keys() & part.table.branches.keys():
        second = part.table.after[factor].ratings[row]
        if second and (first := _first_rating(part, factor, row)):
            yield factor, first, second


def _lowers(part: Part, row: int) -> bool:
    revised = revised_rpn(part.table, row)
    return bool(revised and revised.high < max(first_rpns(part, row))) or any(
        second.expected.high < first.expected.high for _, first, second in _rating_pairs(part, row)
    )


def _causes(part: Part) -> list[list[int]]:
    """A mode's rows by cause. A row joins the one above if it adds no leaf, or shares its second ratings."""
    table, causes = part.table, list[list[int]]()
    for row in part.rows:
        merged = [row in branch.origins for branch in table.after.values() if branch.ratings[row]]
        if causes and (not adds_leaf(table, row) or (merged and all(merged))):
            causes[-1].append(row)
        else:
            causes.append([row])
    return causes


def _plans_of(table: Table, rows: Sequence[int]) -> list[Plan]:
    by_row = table.read_plans().by_row
    return [plan for row in rows for plan in by_row.get(row, ())]


def _is_still_to_come(plan: Plan, today: date) -> bool:
    return plan.state == "open" and plan.due is not None and plan.due > today


def _backings(mode: Subject, part: Part, today: date) -> Iterator[tuple[int, Backing]]:
    """What the second ratings of each row that has any are worth."""
    table, rows, _ = part
    if not any(is_rerated(table, row) for row in rows):
        return
    causes, plans = _causes(part), _plans_of(table, rows)
    # A team writes an action once, beside any one member's ratings.
    teams = [] if plans else [plan for other in mode.parts for plan in _plans_of(other.table, other.rows)]
    shared = [plan for plan in plans if plan.is_for_whole_mode] + teams
    # An action on another cause, or in a column that was not found, may be what lowers a rating.
    may_have_action = any(plan.backing != "none" for plan in plans + teams) or not (plans or table.actions)
    for cause in causes:
        named = [plan for plan in _plans_of(table, cause) if not plan.is_for_whole_mode]
        backers = [plan for plan in named + shared * (len(causes) == 1) if plan.backing != "none"]
        is_waiting = any(
            plan.backing == "forecast" or plan.finishes_after(today) or _is_still_to_come(plan, today)
            for plan in backers + shared
        )
        for row in (row for row in cause if is_rerated(table, row)):
            if backers:
                yield row, "forecast" if is_waiting else "result"
            elif not _lowers(part, row):
                yield row, "result"
            else:
                yield row, "forecast" if may_have_action and not named else "none"


def backings(subject: Subject, today: date | None = None) -> set[Backing]:
    """What its second ratings are worth, whether or not it was ranked after the actions."""
    mode, found = subject.parent or subject, set[Backing]()
    for part in mode.parts:
        table = part.table
        if isinstance(table, RevisedTable):
            by_row = table.backings
        else:
            by_row = dict(_backings(mode, part, today or date.today()))
        rows = (row for mine in subject.parts if mine.table is table for row in mine.rows)
        found.update(by_row[row] for row in rows if row in by_row)
    return found


def is_forecast(subject: Subject, today: date | None = None) -> bool:
    """Whether any of its second ratings still waits for a finished action."""
    return "forecast" in backings(subject, today)


def revised_tables(worksheet: Worksheet, today: date, credits_forecasts: bool) -> dict[Table, RevisedTable]:
    parts: dict[Table, list[Part]] = {table: [] for table in worksheet.tables}
    worths: dict[Table, dict[int, Backing]] = {table: {} for table in worksheet.tables}
    for mode in worksheet.modes:
        for part in mode.parts:
            parts[part.table].append(part)
            worths[part.table].update(_backings(mode, part, today))
    credited = ("result", "forecast") if credits_forecasts else ("result",)
    tables = {}
    for table, worth in worths.items():
        unproven = [
            (part, row)
            for part in parts[table]
            for row in part.rows
            if worth.get(row, "result") not in credited
        ]
        revised = _revised_table(_with_rises_only(table, unproven), [part.rows for part in parts[table]])
        tables[table] = RevisedTable(**vars(revised), backings=worth)
    return tables


def _with_rises_only(table: Table, rows: Sequence[tuple[Part, int]]) -> Table:
    """The table without whatever lowers a risk in these rows."""
    ratings = {factor: list(branch.ratings) for factor, branch in table.after.items()}
    results = dict(table.results)
    rpns = list(results["after-rpn"].values) if "after-rpn" in results else []
    for part, row in rows:
        for factor, first, second in _rating_pairs(part, row):
            ratings[factor][row] = (
                higher(first, second) if second.expected.high > first.expected.high else None
            )
        if (revised := revised_rpn(table, row)) and revised.high <= max(first_rpns(part, row)):
            rpns[row] = None
    if rpns:
        results["after-rpn"] = results["after-rpn"]._replace(values=rpns)
    after = {factor: replace(branch, ratings=ratings[factor]) for factor, branch in table.after.items()}
    return replace(table, after=after, results=results)


def after_actions(subjects: Sequence[Subject], tables: Mapping[Table, Table]) -> list[Subject]:
    """The subjects in the revised tables."""
    moved: dict[int, Subject] = {}

    def afterwards(subject: Subject) -> Subject:
        if id(subject) not in moved:
            parts = tuple(Part(tables[table], rows, member) for table, rows, member in subject.parts)
            parent = subject.parent and afterwards(subject.parent)
            moved[id(subject)] = subject._replace(parts=parts, parent=parent)
        return moved[id(subject)]

    return list(map(afterwards, subjects))


def diagnostics_after_actions(worksheet: Worksheet, tables: Mapping[Table, Table]) -> Iterator[Diagnostic]:
    """A first rating that is missing no longer counts once there is a second."""
    replaced = {
        (table.file, table.sheet, table.address(table.branches[factor].column, row))
        for table, revised in tables.items()
        for factor in table.after.keys() & table.branches.keys()
        for row, first in enumerate(table.branches[factor].ratings)
        if not (first and first.is_known) and revised.after[factor].ratings[row]
    }
    for fault in worksheet.diagnostics:
        if fault.code != "missing-rating" or (fault.file, fault.sheet, fault.cell) not in replaced:
            yield fault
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
