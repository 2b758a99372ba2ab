"""CSV. Text that a spreadsheet would run as a formula gets a leading apostrophe."""

import re
from collections.abc import Callable, Iterable, Sequence
from itertools import groupby
from typing import cast

from fmea_cli.model.patterns import regex
from fmea_cli.output.view import Coded, DataColumn, Value, View

_FORMULA = regex(r"\s*[=+\-@]|[\t\r]")
_ANY_FORMULA = regex(r"\0[\s=+\-@]")
_QUOTED = ',"\n\r'


def render(view: View) -> str:
    _, columns, _, order = view.table()
    fields: list[Iterable[str]] = []
    for codes, run in groupby(columns, _codes):
        if codes is None:
            fields += [_fields(column.values) for column in run]
        else:
            # Neighbours that share their codes are joined once for each code.
            shared = [cast(Coded, column.values) for column in run]
            texts = list(map(",".join, zip(*(_fields(coded.values) for coded in shared), strict=True)))
            fields.append(map(texts.__getitem__, shared[0].codes))
    header = ",".join(_fields([column.header for column in columns]))
    lines = list(map(",".join, zip(*fields, strict=True)))
    return "\n".join([header, *(map(lines.__getitem__, order) if order else lines), ""])


def _codes(column: DataColumn) -> int | None:
    return id(column.values.codes) if isinstance(column.values, Coded) else None


def _fields(values: Sequence[Value]) -> Iterable[str]:
    try:
        together = "\0" + "\0".join(cast(Sequence[str], values))
    except TypeError:
        together = '"'
    if not any(mark in together for mark in _QUOTED) and not _ANY_FORMULA.search(together):
        return cast(Sequence[str], values)
    distinct = set(values)
    write: Callable[[Value], str] = str if {int, float}.issuperset(map(type, distinct)) else _field
    return map(dict(zip(distinct, map(write, distinct), strict=True)).__getitem__, values)


def _field(value: Value) -> str:
    if not isinstance(value, str):
        return "" if value is None else str(value)
    text = "'" * bool(_FORMULA.match(value)) + (re.sub("\r\n?", "\n", value) if "\r" in value else value)
    return '"' + text.replace('"', '""') + '"' if any(mark in text for mark in _QUOTED) else text
