"""Joining a table of revised ratings to the modes that it rates again."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cache, partial

from fmea_cli.model.actions import adds_leaf
from fmea_cli.model.matching import name_of
from fmea_cli.model.plans import Plan, Plans
from fmea_cli.model.rating import Rating, higher
from fmea_cli.model.scale import OCCURRENCE
from fmea_cli.model.spelling import is_elaboration
from fmea_cli.model.table import Branch, Column, Part, Subject, Table
from fmea_cli.model.text import fold
from fmea_cli.model.worksheet import AFTER
from fmea_cli.reading.cells.rating import INVALID
from fmea_cli.reading.modes.table_reader import ReadTable
from fmea_cli.reading.tables.references import gist, sure_referents

# For each row of a first table, the rows of a second table that rate it again.
Pairs = dict[int, Part]
_UNUSED = (
    "these second ratings match no mode and cause of the analysis, or several, and are not used. "
    "Name them as there, or leave a sheet of namesakes out with --sheet."
)


def with_second_ratings(
    first: Sequence[ReadTable], second: Mapping[ReadTable, Sequence[ReadTable]]
) -> list[ReadTable]:
    """`second` has, for each such table, the first tables that it may be about."""
    pairs: dict[Table, Pairs] = {table: {} for read in first for table in read.tables}
    rest = []
    for read, scope in second.items():
        used: set[int] = set()
        for mode, again in _matches([mode for other in scope for mode in other.modes], read.modes):
            for part in mode.parts:
                for row, rows in _paired_rows(part, again.parts[0]).items():
                    pairs[part.table][row] = again.parts[0]._replace(rows=rows)
                    used.update(rows)
        rest.append(_left_over(read, used))
    tables = {table: _overlaid(table, found) if found else table for table, found in pairs.items()}
    return [*(_with_tables(read, tables) for read in first), *rest]


def _matches(known: Sequence[Subject], modes: Sequence[Subject]) -> Iterator[tuple[Subject, Subject]]:
    old, new = list(map(name_of, known)), list(map(name_of, modes))
    # A list of actions may only number its own rows.
    is_counted = [name.id for name in new] == [str(at + 1) for at in range(len(new))]
    if is_counted and len(new) != len(old) and not any(name.mode for name in new):
        return
    claims: dict[int, list[int]] = {}
    for at, was in enumerate(sure_referents(new, old)):
        if was is not None:
            claims.setdefault(was, []).append(at)
    for was, rivals in claims.items():
        rivals = [at for at in rivals if new[at].mode == old[was].mode] or rivals
        if len(rivals) == 1:
            yield known[was], modes[rivals[0]]


def _cause(part: Part, row: int) -> str:
    branch = part.table.branches.get(OCCURRENCE)
    return fold(branch.text(row)) if branch else ""


def cause_rows(part: Part, cause: str) -> list[int]:
    """The rows of the one cause that a folded text names."""
    causes = {row: text for row in part.rows if cause and (text := _cause(part, row))}
    alike = {text for text in causes.values() if text == cause} or {
        text for text in causes.values() if is_elaboration(gist(cause), gist(text))
    }
    return [row for row, text in causes.items() if {text} == alike]


def _paired_rows(first: Part, second: Part) -> dict[int, Sequence[int]]:
    """By cause where both tables name causes, else row for row, else for the mode as a whole."""
    if all(any(_cause(part, row) for row in part.rows) for part in (first, second)):
        named = {other: cause_rows(first, _cause(second, other)) for other in second.rows}
        meant = set().union(*named.values())
        return {row: [other for other, rows in named.items() if row in rows] for row in meant}
    if len(first.rows) == len(second.rows):
        return {row: [other] for row, other in zip(first.rows, second.rows, strict=True)}
    return dict.fromkeys(first.rows, second.rows)


def _with_tables(read: ReadTable, tables: Mapping[Table, Table]) -> ReadTable:
    modes = [
        mode._replace(parts=tuple(part._replace(table=tables[part.table]) for part in mode.parts))
        for mode in read.modes
    ]
    return replace(read, tables=[tables[table] for table in read.tables], modes=modes)


def _overlaid(table: Table, pairs: Pairs) -> Table:
    size, after, moved = len(table.row_numbers), dict(table.after), dict(table.moved)
    for factor in table.branches.keys() & {
        factor for part in pairs.values() for factor in part.table.branches
    }:
        ratings: list[Rating | None] = list(after[factor].ratings) if factor in after else [None] * size
        # No real column has this letter. `moved` gives each cell's place in the second table.
        letter = f"{factor} "
        for row, (other, rows, _) in pairs.items():
            branch, sheet = other.branches.get(factor), f"{other.sheet}!" * (other.sheet != table.sheet)
            for at in rows:
                if branch and (rating := branch.ratings[at]) and not rating.imputed:
                    ratings[row] = higher(rating, earlier) if (earlier := ratings[row]) else rating
                    moved[f"{letter}{table.row_numbers[row]}"] = sheet + other.address(branch.column, at)
        after[factor] = Branch(Column(letter, f"{factor} after the actions", [""] * size, {}), ratings)
    # Where the second table has a column of actions, a mode with none there is known to have none.
    lists_actions = any(part.table.actions for part in pairs.values())
    actions = table.actions or (Column("A", "Action", [""] * size, {}),) * lists_actions
    read_plans = cache(partial(_plans, table, pairs))
    return replace(table, after=after, moved=moved, actions=actions, read_plans=read_plans)


def _plans(table: Table, pairs: Pairs) -> Plans:
    """Each action of a second table goes to the first row that it rates again."""
    added: dict[int, list[Plan]] = {}
    rated_rows: dict[tuple[Table, int], list[int]] = {}
    for row, (other, rows, _) in sorted(pairs.items()):
        for at in rows:
            rated_rows.setdefault((other, at), []).append(row)
    for (other, at), rows in rated_rows.items():
        is_loose = len(rows) > 1 and not _cause(pairs[rows[0]], at)
        plans = other.read_plans().by_row.get(at, ())
        added.setdefault(rows[0], []).extend(plan._replace(is_for_whole_mode=is_loose) for plan in plans)
    return table.read_plans().joined(added)


def _left_over(read: ReadTable, used: Collection[int]) -> ReadTable:
    """A second table ranks nothing itself. Its faults count only after the actions."""
    table = read.tables[0]
    warnings = [
        table.report("warning", "not-rerated", _UNUSED, mode.address)
        for mode in read.modes
        if any(row not in used and adds_leaf(mode.table, row) for row in mode.parts[0].rows)
    ]
    faults = [fault for fault in read.diagnostics if fault.code in INVALID or fault.level == "error"]
    return replace(read, modes=[], diagnostics=warnings, deferred={**read.deferred, AFTER: faults})
