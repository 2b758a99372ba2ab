"""Findings as lines of text, and as GitHub annotations."""

from pathlib import Path

from fmea_cli.model.cells import split_address
from fmea_cli.model.diagnostics import Diagnostic
from fmea_cli.output.plain_text import one_line, printable
from fmea_cli.output.views.batch import CheckView


def render_text(view: CheckView) -> str:
    lines = [*map(describe, [*view.diagnostics, *view.excused]), view.tally()]
    return "\n".join(lines) + "\n"


def describe(diagnostic: Diagnostic) -> str:
    return one_line(f"{diagnostic.level}: {diagnostic} [{diagnostic.code}]")


def line_number(diagnostic: Diagnostic) -> int | None:
    """In a text file a row is a line; a workbook has none."""
    return split_address(diagnostic.cell)[1] if diagnostic.cell and diagnostic.sheet is None else None


def repository_path(file: str) -> str:
    path = Path(file)
    return (path.relative_to(Path.cwd()) if path.is_relative_to(Path.cwd()) else path).as_posix()


def render_github(view: CheckView) -> str:
    lines = []
    for one in view.diagnostics:
        properties = {
            "file": one.file and repository_path(one.file),
            "line": line_number(one),
            "title": f"fmea {one.code}",
        }
        listed = ",".join(
            f"{key}={_data(str(value)).replace(':', '%3A').replace(',', '%2C')}"
            for key, value in properties.items()
            if value
        )
        lines.append(f"::{one.level} {listed}::{_data(str(one))}")
    return "\n".join([*lines, view.tally()]) + "\n"


def _data(text: str) -> str:
    return printable(text).replace("%", "%25").replace("\r", "%0D").replace("\n", "%0A")
