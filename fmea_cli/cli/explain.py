"""`fmea explain`"""

import os
from typing import Annotated

import typer

from fmea_cli.analysis.explain.search import find_places
from fmea_cli.cli import options
from fmea_cli.cli.delivery import Delivery
from fmea_cli.config.paths import expanded
from fmea_cli.library import rank
from fmea_cli.output.views.explanation import ExplanationView


@options.takes(options.top("Only the first N."), options.output(ExplanationView.formats), options.RANKING)
def command(
    file: Annotated[
        str, typer.Argument(metavar="FILE", help="A worksheet. With --team, further files may follow.")
    ],
    given: options.Given,
    delivery: Delivery,
    ids: Annotated[
        list[str] | None,
        typer.Argument(metavar="[ID|WORDS]...", help="The failure modes to explain; all by default."),
    ] = None,
) -> None:
    """Show each failure mode's ratings, their cells, the method's working, and why it ranks where it does."""
    more = [name for name in ids or () if given.get("team") and os.path.isfile(expanded([name])[0])]
    wanted = [name for name in ids or () if name not in more]
    ranking = rank(delivery.inputs(ExplanationView, [file, *more]), **given)
    top, remarks = (None, []) if wanted else delivery.top(ranking.settings, len(ranking))
    places = find_places(ranking, wanted) if wanted else range(len(ranking))[:top]
    delivery.send(ExplanationView(ranking, places, bool(wanted or top), remarks), ranking.settings)
