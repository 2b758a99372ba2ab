"""The HTML report: one file that needs nothing else, and may load nothing else."""

import base64
import hashlib
from collections.abc import Callable, Iterator, Sequence
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup

from fmea_cli.analysis.explain.explanation import tree
from fmea_cli.analysis.explain.gaps import DEFAULT_TOP
from fmea_cli.analysis.gate.finding import Finding
from fmea_cli.model.table import Subject
from fmea_cli.model.text import listed, row_ranges, shortened
from fmea_cli.model.unrated import once_a_mode
from fmea_cli.output.formats.html.charts import criticality_figure, ranking_figures, slope_figure
from fmea_cli.output.formats.html.folders import without_folders
from fmea_cli.output.formats.html.overview import overview
from fmea_cli.output.formats.html.svg import Figure
from fmea_cli.output.plain_text import printable
from fmea_cli.output.view import Bar, Branching, ShownColumn, ShownTable, View
from fmea_cli.output.views.actions import ActionsView
from fmea_cli.output.views.batch import BatchView
from fmea_cli.output.views.common import ONLY_IN_MARKDOWN
from fmea_cli.output.views.comparison import ComparisonView
from fmea_cli.output.views.explanation import branching
from fmea_cli.output.views.gaps import GapsView
from fmea_cli.output.views.ranking import RankingView
from fmea_cli.ranking.result import Ranking

_FOLDER = Path(__file__).parent
_DISAGREEMENTS = 20


class Listing(NamedTuple):
    """A table that can be sorted and filtered. A row may open into its trees, which are made on demand."""

    table: ShownTable
    trees: Callable[[int], Sequence[Branching]] = lambda row: ()


class Section(NamedTuple):
    listings: Sequence[Listing]
    figures: Sequence[Figure] = ()
    summary: Sequence[str] = ()
    overview: dict[str, Any] | None = None
    # In a batch, each file's result with its own section.
    files: Sequence[tuple[object, object]] = ()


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
    environment.filters.update(in_words=_in_words, once_a_mode=once_a_mode)
    return environment


def render(view: View) -> Iterator[str]:
    if isinstance(view, RankingView):
        section = _ranking_section(view)
    elif isinstance(view, ComparisonView):
        section = _comparison_section(view)
    elif isinstance(view, ActionsView):
        section = Section(list(map(Listing, view.shown_tables(None))), summary=[view.summary()])
    else:
        assert isinstance(view, BatchView)
        files = [(result, result.product) for result in view.results if result.product]
        section = Section([Listing(view.summary_table()._replace(title="Worksheets"))], files=files)
    script, style = (Markup((_FOLDER / name).read_text("utf-8")) for name in ("report.js", "report.css"))
    digest = Markup(base64.b64encode(hashlib.sha256(script.encode()).digest()).decode())
    page = _environment().get_template("page.html.j2")
    assets = {"style": style, "script": script, "digest": digest}
    pieces = page.generate(section._asdict(), view=view, is_alone=True, **assets)
    return map(without_folders(view.files()), pieces)


def batch_section(ranking: Ranking) -> Markup:
    section = _ranking_section(RankingView(ranking))
    return Markup(_environment().get_template("section.html.j2").render(section._asdict(), is_alone=False))


def _in_words(found: Finding) -> str:
    """Its message, without an ID that we made up."""
    subject, message = found.subject, found.diagnostic.message
    if subject and subject.mode and not subject.has_own_id:
        return message.replace(shortened(subject.name), shortened(subject.mode))
    return message


def _by_rows(table: ShownTable, title: str, subjects: Sequence[Subject]) -> ShownTable:
    """The IDs that we make up are in nobody's worksheet, so a reader is given the rows."""
    rows = ShownColumn("Rows", [listed(row_ranges(subject.row_numbers), 3) for subject in subjects])
    ids = [subject.id if (subject.parent or subject).has_own_id else "" for subject in subjects]
    columns = []
    for column in (column for column in table.columns if column.from_width < ONLY_IN_MARKDOWN):
        columns += [*[column._replace(cells=ids)] * any(ids), rows] if column.header == "ID" else [column]
    return ShownTable(title, columns, table.notes)


def _finding_table(title: str, findings: Sequence[Finding]) -> ShownTable:
    cells = ["!".join(filter(None, (found.diagnostic.sheet, found.diagnostic.cell))) for found in findings]
    messages = ShownColumn("Finding", list(map(_in_words, findings)), wraps=True)
    return ShownTable(title, [ShownColumn("Cell", cells), messages])


def _ranking_section(view: RankingView) -> Section:
    modes, entries = view.ranking.detailed, view.entries
    actions, gaps = ActionsView(modes, top=view.top), GapsView(modes, modes.settings.top or DEFAULT_TOP)
    first_screen, figures = overview(modes, actions.state, view.top), ranking_figures(modes)
    main = Listing(
        _by_rows(view.main_table(entries), "Ranking", [entry.subject for entry in entries]),
        lambda row: list(map(branching, tree(view.ranking, entries[row]))),
    )
    tables = [
        _finding_table("Why the check fails", first_screen["verdict"].failures),
        _finding_table("Accepted risks", first_screen["verdict"].accepted),
        _by_rows(actions.action_table(None), "Actions", [action.entry.subject for action in actions.actions]),
        _by_rows(gaps.main_table(None), "What to rate next", [gap.entry.subject for gap in gaps.gaps]),
    ]
    disputed = [dispute.subject for dispute in view.disagreements[:_DISAGREEMENTS]]
    tables.append(_by_rows(view.disagreement_table(_DISAGREEMENTS), "Where the members disagree", disputed))
    if view.criticality:
        figures.append(criticality_figure(view.criticality))
        tables.append(view.criticality.item_table(None))
    others = [Listing(table) for table in tables if table.columns[0].cells]
    return Section([main, *others], figures, overview=first_screen)


def _comparison_section(view: ComparisonView) -> Section:
    def trees(row: int) -> list[Branching]:
        pairs = zip(view.rankings.values(), view.lines[row].entries, strict=True)
        present = [(ranking, entry) for ranking, entry in pairs if entry]
        return list(map(branching, tree(*present[0 if view.is_by_method else -1])))

    main = _by_rows(view.main_table(view.lines), "Side by side", [line.subject for line in view.lines])
    listings = [Listing(main, trees), *[Listing(view.agreement_table())] * view.is_by_method]
    if view.edits:
        listings.append(Listing(_by_rows(view.edit_table(), "Edits", [subject for subject, _ in view.edits])))
    return Section(listings, [slope_figure(view)], view.summary())
