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
from fmea_cli.output.formats.html.charts import item_figures, ranking_figures
from fmea_cli.output.formats.html.folders import without_folders
from fmea_cli.output.formats.html.matrices import criticality_figure
from fmea_cli.output.formats.html.overview import overview
from fmea_cli.output.formats.html.slopes import slope_figure
from fmea_cli.output.plain_text import printable
from fmea_cli.output.view import Bar, Branching, ShownTable, View
from fmea_cli.output.views.actions import ActionsView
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
    elif isinstance(view, ActionsView):
        body, context = "section", _actions_section(view)
    elif isinstance(view, ComparisonView):
        body, context = "section", _comparison_section(view)
    else:
        assert isinstance(view, BatchView)
        sections = [(result, result.product) for result in view.results if result.product]
        body, context = (
            "batch",
            {"shown": Listing(view.summary_table()._replace(title="Worksheets")), "sections": sections},
        )
    script = (_FOLDER / "report.js").read_text("utf-8")
    digest = base64.b64encode(hashlib.sha256(script.encode()).digest()).decode()
    style = Markup((_FOLDER / "report.css").read_text("utf-8"))
    page = _environment().get_template("page.html.j2")
    pieces = page.generate(
        context, view=view, body=body, style=style, script=Markup(script), digest=Markup(digest)
    )
    return map(without_folders(view.files()), pieces)


def batch_section(ranking: Ranking) -> Markup:
    return Markup(
        _environment().get_template("section.html.j2").render(_ranking_section(RankingView(ranking)))
    )


def _trees(ranking: Ranking, entry: Entry) -> list[Branching]:
    return list(map(branching, tree(ranking, entry)))


def _gaps_view(ranking: Ranking) -> GapsView:
    return GapsView(ranking.detailed, ranking.settings.top or DEFAULT_TOP)


def _gaps(gaps: GapsView) -> Listing | None:
    return Listing(gaps.main_table(None)._replace(title="What to rate next")) if gaps.gaps else None


def _ranking_section(view: RankingView) -> Context:
    ranking = view.ranking
    main = Listing(
        view.main_table(view.entries)._replace(title="Ranking"),
        lambda row: _trees(ranking, view.entries[row]),
    )
    modes, gaps, others = ranking.detailed, _gaps_view(ranking), []
    figures = [*item_figures(modes), *ranking_figures(modes)]
    if view.criticality:
        figures.append(criticality_figure(view.criticality))
        others.append(view.criticality.item_table(None))
    if (actions := ActionsView(modes, top=view.top)).actions:
        others.append(actions.action_table(None)._replace(title="Actions"))
    others += [view.disagreement_table(_DISAGREEMENTS)] if view.disagreements else []
    return {
        "overview": overview(modes, gaps, actions.state, view.top),
        "summary": [],
        "figures": figures,
        "listings": [main, *map(Listing, others)],
        "gaps": _gaps(gaps),
    }


def _actions_section(view: ActionsView) -> Context:
    tables = [
        table._replace(title="By risk") if table.title == view.title else table
        for table in view.shown_tables(None)
    ]
    return {
        "overview": None,
        "summary": [view.summary()],
        "figures": [],
        "listings": list(map(Listing, tables)),
        "gaps": None,
    }


def _comparison_section(view: ComparisonView) -> Context:
    side = 0 if view.is_by_method else -1
    name, ranking = list(view.rankings.items())[side]

    def trees(row: int) -> list[Branching]:
        pairs = zip(view.rankings.values(), view.lines[row].entries, strict=True)
        return _trees(*[(own, entry) for own, entry in pairs if entry][side])

    figures = [figure._replace(title=f"{figure.title} ({name})") for figure in ranking_figures(ranking)]
    return {
        "overview": None,
        "summary": view.summary(),
        "figures": [slope_figure(list(view.rankings), view.lines, view.movers(_MOVERS)), *figures],
        "listings": [
            Listing(view.main_table(view.lines)._replace(title="Side by side"), trees),
            Listing(view.agreement_table()),
        ],
        "gaps": _gaps(_gaps_view(ranking)),
    }
