"""`fmea actions`"""

from fmea_cli.cli import options
from fmea_cli.cli.delivery import Delivery
from fmea_cli.library import rank_every_mode
from fmea_cli.output.views.actions import ActionsView


@options.takes(
    options.group("Actions", options.Option("owner", "NAME", "Only this owner's actions."), options.TODAY),
    options.top("Only the N riskiest items."),
    options.output(ActionsView.formats),
    options.RANKING,
)
def command(files: options.Files, given: options.Given, delivery: Delivery, owner: str | None) -> None:
    """Follow the corrective actions: what is open, overdue or not re-rated, and which risks have none."""
    ranking = rank_every_mode(delivery.inputs(ActionsView, files), **given)
    # The top of fmea.yaml is for rankings, and would hide overdue actions.
    top = ranking.settings.top if ranking.settings.was_given("top") else None
    delivery.send(ActionsView(ranking, owner, top), ranking.settings)
