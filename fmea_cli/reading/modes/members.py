"""A team with a row for each member."""

from collections.abc import Sequence
from typing import NamedTuple

from fmea_cli.model.cells import Cell
from fmea_cli.model.text import fold
from fmea_cli.reading.modes.grouping import Group


class MemberRows(NamedTuple):
    members: list[str]
    # Each mode's rows by member.
    by_mode: list[dict[str, list[int]]]
    # Rows that name no member, and have none above them in their mode.
    unnamed: list[int]


def rows_by_member(groups: Sequence[Group], cells: Sequence[Cell], is_asked_for: bool) -> MemberRows | None:
    """None unless the member column shows several people rating one mode."""
    names: dict[str, str] = {}
    found, unnamed = [], []
    for group in groups:
        rows: dict[str, list[int]] = {}
        member = ""
        for row in group.rows:
            if cell := str(cells[row]):
                member = names.setdefault(fold(cell), cell)
            elif not member:
                unnamed.append(row)
                member = next(iter(names.values()), "")
            rows.setdefault(member, []).append(row)
        found.append(rows)
    if not names or not (is_asked_for or any(len(rows) > 1 for rows in found)):
        return None
    members = list(names.values())
    by_mode = [{name or members[0]: rows for name, rows in mode.items()} for mode in found]
    return MemberRows(members, by_mode, unnamed)
