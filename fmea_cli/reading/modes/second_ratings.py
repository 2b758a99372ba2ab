"""Joining a table of revised ratings to the modes that it rates again."""

import re
from collections import Counter
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import partial
from itertools import compress
from operator import not_

from fmea_cli.model.matching import Name, match_names, name_of
from fmea_cli.model.plans import Plans
from fmea_cli.model.rating import Rating, higher
from fmea_cli.model.scale import OCCURRENCE
from fmea_cli.model.table import Branch, Column, Part, Subject, Table
from fmea_cli.model.text import fold, shortened
from fmea_cli.model.worksheet import AFTER
from fmea_cli.reading.cells.rating import INVALID
from fmea_cli.reading.modes.table_reader import ReadTable
from fmea_cli.reading.tables.references import Mention, is_reworded, referents, stems

# For each row of a first table, the table of second ratings and the rows there that rate it again.
Pairs = dict[Table, dict[int, Part]]
_MOST_COMPARED = 500


def with_second_ratings(
    first: Sequence[ReadTable], second: Mapping[ReadTable, Sequence[ReadTable]]
) -> list[ReadTable]:
    """`second` has, for each such table, the first tables that it may be about.

    A mode that only the second tables have is ranked by the ratings it has there.
    """
    pairs: Pairs = {}
    rest = []
    for read, scope in second.items():
        known = [mode for own in scope for mode in own.modes]
        matches = _matches(known, read.modes)
        unplaced = []
        for at, mode in matches.items():
            rows = {part.table: dict(_paired_rows(part, read.modes[at].parts[0])) for part in mode.parts}
            for table, own in rows.items():
                pairs.setdefault(table, {}).update(own)
            unplaced += [] if any(rows.values()) else [read.modes[at]]
        others = [mode for at, mode in enumerate(read.modes) if at not in matches]
        is_old = [any(_may_rate_again(mode, one) for one in known[:_MOST_COMPARED]) for mode in others]
        unplaced += compress(others, is_old)
        rest.append(_unmatched(read, list(compress(others, map(not_, is_old))), unplaced))
    return [*(_with_pairs(read, pairs) for read in first), *rest]


def _may_rate_again(second: Subject, first: Subject) -> bool:
    """Then it is no new mode. Leaving it out hides nothing, since the first is rated no lower."""
    is_alike = not second.mode or not stems(second.mode).isdisjoint(stems(first.mode))
    is_same_item = not (first.item and second.item) or fold(first.item) == fold(second.item)
    if not (is_alike and is_same_item):
        return False
    before = _highest(first)
    return all(rating <= before.get(factor, 0) for factor, rating in _highest(second).items())


def _highest(mode: Subject) -> dict[str, float]:
    table, rows, _ = mode.parts[0]
    return {
        factor: max((rating.expected.high for row in rows if (rating := branch.ratings[row])), default=0)
        for factor, branch in table.branches.items()
    }


def _matches(known: Sequence[Subject], modes: Sequence[Subject]) -> dict[int, Subject]:
    old, new = ([name_of(mode)._replace(sheet="") for mode in own] for own in (known, modes))
    # A list of actions may only number its own rows.
    is_counted = [one.id for one in new] == [str(at + 1) for at in range(len(new))]
    if is_counted and len(new) != len(old) and not any(one.mode for one in new):
        return {}
    matches = match_names(old, new, "team")
    matches |= _by_reference(old, new, matches)
    has_items = any(one.item for one in new)
    wordings, ids = Counter((one.item * has_items, one.mode) for one in old), Counter(one.id for one in old)
    # With nothing to tell two like modes apart, a lower rating could go to the wrong one.
    return {
        at: known[was]
        for at, was in matches.items()
        if wordings[old[was].item * has_items, old[was].mode] == 1
        or (new[at].id == old[was].id and ids[new[at].id] == 1)
    }


def _by_reference(old: Sequence[Name], new: Sequence[Name], matches: Mapping[int, int]) -> dict[int, int]:
    """A second table often shortens a mode's words, or puts its ID before them."""
    mentions, known = ([Mention(one.id, one.mode) for one in own] for own in (new, old))
    taken, found = set(matches.values()), {}
    for at, places in enumerate(referents(mentions, known)):
        if (
            at not in matches
            and len(places) == 1
            and places[0] not in taken
            and _is_sure(old[places[0]], new[at])
        ):
            found[at] = places[0]
            taken.add(places[0])
    return found


def _is_sure(first: Name, second: Name) -> bool:
    """A wrong pair would lower a risk that nobody has touched."""
    is_same_id = bool(first.id) and first.id == second.id
    is_cited = bool(first.id) and (second.mode.startswith(first.id) or f"({first.id})" in second.mode)
    words = stems(re.sub(r"\(.*?\)", "", second.mode))
    is_shorter = is_reworded(first.mode, second.mode) and words <= stems(f"{first.item} {first.mode}")
    is_same_item = is_same_id or not (first.item and second.item) or first.item == second.item
    is_renumbered = bool(first.id and second.id) and not (is_same_id or second.id.isdigit())
    return is_same_item and not is_renumbered and (is_shorter or (is_cited and not first.id.isdigit()))


def _cause(part: Part, row: int) -> str:
    branch = part.table.branches.get(OCCURRENCE)
    return fold(branch.text(row)) if branch else ""


