"""Findings as lines of text, and as GitHub annotations."""

import os
from functools import cache
from itertools import product
from pathlib import Path

from fmea_cli.config.paths import is_within, relative
from fmea_cli.model.cells import split_address
from fmea_cli.model.diagnostics import Diagnostic
from fmea_cli.output.plain_text import one_line, printable
from fmea_cli.output.views.batch import CheckView

_SEPARATORS = str.maketrans({":": "%3A", ",": "%2C"})


def render_text(view: CheckView) -> str:
    return "\n".join([*map(describe, view.diagnostics), *map(one_line, view.summary())]) + "\n"


def describe(diagnostic: Diagnostic) -> str:
    return one_line(f"{diagnostic.level}: {diagnostic} [{diagnostic.code}]")


def line_number(diagnostic: Diagnostic) -> int | None:
    """A workbook has no lines."""
    if diagnostic.sheet is not None or not diagnostic.cell:
        return None
    return diagnostic.line or split_address(diagnostic.cell)[1]


def repository_path(file: str) -> str:
    """From the root of the repository, wherever in it the command runs."""
    here = os.getcwd()
    roots = (_repository(here), _repository(os.path.abspath(file)), os.environ.get("GITHUB_WORKSPACE"), here)
    for root, path in product(filter(None, roots), (file, os.path.realpath(file))):
        if is_within(path, root):
            return relative(path, root)
    return Path(os.path.abspath(file)).as_posix()


def _repository(path: str) -> str | None:
    return next((str(top) for top in (Path(path), *Path(path).parents) if os.path.exists(top / ".git")), None)


def render_github(view: CheckView) -> str:
    lines, path = [], cache(repository_path)
    for found in view.diagnostics:
        place = {"file": found.file and path(found.file), "line": line_number(found)}
        properties = (place | {"title": f"fmea {found.code}"}).items()
        listed = ",".join(
            f"{key}={_data(str(value)).translate(_SEPARATORS)}" for key, value in properties if value
        )
        lines.append(f"::{'notice' if found.level == 'note' else found.level} {listed}::{_data(str(found))}")
    return "\n".join([*lines, *map(one_line, view.summary())]) + "\n"


def _data(text: str) -> str:
    return printable(text).replace("%", "%25").replace("\r", "%0D").replace("\n", "%0A")
