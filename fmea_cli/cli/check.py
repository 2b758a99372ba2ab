"""`fmea check`"""

import os
from collections.abc import Sequence
from typing import Annotated

import typer

from fmea_cli.analysis.gate import baseline
from fmea_cli.analysis.gate.batch import FileResult, Job, exit_code
from fmea_cli.analysis.gate.discovery import find_files
from fmea_cli.cli import many, options, streams
from fmea_cli.cli.delivery import Delivery
from fmea_cli.model.text import counted
from fmea_cli.output.files import write_whole
from fmea_cli.output.folder_export import protect_worksheets
from fmea_cli.output.views.batch import CheckView
from fmea_cli.reading.formats.detect import SUFFIXES

_WRITE = "--write-baseline"


@options.takes(
    options.LIMITS,
    options.GATE,
    options.output(CheckView.formats),
    options.METHOD,
    options.SCORING,
    options.READING,
)
def command(
    paths: many.Paths,
    given: options.Given,
    delivery: Delivery,
    write_baseline: Annotated[
        bool,
        typer.Option(
            _WRITE, help="Accept today's findings: write them to the baseline file.", rich_help_panel="Limits"
        ),
    ] = False,
    jobs: many.Jobs = None,
) -> None:
    """Lint worksheets, and fail when a risk is over a limit or unrated."""
    settings, files = many.common_settings(paths, given), find_files(paths)
    delivery.check(CheckView, [settings.baseline] if settings.baseline else [])
    if delivery.target:
        protect_worksheets(delivery.target, [one.file for one in files])
    results = many.work_through(files, Job(given, write_baseline), jobs)
    if write_baseline:
        _write_baselines(results)
    view = CheckView(results, many.nothing_found(paths, results))
    # A log should say why a job failed, even when the findings go to a file.
    delivery.send(view, settings, reports=bool(delivery.target))
    raise typer.Exit(exit_code(results))


def _write_baselines(results: Sequence[FileResult]) -> None:
    """The records of worksheets that were not checked this time stay."""
    by_baseline: dict[str, dict[str, list[baseline.Record]]] = {}
    for result in results:
        if path := result.baseline_file:
            if path not in by_baseline:
                is_written = os.path.exists(path) and os.path.getsize(path)
                by_baseline[path] = dict(baseline.read_baseline(path)) if is_written else {}
            by_baseline[path][baseline.relative_name(result.file, path)] = list(result.records)
    for path, by_file in by_baseline.items():
        records = [record for own in by_file.values() for record in own]
        write_whole(path, baseline.baseline_text(records).encode("utf-8", "backslashreplace"))
        streams.say(f"Wrote {counted(len(records), 'finding')} to {path}.")


def spelled_out(arguments: list[str]) -> list[str]:
    """`--write-baseline FILE` is short for `--write-baseline --baseline FILE`."""
    has_file = any(argument.startswith("--baseline") for argument in arguments)
    for at, argument in enumerate(arguments):
        if argument.startswith(f"{_WRITE}="):
            return [*arguments[:at], _WRITE, "--baseline", argument.partition("=")[2], *arguments[at + 1 :]]
        name = arguments[at + 1] if argument == _WRITE and at + 1 < len(arguments) else "-"
        if not (
            has_file or name.startswith("-") or os.path.isdir(name) or name.lower().endswith((*SUFFIXES, "*"))
        ):
            return [*arguments[: at + 1], "--baseline", *arguments[at + 1 :]]
    return arguments
