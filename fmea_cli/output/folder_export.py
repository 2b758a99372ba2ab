"""The exports of a batch, in a folder that mirrors the worksheets' folders."""

import os
from collections import Counter
from collections.abc import Collection, Sequence
from itertools import chain, count
from pathlib import Path

from fmea_cli.analysis.gate.discovery import Found
from fmea_cli.model.diagnostics import FmeaError, refusal
from fmea_cli.model.text import composed
from fmea_cli.output.files import export, protect_inputs
from fmea_cli.output.formats.table import FORMATS, choose_format
from fmea_cli.output.views.ranking import RankingView
from fmea_cli.ranking.result import Ranking
from fmea_cli.reading.loader import is_own_export


class FolderExport:
    """Called with each ranking. `plant/pump.xlsx` becomes `DIR/plant/pump.ranked.xlsx`."""

    def __init__(self, folder: str, paths: Sequence[str], files: Sequence[Found]) -> None:
        if os.path.isfile(folder):
            raise refusal("cannot-write", "this is a file, not a folder. Choose another name.", folder)
        self.folder = Path(folder)
        # Only inputs inside the folder can be in the way.
        inside = os.path.realpath(folder)
        self.inputs = {path for found in files if (path := os.path.realpath(found.file)).startswith(inside)}
        self.names = _export_names(list(filter(os.path.isdir, paths)), [found.file for found in files])
        self.summary = str(self.folder / "summary.xlsx")
        protect_worksheets(self.summary, self.inputs)

    def __call__(self, ranking: Ranking) -> None:
        name = self.names[ranking.worksheet.file]
        chosen = choose_format(RankingView.formats, ranking.settings.export_format, name + ".ranked")
        target = str(self.folder / f"{name}.ranked{FORMATS[chosen].suffixes[0]}")
        protect_worksheets(target, self.inputs & {os.path.realpath(target)})
        export(RankingView(ranking), chosen, target)


def _export_names(folders: Sequence[str], files: Sequence[str]) -> dict[str, str]:
    """No two are alike, even on a disk that ignores case and how accents are composed."""

    def key(name: str) -> str:
        return composed(name).casefold()

    mirrored = dict(zip(files, _from_common_folder(folders, files), strict=True))
    stems = Counter(key(os.path.splitext(path)[0]) for path in mirrored.values())
    names: dict[str, str] = {}
    taken: set[str] = set()
    for file, path in mirrored.items():
        stem = os.path.splitext(path)[0]
        wanted = stem if stems[key(stem)] == 1 else path
        numbered = (f"{wanted}-{number}" for number in count(2))
        names[file] = next(name for name in chain([wanted], numbered) if key(name) not in taken)
        taken.add(key(names[file]))
    return names


def _from_common_folder(folders: Sequence[str], files: Sequence[str]) -> list[str]:
    whole = list(map(os.path.abspath, files))
    try:
        root = os.path.commonpath([*map(os.path.abspath, folders), *map(os.path.dirname, whole)])
    except ValueError:
        # Two drives have no folder in common, so each gets one.
        on_drives = map(os.path.splitdrive, whole)
        return [os.path.join(drive.strip(":\\/"), rest.lstrip("\\/")) for drive, rest in on_drives]
    return [os.path.relpath(path, root) for path in whole]


def protect_worksheets(target: str, inputs: Collection[str]) -> None:
    """A folder of worksheets may hold the exports of an earlier run; only those may be replaced."""
    try:
        protect_inputs(target, inputs)
    except FmeaError:
        if not is_own_export(target):
            raise
