"""Joining the sheets or files of a team's members into one list of modes."""

from collections.abc import Iterable, Sequence
from pathlib import Path

from fmea_cli.model.diagnostics import refusal
from fmea_cli.model.matching import Name, match_names, name_of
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
    return _joined(by_member.values()), list(members)


def _joined(lists: Iterable[list[Subject]]) -> list[Subject]:
    modes: list[Subject] = []
    names: list[Name] = []
    for added in lists:
        added_names = list(map(name_of, added))
        matches = match_names(names, added_names, "team")
        # A mode that is new to the team goes on the sheet where its neighbours were found.
        sheets = {added_names[at].sheet: names[known].sheet for at, known in matches.items()}
        for at, (mode, name) in enumerate(zip(added, added_names, strict=True)):
            known = modes[matches[at]] if at in matches else None
            if known and _raters(known).isdisjoint(_raters(mode)):
                modes[matches[at]] = known._replace(parts=known.parts + mode.parts)
                names[matches[at]] = names[matches[at]]._replace(item=names[matches[at]].item or name.item)
            else:
                modes.append(mode)
                names.append(name._replace(sheet=sheets.get(name.sheet, name.sheet)))
    return modes


def _raters(mode: Subject) -> set[str | None]:
    return {part.member for part in mode.parts}
