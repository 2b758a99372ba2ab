"""The report's charts. Each names a fixed number of failure modes, so it reads alike at 7 and at 2,000."""

from bisect import bisect_left
from collections.abc import Sequence
from itertools import accumulate
from math import ceil, inf
from typing import NamedTuple

from markupsafe import Markup

from fmea_cli.analysis.explain.across_rows import across_rows
from fmea_cli.model.table import Subject
from fmea_cli.model.text import counted, listed, number
from fmea_cli.output.formats.html.svg import WIDTH, Drawing, Figure, scaled
from fmea_cli.output.views import common
from fmea_cli.output.views.comparison import ComparisonView
from fmea_cli.output.views.criticality import MATRIX_NOTE, CriticalityTables
from fmea_cli.ranking.items import by_item
from fmea_cli.ranking.result import Entry, Ranking

# How many a chart names, and the height of each one's line.
_NAMED, _LINE = 20, 21
_MATRIX_WIDTH, _MATRIX_HEIGHT = 440, 340
# A cell's risk runs from 0 to 1, and gets the next shade at these. However rare, a grave failure keeps some.
_SHADES, _RARE = (0.2, 0.35, 0.55), 0.25


class Axis(NamedTuple):
    title: str
    # From the least risk to the most.
    labels: Sequence[str]


def ranking_figures(ranking: Ranking) -> list[Figure]:
    """Of the rated modes. The others would fill every chart with the whole scale."""
    rated = common.rated_entries(ranking)
    # Amounts of different severity categories are neither added up nor compared.
    if not rated or rated[0].score.high_tier:
        return []
    figures, items = [_pareto(ranking, rated)], by_item(ranking)
    worst = common.rated_entries(items)[:_NAMED]
    if len(worst) > 1 and len(items) < len(ranking):
        names = [entry.subject.item or "(no item)" for entry in worst]
        caption = "Each item has the score of its worst failure mode."
        figures.append(Figure("Risk by item", _bars(items, worst, names).markup(), caption))
    return figures + ([_rating_matrix(ranking, rated)] if len(ranking.worksheet.factors) > 1 else [])


def _pareto(ranking: Ranking, rated: Sequence[Entry]) -> Figure:
    entries, whole = rated[:_NAMED], sum(entry.score.high for entry in rated)
    drawing = _bars(ranking, entries, [common.chart_label(entry.subject, 64) for entry in entries])
    caption = f"The top {len(entries)} of {counted(len(rated), 'rated ' + common.noun(ranking))}."
    # Levels and classes cannot be added up.
    if not ranking.scorer.has_terms and 0 < whole < inf:
        caption += " The percentage is the running share of all their scores."
        for line, total in enumerate(accumulate(entry.score.high for entry in entries)):
            drawing.text(WIDTH - 4, (line + 0.5) * _LINE, f"{total / whole:.0%}", "end faint")
    if any(entry.score.low < entry.score.high for entry in entries):
        caption += " A hatched bar spans what an uncertain score may be."
    if any(across_rows(ranking, entries)):
        caption += f" {common.ACROSS_ROWS_NOTE}"
    return Figure("The highest risks", drawing.markup(), caption)


