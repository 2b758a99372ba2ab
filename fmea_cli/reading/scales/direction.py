"""Which end of a factor's scale is the worst. A wrong guess turns the ranking round, so doubts refuse."""

from collections.abc import Mapping, Sequence

from fmea_cli.model.diagnostics import refusal
from fmea_cli.model.scale import DETECTION, SEVERITY, symbol
from fmea_cli.reading.scales.results import divides_result
from fmea_cli.reading.scales.stated import RatedColumn
from fmea_cli.reading.scales.statements import Statement
from fmea_cli.reading.words.grades import riskiness
from fmea_cli.reading.words.lexicon import mentions

_CATEGORIES = 4
_MILD, _GRAVE = 4, 7


def inversion(rated: RatedColumn) -> str | None:
    """What says that the lowest level is the worst, if anything does."""
    for statement in rated.statements:
        # Letters are put in order as labels, and leave numbers as they are.
        is_usable = not statement.is_vague and (rated.cells.has_numerals or not statement.is_lettered)
        if is_usable and (is_inverted := statement.is_inverted(rated.factor)) is not None:
            return statement.source if is_inverted else None
    is_categorised = _holds_categories(rated) and mentions(rated.column.heading.text, "categories")
    if is_categorised and rated.table.layout.is_criticality:
        return f"the standard for the categories in column {rated.column}"
    return f"the Roman numerals in column {rated.column}" if rated.cells.has_numerals else None


def _holds_categories(rated: RatedColumn) -> bool:
    numbers = rated.cells.numbers
    return rated.factor == SEVERITY and bool(numbers) and 1 <= min(numbers) <= max(numbers) <= _CATEGORIES


def check_direction(inversions: Mapping[RatedColumn, str | None]) -> None:
    """Refuses where both directions remain."""
    for rated, source in inversions.items():
        ratings = rated.table.layout.ratings
        if rated.column in ratings.after.values() or rated.column.profile.is_empty:
            continue
        is_multiplied = any(rated.column in product.factors for product in ratings.products)
        twins = [
            other for other in inversions if other.factor == rated.factor and other.table is not rated.table
        ]
        multiplied = [other for other in inversions if other.column in ratings.lead.values()]
        reason = None
        if not source and rated.cells.numbers:
            reason = _doubt(rated, is_multiplied)
        elif source and rated.cells.numbers and twins and not any(map(inversions.get, twins)):
            reason = f"{source} puts the worst first, but not in the other table (see --sheet)"
        elif source and is_multiplied and not all(map(inversions.get, multiplied)):
            reason = f"{source} puts the worst first, but the sheet multiplies it as it is typed"
        if reason:
            stated = next((statement.bounds for statement in rated.statements if statement.bounds), None)
            low, high = stated or (1, _CATEGORIES if _holds_categories(rated) else 10)
            flag = f"--scale {symbol(rated.factor)}"
            fix = f"Add {flag}={high}-{low} if {low} is the worst, or {flag}={low}-{high} if {high} is."
            raise refusal("ambiguous-scale", f"{reason}. {fix}", rated.table.file, rated.table.sheet)


def _vague_inversion(telling: Sequence[Statement], factor: str, is_multiplied: bool) -> Statement | None:
    """The first that puts the worst first, unless any of them is clear."""
    hints = (hint for hint in telling if hint.is_inverted(factor) and (hint.factor or not is_multiplied))
    return next(hints, None) if all(statement.is_vague for statement in telling) else None


def _hint_of_inversion(rated: RatedColumn) -> Statement | None:
    """One that has a mild word at the top, as "5 = easy to detect" does, or a grave one at 1."""
    top = max(*rated.cells.numbers, _CATEGORIES)
    for statement in (statement for statement in rated.statements if statement.factor):
        for band, texts, code in statement.anchors:
            risk = None if code else riskiness(texts, rated.factor)
            if risk and ((band.low >= top and risk <= _MILD) or (band.high == 1 and risk >= _GRAVE)):
                return statement
    return None


def _doubt(rated: RatedColumn, is_multiplied: bool) -> str | None:
    """What suggests, short of proof, that the lowest number is the worst."""
    header, layout = rated.column.heading.text, rated.table.layout
    if not is_multiplied and divides_result(layout, rated.column):
        return f"the sheet divides its risk by column {rated.column}"
    telling = [statement for statement in rated.statements if statement.is_inverted(rated.factor) is not None]
    hint = _vague_inversion(telling, rated.factor, is_multiplied) if telling else _hint_of_inversion(rated)
    if hint:
        return f"by {hint.source}, the lowest {rated.factor} may be the worst"
    if telling or is_multiplied:
        return None
    is_categorised = mentions(header, "categories") or rated.column.sense.has("criticality")
    if _holds_categories(rated) and (is_categorised or layout.is_criticality):
        return (
            f"column {rated.column} holds categories, of which 1 is the worst in most standards but not all"
        )
    rises = rated.factor == DETECTION and rated.statements[0].is_inverted(SEVERITY) is False
    if rises and mentions(header, "findability") and not mentions(header, "escape"):
        return f"the header of column {rated.column} may mean that a high rating is easy to detect"
    return None
