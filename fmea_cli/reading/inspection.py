"""How a file was read, whether or not it can be ranked, and the options that would fix that reading."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from fmea_cli.config.yaml_file import Node
from fmea_cli.model.cells import cell_text
from fmea_cli.model.diagnostics import Diagnostic, FmeaError
from fmea_cli.model.scale import FACTORS, Scale, bare_name
from fmea_cli.model.settings import Settings
from fmea_cli.model.text import shortened
from fmea_cli.reading.accounts import Entry, settle_accounts
from fmea_cli.reading.columns.pins import lasting_name, role_name
from fmea_cli.reading.columns.roles import SINGLE_ROLES
from fmea_cli.reading.columns.source import SourceColumn
from fmea_cli.reading.formats.grid import Grid
from fmea_cli.reading.joining import read_tables
from fmea_cli.reading.loader import open_files, worksheet_of
from fmea_cli.reading.remarks import remarks
from fmea_cli.reading.survey import Survey, survey
from fmea_cli.reading.tables.found import ANALYSIS, FoundTable


class InspectedColumn(NamedTuple):
    # None for a column that is only carried along.
    role: str | None
    letter: str
    header: str
    why: str
    first_cell: str


class LeftOut(NamedTuple):
    number: int
    kind: str
    looks_like: str
    first_cell: str


class RowsInAccount(NamedTuple):
    sheet: str | None
    account: str
    why: str
    rows: list[int]


class InspectedTable(NamedTuple):
    sheet: str | None
    kind: str
    why: str
    header_rows: Sequence[int]
    # The first and the last row under the header.
    rows: Sequence[int]
    modes: int | None
    columns: Sequence[InspectedColumn]
    left_out: Sequence[LeftOut]


class Inspection(NamedTuple):
    file: str
    # Each sheet, with what became of it.
    sheets: dict[str, str]
    tables: Sequence[InspectedTable]
    accounts: Sequence[RowsInAccount]
    scale: Scale
    scale_source: str
    diagnostics: Sequence[Diagnostic]
    # The keys of `fmea.yaml` that fix this reading.
    pins: dict[str, Node]

    @property
    def is_refused(self) -> bool:
        return any(diagnostic.level == "error" for diagnostic in self.diagnostics)


def inspect_file(file: str, settings: Settings) -> Inspection:
    grids, notes = open_files([file], settings)
    found = survey(grids, settings)
    try:
        diagnostics = worksheet_of(found, notes).diagnostics
    except FmeaError as error:
        diagnostics = tuple(dict.fromkeys([*notes, *remarks(found, read_tables(found)), *error.diagnostics]))
    if not found.files[0].kinds and not settings.header_row:
        found = survey(grids, replace(settings, header_row=_likeliest_header(grids[file])))
    [surveyed] = found.files
    tables = [_table(table, kind.name, kind.why, found) for table, kind in surveyed.kinds.items()]
    sheets = {}
    for grid in (grid for grid in surveyed.grids if grid.sheet is not None):
        kinds = dict.fromkeys(table.kind for table in tables if table.sheet == grid.sheet)
        unread = "hidden" if grid.is_hidden else "not named by --sheet"
        sheets[str(grid.sheet)] = ", ".join(kinds) or ("no table" if grid in surveyed.chosen else unread)
    tables.sort(key=lambda table: table.kind != ANALYSIS)
    scale = found.scale
    return Inspection(
        file, sheets, tables, _accounts(found), scale.scale, scale.source, diagnostics, _pins(found)
    )


def _accounts(found: Survey) -> list[RowsInAccount]:
    if not (reads := read_tables(found)):
        return []
    accounts, rows = settle_accounts(found, reads), dict[tuple[str | None, Entry], list[int]]()
    for grid in found.files[0].chosen:
        for number, entry in accounts.of_rows(grid).items():
            rows.setdefault((grid.sheet, entry), []).append(number)
    return [RowsInAccount(sheet, *entry, sorted(numbers)) for (sheet, entry), numbers in rows.items()]


def _likeliest_header(grids: Sequence[Grid]) -> int | None:
    """Where no table was found, the columns must still be shown for the user to name."""
    rows = ((number, row) for grid in grids for number, row in zip(grid.row_numbers, grid.rows, strict=False))
    return next((number for number, row in rows if len(row) - row.count("") > 1), None)


def _table(table: FoundTable, kind: str, why: str, found: Survey) -> InspectedTable:
    block, read = table.block, found.read.get(table)
    rows = [block.grid.row_numbers[block.indexes[end]] for end in (0, -1) if block.indexes]
    columns = []
    for column in block.columns:
        verdict, first = (
            table.layout.verdicts.get(column),
            shortened(cell_text(next(filter(None, column.cells), ""))),
        )
        role, reason = (verdict.kind, verdict.why) if verdict else (None, "")
        columns.append(InspectedColumn(role, column.letter, column.heading.title, reason, first))
    left_out = [
        LeftOut(read.rows.number(at), *row_kind, "".join(read.rows[at].cells[:1]))
        for read in filter(None, [read])
        for at, row_kind in read.left_out.items()
    ]
    return InspectedTable(
        table.sheet, kind, why, block.header_rows, rows, len(read.modes) if read else None, columns, left_out
    )


def _pins(found: Survey) -> dict[str, Node]:
    """Only what every table of the analysis has under one header can be pinned."""
    tables = found.files[0].tables(ANALYSIS)
    names = [_column_names(table) for table in tables]
    columns: dict[str, Node] = {
        role_name(role) or role: name
        for role, name in found.settings.column.items()
        if name.lower() == "none"
    }
    columns |= (
        {role: name for role, name in names[0].items() if all(others.get(role) == name for others in names)}
        if names
        else {}
    )
    pins: dict[str, Node] = {"column": columns} if columns else {}
    scale = found.scale.scale
    if scale.is_bare and "scale" not in found.settings.origins:
        is_mixed = any(scale.of(factor).is_inverted for factor in FACTORS)
        pins["scale"] = bare_name(scale.factors, scale.other, by_factor=is_mixed)
    return pins


def _column_names(table: FoundTable) -> dict[str, str]:
    layout, ratings = table.layout, table.layout.ratings
    roles: dict[str, SourceColumn] = {
        role: layout.single[role] for role in SINGLE_ROLES if role in layout.single
    }
    # A team's columns are known by their members' names, which --column cannot give.
    roles |= ratings.lead if len(ratings.first) == 1 else {}
    roles |= {f"after-{factor}": column for factor, column in ratings.after.items()}
    roles |= {f"assigned-{factor}": column for factor, column in ratings.assigned.items()}
    roles |= {
        verdict.kind: column
        for column, verdict in layout.verdicts.items()
        if verdict.rests_on("pinned") and verdict.kind not in roles
    }
    return {role: lasting_name(column, layout.columns) for role, column in roles.items()}
