"""Joining a table of revised ratings to the modes that it rates again."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import partial

from fmea_cli.model.matching import Name, match_names, name_of
from fmea_cli.model.plans import Plans
from fmea_cli.model.rating import Rating, higher
from fmea_cli.model.scale import OCCURRENCE
from fmea_cli.model.table import Branch, Column, Part, Subject, Table
from fmea_cli.model.text import fold, shortened
from fmea_cli.model.worksheet import AFTER
from fmea_cli.reading.cells.rating import INVALID
from fmea_cli.reading.modes.table_reader import ReadTable
from fmea_cli.reading.tables.references import Mention, is_reworded, referents

# For each row of a first table, the table of second ratings and the rows there that rate it again.
Pairs = dict[Table, dict[int, Part]]


def with_second_ratings(first: Sequence[ReadTable], second: Sequence[ReadTable]) -> list[ReadTable]:
    """A mode that only the second tables have is ranked by the ratings it has there."""
    known = [mode for read in first for mode in read.modes]
    pairs: Pairs = {}
    rest = []
    for read in second:
        matches = _matches(known, read.modes)
        for at, mode in matches.items():
            for part in mode.parts:
                pairs.setdefault(part.table, {}).update(_paired_rows(part, read.modes[at].parts[0]))
        rest.append(_unmatched(read, [mode for at, mode in enumerate(read.modes) if at not in matches]))
    return [*(_with_pairs(read, pairs) for read in first), *rest]


def _matches(known: Sequence[Subject], modes: Sequence[Subject]) -> dict[int, Subject]:
    old, new = ([name_of(mode)._replace(sheet="") for mode in own] for own in (known, modes))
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
    """A second table often shortens a mode's words, or puts its ID among them."""
    mentions, known = ([Mention(one.id, one.mode) for one in own] for own in (new, old))
    taken, items, found = set(matches.values()), {one.item for one in old} - {""}, {}
    for at, places in enumerate(referents(mentions, known)):
        if at in matches or len(places) != 1 or places[0] in taken:
            continue
        first, second = old[places[0]], new[at]
        # An ID with other words beside it may have been given to another mode.
        is_reused = second.id and second.id == first.id and not is_reworded(second.mode, first.mode)
        if not is_reused and (second.item == first.item or second.item not in items):
            found[at] = places[0]
            taken.add(places[0])
    return found


def _cause(part: Part, row: int) -> str:
    branch = part.table.branches.get(OCCURRENCE)
    return fold(branch.text(row)) if branch else ""


def _paired_rows(first: Part, second: Part) -> Iterator[tuple[int, Part]]:
    """By cause where the second table names the first's, else row for row, else for the mode as a whole."""
    causes = {_cause(first, row) for row in first.rows} - {""}
    is_by_cause = any(_cause(second, row) in causes for row in second.rows)
    for at, row in enumerate(first.rows):
        if is_by_cause:
            rows: Sequence[int] = [own for own in second.rows if _cause(second, own) == _cause(first, row)]
        else:
            rows = second.rows[at : at + 1] if len(second.rows) == len(first.rows) else second.rows
        yield from [(row, second._replace(rows=rows))] * bool(rows)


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


def _unmatched(read: ReadTable, modes: Sequence[Subject]) -> ReadTable:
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
    diagnostics = [*(one for one, own in is_own.items() if own), *warnings]
    return replace(read, modes=modes, diagnostics=diagnostics, deferred={**read.deferred, AFTER: faults})
