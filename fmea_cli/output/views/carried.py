"""The worksheet's other columns, carried along into an export."""

from collections import Counter
from collections.abc import Collection, Sequence
from itertools import chain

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
    found = []
    for header, columns in by_header.items():
        if len(tables) == 1 and not subjects[0].parts[0].member:
            cell_at = columns[tables[0]].cells.__getitem__
            cells = [list(map(cell_at, subject.parts[0].rows)) for subject in subjects]
        else:
            cells = [
                list(
                    chain.from_iterable(
                        map(columns[table].cells.__getitem__, rows)
                        for table, rows, _ in subject.parts
                        if table in columns
                    )
                )
                for subject in subjects
            ]
        found.append(DataColumn(header, list(map(_together, cells))))
    return found


def _together(cells: list[Cell]) -> Value:
    """A mode's different cells in one. A lone number stays a number."""
    distinct = dict.fromkeys(cells)
    distinct.pop("", None)
    try:
        return "; ".join(distinct)  # type: ignore[arg-type]
    except TypeError:
        [first, *others] = distinct
        if not others and isinstance(first, float | int):
            return int(first) if first == int(first) and abs(first) < 1e15 else first
        return "; ".join(map(cell_text, distinct))
