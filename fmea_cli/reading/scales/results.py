"""What a sheet's own results show of its scale, where they are not simply the product of its numbers."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import product
from math import prod

from fmea_cli.model.cells import cell_text
from fmea_cli.model.rating import Interval
from fmea_cli.model.scale import DETECTION
from fmea_cli.reading.cells.rating import bare, without_remark
from fmea_cli.reading.columns.layout import Layout
from fmea_cli.reading.columns.source import SourceColumn
from fmea_cli.reading.scales.statements import Anchor, Statement
from fmea_cli.reading.words.grades import grade

_ROWS, _FEWEST, _ENOUGH = 60, 3, 0.85
_TOPS = (3, 4, 5, 10)
# The numbers that sheets commonly give to very low, low, medium, high and very high.
_LADDERS = ((1, 1, 2, 3, 4), (1, 2, 3, 4, 5), (1, 1, 3, 5, 5), (1, 1, 3, 9, 9), (1, 1, 5, 10, 10))
_RUNG_TOPS = (2, 4, 6, 7.5, 10)


def _results(layout: Layout) -> list[SourceColumn]:
    """Nothing where the plain product explains one."""
    lead = set(layout.ratings.lead.values())
    if len(lead) < 2 or any(one.factors == lead for one in layout.ratings.products):
        return []
    named = (
        one
        for one in layout.columns
        if one.own.has("rpn", "risk", "score", "criticality") and one not in lead
    )
    return [column for column in named if column.profile.holds_figures and not column.own.has("after")]


def _explains(results: Sequence[SourceColumn], columns: Sequence[Sequence[float]]) -> bool:
    for result in results:
        rows = list(filter(all, zip(result.numbers[:_ROWS], *columns, strict=False)))
        hits = sum(abs(typed - prod(ratings)) < min(0.51, typed / 20) for typed, *ratings in rows)
        if hits >= max(_FEWEST, _ENOUGH * len(rows)):
            return True
    return False


def _numbers(layout: Layout, first: SourceColumn) -> list[Sequence[float]]:
    return [
        first.numbers,
        *(column.numbers for column in layout.ratings.lead.values() if column is not first),
    ]


def mirrored_by_result(layout: Layout, factor: str, column: SourceColumn) -> Iterator[Statement]:
    """As by RPN = S × O × (6 − D)."""
    results = _results(layout) if layout.ratings.lead.get(factor) is column else ()
    for top in _TOPS if results else ():
        own, *others = _numbers(layout, column)
        if _explains(results, [[value and top + 1 - value for value in own], *others]):
            yield Statement(
                factor, "the sheet's own RPN", Interval(1, top), [Anchor(Interval(1, 1), ["worst"])]
            )


def divides_result(layout: Layout, column: SourceColumn) -> bool:
    own, *others = _numbers(layout, column)
    return _explains(_results(layout), [[value and 1 / value for value in own], *others])


def _rung(cell: object, factor: str) -> int | None:
    band = grade(without_remark(bare(cell)), factor, rates_escape=True) if isinstance(cell, str) else None
    return band and next(at for at, top in enumerate(_RUNG_TOPS) if sum(band) / 2 <= top)


def values_of_words(layout: Layout) -> Mapping[str, Mapping[str, int]]:
    """For each factor, the numbers that its words must stand for to give the sheet's results."""
    lead, results = layout.ratings.lead, _results(layout)
    if not results or any(column.profile.figures or not column.profile.grades for column in lead.values()):
        return {}
    rungs = {factor: {cell: _rung(cell, factor) for cell in set(one.cells)} for factor, one in lead.items()}
    for ladder, is_found in product(_LADDERS, (False, True)):
        values = {
            factor: {
                cell: ladder[-1 - rung if is_found and factor == DETECTION else rung]
                for cell, rung in own.items()
                if rung is not None
            }
            for factor, own in rungs.items()
        }
        columns = [
            [values[factor].get(cell, 0) for cell in one.cells[:_ROWS]] for factor, one in lead.items()
        ]
        if _explains(results, columns):
            return {
                factor: {without_remark(bare(cell_text(cell))): value for cell, value in own.items()}
                for factor, own in values.items()
            }
    return {}
