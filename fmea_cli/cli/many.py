"""What `batch` and `check` share: finding the files and working through them."""

import sys
from collections.abc import Sequence
from importlib import import_module
from itertools import islice
from pathlib import Path
from typing import Annotated

import typer

from fmea_cli.analysis.gate.batch import run_batch
from fmea_cli.analysis.gate.coverage import Coverage
from fmea_cli.analysis.gate.discovery import Search
from fmea_cli.analysis.gate.verdict import Job
from fmea_cli.cli import options
from fmea_cli.config.options import resolve_settings
from fmea_cli.model.diagnostics import FmeaError
from fmea_cli.model.settings import Settings
from fmea_cli.ranking.ranker import find_order

Paths = Annotated[
    list[str],
    typer.Argument(metavar="PATH...", help="Files, folders and patterns such as 'plant/**/*.xlsx'."),
]
Jobs = Annotated[
    int | None,
    typer.Option("--jobs", "-j", min=1, metavar="N", help="How many files at once; by default, one a core."),
]


def common_settings(paths: Sequence[str], given: options.Given) -> Settings:
    """The settings for the run as a whole. A bad flag is refused here once, not for every file."""
    flags_only = resolve_settings(None, given)
    find_order(flags_only)
    try:
        return resolve_settings(Path(paths[0]), given)
    except FmeaError:
        # Each file that this fmea.yaml governs will report it.
        return flags_only


def work_through(search: Search, job: Job, workers: int | None, needed_next: str = "") -> Coverage:
    """`needed_next` is a module that is slow to load, which is done while the workers are busy."""
    files = search.files
    results = run_batch(files, job, workers)
    if sys.stderr.isatty() and len(files) > 1:
        from rich.console import Console
        from rich.progress import track

        # No refreshing thread: worker processes may be forked while it runs.
        results = track(
            results, "Reading", len(files), auto_refresh=False, console=Console(stderr=True), transient=True
        )
    pending = iter(results)
    first = list(islice(pending, 1))
    if needed_next:
        import_module(needed_next)
    return Coverage(search, job, [*first, *pending])
