"""Joining what other tables say of the modes to the tables of the analysis."""

from collections.abc import Sequence
from functools import cache, partial

from fmea_cli.model.plans import Plans
from fmea_cli.model.settings import Settings
from fmea_cli.model.table import Table
from fmea_cli.model.text import fold
from fmea_cli.reading.modes.left_out import BLANK, EXAMPLE, HINT, OTHER_TABLE
from fmea_cli.reading.modes.no_risk import marks_an_example
from fmea_cli.reading.modes.table_reader import ReadTable, read_table
from fmea_cli.reading.remarks import ranked_tables
from fmea_cli.reading.survey import Survey, SurveyedFile
from fmea_cli.reading.tables.found import AFTER, ANALYSIS, FoundTable


def read_tables(found: Survey) -> list[ReadTable]:
    first, second = (ranked_tables(found, kind) for kind in (ANALYSIS, AFTER))
    reads = [found.read[table] for table in first]
    if first and second:
        from fmea_cli.reading.modes.second_ratings import with_second_ratings

        scopes = {
            found.read[table]: [found.read[other] for other in _scope(table, first)] for table in second
        }
        reads = with_second_ratings(reads, scopes)
    for file in found.files:
        _follow_other_actions(file, [read for read in reads if read.source in file.kinds], found.settings)
    return reads


def _scope(second: FoundTable, first: Sequence[FoundTable]) -> Sequence[FoundTable]:
    """The title "Pump B after mitigation" is about the table "Pump B"."""
    words = {word for title in second.titles[-1:] for word in fold(title).split()}
    named = [
        table for table in first if any(set(fold(title).split()) <= words for title in table.titles[-1:])
    ]
    return named or first


def _follow_other_actions(file: SurveyedFile, reads: Sequence[ReadTable], settings: Settings) -> None:
    """Few commands need the actions, so the rest of the file is searched only when one asks."""
    readers = {table: table.read_plans for read in reads if read.modes for table in read.tables}

    @cache
    def every() -> dict[Table, Plans]:
        from fmea_cli.reading.modes.other_plans import all_plans

        blocks = [read.source.block for read in reads]
        grids = {
            grid: {row for block in blocks if block.grid is grid for row in block.header_rows}
            for grid in file.chosen
            if grid.syntax != "prose" and not any(map(marks_an_example, (grid.sheet or "", grid.heading)))
        }
        modes = [mode for read in reads for mode in read.modes]
        second = [read.tables[0] for read in reads if not read.modes]
        second += filter(None, (_dated_rows_left_out(read, settings) for read in reads if read.modes))
        return all_plans({table: read() for table, read in readers.items()}, modes, second, grids)

    for table in readers:
        # Set in place, since a new table would mean a new copy of each of its modes.
        object.__setattr__(table, "read_plans", partial(lambda key: every()[key], table))


def _dated_rows_left_out(read: ReadTable, settings: Settings) -> Table | None:
    """An action that belongs to no mode, as under "General actions", can be overdue too."""
    layout = read.source.layout
    columns = [*layout.shared["due"], *layout.shared["owner"]]
    kept = {at for at, kind in read.left_out.items() if kind not in (HINT, EXAMPLE, OTHER_TABLE)}
    if dated := {
        at
        for at in kept
        if any(column.cells[at] for column in columns)
        and any(column.cells[at] for column in layout.shared["action"])
    }:
        others = dict.fromkeys(set(range(read.rows.size)) - dated, BLANK)
        return read_table(read.source, settings, others).tables[0]
    return None
