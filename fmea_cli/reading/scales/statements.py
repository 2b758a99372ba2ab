"""What a piece of text says about a scale: its bounds, and what some of its levels mean."""

import re
import unicodedata
from collections.abc import Sequence
from functools import cache
from itertools import combinations, pairwise
from typing import NamedTuple

from fmea_cli.model.patterns import regex
from fmea_cli.model.rating import Interval
from fmea_cli.reading.words.grades import riskiness
from fmea_cli.reading.words.lexicon import Phrases, mentions, section, tokens
from fmea_cli.reading.words.patterns import pattern

_NUMBER = r"(?<![\w.,/])(\d{1,3})(?![\w%]|[.,]\d)"
_DASH = r"\s*(?:[-‐–—−~〜]|\.{2,3}|…)\s*"
SPAN = regex(rf"(?<![\d.,/])(\d{{1,3}}){_DASH}(\d{{1,3}})(?!\d|[.,]\d|\s*%|[-/]\d)")
_TOP = regex(r"(?:\( ?|(?<!\d) )/ ?(\d{1,3})\b")
_LEVEL_FIRST = regex(rf"{_NUMBER}(?:\s?[-–]\s?(\d{{1,3}}))?\s*[=:(–—-]\s*([^\W\d][^\d;]*)")
_WORDS_FIRST = regex(rf"([^\W\d][^\d=:(),;]*?)\s*(?:=\s*|\(){_NUMBER}(?!\s*(?:[=:]|{_DASH}\d|[^\W\d]))")
_CODE_LETTER = regex(r"\b(?:[SOD]|SEV-?)(?=\d ?[(=:])")
# Words beside numbers, and the signs that say the same: `1 to 5`, `1 is`, `out of 5`, `5-point`.
_SIGNS = (
    (r"(?<=\d)\s*WORDS\s*(?=\d)", "range-words", "-"),
    (r"(?<=\d) WORDS", "equal-words", " ="),
    (r"WORDS ?(?=\d)", "top-words", "( /"),
    (r"\b(\d\d?)[- ]WORDS", "step-words", r" /\1"),
)
_LOWEST_TOP, _HIGHEST_TOP = 3, 100
# A word of this riskiness or less names the best end of a scale; of this or more, the worst.
_BEST, _WORST = 2, 8
_VERDICTS, _WORDS_BETWEEN = ("worse", "better"), 5


class Anchor(NamedTuple):
    """A level as it is typed, with the words for it."""

    band: Interval
    texts: Sequence[str]
    # Where levels are letters or Roman numerals, `band` is the level's place among them.
    code: str = ""


class Statement(NamedTuple):
    # None for every factor.
    factor: str | None
    source: str
    bounds: Interval | None = None
    anchors: Sequence[Anchor] = ()
    # For "High = hard to detect": the word High stands for a high risk.
    high_is_worst: bool = False
    # It may be about something else, so it is no proof that 1 is the worst.
    is_vague: bool = False

    @property
    def is_lettered(self) -> bool:
        return any(anchor.code for anchor in self.anchors)

    def is_inverted(self, factor: str) -> bool | None:
        """Whether its words put the worst at the lowest level; None if they do not tell."""
        risks = [(anchor.band, risk) for anchor in self.anchors if (risk := riskiness(anchor.texts, factor))]
        steps = [
            high - low for (a, low), (b, high) in combinations(sorted(risks), 2) if a != b and low != high
        ]
        if steps:
            rising = sum(step > 0 for step in steps)
            return None if len(steps) < 3 * rising < 2 * len(steps) else 2 * rising < len(steps)
        # One level tells only if it is an end: "1 = worst", "5 = best".
        for band, risk in risks:
            is_end = band.low <= 1 or (len(self.anchors) == 1 and self.bounds is not None)
            if is_end and not _BEST < risk < _WORST:
                return (band.low <= 1) == (risk > _BEST)
        return None


def with_signs(text: str) -> str:
    text = _CODE_LETTER.sub("", unicodedata.normalize("NFKC", text))
    for template, words, sign in _SIGNS if any(map(str.isdigit, text)) else ():
        text = pattern(template, words).sub(sign, text)
    return text


def read_statement(text: str, factor: str | None, source: str) -> Statement | None:
    """From such as `(1-5)`, `out of 5`, `1 = worst` or `1 (low) to 5 (high)`."""
    (end, verdict), text = comparison(text), with_signs(text)
    anchors = [
        Anchor(Interval(int(low), int(high or low)), [words.strip(" ,).")])
        for low, high, words in _LEVEL_FIRST.findall(text)
    ]
    words_first = [Anchor(Interval(int(at), int(at)), [words]) for words, at in _WORDS_FIRST.findall(text)]
    anchors = words_first if len(words_first) > max(len(anchors), 1) else anchors
    numbers = [number for anchor in anchors for number in anchor.band]
    if spans := SPAN.findall(text):
        numbers += [int(number) for span in spans for number in span]
    elif top := _TOP.search(text):
        numbers += [1, int(top[1])]
    elif len(anchors) == 1 and not _BEST < (riskiness(anchors[0].texts, factor) or 5) < 10:
        numbers.append(1)
    low_is_worst = (end in ("low", "lower")) == (verdict == "worse")
    if end in ("higher", "lower") and not anchors:
        anchors = [lowest_level(low_is_worst)]
    bounds, high_is_worst = as_bounds(numbers), bool(end) and not low_is_worst
    is_told = bounds or anchors or high_is_worst
    return Statement(factor, source, bounds, anchors, high_is_worst) if is_told else None


def lowest_level(is_worst: bool) -> Anchor:
    """For what shows a direction without naming a level."""
    return Anchor(Interval(1, 1), [str(section("grades-ends")["10" if is_worst else "1"]).split(",")[0]])


@cache
def _comparisons() -> Phrases[str]:
    return Phrases(section("comparisons"))


def comparison(text: str) -> tuple[str, str]:
    """The end of the scale and what is said of it, in such as "lower numbers are worse"."""
    found = [(at, sense) for at, (_, sense) in enumerate(_comparisons().scan(tokens(text))) if sense]
    subject = ""
    for (at, end), (later, verdict) in pairwise(found):
        # In "a lower score means higher detectability, which is better", the score is the subject.
        subject = "" if end in _VERDICTS or later - at > _WORDS_BETWEEN else subject or end
        if subject and verdict in _VERDICTS and (re.search("[=:→]", text) or mentions(text, "equal-words")):
            return subject, verdict
    return "", ""


def as_bounds(numbers: Sequence[float]) -> Interval | None:
    is_scale = numbers and min(numbers) <= 1 and _LOWEST_TOP <= max(numbers) <= _HIGHEST_TOP
    return Interval(min(numbers), max(numbers)) if is_scale else None
