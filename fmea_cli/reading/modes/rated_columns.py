"""The branches of one table, from its rating columns."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from fmea_cli.model.cells import Cell, cell_text
from fmea_cli.model.diagnostics import Diagnostic
from fmea_cli.model.rating import Rating, exactly, highest, unknown
from fmea_cli.model.settings import Settings
from fmea_cli.model.table import Branch, Column, Table
from fmea_cli.model.text import fold
from fmea_cli.reading.cells.rating import INVALID, Reading
from fmea_cli.reading.columns.layout import Layout
from fmea_cli.reading.columns.source import SourceColumn
from fmea_cli.reading.modes import branches
from fmea_cli.reading.modes.body import Body
from fmea_cli.reading.modes.row import Readings

# Of several severities, these say that one kind of harm does not arise.
_NO_HARM = ("0", "-", "–", "—", "n/a", "na")


class RatedColumns:
    def __init__(
        self, body: Body, layout: Layout, readings: Readings, shifted: frozenset[int], settings: Settings
    ) -> None:
        """`readings` are those of the first ratings, and `shifted` the rows whose fields have moved."""
        self.body, self.layout, self.shifted, self.settings = body, layout, shifted, settings
        self.readings = dict(readings)
        # Where the highest of several severities stands, by its column's letters and its row.
        self.deciding: dict[tuple[str, int], str] = {}

    def _read(self, factor: str, source: SourceColumn) -> Mapping[Cell, Reading]:
        if source not in self.readings:
            self.readings[source] = branches.read_cells(source, factor, self.layout, self.settings.scale)
        return self.readings[source]

    def required(self, factor: str, source: SourceColumn) -> Branch:
        if source.parts:
            branch = self._highest(
                source, [self._one_of_several(factor, part, source) for part in source.parts]
            )
        else:
            branch = branches.plain_branch(self.body.column(source), self._read(factor, source))
        repairs = dict.fromkeys(self._meant_zeros(factor, source), exactly(0))
        repairs |= dict.fromkeys(self.shifted, unknown(self.settings.scale.of(factor).bounds))
        if repairs:
            return replace(
                branch, ratings=[repairs.get(row, rating) for row, rating in enumerate(branch.ratings)]
            )
        return branch

    def optional(self, factor: str, source: SourceColumn) -> Branch:
        """Here a dash, a 0 or an error is as good as a blank."""
        own = [
            branches.given_only(self.body.column(one), self._read(factor, one))
            for one in source.parts or (source,)
        ]
        return self._highest(source, own) if source.parts else own[0]

    def changes(self, factor: str, source: SourceColumn) -> Branch | None:
        """The second ratings of cells such as `5 → 2`."""
        readings = {} if source.parts else self._read(factor, source)
        if not any(reading.after for reading in readings.values()):
            return None
        return branches.given_only(
            self.body.column(source), {cell: Reading(one.after) for cell, one in readings.items()}
        )

    def faults(
        self, table: Table, name: str, factor: str, source: SourceColumn, is_optional: bool = False
    ) -> Iterator[Diagnostic]:
        """`name` is what the messages call the column's ratings."""
        for part in source.parts or (source,):
            readings = self._read(factor, part)
            if is_optional:
                readings = {
                    cell: one for cell, one in readings.items() if one.is_rated or one.code in INVALID
                }
            settled = self._harmless(part, source) if source.parts else self._meant_zeros(factor, source)
            passed_over = self.shifted.union(() if is_optional else settled)
            yield from branches.cell_faults(
                table, name, self.body.column(part), readings, self.settings, passed_over
            )

    def has_ratings(self) -> bool:
        return any(
            (reading := self.readings[source][cell]).is_rated or reading.code in INVALID
            for _, source in self.layout.rating_columns
            for cell in self.body.column(source).cells
        )

    def _meant_zeros(self, factor: str, source: SourceColumn) -> list[int]:
        """The rows whose own RPN multiplies a 0 here, while their other ratings are filled in."""
        rpn = self.layout.single.get("rpn")
        if rpn is None or source.parts or self.settings.scale.of(factor).is_inverted:
            return []
        zeros = {
            cell for cell, reading in self._read(factor, source).items() if reading.code == "zero-rating"
        }
        others = [
            (column, self._read(other, column))
            for other, column in self.layout.rating_columns
            if column is not source
        ]
        results = self.body.column(rpn).cells if zeros and others else ()
        return [
            row
            for row, (cell, result) in enumerate(zip(self.body.column(source).cells, results, strict=False))
            if cell in zeros
            and cell_text(result).strip() in ("0", "0.0", "0,0")
            and all(readings[self.body.column(column).cells[row]].is_rated for column, readings in others)
        ]

    def _harmless(self, part: SourceColumn, source: SourceColumn) -> list[int]:
        columns = [
            (self.body.column(one).cells, self.readings[one]) for one in source.parts if one in self.readings
        ]
        readings = self.readings[part]
        marks = {
            cell for cell, one in readings.items() if not one.is_rated and fold(cell_text(cell)) in _NO_HARM
        }
        return [
            row
            for row, cell in enumerate(self.body.column(part).cells)
            if cell in marks and any(own[cells[row]].is_rated for cells, own in columns)
        ]

    def _one_of_several(self, factor: str, part: SourceColumn, source: SourceColumn) -> Branch:
        branch, harmless = (
            branches.plain_branch(self.body.column(part), self._read(factor, part)),
            set(self._harmless(part, source)),
        )
        return replace(
            branch, ratings=[None if row in harmless else rating for row, rating in enumerate(branch.ratings)]
        )

    def _highest(self, source: SourceColumn, parts: Sequence[Branch]) -> Branch:
        cells, origins, ratings = [], dict[int, int](), list[Rating | None]()
        for row, own in enumerate(zip(*(part.ratings for part in parts), strict=True)):
            given = [(rating.expected[::-1], -at) for at, rating in enumerate(own) if rating]
            deciding = parts[-max(given)[1] if given else 0]
            self.deciding[source.letter, row] = deciding.column.letter
            cells.append(deciding.column.cells[row])
            origins |= {row: deciding.origins[row]} if row in deciding.origins else {}
            ratings.append((first := deciding.ratings[row]) and highest(own, first))
        return Branch(Column(source.letter, source.heading.title, cells, origins), ratings, (), dict(origins))
