"""What the user is told of a reading: what was understood, and why a file is refused."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from fmea_cli.model.cells import split_address
from fmea_cli.model.diagnostics import Code, Diagnostic
from fmea_cli.model.scale import FACTORS, symbol
from fmea_cli.model.text import fold, listed, row_ranges
from fmea_cli.reading.columns.doubts import layout_doubts
from fmea_cli.reading.columns.pins import header_text, role_name
from fmea_cli.reading.formats.grid import RearrangedGrid
from fmea_cli.reading.modes.table_reader import ReadTable
from fmea_cli.reading.survey import Survey, SurveyedFile
from fmea_cli.reading.tables.found import (
    AFTER,
    ANALYSIS,
    EXAMPLE,
    LEGEND,
    UNRATED,
    FoundTable,
    has_export_headers,
)
from fmea_cli.reading.tables.kinds import why_example

_BAD_CELLS = ("off-scale", "unknown-rating", "beliefs-over-100")
_NO_TABLE = (
    "no FMEA table was found. It needs a header naming the failure mode, severity and occurrence; "
    "or use --header-row and --column."
)


def remarks(survey: Survey, reads: Sequence[ReadTable]) -> list[Diagnostic]:
    """All that there is to say, errors included. A file's first error points to `fmea inspect`."""
    found = [remark for file in survey.files for remark in _file_remarks(file, survey, reads)]
    found[1:1] = survey.scale.diagnostics
    if refused := [
        at for at, fault in enumerate(found) if fault.level == "error" and fault.code in _BAD_CELLS
    ]:
        rated = {(read.source.sheet, number) for read in reads for number in _partly_rated(read)}
        # A row with no rating that can be read may be no mode at all, and would come first as an unrated one.
        if all((found[at].sheet, split_address(found[at].cell or "A0")[1]) in rated for at in refused):
            advice = "To go on with such cells as missing ratings, add --on-invalid missing."
            found[refused[-1]] = replace(found[refused[-1]], message=f"{found[refused[-1]].message} {advice}")
    first_errors = {
        remark.file: at for at, remark in reversed(list(enumerate(found))) if remark.level == "error"
    }
    for at in first_errors.values():
        if found[at].code != "own-export":
            found[at] = replace(
                found[at], message=f"{found[at].message} `fmea inspect` shows how the file was read."
            )
    return found


def _partly_rated(read: ReadTable) -> Iterator[int]:
    rows = read.rows
    return (rows.number(at) for at in rows.unusual if rows[at].is_rated or rows[at].has_tree)


def _file_remarks(file: SurveyedFile, survey: Survey, reads: Sequence[ReadTable]) -> Iterator[Diagnostic]:
    settings, analysis = survey.settings, file.tables(ANALYSIS)
    if lost := [table for table in file.kinds if _has_lost_a_pin(table, file, survey)]:
        yield from (_pin_error(table, len(file.kinds) > 1) for table in lost)
        return
    ranked = [table for table in analysis if table not in survey.read or _has_rows(table, survey)]
    if not ranked:
        yield _refusal(file)
        return
    yield _summary(file.name, ranked, file.tables(AFTER), survey)
    declined = frozenset(
        role_name(role) or "" for role, name in settings.column.items() if fold(name) == "none"
    )
    for table in ranked:
        doubts = list(layout_doubts(table.layout, declined, settings.method)) if table.has_ratings else []
        if (why := why_example(table)) and not settings.sheet:
            doubts.append(
                (
                    "warning",
                    "only-example",
                    f"{why}, but no other table is rated, so this one is ranked."
                    + " If that is meant, name it with --sheet." * bool(table.sheet),
                )
            )
        yield from (table.report(*doubt) for doubt in doubts)
    yield from (remark for read in reads if read.tables[0].file == file.name for remark in read.diagnostics)


def _has_rows(table: FoundTable, survey: Survey) -> bool:
    read = survey.read[table]
    # A member may have rated nothing, if another has.
    is_member = survey.settings.team and any(other.has_rated_rows for other in survey.read.values())
    return bool(read.modes) and (read.has_rated_rows or table.layout.has_scores or is_member)


