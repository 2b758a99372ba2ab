"""Joining the sheets or files of a team's members into one list of modes."""

from collections.abc import Sequence
from pathlib import Path

from fmea_cli.model.diagnostics import refusal
from fmea_cli.model.matching import match_subjects
from fmea_cli.model.table import Subject
from fmea_cli.reading.modes.table_reader import ReadTable


def join_members(tables: Sequence[ReadTable], file: str) -> tuple[list[Subject], list[str]]:
    """A member is a file, or with one file a sheet. A table that names its members keeps them."""
    has_many_files = len({read.tables[0].file for read in tables}) > 1
    stems = {read.tables[0].file: Path(read.tables[0].file).stem for read in tables}
    if len(set(stems.values())) < len(stems):
        stems = {name: name for name in stems}
    by_member: dict[str, list[Subject]] = {}
    members: dict[str, None] = {}
    for read in tables:
        table = read.tables[0]
        name = stems[table.file] if has_many_files else table.sheet or stems[table.file]
        members |= dict.fromkeys(read.members or [name])
        by_member.setdefault(name, []).extend(
            mode._replace(parts=tuple(part._replace(member=part.member or name) for part in mode.parts))
            for mode in read.modes
        )
    if len(members) < 2:
        message = "--team needs two or more members: a file or a sheet for each, or a Member column."
        raise refusal("bad-option", message, file)
    modes: list[Subject] = []
    for own in by_member.values():
        matches = match_subjects(modes, own)
        for at, mode in enumerate(own):
            if at in matches:
                known = modes[matches[at]]
                modes[matches[at]] = known._replace(parts=known.parts + mode.parts)
            else:
                modes.append(mode)
    return modes, list(members)
