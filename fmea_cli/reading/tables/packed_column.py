"""One column that holds all the ratings, as in `8/3/4` under `S/O/D`, or `8 × 3 × 4 = 96` under `RPN`."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import chain

from fmea_cli.model.cells import Cell
from fmea_cli.model.patterns import regex
from fmea_cli.model.scale import FACTORS, SEVERITY
from fmea_cli.reading.cells.rating import bare
from fmea_cli.reading.columns.heading import Heading
from fmea_cli.reading.columns.source import SourceColumn
from fmea_cli.reading.tables.header_rows import named_factors
from fmea_cli.reading.words.headers import meaning

_SAMPLE = 20
_APART = r"\s*[/×x*·,]\s*"
_RATING = r"(\d\d?|\?)"
_PACKED = regex(
    rf"(?:(\d+)\s*\(\s*)?{_RATING}{_APART}{_RATING}{_APART}{_RATING}\s*\)?(?:\s*[=→]\s*\**(\d+))?"
)
_NAMES = regex(rf"(?<![^\W\d])(\w+?){_APART}(\w+?){_APART}(\w+)")


def unpacked(columns: Sequence[SourceColumn]) -> list[SourceColumn]:
    """Each such column as one for each rating, if no other column rates the severity."""
    names = {column: found for column in columns if (found := _names(column))}
    others = [column.sense for column in columns if column not in names and not column.sense.has("after")]
    if not names or SEVERITY in named_factors(others):
        return list(columns)
    parts = (_parts(column, names[column]) if column in names else [column] for column in columns)
    return list(chain.from_iterable(parts))


def _names(column: SourceColumn) -> Sequence[str]:
    named = _NAMES.search(column.heading.text)
    if not named or named_factors(list(map(meaning, named.groups()))) != set(FACTORS):
        return ()
    cells = list(filter(None, column.cells[:_SAMPLE]))
    return named.groups() if 2 * sum(bool(_split(cell)) for cell in cells) > len(cells) else ()


def _split(cell: Cell) -> Sequence[Cell]:
    """Three ratings and their product, or nothing."""
    match = _PACKED.fullmatch(bare(cell)) if isinstance(cell, str) else None
    return (*match.groups()[1:4], match[1] or match[5] or "") if match else ()


def _parts(column: SourceColumn, names: Sequence[str]) -> list[SourceColumn]:
    """A cell that does not split stands for each rating, and so is refused or missing."""
    rows = [_split(cell) or (cell, cell, cell, "") for cell in column.cells]
    stage = "New " * column.sense.has("after")
    return [
        replace(column, heading=Heading((stage + name, *column.heading.lines[1:])), cells=cells)
        for name, cells in zip((*names, "RPN"), map(list, zip(*rows, strict=True)), strict=True)
        if any(cells)
    ]
