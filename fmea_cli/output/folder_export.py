"""The exports of a batch, in a folder that mirrors the worksheets' folders."""

import os
from collections import Counter
from collections.abc import Collection, Sequence
from pathlib import Path

from fmea_cli.analysis.gate.discovery import Found
from fmea_cli.model.diagnostics import FmeaError, refusal
from fmea_cli.output.files import export, protect_inputs
from fmea_cli.output.formats.table import FORMATS, choose_format
from fmea_cli.output.view import View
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
        self.inputs = {path for one in files if (path := os.path.realpath(one.file)).startswith(inside)}
        places = [path for path in paths if os.path.isdir(path)] + [
            os.path.dirname(one.file) for one in files
        ]
        self.root = os.path.commonpath([os.path.abspath(place) for place in places or ["."]])
        stems = Counter(os.path.splitext(one.file)[0].casefold() for one in files)
        self.shared_stems = {stem for stem, count in stems.items() if count > 1}
        self.summary = str(self.folder / "summary.xlsx")
        protect_worksheets(self.summary, self.inputs)

    def __call__(self, ranking: Ranking) -> None:
        file = ranking.worksheet.file
        stem = os.path.splitext(file)[0]
        # pump.xlsx and pump.csv must not share an export.
        name = os.path.relpath(file if stem.casefold() in self.shared_stems else stem, self.root)
        chosen = choose_format(RankingView.formats, ranking.settings.export_format, name + ".ranked")
        target = str(self.folder / f"{name}.ranked{FORMATS[chosen].suffixes[0]}")
        protect_worksheets(target, self.inputs & {os.path.realpath(target)})
        export(RankingView(ranking), chosen, target)

    def write_summary(self, view: View) -> None:
        export(view, "xlsx", self.summary)


def protect_worksheets(target: str, inputs: Collection[str]) -> None:
    """A folder of worksheets may hold the exports of an earlier run; only those may be replaced."""
    try:
        protect_inputs(target, inputs)
    except FmeaError:
        if not is_own_export(target):
            raise
