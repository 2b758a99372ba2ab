"""Which end of a factor's scale is the worst."""

from collections.abc import Sequence

from fmea_cli.model.cells import cell_text
from fmea_cli.model.diagnostics import FmeaError, refusal
from fmea_cli.model.scale import DETECTION, SEVERITY, symbol
from fmea_cli.reading.scales.results import divides_result
from fmea_cli.reading.scales.stated import RatedColumn
from fmea_cli.reading.words.grades import is_worst
from fmea_cli.reading.words.lexicon import mentions

_CATEGORIES = 4


def inversion(rated: RatedColumn) -> str | None:
    """What says that the lowest level is the worst, if anything does."""
    for statement in rated.statements:
        # Letters are put in order as labels, and leave numbers as they are.
        if not any(anchor.code and not rated.cells.has_numerals for anchor in statement.anchors):
            is_inverted = statement.is_inverted(rated.factor)
            if is_inverted is not None and not statement.is_vague:
                return statement.source if is_inverted else None
    if (
        _holds_categories(rated)
        and rated.table.layout.is_criticality
        and mentions(rated.column.heading.own, "categories")
    ):
        return f"the standard for the categories in column {rated.column}"
    return f"the Roman numerals in column {rated.column}" if rated.cells.has_numerals else None


def _holds_categories(rated: RatedColumn) -> bool:
    numbers = rated.cells.numbers
    return rated.factor == SEVERITY and bool(numbers) and 1 <= min(numbers) <= max(numbers) <= _CATEGORIES


def check_direction(columns: Sequence[RatedColumn], sources: dict[RatedColumn, str | None]) -> None:
    """Refuses where both directions remain."""
    for rated in columns:
        own = [other for other in columns if other.table is rated.table]
        is_multiplied = any(rated.column in one.factors for one in rated.table.layout.ratings.products)
        is_first = rated.column not in rated.table.layout.ratings.after.values()
        twins = [
            other for other in columns if other.factor == rated.factor and other.table is not rated.table
        ]
        if not is_first or rated.column.profile.is_empty:
            continue
        if source := sources[rated]:
            if twins and not any(sources[other] for other in twins) and rated.cells.numbers:
                raise _doubt(
                    rated,
                    f"{source} puts the worst first, and nothing says so of the other table",
                    "or choose one with --sheet",
                )
            lead = rated.table.layout.ratings.lead.values()
            if is_multiplied and not all(sources[other] for other in own if other.column in lead):
                raise _doubt(
                    rated, f"{source} puts the worst first, but the sheet multiplies it as it is typed"
                )
        elif not is_multiplied and (reason := _unsettled(rated)):
            raise _doubt(rated, reason)


def _unsettled(rated: RatedColumn) -> str | None:
    header, numbers = rated.column.heading.own, rated.cells.numbers
    if numbers and divides_result(rated.table.layout, rated.column):
        return f"the sheet divides its risk by column {rated.column}"
    telling = [one for one in rated.statements if one.is_inverted(rated.factor) is not None]
    if numbers and telling and all(one.is_vague and one.is_inverted(rated.factor) for one in telling):
        return "a note says that low is the worst, but not of which rating"
    if not numbers or telling:
        return None
    is_categorised = mentions(header, "categories") or rated.column.own.has("criticality")
    if _holds_categories(rated) and _rates_the_worst_lowest(rated):
        return f"column {rated.column} gives 1 to the worst effect"
    if _holds_categories(rated) and (is_categorised or rated.table.layout.is_criticality):
        return (
            f"column {rated.column} holds categories, "
            "of which 1 is the worst in most standards but not in all"
        )
    says_high = any(one.is_inverted(SEVERITY) is False for one in rated.statements[:1])
    if (
        rated.factor == DETECTION
        and says_high
        and mentions(header, "findability")
        and not mentions(header, "escape")
    ):
        return f"the header of column {rated.column} may mean that a high rating is easy to detect"
    return None


def _rates_the_worst_lowest(rated: RatedColumn) -> bool:
    """Whether every effect such as "loss of life" has a 1."""
    effects = (column.cells for column in rated.table.layout.shared["effect"])
    rows = zip(rated.column.numbers, *effects, strict=False)
    gravest = {
        number for number, *texts in rows if number and any(is_worst(cell_text(text)) for text in texts)
    }
    return gravest == {1} and len(rated.cells.numbers) > 1


def _doubt(rated: RatedColumn, reason: str, more: str = "") -> FmeaError:
    bounds = next((one.bounds for one in rated.statements if one.bounds), None)
    is_small = max(rated.cells.numbers, default=0) <= _CATEGORIES and rated.factor == SEVERITY
    low, high = bounds or (1, _CATEGORIES if is_small else 10)
    name = symbol(rated.factor)
    message = (
        f"{reason}. Add --scale {name}={high}-{low} if {low} is the worst, or --scale {name}={low}-{high} if "
        f"{high} is{'; ' + more if more else ''}."
    )
    return refusal("ambiguous-scale", message, rated.table.file, rated.table.sheet)
