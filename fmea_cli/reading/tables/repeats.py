"""What speaks for a table being another's modes again: rated anew, as an earlier copy, or in brief."""

import re
from collections.abc import Iterator, Sequence
from math import prod

from fmea_cli.model.numerals import parse_number
from fmea_cli.model.scale import FACTORS
from fmea_cli.model.text import shortened
from fmea_cli.reading.evidence import Clue
from fmea_cli.reading.formats.grid import RearrangedGrid
from fmea_cli.reading.tables.found import AFTER, SUMMARY, FoundTable, RatedRow
from fmea_cli.reading.tables.references import referents, stems
from fmea_cli.reading.words.headers import meaning
from fmea_cli.reading.words.lexicon import besides, tokens, word_set

Tables = Sequence[FoundTable]


def is_after(table: FoundTable) -> bool:
    return table.layout.ratings.are_headed_after or bool(table.titled("second-ratings"))


def _counterparts(table: FoundTable, others: Tables) -> list[tuple[RatedRow, list[RatedRow]]]:
    """Each rated row, with the rows of the others that it speaks of."""
    known = [row for other in others for row in other.rated_rows]
    places = referents([row.name for row in table.rated_rows], [row.name for row in known])
    return [(row, [known[at] for at in own]) for row, own in zip(table.rated_rows, places, strict=True)]


def _share_known(table: FoundTable, others: Tables) -> float:
    return sum(bool(rows) for _, rows in _counterparts(table, others)) / max(len(table.rated_rows), 1)


def _changes(table: FoundTable, others: Tables) -> list[float]:
    """How far each row's product lies above its mode's in the others. A new mode's lies wholly above."""
    return [_product(row) - max(map(_product, rows), default=0) for row, rows in _counterparts(table, others)]


def _product(row: RatedRow) -> float:
    return prod(parse_number(rating) or 1 for rating in row.ratings)


def repeat_clues(table: FoundTable, others: Tables) -> Iterator[Clue]:
    for source in (_after_clues, _outdated_clues, summary_clues):
        yield from source(table, others)


def _is_plain(title: str, others: Tables) -> bool:
    """False for "Post-operative" and "Top cover", which may be parts of what is analysed."""
    sense = meaning(re.sub(r"\(.*", "", title))
    rest = " ".join(sense.unknown_words)
    for list_name in ("second-ratings", "later-stages", "summaries", "title-words", "plain-titles"):
        rest = " ".join(besides(rest, list_name))
    names = [set(tokens(name)) for other in others for name in other.titles]
    return not rest or any(own and own <= set(tokens(title)) and own >= set(rest.split()) for own in names)


def _has_own_tree(table: FoundTable, others: Tables) -> bool:
    own, known = table.tree_texts, [other.tree_texts for other in others]
    return any(known) and 2 * len(own.difference(*known)) > len(own)


def _share_named(table: FoundTable, others: Tables) -> float:
    """Of its rows, those that name a mode of the others in the very same words, or by nothing but its ID."""
    rows = _counterparts(table, others)
    same = (any(row.name.mode in ("", one.name.mode) for one in own) for row, own in rows)
    return sum(same) / max(len(rows), 1)


def _is_as_titled(table: FoundTable, title: str, first: Tables) -> bool:
    """With other effects and causes, or every risk higher, "Post-treatment" is a step of the process."""
    changes, has_own_tree = _changes(table, first), _has_own_tree(table, first)
    if len(changes) > 1 and min(changes) > 0:
        return False
    if _is_plain(title, first):
        is_whole = table.layout.shared["effect"] and table.layout.shared["cause"]
        return not (is_whole and has_own_tree) and _share_known(table, first) >= 0.5
    return not has_own_tree and _share_named(table, first) == 1 and max(changes, default=1) <= 0


def _after_clues(table: FoundTable, others: Tables) -> Iterator[Clue]:
    if not (is_after(table) or table.titled("later-stages") or _lists_actions(table)):
        return
    first = [other for other in others if other.has_ratings and not is_after(other)]
    if not (first and table.has_ratings) or any(
        not column.profile.is_empty for column in table.layout.ratings.after.values()
    ):
        return
    has_first_stage = any(other.titled("first-stages") for other in first)
    title = table.titled("second-ratings") or (table.titled("later-stages") if has_first_stage else None)
    if table.layout.ratings.are_headed_after and _share_known(table, first):
        yield Clue(AFTER, "after-headers")
    elif title and _is_as_titled(table, title, first):
        yield Clue(AFTER, "after-name", shortened(title, 40))
    elif _lowers(table, first):
        yield Clue(AFTER, "lowers-table")


