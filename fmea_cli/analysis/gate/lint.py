"""Lint: what is inconsistent in a worksheet, whatever its risks."""

from collections.abc import Iterator

from fmea_cli.analysis.gate.finding import Finding, finding
from fmea_cli.analysis.gate.typed_results import mismatches
from fmea_cli.model.rating import Rating
from fmea_cli.model.scale import SEVERITY
from fmea_cli.model.table import Subject, Table
from fmea_cli.model.text import fold, shortened
from fmea_cli.model.worksheet import AFTER, Worksheet


def lint(worksheet: Worksheet) -> Iterator[Finding]:
    yield from mismatches(worksheet)
    yield from _duplicate_ids(worksheet)
    yield from _inconsistent_severities(worksheet)
    yield from _worse_ratings(worksheet)
    yield from _worse_results(worksheet)
    yield from map(Finding, worksheet.deferred.get(AFTER, ()))


def _duplicate_ids(worksheet: Worksheet) -> Iterator[Finding]:
    first: dict[tuple[str | None, str], Subject] = {}
    for mode in worksheet.modes:
        table, rows, _ = mode.parts[0]
        if mode.has_own_id and (other := first.setdefault((table.sheet, fold(mode.id)), mode)) is not mode:
            message = (
                f"the ID {shortened(mode.id)} also names the mode in row {other.row_numbers[0]}. "
                "Give each mode its own."
            )
            yield finding(
                "warning",
                "duplicate-id",
                message,
                mode,
                table,
                table.address(table.typed["id"], rows[0]),
                value=mode.id,
            )


def _inconsistent_severities(worksheet: Worksheet) -> Iterator[Finding]:
    first: dict[tuple[str | None, str | None, str], tuple[Rating, Table, int]] = {}
    for mode in worksheet.modes:
        for table, rows, member in mode.parts:
            branch = table.branches.get(SEVERITY)
            for row in rows if branch and branch.texts else ():
                assert branch
                rating = branch.ratings[row]
                if (
                    rating
                    and not rating.imputed
                    and row not in branch.origins
                    and any(column.cells[row] for column in table.effects)
                ):
                    text = fold(branch.text(row))
                    other, other_table, other_row = first.setdefault(
                        (table.sheet, member, text), (rating, table, row)
                    )
                    if other is not rating:
                        where = other_table.address(other_table.branches[SEVERITY].column, other_row)
                        message = (
                            f"the effect '{shortened(branch.text(row))}' has severity {rating} here and "
                            f"{other} in {where}. Rate it the same."
                        )
                        cell = table.address(branch.column, row)
                        yield finding(
                            "warning", "inconsistent-severity", message, mode, table, cell, text, str(rating)
                        )


def _worse_ratings(worksheet: Worksheet) -> Iterator[Finding]:
    for mode in worksheet.modes if any(table.after for table in worksheet.tables) else ():
        for table, rows, _ in mode.parts:
            for factor, after in table.after.items():
                firsts = table.branches[factor].ratings
                top = max((rating.expected.high for row in rows if (rating := firsts[row])), default=None)
                for row in rows:
                    first, second = firsts[row], after.ratings[row]
                    before = first.expected.high if first else top
                    if (
                        second
                        and before is not None
                        and second.expected.low > before
                        and row not in after.origins
                    ):
                        message = (
                            f"{shortened(mode.name)}: "
                            f"{factor} rises from {first or before} to {second} after the action."
                        )
                        yield finding(
                            "warning",
                            "worse-after-action",
                            message,
                            mode,
                            table,
                            table.address(after.column, row),
                            factor,
                            str(second),
                        )


def _worse_results(worksheet: Worksheet) -> Iterator[Finding]:
    results = {
        table: [table.results[role].without_zeros().values for role in ("rpn", "after-rpn")]
        for table in worksheet.tables
        if not table.after and {"rpn", "after-rpn"} <= table.typed.keys()
    }
    for mode in worksheet.modes if results else ():
        for table, rows, _ in mode.parts:
            for row in rows if table in results else ():
                first, second = (values[row] for values in results[table])
                if first and second and second.low > first.high:
                    message = (
                        f"{shortened(mode.name)}: the RPN rises from {first} to {second} after the action."
                    )
                    yield finding(
                        "warning",
                        "worse-after-action",
                        message,
                        mode,
                        table,
                        table.address(table.typed["after-rpn"], row),
                        "rpn",
                        str(second),
                    )
