"""Joining what other tables say of the modes to the tables of the analysis."""

from collections.abc import Sequence

from fmea_cli.model.text import fold
from fmea_cli.reading.modes.table_reader import ReadTable
from fmea_cli.reading.remarks import ranked_tables
from fmea_cli.reading.survey import Survey
from fmea_cli.reading.tables.found import AFTER, ANALYSIS, FoundTable


def read_tables(found: Survey) -> list[ReadTable]:
    first, second = (ranked_tables(found, kind) for kind in (ANALYSIS, AFTER))
    reads = [found.read[table] for table in first]
    if not (first and second):
        return reads
    from fmea_cli.reading.modes.second_ratings import with_second_ratings

    scopes = {found.read[table]: [found.read[one] for one in _scope(table, first)] for table in second}
    return with_second_ratings(reads, scopes)


def _scope(second: FoundTable, first: Sequence[FoundTable]) -> Sequence[FoundTable]:
    """ "Pump B after mitigation" is about the table "Pump B"."""
    words = {word for title in second.titles[-1:] for word in fold(title).split()}
    named = [one for one in first if any(set(fold(title).split()) <= words for title in one.titles[-1:])]
    return named or first
