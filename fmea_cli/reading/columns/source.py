"""A column as the layout finder sees it, and finding the one that a user names."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from fmea_cli.model.cells import Cell
from fmea_cli.model.scale import Scale
from fmea_cli.model.text import fold, listed, shortened
from fmea_cli.reading.columns.profile import Profile, profile
from fmea_cli.reading.tables.column_titles import Heading
from fmea_cli.reading.vocabulary import Meaning, meaning


@dataclass(frozen=True, eq=False)
class SourceColumn:
    index: int
    letter: str
    heading: Heading
    cells: Sequence[Cell]
    scale: Scale

    @cached_property
    def profile(self) -> Profile:
        return profile(self.cells, self.scale)

    @cached_property
    def readings(self) -> list[Meaning]:
        return self.heading.readings

    @property
    def own(self) -> Meaning:
        return meaning(self.heading.own)

    def __str__(self) -> str:
        return f"{self.letter} ('{shortened(self.heading.title, 30)}')" if self.heading.own else self.letter


def find_column(name: str, columns: Sequence[SourceColumn], holds_ratings: bool) -> SourceColumn:
    """By header or by letter. `D:D` is always the letter, for a sheet where D is also a header."""
    letters = re.fullmatch(r"([A-Z]{1,3})(:\1)?", name.upper())
    found = [column for column in columns if letters and column.letter == letters[1]]
    if not (letters and letters[2]):
        found += [column for column in columns if fold(column.heading.own) == fold(name)][:1]
    if len(set(found)) > 1 and holds_ratings:
        found = [column for column in found if column.profile.holds_figures] or found
    if len(set(found)) > 1:
        by_letter, by_header = (f"{column.letter}:{column.letter}" for column in found)
        raise ValueError(f"'{name}' is both a letter and a header. Write {by_letter} or {by_header}.")
    if not found:
        headers = listed((column for column in columns if column.heading.own), 30)
        raise ValueError(f"no column has the letter or the header '{name}'. The columns are {headers}.")
    return found[0]


def column_flag(role: str, column: SourceColumn, columns: Sequence[SourceColumn]) -> str:
    is_header_too = any(fold(other.heading.own) == fold(column.letter) for other in columns)
    return f"--column {role}={column.letter}" + (f":{column.letter}" if is_header_too else "")
