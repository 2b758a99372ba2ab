"""Which tables are the analysis, and which an example, a legend, a summary or its second ratings."""

from collections.abc import Collection, Iterator, Sequence

from fmea_cli.model.cells import cell_text
from fmea_cli.model.numerals import parse_interval
from fmea_cli.model.settings import Settings
from fmea_cli.model.text import fold, shortened
from fmea_cli.reading.evidence import Clue, Verdict, decide
from fmea_cli.reading.tables.found import ANALYSIS, EXAMPLE, LEGEND, SUMMARY, UNRATED, FoundTable
from fmea_cli.reading.tables.repeats import is_after, repeat_clues, summary_clues
from fmea_cli.reading.words.lexicon import besides, mentions, opens_with, tokens, word_set

_SAMPLE = 100


def table_kinds(
    tables: Sequence[FoundTable], rated: Collection[FoundTable], settings: Settings
) -> dict[FoundTable, Verdict]:
    """`rated` are the tables with a rating or a score in some row."""
    alone = {table: list(_own_clues(table, table in rated, settings)) for table in tables}
    examples = [table for table in tables if decide(alone[table], UNRATED).kind == EXAMPLE]
    real = [table for table in tables if decide(alone[table], UNRATED).kind == ANALYSIS]
    if all(table.titled("summaries") and any(summary_clues(table, examples)) for table in real):
        real = []
    # Most kinds are such only beside a better table. With none, an example is all there is to rank.
    is_begun = any(table not in rated and table.has_ratings and _is_begun(table) for table in tables)
    if not real and not is_begun:
        alone = {table: [clue for clue in clues if clue.about != EXAMPLE] for table, clues in alone.items()}
        real = [table for table in tables if table in rated]
    # Beside an empty template, its legend is still a legend.
    forms = [table for table in tables if table.has_ratings and table.layout.has_mode_header]
    legends = set(filter(may_be_a_legend, tables))
    kinds = {}
    for table in tables:
        others = [other for other in real if other is not table] if table in rated else []
        sources = (_lesser, repeat_clues) if others and not settings.team else (_lesser,)
        is_legend = table in legends and not legends.issuperset([*others, *forms])
        alone[table] += [Clue(LEGEND, "names-no-modes")] * is_legend
        kinds[table] = decide(
            [*alone[table], *(clue for source in sources for clue in source(table, others))], UNRATED
        )
    return kinds


def example_mark(table: FoundTable) -> Clue | None:
    for title in table.titles:
        rest = set(besides(title, "title-words"))
        is_sample = bool(rest) and rest <= word_set("samples")
        is_example = opens_with(title, "examples") or (mentions(title, "examples") and len(rest) <= 3)
        if is_sample or is_example:
            return Clue(EXAMPLE, "named-example", shortened(title, 40))
        if mentions(title, "instructions") and set(besides(title, "instructions")) <= word_set("title-words"):
            return Clue(EXAMPLE, "named-instructions", shortened(title, 40))
    return None


def _own_clues(table: FoundTable, is_rated: bool, settings: Settings) -> Iterator[Clue]:
    if not is_rated:
        yield Clue(UNRATED, "no-ratings", "no row is rated" if table.has_ratings else table.lack[1])
        return
    yield Clue(ANALYSIS, "rated" if table.has_ratings else "scored")
    if settings.sheet and table.sheet and any(map(fold(table.sheet).__eq__, map(fold, settings.sheet))):
        yield Clue(ANALYSIS, "asked-for", strength=0 if len(settings.sheet) > 1 and is_after(table) else 1)
    if mark := example_mark(table):
        yield mark
    elif (title := _method_title(table)) and len(table.rated_rows) == 1 and not table.tree_texts:
        yield Clue(EXAMPLE, "named-instructions", title)
    elif table.block.grid.is_quoted:
        yield Clue(EXAMPLE, "quoted")


def _method_title(table: FoundTable) -> str | None:
    title = table.titled("methods")
    return title if title and not besides(title, "methods") and not mentions(title, "summaries") else None


def may_be_a_legend(table: FoundTable) -> bool:
    """True for a table with no tree, whose ratings are mostly words or whose modes are numbers."""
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
    is_worded = any(not (found.holds_ratings or found.holds_codes) for found in profiles)
    return not layout.names_its_modes or is_worded or layout.single["mode"].profile.holds_figures


def _rates_in_bands(table: FoundTable) -> bool:
    """As a table of action priorities does."""
    cells = (
        cell for _, column in table.layout.rating_columns for cell in column.cells[:_SAMPLE] if cell != ""
    )
    widths = [band.high - band.low for cell in cells if (band := parse_interval(cell_text(cell)))]
    return 2 * sum(map(bool, widths)) > len(widths)


def _lesser(table: FoundTable, others: Sequence[FoundTable]) -> Iterator[Clue]:
    if table.has_ratings and table.layout.has_both_main_factors:
        return
    better = [other for other in others if other.has_ratings and other.layout.names_its_modes]
    if better and not table.has_ratings:
        yield Clue(SUMMARY, "only-scores")
    elif not table.layout.has_both_main_factors and not table.layout.ratings.are_headed_after:
        yield from [Clue(SUMMARY, "fewer-factors")] * any(
            other.layout.has_both_main_factors for other in better
        )


def _is_begun(table: FoundTable) -> bool:
    """Whether someone has written modes into it. A template has a hint or two at most."""
    cells = table.layout.single["mode"].cells[:_SAMPLE] if table.holds_modes else []
    # "Failure mode 1" and "Failure mode 2" are one hint.
    return len({tuple(tokens(cell_text(cell))) for cell in cells if cell != ""}) > 2