def _paired_rows(first: Part, second: Part) -> Iterator[tuple[int, Part]]:
    """By cause where both tables name causes, else row for row, else for the mode as a whole."""
    causes = {_cause(first, row) for row in first.rows} - {""}
    meant = {row: _meant_cause(_cause(second, row), causes) for row in second.rows}
    is_partial = len(causes) > 1 and len(second.rows) < len(first.rows)
    is_by_cause = any(meant.values()) or (is_partial and any(_cause(second, row) for row in second.rows))
    for at, row in enumerate(first.rows):
        if is_by_cause:
            rows: Sequence[int] = [own for own in second.rows if meant[own] == _cause(first, row)]
        else:
            rows = second.rows[at : at + 1] if len(second.rows) == len(first.rows) else second.rows
        yield from [(row, second._replace(rows=rows))] * bool(rows)


def _meant_cause(text: str, causes: Collection[str]) -> str | None:
    if not text or text in causes:
        return text
    alike = [cause for cause in causes if is_reworded(text, cause)]
    return alike[0] if len(alike) == 1 else None


def _with_pairs(read: ReadTable, pairs: Pairs) -> ReadTable:
    tables = {table: _overlaid(table, pairs[table]) if table in pairs else table for table in read.tables}
    modes = [
        mode._replace(parts=tuple(part._replace(table=tables[part.table]) for part in mode.parts))
        for mode in read.modes
    ]
    return replace(read, tables=list(tables.values()), modes=modes)


def _overlaid(table: Table, pairs: dict[int, Part]) -> Table:
    size, after, moved = len(table.row_numbers), dict(table.after), dict(table.moved)
    for factor in table.branches.keys() & {
        factor for part in pairs.values() for factor in part.table.branches
    }:
        ratings: list[Rating | None] = list(after[factor].ratings) if factor in after else [None] * size
        letter = f"{factor} "
        for row, (other, rows, _) in pairs.items():
            branch = other.branches.get(factor)
            for own in rows if branch else ():
                if branch and (rating := branch.ratings[own]) and not rating.imputed:
                    ratings[row] = (
                        higher(rating, earlier) if (earlier := ratings[row]) and own != rows[0] else rating
                    )
                    sheet = f"{other.sheet}!" if other.sheet != table.sheet else ""
                    moved[f"{letter}{table.row_numbers[row]}"] = sheet + other.address(branch.column, own)
        after[factor] = Branch(Column(letter, f"{factor} after the actions", [""] * size, {}), ratings)
    actions = [
        "; ".join(
            filter(None, (str(column.cells[own]) for column in part.table.actions for own in part.rows))
        )
        if (part := pairs.get(row))
        else ""
        for row in range(size)
    ]
    added = (Column("A", "Action", actions, {}),) * any(actions)
    return replace(
        table,
        after=after,
        moved=moved,
        actions=table.actions + added,
        read_plans=partial(_plans, table, pairs),
    )


def _plans(table: Table, pairs: dict[int, Part]) -> Plans:
    """Each action of a second table goes to the first row that it rates again."""
    own, others = table.read_plans(), {part.table: part.table.read_plans() for part in pairs.values()}
    by_row, placed = {row: list(plans) for row, plans in own.by_row.items()}, set[tuple[Table, int]]()
    for row, (other, rows, _) in sorted(pairs.items()):
        sheet = f"{other.sheet}!" if other.sheet != table.sheet else ""
        fresh = [
            plan for at in rows if (other, at) not in placed for plan in others[other].by_row.get(at, ())
        ]
        placed.update((other, at) for at in rows)
        texts = {fold(plan.action) for plan in fresh}
        kept = [plan for plan in by_row.get(row, ()) if fold(plan.action) not in texts]
        by_row[row] = [*kept, *(plan._replace(cell=sheet + plan.cell) for plan in fresh)]
    every = [own, *others.values()]
    return Plans(
        by_row,
        tuple(one for plans in every for one in plans.diagnostics),
        any(plans.has_dates for plans in every),
    )


def _unmatched(read: ReadTable, modes: Sequence[Subject], unplaced: Sequence[Subject]) -> ReadTable:
    """What is left of a second table: the modes that are new, and its faults as those after the actions."""
    rows = {table.row_numbers[row] for mode in modes for table, own, _ in mode.parts for row in own}
    is_own = {
        one: bool(one.cell) and int("".join(filter(str.isdigit, one.cell or ""))) in rows
        for one in read.diagnostics
    }
    faults = [one for one, own in is_own.items() if not own and (one.code in INVALID or one.level == "error")]
    warnings = [
        mode.table.report(
            "warning",
            "not-rerated",
            (
                f"{shortened(mode.mode or mode.id)} matches no one mode of the analysis, "
                "so it is ranked by these ratings."
            ),
            mode.address,
        )
        for mode in modes
    ]
    unused = (
        "these second ratings match no one mode or cause of the analysis, and are not used. Name it as there."
    )
    warnings += [mode.table.report("warning", "not-rerated", unused, mode.address) for mode in unplaced]
    diagnostics = [*(one for one, own in is_own.items() if own), *warnings]
    return replace(read, modes=modes, diagnostics=diagnostics, deferred={**read.deferred, AFTER: faults})
