"""Every row of every visible grid ends in one account: ranked, second ratings, surely no risk, or in doubt.

Which tables and rows are ranked is guessed elsewhere. Here nothing of those guesses is trusted: what is not
ranked is in doubt, unless `no_risk.py` proves it harmless or it repeats a ranked row. The gate scores doubts.
"""

from bisect import bisect_left
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from fmea_cli.model.table import Subject
from fmea_cli.reading.formats.grid import Grid
from fmea_cli.reading.modes import no_risk
from fmea_cli.reading.modes.left_out import BLANK, left_out_rows
from fmea_cli.reading.modes.no_risk import NO_MODES, NO_TREE, PROSE, marks_an_example
from fmea_cli.reading.modes.repeated import RankedRows
from fmea_cli.reading.modes.row import Rows
from fmea_cli.reading.modes.strays import stray_modes
from fmea_cli.reading.modes.table_reader import ReadTable, read_table
from fmea_cli.reading.survey import Survey
from fmea_cli.reading.tables.found import AFTER, FoundTable
from fmea_cli.reading.words.headers import meaning

RANKED, SECOND_RATINGS, NO_RISK, IN_DOUBT = "ranked", "second ratings", "surely no risk", "in doubt"
# Proofs that hold only in the columns of the table that gave them.
_UNRATED = (BLANK.name, NO_TREE, PROSE, NO_MODES)


class Entry(NamedTuple):
    account: str
    why: str = ""


class TableAccount(NamedTuple):
    # The rows that are not ranked, by their number on the sheet.
    entries: Mapping[int, Entry]
    # The modes that those in doubt belong to, as they would be if these rows were ranked.
    doubts: Sequence[Subject] = ()


class Accounts(NamedTuple):
    tables: Mapping[FoundTable, TableAccount]
    # Rated rows that stand in no table of risks, as above a header or on a sheet that has none.
    strays: Mapping[Grid, Sequence[Subject]]

    @property
    def doubts(self) -> list[Sequence[Subject]]:
        """The modes in doubt, table by table."""
        return list(filter(None, [*(table.doubts for table in self.tables.values()), *self.strays.values()]))

    def of_rows(self, grid: Grid) -> dict[int, Entry]:
        """The account of each row that holds anything. Of tables side by side, the least settled counts."""
        filled = [number for number, cells in zip(grid.row_numbers, grid.rows, strict=False) if any(cells)]
        found = dict.fromkeys(filled, Entry(NO_RISK, "it is a header, or stands in no table of risks"))
        entries = [
            (number, account.entries.get(row_number, Entry(RANKED)))
            for table, account in self.tables.items()
            for number, row_number in table.block.rows_on(grid)
        ]
        stray = Entry(IN_DOUBT, "it is rated like a row of the analysis")
        entries += [(mode.row_numbers[0], stray) for mode in self.strays.get(grid, ())]
        entries.sort(key=lambda pair: (NO_RISK, SECOND_RATINGS, RANKED, IN_DOUBT).index(pair[1].account))
        return found | {number: entry for number, entry in entries if number in found}


def settle_accounts(found: Survey, reads: Sequence[ReadTable]) -> Accounts:
    """`reads` are the tables as they are ranked."""
    ranked, by_table = RankedRows(reads, found.settings.team), {read.source: read for read in reads}
    tables = {
        table: _account(table, by_table.get(table), kind.name == AFTER, ranked, found)
        for file in found.files
        for table, kind in file.kinds.items()
    }
    strays = {
        grid: list(stray_modes(file.name, grid, _unexplained(grid, tables), reads, found.settings.scale))
        for file in found.files
        for grid in file.chosen
        if found.settings.sheet or not marks_an_example(grid.sheet or "")
    }
    return Accounts(tables, strays)


def _account(
    table: FoundTable, read: ReadTable | None, is_second: bool, ranked: RankedRows, found: Survey
) -> TableAccount:
    rows = read.rows if read else Rows(table, found.settings.scale)
    if not (outside := read.unranked() if read else range(rows.size)):
        return TableAccount({})
    proofs = _proofs(table, rows, outside, is_ranked=read is not None)
    entries = {rows.number(at): Entry(NO_RISK, why) for at, why in proofs.items()}
    if len(proofs) == len(outside):
        return TableAccount(entries)
    kinds = left_out_rows(rows)
    widest = read_table(
        table, replace(found.settings, on_invalid="missing"), {at: kinds.get(at, BLANK) for at in proofs}
    )
    unproven, doubts = {rows.number(at) for at in outside} - entries.keys(), []
    as_ranked = {tuple(mode.row_numbers) for mode in read.modes} if read else set()
    for mode in widest.modes:
        if numbers := unproven.intersection(mode.row_numbers):
            is_repeat = ranked.covers(mode, widest, numbers)
            entry = Entry(SECOND_RATINGS if is_second else NO_RISK, "it repeats a ranked row, no higher")
            entries |= dict.fromkeys(
                numbers, entry if is_repeat else Entry(IN_DOUBT, "it is not ranked, yet may be a risk")
            )
            doubts += [mode] * (not is_repeat)
        elif read and tuple(mode.row_numbers) not in as_ranked:
            # The rows below one that was left out have joined this mode, and may have lent it their ratings.
            doubts.append(mode)
    return TableAccount(entries, doubts)


def _proofs(table: FoundTable, rows: Rows, outside: Sequence[int], is_ranked: bool) -> dict[int, str]:
    if not is_ranked and any(map(marks_an_example, table.titles)):
        return dict.fromkeys(outside, "its table is named as an example")
    if not (is_ranked or table.layout.names_its_modes or len(table.layout.ratings.lead) > 1):
        return dict.fromkeys(outside, NO_MODES)
    proofs = no_risk.proofs(rows, outside)
    if is_ranked or not (table.has_ratings and table.layout.has_mode_header):
        return proofs
    # A bare mode counts here as it would in a ranked table, unless it is a template's "Failure mode 1".
    kinds = left_out_rows(rows)
    bare = {
        at
        for at in proofs.keys() - kinds.keys()
        if proofs[at] == NO_TREE and meaning(rows[at].mode).unknown_words
    }
    return {at: why for at, why in proofs.items() if at not in bare}


def _unexplained(grid: Grid, tables: Mapping[FoundTable, TableAccount]) -> Sequence[int]:
    """The indexes of the rows that no table of risks has a claim to, or that it found to have no rating."""
    unclaimed: Sequence[int] = range(len(grid.rows))
    # A card takes only some of what its lines say.
    for table, account in tables.items() if grid.syntax != "prose" else ():
        block = table.block
        unrated = {number for number, entry in account.entries.items() if entry.why in _UNRATED}
        if block.grid is grid and isinstance(block.indexes, range) and not unrated:
            start, stop = (bisect_left(unclaimed, end) for end in (block.indexes.start, block.indexes.stop))
            unclaimed = [*unclaimed[:start], *unclaimed[stop:]]
        elif claimed := {number for number, in_table in block.rows_on(grid) if in_table not in unrated}:
            unclaimed = [at for at in unclaimed if grid.row_numbers[at] not in claimed]
    return unclaimed
