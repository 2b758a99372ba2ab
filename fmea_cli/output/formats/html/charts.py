"""The report's charts. Each names a fixed number of items, so it reads alike at 7 items and at 2,000."""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Callable, Sequence
from itertools import accumulate
from math import ceil
from typing import NamedTuple

from markupsafe import Markup

from fmea_cli.analysis.compare.comparison import Line
from fmea_cli.methods.rpn import Rpn
from fmea_cli.methods.scorer import Setup
from fmea_cli.model.table import Subject
from fmea_cli.model.text import counted, listed, number
from fmea_cli.output.formats.html.svg import Drawing, ticks
from fmea_cli.ranking.result import Ranking

_NAMED = 25
_ROW = 21
_WIDE, _HALF, _HALF_HEIGHT = 960, 470, 340
_MOST_POINTS = 400


class Figure(NamedTuple):
    title: str
    svg: Markup
    caption: str
    is_wide: bool = False


def ranking_figures(ranking: Ranking) -> list[Figure]:
    figures = [_intervals(ranking)]
    if len(ranking) > _NAMED * 2:
        figures.append(_overview(ranking))
    if ranking.worksheet.factors or not ranking.scorer.has_terms:
        figures.append(_pareto(ranking))
    return figures + ([_matrix(ranking)] if len(ranking.worksheet.factors) > 1 else [])


def _name(subject: Subject) -> str:
    return f"{subject.id} {subject.mode}".strip()


def _scaled(values: Sequence[float], start: float, end: float) -> Callable[[float], float]:
    return lambda value: start + (end - start) * (value - values[0]) / (values[-1] - values[0])


def _score_ticks(ranking: Ranking) -> list[float]:
    if ranking.scorer.has_terms and ranking.scorer.range.high <= 12:
        return list(range(1, max(int(ranking.scorer.range.high), 2) + 1))
    lowest = min(0, *(entry.score.low for entry in ranking.entries))
    return ticks(lowest, max(entry.score.high for entry in ranking.entries), ranking.scorer.has_terms)


def _term(ranking: Ranking, value: float) -> str:
    low, high = ranking.scorer.range
    return "" if ranking.scorer.has_terms and not low <= value <= high else ranking.scorer.term(value)


def _intervals(ranking: Ranking) -> Figure:
    entries = ranking.entries if len(ranking) <= _NAMED * 2 else ranking.entries[:_NAMED]
    bottom = 30 + _ROW * len(entries)
    drawing = Drawing(
        _WIDE, bottom + 4, "Each item's score as a dot, or as a bar from its lowest to its highest"
    )
    marks = _score_ticks(ranking)
    x = _scaled(marks, 350, _WIDE - 120)
    for mark in marks:
        drawing.line("grid", (x(mark), 24), (x(mark), bottom))
        drawing.text(x(mark), 12, _term(ranking, mark), "middle faint")
    for row, (subject, _, score, standing, _) in enumerate(entries):
        y, label = 38 + _ROW * row, ranking.scorer.label(score)
        drawing.text(24, y, str(standing.rank), "end faint")
        drawing.text(34, y, _name(subject), most=44)
        drawing.line("grid dotted", (340, y), (x(score.low), y))
        if score.low < score.high:
            drawing.add(
                "rect",
                "open",
                f"{subject.name}: {label}",
                x=x(score.low),
                y=y - 6,
                width=max(x(score.high) - x(score.low), 2),
                height=12,
            )
        else:
            drawing.add("circle", "solid", f"{subject.name}: {label}", cx=x(score.low), cy=y, r=5)
        drawing.text(x(score.high) + 10, y, label, most=17)
    scope = f"The top {len(entries)} of {len(ranking):,}. " if len(entries) < len(ranking) else ""
    return Figure(
        "Scores",
        drawing.markup(),
        f"{scope}A dot is a known score; a hatched bar spans what an uncertain one may be.",
        True,
    )


