"""The worksheet's other columns, carried along into a workbook."""

from collections import Counter
from collections.abc import Collection, Sequence

from fmea_cli.model.cells import Cell, cell_text
from fmea_cli.model.table import Column, Subject, Table
from fmea_cli.model.text import fold
from fmea_cli.output.view import DataColumn, Value


def carried_columns(
    subjects: Sequence[Subject], tables: Sequence[Table], taken: Collection[str]
) -> list[DataColumn]:
    """Columns of different sheets go together by header. `taken` are the export's own headers."""
    by_header: dict[str, dict[Table, Column]] = {}
    for table in tables:
        seen = Counter(map(fold, taken))
        for column in table.carried:
            seen[fold(column.header)] += 1
            header = column.header if seen[fold(column.header)] == 1 else f"{column.header} ({column.letter})"
            by_header.setdefault(header, {})[table] = column
    return [
        DataColumn(header, [_together(_cells(subject, columns)) for subject in subjects])
        for header, columns in by_header.items()
    ]


def _cells(subject: Subject, columns: dict[Table, Column]) -> list[Cell]:
    return [columns[table].cells[row] for table, rows, _ in subject.parts if table in columns for row in rows]


def _together(cells: Sequence[Cell]) -> Value:
    """A mode's different cells in one. A lone number stays a number."""
    distinct = dict.fromkeys(cells)
    distinct.pop("", None)
    lone = next(iter(distinct)) if len(distinct) == 1 else None
    return lone if isinstance(lone, float | int) else "; ".join(map(cell_text, distinct))
