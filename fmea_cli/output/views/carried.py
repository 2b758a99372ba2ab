"""The worksheet's other columns, carried along into a workbook."""

from collections import Counter
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from typing import cast

from fmea_cli.model.cells import Cell, as_stored, cell_text
from fmea_cli.model.numerals import parse_number
from fmea_cli.model.table import Column, Groups, Subject, Table, runs_of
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
    found, is_team = [], any(len(subject.parts) > 1 for subject in subjects)
    runs = () if is_team else runs_of(subject.parts[0] for subject in subjects)
    for header, columns in by_header.items():
        values = list(map(_value, _cells(subjects, runs, columns)))
        is_relabelled = header in labels and labels[header] not in by_header
        found += [DataColumn(labels[header], list(map(_as_number, values)))] if is_relabelled else []
        found.append(DataColumn(header, values, is_folded=is_relabelled))
    return found


def _as_number(value: Value) -> Value:
    return (parse_number(value) or value) if isinstance(value, str) else value


def _cells(
    subjects: Sequence[Subject], runs: Sequence[tuple[Table, Groups]], columns: Mapping[Table, Column]
) -> Iterator[Sequence[Cell]]:
    """Each subject's. `runs` are their rows, where each has one part."""
    for table, groups in runs:
        yield from groups.of(columns[table].cells) if table in columns else [()] * len(groups)
    for subject in () if runs else subjects:
        yield [
            columns[table].cells[row] for table, rows, _ in subject.parts if table in columns for row in rows
        ]


def _value(cells: Sequence[Cell]) -> Value:
    """A mode's different cells in one. A lone number stays a number."""
    distinct = dict.fromkeys(cells)
    distinct.pop("", None)
    if set(map(type, distinct)) <= {str}:
        return "; ".join(cast(Iterable[str], distinct))
    stored = list(dict.fromkeys(map(as_stored, distinct)))
    if len(stored) == 1 and isinstance(stored[0], str | float | int):
        return stored[0]
    return "; ".join(map(cell_text, stored))