def _overview(ranking: Ranking) -> Figure:
    """Neighbours share a column once there are more items than room."""
    size, width = ceil(len(ranking) / _MOST_POINTS), _WIDE - 80
    drawing = Drawing(_WIDE, 200, "The scores of all items in rank order")
    marks = _score_ticks(ranking)
    y = _scaled(marks, 170, 10)
    for mark in marks:
        drawing.line("grid", (60, y(mark)), (60 + width, y(mark)))
        drawing.text(52, y(mark), _term(ranking, mark), "end faint")
    for at in range(0, len(ranking), size):
        scores = [entry.score for entry in ranking.entries[at : at + size]]
        top, bottom = y(max(score.high for score in scores)), y(min(score.low for score in scores))
        drawing.add(
            "rect",
            "solid",
            x=60 + width * at / len(ranking),
            y=top - 1,
            width=width * len(scores) / len(ranking),
            height=bottom - top + 2,
        )
    for mark in ticks(0, len(ranking), is_whole=True):
        if mark <= len(ranking):
            drawing.text(60 + width * mark / len(ranking), 187, f"{max(mark, 1):,.0f}", "middle faint")
    return Figure(
        f"All {len(ranking):,} items",
        drawing.markup(),
        "In rank order. A tall stroke is an uncertain score.",
        True,
    )


def _pareto(ranking: Ranking) -> Figure:
    # Levels and classes cannot be added up, so there the RPN stands in.
    rpn = Rpn(Setup(ranking.settings, ranking.worksheet.factors)) if ranking.scorer.has_terms else None
    scores = [
        rpn.score(entry.vector[: len(rpn.setup.factors)]) if rpn else entry.score for entry in ranking.entries
    ]
    pairs = sorted(zip(scores, ranking.entries, strict=True), key=lambda pair: -pair[0].high)
    highs = [max(score.high, 0) for score, _ in pairs]
    whole = sum(highs) or 1
    shares = [total / whole for total in accumulate(highs)]
    drawing = Drawing(
        _HALF, _HALF_HEIGHT, "Scores from the highest down, with their running share of the total"
    )
    marks, left, width, bottom = ticks(0, highs[0]), 44, _HALF - 90, _HALF_HEIGHT - 62
    y, share_y = _scaled(marks, bottom, 12), _scaled((0, 1), bottom, 12)
    for mark in marks:
        drawing.line("grid", (left, y(mark)), (left + width, y(mark)))
        drawing.text(left - 6, y(mark), number(mark), "end faint")
    for share in (0, 0.2, 0.4, 0.6, 0.8, 1):
        drawing.text(left + width + 6, share_y(share), f"{share:.0%}", "start faint")
    is_named, stride, slot = len(pairs) <= 30, ceil(len(pairs) / _MOST_POINTS), width / len(pairs)
    for at in range(0, len(pairs), stride):
        (score, entry), x, size = (
            pairs[at],
            left + at * slot,
            slot * (0.8 if is_named else min(stride, len(pairs) - at)),
        )
        low = max(score.low, 0) if stride == 1 else highs[at]
        drawing.add("rect", "solid", entry.subject.name, x=x, y=y(low), width=size, height=bottom - y(low))
        if low < highs[at]:
            drawing.add(
                "rect",
                "open",
                entry.subject.name,
                x=x,
                y=y(highs[at]),
                width=size,
                height=y(low) - y(highs[at]),
            )
        if is_named:
            drawing.text(x + size / 2, bottom + 4, entry.subject.id, "end upright", most=9)
    for mark in () if is_named else ticks(0, len(pairs), is_whole=True):
        if mark <= len(pairs):
            drawing.text(left + mark * slot, bottom + 16, f"{max(mark, 1):,.0f}", "middle faint")
    drawing.line("limit", (left, share_y(0.8)), (left + width, share_y(0.8)))
    drawing.line(
        "curve",
        *(
            (left + (at + 0.5) * slot, share_y(shares[at]))
            for at in [*range(0, len(pairs), stride), len(pairs) - 1]
        ),
    )
    vital = min(bisect_left(shares, 0.8 - 1e-9) + 1, len(pairs))
    caption = (
        f"The line is the running share of all {'RPNs' if rpn else 'scores'}, at their upper bounds: "
        f"{vital:,} of {counted(len(pairs), 'item')} make up 80%."
    )
    return Figure("Pareto chart", drawing.markup(), caption)


