"""The outcome for many worksheets: a summary for `batch`, the findings for `check`."""

import os
from collections import Counter
from collections.abc import Sequence
from itertools import chain

from fmea_cli.analysis.gate.batch import Run
from fmea_cli.analysis.gate.verdict import FileResult
from fmea_cli.model.diagnostics import Code, Diagnostic
from fmea_cli.model.text import counted, listed, shortened
from fmea_cli.model.unrated import once_a_mode
from fmea_cli.output.view import (
    Block,
    DataTable,
    Payload,
    ShownColumn,
    ShownTable,
    View,
    diagnostic_payloads,
)
from fmea_cli.output.views.common import ACROSS_ROWS_NOTE

# The notes that say what a run did not check, or let pass.
_SHOWN_NOTES: tuple[Code, ...] = (
    "skipped-file", "skipped-sheet", "skipped-row", "no-table", "no-detection", "not-rerated",
    "baselined", "stale-baseline", "no-due-date", "forecast", "other-method",
)  # fmt: skip
_FILES_NAMED = 5
_HEADERS = (
    "File", "Status", "Modes", "Top risk", "Method", "Score low", "Score high", "Missing ratings", "Errors",
    "Limits",
)  # fmt: skip


def is_shown(diagnostic: Diagnostic) -> bool:
    return diagnostic.level != "note" or diagnostic.code in _SHOWN_NOTES


class BatchView(View):
    formats = (*View.formats, "html")
    title = "Summary of worksheets"

    def __init__(self, run: Run) -> None:
        self.run, self.results, self.general = run, run.results, run.general
        found = chain.from_iterable(result.diagnostics for result in run.results)
        self.diagnostics = [*once_a_mode(filter(is_shown, found)), *run.general]

    @property
    def notices(self) -> Sequence[Diagnostic]:
        return self.diagnostics

    def payload(self) -> Payload:
        files = [
            {
                "file": result.file,
                "status": result.status,
                "method": result.method,
                "modes": result.modes,
                "missing": result.missing,
                "limits": result.limits,
                "top": result.top
                and {key: getattr(result.top, key) for key in ("id", "item", "mode", "score", "label")},
                "diagnostics": diagnostic_payloads(result.diagnostics),
            }
            for result in self.results
        ]
        return {"files": files, "diagnostics": diagnostic_payloads(self.general)}

    def tally(self) -> str:
        counts: Counter[str] = Counter(result.status for result in self.results)
        words = {"passed": "passed", "failed": "failed", "error": "could not be read", "skipped": "skipped"}
        found = ", ".join(f"{counts[status]:,} {word}" for status, word in words.items() if status in counts)
        return f"{counted(len(self.results), 'file')}{': ' if found else ''}{found}."

    def summary(self) -> list[str]:
        """The limits that each worksheet was held to, and the counts."""
        by_limits: dict[tuple[str, ...], list[FileResult]] = {}
        for result in self.results:
            if result.modes is not None:
                by_limits.setdefault(result.limits, []).append(result)
        lines = []
        for limits, results in by_limits.items():
            modes = counted(sum(result.modes or 0 for result in results), "mode")
            files = listed((result.file for result in results), _FILES_NAMED)
            where = f"{modes} in {files}" if len(by_limits) > 1 else modes
            lines.append(f"Limits on {where}: {', '.join(limits) or 'none'}.")
        return [*lines, self.tally()]

    def summary_table(self) -> ShownTable:
        results = self.results
        folder = os.path.dirname(results[0].file)
        folder = folder if all(result.file.startswith(folder + os.sep) for result in results) else ""
        names = [result.file.removeprefix(folder + os.sep) if folder else result.file for result in results]
        columns = [
            ShownColumn("File", names, wraps=True),
            ShownColumn("Modes", [_count(result.modes) for result in results], is_number=True),
            ShownColumn("Top risk", [shortened(_top_risk(result), 80) for result in results], wraps=True),
            ShownColumn("Method", [result.method or "" for result in results], from_width=100),
            ShownColumn("Score", list(map(_top_score, results)), is_number=True),
            ShownColumn("Missing", [_count(result.missing) for result in results], is_number=True),
            ShownColumn("Status", [result.status for result in results]),
        ]
        notes = [ACROSS_ROWS_NOTE] * any(result.is_top_across_rows for result in results) + self.summary()
        return ShownTable(f"Worksheets in {folder}" if folder else "Worksheets", columns, notes)

    def blocks(self, most: int | None = None) -> list[Block]:
        return [self.summary_table()] if self.results else []

    def table(self) -> DataTable:
        return DataTable.of("Summary", _HEADERS, list(map(_row, self.results)))

    def files(self) -> list[str]:
        files = ((result.file, result.config_file, result.baseline_file) for result in self.results)
        return list(filter(None, chain.from_iterable(files)))

    def facts(self) -> dict[str, str]:
        return {"Outcome": " ".join(self.summary())}


class CheckView(BatchView):
    formats = ("text", "json", "markdown", "junit", "sarif", "github")
    title = "FMEA check"


def _row(result: FileResult) -> list[str | float | None]:
    errors = sum(found.level == "error" for found in result.diagnostics)
    top = (_top_risk(result), result.method, *(result.top.score if result.top else (None, None)))
    return [result.file, result.status, result.modes, *top, result.missing, errors, ", ".join(result.limits)]


def _count(count: int | None) -> str:
    return "" if count is None else f"{count:,}"


def _top_score(result: FileResult) -> str:
    return "† " * result.is_top_across_rows + result.top.label if result.top else ""


def _top_risk(result: FileResult) -> str:
    return f"{result.top.id} {result.top.mode}".strip() if result.top else ""
