"""What the fast reader does not tell about a zipped Excel workbook, found in the workbook's own bytes."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple, Protocol

from fmea_cli.model import limits
from fmea_cli.reading.formats.grid import Merge
from fmea_cli.reading.formats.styles import Place, Style

# In characters. A narrower column shows nothing.
NARROWEST = 0.5


class Sheet(NamedTuple):
    name: str
    part: str
    is_hidden: bool


@dataclass(frozen=True, eq=False)
class SheetScan:
    # Error cells and formulas with no saved value, which would read as blank or 0.
    hidden_values: dict[Place, str] = field(default_factory=dict)
    hidden_columns: Collection[int] = ()
    merges: list[Merge] = field(default_factory=list)
    # What to hand to the fast reader, where the sheet will not do as it is.
    rewritten: bytes | None = None
    # The fast reader fills the whole rectangle up to a stray cell. A sheet that is mostly empty space
    # is rewritten with its rows and columns closed up, and these numbers say where they were.
    row_numbers: Sequence[int] = range(1, limits.ROWS + 2)
    column_numbers: Sequence[int] = range(limits.COLUMNS)


class Book(Protocol):
    sheets: list[Sheet]
    styles: list[Style]
    is_1904: bool

    def scan(self, file: str, sheet: Sheet) -> SheetScan: ...

    def plain_parts(self, sheets: Sequence[str | bytes]) -> Mapping[str, str | bytes]:
        """The parts for the fast reader. It gets no styles, so it leaves every number a number."""

    def styled(self, sheet: Sheet, styles: Collection[int]) -> Iterable[tuple[Place, int]]:
        """The cells that have one of these styles, and which."""

    def rich_text(self, sheet: Sheet) -> Iterable[tuple[Place, list[Style | None]]]:
        """The cells whose text changes font, with each run's: None for that of the cell."""


def is_mostly_empty(rows: int, columns: int, cells: int) -> bool:
    return rows * columns > min(100_000 + 8 * cells, limits.CELLS)
