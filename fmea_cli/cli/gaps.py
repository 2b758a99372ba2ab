"""`fmea gaps`"""

from fmea_cli.analysis.explain.gaps import DEFAULT_TOP
from fmea_cli.cli import options, streams
from fmea_cli.cli.delivery import Delivery
from fmea_cli.library import rank_every_mode
from fmea_cli.output.views.gaps import GapsView


@options.takes(
    options.top(f"The size of the top that matters ({DEFAULT_TOP})."),
    options.output(GapsView.formats),
    options.LIMITS,
    options.RANKING,
)
def command(files: options.Files, given: options.Given, delivery: Delivery) -> None:
    """List the missing and uncertain ratings, in the order worth settling."""
    ranking = rank_every_mode(delivery.inputs(GapsView, files), **given)
    view = GapsView(ranking, ranking.settings.top or DEFAULT_TOP)
    # The result itself lists the missing ratings.
    streams.report([found for found in view.diagnostics if found.code != "missing-rating"], delivery.all)
    delivery.send(view, ranking.settings, reports=False)
