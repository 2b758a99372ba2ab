"""Single-point failures, which the suffix of a severity marks, as in 2SP."""

import re

from fmea_cli.model.cells import Cell, cell_text
from fmea_cli.model.rating import Rating
from fmea_cli.model.scale import SEVERITY, FactorScale
from fmea_cli.model.table import Subject, Table


def _suffixes(cell: Cell, scale: FactorScale) -> frozenset[str]:
    return scale.suffixes.intersection(re.findall("[a-z]+", cell_text(cell).lower()))


def uses_suffixes(table: Table, scale: FactorScale) -> bool:
    """Only then does a severity with no suffix show that it is no single point."""
    cells = set(table.branches[SEVERITY].column.cells) if SEVERITY in table.branches else ()
    return any(_suffixes(cell, scale) for cell in cells)


def single_points(subject: Subject, scale: FactorScale, mark: str) -> list[Rating]:
    """The severities that carry the mark. A row with no severity has those of its mode."""
    severities = [
        (rating, branch.column.cells[branch.origins.get(row, row)])
        for table, rows, _ in subject.parts
        for branch in (table.branches.get(SEVERITY), table.assigned.get(SEVERITY))
        for row in rows
        if branch and (rating := branch.ratings[row])
    ]
    if not severities and subject.parent:
        return single_points(subject.parent, scale, mark)
    return [
        rating
        for rating, cell in severities
        if rating.imputed or any(mark in suffix for suffix in _suffixes(cell, scale))
    ]
