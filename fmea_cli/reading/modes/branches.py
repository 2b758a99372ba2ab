"""From a column of rating cells to the leaves of a branch."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import compress, count, pairwise, repeat
from operator import is_, not_

from fmea_cli.model.cells import Cell, cell_text
from fmea_cli.model.diagnostics import Diagnostic
from fmea_cli.model.numerals import parse_number
from fmea_cli.model.rating import unknown
from fmea_cli.model.scale import OCCURRENCE, QUANTITIES, FactorScale, Scale
from fmea_cli.model.table import Branch, Column, Table, picked
from fmea_cli.model.text import fold
from fmea_cli.reading.cells.quantity import read_quantities
from fmea_cli.reading.cells.rating import Reading, read_rating
from fmea_cli.reading.columns.layout import Layout
from fmea_cli.reading.columns.source import SourceColumn

# The rows of each mode.
Runs = Sequence[Sequence[int]]


def read_cells(source: SourceColumn, factor: str, layout: Layout, scale: Scale) -> dict[Cell, Reading]:
    """A column holds few different cells, so each is read once."""
    cells, factor_scale = {"", *source.distinct}, scale.of(factor)
    if factor in QUANTITIES and layout.single.get(factor) is source:
        return read_quantities(cells, factor, source.heading.lines)
    if source.factor_by_scale == factor:
        factor_scale = replace(factor_scale, is_inverted=False)
    # Under "Occurrence (%)", a 2 is a rate, unless the sheet multiplies it.
    unit = source.rate_unit if factor == OCCURRENCE and not factor_scale.continuous else ""
    if unit and not any(source in product.factors for product in layout.ratings.products):
        return {cell: read_rating(_with_unit(cell, unit), factor_scale) for cell in cells}
    return {cell: read_rating(cell, factor_scale) for cell in cells}


def _with_unit(cell: Cell, unit: str) -> Cell:
    text = cell_text(cell).strip()
    return cell if parse_number(text) is None else f"1 in {text}" if unit[0] == "1" else f"{text} {unit}"


def plain_branch(column: Column, readings: Mapping[Cell, Reading]) -> Branch:
    """A branch in which a blank is no leaf."""
    ratings = {cell: reading.rating for cell, reading in readings.items()}
    return Branch(column, list(map(ratings.__getitem__, column.cells)), (), dict(column.origins))


def given_only(column: Column, readings: Mapping[Cell, Reading]) -> Branch:
    """A branch of optional ratings, in which a dash, a 0 or an error is as good as a blank."""
    given = {cell: reading if reading.is_rated else Reading(None) for cell, reading in readings.items()}
    return plain_branch(column, given)


def with_missing_leaves(branch: Branch, scale: FactorScale, modes: Runs, inherit: bool) -> Branch:
    """Text with a blank rating is a missing leaf, or with `inherit` takes the rating above it."""
    if all(branch.ratings):
        return branch
    ratings, origins = list(branch.ratings), dict(branch.origins)
    blanks = list(compress(count(), map(not_, ratings)))
    if inherit:
        above = {row: earlier for rows in modes for earlier, row in pairwise(rows)}
        for row in blanks:
            source, text = above.get(row, row - 1), fold(branch.text(row))
            # A mode's first row inherits only where it repeats the text of the row above.
            is_same_leaf = row in above or (bool(text) and text == fold(branch.text(source)))
            if source >= 0 and is_same_leaf and (rating := ratings[source]) and not rating.imputed:
                ratings[row], origins[row] = rating, origins.get(source, source)
    missing = unknown(scale.bounds)
    for texts in branch.texts:
        for row in blanks:
            if texts.cells[row] and row not in texts.origins and not ratings[row]:
                ratings[row] = missing
    return Branch(branch.column, ratings, branch.texts, origins)


def with_undetected_causes(detection: Branch, occurrence: Branch, scale: FactorScale, modes: Runs) -> Branch:
    """A cause with no detection has a missing one, unless the table's habit is to rate it once a mode."""
    if all(detection.ratings):
        return detection
    counts = [
        len({detection.origins.get(row, row) for row in rows if detection.ratings[row]}) for rows in modes
    ]
    # One mode makes no habit: its second cause may just have been added.
    rated_once, habit = 0, max(sum(given > 1 for given in counts), 1) + 1
    undetected: list[int] = []
    for rows, given in zip(modes, counts, strict=True):
        causes = _rows_by_cause(occurrence, rows) if 0 < given < len(rows) else []
        lacking = [cause[0] for cause in causes if not any(detection.ratings[row] for row in cause)]
        if len(causes) > 1 and lacking:
            undetected += lacking
            rated_once += given == 1
        if rated_once == habit:
            return detection
    ratings = list(detection.ratings)
    for row in undetected:
        ratings[row] = unknown(scale.bounds)
    return replace(detection, ratings=ratings)


def _rows_by_cause(occurrence: Branch, rows: Sequence[int]) -> list[list[int]]:
    """A row that only adds an effect or a control goes with the cause above it."""
    causes: dict[object, list[int]] = {}
    cause: object = None
    for row in rows:
        if occurrence.ratings[row]:
            cause = fold(occurrence.text(row)) or occurrence.origins.get(row, row)
        causes.setdefault(cause, []).append(row)
    causes.pop(None, None)
    return list(causes.values())


def inherited_within(branch: Branch, groups: Iterable[Sequence[int]]) -> Branch:
    ratings, origins = list(branch.ratings), dict(branch.origins)
    for above, row in (pair for rows in groups for pair in pairwise(rows)):
        if not ratings[row] and ratings[above]:
            ratings[row], origins[row] = ratings[above], origins.get(above, above)
    return replace(branch, ratings=ratings, origins=origins)


def blank_faults(table: Table, factor: str, modes: Runs, scale: FactorScale) -> Iterator[Diagnostic]:
    """A warning for each blank that stands for a missing rating, and a note for each that inherited one."""
    branch, assigned = table.branches[factor], table.assigned.get(factor)
    column, ratings, missing = branch.column, branch.ratings, unknown(scale.bounds)
    missing_rows = compress(count(), map(is_, ratings, repeat(missing)))
    blanks = {row for row in missing_rows if not fold(cell_text(column.cells[row]))}
    if not all(ratings):
        by_mode = zip(modes, picked(ratings, modes), strict=True)
        blanks.update(rows[0] for rows, leaves in by_mode if not any(leaves))
    if assigned:
        blanks.difference_update(*(rows for rows in modes if any(assigned.ratings[row] for row in rows)))
    message = f"{factor} is blank. It counts as {missing}."
    for row in sorted(blanks):
        yield table.report("warning", "missing-rating", message, table.address(column, row), "")
    for row in sorted(branch.origins.keys() - column.origins.keys()):
        source = table.address(column, branch.origins[row])
        message = f"{factor} is blank, and takes {ratings[row]} from {source}."
        yield table.report("note", "inherited-rating", message, table.address(column, row), "")
