"""What a piece of text says about a scale: its bounds, and what some of its levels mean."""

import re
import unicodedata
from collections.abc import Iterator, Sequence
from functools import cache
from itertools import combinations, pairwise
from typing import NamedTuple

from fmea_cli.model.patterns import regex
from fmea_cli.model.rating import Interval
from fmea_cli.reading.words.grades import riskiness
from fmea_cli.reading.words.headers import meaning
from fmea_cli.reading.words.lexicon import Phrases, mentions, section, tokens, word_set

_NUMBER = r"(?<![\w.,/])(\d{1,3})(?![\w%]|[.,]\d)"
_DASH = r"\s*(?:[-‐–—−~〜]|\.{2,3}|…|to|bis|à|a|al|ate|até|do|tot|till|ila|до|到|至)\s*"
_SPAN = regex(rf"(?<![\d.,/])(\d{{1,3}}){_DASH}(\d{{1,3}})(?!\d|[.,]\d|\s*%|[-/]\d)")
_TOP = regex(
    r"(?:\( ?/|(?<!\d) /|out of|max\.?|sur) ?(\d{1,3})\b|\b(\d{1,2})[- ](?:points?|levels?|stufig|段階)"
)
_ANCHOR = regex(
    rf"{_NUMBER}(?:\s?[-–]\s?(\d{{1,3}}))?\s*(?:[=:(–—-]|\b(?:is|being|means|ist)\b)\s*([^\W\d][^\d;]*)"
)
_NAMED_FIRST = regex(rf"([^\W\d][^\d=:(),;]*?)\s*(?:=\s*|\(){_NUMBER}(?!\s*(?:[=:]|{_DASH}\d|[^\W\d]))")
_CLAUSE = regex(r"\n(?=\D)|[.;]\s+(?=[^\W\d])")
_CODE_LETTER = regex(r"\b(?:[SOD]|SEV-?)(?=\d ?[(=:])")
_WORD = regex(r"[^\W\d_]+")
_LOWEST_TOP, _HIGHEST_TOP = 3, 100
_BEST, _WORST = 2, 9
_VERDICTS, _WORDS_BETWEEN = ("worse", "better"), 5
_FIRST_IS_WORST = regex(r"\b1 (?:is|being|=|means) (?:the )?(?:worst|most )")
_LINK = regex(r"[=:→]|\b(?:is|are|means?|the|ist|sind|est|es|é)\b")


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
    # It names no factor and no bounds, and may be about something else.
    is_vague: bool = False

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
            if is_end and not _BEST < risk < _WORST - (band.low <= 1):
                return (band.low <= 1) == (risk > _BEST)
        return None


def read_statement(text: str, factor: str | None, source: str) -> Statement | None:
    """From such as `(1-5)`, `out of 5`, `1 = worst` or `1 (low) to 5 (high)`."""
    if not (any(map(str.isdigit, text)) or any(_comparison(text))):
        return None
    text = _CODE_LETTER.sub("", unicodedata.normalize("NFKC", text))
    anchors = [
        Anchor(Interval(int(low), int(high or low)), [words.strip(" ,).")])
        for low, high, words in _ANCHOR.findall(text)
    ]
    named_first = [Anchor(Interval(int(at), int(at)), [words]) for words, at in _NAMED_FIRST.findall(text)]
    anchors = named_first if len(named_first) > max(len(anchors), 1) else anchors
    numbers = [end for anchor in anchors for end in anchor.band]
    if spans := _SPAN.findall(text):
        numbers += [int(end) for ends in spans for end in ends]
    elif top := _TOP.search(text):
        numbers += [1, int(top[1] or top[2])]
    elif len(anchors) == 1 and not _BEST < (riskiness(anchors[0].texts, factor) or 5) < _WORST + 1:
        numbers.append(1)
    bounds, (end, verdict) = as_bounds(numbers), _comparison(text)
    if end in ("higher", "lower") and not anchors:
        anchors = [Anchor(Interval(1, 1), ["worst" if (end == "lower") == (verdict == "worse") else "best"])]
    high_is_worst = (end, verdict) in (
        ("high", "worse"),
        ("low", "better"),
        ("higher", "worse"),
        ("lower", "better"),
    )
    return (
        Statement(factor, source, bounds, anchors, high_is_worst)
        if bounds or anchors or high_is_worst
        else None
    )


@cache
def _comparisons() -> Phrases[str]:
    return Phrases(section("comparisons"))


