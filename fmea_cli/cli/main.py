"""The `fmea` command: it finds the subcommand, and turns every failure into a message and exit code 2."""

import gc
import os
import signal
import sys
from collections.abc import Sequence
from contextlib import nullcontext
from importlib import import_module
from typing import Annotated

import typer

from fmea_cli import __version__
from fmea_cli.cli import streams
from fmea_cli.model.diagnostics import FmeaError, internal_error

COMMANDS = (
    "rank", "inspect", "explain", "diff", "audit", "gaps", "actions", "annotate", "batch", "check", "scales",
    "new",
)  # fmt: skip


def _show_version(is_asked: bool) -> None:
    if is_asked:
        streams.write(sys.stdout, f"fmea {__version__}\n")
        raise typer.Exit


def _root(
    version: Annotated[
        bool, typer.Option("--version", callback=_show_version, is_eager=True, help="Show the version.")
    ] = False,
) -> None:
    """Rank the failure modes of an FMEA worksheet as it is, missing ratings included."""


def build_app(names: Sequence[str] = COMMANDS) -> typer.Typer:
    app = typer.Typer(
        callback=_root,
        add_completion=len(names) > 1,
        no_args_is_help=True,
        pretty_exceptions_enable=False,
        context_settings={"help_option_names": ["-h", "--help"]},
    )
    for name in names:
        app.command(name)(import_module(f"fmea_cli.cli.{name}").command)
    return app


def run(arguments: list[str]) -> int:
    try:
        # Loading only the command that runs keeps the start quick.
        names = arguments[:1] if arguments[:1] and arguments[0] in COMMANDS else COMMANDS
        if names == ["check"]:
            arguments = import_module("fmea_cli.cli.check").spelled_out(arguments)
        # With many files, the bar counts those.
        with nullcontext() if names in (["batch"], ["check"]) else streams.page_progress():
            build_app(names)(arguments, prog_name="fmea")
    except SystemExit as stop:
        return stop.code if isinstance(stop.code, int) else 0
    except KeyboardInterrupt:
        return 130
    except FmeaError as error:
        streams.report(error.diagnostics)
        return 2
    except Exception as error:
        if os.environ.get("FMEA_DEBUG"):
            raise
        streams.report([internal_error(error)])
        return 2
    return 0


def main() -> None:
    # A worksheet is millions of small objects that all live to the end: searching them for cycles is waste,
    # unless many worksheets come and go.
    gc.set_threshold(1_000_000 if sys.argv[1:2] in (["batch"], ["check"]) else 0)
    # Being told to stop is an interrupt too, so that a half-written file is removed.
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    code = run(sys.argv[1:])
    gc.freeze()
    sys.exit(code)
