"""Lint: what is inconsistent in a worksheet, whatever its risks."""

from collections import Counter
from collections.abc import Iterator
from itertools import chain
from math import inf

from fmea_cli.analysis.gate.finding import Finding, finding
from fmea_cli.analysis.gate.typed_results import mismatches
from fmea_cli.model.rating import Rating
from fmea_cli.model.residual import first_rpns, lone_revised_rpn
from fmea_cli.model.scale import FACTORS, SEVERITY
from fmea_cli.model.table import Branch, Part, Subject, Table
from fmea_cli.model.text import fold, listed, number, shortened
from fmea_cli.model.worksheet import Worksheet

_CELLS_NAMED = 3


def lint(worksheet: Worksheet) -> Iterator[Finding]:
    yield from mismatches(worksheet)
    yield from _duplicate_ids(worksheet)
    yield from _inconsistent_severities(worksheet)
    if any(table.after or "after-rpn" in table.results for table in worksheet.tables):
        for mode in worksheet.modes:
            for part in mode.parts:
                yield from _worse_ratings(mode, part)
                yield from _worse_results(mode, part)


def _duplicate_ids(worksheet: Worksheet) -> Iterator[Finding]:
    first: dict[tuple[str | None, str], Subject] = {}
    for mode in worksheet.modes:
        table, rows, _ = mode.parts[0]
        key = (table.sheet, fold(mode.id))
        if mode.has_own_id and (other := first.setdefault(key, mode)) is not mode:
            message = (
                f"the ID {shortened(mode.id)} also names the mode in row {other.row_numbers[0]}. "
                "Give each mode its own."
            )
            cell = table.address(table.typed["id"], rows[0])
            yield finding("warning", "duplicate-id", message, mode, table, cell, value=mode.id, cause=key)


def _repeated_effects(worksheet: Worksheet) -> Iterator[tuple[Table, str | None, int, Rating]]:
    """The rated effects whose first text stands in another row too. Most have one of their own."""
    branches = {table: table.branches.get(SEVERITY) for table in worksheet.tables}
    texts = {table: _first_texts(branch) for table, branch in branches.items() if branch and branch.texts}
    counts = Counter(chain.from_iterable(texts.values()))
    for mode in worksheet.modes if len(counts) < counts.total() else ():
        for table, rows, member in mode.parts:
            for row in rows if table in texts else ():
                branch = table.branches[SEVERITY]
                rating = branch.ratings[row]
                is_repeated = row not in branch.origins and counts[texts[table][row]] > 1
                if (
                    rating
                    and is_repeated
                    and not rating.imputed
                    and any(effect.cells[row] for effect in table.effects)
                ):
                    yield table, member, row, rating


def _first_texts(branch: Branch) -> list[str]:
    first, *others = (list(map(str, column.cells)) for column in branch.texts)
    for texts in others:
        first = [text or other for text, other in zip(first, texts, strict=True)]
    return list(map(fold, first))


def _inconsistent_severities(worksheet: Worksheet) -> Iterator[Finding]:
    """One finding for each effect. It belongs to no mode, since none of them is the one at fault."""
    first: dict[tuple[str | None, str | None, str], tuple[Rating, Table, int]] = {}
    repeated: dict[tuple[str | None, str | None, str], list[tuple[Rating, Table, int]]] = {}
    for table, member, row, rating in _repeated_effects(worksheet):
        key, place = (table.sheet, member, fold(table.branches[SEVERITY].text(row))), (rating, table, row)
        if first.setdefault(key, place) is not place:
            repeated.setdefault(key, [first[key]]).append(place)
    for (*_, effect), places in repeated.items():
        cells: dict[Rating, list[str]] = {}
        for rating, table, row in places:
            cells.setdefault(rating, []).append(table.address(table.branches[SEVERITY].column, row))
        if len(cells) > 1:
            rating, table, row = next(place for place in places if place[0] is not places[0][0])
            found = "; ".join(f"{value} in {listed(where, _CELLS_NAMED)}" for value, where in cells.items())
            text = shortened(table.branches[SEVERITY].text(row))
            message = f"the effect '{text}' has severity {found}. Rate it the same."
            cell = cells[rating][0]
            diagnostic = table.report("warning", "inconsistent-severity", message, cell, str(rating))
            yield Finding(diagnostic, detail=effect)


def _worse_ratings(mode: Subject, part: Part) -> Iterator[Finding]:
    table, rows, _ = part
    for factor in (factor for factor in table.after if factor in table.branches):
        firsts, after = table.branches[factor].ratings, table.after[factor]
        top = max((rating.expected.high for row in rows if (rating := firsts[row])), default=inf)
        for row in rows:
            first, second = firsts[row], None if row in after.origins else after.ratings[row]
            if second and second.expected.low > (first.expected.high if first else top):
                rise = f"{factor} rises from {first or top} to {second}"
                yield _rise(mode, table, table.address(after.column, row), factor, rise, str(second))


def _worse_results(mode: Subject, part: Part) -> Iterator[Finding]:
    table, rows, _ = part
    is_typed = "rpn" in table.results
    for row in rows if is_typed or table.branches.keys() >= set(FACTORS) else ():
        if not (second := lone_revised_rpn(table, row)):
            continue
        # With no first RPN beside it, the revised one may be that of the whole mode.
        first = max(first_rpns(part, at)[0] for at in ([row] if is_typed else rows))
        if second.low > first > 0:
            cell = table.address(table.typed["after-rpn"], row)
            rise = f"the RPN rises from {number(first)} to {second}"
            yield _rise(mode, table, cell, "rpn", rise, str(second))


def _rise(mode: Subject, table: Table, cell: str, detail: str, rise: str, value: str) -> Finding:
    message = f"{shortened(mode.name)}: {rise} after the action."
    cause = (id(mode), rise)
    return finding("warning", "worse-after-action", message, mode, table, cell, detail, value, cause)
