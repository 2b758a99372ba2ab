"""What the cells of a rating column show of its scale."""

import re
from collections import Counter
from collections.abc import Set
from typing import NamedTuple

from fmea_cli.model.cells import Cell
from fmea_cli.model.numerals import DASH, parse_interval
from fmea_cli.model.rating import Interval
from fmea_cli.model.scale import OCCURRENCE, SEVERITY
from fmea_cli.model.text import fold
from fmea_cli.reading.cells.rating import PREFIXED, ROMAN, bare, out_of, rate_in, split_words, without_remark
from fmea_cli.reading.scales.statements import Anchor, Statement, as_bounds
from fmea_cli.reading.words.grades import is_grade
from fmea_cli.reading.words.lexicon import word_set

_LONGEST, _TOP, _CATEGORIES = 80, 10, 5
# Words for a level beyond this many are remarks on the row, and say nothing of the scale.
_LABEL_WORDS = 3


class TypedCells(NamedTuple):
    statement: Statement
    # The plain numbers, and the cells that are only words.
    numbers: Set[float]
    words: Set[str]
    prefixes: Set[str]
    has_rates: bool
    has_slashed_rates: bool

    @property
    def has_numerals(self) -> bool:
        return self.statement.is_lettered


def typed_cells(cells: Set[Cell], factor: str, source: str) -> TypedCells:
    allowed = word_set(f"codes-{factor}") | word_set("categories") | word_set("level-prefixes")
    numbers, words, prefixes, anchors = set[float](), set[str](), set[str](), list[Anchor]()
    tops, rates = Counter[int](), list[str]()
    for cell in cells:
        if isinstance(cell, int | float):
            numbers.add(cell)
        if not isinstance(cell, str) or len(cell) > _LONGEST or not (text := bare(cell)):
            continue
        text = without_remark(text)
        if (coded := PREFIXED.fullmatch(text)) and fold(coded["prefix"]) in allowed:
            prefixes.add(fold(coded["prefix"]))
            text = coded["rating"]
        rating, top = out_of(text)
        if factor == OCCURRENCE and rate_in(text) is not None and not (top and top <= _TOP):
            rates.append(text)
            continue
        if top:
            tops[top] += 1
            text = rating
        level, label = split_words(text)
        place = ROMAN.index(level) + 1 if level in ROMAN and factor == SEVERITY else 0
        band = Interval(place, place) if place else parse_interval(level)
        if band is None:
            words.update([text, *re.split(DASH, text)])
        elif not place:
            numbers.update(band)
        if band and (place or 0 < len(label.split()) <= _LABEL_WORDS):
            anchors.append(Anchor(band, [label] * bool(label), level * bool(place)))
    # An I among numbers is a slip for 1, and no category.
    anchors = [anchor for anchor in anchors if not (anchor.code and numbers)]
    is_small = max(numbers, default=0) <= _CATEGORIES
    # On a wider scale, other words than grades are remarks on their rows.
    anchors = [anchor for anchor in anchors if is_small or is_grade(anchor.texts[0])]
    is_ladder = len(anchors) > 1 and all(is_grade(text) for anchor in anchors for text in anchor.texts)
    is_plain = is_ladder or (is_small and any(anchor.band.low <= 1 for anchor in anchors))
    # One "3/4" among plain numbers is a hedge, not a scale.
    is_slashed = any("/" in text for text in rates) or (len(tops) > 1 and factor == OCCURRENCE)
    is_stated = len(tops) == 1 and not is_slashed and tops.total() >= max(len(numbers), 1 if 5 in tops else 2)
    bounds = as_bounds([1, *tops]) if is_stated else None
    statement = Statement(factor, source, bounds, anchors)
    statement = statement._replace(is_vague=not is_plain and bool(statement.is_inverted(factor)))
    return TypedCells(statement, numbers, words - {""}, prefixes, bool(rates), is_slashed)
