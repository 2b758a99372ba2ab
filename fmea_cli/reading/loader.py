"""From files or a DataFrame to a worksheet."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import partial
from itertools import count
from operator import attrgetter

from fmea_cli.model import limits
from fmea_cli.model.diagnostics import Diagnostic, FmeaError, raise_errors
from fmea_cli.model.rating import exactly
from fmea_cli.model.scale import DETECTION, FACTORS, OCCURRENCE, RATE
from fmea_cli.model.settings import Settings
from fmea_cli.model.table import Subject
from fmea_cli.model.text import fold, listed, shortened
from fmea_cli.model.worksheet import WHICH_FACTOR, Worksheet
from fmea_cli.reading.accounts import settle_accounts
from fmea_cli.reading.columns.doubts import which_factor
from fmea_cli.reading.formats.detect import read_grids
from fmea_cli.reading.formats.grid import Grid
from fmea_cli.reading.joining import read_tables
from fmea_cli.reading.modes.table_reader import ReadTable
from fmea_cli.reading.remarks import ranked_tables, remarks
from fmea_cli.reading.survey import Survey, survey
from fmea_cli.reading.tables.found import ANALYSIS, has_export_headers
from fmea_cli.reading.title_block import title_block
from fmea_cli.reading.unranked import left_out_remarks


def open_files(files: Sequence[str], settings: Settings) -> tuple[dict[str, list[Grid]], list[Diagnostic]]:
    grids, diagnostics = {}, list[Diagnostic]()
    for file in files:
        try:
            grids[file], notes = read_grids(file, settings.encoding)
        except FmeaError as error:
            notes = list(error.diagnostics)
        diagnostics += notes
    raise_errors(diagnostics)
    return grids, diagnostics


def load_files(files: Sequence[str], settings: Settings) -> Worksheet:
    grids, notes = open_files(files, settings)
    return worksheet_of(survey(grids, settings), notes)


def load_grid(name: str, grid: Grid, settings: Settings) -> Worksheet:
    return worksheet_of(survey({name: [grid]}, settings), [])


def worksheet_of(found: Survey, notes: Sequence[Diagnostic]) -> Worksheet:
    file, settings, reads = (
        ", ".join(surveyed.name for surveyed in found.files),
        found.settings,
        read_tables(found),
    )
    diagnostics = [*notes, *remarks(found, reads)]
    raise_errors(diagnostics)
    accounts = settle_accounts(found, reads)
    diagnostics += left_out_remarks(found, accounts)
    tables = [read for read in reads if read.modes]
    if settings.team:
        from fmea_cli.reading.modes.team import join_members

        modes, members = join_members(tables, file)
    else:
        modes = [mode for read in tables for mode in read.modes]
        members = list(dict.fromkeys(member for read in tables for member in read.members))
    if len(members) > limits.MEMBERS:
        fix = "If the member column does not say who gave the ratings, add --column member=none."
        raise limits.too_large(file, f"the team has {len(members):,} members", str(limits.MEMBERS), fix)
    modes = _with_ids(modes)
    flat = tuple(table for read in tables for table in read.tables)
    factors = tuple(factor for factor in FACTORS if any(factor in table.branches for table in flat))
    diagnostics += _lacking_factors(file, tables, factors, settings)
    diagnostics += _unusual_ratings(file, tables, found)
    diagnostics += _absences(modes, members)
    diagnostics += () if settings.team else _repeats(tables)
    return Worksheet(
        file,
        factors,
        tuple(members),
        tuple(diagnostics),
        modes,
        flat,
        settings,
        _deferred(reads, found),
        found.scale.stated,
        [_doubtful(file, doubts, factors, settings) for doubts in accounts.doubts],
        partial(title_block, found),
    )


def _doubtful(file: str, modes: Sequence[Subject], factors: Sequence[str], settings: Settings) -> Worksheet:
    """Modes in doubt as a worksheet of their own. A factor that only the analysis rates is missing."""
    parts = [part for mode in modes for part in mode.parts]
    tables = tuple(dict.fromkeys(part.table for part in parts))
    members = tuple(dict.fromkeys(part.member for part in parts if part.member))
    factors = tuple(factor for factor in FACTORS if factor in factors or factor in tables[0].branches)
    named = [mode if mode.id else mode._replace(id=f"row {mode.row_numbers[0]}") for mode in modes]
    return Worksheet(file, factors, members, (), named, tables, replace(settings, team=False))


def _deferred(tables: Sequence[ReadTable], found: Survey) -> Mapping[str, tuple[Diagnostic, ...]]:
    deferred = {
        WHICH_FACTOR: tuple(
            Diagnostic("error", "ambiguous-columns", which_factor(table.layout), table.file, table.sheet)
            for table in ranked_tables(found, ANALYSIS)
            if len(table.layout.ratings.unnamed) > 1
        )
    }
    for read in tables:
        for topic, faults in read.deferred.items():
            deferred[topic] = (*deferred.get(topic, ()), *faults)
    return deferred


def _with_ids(modes: list[Subject]) -> list[Subject]:
    if all(map(attrgetter("id"), modes)):
        return modes
    taken = {mode.id for mode in modes}
    fresh = (name for number in count(1) if (name := f"M{number}") not in taken)
    return [mode if mode.id else Subject(next(fresh), *mode[1:]) for mode in modes]


def _lacking_factors(
    file: str, tables: Sequence[ReadTable], factors: tuple[str, ...], settings: Settings
) -> Iterator[Diagnostic]:
    lacking = [factor for factor in FACTORS if factor not in factors]
    # Failure rates stand in for the occurrence, and every method but criticality then refuses.
    has_rates = any(RATE in table.branches for read in tables for table in read.tables)
    if factors and lacking and not (has_rates and OCCURRENCE in lacking):
        message = (
            f"there is no {' or '.join(lacking)} column, "
            f"so {' and '.join(factors)} decide{'s' * (len(factors) == 1)}."
        )
        is_usual = lacking == [DETECTION]
        yield Diagnostic(
            "note" if is_usual else "warning", "no-detection" if is_usual else "lacking-factor", message, file
        )
    for read in tables:
        for factor in factors:
            if not any(factor in table.branches for table in read.tables):
                bounds = settings.scale.of(factor).bounds
                message = (
                    f"this table has no {factor} column, though another has. Its {factor} counts as {bounds}."
                )
                yield read.tables[0].report(
                    "warning", "no-detection" if factor == DETECTION else "missing-rating", message
                )


def _unusual_ratings(file: str, tables: Sequence[ReadTable], found: Survey) -> Iterator[Diagnostic]:
    if "scale" in found.settings.origins:
        return
    if found.scale.has_own_bands:
        message = (
            "words and rates are read as bands of the default scale; "
            "`fmea inspect` and `fmea scales traditional` show which. "
            "Name your own scale with --scale."
        )
        yield Diagnostic("warning", "default-labels", message, file)
    zero = exactly(0)
    for table in (table for read in tables for table in read.tables):
        for factor, branch in table.branches.items():
            if factor in FACTORS and zero in branch.ratings:
                message = (
                    f"{factor} is 0 and counts as 0, as does every 0 that is plainly meant. "
                    "Leave a rating blank if it is unknown."
                )
                yield table.report(
                    "warning",
                    "meant-zero",
                    message,
                    table.address(branch.column, branch.ratings.index(zero)),
                    "0",
                )
                return


def _repeats(tables: Sequence[ReadTable]) -> Iterator[Diagnostic]:
    """A summary, an old revision or another member's sheet would have its modes ranked twice."""
    first_places: dict[str, str] = {}
    for read in sorted(tables, key=lambda read: -len(read.modes)) if len(tables) > 1 else ():
        table, names = read.tables[0], {fold(mode.mode or mode.id) for mode in read.modes}
        place = table.file if table.sheet is None else f"sheet '{table.sheet}'"
        earlier = {first_places.setdefault(name, place) for name in names}
        if place not in earlier:
            message = (
                f"every mode here is also in {listed(sorted(earlier))}, and is ranked once more. "
                "If this is a copy, choose with --sheet; if it is another member's, add --team."
            )
            yield table.report("note", "repeated-sheet", message)


def _absences(modes: Sequence[Subject], members: Sequence[str]) -> Iterator[Diagnostic]:
    for mode in modes if members else ():
        present = {part.member for part in mode.parts}
        if None not in present and (absent := [member for member in members if member not in present]):
            message = f"{listed(absent)} did not rate {shortened(mode.name)}, which counts as missing."
            yield mode.table.report("warning", "absent-member", message, mode.address)


def is_own_export(file: str) -> bool:
    try:
        grids, _ = read_grids(file, None)
    except FmeaError as error:
        return error.diagnostics[0].code == "own-export"
    return bool(grids) and has_export_headers(grids[0])
