"""The levels that a column's letters and words stand for."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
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


def with_labels(
    scale: FactorScale, columns: Sequence[RatedColumn], is_chosen: bool
) -> tuple[FactorScale, bool]:
    """The scale with all that its columns are typed in, and whether any level is only our own reading."""
    cells = [rated.cells for rated in columns]
    numbers = {number for typed in cells for number in typed.numbers}
    words = {fold(word) for typed in cells for word in typed.words}
    has_rates = any(typed.has_rates for typed in cells)
    scale = replace(
        scale,
        prefixes=scale.prefixes.union(*(typed.prefixes for typed in cells)),
        has_slashed_rates=any(typed.has_slashed_rates for typed in cells),
        has_probabilities=max(numbers, default=0) == 1 and (has_rates or bool(numbers - {0, 1})),
        prompts=frozenset().union(*(rated.prompts for rated in columns)),
    )
    if (is_chosen and scale.levels) or not (words or any(typed.has_numerals for typed in cells)):
        return scale, has_rates
    explained = [
        level
        for rated in columns
        for level in _explained_levels(rated, scale)
        if scale.bounds.low <= level.band.low <= level.band.high <= scale.bounds.high
    ]
    guessed = _graded_levels(columns, scale)
    # Among numbers, or beside a label that only the default scale has, a word is one of its labels too.
    if numbers or not guessed or not (words - _labels(guessed)).isdisjoint(scale.by_label):
        guessed = [*scale.levels, *guessed]
    is_guessed = bool(_labels(guessed) & (words - _labels(explained)))
    return replace(scale, levels=tuple(_without_twins([*explained, *guessed]))), is_guessed


def _labels(levels: Sequence[Level]) -> set[str]:
    return {fold(label) for level in levels for label in level.labels}


def _explained_levels(rated: RatedColumn, scale: FactorScale) -> Iterator[Level]:
    """For the letters, numerals and words that a legend, a header or the RPN explains."""
    for at, numeral in enumerate(ROMAN if rated.cells.has_numerals else (), 1):
        yield Level(scale.mirrored(Interval(at, at)), (numeral,))
    if not (words := set(map(fold, rated.cells.words))):
        return
    for word, value in values_of_words(rated.table.layout).get(rated.factor, {}).items():
        yield Level(Interval(value, value), (word,))
    for statement in rated.statements:
        order = scale
        if statement.is_lettered and not rated.cells.has_numerals:
            # Letters need words that show which end is the worst.
            if (is_inverted := statement.is_inverted(rated.factor)) is None:
                continue
            order = FactorScale(statement.bounds or scale.bounds, is_inverted=is_inverted)
        for band, texts, code in statement.anchors:
            if labels := tuple(text for text in (code, *texts) if fold(text) in words):
                yield Level(order.mirrored(band), labels)


def _graded_levels(columns: Sequence[RatedColumn], scale: FactorScale) -> list[Level]:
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
    """Whether a high detection is said to be hard to detect."""
    is_stated = any(statement.high_is_worst for statement in rated.statements if statement.factor)
    return is_stated or mentions(rated.column.heading.text, "escape")


def _without_twins(levels: Sequence[Level]) -> Iterator[Level]:
    """The first level to have a label keeps it."""
    seen: set[str] = set()
    for level in levels:
        labels = tuple(label for label in level.labels if fold(label) not in seen)
        seen.update(map(fold, labels))
        if labels or not level.labels:
            yield replace(level, labels=labels)
