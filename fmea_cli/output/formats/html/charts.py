"""The report's charts. Each names a fixed number of items, so it reads alike at 7 items and at 2,000."""

from bisect import bisect_left
from collections.abc import Sequence
from itertools import accumulate
from math import ceil

from markupsafe import Markup

from fmea_cli.methods.rpn import Rpn
from fmea_cli.methods.scorer import Setup
from fmea_cli.model.text import counted, number, shortened
from fmea_cli.output.formats.html.matrices import rating_figure
from fmea_cli.output.formats.html.svg import (
    HALF,
    HALF_HEIGHT,
    NAMED,
    ROW,
    WIDE,
    Drawing,
    Figure,
    scaled,
    ticks,
)
from fmea_cli.output.views.common import full_name, longest_bar
from fmea_cli.ranking.items import by_item
from fmea_cli.ranking.result import Entry, Ranking

_MOST_POINTS = 400
_ITEMS_NAMED = 15


def ranking_figures(ranking: Ranking) -> list[Figure]:
    figures = [_scores(ranking)]
    if ranking.entries[0].score.high_tier:
        # Amounts of different categories are neither added up nor ranked by size.
        return figures
    if len(ranking) > NAMED * 2:
        figures.append(_overview(ranking))
    if ranking.worksheet.factors or not ranking.scorer.has_terms:
        figures.append(_pareto(ranking))
    return figures + ([rating_figure(ranking)] if len(ranking.worksheet.factors) > 1 else [])


def item_figures(ranking: Ranking) -> list[Figure]:
    """Nothing where the worksheet has one item, or one for each mode."""
    items = by_item(ranking)
    if not 1 < len(items) < len(ranking):
        return []
    entries = items.entries[:_ITEMS_NAMED]
    names = [
        f"{shortened(subject.item, 36) or '(no item)'} ({subject.mode or subject.id})"
        for subject, *_ in entries
    ]
    scope = f"The top {len(entries)} of {len(items):,}. " * (len(entries) < len(items))
    caption = f"{scope}Each item has the score of its worst mode, which is in brackets."
    return [Figure("Risk by item", _intervals(ranking, entries, names), caption, True)]


def _scores(ranking: Ranking) -> Figure:
    entries = ranking.entries if len(ranking) <= NAMED * 2 else ranking.entries[:NAMED]
    scope = f"The top {len(entries)} of {len(ranking):,}. " * (len(entries) < len(ranking))
    caption = f"{scope}A dot is a known score; a hatched bar spans what an uncertain one may be."
    return Figure(
        "Scores", _intervals(ranking, entries, [full_name(entry.subject) for entry in entries]), caption, True
    )


def _score_ticks(ranking: Ranking) -> list[float]:
    if ranking.scorer.has_terms and ranking.scorer.range.high <= 12:
        return list(range(1, max(int(ranking.scorer.range.high), 2) + 1))
    lowest = min(0, *(entry.score.low for entry in ranking.entries))
    return ticks(lowest, longest_bar(ranking), ranking.scorer.has_terms)


def _term(ranking: Ranking, value: float) -> str:
    low, high = ranking.scorer.range
    return "" if ranking.scorer.has_terms and not low <= value <= high else ranking.scorer.term(value)


def _intervals(ranking: Ranking, entries: Sequence[Entry], names: Sequence[str]) -> Markup:
    bottom = 30 + ROW * len(entries)
    drawing = Drawing(
        WIDE, bottom + 4, "Each item's score as a dot, or as a bar from its lowest to its highest"
    )
    marks = _score_ticks(ranking)
    x = scaled(marks, 430, WIDE - 130)
    for mark in marks:
        drawing.line("grid", (x(mark), 24), (x(mark), bottom))
        drawing.text(x(mark), 12, _term(ranking, mark), "middle faint")
    for row, (subject, _, score, standing, _) in enumerate(entries):
        y, label = 38 + ROW * row, ranking.scorer.label(score)
        drawing.text(24, y, str(standing.rank), "end faint")
        drawing.text(34, y, names[row], most=58)
        drawing.line("grid dotted", (420, y), (x(score.low), y))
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
        drawing.text(x(score.high) + 10, y, label, most=int(WIDE - x(score.high) - 10) // 7)
    return drawing.markup()


def _overview(ranking: Ranking) -> Figure:
    """Neighbours share a column once there are more items than room."""
    size, width = ceil(len(ranking) / _MOST_POINTS), WIDE - 80
    drawing = Drawing(WIDE, 200, "The scores of all items in rank order")
    marks = _score_ticks(ranking)
    y = scaled(marks, 170, 10)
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
        HALF, HALF_HEIGHT, "Scores from the highest down, with their running share of the total"
    )
    marks, left, width, bottom = ticks(0, highs[0]), 44, HALF - 90, HALF_HEIGHT - 62
    y, share_y = scaled(marks, bottom, 12), scaled((0, 1), bottom, 12)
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
