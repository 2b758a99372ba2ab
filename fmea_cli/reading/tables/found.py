"""Every table of a file, with its columns' roles, before it is known which are the analysis."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from fmea_cli.model.cells import cell_text
from fmea_cli.model.diagnostics import Code, Diagnostic, Level
from fmea_cli.model.scale import OCCURRENCE, SEVERITY
from fmea_cli.model.settings import Settings
from fmea_cli.model.text import fold
from fmea_cli.model.worksheet import EXPORT_HEADERS
from fmea_cli.reading.columns.layout import Layout, find_layout
from fmea_cli.reading.formats.grid import Grid
from fmea_cli.reading.tables.blocks import Block, find_blocks
from fmea_cli.reading.tables.header_rows import labelled_factors
from fmea_cli.reading.tables.references import Mention
from fmea_cli.reading.words.lexicon import mentions

ANALYSIS, EXAMPLE, LEGEND = "analysis", "example", "legend"
SUMMARY, AFTER, UNRATED = "summary", "after", "unrated"
# The most rows that a transposed table is taken to have.
_LABELS = 40


class TableKind(NamedTuple):
    name: str
    why: str


class RatedRow(NamedTuple):
    name: Mention
    # As typed.
    ratings: tuple[str, ...]


@dataclass(frozen=True, eq=False)
class FoundTable:
    file: str
    block: Block
    layout: Layout
    # Why `--column` could not be followed. The layout is then the one without it.
    pin_fault: str = ""

    @property
    def sheet(self) -> str | None:
        return self.block.grid.sheet

    @property
    def titles(self) -> list[str]:
        return list(filter(None, (self.sheet, self.block.title)))

    def report(self, level: Level, code: Code, message: str) -> Diagnostic:
        return Diagnostic(
            level, code, message, self.file, self.sheet, page=min(self.block.pages, default=None)
        )

    def titled(self, list_name: str) -> str | None:
        """The first of its titles with a word of that list."""
        return next((title for title in self.titles if mentions(title, list_name)), None)

    @property
    def is_marked_after(self) -> bool:
        """Whether its headers or its title say that it rates the modes after the actions."""
        return self.layout.ratings.are_headed_after or bool(self.titled("second-ratings"))

    @property
    def holds_modes(self) -> bool:
        mode = self.layout.single.get("mode")
        return mode is not None and self.layout.names_its_modes and not mode.profile.is_empty

    @cached_property
    def has_ratings(self) -> bool:
        """Whether its rating columns are enough to rank by. Without both S and O, it must name its modes."""
        layout, lead = self.layout, self.layout.ratings.lead
        if layout.has_both_main_factors:
            return True
        mode = layout.single.get("mode")
        has_tree = bool(layout.shared["effect"] or layout.shared["cause"]) or len(lead) > 1
        is_named = mode is not None and layout.has_mode_header and (mode.sense.has("mode") or has_tree)
        return (
            bool(lead.keys() & {SEVERITY, OCCURRENCE})
            and is_named
            and (layout.ratings.is_confirmed or not layout.has_scores)
        )

    @cached_property
    def rated_rows(self) -> list[RatedRow]:
        """For a first comparison of tables."""
        layout = self.layout
        names = [layout.single.get(role) for role in ("id", "mode")]
        ratings = [column.cells for column in layout.ratings.lead.values()]
        rows, above = [], Mention("", "")
        for row in range(len(self.block.rows)):
            name = Mention(*(fold(cell_text(column.cells[row])) if column else "" for column in names))
            above = name if any(name) else above
            if any(typed := tuple(fold(cell_text(cells[row])) for cells in ratings)):
                rows.append(RatedRow(above, typed))
        return rows

    @cached_property
    def tree_texts(self) -> set[str]:
        """Its effects and causes."""
        columns = (*self.layout.shared["effect"], *self.layout.shared["cause"])
        return {fold(cell_text(cell)) for column in columns for cell in column.distinct} - {""}

    @property
    def lack(self) -> tuple[Code, str, str]:
        """Why a table without ratings cannot be ranked, and the fix."""
        lead, rows = self.layout.ratings.lead, self.block.header_rows
        lacking = [factor for factor in (SEVERITY, OCCURRENCE) if factor not in lead]
        where = f" under the header in row {rows[0]}" if rows else ""
        flags = " ".join(f"--column {factor}=LETTER" for factor in lacking)
        code: Code = "no-rating-columns" if self.holds_modes or lead else "no-table"
        return (
            code,
            f"there is no column of {' or '.join(lacking)} ratings{where}",
            f"If there is one, name it: {flags}.",
        )


def has_export_headers(grid: Grid) -> bool:
    headers = {cell_text(cell) for row in grid.rows[:1] for cell in row}
    return any(headers.issuperset(signature) for signature in EXPORT_HEADERS)


def find_tables(file: str, grids: Sequence[Grid], settings: Settings) -> list[FoundTable]:
    upright = {grid: _tables(file, grid, settings) for grid in grids if grid.syntax != "prose"}
    complete = {grid for grid, tables in upright.items() if any(map(_is_complete, tables))}
    rest = [grid for grid in grids if grid not in complete] if settings.header_row is None else []
    found = [table for tables in upright.values() for table in tables]
    for sheet in dict.fromkeys(grid.sheet for grid in rest):
        from fmea_cli.reading.tables.rearranged import rearranged

        for turned in rearranged(
            [grid for grid in rest if grid.sheet == sheet], settings.scale, bool(complete)
        ):
            if tables := [table for table in _tables(file, turned, settings) if table.has_ratings]:
                found = [table for table in found if table.block.grid not in turned.sources] + tables
    order = {grid.sheet: at for at, grid in enumerate(grids)}
    return sorted(found, key=lambda table: order[table.sheet])


def _is_complete(table: FoundTable) -> bool:
    """False also where the first cells under the header are the labels of a transposed table."""
    layout, columns = table.layout, table.block.columns
    first = next((column for column in columns if any(column.cells)), columns[0])
    labels = first.cells if len(first.cells) <= _LABELS else ()
    is_turned = len({factor for cell in labels for factor in labelled_factors(cell_text(cell))}) > 1
    # With two main factors and their product, it is no card, though no known word heads its modes.
    is_whole = layout.has_both_main_factors and (
        layout.has_mode_header or (layout.ratings.products and len(first.cells) > 1)
    )
    return bool(is_whole) or (
        not is_turned and (layout.has_scores or (table.has_ratings and layout.names_its_modes))
    )


def _tables(file: str, grid: Grid, settings: Settings) -> list[FoundTable]:
    return [_table(file, block, settings) for block in find_blocks(file, grid, settings)]


def _table(file: str, block: Block, settings: Settings) -> FoundTable:
    try:
        return FoundTable(file, block, find_layout(block.columns, settings))
    except ValueError as error:
        return FoundTable(file, block, find_layout(block.columns, settings, is_pinned=False), str(error))
