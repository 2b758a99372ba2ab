"""Finding files, whose names differ between systems: in accents, drives, and who expands a pattern."""

import glob
import os
import unicodedata
from collections.abc import Sequence
from fnmatch import fnmatchcase
from pathlib import Path

from fmea_cli.model.text import composed

_PACKAGE = Path(__file__).resolve().parent.parent


def bundled(folder: str) -> Path:
    """Our scales, rules or samples. A wheel holds them in the package, and a checkout at its top."""
    installed = _PACKAGE / "data" / folder
    return installed if installed.is_dir() else _PACKAGE.parent / folder


def _spellings(path: str) -> list[str]:
    return list(dict.fromkeys((path, composed(path), unicodedata.normalize("NFD", path))))


def on_disk(path: str) -> str:
    """The path with its accents as the disk has them; as it is, if there is no such file."""
    if os.path.lexists(path) or path.isascii():
        return path
    found = ""
    for part in Path(path).parts:
        options = [os.path.join(found, spelling) for spelling in _spellings(part)]
        found = next(filter(os.path.lexists, options), options[0])
    return found if os.path.lexists(found) else path


def pattern_matches(pattern: str) -> list[str]:
    """Brackets are tried as plain characters too, as in `plant [old]/*.csv`."""
    forms = {form for spelling in _spellings(pattern) for form in (spelling, spelling.replace("[", "[[]"))}
    return sorted({match for form in forms for match in glob.glob(form, recursive=True)})


def expanded(paths: Sequence[str]) -> list[str]:
    """What a Unix shell would have passed. Those of Windows leave patterns to the program."""
    files = []
    for path in map(on_disk, paths):
        matches = [] if os.path.lexists(path) else pattern_matches(path)
        files += [match for match in matches if not is_lock(match)] or [path]
    return files


def is_lock(path: str) -> bool:
    return os.path.basename(path).startswith(("~$", ".~lock."))


def relative(path: str, start: str | Path) -> str:
    """The way from `start` to the path, with slashes. To another drive, that is the whole path."""
    try:
        return Path(os.path.relpath(path, start)).as_posix()
    except ValueError:
        return Path(os.path.abspath(path)).as_posix()


def is_within(path: str | Path, folder: str | Path) -> bool:
    return Path(composed(os.path.abspath(path))).is_relative_to(composed(os.path.abspath(folder)))


def matches(pattern: str, path: Path, folder: Path) -> bool:
    """A pattern with no slash matches the file's name; one with a slash, its path from `folder`."""
    pattern = _comparable(pattern.replace("\\", "/"))
    if "/" in pattern:
        whole = os.path.abspath(path)
        name = _comparable(relative(whole, folder) if is_within(whole, folder) else Path(whole).as_posix())
        pattern = pattern.removeprefix("./") + ("*" if pattern.endswith("/") else "")
    else:
        name = _comparable(path.name)
    return name == pattern or any(fnmatchcase(name, form) for form in (pattern, pattern.replace("**/", "")))


def _comparable(name: str) -> str:
    return composed(composed(name).casefold())
