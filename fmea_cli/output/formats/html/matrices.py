"""The charts that count items in the cells of a grid."""

from bisect import bisect_left
from collections.abc import Collection, Sequence
from math import ceil
from typing import NamedTuple

from markupsafe import Markup

from fmea_cli.model.table import Subject
from fmea_cli.model.text import listed, number
from fmea_cli.output.formats.html.svg import HALF, HALF_HEIGHT, Drawing, Figure
from fmea_cli.output.views.criticality import MATRIX_NOTE, CriticalityTables
from fmea_cli.ranking.result import Ranking


class Axis(NamedTuple):
    title: str
    # From the least risk to the most.
    labels: Sequence[str]


def rating_figure(ranking: Ranking) -> Figure:
    """Severity by occurrence, or whichever two factors the worksheet has."""
    scales, (upward, across) = ranking.scorer.setup.scales[:2], ranking.factors[:2]
    rows, columns = (
        steps[::-1][:: ceil(len(steps) / 11)][::-1] for steps in (scale.steps() for scale in scales)
    )
    cells: list[list[list[Subject]]] = [[[] for _ in columns] for _ in rows]
    doubtful = set()
    for subject, (first, second, *_), *_ in ranking.entries:
        row, column = bisect_left(rows, first.expected.high), bisect_left(columns, second.expected.high)
        cells[row][column].append(subject)
        if first.imputed or second.imputed:
            doubtful.add((row, column))
    # An inverted factor is labelled as it is typed.
    axes = [
        Axis(
            factor.capitalize(),
            [number(sum(scale.bounds) - step if scale.is_inverted else step) for step in steps],
        )
        for factor, scale, steps in zip((upward, across), scales, (rows, columns), strict=True)
    ]
    caption = "How many items have each pair of ratings, at their upper bounds."
    caption += " * includes a missing rating." * bool(doubtful)
    return Figure(f"{upward.capitalize()} by {across}", _grid(axes[0], axes[1], cells, doubtful), caption)


def criticality_figure(tables: CriticalityTables) -> Figure:
    matrix = dict(reversed(tables.matrix.items()))
    across = Axis("Severity category", list(map(tables.scorer.category, tables.tiers)))
    return Figure(
        "Criticality matrix", _grid(Axis("Cm", list(matrix)), across, list(matrix.values())), MATRIX_NOTE
    )


def _grid(
    upward: Axis,
    across: Axis,
    cells: Sequence[Sequence[Sequence[Subject]]],
    doubtful: Collection[tuple[int, int]] = (),
) -> Markup:
    drawing = Drawing(HALF, HALF_HEIGHT, f"The number of items by {upward.title} and {across.title}")
    left, bottom = 42 + 7 * max(map(len, upward.labels)), HALF_HEIGHT - 44
    width, height = (HALF - left - 6) / len(across.labels), (bottom - 6) / len(upward.labels)
    fullest = max(len(found) for own in cells for found in own)
    for row, label in enumerate(upward.labels):
        y = bottom - (row + 1) * height
        drawing.text(left - 8, y + height / 2, label, "end faint")
        for column, found in enumerate(cells[row]):
            x, shade = left + column * width, ceil(3 * len(found) / fullest)
            names = listed(subject.id for subject in found)
            drawing.add("rect", f"cell shade{shade}", names, x=x, y=y, width=width, height=height)
            if found:
                count = f"{len(found)}{'*' * ((row, column) in doubtful)}"
                drawing.text(x + width / 2, y + height / 2, count, "middle" + " light" * (shade == 3))
    for column, label in enumerate(across.labels):
        drawing.text(left + (column + 0.5) * width, bottom + 13, label, "middle faint")
    drawing.text((left + HALF) / 2, bottom + 33, across.title, "middle")
    drawing.text(14, bottom / 2, upward.title, "middle upright")
    return drawing.markup()
