"""`fmea batch`"""

import os
from pathlib import Path

import typer

from fmea_cli.analysis.gate.batch import conclude
from fmea_cli.analysis.gate.discovery import find_files
from fmea_cli.analysis.gate.verdict import Job
from fmea_cli.cli import many, options, streams
from fmea_cli.cli.delivery import Delivery
from fmea_cli.output.files import export
from fmea_cli.output.folder_export import FolderExport, protect_worksheets
from fmea_cli.output.formats.table import FORMATS, choose_format
from fmea_cli.output.views.batch import BatchView

_TARGET = "A folder for each ranking and a summary; or one file, such as report.html."
_EXPORT_FORMAT = options.Option(
    "export_format", "FORMAT", "Of each ranking in -o DIR: xlsx, csv, json, markdown or html."
)


@options.takes(
    options.output(BatchView.formats, _TARGET),
    options.group("Output", _EXPORT_FORMAT),
    options.LIMITS,
    options.GATE,
    options.RANKING,
)
def command(paths: many.Paths, given: options.Given, delivery: Delivery, jobs: many.Jobs = None) -> None:
    """Rank many worksheets, and print a summary."""
    settings, search, target = many.common_settings(paths, given), find_files(paths), delivery.target
    files = search.files
    suffixes = {suffix for known in FORMATS.values() for suffix in known.suffixes}
    folder = None
    if target and (os.path.isdir(target) or Path(target).suffix.lower() not in suffixes):
        folder, delivery = FolderExport(target, paths, files), delivery._replace(output=None)
    elif target:
        protect_worksheets(target, [found.file for found in files])
    job = Job(given, use=folder)
    if choose_format(BatchView.formats, delivery.format, delivery.target) == "html" and not folder:
        from fmea_cli.output.formats.html.report import batch_section

        job = Job(given, use=batch_section)
    run = conclude(paths, many.work_through(search, job, jobs, "openpyxl" if folder else ""), settings.strict)
    view = BatchView(run)
    if not run.has_worksheets:
        delivery = delivery._replace(output=None, format=None if delivery.target else delivery.format)
    elif folder:
        export(view, "xlsx", folder.summary)
    # The summary counts the missing ratings.
    others = [
        found for found in view.diagnostics if (found.code, found.level) != ("missing-rating", "warning")
    ]
    streams.report(view.diagnostics if delivery.all else others, delivery.all)
    delivery.send(view, settings, reports=False)
    if folder and run.has_worksheets:
        streams.say(f"Wrote the rankings and a summary to {target}.")
    raise typer.Exit(run.exit_code)
