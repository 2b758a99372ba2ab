"""Corrective actions: a mode's rows, each ranked as a tree of its own."""

from collections import Counter
from collections.abc import Hashable, Sequence

from fmea_cli.model.scale import DETECTION, OCCURRENCE, SEVERITY
from fmea_cli.model.table import Part, Subject, Table
from fmea_cli.model.text import fold


def split_actions(modes: Sequence[Subject]) -> list[Subject]:
    actions = []
    for mode in modes:
        groups = _match_members([_split(part) for part in mode.parts])
        for number, parts in enumerate(groups, 1):
            name = mode.id if len(groups) == 1 else f"{mode.id}.{number}"
            has_own_id = mode.has_own_id and len(groups) == 1
            actions.append(
                Subject(name, mode.item, mode.mode, has_own_id, parts, mode, _action_text(parts[0]))
            )
    return actions


def _action_text(part: Part) -> str:
    """What tells one action of a mode from the next: its cause, else its control or its effect."""
    for factor in (OCCURRENCE, DETECTION, SEVERITY):
        if (branch := part.table.branches.get(factor)) and (text := branch.text(part.rows[0])):
            return text
    return ""


def adds_leaf(table: Table, row: int) -> bool:
    return any(
        branch.ratings[row]
        and (
            row not in branch.origins
            or any(text.cells[row] and row not in text.origins for text in branch.texts)
        )
        for branch in table.branches.values()
    )


def _split(part: Part) -> list[Part]:
    """One part a row. A row that adds no leaf joins the row above."""
    groups: list[list[int]] = []
    for row in part.rows:
        if groups and not adds_leaf(part.table, row):
            groups[-1].append(row)
        else:
            groups.append([row])
    return [Part(part.table, rows, part.member) for rows in groups]


def _match_members(members: list[list[Part]]) -> list[tuple[Part, ...]]:
    """Pair up the members' actions: by their text where all have one, else by position."""
    if len(members) == 1:
        return [(part,) for part in members[0]]
    by_text = all(_action_text(part) for parts in members for part in parts)
    matched: dict[Hashable, list[Part]] = {}
    for parts in members:
        seen: Counter[str] = Counter()
        for part in parts:
            text = fold(_action_text(part)) if by_text else ""
            seen[text] += 1
            matched.setdefault((text, seen[text]), []).append(part)
    return [tuple(parts) for parts in matched.values()]
