"""From a column of rating cells to the leaves of a branch, and the diagnostics for those cells."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import compress, count, pairwise, repeat
from operator import is_, not_

from fmea_cli.model.cells import Cell, cell_text
from fmea_cli.model.diagnostics import Diagnostic, Level
from fmea_cli.model.numerals import parse_number
from fmea_cli.model.patterns import regex
from fmea_cli.model.rating import unknown
from fmea_cli.model.scale import OCCURRENCE, QUANTITIES, FactorScale, Scale
from fmea_cli.model.settings import Settings
from fmea_cli.model.table import Branch, Column, Table, picked
from fmea_cli.model.text import fold, shortened
from fmea_cli.reading.cells.quantity import read_quantities
from fmea_cli.reading.cells.rating import INVALID, Reading, read_rating
from fmea_cli.reading.columns.factor_clues import scale_factor_of
from fmea_cli.reading.columns.layout import Layout
from fmea_cli.reading.columns.source import SourceColumn

_RATE_UNIT = regex(
    r"%|‰|\bppm\b|\bper (?:1[,. ]?000|thousand|million)\b|\b1 ?(?:in|/|:) ?(?:[nx]\b|…|\.\.)", re.IGNORECASE
)


def read_cells(source: SourceColumn, factor: str, layout: Layout, scale: Scale) -> dict[Cell, Reading]:
    """A column holds few different cells, so each is read once."""
    cells, header, own = {"", *source.distinct}, source.heading.title, scale.of(factor)
    if factor in QUANTITIES and layout.single.get(factor) is source:
        return read_quantities(cells, factor, source.heading.lines)
    if scale_factor_of(source) == factor:
        own = replace(own, is_inverted=False)
    # Under "Occurrence (%)", a 2 is a rate, unless the sheet multiplies it.
    unit = (
        _RATE_UNIT.search(header)
        if factor == OCCURRENCE and not (own.continuous or header.isalpha())
        else None
    )
    if unit and not any(source in one.factors for one in layout.ratings.products):
        return {cell: read_rating(_with_unit(cell, unit[0]), own) for cell in cells}
    return {cell: read_rating(cell, own) for cell in cells}


def _with_unit(cell: Cell, unit: str) -> Cell:
    text = cell_text(cell).strip()
    return cell if parse_number(text) is None else f"1 in {text}" if unit[0] == "1" else f"{text} {unit}"


def plain_branch(column: Column, readings: Mapping[Cell, Reading], texts: tuple[Column, ...] = ()) -> Branch:
    """A branch in which a blank is no leaf."""
    ratings = {cell: reading.rating for cell, reading in readings.items()}
    return Branch(column, list(map(ratings.__getitem__, column.cells)), texts, dict(column.origins))


def given_only(column: Column, readings: Mapping[Cell, Reading]) -> Branch:
    """A branch of optional ratings, in which a dash, a 0 or an error is as good as a blank."""
    given = {cell: reading if reading.is_rated else Reading(None) for cell, reading in readings.items()}
    return plain_branch(column, given)


def with_missing_leaves(
    branch: Branch, scale: FactorScale, groups: Sequence[Sequence[int]], inherit: bool
) -> Branch:
    """Text with a blank rating is a missing leaf, or with `inherit` takes the rating above it."""
    if all(branch.ratings):
        return branch
    ratings, origins = list(branch.ratings), dict(branch.origins)
    blanks = list(compress(count(), map(not_, ratings)))
    if inherit and blanks:
        first_rows = {rows[0] for rows in groups}
        above = {row: earlier for rows in groups for earlier, row in pairwise(rows)}
        for row in blanks:
            source = row - 1 if row in first_rows else above[row]
            text = fold(branch.text(row))
            is_same_leaf = row not in first_rows or (bool(text) and text == fold(branch.text(source)))
            if source >= 0 and is_same_leaf and (rating := ratings[source]) and not rating.imputed:
                ratings[row], origins[row] = rating, origins.get(source, source)
    missing = unknown(scale.bounds)
    for text_column in branch.texts:
        cells, merged = text_column.cells, text_column.origins
        for row in blanks:
            if cells[row] and row not in merged and not ratings[row]:
                ratings[row] = missing
    return Branch(branch.column, ratings, branch.texts, origins)


def inherited_within(branch: Branch, groups: Iterable[Sequence[int]]) -> Branch:
    ratings, origins = list(branch.ratings), dict(branch.origins)
    for above, row in (pair for rows in groups for pair in pairwise(rows)):
        if not ratings[row] and ratings[above]:
            ratings[row], origins[row] = ratings[above], origins.get(above, above)
    return replace(branch, ratings=ratings, origins=origins)


def cell_faults(
    table: Table,
    name: str,
    column: Column,
    readings: Mapping[Cell, Reading],
    settings: Settings,
    passed_over: frozenset[int] = frozenset(),
) -> Iterator[Diagnostic]:
    """What was repaired or refused in a column. `name` is what the messages call its ratings."""
    faulty = {cell for cell, reading in readings.items() if reading.code}
    for row in compress(count(), map(faulty.__contains__, column.cells)) if faulty else ():
        if row in column.origins or row in passed_over:
            continue
        cell = column.cells[row]
        reading, value = readings[cell], cell_text(cell)
        assert reading.code is not None
        is_invalid = reading.code in INVALID
        level: Level = "error" if is_invalid and settings.on_invalid == "error" else "warning"
        shown = f" '{shortened(value)}'" if is_invalid else ""
        message = f"{name}{shown} {reading.message}."
        if level == "warning" and reading.rating and reading.rating.imputed:
            message += f" It counts as {reading.rating}."
        yield table.report(level, reading.code, message, table.address(column, row), value)


def blank_faults(
    table: Table, factor: str, groups: Sequence[Sequence[int]], scale: FactorScale
) -> Iterator[Diagnostic]:
    """A warning for each blank that stands for a missing rating, and a note for each that inherited one."""
    branch, assigned = table.branches[factor], table.assigned.get(factor)
    column, ratings = branch.column, branch.ratings
    missing = unknown(scale.bounds)
    kinds = set(ratings)
    rows = set(compress(count(), map(is_, ratings, repeat(missing)))) if missing in kinds else set()
    rows = {row for row in rows if not fold(cell_text(column.cells[row]))}
    if None in kinds:
        rows.update(
            group[0] for group, own in zip(groups, picked(ratings, groups), strict=True) if not any(own)
        )
    if assigned:
        rows.difference_update(
            row for group in groups if any(assigned.ratings[at] for at in group) for row in group
        )
    message = f"{factor} is blank. It counts as {missing}."
    for row in sorted(rows):
        yield table.report("warning", "missing-rating", message, table.address(column, row), "")
    for row in sorted(branch.origins.keys() - column.origins.keys()):
        message = (
            f"{factor} is blank, and takes {ratings[row]} from {table.address(column, branch.origins[row])}."
        )
        yield table.report("note", "inherited-rating", message, table.address(column, row), "")
