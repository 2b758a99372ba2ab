"""`fmea rank`"""

from typing import Annotated

import typer

from fmea_cli.cli import options
from fmea_cli.cli.delivery import Delivery
from fmea_cli.config.paths import expanded
from fmea_cli.library import rank
from fmea_cli.output.views.ranking import RankingView

Files = Annotated[
    list[str],
    typer.Argument(metavar="FILE...", help="A worksheet, or - for stdin. With --team, one a member."),
]


@options.takes(
    options.top("Only the first N."),
    options.output(RankingView.formats),
    options.METHOD,
    options.SCORING,
    options.AFTER_ACTIONS,
    options.READING,
)
def command(files: Files, given: options.Given, delivery: Delivery) -> None:
    """Rank a worksheet, the riskiest first."""
    files = expanded(files)
    delivery.check(RankingView, files)
    ranking = rank(files, **given)
    delivery.send(RankingView(ranking, *delivery.top(ranking.settings, len(ranking))), ranking.settings)
