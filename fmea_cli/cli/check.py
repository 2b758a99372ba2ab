"""`fmea check`"""

import os
from typing import Annotated

import typer

from fmea_cli.analysis.gate.baseline import Terms, baseline_text
from fmea_cli.analysis.gate.batch import conclude, renewed_baselines
from fmea_cli.analysis.gate.coverage import Coverage
from fmea_cli.analysis.gate.discovery import find_files
from fmea_cli.analysis.gate.verdict import Job
from fmea_cli.cli import many, options, streams
from fmea_cli.cli.delivery import Delivery
from fmea_cli.config import values
from fmea_cli.model.settings import option_fault
from fmea_cli.model.text import counted, listed
from fmea_cli.output.files import write_whole
from fmea_cli.output.folder_export import protect_worksheets
from fmea_cli.output.views.batch import CheckView
from fmea_cli.ranking.items import refuse_items
from fmea_cli.reading.formats.detect import SUFFIXES

_WRITE = "--write-baseline"
_ACCEPTING = options.group(
    "Limits",
    options.Option("write_baseline", None, "Accept today's findings: write them to the baseline file."),
    options.Option("reason", "TEXT", f"With {_WRITE}: why they are accepted."),
    options.Option("until", "DATE", f"With {_WRITE}: the last day that holds."),
)


@options.takes(_ACCEPTING, options.LIMITS, options.GATE, options.output(CheckView.formats), options.RANKING)
def command(
    paths: many.Paths,
    given: options.Given,
    delivery: Delivery,
    write_baseline: bool,
    reason: str | None,
    until: str | None,
    changed: Annotated[
        bool,
        typer.Option("--changed", help="For a commit hook: the paths are changed files, worksheets or not."),
    ] = False,
    jobs: many.Jobs = None,
) -> None:
    """Lint worksheets, and fail when a risk is over a limit or unrated."""
    terms = _terms(reason, until, write_baseline)
    settings, search = many.common_settings(paths, given), find_files(paths, changed)
    refuse_items(settings)
    delivery.check(CheckView, [settings.baseline] if settings.baseline else [])
    if delivery.target:
        protect_worksheets(delivery.target, [found.file for found in search.files])
    job = Job(given, write_baseline, delivery.format_of(CheckView.formats, settings) == "sarif", terms=terms)
    coverage = many.work_through(search, job, jobs)
    view = CheckView(conclude(paths, coverage, settings.strict, may_be_empty=changed))
    if write_baseline:
        _write_baselines(coverage, terms)
    # A log should say why a job failed, even when the findings go to a file.
    delivery.send(view, settings, reports=bool(delivery.target))
    for line in view.summary() if delivery.target else ():
        streams.say(line)
    raise typer.Exit(view.run.exit_code)


def _terms(reason: str | None, until: str | None, writes_baseline: bool) -> Terms:
    for option, value in (("reason", reason), ("until", until)):
        if value is not None and not writes_baseline:
            raise option_fault(option, f"this goes into the baseline, so it needs {_WRITE}.", None)
    try:
        return Terms(" ".join((reason or "").split()), None if until is None else values.day(until))
    except ValueError as error:
        raise option_fault("until", str(error), None) from None


def _write_baselines(coverage: Coverage, terms: Terms) -> None:
    for path, by_file, forgotten in renewed_baselines(coverage):
        write_whole(path, baseline_text(by_file).encode("utf-8", "backslashreplace"))
        records = [entry for known in by_file.values() for entry in known.records]
        dropped = f" It no longer knows {listed(forgotten)}." if forgotten else ""
        streams.say(f"Wrote {counted(len(records), 'finding')} to {path}.{dropped}")
        if not all(any(given in entry.terms for entry in records) for given in filter(None, terms)):
            streams.say("No finding is new, so each keeps its reason and its end. Edit those in that file.")


def spelled_out(arguments: list[str]) -> list[str]:
    """`--write-baseline FILE` is short for `--write-baseline --baseline FILE`."""
    has_file = any(argument.startswith("--baseline") for argument in arguments)
    for at, argument in enumerate(arguments):
        if argument.startswith(f"{_WRITE}="):
            return [*arguments[:at], _WRITE, "--baseline", argument.partition("=")[2], *arguments[at + 1 :]]
        name = arguments[at + 1] if argument == _WRITE and at + 1 < len(arguments) else "-"
        is_to_check = os.path.isdir(name) or name.lower().endswith(SUFFIXES) or "*" in name or "?" in name
        if not (has_file or name.startswith("-") or is_to_check):
            return [*arguments[: at + 1], "--baseline", *arguments[at + 1 :]]
    return arguments
