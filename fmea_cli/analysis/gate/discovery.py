"""Finding the worksheets that paths, folders and patterns stand for, and naming what is passed over."""

import os
from collections import deque
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from fmea_cli.analysis.gate import baseline
from fmea_cli.config.config_file import CONFIG_NAME, nearest_config
from fmea_cli.config.paths import is_lock, on_disk, pattern_matches
from fmea_cli.model.diagnostics import FmeaError
from fmea_cli.reading.formats.detect import SUFFIXES
from fmea_cli.reading.formats.suffixes import DOCUMENT_SUFFIXES

_SETTINGS_SUFFIXES = (".yaml", ".yml", ".json")
_OTHER_SPREADSHEETS = (".numbers", ".gsheet", ".fods", ".ots", ".xlt", ".xltx", ".xltm")


class Found(NamedTuple):
    file: str
    # A file that the user named must be a worksheet; one that was found need not be.
    is_named: bool


@dataclass
class Search:
    # The folders and patterns that were searched, each with the files that it gave.
    places: dict[str, list[str]] = field(default_factory=dict)
    # What was passed over, with the reason.
    passed_over: dict[str, str] = field(default_factory=dict)
    # Each fmea.yaml that a search came by.
    configs: list[str] = field(default_factory=list)
    _found: dict[str, Found] = field(default_factory=dict)

    @property
    def files(self) -> list[Found]:
        """Sorted, and each file once."""
        return sorted(self._found.values(), key=lambda found: Path(found.file).parts)

    def add(self, file: str, is_named: bool = False) -> None:
        key = os.path.realpath(file)
        known = self._found.get(key)
        # A file's settings go by its path, so its own path comes before a link to it.
        if known is None or is_named or (not known.is_named and key == os.path.abspath(file)):
            self._found[key] = Found(os.path.normpath(file), is_named)

    def look_in(self, place: str, matches: Sequence[str]) -> None:
        self.places[place] = [file for match in matches for file in self.candidates(match)]
        for file in self.places[place]:
            self.add(file)

    def candidates(self, path: str) -> Iterator[str]:
        return self._walk(path) if os.path.isdir(path) else filter(self._may_be_worksheet, [path])

    def pass_over(self, path: str, reason: str) -> None:
        self.passed_over[os.path.normpath(path)] = reason

    def _may_be_worksheet(self, path: str) -> bool:
        name = os.path.basename(path).lower()
        if not name.endswith(SUFFIXES):
            if name == CONFIG_NAME:
                self.configs.append(path)
            elif name.endswith(_OTHER_SPREADSHEETS):
                self.pass_over(path, "a format that is not read")
            elif name.endswith(DOCUMENT_SUFFIXES) and not is_lock(path):
                self.pass_over(path, "a document, which is read only when named")
            elif not os.path.exists(path):
                self.pass_over(path, "a broken link")
        elif is_lock(path) or name.startswith("."):
            self.pass_over(path, "a lock file" if is_lock(path) else "hidden")
        elif os.path.exists(path) and not os.path.isfile(path):
            # Opening a pipe would wait for ever.
            self.pass_over(path, "no plain file")
        else:
            return True
        return False

    def _walk(self, top: str) -> Iterator[str]:
        """Linked folders are followed, after the others and each only once."""
        waiting, seen = deque([top]), set()
        while waiting:
            folder = waiting.popleft()
            if os.path.realpath(folder) in seen:
                continue
            seen.add(os.path.realpath(folder))
            try:
                names = sorted(os.listdir(folder))
            except OSError:
                # Reading it will say why.
                yield folder
                continue
            for name in names:
                path = os.path.join(folder, name)
                if not os.path.isdir(path):
                    yield from filter(self._may_be_worksheet, [path])
                elif not name.startswith("."):
                    (waiting.append if os.path.islink(path) else waiting.appendleft)(path)
                elif name != ".git":
                    self.pass_over(path, "hidden")


def find_files(paths: Sequence[str], are_changed: bool = False) -> Search:
    """A path that matches nothing is kept, to be reported as unreadable.

    With `are_changed` the paths come from a commit hook, and count as if a search had found them.
    """
    search = Search()
    for path in map(on_disk, paths):
        if os.path.isdir(path):
            search.look_in(path, [path])
        elif not os.path.lexists(path) and (matches := pattern_matches(path)):
            search.look_in(path, matches)
        elif are_changed and os.path.lexists(path):
            _add_changed(search, path)
        elif os.path.basename(path) == CONFIG_NAME and os.path.isfile(path):
            _add_governed(search, path)
        elif is_lock(path) and os.path.lexists(path):
            search.pass_over(path, "a lock file")
        else:
            search.add(path, is_named=True)
    return search


def _add_changed(search: Search, path: str) -> None:
    folders = () if os.path.isabs(path) else Path(path).parent.parts
    if path.lower().endswith(_SETTINGS_SUFFIXES) and not any(map(_is_hidden, folders)):
        _add_governed(search, path)
    elif path.lower().endswith(".json"):
        _add_known(search, path)
    elif any(map(_is_hidden, folders)):
        search.pass_over(path, "hidden")
    else:
        for file in search.candidates(path):
            search.add(file)


def _is_hidden(name: str) -> bool:
    return name.startswith(".") and name != os.pardir


def _add_governed(search: Search, settings_file: str) -> None:
    """A change of settings may fail any worksheet that they apply to."""
    folder = str((nearest_config(Path(settings_file)) or Path(settings_file)).parent)
    search.look_in(folder, [folder])
    if settings_file.lower().endswith(".json"):
        _add_known(search, settings_file)


def _add_known(search: Search, baseline_file: str) -> None:
    # A worksheet that uses a damaged baseline will report it.
    with suppress(FmeaError):
        for name in baseline.read_baseline(baseline_file):
            if os.path.exists(file := baseline.file_of(name, baseline_file)):
                search.add(file)
