"""The HTML report: one file that needs nothing else, and may load nothing else."""

import base64
import hashlib
from collections.abc import Callable, Iterator, Sequence
from functools import cache
from pathlib import Path
from typing import NamedTuple

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup

from fmea_cli.analysis.explain.explanation import tree
from fmea_cli.analysis.explain.gaps import DEFAULT_TOP
from fmea_cli.output.formats.html.charts import ranking_figures, slope_figure
from fmea_cli.output.plain_text import printable
from fmea_cli.output.view import Bar, Branching, ShownTable, View
from fmea_cli.output.views.batch import BatchView
from fmea_cli.output.views.comparison import ComparisonView
from fmea_cli.output.views.explanation import branching
from fmea_cli.output.views.gaps import GapsView
from fmea_cli.output.views.ranking import RankingView
from fmea_cli.ranking.result import Entry, Ranking

_FOLDER = Path(__file__).parent
_MOVERS = 10
_DISAGREEMENTS = 20

# What a template is filled with.
Context = dict[str, object]


class Listing(NamedTuple):
    """A table that can be sorted and filtered. A row may open into its trees, which are made on demand."""

    table: ShownTable
    trees: Callable[[int], Sequence[Branching]] = lambda row: ()


@cache
def _environment() -> Environment:
    environment = Environment(
        loader=FileSystemLoader(_FOLDER),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        finalize=lambda value: printable(value) if type(value) is str else value,
    )
    environment.tests["bar"] = lambda value: isinstance(value, Bar)
    return environment


def render(view: View) -> Iterator[str]:
    if isinstance(view, RankingView):
        body, context = "section", _ranking_section(view)
    elif isinstance(view, ComparisonView):
        body, context = "section", _comparison_section(view)
    else:
        assert isinstance(view, BatchView)
        sections = [(result, result.product) for result in view.results if result.product]
        body, context = "batch", {"shown": Listing(view.summary_table()), "sections": sections}
    script = (_FOLDER / "report.js").read_text("utf-8")
    digest = base64.b64encode(hashlib.sha256(script.encode()).digest()).decode()
    style = Markup((_FOLDER / "report.css").read_text("utf-8"))
    page = _environment().get_template("page.html.j2")
    return page.generate(
        context, view=view, body=body, style=style, script=Markup(script), digest=Markup(digest)
    )


def batch_section(ranking: Ranking) -> Markup:
    return Markup(
        _environment().get_template("section.html.j2").render(_ranking_section(RankingView(ranking)))
    )


def _trees(ranking: Ranking, entry: Entry) -> list[Branching]:
    return list(map(branching, tree(ranking, entry)))


def _gaps(ranking: Ranking) -> Listing | None:
    gaps = GapsView(ranking, ranking.settings.top or DEFAULT_TOP)
    return Listing(gaps.main_table(None)._replace(title="What to rate next")) if gaps.gaps else None


def _ranking_section(view: RankingView) -> Context:
    ranking = view.ranking
    main = Listing(
        view.main_table(view.entries)._replace(title="Ranking"),
        lambda row: _trees(ranking, view.entries[row]),
    )
    others = [Listing(view.disagreement_table(_DISAGREEMENTS))] if view.disagreements else []
    return {
        "summary": [],
        "figures": ranking_figures(ranking),
        "listings": [main, *others],
        "gaps": _gaps(ranking),
    }


def _comparison_section(view: ComparisonView) -> Context:
    side = 0 if view.is_by_method else -1
    name, ranking = list(view.rankings.items())[side]

    def trees(row: int) -> list[Branching]:
        pairs = zip(view.rankings.values(), view.lines[row].entries, strict=True)
        return _trees(*[(own, entry) for own, entry in pairs if entry][side])

    figures = [figure._replace(title=f"{figure.title} ({name})") for figure in ranking_figures(ranking)]
    return {
        "summary": view.summary(),
        "figures": [slope_figure(list(view.rankings), view.lines, view.movers(_MOVERS)), *figures],
        "listings": [
            Listing(view.main_table(view.lines)._replace(title="Side by side"), trees),
            Listing(view.agreement_table()),
        ],
        "gaps": _gaps(ranking),
    }
