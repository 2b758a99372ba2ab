"""`fmea annotate`"""

import os
from pathlib import Path
from typing import Annotated

import typer

from fmea_cli.cli import options, streams
from fmea_cli.config.options import resolve_settings
from fmea_cli.config.paths import on_disk
from fmea_cli.model.diagnostics import refusal
from fmea_cli.output.annotate.copy import annotated_copy
from fmea_cli.output.files import protect_inputs, write_whole
from fmea_cli.reading.formats.detect import STDIN


@options.takes(options.RANKING)
def command(
    file: Annotated[str, typer.Argument(metavar="FILE", help="An xlsx, xlsm, CSV, TSV or Markdown file.")],
    target: Annotated[
        str, typer.Option("--output", "-o", metavar="COPY", help="The copy to write.", show_default=False)
    ],
    given: options.Given,
    shows_all: Annotated[bool, typer.Option("--all", help="Show every warning.")] = False,
) -> None:
    """Write a copy of a worksheet with the ranks beside its rows."""
    file = on_disk(file)
    _check_names(file, target)
    copy = annotated_copy(file, resolve_settings(Path(file), given))
    streams.report(copy.diagnostics, shows_all)
    write_whole(target, copy.content)
    streams.say(f"Wrote {target}: {copy.summary}.")


def _check_names(file: str, target: str) -> None:
    is_pipe = os.path.exists(file) and not os.path.isfile(file) and not os.path.isdir(file)
    if STDIN in (file, target) or is_pipe:
        raise refusal("bad-option", "annotate copies a file to a file. Name both, as in: a.csv -o b.csv.")
    protect_inputs(target, [file])
    suffix = Path(file).suffix
    if suffix and Path(target).suffix.lower() != suffix.lower():
        message = (
            f"the copy keeps the format of its original, so its name must end in {suffix}. "
            "For a ranking in another format, use `fmea rank -o`."
        )
        raise refusal("bad-option", message, target)
