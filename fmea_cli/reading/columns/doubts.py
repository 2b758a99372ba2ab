"""What the user should check in a layout: rival columns, guesses, and columns that were not used."""

from collections.abc import Iterator

from fmea_cli.model.diagnostics import Code, Level
from fmea_cli.model.scale import DETECTION, FACTORS, symbol
from fmea_cli.model.text import listed
from fmea_cli.reading.columns.arithmetic import agreement
from fmea_cli.reading.columns.factor_clues import may_hold_ratings
from fmea_cli.reading.columns.layout import Layout
from fmea_cli.reading.columns.pins import column_flag
from fmea_cli.reading.columns.source import SourceColumn

Doubt = tuple[Level, Code, str]


def layout_doubts(layout: Layout, declined: frozenset[str]) -> Iterator[Doubt]:
    """`declined` are the roles that the user has said there is no column for."""
    for source in (_rivals, _guesses, _unconfirmed, _absent_members, _second_set, _other_severities):
        yield from source(layout)
    for factor in () if layout.is_criticality else FACTORS:
        if layout.ratings.lead and factor not in {*layout.ratings.lead, *layout.ratings.rivals, *declined}:
            for column in possible_ratings(layout, factor):
                flag = column_flag(factor, column, layout.columns)
                message = (
                    f"column {column} is not used as a rating. If it is the {factor} rating, add {flag}; "
                    f"if there is none, add {column_flag(factor, None, ())}."
                )
                # A sheet with no detection is ordinary. One with no severity or occurrence is not.
                if factor == DETECTION:
                    yield "warning", "unused-column", message
                else:
                    yield "error", "no-rating-columns", message
                    return


def possible_ratings(layout: Layout, factor: str) -> Iterator[SourceColumn]:
    """The columns with no role that might rate a factor which has none."""
    ratings = layout.ratings
    first = min(column.index for column in ratings.lead.values())
    results = {one.result for one in ratings.products}
    is_confirmed = any(one.factors == set(ratings.lead.values()) for one in ratings.products)
    for column in layout.columns:
        found, sense = column.profile, column.own
        is_named = sense.factors == [factor]
        if (column in layout.verdicts and not is_named) or column in results:
            continue
        is_worded = sense.concepts == (factor,) and sense.is_pure and found.short_prose == found.prose > 0
        is_unknown = set(sense.concepts) <= {"rating", "risk"} and not is_confirmed and not column.counts_rows
        is_near = column.index > first or factor != DETECTION
        if is_worded or (may_hold_ratings(column) and is_unknown and is_near):
            yield column


def _rivals(layout: Layout) -> Iterator[Doubt]:
    for factor, rivals in layout.ratings.rivals.items():
        flags = " or ".join(column_flag(factor, column, layout.columns) for column in rivals)
        columns = list(filter(None, rivals))
        found = f"columns {listed(columns)} could each" if len(columns) > 1 else f"column {columns[0]} could"
        yield "error", "ambiguous-columns", f"{found} be the {factor}. Choose with {flags}."


def _guesses(layout: Layout) -> Iterator[Doubt]:
    if not layout.names_its_modes:
        guess = layout.single.get("mode")
        taken = f"column {guess} is taken for it" if guess else "each row is a mode"
        message = f"no header names the failure mode, so {taken}. To choose, use --column mode=LETTER."
        yield "warning", "guessed-column", message
    if len(layout.ratings.unnamed) > 1:
        yield "warning", "guessed-column", which_factor(layout)


def which_factor(layout: Layout) -> str:
    own = {
        factor: column for factor, column in layout.ratings.lead.items() if column in layout.ratings.unnamed
    }
    flags = " ".join(column_flag(factor, column, layout.columns) for factor, column in own.items())
    return (
        f"columns {listed(own.values())} multiply to the sheet's result, but only their order says that they "
        f"are {listed(map(symbol, own))}. If they are, add {flags}."
    )


def _unconfirmed(layout: Layout) -> Iterator[Doubt]:
    ratings, rpn = layout.ratings, layout.single.get("rpn")
    if rpn and len(ratings.first) == 1 and ratings.lead and not ratings.rivals:
        lead = list(ratings.lead.values())
        share = agreement(lead, rpn, least=5)
        spare = (one for one in layout.columns if one not in layout.verdicts and one.profile.holds_figures)
        is_confirmed = any(one.factors == set(lead) for one in ratings.products) or len(lead) < len(FACTORS)
        if not is_confirmed and (
            further := next(
                (one for one in spare if (agreement([*lead, one], rpn, least=3) or 0) > 0.8), None
            )
        ):
            message = (
                f"the RPN in column {rpn} also multiplies column {further}, which is not ranked. "
                "Use --method given, or rpc, er or mixture with --factor."
            )
            yield "warning", "unconfirmed-columns", message
        elif share is not None and share < 0.3:
            message = (
                f"the RPN in column {rpn} is seldom the product of {listed(ratings.lead.values())}. "
                "Check the columns, and correct them with --column."
            )
            yield "warning", "unconfirmed-columns", message


def _absent_members(layout: Layout) -> Iterator[Doubt]:
    for member, own in layout.ratings.first.items():
        if lacking := [factor for factor in layout.ratings.lead if factor not in own]:
            yield (
                "warning",
                "absent-member",
                f"{member} has no column of {listed(lacking)}, which counts as missing.",
            )


def _second_set(layout: Layout) -> Iterator[Doubt]:
    """Ratings taken as those after the actions may be another member's."""
    after = list(layout.ratings.after.values())
    if not after or not layout.ratings.lead or any(column.profile.is_empty for column in after):
        return
    last, start = max(c.index for c in layout.ratings.lead.values()), min(c.index for c in after)
    is_marked = any(sense.has("after", "action") for column in after for sense in column.readings)
    if start == last + 1 and not is_marked:
        titles = dict.fromkeys(column.heading.lines[-1] for column in after if len(column.heading.lines) > 1)
        columns = listed(after) + (f" under {listed(titles)}" if titles else "")
        message = (
            f"columns {columns} are taken as the ratings after the actions. "
            "If they are another member's, add --team."
        )
        yield "warning", "unused-column", message


def _other_severities(layout: Layout) -> Iterator[Doubt]:
    if (severity := layout.ratings.lead.get(FACTORS[0])) and severity.parts:
        flag = column_flag(FACTORS[0], severity.parts[0], layout.columns)
        message = (
            f"columns {listed(severity.parts)} each rate a severity, so the highest counts. "
            f"For one alone, add {flag}."
        )
        yield "note", "several-ratings", message
