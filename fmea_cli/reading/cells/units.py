"""The units of a failure rate and of an operating time, as a header or a cell gives them."""

import re
import unicodedata
from functools import cache

from fmea_cli.model.patterns import regex
from fmea_cli.model.scale import RATE
from fmea_cli.reading.words.lexicon import section
from fmea_cli.reading.words.patterns import any_of, pattern

# In hours. Cycles and the like count as they are, since rate and time must then both be in them.
_HOURS = {
    "year": 8760, "month": 730, "week": 168, "day": 24, "hour": 1, "minute": 1 / 60, "second": 1 / 3600,
    "millisecond": 1 / 3_600_000, "cycle": 1,
}  # fmt: skip
# The M of /Mh and the k of kh.
_PREFIXES = ((r"(?<=/)\s*1?\s?m(?=\s?h|\s)", 1e6), (r"(?<![a-z])k(?=\s?h)", 1e3))
_POWER = regex(r"(?<![\d.,])(?:10\s?(?:\^|\*\*)?\s?[({]?|1?e)[-+]?0?([3-9]|1[0-2])(?![\d,])[)}]?")
_COUNT = regex(r"(?<![\d.,])10{0,2}(?:[,. ]?000)+(?!\d)|(?<![\d.,])100(?!\d)")
_INVERSE = regex(r"\b1\s?/|\^?\(?-1\)?")
_PER = regex(r"/\s*[^\W\d]")


@cache
def _periods() -> re.Pattern[str]:
    named = section("periods").items()
    return re.compile("|".join(f"(?P<{name}>{any_of(words)})" for name, words in named))


@cache
def _multiples() -> list[tuple[str, float]]:
    named = section("multiples").items()
    return [*((any_of(words), float(worth)) for worth, words in named), *_PREFIXES]


def unit_worth(text: str, quantity: str) -> float | None:
    """Per hour or in hours; None if there is no unit. Raises ValueError for one that is not known."""
    text = re.sub("[−–]", "-", unicodedata.normalize("NFKC", text).casefold())
    text, multiple = pattern("WORDS", "per").sub("/", text), None
    if power := _POWER.search(text):
        multiple, text = 10.0 ** int(power[1]), text.replace(power[0], " ", 1)
    elif count := _COUNT.search(text):
        multiple, text = float(re.sub(r"\D", "", count[0])), text.replace(count[0], " ", 1)
    for words, worth in _multiples():
        text, found = re.subn(words, " ", text)
        multiple = multiple or (worth if found else None)
    # Of "hours per year" the first counts, and of "Operating hours (days)" what is in brackets.
    period = _periods().search(text, max(text.find("("), 0)) or _periods().search(text)
    remark = "".join(re.findall(r"[(\[,].*", text))
    if re.search(r"\d", _INVERSE.sub("", remark)) or (_PER.search(remark) and not (period or multiple)):
        raise ValueError(text)
    if not (period or multiple or "%" in text):
        return None
    hours = (multiple or 1) * (_HOURS[str(period.lastgroup)] if period else 1)
    return (0.01 if "%" in text else 1) / hours if quantity == RATE else hours
