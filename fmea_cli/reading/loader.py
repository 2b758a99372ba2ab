"""From files or a DataFrame to a worksheet."""

from collections.abc import Iterator, Sequence
from itertools import count

from fmea_cli.model import limits
from fmea_cli.model.diagnostics import Diagnostic, FmeaError, raise_errors
from fmea_cli.model.scale import DETECTION, FACTORS
from fmea_cli.model.settings import Settings
from fmea_cli.model.table import Subject
from fmea_cli.model.text import fold, listed, shortened
from fmea_cli.model.worksheet import Worksheet
from fmea_cli.reading.formats.detect import read_grids
from fmea_cli.reading.formats.grid import Grid
from fmea_cli.reading.modes.table_reader import ReadTable
from fmea_cli.reading.modes.team import join_members
from fmea_cli.reading.sheet_reader import has_export_headers, read_tables


def load_files(files: Sequence[str], settings: Settings) -> Worksheet:
    tables: list[ReadTable] = []
    diagnostics: list[Diagnostic] = []
    for file in files:
        try:
            grids, notes = read_grids(file, settings.encoding)
            found, remarks = read_tables(file, grids, settings)
        except FmeaError as error:
            diagnostics += error.diagnostics
        else:
            tables += found
            diagnostics += notes + remarks
    return _worksheet(", ".join(files), tables, diagnostics, settings)


def load_grid(name: str, grid: Grid, settings: Settings) -> Worksheet:
    return _worksheet(name, *read_tables(name, [grid], settings), settings)


def _worksheet(
    file: str, tables: list[ReadTable], diagnostics: list[Diagnostic], settings: Settings
) -> Worksheet:
    raise_errors(diagnostics)
    if settings.team:
        modes, members = join_members(tables, file)
    else:
        modes = [mode for read in tables for mode in read.modes]
        members = list(dict.fromkeys(member for read in tables for member in read.members))
    if len(members) > limits.MEMBERS:
        fix = "If the member column does not say who gave the ratings, add --column member=none."
        raise limits.too_large(file, f"the team has {len(members):,} members", str(limits.MEMBERS), fix)
    modes = _with_ids(modes)
    factors = tuple(
        factor for factor in FACTORS if any(factor in read.layout.ratings.lead for read in tables)
    )
    diagnostics += _remarks(file, tables, factors, settings)
    diagnostics += _absences(modes, members)
    diagnostics += () if settings.team else _repeats(tables)
    deferred: dict[str, tuple[Diagnostic, ...]] = {}
    for read in tables:
        for topic, faults in read.deferred.items():
            deferred[topic] = deferred.get(topic, ()) + tuple(faults)
    flat = tuple(table for read in tables for table in read.tables)
    return Worksheet(file, factors, tuple(members), tuple(diagnostics), modes, flat, settings, deferred)


def _with_ids(modes: list[Subject]) -> list[Subject]:
    if all(mode.id for mode in modes):
        return modes
    taken = {mode.id for mode in modes}
    fresh = (name for number in count(1) if (name := f"M{number}") not in taken)
    return [mode if mode.id else Subject(next(fresh), *mode[1:]) for mode in modes]


def _remarks(
    file: str, tables: list[ReadTable], factors: tuple[str, ...], settings: Settings
) -> Iterator[Diagnostic]:
    if factors and DETECTION not in factors:
        yield Diagnostic(
            "note", "no-detection", "there is no detection column, so severity and occurrence decide.", file
        )
    for read in tables:
        if DETECTION in factors and DETECTION not in read.layout.ratings.lead:
            bounds = settings.scale.of(DETECTION).bounds
            message = (
                f"this table has no detection column, though another has. Its detection counts as {bounds}."
            )
            yield read.tables[0].report("warning", "no-detection", message)
    if "scale" not in settings.origins and any(read.has_labels for read in tables):
        message = (
            "ratings in words are read by the default scale. See `fmea scales traditional`, "
            "or name yours with --scale."
        )
        yield Diagnostic("warning", "default-labels", message, file)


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
    except FmeaError:
        return False
    return bool(grids) and has_export_headers(grids[0])
