"""Reading one block, whose layout is known, into tables and modes."""

from bisect import bisect_left
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import repeat

from fmea_cli.model.cells import Cell, cell_text
from fmea_cli.model.diagnostics import Code, Diagnostic, Level
from fmea_cli.model.rating import unknown
from fmea_cli.model.settings import Settings
from fmea_cli.model.table import Branch, Column, Part, Subject, Table, picked, records
from fmea_cli.model.text import fold, listed, row_ranges, shortened
from fmea_cli.model.worksheet import AFTER
from fmea_cli.reading.cells.rating import INVALID, Reading
from fmea_cli.reading.cells.score import read_results
from fmea_cli.reading.columns.layout import BRANCH_TEXTS, Layout
from fmea_cli.reading.columns.source import SourceColumn, find_column
from fmea_cli.reading.modes import branches
from fmea_cli.reading.modes.body import Body, banner_rows, merge_origins
from fmea_cli.reading.modes.grouping import Group, group_rows
from fmea_cli.reading.modes.rows import MergedRows, classify_rows
from fmea_cli.reading.modes.shifted import uneven_rows
from fmea_cli.reading.tables.blocks import Block


@dataclass
class ReadTable:
    layout: Layout
    tables: list[Table] = field(default_factory=list)
    modes: list[Subject] = field(default_factory=list)
    members: list[str] = field(default_factory=list)
    diagnostics: list[Diagnostic] = field(default_factory=list)
    deferred: dict[str, list[Diagnostic]] = field(default_factory=dict)
    has_rated_rows: bool = False
    has_labels: bool = False


def read_table(file: str, block: Block, layout: Layout, settings: Settings) -> ReadTable:
    return _TableReader(file, block, layout, settings).read()


