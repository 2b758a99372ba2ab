"""The worksheet's other columns, carried along into a workbook."""

from collections import Counter
from collections.abc import Collection, Mapping, Sequence

from fmea_cli.model.cells import as_stored, cell_text
from fmea_cli.model.numerals import parse_number
from fmea_cli.model.table import Column, Subject, Table
from fmea_cli.model.text import fold
from fmea_cli.output.view import DataColumn, Value


def carried_columns(
    subjects: Sequence[Subject], tables: Sequence[Table], taken: Collection[str], symbols: Mapping[str, str]
) -> list[DataColumn]:
    """Columns of different sheets go together by header. `taken` are the export's own headers.

    A column that rates again after the actions says so. Scripts still find it under its own header, folded.
    """
    by_header: dict[str, dict[Table, Column]] = {}
    labels: dict[str, str] = {}
    for table in tables:
        seen = Counter(map(fold, taken))
        after = {branch.column[:2]: symbols[name] for name, branch in table.after.items() if name in symbols}
        after |= {table.typed["after-rpn"][:2]: "RPN"} if "after-rpn" in table.typed else {}
        for column in table.carried:
            seen[fold(column.header)] += 1
            header = column.header if seen[fold(column.header)] == 1 else f"{column.header} ({column.letter})"
            by_header.setdefault(header, {})[table] = column
            if column[:2] in after:
                labels[header] = f"{after[column[:2]]} after actions"
    found = []
    for header, columns in by_header.items():
        values = [_value(subject, columns) for subject in subjects]
        is_relabelled = header in labels and labels[header] not in by_header
        found += [DataColumn(labels[header], list(map(_as_number, values)))] if is_relabelled else []
        found.append(DataColumn(header, values, is_folded=is_relabelled))
    return found


def _as_number(value: Value) -> Value:
    return (parse_number(value) or value) if isinstance(value, str) else value


def _value(subject: Subject, columns: Mapping[Table, Column]) -> Value:
    """A mode's different cells in one. A lone number stays a number."""
    cells = [
        columns[table].cells[row] for table, rows, _ in subject.parts if table in columns for row in rows
    ]
    distinct = dict.fromkeys(map(as_stored, cells))
    distinct.pop("", None)
    if len(distinct) == 1 and isinstance(lone := next(iter(distinct)), str | float | int):
        return lone
    return "; ".join(map(cell_text, distinct))