def _matrix(ranking: Ranking) -> Figure:
    """Severity by occurrence, or whichever two factors the worksheet has."""
    upward, across = ranking.factors[:2]
    axes = [ranking.settings.scale.of(factor).steps() for factor in (upward, across)]
    rows, columns = (steps[::-1][:: ceil(len(steps) / 11)][::-1] for steps in axes)
    cells: defaultdict[tuple[int, int], list[Subject]] = defaultdict(list)
    doubtful = set()
    for subject, (first, second, *_), *_ in ranking.entries:
        cell = bisect_left(rows, first.expected.high), bisect_left(columns, second.expected.high)
        cells[cell].append(subject)
        if first.imputed or second.imputed:
            doubtful.add(cell)
    drawing = Drawing(_HALF, _HALF_HEIGHT, f"The number of items at each {upward} and {across}")
    left, bottom = 56, _HALF_HEIGHT - 44
    width, height, fullest = (
        (_HALF - left - 6) / len(columns),
        (bottom - 6) / len(rows),
        max(map(len, cells.values())),
    )
    for row, value in enumerate(rows):
        y = bottom - (row + 1) * height
        drawing.text(left - 8, y + height / 2, number(value), "end faint")
        for column in range(len(columns)):
            found, x = cells.get((row, column), []), left + column * width
            shade = ceil(3 * len(found) / fullest)
            drawing.add(
                "rect",
                f"cell shade{shade}",
                listed(subject.id for subject in found),
                x=x,
                y=y,
                width=width,
                height=height,
            )
            if found:
                drawing.text(
                    x + width / 2,
                    y + height / 2,
                    f"{len(found)}{'*' * ((row, column) in doubtful)}",
                    "middle" + " light" * (shade == 3),
                )
    for column, value in enumerate(columns):
        drawing.text(left + (column + 0.5) * width, bottom + 13, number(value), "middle faint")
    drawing.text((left + _HALF) / 2, bottom + 33, across.capitalize(), "middle")
    drawing.text(14, bottom / 2, upward.capitalize(), "middle upright")
    caption = (
        "How many items have each pair of ratings, at their upper bounds."
        + " * includes a missing rating." * bool(doubtful)
    )
    return Figure(f"{upward.capitalize()} by {across}", drawing.markup(), caption)


def slope_figure(names: Sequence[str], lines: Sequence[Line], movers: Sequence[Line]) -> Figure:
    """Rows are evenly spaced in each ranking's order, with the true place beside each dot."""
    leading = sorted(lines, key=lambda line: min(filter(None, line.places)))
    shown = (
        lines
        if len(lines) <= 40
        else list({id(line): line for line in (*leading[:_NAMED], *movers)}.values())
    )
    orders = [
        sorted(
            (at for at, line in enumerate(shown) if line.places[column]),
            key=lambda at: shown[at].places[column] or 0,
        )
        for column in range(len(names))
    ]
    rows = [{at: 44 + _ROW * row for row, at in enumerate(order)} for order in orders]
    drawing = Drawing(
        _WIDE, 40 + _ROW * max(map(len, orders)), "Each item's place in each ranking, joined by lines"
    )
    x = _scaled((0, len(names) - 1), 250, _WIDE - 250)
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
            label = _name(line.subject) if all(line.entries) else f"({line.change}) {_name(line.subject)}"
            weight = " bold" * (id(line) in moving)
            if column in (0, len(names) - 1):
                drawing.text(
                    x(column) + (26 if column else -26),
                    y,
                    label,
                    ("start" if column else "end") + weight,
                    most=30,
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
