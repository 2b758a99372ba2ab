"""What the user should check in a layout: rival columns, guesses, and columns that were not used."""

from collections.abc import Iterator, Mapping
from operator import gt

from fmea_cli.model.diagnostics import Code, Level
from fmea_cli.model.scale import DETECTION, FACTORS, SEVERITY, symbol
from fmea_cli.model.text import listed
from fmea_cli.reading.columns.arithmetic import ENOUGH, agreement
from fmea_cli.reading.columns.factor_clues import may_hold_ratings
from fmea_cli.reading.columns.layout import Layout
from fmea_cli.reading.columns.pins import column_flag
from fmea_cli.reading.columns.source import SourceColumn

Doubt = tuple[Level, Code, str]


def layout_doubts(layout: Layout, declined: frozenset[str], method: str) -> Iterator[Doubt]:
    """`declined` are the roles that the user has said there is no column for, `method` the one asked for."""
    for source in (_rivals, _guesses, _unconfirmed, _absent_members, _unproven_set, _other_severities):
        yield from source(layout)
    yield from _other_method(layout, method)
    yield from _unused_columns(layout, declined)


def _flags(layout: Layout, columns: Mapping[str, SourceColumn], prefix: str = "") -> str:
    return " ".join(column_flag(prefix + role, column, layout.columns) for role, column in columns.items())


def _unused_columns(layout: Layout, declined: frozenset[str]) -> Iterator[Doubt]:
    settled = {*layout.ratings.lead, *layout.ratings.rivals, *declined}
    for factor in FACTORS if layout.ratings.lead and not layout.is_criticality else ():
        for column in () if factor in settled else _possible_ratings(layout, factor):
            message = (
                f"column {column} is not used as a rating. If it is the {factor} rating, add "
                f"{_flags(layout, {factor: column})}; if there is none, add {column_flag(factor, None, ())}."
            )
            # A sheet with no detection is ordinary. One with no severity or occurrence is not.
            if factor != DETECTION:
                yield "error", "no-rating-columns", message
                return
            yield "warning", "unused-column", message


def _possible_ratings(layout: Layout, factor: str) -> Iterator[SourceColumn]:
    """The columns with no role that might rate a factor which has none."""
    ratings = layout.ratings
    first = min(column.index for column in ratings.lead.values())
    results = {product.result for product in ratings.products}
    for column in layout.columns:
        found, sense = column.profile, column.sense
        is_worded = sense.concepts == (factor,) and sense.is_pure and found.short_prose == found.prose > 0
        is_unknown = set(sense.concepts) <= {"rating", "risk"} and not column.counts_rows
        is_near = column.index > first or factor != DETECTION
        is_numeric = may_hold_ratings(column) and is_unknown and is_near and not ratings.is_confirmed
        has_role = column in layout.verdicts and layout.verdicts[column].kind != "context"
        if column not in results and (is_worded or (is_numeric and not has_role)):
            yield column


def _rivals(layout: Layout) -> Iterator[Doubt]:
    for factor, rivals in layout.ratings.rivals.items():
        flags = " or ".join(column_flag(factor, column, layout.columns) for column in rivals)
        columns = [f"{column}{', hidden,' * column.is_hidden}" for column in rivals if column]
        found = f"columns {listed(columns)} could each" if len(columns) > 1 else f"column {columns[0]} could"
        yield "error", "ambiguous-columns", f"{found} be the {factor}. Choose with {flags}."


def _guesses(layout: Layout) -> Iterator[Doubt]:
    guess = layout.single.get("mode")
    if not layout.names_its_modes or (guess and not layout.has_mode_header):
        taken = f"column {guess} is taken for it" if guess else "each row is a mode"
        message = f"no header names the failure mode, so {taken}. To choose, use --column mode=LETTER."
        yield "note" if "id" in layout.single else "warning", "guessed-column", message
    if len(layout.ratings.unnamed) > 1:
        yield "warning", "guessed-column", which_factor(layout)


def which_factor(layout: Layout) -> str:
    ratings = layout.ratings
    unnamed = {factor: column for factor, column in ratings.lead.items() if column in ratings.unnamed}
    return (
        f"columns {listed(unnamed.values())} multiply to the sheet's result, but only their order says that "
        f"they are {listed(map(symbol, unnamed))}. If they are, add {_flags(layout, unnamed)}."
    )


