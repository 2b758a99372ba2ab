"""What the fast reader does not tell about a sheet, found in the sheet's own bytes."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from fmea_cli.model import limits
from fmea_cli.reading.formats.grid import Merge


@dataclass(frozen=True)
class SheetScan:
    # Error cells and formulas with no saved value, by row and column number. Both would read as blank.
    hidden_values: dict[tuple[int, int], str] = field(default_factory=dict)
    merges: list[Merge] = field(default_factory=list)
    may_hold_booleans: bool = True
    # The fast reader fills the whole rectangle up to a stray cell. A sheet that is mostly empty space
    # is handed to it with its rows and columns closed up, and these numbers say where they were.
    closed_up: bytes | None = None
    row_numbers: Sequence[int] = range(1, limits.ROWS + 2)
    column_numbers: Sequence[int] = range(limits.COLUMNS)


def is_mostly_empty(rows: int, columns: int, cells: int) -> bool:
    return rows * columns > min(100_000 + 8 * cells, limits.CELLS)
