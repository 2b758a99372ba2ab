"""`fmea diff`"""

from dataclasses import replace
from pathlib import Path
from typing import Annotated

import typer

from fmea_cli.analysis.compare.actions import compare_actions
from fmea_cli.analysis.compare.comparison import Comparison
from fmea_cli.analysis.compare.revisions import compare_revisions
from fmea_cli.analysis.explain.gaps import DEFAULT_TOP
from fmea_cli.cli import options
from fmea_cli.cli.delivery import Delivery
from fmea_cli.config.options import resolve_settings
from fmea_cli.library import compare, load, rank_every_mode
from fmea_cli.model.diagnostics import FmeaError, refusal
from fmea_cli.output.views.comparison import ComparisonView
from fmea_cli.ranking.ranker import rank_worksheet
from fmea_cli.reading.loader import load_files

_METHODS = options.Option(
    "method", "METHOD[:ORDER]", "Repeat it to compare; by default, all that apply.", "-m", repeats=True
)
_AFTER = options.Option("after_actions", None, "Compare before and after the corrective actions.")


@options.takes(
    options.group("Method", _METHODS),
    options.group(None, _AFTER),
    options.top(f"Which failure modes are in every top N ({DEFAULT_TOP})."),
    options.output(ComparisonView.formats),
    options.SCORING,
    options.READING,
)
def command(
    files: Annotated[
        list[str], typer.Argument(metavar="FILE [NEW]", help="One worksheet, or an old and a new revision.")
    ],
    given: options.Given,
    delivery: Delivery,
    method: list[str] | None,
    after_actions: bool,
) -> None:
    """Compare rankings: of several methods, of two revisions, or around the corrective actions."""
    files = delivery.inputs(ComparisonView, files)
    methods = [name for names in method or () for name in names.split(",")]
    is_revision = len(files) > 1 and not (given.get("team") and _are_members(files, given))
    if is_revision and (len(files) > 2 or after_actions):
        raise refusal("bad-option", "give OLD and NEW, or one worksheet with --after-actions or several -m.")
    if is_revision:
        comparison = _revisions(files[0], files[1], given | _one_method(methods))
    elif after_actions:
        given |= {**_one_method(methods), "after_actions": False}
        comparison = compare_actions(rank_every_mode(files, **given))
    else:
        comparison = compare(files, methods, **given)
    settings = list(comparison.rankings.values())[-1].settings
    delivery.send(ComparisonView(comparison, settings.top or DEFAULT_TOP, delivery.all), settings)


def _are_members(files: list[str], given: options.Given) -> bool:
    """Two files are two revisions of a team, unless neither holds a team of its own."""

    def holds_team(file: str) -> bool:
        try:
            load(file, **given)
        except FmeaError:
            # It has one member, or a fault that reading it again will report.
            return False
        return True

    return len(files) > 2 or not any(map(holds_team, files))


def _one_method(methods: list[str]) -> options.Given:
    if len(methods) > 1:
        message = "--method: revisions and actions are compared under one method. Give -m once."
        raise refusal("bad-option", message)
    name, _, order = "".join(methods).partition(":")
    return {key: value for key, value in (("method", name), ("order", order)) if value}


def _revisions(old_file: str, new_file: str, given: options.Given) -> Comparison:
    """Both are scored alike. The old, often a temporary copy, is read like the new unless it has settings."""
    new = rank_every_mode(new_file, **given)
    reading = resolve_settings(Path(old_file), given)
    if not any(reading.origins.values()):
        reading = resolve_settings(Path(new_file), given)
    old = load_files([old_file], replace(reading, factor=new.settings.factor))
    return compare_revisions(rank_worksheet(old, new.settings), new)
