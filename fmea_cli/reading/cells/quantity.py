"""Cells of a criticality analysis: shares from 0 to 1, failure rates and operating times."""

import re
import unicodedata

from fmea_cli.model.cells import Cell, cell_text
from fmea_cli.model.numerals import NUMBER, parse_interval
from fmea_cli.model.rating import Interval, between, unknown
from fmea_cli.model.scale import BETA, QUANTITIES, RATE, TIME
from fmea_cli.reading.cells.rating import Reading, bare, read_rating

_YEAR = 8760
# What a unit is worth, per hour or in hours. The first that a text holds counts.
_UNITS = {
    RATE: (
        (r"\bfits?\b|billion|10\^?\(?[-−]?9|e[-+]?0?9\b", 1e-9),
        (r"million|\bf?pmh\b|\bmio\b|/ ?m ?h|\bppm\b|10\^?\(?[-−]?6|e[-+]?0?6\b|1[,. ]?000[,. ]?000", 1e-6),
        (r"(?:per |/ ?)(?:1[,. ]?000|thousand|k) ?h", 1e-3),
        (r"(?:per |/ ?)(?:years?|yr|y|a|annum)\b", 1 / _YEAR),
        (r"(?:per |/ ?)h(?:ours?|rs?)?\b", 1),
    ),
    TIME: (
        (r"\b(?:years?|yrs?)\b", _YEAR),
        (r"\b(?:days?|d)\b", 24),
        (r"\b(?:minutes?|mins?)\b", 1 / 60),
        (r"\b(?:seconds?|secs?|s)\b", 1 / 3600),
        (r"\b(?:hours?|hrs?|h)\b", 1),
    ),
}
_SHARE_UNITS = ((r"%|percent", 0.01),)
_TIMES_TEN = re.compile(r" ?[x×*·] ?10\^?\(?([-+]\d\d?)\)?")
_GROUPED = re.compile(r"[1-9][0-9]{0,2}(?:,[0-9]{3})+(?![0-9])")
_AMOUNT = re.compile(rf"(?P<amount>.*?{NUMBER})\s*(?P<unit>[^\d\s.,][^\d]*)?")
# What MIL-STD-1629A lets an analyst write for the probability of an effect.
_LOSSES = {"actual loss": (1, 1), "probable loss": (0.1, 1), "possible loss": (0, 0.1), "no effect": (0, 0)}


def _unit(text: str, quantity: str) -> float | None:
    text = unicodedata.normalize("NFKC", text).casefold()
    return next(
        (worth for pattern, worth in _UNITS.get(quantity, _SHARE_UNITS) if re.search(pattern, text)), None
    )


def read_quantity(cell: Cell, quantity: str, header: str) -> Reading:
    """A unit in the cell counts, else the header's."""
    scale = QUANTITIES[quantity]
    text = unicodedata.normalize("NFKC", bare(cell_text(cell))).replace("−", "-")
    if quantity == BETA and (loss := _LOSSES.get(text.casefold())):
        return Reading(between(*loss))
    text = _TIMES_TEN.sub(r"e\1", text)
    if quantity == TIME and (grouped := _GROUPED.match(text)):
        text = grouped[0].replace(",", "") + text[grouped.end() :]
    match = _AMOUNT.fullmatch(text)
    typed = parse_interval(match["amount"].replace("%", "")) if match else None
    worth = _unit(match["unit"], quantity) if match and match["unit"] else _unit(header, quantity) or 1
    if typed is None or worth is None:
        plain = read_rating(cell, scale)
        if plain.rating is None or plain.code in ("missing-rating", "error-cell", "unsaved-formula"):
            return plain
        return Reading(
            unknown(scale.bounds),
            "unknown-rating",
            "is no number. Write a number or a range, or leave it blank",
        )
    value = Interval(typed.low * worth, typed.high * worth)
    if not 0 <= value.low <= value.high <= scale.bounds.high:
        fix = (
            "Write a number from 0 up"
            if quantity in _UNITS
            else "Write a share from 0 to 1, or a percentage such as 30%"
        )
        return Reading(unknown(scale.bounds), "off-scale", f"is not possible. {fix}")
    return Reading(between(*value))
