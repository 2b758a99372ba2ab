"""Rates as people write them, and the rating that a scale gives a rate."""

import re
from collections.abc import Sequence
from math import inf, nextafter
from typing import NamedTuple

from fmea_cli.model.numerals import NUMBER, parse_number
from fmea_cli.model.patterns import regex
from fmea_cli.model.rating import Interval, denoised

BOUND_SIGNS = "<>≤≥⩽⩾≦≧= "
# The words here are those of scale files. Any may link the two numbers; the reader checks a cell's.
_COUNT = r"[0-9]{1,3}(?:[,. '][0-9]{3})+|[0-9]{1,12}|hundred|thousand|million"
_LINK = r"(?:[/:]|(?!to\b)[^\W\d_]{2,4}(?: of)?)"
_OUT_OF = regex(rf"({NUMBER}) ?{_LINK} ?(?:an? )?({_COUNT})", re.IGNORECASE)
_WITH_UNIT = regex(rf"({NUMBER}) ?(%|‰|ppm|dpmo)", re.IGNORECASE)
_BAND = regex(r"(?:(over|under) )?(.+?)(?: to (.+))?")
_COUNTS = {
    "hundred": 100,
    "thousand": 1000,
    "million": 10**6,
    "%": 100,
    "‰": 1000,
    "ppm": 10**6,
    "dpmo": 10**6,
}


class RateLevel(NamedTuple):
    rating: float
    # One rate for an anchor, else the band of rates that get the rating.
    rates: Interval
    text: str


def parse_rate(text: str) -> float | None:
    """`1 in 80`, `2%`, `500 ppm` or `0.5 per 1000`, as a share of 1. A sign before it is left aside."""
    text = text.lstrip(BOUND_SIGNS)
    match = _OUT_OF.fullmatch(text) or _WITH_UNIT.fullmatch(text)
    if not match:
        return None
    whole = _COUNTS.get(match[2].lower()) or int(re.sub(r"\D", "", match[2]))
    is_grouped = whole == 10**6 and re.fullmatch(r"[1-9][0-9]{0,2},[0-9]{3}", match[1])
    count = parse_number(match[1].replace(",", "") if is_grouped else match[1])
    return None if count is None or not whole else denoised(count / whole)


def parse_rate_band(text: str) -> Interval | None:
    """A rate, `A to B`, `over A`, `over A to B` or `under B`."""
    match = _BAND.fullmatch(text)
    ends = [parse_rate(end) or parse_number(end) for end in match.groups()[1:] if end] if match else [None]
    if not match or None in ends:
        return None
    low, high = min(filter(None, ends), default=0), max(filter(None, ends), default=0)
    if match[1] == "under":
        return Interval(0, nextafter(high, 0))
    return (
        Interval(nextafter(low, inf), high if match[3] else 1)
        if match[1]
        else Interval(low * (0 not in ends), high)
    )


def rating_of(rate: float, levels: Sequence[RateLevel], sign: str = "") -> Interval:
    """On an anchor or in a band, its rating; between two, both. With a sign, those of all rates it allows."""
    if sign in ("<", "≤", "⩽", "≦"):
        return Interval(levels[0].rating, rating_of(nextafter(rate, 0) if sign == "<" else rate, levels).high)
    if sign in (">", "≥", "⩾", "≧"):
        return Interval(rating_of(nextafter(rate, 1) if sign == ">" else rate, levels).low, levels[-1].rating)
    exact = [level.rating for level in levels if level.rates.low <= rate <= level.rates.high]
    below = [level.rating for level in levels if level.rates.high < rate]
    above = [level.rating for level in levels if level.rates.low > rate]
    found = exact or [*sorted(below)[-1:], *sorted(above)[:1]]
    return Interval(min(found), max(found))
