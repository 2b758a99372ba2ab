"""The units of a failure rate and of an operating time, as a header or a cell gives them."""

import re
import unicodedata

from fmea_cli.model.patterns import regex
from fmea_cli.model.scale import RATE

_YEAR = 8760
# In hours. Cycles and the like count as they are, since rate and time must then both be in them.
_PERIODS = (
    (r"years?|yearly|yrs?|y|annual\w*|annum|jahre?n?|ans?|années?|años?|anos?|ann[oi]|год\w*|лет|年", _YEAR),
    (r"months?|monthly|monate?n?|mois|mes|meses|mês|мес\w*|月", _YEAR / 12),
    (r"weeks?|weekly|wks?|wochen?|semaines?|semanas?|周", 168),
    (r"days?|daily|d|tage?n?|jours?|días?|dias?|сут\w*|天", 24),
    (r"hours?|hrs?|h|fh|std|stunden?|heures?|horas?|ore|ч|час\w*|小时|時間|시간", 1),
    (r"minutes?|mins?|minuten", 1 / 60),
    (r"seconds?|secs?|s|sekunden", 1 / 3600),
    (r"ms|milliseconds?", 1 / 3_600_000),
    (r"cycles?|demands?|missions?|flights?|operations?|uses?|km|miles?", 1),
)
_PERIOD = regex("|".join(rf"(?<![a-zà-ÿа-я])({words})(?![a-zà-ÿа-я])" for words, _ in _PERIODS))
_MULTIPLES = (
    (r"\bfits?\b|billion", 1e9),
    (r"mill[ií]?[oó]n\w*|milhão|\bf?pmh\b|\bmio\b|\bppm\b|млн|百万", 1e6),
    (r"(?:(?<=/)|(?<=per ))\s*1?\s?m(?=\s?h|\s)", 1e6),
    (r"thousand|(?<![a-z])k(?=\s?h)", 1e3),
)
_POWER = regex(r"(?<![\d.,])(?:10\s?(?:\^|\*\*)?\s?[({]?|1?e)[-+]?0?([3-9]|1[0-2])(?![\d,])[)}]?")
_COUNT = regex(r"(?<![\d.,])10{0,2}(?:[,. ]?000)+(?!\d)|(?<![\d.,])100(?!\d)")
_INVERSE = regex(r"\b1\s?/|\^?\(?-1\)?")
_PER = regex(r"(?:\b(?:per|pro|par|por)\b|/)\s*[^\W\d]")


def unit_worth(text: str, quantity: str) -> float | None:
    """Per hour or in hours; None if there is no unit. Raises ValueError for one that is not known."""
    text = re.sub("[−–]", "-", unicodedata.normalize("NFKC", text).casefold())
    multiple = None
    if power := _POWER.search(text):
        multiple, text = 10.0 ** int(power[1]), text.replace(power[0], " ", 1)
    elif count := _COUNT.search(text):
        multiple, text = float(re.sub(r"\D", "", count[0])), text.replace(count[0], " ", 1)
    for pattern, worth in _MULTIPLES:
        text, found = re.subn(pattern, " ", text)
        multiple = multiple or (worth if found else None)
    # Of "hours per year" the first counts, and of "Operating hours (days)" what is in brackets.
    period = _PERIOD.search(text, max(text.find("("), 0)) or _PERIOD.search(text)
    remark = "".join(re.findall(r"[(\[,].*", text))
    if re.search(r"\d", _INVERSE.sub("", remark)) or (_PER.search(remark) and not (period or multiple)):
        raise ValueError(text)
    if not (period or multiple or "%" in text):
        return None
    hours = (multiple or 1) * (_PERIODS[(period.lastindex or 1) - 1][1] if period else 1)
    return (0.01 if "%" in text else 1) / hours if quantity == RATE else hours
