"""A diagnostic of the gate, with what a baseline needs to know it again."""

from typing import NamedTuple

from fmea_cli.model.diagnostics import Code, Diagnostic, Level
from fmea_cli.model.rating import Interval
from fmea_cli.model.table import Subject, Table


class Finding(NamedTuple):
    diagnostic: Diagnostic
    subject: Subject | None = None
    # Tells one subject's findings of one code apart, and holds nothing that changes when rows move.
    detail: str = ""
    # How bad it is, where it can get worse.
    value: Interval | None = None
    is_certain: bool = True


def finding(
    level: Level,
    code: Code,
    message: str,
    subject: Subject,
    table: Table,
    cell: str,
    detail: str = "",
    value: str | None = None,
) -> Finding:
    return Finding(table.report(level, code, message, cell or subject.address, value), subject, detail)
