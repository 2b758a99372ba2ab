"""Which tables are the analysis, and which an example, a legend, a summary or its second ratings."""

from collections import Counter
from collections.abc import Collection, Iterator, Sequence
from math import inf, prod

from fmea_cli.model.cells import cell_text
from fmea_cli.model.numerals import parse_interval, parse_number
from fmea_cli.model.settings import Settings
from fmea_cli.model.text import fold, shortened
from fmea_cli.reading.evidence import Clue, Verdict, decide
from fmea_cli.reading.tables.cards import RearrangedGrid
from fmea_cli.reading.tables.found import FoundTable
from fmea_cli.reading.words.lexicon import besides, mentions, opens_with, tokens, word_set

ANALYSIS, EXAMPLE, LEGEND, SUMMARY, AFTER, UNRATED = (
    "analysis",
    "example",
    "legend",
    "summary",
    "after",
    "unrated",
)
_SAMPLE = 100


def table_kinds(
    tables: Sequence[FoundTable], rated: Collection[FoundTable], settings: Settings
) -> dict[FoundTable, Verdict]:
    """`rated` are the tables with a rating or a score in some row."""
    alone = {table: list(_own_clues(table, table in rated, settings)) for table in tables}
    examples = [table for table in tables if decide(alone[table], UNRATED).kind == EXAMPLE]
    real = [table for table in tables if decide(alone[table], UNRATED).kind == ANALYSIS]
    if all(_titled(table, "summaries") and any(_summary(table, examples)) for table in real):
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
        sources = (
            (_lesser, _second_ratings, _summary, _outdated) if others and not settings.team else (_lesser,)
        )
        is_legend = table in legends and not legends.issuperset([*others, *forms])
        alone[table] += [Clue(LEGEND, "names-no-modes")] * is_legend
        kinds[table] = decide(
            [*alone[table], *(clue for source in sources for clue in source(table, others))], UNRATED
        )
    return kinds


def example_mark(table: FoundTable) -> Clue | None:
    for title in _titles(table):
        rest = set(besides(title, "title-words"))
        is_sample = bool(rest) and rest <= word_set("samples")
        is_example = opens_with(title, "examples") or (mentions(title, "examples") and len(rest) <= 3)
        if is_sample or is_example:
            return Clue(EXAMPLE, "named-example", shortened(title, 40))
        if mentions(title, "instructions") and set(besides(title, "instructions")) <= word_set("title-words"):
            return Clue(EXAMPLE, "named-instructions", shortened(title, 40))
    return None


def _titles(table: FoundTable) -> list[str]:
    return list(filter(None, (table.sheet, table.block.title)))


def _titled(table: FoundTable, list_name: str) -> str | None:
    return next((title for title in _titles(table) if mentions(title, list_name)), None)


def _own_clues(table: FoundTable, is_rated: bool, settings: Settings) -> Iterator[Clue]:
    if not is_rated:
        yield Clue(UNRATED, "no-ratings", "no row is rated" if table.has_ratings else table.lack[1])
        return
    yield Clue(ANALYSIS, "rated" if table.has_ratings else "scored")
    if settings.sheet and table.sheet and any(map(fold(table.sheet).__eq__, map(fold, settings.sheet))):
        yield Clue(ANALYSIS, "asked-for", strength=0 if len(settings.sheet) > 1 and _is_after(table) else 1)
    if mark := example_mark(table):
        yield mark
    elif table.block.grid.is_quoted:
        yield Clue(EXAMPLE, "quoted")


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


def _is_after(table: FoundTable) -> bool:
    return table.layout.ratings.are_headed_after or bool(_titled(table, "second-ratings"))


def _second_ratings(table: FoundTable, others: Sequence[FoundTable]) -> Iterator[Clue]:
    if not (_is_after(table) or _titled(table, "later-stages") or _lists_actions(table)):
        return
    first = [other for other in others if other.has_ratings and not _is_after(other)]
    if not (first and table.has_ratings) or any(
        not column.profile.is_empty for column in table.layout.ratings.after.values()
    ):
        return
    has_first_stage = any(_titled(other, "first-stages") for other in first)
    title = _titled(table, "second-ratings") or (_titled(table, "later-stages") if has_first_stage else None)
    if table.layout.ratings.are_headed_after and _share_known(table, first):
        yield Clue(AFTER, "after-headers")
    elif title and _share_known(table, first) > 0.5:
        yield Clue(AFTER, "after-name", shortened(title, 40))
    elif any(_lowers(table, other) for other in first):
        yield Clue(AFTER, "lowers-table")


