"""Whether a run checked all that it should have: what can shrink it either fails or is named."""

import os
from collections.abc import Iterator, Sequence
from contextlib import suppress
from fnmatch import fnmatchcase
from functools import cached_property
from itertools import chain
from pathlib import Path

from fmea_cli.analysis.gate import baseline
from fmea_cli.analysis.gate.acceptance import REWRITE
from fmea_cli.analysis.gate.discovery import Search
from fmea_cli.analysis.gate.verdict import FileResult, Job
from fmea_cli.config.config_file import ConfigFile, configs_above, read_config
from fmea_cli.config.options import OPTIONS, resolve_settings
from fmea_cli.config.paths import is_within
from fmea_cli.config.yaml_file import Node
from fmea_cli.model.diagnostics import Diagnostic, FmeaError, Level
from fmea_cli.model.settings import Settings
from fmea_cli.model.text import composed, listed

# The options without which a gate passes more.
_LIMITS = (
    "max_rpn", "max_score", "max_severity", "max_ap", "no_missing", "require_action",
    "require_action_from", "no_overdue", "strict", "baseline",
)  # fmt: skip


class Coverage:
    def __init__(self, search: Search, job: Job, results: Sequence[FileResult]) -> None:
        self.search, self.job, self.results = search, job, results
        self.read = [result for result in results if result.status != "skipped"]
        # A folder has settings even when none of its worksheets is left.
        self.settings: list[Settings] = []
        for place in (*search.places, *search.configs):
            with suppress(FmeaError):
                self.settings.append(resolve_settings(Path(place), job.options))

    @cached_property
    def _known_files(self) -> dict[str, list[str]]:
        paths = [result.baseline_file for result in self.results]
        paths += map(self.job.baseline_file, self.settings)
        known: dict[str, list[str]] = {}
        for path in {os.path.realpath(path): path for path in dict.fromkeys(paths) if path}.values():
            # The files that use a damaged baseline have reported it.
            with suppress(FmeaError):
                known[path] = [baseline.file_of(name, path) for name in sorted(self.job.read_baseline(path))]
        return known

    def lost_files(self) -> dict[str, list[str]]:
        """For each baseline, the files that it knows in the places searched, and that are gone."""
        return {path: list(filter(self._is_lost, files)) for path, files in self._known_files.items()}

    def _is_lost(self, file: str) -> bool:
        return not os.path.lexists(file) and any(
            is_within(file, os.path.realpath(place)) if os.path.isdir(place) else _fits(place, file)
            for place in self.search.places
        )

    def losses(self) -> list[FileResult]:
        message = f"the baseline knows this file, but it is gone. Restore it. {REWRITE}"
        files = dict.fromkeys(chain.from_iterable(self.lost_files().values()))
        return [
            FileResult(file, "error", (Diagnostic("error", "lost-worksheet", message, file),))
            for file in files
        ]

    def passed_over(self) -> Iterator[Diagnostic]:
        exports = {result.file: "an export of fmea" for result in self.results if result.is_own_export}
        by_reason: dict[str, list[str]] = {}
        for path, reason in (self.search.passed_over | exports).items():
            by_reason.setdefault(reason, []).append(path)
        for reason, paths in by_reason.items():
            yield Diagnostic("note", "skipped-file", f"passed over as {reason}: {listed(paths, 30)}.")

    def left_out(self) -> Iterator[Diagnostic]:
        """What a baseline knows and a search did not come by, such as a folder that is no longer linked.

        Files that were named may come from a shell's pattern, which leaves out one that was deleted.
        """
        seen = {os.path.realpath(result.file) for result in self.results}
        for path, files in self._known_files.items():
            unseen = [
                file for file in files if os.path.realpath(file) not in seen and not self._is_lost(file)
            ]
            if others := [file for file in unseen if self.search.places or not os.path.lexists(file)]:
                message = f"this run does not check {listed(others)}, which the baseline knows."
                yield Diagnostic("note", "skipped-file", message, path)

    def empty_places(self) -> Iterator[Diagnostic]:
        read = {os.path.realpath(result.file) for result in self.read}
        for place, files in self.search.places.items():
            if read.isdisjoint(map(os.path.realpath, files)):
                message = f"no worksheet was found in {place}. Check the path."
                yield Diagnostic("warning", "no-worksheets", message)

    def config_faults(self) -> Iterator[Diagnostic]:
        paths = [result.config_file for result in self.results]
        paths += (settings.config_file for settings in self.settings)
        for path in {os.path.abspath(path): path for path in paths if path}.values():
            # The files that a damaged fmea.yaml governs have reported it.
            with suppress(FmeaError):
                config = read_config(Path(path), OPTIONS)
                yield from self._unused_patterns(config)
                yield from self._shadowed(config)

    def _unused_patterns(self, config: ConfigFile) -> Iterator[Diagnostic]:
        """A pattern may be for files outside this run, so the disk has the last word."""
        checked = {os.path.abspath(result.file) for result in self.results}
        folders = [str(config.path.parent), *([os.curdir] if self.job.options.get("config") else [])]
        on_disk = (file for folder in folders for file in Search().candidates(folder))
        others = (file for file in on_disk if os.path.abspath(file) not in checked)
        unused = config._replace(by_pattern=dict(config.by_pattern))
        files = chain((result.file for result in self.read), others)
        while unused.by_pattern and (file := next(files, None)):
            for pattern in unused.patterns_of(Path(file)):
                del unused.by_pattern[pattern]
        for pattern, block in unused.by_pattern.items():
            limits = _limits_in(block)
            level: Level = "error" if limits else "warning"
            lost = f", so its {_keys(limits)} checks nothing" if limits else ""
            message = f"the pattern '{pattern}' matches no worksheet{lost}. Correct it, or remove it."
            yield Diagnostic(level, "unused-pattern", message, str(config.path))

    def _shadowed(self, config: ConfigFile) -> Iterator[Diagnostic]:
        if self.job.options.get("config"):
            return
        nearest = os.path.abspath(config.path)
        files = [
            Path(result.file) for result in self.read if os.path.abspath(result.config_file or "") == nearest
        ]
        for path in list(configs_above(config.path))[1:]:
            outer = read_config(path, OPTIONS)
            lost = {
                option
                for file in files
                for option in _limits_in(outer.nodes(file))
                if option not in config.nodes(file) and option not in self.job.options
            }
            if lost:
                message = (
                    f"only the nearest fmea.yaml is read, so {_keys(sorted(lost))} of {path} "
                    "does not apply here. Repeat it in this file, with no value if that is meant."
                )
                yield Diagnostic("warning", "shadowed-config", message, str(config.path))


def _limits_in(block: dict[str, Node]) -> list[str]:
    return [name for name in _LIMITS if str(block.get(name, "")).lower() not in ("", "false", "no", "off")]


def _keys(options: Sequence[str]) -> str:
    return listed(options).replace("_", "-")


def _fits(pattern: str, file: str) -> bool:
    """Whether a shell pattern would have found the file, or a folder that holds it."""
    whole, path = composed(os.path.abspath(pattern)), Path(composed(os.path.abspath(file)))
    if "**" in pattern:
        return any(fnmatchcase(str(path), form) for form in (whole, whole.replace(f"**{os.sep}", "")))
    return any(place.match(whole) for place in (path, *path.parents))
