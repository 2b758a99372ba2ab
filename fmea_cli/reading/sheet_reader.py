"""Reading every table of a file, and saying what was understood and what was left out."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from fmea_cli.model.cells import cell_text
from fmea_cli.model.diagnostics import Code, Diagnostic, FmeaError, refusal
from fmea_cli.model.scale import OCCURRENCE, SEVERITY, symbol
from fmea_cli.model.settings import Settings
from fmea_cli.model.text import counted, fold, listed, row_ranges
from fmea_cli.model.worksheet import EXPORT_HEADERS
from fmea_cli.reading.columns.doubts import layout_doubts
from fmea_cli.reading.columns.layout import find_layout
from fmea_cli.reading.formats.grid import Grid
from fmea_cli.reading.modes.table_reader import ReadTable, read_table
from fmea_cli.reading.tables.blocks import Block, find_blocks

# The likelier a reason is to be what the user needs to hear, the earlier it stands.
_REASONS: tuple[Code, ...] = ("own-export", "bad-option", "no-rated-rows", "no-rating-columns", "no-table")


@dataclass
class _Outcome:
    grid: Grid
    block: Block | None = None
    table: ReadTable | None = None
    code: Code = "no-table"
    reason: str = "no FMEA table was found"
    fix: str = (
        "It needs a header naming the failure mode, severity and occurrence; "
        "or use --header-row and --column."
    )
    holds_modes: bool = False


def read_tables(
    file: str, grids: Sequence[Grid], settings: Settings
) -> tuple[list[ReadTable], list[Diagnostic]]:
    chosen = _chosen_grids(file, grids, settings)
    outcomes = [outcome for grid in chosen for outcome in _read_grid(file, grid, settings)]
    _drop_lesser_tables(outcomes)
    tables = [outcome.table for outcome in outcomes if outcome.table]
    if not tables:
        raise _refusal(file, outcomes, [grid for grid in grids if grid.is_hidden and grid not in chosen])
    diagnostics = [_summary(file, [outcome for outcome in outcomes if outcome.table], settings)]
    for outcome in outcomes:
        if outcome.table:
            diagnostics += layout_doubts(file, outcome.grid.sheet, outcome.table.layout)
            diagnostics += outcome.table.diagnostics
    return tables, diagnostics + list(_left_out(file, grids, outcomes, settings))


def _chosen_grids(file: str, grids: Sequence[Grid], settings: Settings) -> list[Grid]:
    names = [grid.sheet for grid in grids if grid.sheet is not None]
    if not settings.sheet or (not names and not settings.was_given("sheet")):
        return [grid for grid in grids if not grid.is_hidden]
    chosen = set()
    for wanted in settings.sheet:
        found = [name for name in names if name == wanted] or [
            name for name in names if fold(name) == fold(wanted)
        ]
        if not found:
            offer = (
                f"The sheets are {listed(map(repr, names), 30)}." if names else "A text file has no sheets."
            )
            raise refusal("bad-option", f"--sheet: there is no sheet '{wanted}'. {offer}", file)
        chosen.add(found[0])
    return [grid for grid in grids if grid.sheet in chosen]


def _read_grid(file: str, grid: Grid, settings: Settings) -> list[_Outcome]:
    if has_export_headers(grid):
        return [
            _Outcome(
                grid,
                None,
                None,
                "own-export",
                "this is an export of fmea",
                "Use the worksheet it was made from.",
            )
        ]
    return [_read_block(file, block, settings) for block in find_blocks(file, grid, settings)] or [
        _Outcome(grid)
    ]


def has_export_headers(grid: Grid) -> bool:
    headers = {cell_text(cell) for row in grid.rows[:1] for cell in row}
    return any(headers.issuperset(signature) for signature in EXPORT_HEADERS)


def _read_block(file: str, block: Block, settings: Settings) -> _Outcome:
    try:
        layout = find_layout(block.columns, settings)
    except ValueError as error:
        return _Outcome(
            block.grid, block, None, "bad-option", f"--column: {error}".removesuffix("."), "", True
        )
    holds_modes = (
        "mode" in layout.single and layout.names_its_modes and not layout.single["mode"].profile.is_empty
    )
    scores = [layout.single[role] for role in ("score", "rpn") if role in layout.single]
    has_scores = layout.names_its_modes and any(column.profile.holds_figures for column in scores)
    if not layout.is_rated and not has_scores:
        lacking = [factor for factor in (SEVERITY, OCCURRENCE) if factor not in layout.ratings.lead]
        row = block.header_rows[0] if block.header_rows else 1
        reason = f"there is no column of {' or '.join(lacking)} ratings under the header in row {row}"
        flags = " ".join(f"--column {factor}=LETTER" for factor in lacking)
        code: Code = "no-rating-columns" if holds_modes or layout.ratings.lead else "no-table"
        return _Outcome(
            block.grid, block, None, code, reason, f"If there is one, name it: {flags}.", holds_modes
        )
    if not layout.is_rated:
        layout.ratings.first = {None: {}}
    table = read_table(file, block, layout, settings)
    if not table.modes or not (table.has_rated_rows or has_scores):
        fix = "Fill in at least one rating; if the cells are formulas, save the file in a spreadsheet."
        return _Outcome(block.grid, block, None, "no-rated-rows", "no row is rated", fix, holds_modes)
    return _Outcome(block.grid, block, table, holds_modes=holds_modes)


def _drop_lesser_tables(outcomes: list[_Outcome]) -> None:
    """Beside a real FMEA, a table with no modes is a legend, and one with only scores is a summary."""
    layouts = [outcome.table.layout for outcome in outcomes if outcome.table]
    has_real = any(not layout.may_be_a_legend for layout in layouts)
    has_rated = any(layout.is_rated and layout.names_its_modes for layout in layouts)
    for outcome in outcomes:
        if outcome.table and has_real and outcome.table.layout.may_be_a_legend:
            outcome.table, outcome.reason, outcome.holds_modes = None, "it looks like a legend", True
        elif outcome.table and has_rated and not outcome.table.layout.is_rated:
            outcome.table, outcome.reason = None, "it has scores but no ratings"


def _refusal(file: str, outcomes: list[_Outcome], hidden: list[Grid]) -> FmeaError:
    outcome = min(
        outcomes, key=lambda found: _REASONS.index(found.code), default=_Outcome(Grid(None, [], []))
    )
    hint = (
        f" Hidden sheets are read only with --sheet: {listed(repr(grid.sheet) for grid in hidden)}."
        if hidden
        else ""
    )
    sheet = outcome.grid.sheet if outcome.block else None
    return refusal(outcome.code, f"{outcome.reason}. {outcome.fix}".strip() + hint, file, sheet)


def _summary(file: str, outcomes: list[_Outcome], settings: Settings) -> Diagnostic:
    places: dict[str, list[str]] = {}
    for outcome in outcomes:
        assert outcome.block and outcome.table
        ratings, rows = outcome.table.layout.ratings, outcome.block.header_rows
        parts = [f"header in row{'s' * (len(rows) > 1)} {listed(row_ranges(rows))}" if rows else "no header"]
        for factor in ratings.lead:
            letters = (own[factor].letter for own in ratings.first.values() if factor in own)
            parts.append(f"{symbol(factor)} in {'/'.join(letters)}")
        if ratings.after:
            parts.append(f"after actions in {'/'.join(column.letter for column in ratings.after.values())}")
        if outcome.table.members:
            parts.append(f"members {listed(outcome.table.members)}")
        places.setdefault(", ".join(parts), []).extend(
            [repr(outcome.grid.sheet)] if outcome.grid.sheet else []
        )
    described = [
        f"sheet{'s' * (len(sheets) > 1)} {listed(sheets)}, {text}" if sheets else text
        for text, sheets in places.items()
    ]
    return Diagnostic(
        "note", "layout", f"{'; '.join(described[:10])}; scale {settings.scale.description}.", file
    )


def _left_out(
    file: str, grids: Sequence[Grid], outcomes: list[_Outcome], settings: Settings
) -> Iterator[Diagnostic]:
    read = {outcome.grid for outcome in outcomes if outcome.table}
    named = set(read)
    for outcome in outcomes:
        if (
            not outcome.table
            and outcome.block
            and (outcome.holds_modes or outcome.grid in read)
            and outcome.block.indexes
        ):
            named.add(outcome.grid)
            numbers = [outcome.grid.row_numbers[outcome.block.indexes[end]] for end in (0, -1)]
            code: Code = "skipped-row" if outcome.grid in read or not outcome.grid.sheet else "skipped-sheet"
            message = f"the table in rows {numbers[0]} to {numbers[1]} is not ranked: {outcome.reason}."
            yield Diagnostic("warning", code, message, file, outcome.grid.sheet)
    others = [grid for grid in grids if grid not in named and grid.sheet is not None]
    if others and not settings.sheet:
        names = listed((f"'{grid.sheet}'" + " (hidden)" * grid.is_hidden for grid in others), 30)
        yield Diagnostic(
            "note",
            "skipped-sheet",
            f"skipped {counted(len(others), 'sheet')} with no rated table in view: {names}.",
            file,
        )
