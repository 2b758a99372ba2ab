"""What the user should check in a layout: rival columns, guesses, and columns that were not used."""

import re
from collections.abc import Iterator

from fmea_cli.model.diagnostics import Diagnostic
from fmea_cli.model.scale import DETECTION
from fmea_cli.model.text import fold, listed
from fmea_cli.reading.columns.layout import Layout
from fmea_cli.reading.columns.rating_columns import agreement, is_product
from fmea_cli.reading.columns.source import column_flag

_REVERSED = re.compile(
    r"\b[01] ?(?:[=:]|is) ?(?:worst|most severe|catastrophic)|\b(?:5|10) ?(?:[=:]|is) ?best"
)


def layout_doubts(file: str, sheet: str | None, layout: Layout) -> Iterator[Diagnostic]:
    ratings = layout.ratings
    for factor, rivals in ratings.rivals.items():
        flags = " or ".join(column_flag(factor, column, layout.columns) for column in rivals)
        message = f"columns {listed(rivals)} could each be the {factor}. Choose with {flags}."
        yield Diagnostic("error", "ambiguous-columns", message, file, sheet)
    if not layout.names_its_modes:
        guess = layout.single.get("mode")
        taken = f"column {guess} is taken for it" if guess else "each row is a mode"
        message = f"no header names the failure mode, so {taken}. To choose, use --column mode=LETTER."
        yield Diagnostic("warning", "guessed-column", message, file, sheet)
    if layout.is_rated and len(ratings.first) == 1 and (rpn := layout.single.get("rpn")):
        share = agreement(list(ratings.lead.values()), rpn, least=5)
        if share is not None and share < 0.3 and not ratings.rivals:
            message = (
                f"the RPN in column {rpn} is seldom the product of {listed(ratings.lead.values())}. "
                "Check the columns, and correct them with --column."
            )
            yield Diagnostic("warning", "unconfirmed-columns", message, file, sheet)
    for member, own in ratings.first.items():
        if lacking := [factor for factor in ratings.lead if factor not in own]:
            message = f"{member} has no column of {listed(lacking)}, which counts as missing."
            yield Diagnostic("warning", "absent-member", message, file, sheet)
    for _, column in layout.rating_columns:
        if _REVERSED.search(fold(column.heading.own)):
            message = (
                f"the header of column {column} says that a low rating is the worst, "
                "but a higher rating is ranked as more risk. Turn the column's ratings round."
            )
            yield Diagnostic("warning", "reversed-scale", message, file, sheet)
    if layout.is_rated:
        for message in (*_second_set(layout), *_possible_detection(layout)):
            yield Diagnostic("warning", "unused-column", message, file, sheet)


def _second_set(layout: Layout) -> Iterator[str]:
    """Ratings taken as those after the actions may be another table's, or another member's."""
    after, mode = list(layout.ratings.after.values()), layout.single.get("mode")
    if not after or any(column.profile.is_empty for column in after):
        return
    last, start = max(c.index for c in layout.ratings.lead.values()), min(c.index for c in after)
    for column in layout.columns:
        is_twin = mode and column.heading.own == mode.heading.own and column.cells != mode.cells
        if is_twin and last < column.index < start and not column.profile.is_empty:
            yield f"the table that starts at column {column} is not ranked. Move it below the first."
    is_marked = any(sense.has("after", "action") for column in after for sense in column.readings)
    if start == last + 1 and not is_marked:
        titles = dict.fromkeys(column.heading.lines[-1] for column in after if len(column.heading.lines) > 1)
        columns = listed(after) + (f" under {listed(titles)}" if titles else "")
        yield (
            f"columns {columns} are taken as the ratings after the actions. "
            "If they are another member's, add --team."
        )


def _possible_detection(layout: Layout) -> Iterator[str]:
    ratings = layout.ratings
    if DETECTION in ratings.lead:
        return
    used = {
        *(column for _, column in layout.rating_columns),
        *ratings.after.values(),
        *layout.single.values(),
        *layout.shared["item-number"],
    }
    first = min(column.index for column in ratings.lead.values())
    for column in layout.columns:
        if column in used or column.index < first or is_product(list(ratings.lead.values()), column):
            continue
        found, sense = column.profile, column.own
        is_worded = sense.concepts == (DETECTION,) and sense.is_pure and found.short_prose == found.prose > 0
        if is_worded or (found.holds_figures and found.fits_scale and not sense.concepts):
            flag = column_flag(DETECTION, column, layout.columns)
            yield f"column {column} is not used as a rating. If it is the detection rating, add {flag}."
