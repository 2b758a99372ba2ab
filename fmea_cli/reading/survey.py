"""The reading of a worksheet, as one value: its tables, what each was taken for, the scale and the trees."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from fmea_cli.config.scale_file import DEFAULT_SCALE, bundled_scale
from fmea_cli.model.diagnostics import Diagnostic, FmeaError, refusal
from fmea_cli.model.numerals import parse_interval
from fmea_cli.model.settings import Settings
from fmea_cli.model.text import fold, listed
from fmea_cli.reading.formats.grid import Grid
from fmea_cli.reading.modes.table_reader import ReadTable, read_table
from fmea_cli.reading.scales.settle import SettledScale, settle_scale
from fmea_cli.reading.scales.stated import RatedColumn, file_legends, rated_columns
from fmea_cli.reading.tables.found import (
    AFTER,
    ANALYSIS,
    UNRATED,
    FoundTable,
    TableKind,
    find_tables,
    has_export_headers,
)
from fmea_cli.reading.tables.kinds import may_be_a_legend, table_kinds

# With more ratings than this, a table is no template with a row of hints.
_FEW = 3


class SurveyedFile(NamedTuple):
    name: str
    grids: Sequence[Grid]
    # Those that are in view, or that `--sheet` names.
    chosen: Sequence[Grid]
    kinds: Mapping[FoundTable, TableKind]
    hidden_tables: Sequence[FoundTable]

    def tables(self, *kinds: str) -> list[FoundTable]:
        return [table for table, kind in self.kinds.items() if kind.name in kinds]


class Survey(NamedTuple):
    files: Sequence[SurveyedFile]
    scale: SettledScale
    # The settings with that scale.
    settings: Settings
    # The tables of the analysis, and those of its ratings after the actions.
    read: Mapping[FoundTable, ReadTable]


def survey(grids: Mapping[str, Sequence[Grid]], settings: Settings) -> Survey:
    """`grids` are those of each file. Faults of the reading are part of the result, and are not raised."""
    if "scale" not in settings.origins:
        # The settings may be those of another revision, with the scale that it states.
        settings = replace(settings, scale=bundled_scale(DEFAULT_SCALE))
    found = _read([_survey_file(name, its_grids, settings) for name, its_grids in grids.items()], settings)
    unreadable = [table for table, read in found.read.items() if _is_unreadable(read)]
    sound = [table for file in found.files for table in file.tables(ANALYSIS) if table not in unreadable]
    if not (unreadable and sound) or settings.sheet or settings.team:
        return found
    # A side table must not stop the analysis from being ranked. It stays in doubt.
    kind = TableKind(UNRATED, "none of its rows has ratings that can be read")
    files = [
        file._replace(
            kinds={table: kind if table in unreadable else was for table, was in file.kinds.items()}
        )
        for file in found.files
    ]
    return _read(files, settings)


def _read(files: Sequence[SurveyedFile], settings: Settings) -> Survey:
    tables = [table for file in files for table in file.tables(ANALYSIS, AFTER)]
    columns = [column for file in files for column in _rated_columns(file)]

    def read_on(scale: SettledScale) -> Survey:
        scaled = replace(settings, scale=scale.scale)
        return Survey(files, scale, scaled, {table: read_table(table, scaled) for table in tables})

    try:
        found = read_on(settle_scale(columns, settings))
        if contradiction := next(_contradictions(found, settings), None):
            usual = settle_scale(columns, settings, trusts_bounds=False)
            return read_on(usual._replace(diagnostics=[contradiction, *usual.diagnostics]))
    except FmeaError as error:
        unsettled = SettledScale(settings.scale, "not settled", diagnostics=error.diagnostics)
        return Survey(files, unsettled, settings, {})
    return found


def _is_unreadable(read: ReadTable) -> bool:
    if not any(fault.level == "error" for fault in read.diagnostics):
        return False
    rows = (read.rows[at] for at in range(read.rows.size) if at not in read.left_out)
    return all(row.invalid or not row.is_rated for row in rows)


def _survey_file(name: str, grids: Sequence[Grid], settings: Settings) -> SurveyedFile:
    chosen = _chosen_grids(name, grids, settings)
    tables = find_tables(name, [grid for grid in chosen if not has_export_headers(grid)], settings)
    hidden = find_tables(name, [grid for grid in grids if grid.is_hidden and not settings.sheet], settings)
    rated = {table for table in (*tables, *hidden) if _is_rated(table, settings)}
    kinds = table_kinds(tables, rated, settings)
    return SurveyedFile(
        name, grids, chosen, kinds, [table for table in hidden if table in rated and table.holds_modes]
    )


def _chosen_grids(file: str, grids: Sequence[Grid], settings: Settings) -> list[Grid]:
    names = [grid.sheet for grid in grids if grid.sheet is not None]
    if not settings.sheet or (not names and not settings.was_given("sheet")):
        return [grid for grid in grids if not grid.is_hidden]
    chosen = set()
    for wanted in settings.sheet:
        found = [name for name in names if name == wanted] or [
            name for name in names if fold(name) == fold(wanted)
        ]
        if not found:
            offer = (
                f"The sheets are {listed(map(repr, names), 30)}." if names else "A text file has no sheets."
            )
            raise refusal("bad-option", f"--sheet: there is no sheet '{wanted}'. {offer}", file)
        chosen.add(found[0])
    return [grid for grid in grids if grid.sheet in chosen]


def _is_rated(table: FoundTable, settings: Settings) -> bool:
    if not table.has_ratings:
        return table.layout.has_scores
    filled = max(column.profile.filled for _, column in table.layout.rating_columns)
    return (
        filled > _FEW
        or (table.layout.has_scores and not filled)
        or read_table(table, settings).has_rated_rows
    )


def _rated_columns(file: SurveyedFile) -> Iterator[RatedColumn]:
    tables = [table for table in file.tables(ANALYSIS, AFTER) if table.has_ratings]
    others = [
        table
        for table in (*file.kinds, *file.hidden_tables)
        if table.holds_modes and not may_be_a_legend(table)
    ]
    legends = file_legends(file.grids, list(dict.fromkeys([*tables, *others]))) if tables else []
    return (column for table in tables for column in rated_columns(table, legends))


def _contradictions(found: Survey, settings: Settings) -> Iterator[Diagnostic]:
    """Ratings that lie beyond the bounds that the worksheet states, but on the default scale."""
    low, high = settings.scale.other.bounds
    # Mirroring on another top would change every rating, so there the stray one is an error.
    is_mirrored = any(found.scale.scale.of(factor).is_inverted for factor in found.scale.stated)
    for read in found.read.values() if found.scale.stated and not is_mirrored else ():
        for fault in read.diagnostics:
            typed = (
                parse_interval((fault.value or "").split(" ")[0].lstrip("SOD"))
                if fault.code == "off-scale"
                else None
            )
            if typed and low <= typed.low <= typed.high <= high:
                message = (
                    f"{fault.value} is off the scale {found.scale.scale.description} of "
                    f"{found.scale.source}, so the "
                    f"ratings are read from {low} to {high}. Correct one or the other, "
                    "or name the scale with --scale."
                )
                yield replace(fault, level="warning", code="scale-mismatch", message=message)
