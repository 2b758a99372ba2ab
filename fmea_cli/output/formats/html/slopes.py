"""The chart of who moves between rankings."""

from collections.abc import Sequence

from fmea_cli.analysis.compare.comparison import Line
from fmea_cli.output.formats.html.svg import NAMED, ROW, WIDE, Drawing, Figure, scaled
from fmea_cli.output.views.common import full_name


def slope_figure(names: Sequence[str], lines: Sequence[Line], movers: Sequence[Line]) -> Figure:
    """Rows are evenly spaced in each ranking's order, with the true place beside each dot."""
    leading = sorted(lines, key=lambda line: min(filter(None, line.places)))
    shown = (
        lines if len(lines) <= 40 else list({id(line): line for line in (*leading[:NAMED], *movers)}.values())
    )
    orders = [
        sorted(
            (at for at, line in enumerate(shown) if line.places[column]),
            key=lambda at: shown[at].places[column] or 0,
        )
        for column in range(len(names))
    ]
    rows = [{at: 44 + ROW * row for row, at in enumerate(order)} for order in orders]
    drawing = Drawing(
        WIDE, 40 + ROW * max(map(len, orders)), "Each item's place in each ranking, joined by lines"
    )
    x = scaled((0, len(names) - 1), 300, WIDE - 300)
    moving = set(map(id, movers[:5]))
    for at, line in enumerate(shown):
        points = [(x(column), own[at]) for column, own in enumerate(rows) if at in own]
        drawing.line("slope strong" if id(line) in moving else "slope", *points, tip=line.subject.name)
    for column, name in enumerate(names):
        drawing.text(x(column), 14, name, "middle bold", most=max(8, 64 // len(names)))
        for at, y in rows[column].items():
            line, place = shown[at], f"{shown[at].places[column]:,}"
            drawing.add(
                "rect", "badge", line.subject.name, x=x(column) - 19, y=y - 9, width=38, height=18, rx=9
            )
            drawing.text(x(column), y, place, "middle")
            label = (
                full_name(line.subject) if all(line.entries) else f"({line.change}) {full_name(line.subject)}"
            )
            weight = " bold" * (id(line) in moving)
            if column in (0, len(names) - 1):
                drawing.text(
                    x(column) + (26 if column else -26),
                    y,
                    label,
                    ("start" if column else "end") + weight,
                    most=36,
                )
    scope = (
        f"The {len(shown)} of {len(lines):,} items that lead or move most. "
        if len(shown) < len(lines)
        else ""
    )
    return Figure(
        "Who moves",
        drawing.markup(),
        f"{scope}Numbers are places, 1 the riskiest. Heavy lines move most.",
        True,
    )
