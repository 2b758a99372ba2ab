"""A column as it stands on the sheet, before it has a role."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

from fmea_cli.model.cells import Cell, as_stored, cell_text
from fmea_cli.model.patterns import regex
from fmea_cli.model.scale import FACTORS, Scale
from fmea_cli.model.text import shortened
from fmea_cli.reading.cells.rating import bare
from fmea_cli.reading.columns.heading import Heading
from fmea_cli.reading.columns.profile import SAMPLE, Profile, profile
from fmea_cli.reading.words.headers import Meaning, meaning

YEAR = regex(r"(?:19|20)\d\d")
# Such as 12, 3.1, FM7 or PUMP-R-04a.
_SERIAL = regex(r"[A-Z_ ./-]{0,16}\d[\w./-]{0,12}")
_LEADING_NUMBER = regex(r"(?:[A-Z]=?)?([0-9]{1,9}(?:[.,][0-9]{1,9})?)(?![0-9.,]|\s*[-–~]\s*[0-9])")
_RATE_UNIT = regex(
    r"%|‰|\bppm\b|\bper (?:1[,. ]?000|thousand|million)\b|\b1 ?(?:in|/|:) ?(?:[nx]\b|…|\.\.)", re.IGNORECASE
)


@dataclass(frozen=True, eq=False)
class SourceColumn:
    index: int
    letter: str
    heading: Heading
    cells: Sequence[Cell]
    scale: Scale
    is_hidden: bool = False
    # How many cells show what it holds, where a legend or notes may follow them.
    depth: int | None = None
    # For a column that stands for several severities side by side.
    parts: tuple["SourceColumn", ...] = ()

    @cached_property
    def profile(self) -> Profile:
        return profile(self.cells[: self.depth] if self.depth else self.cells, self.scale)

    @cached_property
    def distinct(self) -> set[Cell]:
        return set(self.cells)

    @cached_property
    def readings(self) -> list[Meaning]:
        return self.heading.readings

    @cached_property
    def sense(self) -> Meaning:
        """What its header means, without the titles above it."""
        return meaning(self.heading.text)

    @cached_property
    def numbers(self) -> Sequence[float]:
        """The first cells as numbers, with 0 for any that is none."""
        if self.parts:
            return list(map(max, *(part.numbers for part in self.parts)))
        cells = self.cells[:SAMPLE]
        return list(map({cell: _number(cell) for cell in set(cells)}.__getitem__, cells))

    @property
    def sheet_columns(self) -> tuple["SourceColumn", ...]:
        return self.parts or (self,)

    @property
    def rate_unit(self) -> str:
        """The unit of a header such as `Occurrence (%)` or `Frequency (1 in N)`."""
        match = _RATE_UNIT.search(self.heading.title)
        return match[0] if match else ""

    @property
    def factor_by_scale(self) -> str | None:
        """The factor whose scale has a name of its own for this column, as ECSS has SN and PN."""
        for factor in FACTORS:
            for name in self.scale.of(factor).mirrored_headers:
                is_alike = meaning(name).factors and set(meaning(name).concepts) <= set(self.sense.concepts)
                if is_alike or re.search(rf"\b{re.escape(name)}\b", self.heading.title, re.IGNORECASE):
                    return factor
        return None

    @cached_property
    def texts(self) -> list[str]:
        """The first cells that hold anything."""
        cells = self.cells[: self.depth or SAMPLE]
        texts = {cell: cell_text(cell).strip() for cell in set(cells)}
        return [texts[cell] for cell in cells if cell != ""]

    @property
    def repeats(self) -> bool:
        return len(set(self.texts)) < len(self.texts)

    @property
    def holds_serials(self) -> bool:
        return sum(bool(_SERIAL.fullmatch(text)) for text in self.texts) > 0.8 * len(self.texts)

    @property
    def rises(self) -> bool:
        return all(above <= below for above, below in pairwise(filter(None, self.numbers)))

    @property
    def counts_rows(self) -> bool:
        """1, 2, 3 and so on, of which a few may have been deleted."""
        numbers = list(filter(None, self.numbers))
        is_count = len(numbers) > 2 and all(below >= above + 1 for above, below in pairwise(numbers))
        return is_count and numbers[-1] <= 1.2 * len(numbers)

    def __str__(self) -> str:
        return f"{self.letter} ('{shortened(self.heading.title, 30)}')" if self.heading.text else self.letter


def together(columns: Sequence[SourceColumn]) -> SourceColumn:
    """One column for several, of which the highest counts."""
    first = max(columns, key=lambda column: column.profile.filled)
    letters = "+".join(column.letter for column in columns)
    index = max(column.index for column in columns)
    return SourceColumn(index, letters, first.heading, first.cells, first.scale, parts=tuple(columns))


def _number(cell: Cell) -> float:
    if isinstance(cell := as_stored(cell), str):
        match = _LEADING_NUMBER.match(bare(cell[:40]))
        return float(match[1].replace(",", ".")) if match else 0
    return cell if isinstance(cell, int | float) else 0
