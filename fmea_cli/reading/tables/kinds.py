"""Which tables are the analysis, and which an example, a legend, a copy or its second ratings.

These rules may guess. What they leave out without proof is a doubt, which the gate scores all the same.
"""

from collections.abc import Collection, Sequence

from fmea_cli.model.cells import cell_text
from fmea_cli.model.numerals import parse_interval
from fmea_cli.model.settings import Settings
from fmea_cli.model.text import shortened
from fmea_cli.reading.modes.no_risk import marks_an_example
from fmea_cli.reading.tables.found import (
    AFTER,
    ANALYSIS,
    EXAMPLE,
    LEGEND,
    SUMMARY,
    UNRATED,
    FoundTable,
    TableKind,
)
from fmea_cli.reading.tables.repeats import earlier_copy, second_ratings, summary
from fmea_cli.reading.words.lexicon import besides, mentions, tokens, word_set

_SAMPLE = 100


def table_kinds(
    tables: Sequence[FoundTable], rated: Collection[FoundTable], settings: Settings
) -> dict[FoundTable, TableKind]:
    """`rated` are the tables with a rating or a score in some row."""
    examples = {} if settings.sheet else {table: why for table in rated if (why := why_example(table))}
    real = [table for table in tables if table in rated and table not in examples]
    if all(summary(table, list(examples)) for table in real):
        real = []
    # Most kinds are such only beside a better table. With none, an example is all there is to rank.
    if not real and not any(
        table not in rated and table.has_ratings and _is_begun(table) for table in tables
    ):
        examples, real = {}, [table for table in tables if table in rated]
    # Beside an empty template, its legend is still a legend.
    forms = [table for table in tables if table.has_ratings and table.layout.has_mode_header]
    has_more_than_legends = not all(map(may_be_a_legend, [*real, *forms]))

    def kind(table: FoundTable) -> TableKind:
        if table not in rated:
            if settings.team and table.has_ratings and _lists_modes_of(table, real):
                return TableKind(ANALYSIS, "a member who has rated nothing")
            return TableKind(UNRATED, "no row is rated" if table.has_ratings else table.lack[1])
        if table in examples:
            return TableKind(EXAMPLE, examples[table])
        if has_more_than_legends and may_be_a_legend(table):
            return TableKind(LEGEND, "it looks like a legend")
        others = [other for other in real if other is not table]
        if why := _lesser(table, others) or earlier_copy(table, others):
            return TableKind(SUMMARY, why)
        if why := second_ratings(table, others):
            # Nothing says whose they are, so a team's cannot be used.
            return TableKind(SUMMARY if settings.team else AFTER, why)
        if not settings.team and (why := summary(table, others)):
            return TableKind(SUMMARY, why)
        return TableKind(
            ANALYSIS, "it has rated rows" if table.has_ratings else "it has a score for each mode"
        )

    return {table: kind(table) for table in tables}


def why_example(table: FoundTable) -> str:
    for title in table.titles:
        rest = set(besides(title, "title-words"))
        is_sample = bool(rest) and rest <= word_set("samples")
        if is_sample or marks_an_example(title) or (mentions(title, "examples") and len(rest) <= 3):
            return f"'{shortened(title, 40)}' marks an example"
        if mentions(title, "instructions") and set(besides(title, "instructions")) <= word_set("title-words"):
            return f"'{shortened(title, 40)}' marks instructions"
    return "it stands in a block of code" if table.block.grid.is_quoted else ""


def may_be_a_legend(table: FoundTable) -> bool:
    """True for a table with no tree, whose ratings are mostly words or bands, or whose modes are numbers."""
    layout = table.layout
    if not layout.names_its_modes and _rates_in_bands(table):
        return True
    if (
        "id" in layout.single
        or layout.shared["cause"]
        or (layout.shared["effect"] and layout.names_its_modes)
    ):
        return False
    profiles = [column.profile for _, column in layout.rating_columns]
    is_worded = any(not (profile.holds_ratings or profile.holds_codes) for profile in profiles)
    return not layout.names_its_modes or is_worded or layout.single["mode"].profile.holds_figures


def _rates_in_bands(table: FoundTable) -> bool:
    """As a table of action priorities does."""
    cells = (cell for _, column in table.layout.rating_columns for cell in column.cells[:_SAMPLE])
    widths = [band.high - band.low for cell in cells if (band := parse_interval(cell_text(cell)))]
    return 2 * sum(map(bool, widths)) > len(widths)


def _lesser(table: FoundTable, others: Sequence[FoundTable]) -> str:
    better = [other for other in others if other.has_ratings and other.layout.names_its_modes]
    if not table.has_ratings:
        return "it has scores but no ratings" if better else ""
    is_whole = table.layout.has_both_main_factors or table.layout.ratings.are_headed_after
    has_whole_rival = any(other.layout.has_both_main_factors for other in better)
    return "it lacks a rating that the other tables have" if has_whole_rival and not is_whole else ""


def _mode_texts(table: FoundTable) -> set[tuple[str, ...]]:
    """ "Failure mode 1" and "Failure mode 2" are one text."""
    cells = table.layout.single["mode"].cells[:_SAMPLE] if table.holds_modes else []
    return {tuple(tokens(cell_text(cell))) for cell in cells if cell != ""}


def _is_begun(table: FoundTable) -> bool:
    """Whether someone has written modes into it. A template has a hint or two at most."""
    return len(_mode_texts(table)) > 2


def _lists_modes_of(table: FoundTable, others: Sequence[FoundTable]) -> bool:
    return table.holds_modes and (
        not others or any(_mode_texts(table) & _mode_texts(other) for other in others)
    )
