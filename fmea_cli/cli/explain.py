"""`fmea explain`"""

import os
from typing import Annotated

import typer

from fmea_cli.cli import options
from fmea_cli.cli.delivery import Delivery
from fmea_cli.config.paths import expanded
from fmea_cli.library import rank
from fmea_cli.model.diagnostics import refusal
from fmea_cli.model.text import fold, listed
from fmea_cli.output.views.explanation import ExplanationView
from fmea_cli.ranking.result import Ranking


@options.takes(
    options.top("Only the first N items."),
    options.output(ExplanationView.formats),
    options.METHOD,
    options.SCORING,
    options.AFTER_ACTIONS,
    options.READING,
)
def command(
    file: Annotated[
        str, typer.Argument(metavar="FILE", help="A worksheet. With --team, further files may follow.")
    ],
    given: options.Given,
    delivery: Delivery,
    ids: Annotated[
        list[str] | None, typer.Argument(metavar="[ID]...", help="The items to explain; all by default.")
    ] = None,
) -> None:
    """Show each item's tree, its cells, the method's working, and why it ranks where it does."""
    more = [name for name in ids or () if given.get("team") and os.path.isfile(expanded([name])[0])]
    files, wanted = expanded([file, *more]), [name for name in ids or () if name not in more]
    delivery.check(ExplanationView, files)
    ranking = rank(files, **given)
    top, remarks = (None, []) if wanted else delivery.top(ranking.settings, len(ranking))
    places = _places(ranking, wanted) if wanted else range(len(ranking))[:top]
    delivery.send(ExplanationView(ranking, places, bool(wanted or top), remarks), ranking.settings)


def _places(ranking: Ranking, ids: list[str]) -> list[int]:
    by_id: dict[str, list[int]] = {}
    for at, (subject, *_) in enumerate(ranking.entries):
        for name in {subject.id, (subject.parent or subject).id}:
            by_id.setdefault(fold(name), []).append(at)
    if unknown := [name for name in ids if fold(name) not in by_id]:
        known = listed((entry.subject.id for entry in ranking.entries), 30)
        raise refusal(
            "bad-option",
            f"no item has the ID {listed(unknown)}. The IDs are {known}.",
            ranking.worksheet.file,
        )
    return sorted({at for name in ids for at in by_id[fold(name)]})
