"""The levels that a column's letters and words stand for."""

from collections.abc import Iterator, Sequence
from math import ceil, floor

from fmea_cli.model.rating import Interval, denoised
from fmea_cli.model.scale import FactorScale, Level
from fmea_cli.model.text import fold
from fmea_cli.reading.cells.rating import ROMAN
from fmea_cli.reading.scales.results import values_of_words
from fmea_cli.reading.scales.stated import RatedColumn
from fmea_cli.reading.words.grades import grade
from fmea_cli.reading.words.lexicon import mentions

_TENTHS = 10


def legend_levels(columns: Sequence[RatedColumn], scale: FactorScale) -> Iterator[Level]:
    """For the letters, numerals and words in the columns that a legend, a header or the RPN explains."""
    for rated in columns:
        words = set(map(fold, rated.cells.words))
        for at, numeral in enumerate(ROMAN if rated.cells.has_numerals else (), 1):
            if scale.bounds.low <= at <= scale.bounds.high:
                yield Level(scale.mirrored(Interval(at, at)), (numeral,))
        for word, value in values_of_words(rated.table.layout).get(rated.factor, {}).items() if words else ():
            if scale.bounds.low <= value <= scale.bounds.high:
                yield Level(Interval(value, value), (word,))
        for statement in rated.statements if words else ():
            is_lettered = any(anchor.code for anchor in statement.anchors) and not rated.cells.has_numerals
            is_inverted = statement.is_inverted(rated.factor)
            # Letters need words that show which end is the worst.
            for anchor in () if is_lettered and is_inverted is None else statement.anchors:
                own = FactorScale(statement.bounds or scale.bounds, is_inverted=bool(is_inverted))
                band = (own if is_lettered else scale).mirrored(anchor.band)
                labels = tuple(text for text in (anchor.code, *anchor.texts) if fold(text) in words)
                if labels and scale.bounds.low <= band.low <= band.high <= scale.bounds.high:
                    yield Level(band, labels)


def grade_levels(columns: Sequence[RatedColumn], scale: FactorScale) -> list[Level]:
    """For plain words such as "low" and "very high": bands of the scale."""
    bands = {
        word: band
        for rated in columns
        for word in sorted(rated.cells.words)
        if (band := grade(word, rated.factor, _rates_escape(rated)))
    }
    low, high = scale.bounds
    steps, used = int(high - low) + 1, sorted(set(bands.values()))

    def placed(band: Interval) -> Interval:
        if scale.continuous:
            return Interval(*(denoised(low + (high - low) * (end - 1) / (_TENTHS - 1)) for end in band))
        if len(used) == steps:
            return Interval(*[low + used.index(band)] * 2)
        return Interval(
            low + floor((band.low - 1) * steps / _TENTHS), low + ceil(band.high * steps / _TENTHS) - 1
        )

    return [Level(placed(band), (word,)) for word, band in bands.items()]


def _rates_escape(rated: RatedColumn) -> bool:
    return mentions(rated.column.heading.own, "escape") or any(
        one.high_is_worst for one in rated.statements if one.factor
    )


def without_twins(levels: Sequence[Level]) -> tuple[Level, ...]:
    """The first level to have a label keeps it."""
    seen: set[str] = set()
    kept = []
    for level in levels:
        labels = tuple(label for label in level.labels if fold(label) not in seen)
        seen.update(map(fold, labels))
        kept += [Level(level.band, labels, level.criteria, level.shape)] if labels or not level.labels else []
    return tuple(kept)
