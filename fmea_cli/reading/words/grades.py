"""How much risk a word such as "low", "catastrophic" or "easy" stands for, as a band from 1 to 10."""

from collections.abc import Sequence
from functools import cache

from fmea_cli.model.numerals import parse_interval
from fmea_cli.model.rating import Interval
from fmea_cli.model.scale import DETECTION, FACTORS
from fmea_cli.reading.words.lexicon import Phrases, section, tokens, word_set

_LONGEST = 400
_MIDDLE = 5.5


@cache
def _ladder(*names: str) -> Phrases[Interval]:
    """Words that run against the risk are named with a minus. Later ladders win."""
    ladder: Phrases[Interval] = Phrases({})
    for name in names:
        rungs = {}
        for band, terms in section(f"grades-{name.removeprefix('-')}").items():
            low, high = parse_interval(band) or (0, 0)
            rungs[Interval(11 - high, 11 - low) if name.startswith("-") else Interval(low, high)] = terms
        ladder.add(Phrases(rungs))
    return ladder


def grade(text: str, factor: str, rates_escape: bool = False) -> Interval | None:
    """The band of a cell that is nothing but a grade. With `rates_escape`, "high" is hard to detect."""
    sign = "" if rates_escape else "-"
    names = (f"{sign}plain", f"{sign}occurrence", factor) if factor == DETECTION else ("plain", factor)
    return _ladder(*names).senses.get(tuple(tokens(text[:_LONGEST])))


def is_grade(text: str) -> bool:
    words = tuple(tokens(text[:_LONGEST]))
    return words in _ladder("plain", *FACTORS).senses or (bool(words) and _grade_words().issuperset(words))


@cache
def _grade_words() -> set[str]:
    """So that "very minor" and "low-medium" count too."""
    return {phrase[0] for phrase in _ladder("plain", *FACTORS).senses if len(phrase) == 1} | word_set(
        "grade-links"
    )


def riskiness(texts: Sequence[str], factor: str | None) -> float | None:
    """What the words for one level suggest: the first grade in the shortest text that has one.

    "High" says nothing about detection, where it may be the chance to find a failure or to miss it.
    """
    factors = (factor,) if factor else FACTORS[:2]
    ladder = _ladder("ends", factor) if factor == DETECTION else _ladder("plain", "ends", *factors)
    for text in sorted(texts, key=len):
        is_denied = False
        found = list(ladder.scan(tokens(text[:_LONGEST])))
        for words, band in found:
            # A lone letter, or one Chinese character, is a grade only where it is the whole text.
            if band and (len("".join(words)) > 1 or len(found) == 1):
                centre = sum(band) / 2
                return 2 * _MIDDLE - centre if is_denied else centre
            is_denied = is_denied or words[0] in word_set("denials")
    return None