def _bars(ranking: Ranking, entries: Sequence[Entry], names: Sequence[str]) -> Drawing:
    drawing = Drawing(_LINE * len(entries), "A bar for each score, from the highest down")
    x = scaled(common.longest_bar(entries), 470, WIDTH - 150)
    labels = common.score_texts(ranking, entries)
    for line, (entry, name, label) in enumerate(zip(entries, names, labels, strict=True)):
        y, low, high = (line + 0.5) * _LINE, x(entry.score.low), x(entry.score.high)
        drawing.text(x(0) - 8, y, name, "end", most=64)
        drawing.add("rect", "solid", x=x(0), y=y - 7, width=low - x(0), height=14)
        if low < high:
            drawing.add("rect", "open", x=low, y=y - 7, width=high - low, height=14)
        drawing.text(high + 6, y, label, most=int(WIDTH - high - 46) // 7)
    return drawing


def _rating_matrix(ranking: Ranking, rated: Sequence[Entry]) -> Figure:
    """Severity by occurrence, or whichever two factors the worksheet has."""
    scales, (upward, across) = ranking.scorer.setup.scales[:2], ranking.factors[:2]
    rows, columns = (steps[::-1][:: ceil(len(steps) / 11)][::-1] for steps in (s.steps() for s in scales))
    cells: list[list[list[Subject]]] = [[[] for _ in columns] for _ in rows]
    for subject, (first, second, *_), *_ in rated:
        if not (first.imputed or second.imputed):
            row, column = bisect_left(rows, first.expected.high), bisect_left(columns, second.expected.high)
            cells[row][column].append(subject)
    # An inverted factor is labelled as it is typed.
    first_axis, second_axis = (
        Axis(factor.capitalize(), [number(sum(scale.bounds) - s if scale.is_inverted else s) for s in steps])
        for factor, scale, steps in zip((upward, across), scales, (rows, columns), strict=True)
    )
    caption = "How many have each pair of ratings. Darker is riskier; the shades are no limits."
    if left_out := len(ranking) - sum(len(cell) for row in cells for cell in row):
        caption += f" Left out, for lack of a rating: {left_out:,}."
    return Figure(f"{upward.capitalize()} by {across}", _matrix(first_axis, second_axis, cells), caption)


def criticality_figure(tables: CriticalityTables) -> Figure:
    matrix = dict(reversed(tables.matrix.items()))
    across = Axis("Category", list(map(tables.scorer.category, tables.tiers)))
    svg = _matrix(Axis("Cm", list(matrix)), across, list(matrix.values()))
    return Figure("Criticality matrix", svg, f"{MATRIX_NOTE} Darker is riskier.")


def _matrix(upward: Axis, across: Axis, cells: Sequence[Sequence[Sequence[Subject]]]) -> Markup:
    """Cells are shaded by their risk. Beside them, the modes in the riskiest ones are named."""
    drawing = Drawing(_MATRIX_HEIGHT, f"The number of failure modes by {upward.title} and {across.title}")
    left, bottom = 42 + 7 * max(map(len, upward.labels)), _MATRIX_HEIGHT - 44
    width, height = (_MATRIX_WIDTH - left) / len(across.labels), bottom / len(upward.labels)
    named = []
    for row, label in enumerate(upward.labels):
        y = bottom - (row + 1) * height
        drawing.text(left - 8, y + height / 2, label, "end faint")
        for column, modes in enumerate(cells[row]):
            risk = (row + 1) / len(upward.labels) * (_RARE + (1 - _RARE) * (column + 1) / len(across.labels))
            x, shade = left + column * width, bisect_left(_SHADES, risk)
            names = listed(map(common.chart_label, modes[:_NAMED]), _NAMED)
            drawing.add("rect", f"cell shade{shade}", names, x=x, y=y, width=width, height=height)
            if modes:
                drawing.text(x + width / 2, y + height / 2, f"{len(modes):,}", f"middle bold on{shade}")
                named += [(risk, row, column, mode) for mode in modes[:_NAMED]]
    for column, label in enumerate(across.labels):
        drawing.text(left + (column + 0.5) * width, bottom + 13, label, "middle faint")
    drawing.text((left + _MATRIX_WIDTH) / 2, bottom + 33, across.title, "middle")
    drawing.text(14, bottom / 2, upward.title, "middle upright")
    named.sort(key=lambda place: place[:2], reverse=True)
    for line, (_, row, column, mode) in enumerate(named[: bottom // _LINE]):
        ratings = f"{upward.title} {upward.labels[row]}, {across.title.lower()} {across.labels[column]}"
        text = f"{ratings}: {common.chart_label(mode, 52)}"
        drawing.text(_MATRIX_WIDTH + 24, (line + 0.5) * _LINE, text, most=84)
    return drawing.markup()


def slope_figure(view: ComparisonView) -> Figure:
    """Lines are evenly spaced in each ranking's order, with the true place on each dot."""
    lines, names = view.lines, list(view.rankings)
    leading = sorted(lines, key=lambda line: min(filter(None, line.places)))[:_NAMED]
    shown = list({id(line): line for line in (*leading, *view.movers(_NAMED // 2))}.values())
    heights = []
    for column in range(len(names)):
        order = sorted((place, at) for at, line in enumerate(shown) if (place := line.places[column]))
        heights.append({at: 44 + _LINE * position for position, (_, at) in enumerate(order)})
    drawing = Drawing(40 + _LINE * max(map(len, heights)), "Each failure mode's place in each ranking")
    x, moving = scaled(len(names) - 1, 320, WIDTH - 320), set(map(id, view.movers()))
    for at, line in enumerate(shown):
        points = [(x(column), ys[at]) for column, ys in enumerate(heights) if at in ys]
        drawing.line("slope strong" if id(line) in moving else "slope", *points)
    for column, name in enumerate(names):
        drawing.text(x(column), 14, name, "middle bold", most=max(8, 64 // len(names)))
        for at, y in heights[column].items():
            line = shown[at]
            drawing.add("rect", "badge", x=x(column) - 19, y=y - 9, width=38, height=18, rx=9)
            drawing.text(x(column), y, f"{line.places[column]:,}", "middle")
            if column in (0, len(names) - 1):
                kind = ("start" if column else "end") + " bold" * (id(line) in moving)
                label = common.chart_label(line.subject, 38)
                drawing.text(x(column) + (26 if column else -26), y, label, kind, most=38)
    scope = f"The {len(shown)} of {len(lines):,} that lead or move most. " * (len(shown) < len(lines))
    caption = f"{scope}Numbers are places, 1 the riskiest. Heavy lines move most."
    return Figure("Who moves", drawing.markup(), caption)
