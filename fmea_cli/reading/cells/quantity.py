"""Cells of a criticality analysis: shares from 0 to 1, failure rates and operating times."""

import unicodedata
from collections.abc import Collection, Sequence
from functools import cache

from fmea_cli.model.cells import Cell, cell_text
from fmea_cli.model.numerals import NUMBER, parse_interval
from fmea_cli.model.patterns import regex
from fmea_cli.model.rating import Interval, between, unknown
from fmea_cli.model.scale import BETA, QUANTITIES, RATE, TIME
from fmea_cli.model.text import fold
from fmea_cli.reading.cells.rating import Reading, UnusableError, bare, read_rating
from fmea_cli.reading.cells.units import unit_worth
from fmea_cli.reading.words.lexicon import mentions, section

_TIMES_TEN = regex(r" ?[x×*·] ?10\^?\(?([-+]\d\d?)\)?")
_GROUPED = regex(r"[1-9][0-9]{0,2}(?P<mark>[,. ])[0-9]{3}(?P<more>(?:(?P=mark)[0-9]{3})*)(?![0-9eE])")
_AMOUNT = regex(rf"(?P<amount>.*?{NUMBER})\s*(?P<unit>[^\d\s.,][^\d]*)?")


def read_quantities(cells: Collection[Cell], quantity: str, header: Sequence[str]) -> dict[Cell, Reading]:
    """`header` is its lines, the lowest first. A unit in a cell counts, else the header's."""
    texts = {cell: _plain(cell) for cell in cells if isinstance(cell, str)}
    fractions = "".join(text for text in texts.values() if not _GROUPED.match(text))
    marks = {mark for mark in ",." if mark in fractions}
    readings = {}
    for cell in cells:
        try:
            text = _ungrouped(texts[cell], quantity, marks) if isinstance(cell, str) else cell_text(cell)
            readings[cell] = _read(cell, text, quantity, header)
        except UnusableError as fault:
            readings[cell] = Reading(unknown(QUANTITIES[quantity].bounds), fault.code, fault.message)
    return readings


@cache
def _losses() -> dict[str, Interval | None]:
    return {words: parse_interval(str(share)) for words, share in section("losses").items()}


def _plain(text: str) -> str:
    return _TIMES_TEN.sub(r"e\1", unicodedata.normalize("NFKC", bare(text)).replace("−", "-"))


def _ungrouped(text: str, quantity: str, decimal_marks: set[str]) -> str:
    """1,200 is more than a thousand or less than two. The column's other cells may tell."""
    grouped = _GROUPED.match(text) if quantity in (RATE, TIME) else None
    if not grouped or (not grouped["more"] and grouped["mark"] in decimal_marks):
        return text
    whole = grouped[0].replace(grouped["mark"], "")
    if not (
        grouped["more"]
        or grouped["mark"] == " "
        or decimal_marks
        or (quantity, grouped["mark"]) == (TIME, ",")
    ):
        if grouped["mark"] == "." and not (quantity == TIME and whole.endswith("0")):
            return text
        raise UnusableError(
            "unknown-rating",
            f"may be {whole} or a thousandth of that. Write it without a separator of thousands",
        )
    return whole + text[grouped.end() :]


def _worth(unit: str | None, quantity: str, header: Sequence[str]) -> float | None:
    if quantity not in (RATE, TIME):
        label = unit or "".join(header[:1])
        is_percent = "%" in label or mentions(label, "percent")
        return 0.01 if is_percent else None if unit else 1
    try:
        worths = (unit_worth(text, quantity) for text in ([unit] if unit else header[:2]))
        return next(filter(None, worths), None if unit else 1)
    except ValueError:
        example = "per million hours" if quantity == RATE else "hours"
        raise UnusableError(
            "unknown-rating",
            f"has a unit that is not understood. Head the column with one such as ({example})",
        ) from None


def _read(cell: Cell, text: str, quantity: str, header: Sequence[str]) -> Reading:
    scale = QUANTITIES[quantity]
    if quantity == BETA and (loss := _losses().get(fold(text))):
        return Reading(between(*loss))
    match = _AMOUNT.fullmatch(text)
    typed = parse_interval(match["amount"].replace("%", "")) if match else None
    worth = _worth(match["unit"], quantity, header) if match and typed else None
    if typed is None or worth is None:
        plain = read_rating(cell, scale)
        if plain.rating is None or plain.code in ("missing-rating", "error-cell", "unsaved-formula"):
            return plain
        raise UnusableError("unknown-rating", "is no number. Write a number or a range, or leave it blank")
    value = Interval(typed.low * worth, typed.high * worth)
    if not 0 <= value.low <= value.high <= scale.bounds.high:
        fix = (
            "a number from 0 up"
            if quantity in (RATE, TIME)
            else "a share from 0 to 1, or a percentage such as 30%"
        )
        raise UnusableError("off-scale", f"is not possible. Write {fix}")
    return Reading(between(*value))
