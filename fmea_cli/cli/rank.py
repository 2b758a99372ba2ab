"""`fmea rank`"""

from fmea_cli.cli import options
from fmea_cli.cli.delivery import Delivery
from fmea_cli.library import rank
from fmea_cli.output.views.ranking import RankingView


@options.takes(options.top("Only the first N."), options.output(RankingView.formats), options.RANKING)
def command(files: options.Files, given: options.Given, delivery: Delivery) -> None:
    """Rank a worksheet, the riskiest first."""
    ranking = rank(delivery.inputs(RankingView, files), **given)
    delivery.send(RankingView(ranking, *delivery.top(ranking.settings, len(ranking))), ranking.settings)
