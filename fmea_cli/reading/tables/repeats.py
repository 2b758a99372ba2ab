"""Tables that hold another's modes again. Each function gives its reason, or nothing."""

import re
from collections.abc import Sequence
from math import prod

from fmea_cli.model.numerals import parse_number
from fmea_cli.model.scale import FACTORS
from fmea_cli.model.text import shortened
from fmea_cli.reading.formats.grid import RearrangedGrid
from fmea_cli.reading.tables.found import FoundTable, RatedRow
from fmea_cli.reading.tables.references import referents
from fmea_cli.reading.words.headers import meaning
from fmea_cli.reading.words.lexicon import besides, tokens

Tables = Sequence[FoundTable]
_PLAIN_WORDS = ("second-ratings", "later-stages", "outdated", "summaries", "title-words", "plain-titles")


def second_ratings(table: FoundTable, others: Tables) -> str:
    layout = table.layout
    first = [other for other in others if other.has_ratings and not other.is_marked_after]
    has_own_second_set = any(not column.profile.is_empty for column in layout.ratings.after.values())
    if not (first and table.has_ratings) or has_own_second_set:
        return ""
    if layout.ratings.are_headed_after and _share_known(table, first):
        return "its ratings are headed as those after the actions"
    has_first_stage = any(other.titled("first-stages") for other in first)
    title = table.titled("second-ratings") or (table.titled("later-stages") if has_first_stage else None)
    if title and _is_version_of(table, title, first):
        return f"'{shortened(title, 40)}' marks the ratings after the actions"
    lists_actions = not table.tree_texts and (layout.shared["action"] or "after-rpn" in layout.single)
    full = [other for other in first if other.tree_texts]
    if lists_actions and full and _is_no_higher(table, full) and not _is_copy(table, full):
        return "it lists actions, and rates the modes of another table lower"
    return ""


def earlier_copy(table: FoundTable, others: Tables) -> str:
    current = [other for other in others if not (other.titled("outdated") or other.is_marked_after)]
    title = table.titled("outdated")
    is_copy = title and _is_plain(title, current) and _is_version_of(table, title, current)
    return f"'{shortened(title or '', 40)}' marks an earlier copy" if is_copy else ""


def summary(table: FoundTable, others: Tables) -> str:
    """A list of the top risks would have them ranked twice."""
    title = table.titled("summaries")
    rated = [other for other in others if other.has_ratings and table.has_ratings]
    fuller = [other for other in rated if _is_fuller(other, table)]
    if not fuller:
        return ""
    is_brief = (title and _is_plain(title, rated)) or len(table.rated_rows) > 1 or _is_upright(table)
    if _is_copy(table, fuller) or (
        is_brief and not _has_own_tree(table, fuller) and _is_retold(table, fuller)
    ):
        place = f"sheet '{fuller[0].sheet}'" if fuller[0].sheet else "another table"
        return f"its rows are all in {place}"
    return ""


def _is_version_of(table: FoundTable, title: str, others: Tables) -> bool:
    """With other effects and causes, "Post-treatment" is a step of the process."""
    if _is_plain(title, others):
        return _share_known(table, others) >= 0.5 and not (_has_own_tree(table, others) and _is_whole(table))
    return _is_no_higher(table, others) and not _has_own_tree(table, others)


def _is_plain(title: str, others: Tables) -> bool:
    """False for "Post-operative" and "Top cover", which may be parts of what is analysed."""
    rest = " ".join(meaning(re.sub(r"\(.*", "", title)).unknown_words)
    for list_name in _PLAIN_WORDS:
        rest = " ".join(besides(rest, list_name))
    names = [set(tokens(name)) for other in others for name in other.titles]
    return not rest or any(set(rest.split()) <= name <= set(tokens(title)) for name in names)


def _is_whole(table: FoundTable) -> bool:
    return bool(table.layout.shared["effect"] and table.layout.shared["cause"])


def _has_own_tree(table: FoundTable, others: Tables) -> bool:
    known = [other.tree_texts for other in others]
    return any(known) and 2 * len(table.tree_texts.difference(*known)) > len(table.tree_texts)


def _is_upright(table: FoundTable) -> bool:
    return not isinstance(table.block.grid, RearrangedGrid)


def _is_fuller(other: FoundTable, table: FoundTable) -> bool:
    """A like table on another sheet may be a variant of the product, unless it has lost the tree."""
    if table.titled("summaries") and not other.titled("summaries") and _is_upright(other):
        return True
    if table.titled("summaries") or not _is_upright(table):
        return _size(other) > _size(table)
    is_wider = other.sheet == table.sheet and len(other.layout.columns) > len(table.layout.columns)
    has_more_tree = bool(other.tree_texts) and not table.tree_texts and _is_upright(other)
    return (has_more_tree or (is_wider and not table.tree_texts)) and _size(other) >= _size(table)


def _size(table: FoundTable) -> tuple[int, bool, int]:
    return len(table.rated_rows), _is_upright(table), len(table.layout.columns)


def _counterparts(table: FoundTable, others: Tables) -> list[tuple[RatedRow, list[RatedRow]]]:
    """Each rated row, with the rows of the others that it speaks of."""
    known = [row for other in others for row in other.rated_rows]
    places = referents([row.name for row in table.rated_rows], [row.name for row in known])
    return [(row, [known[at] for at in ats]) for row, ats in zip(table.rated_rows, places, strict=True)]


def _share_known(table: FoundTable, others: Tables) -> float:
    return sum(bool(rows) for _, rows in _counterparts(table, others)) / max(len(table.rated_rows), 1)


def _is_no_higher(table: FoundTable, others: Tables) -> bool:
    def product(row: RatedRow) -> float:
        return prod(parse_number(rating) or 1 for rating in row.ratings)

    return all(
        product(row) <= max(map(product, rows), default=0) for row, rows in _counterparts(table, others)
    )


def _is_copy(table: FoundTable, others: Tables) -> bool:
    return all(row.ratings in [twin.ratings for twin in rows] for row, rows in _counterparts(table, others))


def _is_retold(table: FoundTable, others: Tables) -> bool:
    """Whether each row has the three ratings of another, whatever its words. Two often agree by chance."""
    known = {row.ratings for other in others for row in other.rated_rows}
    return len(table.layout.ratings.lead) == len(FACTORS) and all(
        row.ratings in known for row in table.rated_rows
    )
