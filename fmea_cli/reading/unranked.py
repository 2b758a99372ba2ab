"""Telling the user of the sheets, tables and rows that are not ranked."""

from collections.abc import Iterator

from fmea_cli.model.diagnostics import Code, Diagnostic
from fmea_cli.model.text import counted, listed, row_ranges, shortened
from fmea_cli.reading.accounts import IN_DOUBT, Accounts, TableAccount
from fmea_cli.reading.formats.grid import Grid
from fmea_cli.reading.modes.left_out import HINT
from fmea_cli.reading.modes.table_reader import ReadTable
from fmea_cli.reading.remarks import ranked_tables
from fmea_cli.reading.survey import Survey, SurveyedFile
from fmea_cli.reading.tables.found import AFTER, ANALYSIS, EXAMPLE, SUMMARY, FoundTable


def left_out_remarks(survey: Survey, accounts: Accounts) -> Iterator[Diagnostic]:
    used = [*ranked_tables(survey, ANALYSIS), *ranked_tables(survey, AFTER)]
    for file in survey.files:
        found = [
            *(
                remark
                for table in file.tables(ANALYSIS)
                if table in used
                for remark in _rows(survey.read[table], accounts.tables[table])
            ),
            *_tables(file, used, accounts),
        ]
        yield from found
        named = {remark.sheet for remark in found} | {
            table.sheet for table in used if table.file == file.name
        }
        if others := [grid for grid in file.grids if grid.sheet is not None and grid.sheet not in named]:
            names = listed((f"'{grid.sheet}'" + " (hidden)" * grid.is_hidden for grid in others), 30)
            why = (
                "that --sheet does not name, or " * bool(survey.settings.sheet)
                + "with no rated table in view"
            )
            message = f"skipped {counted(len(others), 'sheet')} {why}: {names}."
            yield Diagnostic("note", "skipped-sheet", message, file.name)


def _rows(read: ReadTable, account: TableAccount) -> Iterator[Diagnostic]:
    """Each row that held a rating, or might be a mode."""
    rows, table = read.rows, read.tables[0]
    for at, kind in read.left_out.items():
        row, number = rows[at], rows.number(at)
        first = next((column for column in rows.layout.columns if column.cells[at] != ""), None)
        is_banner = first is not None and first.index == 0 and rows.merged_across(at, first) > 1
        may_be_a_mode = row.mode and kind != HINT and not is_banner
        if first and (row.is_rated or may_be_a_mode or account.entries[number].account == IN_DOUBT):
            cell = f"{first.letter}{number}"
            text = shortened(row.cells[0], 40)
            message = f"row {number} ('{text}') is not ranked: it looks like {kind.looks_like}."
            yield table.report("warning", "skipped-row", message, table.moved.get(cell, cell))


def _tables(file: SurveyedFile, used: list[FoundTable], accounts: Accounts) -> Iterator[Diagnostic]:
    def warning(grid: Grid, row: int, message: str) -> Diagnostic:
        sheet = grid.sheet
        is_read = sheet is None or any((table.file, table.sheet) == (file.name, sheet) for table in used)
        code: Code = "skipped-row" if is_read else "skipped-sheet"
        return Diagnostic("warning", code, message, file.name, sheet, page=grid.pages.get(row))

    reasons = dict.fromkeys(file.hidden_tables, "its sheet is hidden, and is read only with --sheet")
    for table, kind in file.kinds.items():
        account = accounts.tables[table]
        if table not in used and (account.doubts or (kind.name in (EXAMPLE, SUMMARY) and table.holds_modes)):
            reasons[table] = "no row is rated" if kind.name == ANALYSIS else kind.why
        elif kind.name == AFTER and account.doubts:
            numbers = sorted(number for number, entry in account.entries.items() if entry.account == IN_DOUBT)
            found = "rated higher than in the analysis, or with a mode or cause that it lacks"
            yield warning(
                table.block.grid,
                numbers[0],
                f"second ratings that are {found}: row {listed(row_ranges(numbers))}.",
            )
    for table, reason in reasons.items():
        first, last = (table.block.grid.row_numbers[table.block.indexes[end]] for end in (0, -1))
        rows = f"row {first}" if first == last else f"rows {first} to {last}"
        yield warning(table.block.grid, first, f"the table in {rows} is not ranked: {reason}.")
    for grid in file.chosen:
        if numbers := [mode.row_numbers[0] for mode in accounts.strays.get(grid, ())]:
            where = listed(row_ranges(numbers))
            yield warning(
                grid,
                numbers[0],
                f"row {where} is rated, but is not ranked: it is under no header of an FMEA.",
            )
