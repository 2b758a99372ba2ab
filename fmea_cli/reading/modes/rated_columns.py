"""The branches of one table, from its rating columns, and what is wrong in their cells."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import compress, count

from fmea_cli.model.cells import Cell, cell_text
from fmea_cli.model.diagnostics import Diagnostic, Level
from fmea_cli.model.numerals import parse_number
from fmea_cli.model.rating import Rating, exactly, highest, unknown
from fmea_cli.model.scale import DETECTION, OCCURRENCE, SEVERITY
from fmea_cli.model.settings import Settings
from fmea_cli.model.table import Branch, Column, Table
from fmea_cli.model.text import fold, shortened
from fmea_cli.model.unrated import UnratedCell
from fmea_cli.reading.cells.rating import INVALID, Reading
from fmea_cli.reading.columns.layout import Layout
from fmea_cli.reading.columns.roles import BRANCH_TEXTS
from fmea_cli.reading.columns.source import SourceColumn
from fmea_cli.reading.modes import branches
from fmea_cli.reading.modes.body import Body
from fmea_cli.reading.modes.branches import Runs
from fmea_cli.reading.words.lexicon import word_set


class RatedColumns:
    def __init__(
        self,
        body: Body,
        layout: Layout,
        readings: Mapping[SourceColumn, Mapping[Cell, Reading]],
        shifted: frozenset[int],
        settings: Settings,
    ) -> None:
        """`readings` are those of the first ratings, and `shifted` the rows whose fields have moved."""
        self.body, self.layout, self.shifted, self.settings = body, layout, shifted, settings
        self.readings = dict(readings)
        # The letter of the column that a severity was taken from, by the branch's letters and the row.
        self.deciding: dict[tuple[str, int], str] = {}

    def _read(self, factor: str, source: SourceColumn) -> Mapping[Cell, Reading]:
        if source not in self.readings:
            self.readings[source] = branches.read_cells(source, factor, self.layout, self.settings.scale)
        return self.readings[source]

    def _by_row(self, factor: str, source: SourceColumn) -> list[Reading]:
        return list(map(self._read(factor, source).__getitem__, self.body.column(source).cells))

    def first_branches(self, columns: Mapping[str, SourceColumn], modes: Runs) -> dict[str, Branch]:
        """The branches of one set of first ratings."""
        found, scale, inherit = {}, self.settings.scale, self.settings.blank == "inherit"
        for factor, source in columns.items():
            texts = tuple(map(self.body.text, self.layout.shared[BRANCH_TEXTS[factor]]))
            branch = replace(self.required(factor, source), texts=texts)
            found[factor] = branches.with_missing_leaves(branch, scale.of(factor), modes, inherit)
        if DETECTION in found and OCCURRENCE in found:
            found[DETECTION] = branches.with_undetected_causes(
                found[DETECTION], found[OCCURRENCE], scale.of(DETECTION), modes
            )
        # With a tolerance, no monitoring is sure to be 1.
        if (after_msr := self.layout.ratings.after_msr) and not self.settings.tolerance:
            mitigated = self.optional(SEVERITY, after_msr)
            found[SEVERITY] = self._after_msr(found[SEVERITY], mitigated, found[DETECTION], modes)
        return found

    def _after_msr(self, severity: Branch, mitigated: Branch, monitoring: Branch, modes: Runs) -> Branch:
        """The severity after MSR replaces the severity where the monitoring is 1."""
        ratings, origins, best = list(severity.ratings), dict(severity.origins), exactly(1)
        for rows in modes:
            # A cause with no severity beside it has the mode's, which must then stay as it is.
            if any(monitoring.ratings[row] not in (None, best) and not ratings[row] for row in rows):
                continue
            for row in rows:
                if monitoring.ratings[row] is best and mitigated.ratings[row]:
                    ratings[row] = mitigated.ratings[row]
                    self.deciding[severity.column.letter, row] = mitigated.column.letter
        # Rows under one merged severity may now differ.
        origins = {row: start for row, start in origins.items() if ratings[row] is ratings[start]}
        return replace(severity, ratings=ratings, origins=origins)

    def required(self, factor: str, source: SourceColumn) -> Branch:
        parts = []
        for part in source.sheet_columns:
            branch = branches.plain_branch(self.body.column(part), self._read(factor, part))
            parts.append(_repaired(branch, self._explained_blanks(factor, part, source)))
        missing = unknown(self.settings.scale.of(factor).bounds)
        return _repaired(self._highest(source, parts), dict.fromkeys(self.shifted, missing))

    def optional(self, factor: str, source: SourceColumn) -> Branch:
        """Here a dash, a 0 or an error is as good as a blank."""
        parts = source.sheet_columns
        return self._highest(
            source, [branches.given_only(self.body.column(part), self._read(factor, part)) for part in parts]
        )

    def changes(self, factor: str, source: SourceColumn) -> Branch | None:
        """The second ratings of cells such as `5 → 2`."""
        readings = {} if source.parts else self._read(factor, source)
        if not any(reading.after for reading in readings.values()):
            return None
        seconds = {cell: Reading(reading.after) for cell, reading in readings.items()}
        return branches.given_only(self.body.column(source), seconds)

    def has_ratings(self) -> bool:
        return any(
            (reading := self.readings[source][cell]).is_rated or reading.code in INVALID
            for _, source in self.layout.rating_columns
            for cell in self.body.column(source).cells
        )

    def first_faults(
        self, table: Table, columns: Mapping[str, SourceColumn], modes: Runs
    ) -> Iterator[Diagnostic]:
        """What is missing, repaired or refused in the columns of `first_branches`."""
        found: list[Diagnostic] = []
        for factor, source in columns.items():
            found += self.faults(table, factor, factor, source)
            found += branches.blank_faults(table, factor, modes, self.settings.scale.of(factor))
        unrated = _unrated_cells(table, list(columns), modes) if found else {}
        for fault in found:
            first_cell = unrated.get(fault.cell) if fault.code == "missing-rating" else None
            yield UnratedCell.of(fault, first_cell) if first_cell else fault

    def faults(
        self, table: Table, name: str, factor: str, source: SourceColumn, is_optional: bool = False
    ) -> Iterator[Diagnostic]:
        """What was repaired or refused in a column. `name` is what the messages call its ratings."""
        for part in source.sheet_columns:
            column, readings = self.body.column(part), self._read(factor, part)
            faulty = {
                cell
                for cell, reading in readings.items()
                if reading.code and (not is_optional or reading.is_rated or reading.code in INVALID)
            }
            explained = {} if is_optional else self._explained_blanks(factor, part, source)
            for row in compress(count(), map(faulty.__contains__, column.cells)) if faulty else ():
                if not (row in column.origins or row in self.shifted or row in explained):
                    yield self._fault(table, name, column, row, readings[column.cells[row]])

    def _fault(self, table: Table, name: str, column: Column, row: int, reading: Reading) -> Diagnostic:
        assert reading.code is not None
        value, is_invalid = cell_text(column.cells[row]), reading.code in INVALID
        level: Level = "error" if is_invalid and self.settings.on_invalid == "error" else "warning"
        shown = f" '{shortened(value)}'" if is_invalid else ""
        message = f"{name}{shown} {reading.message}."
        if level == "warning" and reading.rating and reading.rating.imputed:
            message += f" It counts as {reading.rating}."
        return table.report(level, reading.code, message, table.address(column, row), value)

    def _explained_blanks(
        self, factor: str, part: SourceColumn, source: SourceColumn
    ) -> Mapping[int, Rating | None]:
        """The rows where a 0 or a dash is no missing rating, each with what it stands for."""
        if not any(reading.code for reading in self._read(factor, part).values()):
            return {}
        if source.parts:
            return dict.fromkeys(self._harmless(part, source))
        return dict.fromkeys(self._meant_zeros(factor, source), exactly(0))

    def _meant_zeros(self, factor: str, source: SourceColumn) -> Iterator[int]:
        """The rows whose own RPN multiplies a 0 here, while their other ratings are filled in."""
        rpn = self.layout.single.get("rpn")
        others = [self._by_row(*other) for other in self.layout.rating_columns if other[1] is not source]
        if rpn and others and not self.settings.scale.of(factor).is_inverted:
            results = self.body.column(rpn).cells
            for row, reading in enumerate(self._by_row(factor, source)):
                is_zero = reading.code == "zero-rating" and parse_number(cell_text(results[row])) == 0
                if is_zero and all(other[row].is_rated for other in others):
                    yield row

    def _harmless(self, part: SourceColumn, source: SourceColumn) -> Iterator[int]:
        """Beside another severity that is rated, a 0 or a dash says that this kind of harm does not arise."""
        severities = {other: self._by_row(SEVERITY, other) for other in source.parts}
        for row, cell in enumerate(self.body.column(part).cells):
            is_marked = not severities[part][row].is_rated and fold(cell_text(cell)) in word_set("no-harm")
            if is_marked and any(readings[row].is_rated for readings in severities.values()):
                yield row

    def _highest(self, source: SourceColumn, parts: Sequence[Branch]) -> Branch:
        """One branch for several severities side by side."""
        if not source.parts:
            return parts[0]
        cells, origins, ratings = [], dict[int, int](), list[Rating | None]()
        for row, severities in enumerate(zip(*(part.ratings for part in parts), strict=True)):
            heights = [rating.expected[::-1] if rating else () for rating in severities]
            deciding = parts[heights.index(max(heights))]
            self.deciding[source.letter, row] = deciding.column.letter
            cells.append(deciding.column.cells[row])
            if row in deciding.origins:
                origins[row] = deciding.origins[row]
            ratings.append((first := deciding.ratings[row]) and highest(severities, first))
        return Branch(Column(source.letter, source.heading.title, cells, origins), ratings, (), dict(origins))


def _repaired(branch: Branch, repairs: Mapping[int, Rating | None]) -> Branch:
    if not repairs:
        return branch
    return replace(branch, ratings=[repairs.get(row, rating) for row, rating in enumerate(branch.ratings)])


def _unrated_cells(table: Table, factors: Sequence[str], modes: Runs) -> dict[str | None, str]:
    """The rating cells of the modes that have no rating at all, each with the first of its mode."""
    found: dict[str | None, str] = {}
    first = [table.branches[factor] for factor in factors]
    every = [branch.ratings for branch in (*first, *table.assigned.values())]
    # Most modes show in their very first cell that they are rated.
    for rows in (rows for rows in modes if not (rating := every[0][rows[0]]) or rating.imputed):
        if not any((rating := ratings[row]) and not rating.imputed for ratings in every for row in rows):
            cells = [table.address(branch.column, row) for branch in first for row in rows]
            found |= dict.fromkeys(cells, cells[0])
    return found