class _TableReader:
    def __init__(self, file: str, block: Block, layout: Layout, settings: Settings) -> None:
        self.file, self.block, self.layout, self.settings = file, block, layout, settings
        self.result = ReadTable(layout)
        self.readings = {
            column: branches.read_cells(column.cells, settings.scale.of(factor))
            for factor, column in layout.rating_columns
        }
        [all_numbers] = picked(block.grid.row_numbers, [block.indexes])
        origins = merge_origins(block.grid, block.indexes)
        spanning = [*self.readings, *layout.prose_columns]
        merged = MergedRows(
            {row for column in spanning for row in origins.get(column.index, ())},
            banner_rows(block.grid, block.indexes, max((c.index for c in self.readings), default=0)),
        )
        self.kinds = classify_rows(layout, self.readings, all_numbers, merged)
        self.body = Body(len(all_numbers), list(self.kinds.skipped), origins)
        self.numbers = [all_numbers[row] for row in self.body.kept] if self.kinds.skipped else all_numbers
        self._report_skipped(all_numbers)
        self.shifted = frozenset(self._shifted_rows())

    def _report(self, level: Level, code: Code, message: str, cell: str | None = None) -> None:
        self.result.diagnostics.append(
            Diagnostic(level, code, message, self.file, self.block.grid.sheet, cell)
        )

    def _report_skipped(self, numbers: Sequence[int]) -> None:
        for row in sorted(set(self.kinds.reported)):
            column = next(column for column in self.layout.columns if column.cells[row] != "")
            text = shortened(cell_text(column.cells[row]), 40)
            message = f"row {numbers[row]} ('{text}') is not ranked: it looks like {self.kinds.skipped[row]}."
            self._report("warning", "skipped-row", message, f"{column.letter}{numbers[row]}")

    def _shifted_rows(self) -> Iterator[int]:
        grid, band = self.block.grid, self.block.band
        if not grid.is_delimited or band.seed < 0:
            return
        width = max(map(len, grid.rows[band.seed : band.bottom + 1]))
        for row, has_moved in uneven_rows(self.block.rows, self.layout, width):
            if row in self.kinds.skipped:
                continue
            place = bisect_left(self.body.kept, row)
            found = (
                f"row {self.numbers[place]} has {len(self.block.rows[row])} fields where the header has "
                f"{width}"
            )
            cell = f"A{self.numbers[place]}"
            if not has_moved:
                self._report(
                    "warning",
                    "uneven-row",
                    f"{found}. Check that its ratings are in the right columns.",
                    cell,
                )
                continue
            is_refused = self.settings.on_invalid == "error"
            fix = "Put text that holds a separator in quotes, and keep a field for each blank"
            message = f"{found}, so its ratings are shifted. {fix}." + (
                "" if is_refused else " They count as missing."
            )
            self._report("error" if is_refused else "warning", "shifted-fields", message, cell)
            yield place

    def read(self) -> ReadTable:
        body, layout, result = self.body, self.layout, self.result
        sections = {bisect_left(body.kept, row): text for row, text in sorted(self.kinds.sections.items())}
        sections.pop(len(body.kept), None)
        groups = group_rows(layout, body, sections)
        by_member = self._rows_by_member(groups)
        runs = (
            [rows for own in by_member for rows in own.values()]
            if by_member
            else [group.rows for group in groups]
        )
        self._report_groups(groups, bool(by_member))

        texts = {factor: tuple(map(body.text, layout.shared[role])) for factor, role in BRANCH_TEXTS.items()}
        shared = self._shared_table()
        further = self._further_branches(shared, runs)
        for columns in layout.ratings.first.values():
            own = {
                factor: self._branch(factor, column, texts[factor], runs)
                for factor, column in columns.items()
            }
            table = replace(shared, branches=own | further)
            result.tables.append(table)
            for factor, column in columns.items():
                self._report_cells(table, factor, column)
                result.diagnostics += branches.blank_faults(
                    table, factor, runs, self.settings.scale.of(factor)
                )
        self._make_modes(groups, by_member)
        return result

    def _shared_table(self) -> Table:
        """What all members' tables have in common."""
        body, layout, settings = self.body, self.layout, self.settings
        rated = {column for own in layout.ratings.first.values() for column in own.values()}
        shown = {*rated, layout.single.get("id"), layout.single.get("mode"), *layout.shared["item"][:1]}
        table = Table(
            self.file,
            self.block.grid.sheet,
            self.numbers,
            {},
            typed={role: body.column(column) for role, column in layout.single.items() if role != "member"},
            effects=tuple(map(body.statement, layout.shared["effect"])),
            actions=tuple(map(body.statement, layout.shared["action"])),
            carried=tuple(body.column(c) for c in layout.columns if c not in shown and c.heading.own),
            lines=self.block.grid.lines,
        )
        assigned, after = {}, {}
        for factor, source in layout.ratings.assigned.items():
            assigned[factor] = branches.given_only(body.column(source), self.readings[source])
            self._report_cells(table, f"assigned {factor}", source, is_optional=True)
        for factor, source in layout.ratings.after.items():
            column = body.column(source)
            readings = branches.read_cells(column.cells, settings.scale.of(factor))
            after[factor] = branches.given_only(column, readings)
            faults = branches.cell_faults(
                table, f"{factor} after the action", column, _faults_only(readings), settings
            )
            self.result.deferred.setdefault(AFTER, []).extend(faults)
        return replace(table, assigned=assigned, after=after, results=read_results(table, settings))

    def _branch(
        self, factor: str, source: SourceColumn, texts: tuple[Column, ...], runs: Sequence[Sequence[int]]
    ) -> Branch:
        scale = self.settings.scale.of(factor)
        branch = branches.plain_branch(self.body.column(source), self.readings[source], texts)
        if self.shifted:
            missing = unknown(scale.bounds)
            ratings = [
                missing if row in self.shifted else rating for row, rating in enumerate(branch.ratings)
            ]
            branch = replace(branch, ratings=ratings)
        return branches.with_missing_leaves(branch, scale, runs, self.settings.blank == "inherit")

    def _report_cells(self, table: Table, name: str, source: SourceColumn, is_optional: bool = False) -> None:
        column, readings = self.body.column(source), self.readings[source]
        used = [readings[cell] for cell in (set(column.cells) if self.kinds.skipped else readings)]
        self.result.has_rated_rows |= any(reading.is_rated or reading.code in INVALID for reading in used)
        self.result.has_labels |= any(reading.is_label for reading in used)
        faulty = _faults_only(readings) if is_optional else readings
        self.result.diagnostics += branches.cell_faults(
            table, name, column, faulty, self.settings, self.shifted
        )

    def _further_branches(self, table: Table, runs: Sequence[Sequence[int]]) -> dict[str, Branch]:
        found = {}
        for name in self.settings.factor:
            faults = self.result.deferred.setdefault(name, [])
            try:
                source = find_column(name, self.layout.columns, holds_ratings=True)
                if source in self.readings:
                    raise ValueError(f"'{name}' is already ranked as one of S, O and D.")
            except ValueError as error:
                faults.append(table.report("error", "bad-option", f"--factor: {error}"))
                continue
            scale, column = self.settings.scale.of(name), self.body.column(source)
            readings = branches.read_cells(column.cells, scale)
            found[name] = branches.plain_branch(column, readings)
            faults += branches.cell_faults(table, name, column, readings, self.settings)
            faults += branches.blank_faults(replace(table, branches=found), name, runs, scale)
        return found

    def _rows_by_member(self, groups: Sequence[Group]) -> list[dict[str, list[int]]]:
        """Each mode's rows by member. Empty unless the member column shows several people rating one mode."""
        source = self.layout.single.get("member")
        if source is None or len(self.layout.ratings.first) > 1:
            return []
        cells = self.body.text(source).cells
        names: dict[str, str] = {}
        found, unnamed = [], []
        for group in groups:
            rows: dict[str, list[int]] = {}
            member = ""
            for row in group.rows:
                if cell := str(cells[row]):
                    member = names.setdefault(fold(cell), cell)
                elif not member:
                    unnamed.append(row)
                    member = next(iter(names.values()), "")
                rows.setdefault(member, []).append(row)
            found.append(rows)
        if not names or not (self.settings.member_weights or any(len(rows) > 1 for rows in found)):
            return []
        for row in unnamed:
            if any(self.body.column(column).cells[row] != "" for column in self.readings):
                message = "the row has ratings but names no member. Write who gave them."
                self._report("error", "unlabelled-row", message, f"{source.letter}{self.numbers[row]}")
        self.result.members = list(names.values())
        return [{member or self.result.members[0]: own for member, own in rows.items()} for rows in found]

    def _report_groups(self, groups: Sequence[Group], is_team: bool) -> None:
        column = self.layout.single.get("mode") or self.layout.single.get("id")
        if column is None:
            return
        for group in groups:
            rows = group.rows
            if not group.id and not group.mode:
                message = (
                    "the row names no failure mode, and there is none above it. It is ranked without a name."
                )
                self._report("warning", "unlabelled-row", message, f"{column.letter}{self.numbers[rows[0]]}")
            elif not isinstance(rows, range) and not is_team:
                where = listed(row_ranges([self.numbers[row] for row in rows]))
                message = (
                    f"rows {where} name the same mode ('{shortened(group.mode or group.id, 40)}') and count "
                    "as one."
                )
                self._report("note", "joined-rows", message, f"{column.letter}{self.numbers[rows[0]]}")

    def _make_modes(self, groups: Sequence[Group], by_member: Sequence[Mapping[str, list[int]]]) -> None:
        result = self.result
        table = result.tables[0]
        names, items, modes, runs = zip(*groups, strict=True) if groups else ((),) * 4
        parts: Iterable[tuple[Part, ...]]
        if by_member:
            parts = (tuple(Part(table, rows, member) for member, rows in own.items()) for own in by_member)
        else:
            result.members = [member for member in self.layout.ratings.first if member]
            tables = zip(result.tables, self.layout.ratings.first, strict=True)
            parts = zip(
                *(records(Part, repeat(own), runs, repeat(member)) for own, member in tables), strict=True
            )
        result.modes = records(
            Subject, names, items, modes, map(bool, names), parts, repeat(None), repeat("")
        )


def _faults_only(readings: Mapping[Cell, Reading]) -> dict[Cell, Reading]:
    """In a column of optional ratings, nothing is missing."""
    return {
        cell: reading for cell, reading in readings.items() if reading.is_rated or reading.code in INVALID
    }