def _unconfirmed(layout: Layout) -> Iterator[Doubt]:
    ratings, rpn = layout.ratings, layout.single.get("rpn")
    if not (rpn and ratings.lead) or len(ratings.first) > 1 or ratings.rivals or _sum_column(layout) is rpn:
        return
    numbers = [column.numbers for column in ratings.lead.values()]
    spare = (column for column in layout.columns if column not in layout.verdicts)
    for column in spare if len(numbers) == len(FACTORS) and not ratings.is_confirmed else ():
        if (agreement([*numbers, column.numbers], rpn.numbers, least=3) or 0) > 0.8:
            message = (
                f"the RPN in column {rpn} also multiplies column {column}, which is not ranked. "
                "Use --method given, or rpc, er or mixture with --factor."
            )
            yield "warning", "unconfirmed-columns", message
            return
    if (share := agreement(numbers, rpn.numbers, least=5)) is not None and share < 0.3:
        message = (
            f"the RPN in column {rpn} is seldom the product of {listed(ratings.lead.values())}. "
            "Check the columns, and correct them with --column."
        )
        yield "warning", "unconfirmed-columns", message


def _sum_column(layout: Layout) -> SourceColumn | None:
    """The column that adds the ratings up, where none multiplies them."""
    numbers = [column.numbers for column in layout.ratings.lead.values()]
    for column in layout.columns if len(numbers) > 1 and not layout.ratings.is_confirmed else ():
        is_result = column.profile.holds_figures and column not in layout.ratings.verdicts
        if is_result and (agreement(numbers, column.numbers, least=3, combine=sum) or 0) > ENOUGH:
            return column
    return None


def _other_method(layout: Layout, method: str) -> Iterator[Doubt]:
    """The sheet's own way of scoring, unless that is what was asked for."""
    filled = [column for column in layout.columns if column.profile.filled]
    found = []
    if (column := layout.single.get("ap")) in filled:
        priority = "msr" if layout.monitoring is layout.ratings.lead.get(DETECTION, False) else "ap"
        found.append((f"gives an action priority in column {column}", priority, ""))
    if column := _sum_column(layout):
        found.append((f"adds the ratings up in column {column}", "given", _flags(layout, {"score": column})))
    for scoring, follower, flags in found:
        if method != follower:
            advice = f"To rank that way, add --method {follower} {flags}".strip()
            yield "note", "other-method", f"the sheet {scoring}. {advice}."
    for column in (column for column in filled if column.sense.concepts == ("asil",) and method != "rules"):
        message = f"the sheet gives an ASIL in column {column}, which no built-in method follows."
        yield "note", "other-method", message


def _absent_members(layout: Layout) -> Iterator[Doubt]:
    for member, columns in layout.ratings.first.items():
        if lacking := [factor for factor in layout.ratings.lead if factor not in columns]:
            message = f"{member} has no column of {listed(lacking)}, which counts as missing."
            yield "warning", "absent-member", message


def _unproven_set(layout: Layout) -> Iterator[Doubt]:
    """Leaving lower ratings out is safe. Higher ones may be the risk as it really is."""
    if columns := layout.ratings.unproven:
        message = (
            f"nothing shows that the ratings in {listed(columns.values())} are those after the actions, "
            f"so they are not used. If they are, add {_flags(layout, columns, 'after-')}; if they are "
            "another member's, add --team; if neither, write none for each letter."
        )
        pairs = ((column.numbers, layout.ratings.lead[factor].numbers) for factor, column in columns.items())
        if any(any(map(gt, again, first)) for again, first in pairs):
            yield "warning", "unused-column", message
        else:
            yield "note", "not-rerated", message


def _other_severities(layout: Layout) -> Iterator[Doubt]:
    if (severity := layout.ratings.lead.get(SEVERITY)) and severity.parts:
        message = (
            f"columns {listed(severity.parts)} each rate a severity, so the highest counts. "
            f"For one alone, add {_flags(layout, {SEVERITY: severity.parts[0]})}."
        )
        yield "note", "several-ratings", message
    if column := layout.ratings.after_msr:
        yield (
            "note",
            "several-ratings",
            f"where the monitoring is 1, the severity is that of column {column}.",
        )
