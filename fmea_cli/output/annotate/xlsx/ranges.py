"""References such as `B2:D9 F4`."""

import re

from fmea_cli.model import limits
from fmea_cli.model.cells import column_index
from fmea_cli.reading.formats.grid import Merge

_CORNER = r"\$?([A-Za-z]{1,3})?\$?([0-9]{1,7})?"
_RANGE = re.compile(f"{_CORNER}(?::{_CORNER})?")


def ranges(references: str) -> list[Merge]:
    found = []
    for area in filter(None, map(_RANGE.fullmatch, references.split())):
        left, top, right, bottom = area.groups()
        right, bottom = right or left, bottom or top
        last_column = column_index(right) if right else limits.COLUMNS - 1
        found.append(Merge(int(top or 1), column_index(left or "A"), int(bottom or limits.ROWS), last_column))
    return found
