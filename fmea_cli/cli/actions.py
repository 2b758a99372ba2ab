"""`fmea actions`"""

from typing import Annotated

import typer

from fmea_cli.cli import options
from fmea_cli.cli.delivery import Delivery
from fmea_cli.cli.rank import Files
from fmea_cli.config.paths import expanded
from fmea_cli.library import rank_every_mode
from fmea_cli.output.views.actions import ActionsView


@options.takes(
    options.Group("Actions", (options.TODAY,)),
    options.top("Only the N riskiest items."),
    options.output(ActionsView.formats),
    options.METHOD,
    options.SCORING,
    options.AFTER_ACTIONS,
    options.READING,
)
def command(
    files: Files,
    given: options.Given,
    delivery: Delivery,
    owner: Annotated[
        str | None, typer.Option(metavar="NAME", help="Only this owner's actions.", rich_help_panel="Actions")
    ] = None,
) -> None:
    """Follow the corrective actions: what is open, overdue or not re-rated, and which risks have none."""
    files = expanded(files)
    delivery.check(ActionsView, files)
    ranking = rank_every_mode(files, **given)
    # The top of fmea.yaml is for rankings, and would hide overdue actions.
    top = ranking.settings.top if ranking.settings.was_given("top") else None
    delivery.send(ActionsView(ranking, owner, top), ranking.settings)
