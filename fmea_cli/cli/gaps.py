"""`fmea gaps`"""

from fmea_cli.analysis.explain.gaps import DEFAULT_TOP
from fmea_cli.cli import options, streams
from fmea_cli.cli.delivery import Delivery
from fmea_cli.cli.rank import Files
from fmea_cli.config.paths import expanded
from fmea_cli.library import rank_every_mode
from fmea_cli.output.views.gaps import GapsView


@options.takes(
    options.top(f"The size of the top that matters ({DEFAULT_TOP})."),
    options.output(GapsView.formats),
    options.LIMITS,
    options.METHOD,
    options.SCORING,
    options.AFTER_ACTIONS,
    options.READING,
)
def command(files: Files, given: options.Given, delivery: Delivery) -> None:
    """List the missing and uncertain ratings, in the order worth settling."""
    files = expanded(files)
    delivery.check(GapsView, files)
    ranking = rank_every_mode(files, **given)
    view = GapsView(ranking, ranking.settings.top or DEFAULT_TOP)
    # The result itself lists the missing ratings.
    streams.report([found for found in view.diagnostics if found.code != "missing-rating"], delivery.all)
    delivery.send(view, ranking.settings, reports=False)