def _share_known(table: FoundTable, others: Sequence[FoundTable]) -> float:
    known, own = set().union(*map(_keys, others)), table.rated_rows
    return sum(not known.isdisjoint(keys) for keys, _ in own) / max(len(own), 1)


def _lists_actions(table: FoundTable) -> bool:
    own = table.layout
    return len(own.prose_columns) == 1 and bool(own.shared["action"] or "after-rpn" in own.single)


def _lowers(table: FoundTable, first: FoundTable) -> bool:
    """True for a list of actions with no tree, that rates modes of a full table again and none higher."""
    has_same_factors = table.layout.ratings.lead.keys() == first.layout.ratings.lead.keys()
    if not (_lists_actions(table) and has_same_factors and len(first.layout.prose_columns) > 1):
        return False
    before: dict[str, float] = {}
    for keys, ratings in first.rated_rows:
        before |= {key: max(before.get(key, 0), _product(ratings)) for key in keys}
    changes = [_product(ratings) - before.get(keys[-1], -inf) for keys, ratings in table.rated_rows if keys]
    return (
        bool(changes)
        and max(changes) <= 0
        and min(changes) < 0
        and not _repeats(table, [first], False, False)
    )


def _product(ratings: Sequence[str]) -> float:
    return prod(parse_number(rating) or 1 for rating in ratings)


def _outdated(table: FoundTable, others: Sequence[FoundTable]) -> Iterator[Clue]:
    title = _titled(table, "outdated")
    if title and set(besides(title, "outdated")) <= word_set("title-words").union(
        *(tokens(one.sheet or "") for one in others)
    ):
        current = [
            other
            for other in others
            if not (_titled(other, "outdated") or _is_after(other) or _titled(other, "later-stages"))
        ]
        yield from [Clue(SUMMARY, "named-outdated", shortened(title, 40))] * (
            _share_known(table, current) > 0.5
        )


def _summary(table: FoundTable, others: Sequence[FoundTable]) -> Iterator[Clue]:
    """A short list of the top risks would have them ranked twice."""
    title = _titled(table, "summaries")
    is_cards = isinstance(table.block.grid, RearrangedGrid)
    fuller = [
        other
        for other in others
        if other.has_ratings
        and (_size(other) > _size(table) if title or is_cards else _is_wider(other, table))
    ]
    if (
        fuller
        and table.has_ratings
        and _repeats(table, fuller, by_ratings_alone=bool(title), by_name_alone=is_cards)
    ):
        yield Clue(
            SUMMARY, "repeats-table", f"sheet '{fuller[0].sheet}'" if fuller[0].sheet else "another table"
        )
        yield Clue(SUMMARY, "named-summary", shortened(title, 40)) if title else Clue(SUMMARY, "narrower")


def _size(table: FoundTable) -> tuple[int, bool, int, bool]:
    is_upright = not isinstance(table.block.grid, RearrangedGrid)
    return len(table.rated_rows), is_upright, len(table.layout.columns), not _titled(table, "summaries")


def _is_wider(other: FoundTable, table: FoundTable) -> bool:
    is_wider = len(other.layout.columns) > len(table.layout.columns)
    return is_wider and other.sheet == table.sheet and len(other.rated_rows) >= len(table.rated_rows)


def _repeats(
    table: FoundTable, others: Sequence[FoundTable], by_ratings_alone: bool, by_name_alone: bool
) -> bool:
    known = {(key, ratings) for other in others for keys, ratings in other.rated_rows for key in keys}
    rows = table.rated_rows
    if all(any((key, ratings) in known for key in keys) for keys, ratings in rows):
        return True
    spare = Counter(ratings for other in others for _, ratings in other.rated_rows)
    names = {key for key, _ in known}
    return (by_ratings_alone and not Counter(ratings for _, ratings in rows) - spare) or (
        by_name_alone and all(not names.isdisjoint(keys) for keys, _ in rows)
    )


def _is_begun(table: FoundTable) -> bool:
    """Whether someone has written modes into it. A template has a hint or two at most."""
    return table.holds_modes and table.layout.single["mode"].profile.filled > 2


def _keys(table: FoundTable) -> set[str]:
    return {key for keys, _ in table.rated_rows for key in keys}
