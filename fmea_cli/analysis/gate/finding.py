"""A diagnostic of the gate, with what a baseline needs to know it again."""

from collections.abc import Hashable, Iterable, Mapping
from dataclasses import replace
from typing import NamedTuple

from fmea_cli.model.diagnostics import Code, Diagnostic, Level
from fmea_cli.model.rating import Interval, Rating
from fmea_cli.model.table import Subject, Table
from fmea_cli.model.text import listed


class Risk(NamedTuple):
    """A risk over a limit, by its ratings as they are typed, before any tolerance."""

    value: Interval
    ratings: tuple[tuple[str, Rating], ...]
    # The highest score of each cause that breaks the limit by itself.
    causes: Mapping[str, float]


class Finding(NamedTuple):
    diagnostic: Diagnostic
    subject: Subject | None = None
    # Tells one subject's findings of one code apart, and holds nothing that changes when rows move.
    detail: str = ""
    # How bad it is, where it can get worse, and the ratings behind that.
    value: Interval | None = None
    is_certain: bool = True
    ratings: tuple[tuple[str, Rating], ...] = ()
    # Findings of one code that share a cause are reported as one.
    cause: Hashable = None
    # No baseline accepts a finding which says that something went unchecked.
    can_be_accepted: bool = True
    # What version 1 of the baseline recorded in place of the value, which is all that a score could become.
    score: Interval | None = None
    # What version 3 records in place of the value and the ratings. It is worked out only for a baseline.
    risk: Risk | None = None


def finding(
    level: Level,
    code: Code,
    message: str,
    subject: Subject,
    table: Table,
    cell: str,
    detail: str = "",
    value: str | None = None,
    cause: Hashable = None,
) -> Finding:
    diagnostic = table.report(level, code, message, cell or subject.address, value)
    return Finding(diagnostic, subject, detail, cause=cause)


def one_for_each_cause(findings: Iterable[Finding]) -> list[Finding]:
    """The first finding of each cause, which names the cells of the others."""
    groups: dict[Hashable, list[Finding]] = {}
    for at, found in enumerate(findings):
        key = at if found.cause is None else (found.diagnostic.code, found.cause)
        groups.setdefault(key, []).append(found)
    return [group[0] if len(group) == 1 else _together(group) for group in groups.values()]


def _together(group: list[Finding]) -> Finding:
    first = group[0].diagnostic
    others = [cell for cell in dict.fromkeys(found.diagnostic.cell for found in group) if cell != first.cell]
    more = f" Likewise in {listed(others)}." if others else ""
    return group[0]._replace(diagnostic=replace(first, message=first.message + more))
