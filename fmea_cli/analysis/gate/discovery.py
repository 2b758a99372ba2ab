"""Finding the worksheets that paths, folders and patterns stand for."""

import glob
import os
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from fmea_cli.reading.formats.detect import SUFFIXES


class Found(NamedTuple):
    file: str
    # A file that the user named must be a worksheet; one that was found need not be.
    is_named: bool


def find_files(paths: Sequence[str]) -> list[Found]:
    """Sorted, and each file once. A path that matches nothing is kept, to be reported as unreadable."""
    found: dict[str, Found] = {}
    for path in paths:
        if os.path.isdir(path):
            files = [Found(file, False) for file in _walk(path)]
        elif os.path.lexists(path):
            files = [] if _is_lock(path) else [Found(path, True)]
        elif matches := sorted(glob.glob(path, recursive=True)):
            inside = (
                file for match in matches for file in (_walk(match) if os.path.isdir(match) else [match])
            )
            files = [Found(file, False) for file in inside if _may_be_worksheet(file)]
        else:
            files = [Found(path, True)]
        for one in files:
            key = os.path.realpath(one.file)
            if one.is_named or key not in found:
                found[key] = one._replace(file=os.path.normpath(one.file))
    return sorted(found.values(), key=lambda one: Path(one.file).parts)


def _is_lock(path: str) -> bool:
    return os.path.basename(path).startswith(("~$", ".~lock."))


def _may_be_worksheet(path: str) -> bool:
    name = os.path.basename(path)
    # Opening a pipe would wait for ever; a broken link is kept, to be reported.
    is_plain = os.path.isfile(path) or not os.path.exists(path)
    return name.lower().endswith(SUFFIXES) and not name.startswith(".") and not _is_lock(name) and is_plain


def _walk(folder: str) -> Iterator[str]:
    unreadable: list[OSError] = []
    for parent, folders, names in os.walk(folder, onerror=unreadable.append):
        folders[:] = sorted(name for name in folders if not name.startswith("."))
        yield from filter(_may_be_worksheet, (os.path.join(parent, name) for name in sorted(names)))
    yield from (str(error.filename) for error in unreadable)
