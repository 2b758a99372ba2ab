"""`fmea audit`"""

from pathlib import Path
from typing import Annotated

import typer

from fmea_cli.analysis.audit.method import audit_model
from fmea_cli.analysis.audit.ranking import audit_ranking
from fmea_cli.cli import options
from fmea_cli.cli.delivery import Delivery
from fmea_cli.config.options import resolve_settings
from fmea_cli.library import rank_every_mode
from fmea_cli.model.diagnostics import refusal
from fmea_cli.output.views.audit import AuditView


@options.takes(options.output(AuditView.formats), options.METHOD, options.SCORING, options.READING)
def command(
    given: options.Given,
    delivery: Delivery,
    files: Annotated[
        list[str] | None,
        typer.Argument(metavar="[FILE]...", help="Without one, the method itself is audited."),
    ] = None,
    strong: Annotated[
        bool, typer.Option("--strong", help="Without a file: a step up must raise the score.")
    ] = False,
) -> None:
    """Check a ranking, or a method over its whole scale, against the principles of ranking."""
    files = delivery.inputs(AuditView, files or [])
    if files and strong:
        raise refusal("bad-option", "--strong is about a method over its whole scale. Leave out the file.")
    if files:
        ranking = rank_every_mode(files, **given)
        audit, settings = audit_ranking(ranking), ranking.settings
    else:
        settings = resolve_settings(Path(), given)
        audit = audit_model(settings, strong)
    delivery.send(AuditView(audit), settings)
    raise typer.Exit(int(bool(audit.violations)))