def _lists_actions(table: FoundTable) -> bool:
    own = table.layout
    return not table.tree_texts and bool(own.shared["action"] or "after-rpn" in own.single)


def _lowers(table: FoundTable, first: Tables) -> bool:
    """True for a list of actions with no tree, that rates modes of a full table again and none higher."""
    factors = table.layout.ratings.lead.keys()
    full = [
        other
        for other in first
        if other.layout.ratings.lead.keys() == factors
        and len(other.layout.prose_columns) > len(table.layout.prose_columns)
    ]
    is_plain = all(_is_plain(title, first) for title in table.titles[-1:])
    return (
        _lists_actions(table)
        and (_share_known if is_plain else _share_named)(table, full) == 1
        and max(_changes(table, full), default=1) <= 0
        and not _is_copy(table, full)
    )


def _outdated_clues(table: FoundTable, others: Tables) -> Iterator[Clue]:
    title = table.titled("outdated")
    names = word_set("title-words").union(*(tokens(one.sheet or "") for one in others if title))
    if title and names.issuperset(besides(title, "outdated")):
        current = [
            one
            for one in others
            if not (one.titled("outdated") or is_after(one) or one.titled("later-stages"))
        ]
        if _share_named(table, current) > 0.5 and not _has_own_tree(table, current):
            yield Clue(SUMMARY, "named-outdated", shortened(title, 40))


def summary_clues(table: FoundTable, others: Tables) -> Iterator[Clue]:
    """A short list of the top risks would have them ranked twice."""
    title, is_cards = table.titled("summaries"), not _is_upright(table)
    rated = [other for other in others if other.has_ratings and table.has_ratings]
    fuller = [
        one for one in rated if (_size(one) > _size(table) if title or is_cards else _is_fuller(one, table))
    ]
    parts = [other for other in rated if title and _is_upright(other) and not other.titled("summaries")]
    has_own_tree = bool(fuller) and _has_own_tree(table, fuller)
    is_titled = bool(title and _is_plain(title, rated))
    is_brief = not has_own_tree and (is_titled or (is_cards and len(table.rated_rows) > 1))
    if fuller and (
        _is_copy(table, fuller)
        or (is_cards and _share_known(table, fuller) == 1 and max(_changes(table, fuller)) <= 0)
        or ((is_cards or not has_own_tree) and _is_retold(table, fuller, is_brief))
    ):
        source = fuller[0]
    elif len(parts) > 1 and not any(_is_fuller(table, part) for part in parts) and _is_copy(table, parts):
        source = parts[0]
    else:
        return
    yield Clue(SUMMARY, "repeats-table", f"sheet '{source.sheet}'" if source.sheet else "another table")
    yield Clue(SUMMARY, "named-summary", shortened(title, 40)) if title else Clue(SUMMARY, "narrower")


def _is_upright(table: FoundTable) -> bool:
    return not isinstance(table.block.grid, RearrangedGrid)


def _size(table: FoundTable) -> tuple[int, bool, int, bool]:
    return len(table.rated_rows), _is_upright(table), len(table.layout.columns), not table.titled("summaries")


def _is_fuller(other: FoundTable, table: FoundTable) -> bool:
    """A like table on another sheet may be a variant of the product, unless it has lost the tree."""
    is_wider = other.sheet == table.sheet and len(other.layout.columns) > len(table.layout.columns)
    is_wider = is_wider and not (
        table.tree_texts and table.block.title and not _is_plain(table.block.title, [])
    )
    has_more_tree = len(other.layout.prose_columns) > len(table.layout.prose_columns) and not table.tree_texts
    return (is_wider or (has_more_tree and _is_upright(other))) and len(other.rated_rows) >= len(
        table.rated_rows
    )


def _is_copy(table: FoundTable, others: Tables) -> bool:
    return all(any(one.ratings == row.ratings for one in rows) for row, rows in _counterparts(table, others))


def _is_retold(table: FoundTable, others: Tables, is_brief: bool) -> bool:
    """Whether each row has the ratings of another, in other words. Two ratings often agree by chance."""
    spare: dict[tuple[str, ...], list[str]] = {}
    for other in others:
        for row in other.rated_rows:
            spare.setdefault(row.ratings, []).append(row.name.mode)
    is_telling = is_brief and len(table.layout.ratings.lead) == len(FACTORS)
    for row in table.rated_rows:
        words, modes = stems(row.name.mode), spare.get(row.ratings, [])
        mode = next((mode for mode in modes if is_telling or len(words & stems(mode)) > 1), None)
        if mode is None:
            return False
        modes.remove(mode)
    return True