def _has_lost_a_pin(table: FoundTable, file: SurveyedFile, survey: Survey) -> bool:
    """A legend need not have the columns that are named. A table of the analysis must."""
    if not table.pin_fault:
        return False
    headers = {fold(column.heading.text) for column in table.layout.columns}
    kept = [
        role_name(role) for role, name in survey.settings.column.items() if fold(header_text(name)) in headers
    ]
    kind, is_all_there_is = file.kinds[table].name, all(other.pin_fault for other in file.tables(ANALYSIS))
    is_like_it = len(kept) > 1 and not set(FACTORS).isdisjoint(kept)
    return kind == ANALYSIS or (
        kind == UNRATED and (is_like_it or (is_all_there_is and not file.tables(ANALYSIS)))
    )


def _pin_error(table: FoundTable, has_others: bool) -> Diagnostic:
    hint = " To read other sheets only, add --sheet." * (has_others and table.sheet is not None)
    return table.report("error", "bad-option", f"--column: {table.pin_fault}{hint}")


def _refusal(file: SurveyedFile) -> Diagnostic:
    """The reason that the user most likely needs to hear."""
    hidden = [repr(grid.sheet) for grid in file.grids if grid.is_hidden and grid not in file.chosen]
    examples = [repr(table.sheet) for table in file.tables(EXAMPLE) if table.sheet]
    hints = f" Hidden sheets are read only with --sheet: {listed(hidden)}." * bool(hidden)
    hints += f" To rank the example, add --sheet {listed(examples, 1)}." * bool(examples)
    tables = [table for table in file.kinds if table not in file.tables(EXAMPLE, LEGEND)]
    unrated = [table for table in tables if table.has_ratings]
    lacking = [table for table in tables if table.lack[0] == "no-rating-columns"]
    code: Code
    if any(map(has_export_headers, file.chosen)):
        code, message = "own-export", "this is an export of fmea. Use the worksheet it was made from."
    elif unrated:
        code = "no-rated-rows"
        message = (
            "no row is rated. Fill in at least one rating; if the cells are formulas, "
            "save the file in a spreadsheet."
        )
    elif lacking:
        code, message = "no-rating-columns", "{1}. {2}".format(*lacking[0].lack)
    else:
        code, message = "no-table", _NO_TABLE
    sheet = next((table.sheet for table in (*unrated, *lacking) if code != "own-export"), None)
    return Diagnostic("error", code, message + hints, file.name, sheet)


def _described(table: FoundTable, survey: Survey) -> str:
    ratings, rows = table.layout.ratings, table.block.header_rows
    if isinstance(table.block.grid, RearrangedGrid):
        named = (f"{symbol(factor)} in '{column.heading.title}'" for factor, column in ratings.lead.items())
        return ", ".join(["labels beside their values", *named])
    parts = [f"header in row{'s' * (len(rows) > 1)} {listed(row_ranges(rows))}" if rows else "no header"]
    if pages := table.block.pages:
        parts.insert(0, f"page{'s' * (len(pages) > 1)} {listed(row_ranges(pages))}")
    for factor in ratings.lead if table.has_ratings else ():
        parts.append(
            f"{symbol(factor)} in "
            f"{'/'.join(columns[factor].letter for columns in ratings.first.values() if factor in columns)}"
        )
    if ratings.after:
        parts.append(f"after actions in {'/'.join(column.letter for column in ratings.after.values())}")
    if table in survey.read and survey.read[table].members:
        parts.append(f"members {listed(survey.read[table].members)}")
    return ", ".join(parts)


def _summary(file: str, ranked: list[FoundTable], second: list[FoundTable], survey: Survey) -> Diagnostic:
    places: dict[str, list[str]] = {}
    for table in (*ranked, *second):
        text = "after actions, " * (table in second) + _described(table, survey)
        places.setdefault(text, []).extend([repr(table.sheet)] if table.sheet else [])
    described = [
        f"sheet{'s' * (len(sheets) > 1)} {listed(sheets)}, {text}" if sheets else text
        for text, sheets in places.items()
    ]
    source = f", from {survey.scale.source}" if survey.scale.stated and survey.scale.scale.is_bare else ""
    return Diagnostic(
        "note",
        "layout",
        f"{'; '.join(described[:10])}; scale {survey.scale.scale.description}{source}.",
        file,
    )


def ranked_tables(survey: Survey, kind: str) -> list[FoundTable]:
    return [
        table
        for file in survey.files
        for table in file.tables(kind)
        if table in survey.read and _has_rows(table, survey)
    ]
