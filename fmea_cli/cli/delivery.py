"""Where a command's result goes, and in which format."""

import os
import sys
from collections.abc import Sequence
from typing import NamedTuple

from fmea_cli.cli import streams
from fmea_cli.config.paths import expanded
from fmea_cli.model.diagnostics import Diagnostic
from fmea_cli.model.settings import Settings
from fmea_cli.output.files import export, protect_inputs
from fmea_cli.output.formats.table import canonical, choose_format, render
from fmea_cli.output.view import View

# What a terminal shows of a long list.
_LINES_SHOWN = 40


class Delivery(NamedTuple):
    format: str | None = None
    output: str | None = None
    all: bool = False

    def check(self, kind: type[View], inputs: Sequence[str]) -> None:
        """Refuse a bad format or target before any work is done."""
        choose_format(kind.formats, self.format, self.target)
        if self.target:
            protect_inputs(self.target, inputs)

    def inputs(self, kind: type[View], paths: Sequence[str]) -> list[str]:
        """The files that the paths stand for, once they are checked."""
        self.check(kind, files := expanded(paths))
        return files

    @property
    def target(self) -> str | None:
        return None if self.output == "-" else self.output

    def format_of(self, formats: tuple[str, ...], settings: Settings | None) -> str:
        # A format in fmea.yaml is a default for the commands that have it.
        default = canonical(settings.format, formats) if settings and settings.format else None
        return choose_format(formats, self.format or (None if self.target else default), self.target)

    def top(self, settings: Settings, total: int) -> tuple[int | None, list[Diagnostic]]:
        """How many results to give. A default from fmea.yaml cuts no file, and nothing else unannounced."""
        top = None if self.all else settings.top
        if top is None or top >= total or settings.was_given("top"):
            return top, []
        if self.target:
            return None, []
        message = f"top: only the first {top:,} of {total:,} results are given. Add --all for the rest."
        return top, [Diagnostic("warning", "cut-short", message, settings.config_file)]

    def send(self, view: View, settings: Settings | None = None, reports: bool = True) -> None:
        name = self.format_of(view.formats, settings)
        if reports:
            streams.report(view.diagnostics, self.all)
        if self.target:
            export(view, name, self.target)
            streams.say(f"Wrote {self.target}.")
        elif name == "table":
            self._show(view)
        else:
            for piece in render(view, name):
                streams.write(sys.stdout, str(piece), is_data=name != "text")

    def _show(self, view: View) -> None:
        from fmea_cli.output.formats.terminal import ROWS_PIPED, ROWS_SEEN, show

        most_lines = _LINES_SHOWN if sys.stdout.isatty() and not self.all else None
        is_seen = sys.stdout.isatty() or "COLUMNS" in os.environ
        show(view, streams.console(sys.stdout), most_lines, ROWS_SEEN if is_seen else ROWS_PIPED)
