"""What a sheet's own results show of its scale, where they are not simply the product of its numbers."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import product

from fmea_cli.model.cells import cell_text
from fmea_cli.model.rating import Interval
from fmea_cli.model.scale import DETECTION
from fmea_cli.reading.cells.rating import bare, without_remark
from fmea_cli.reading.columns.arithmetic import agreement
from fmea_cli.reading.columns.layout import Layout
from fmea_cli.reading.columns.source import SourceColumn
from fmea_cli.reading.scales.statements import Statement, lowest_level
from fmea_cli.reading.words.grades import grade

_ROWS, _FEWEST, _ENOUGH = 60, 3, 0.85
_RESULTS = ("rpn", "risk", "score", "criticality")
_TOPS = (3, 4, 5, 10)
# The numbers that sheets commonly give to very low, low, medium, high and very high.
_LADDERS = ((1, 1, 2, 3, 4), (1, 2, 3, 4, 5), (1, 1, 3, 5, 5), (1, 1, 3, 9, 9), (1, 1, 5, 10, 10))
_RUNG_TOPS = (2, 4, 6, 7.5, 10)


def _results(layout: Layout) -> list[SourceColumn]:
    """Nothing where the plain product explains one."""
    lead = set(layout.ratings.lead.values())
    if len(lead) < 2 or layout.ratings.is_confirmed:
        return []
    figures = (column for column in layout.columns if column not in lead and not column.sense.has("after"))
    return [column for column in figures if column.sense.has(*_RESULTS) and column.profile.holds_figures]


def _explains(results: Sequence[SourceColumn], columns: Sequence[Sequence[float]]) -> bool:
    return any((agreement(columns, result.numbers, _FEWEST) or 0) >= _ENOUGH for result in results)


def _other_numbers(layout: Layout, column: SourceColumn) -> list[Sequence[float]]:
    return [other.numbers for other in layout.ratings.lead.values() if other is not column]


def mirrored_by_result(layout: Layout, factor: str, column: SourceColumn) -> Iterator[Statement]:
    """As by RPN = S × O × (6 − D)."""
    results = _results(layout) if layout.ratings.lead.get(factor) is column else ()
    for top in _TOPS if results else ():
        mirrored = [value and top + 1 - value for value in column.numbers[:_ROWS]]
        if _explains(results, [mirrored, *_other_numbers(layout, column)]):
            yield Statement(factor, "the sheet's own RPN", Interval(1, top), [lowest_level(is_worst=True)])


def divides_result(layout: Layout, column: SourceColumn) -> bool:
    inverses = [value and 1 / value for value in column.numbers[:_ROWS]]
    return _explains(_results(layout), [inverses, *_other_numbers(layout, column)])


def _value(word: str, factor: str, ladder: Sequence[int], rates_escape: bool) -> int:
    band = grade(word, factor, rates_escape=True)
    if not band:
        return 0
    rung = next(at for at, top in enumerate(_RUNG_TOPS) if sum(band) / 2 <= top)
    return ladder[rung if rates_escape or factor != DETECTION else -1 - rung]


def values_of_words(layout: Layout) -> Mapping[str, Mapping[str, int]]:
    """For each factor, the numbers that its words must stand for to give the sheet's results."""
    lead, results = layout.ratings.lead, _results(layout)
    if not results or any(column.profile.figures or not column.profile.grades for column in lead.values()):
        return {}
    words = {
        factor: [without_remark(bare(cell_text(cell))) for cell in lead[factor].cells] for factor in lead
    }
    for ladder, rates_escape in product(_LADDERS, (True, False)):
        values = {
            factor: {
                word: _value(word, factor, ladder, rates_escape) for word in dict.fromkeys(words[factor])
            }
            for factor in lead
        }
        if _explains(results, [[values[factor][word] for word in words[factor][:_ROWS]] for factor in lead]):
            return {factor: dict(pair for pair in values[factor].items() if pair[1]) for factor in lead}
    return {}