def _comparison(text: str) -> tuple[str, str]:
    """The end of the scale and what is said of it, in such as "lower numbers are worse"."""
    found = [(at, sense) for at, (_, sense) in enumerate(_comparisons().scan(tokens(text))) if sense]
    subject = ""
    for (at, end), (later, verdict) in pairwise(found):
        # In "a lower score means higher detectability, which is better", the score is the subject.
        subject = "" if end in _VERDICTS else subject or end
        if subject and verdict in _VERDICTS and later - at <= _WORDS_BETWEEN and _LINK.search(text):
            return subject, verdict
        subject *= later - at <= _WORDS_BETWEEN
    return "", ""


def as_bounds(numbers: Sequence[float]) -> Interval | None:
    is_scale = numbers and min(numbers) <= 1 and _LOWEST_TOP <= max(numbers) <= _HIGHEST_TOP
    return Interval(min(numbers), max(numbers)) if is_scale else None


def statements_in_text(text: str, source: str) -> Iterator[Statement]:
    """Each clause's bounds belong to the factors that it names before them, else to all."""
    for clause in _CLAUSE.split(text) if any(map(str.isdigit, text)) or any(_comparison(text)) else ():
        for factors, part in _parts(clause):
            subject = re.split(r"\d", part)[0]
            for factor in factors or ([] if _names_another_scale(subject) else [None]):
                found = read_statement(part, factor, source)
                is_small = found and (found.bounds is None or found.bounds.high <= 10)
                if found and is_small and (_is_told(found, part, factors) or mentions(clause, "scale-words")):
                    yield found._replace(is_vague=not (factors or found.bounds or _is_about_all(subject)))


def _lead(text: str) -> str:
    return re.split(r"[\d(\[:=]", text)[0]


def _names_another_scale(subject: str) -> bool:
    return (
        meaning(_lead(subject)).has("rpn", "risk", "criticality", "ap")
        or mentions(subject, "other-scales")
        or mentions(_lead(subject), "tallies")
        or tokens(subject)[-1:] == ["rank"]
    )


def _is_told(found: Statement, part: str, factors: Sequence[str | None]) -> bool:
    """Whether it is plainly about its factors' scale, with no word such as "rated"."""
    if factors and len(meaning(_lead(part)).unknown_words) < 2 and _ends_with_scale(part):
        return True
    is_compared = any(_comparison(part)) and _is_about_numbers(part)
    has_levels = found.bounds and len(found.anchors) > 1
    return len(factors) == 1 and bool(has_levels or is_compared or _FIRST_IS_WORST.search(part))


def _is_about_all(lead: str) -> bool:
    rest = {words[0] for words, sense in _comparisons().scan(meaning(lead).unknown_words) if not sense}
    return rest <= word_set("about-all") | word_set("scale-words")


def _is_about_numbers(part: str) -> bool:
    """False for "higher detection is better", which may speak of the ability and not of its rating."""
    return meaning(part).has("number", "rating", "score") or bool(re.match(r"[\w ()]{1,30}:", part))


def _ends_with_scale(part: str) -> bool:
    """False for "Severity 1-3 needs no action"."""
    span = _SPAN.search(part)
    return not span or not re.match(r"\s*[^\W\d]", part[span.end() :]) or bool(_ANCHOR.search(part))


def _parts(clause: str) -> Iterator[tuple[list[str | None], str]]:
    """The clause, cut before each factor that follows a number."""
    factors: list[str | None] = []
    start, has_number, end = 0, False, 0
    for word in _WORD.finditer(clause):
        has_number = has_number or any(map(str.isdigit, clause[end : word.start()]))
        end, sense = word.end(), meaning(word[0])
        named = sense.factors or [_INITIALS[word[0]]] if word[0] in _INITIALS else sense.factors
        is_label = re.match(r"[\w ()]{0,24}?\s*[:=(]\s*\(?\d|\s+\d", clause[end:]) and not clause[
            start:end
        ].rstrip().endswith("=")
        if (
            named
            and has_number
            and factors
            and is_label
            and re.search(r"[,;)|]\s*(?:and\s+)?$", clause[start : word.start()])
        ):
            yield factors, clause[start : word.start()]
            factors, start, has_number = [], word.start(), False
        if named and not (has_number and factors):
            # "Likelihood of detection" is the detection.
            is_qualified = named == ["detection"] and re.search(r"\b(?:of|to)\s+$", clause[: word.start()])
            factors = [*factors[: -1 if is_qualified else None], *named]
    yield list(dict.fromkeys(factors)), clause[start:]


_INITIALS = {"S": "severity", "O": "occurrence", "D": "detection", "L": "occurrence"}
