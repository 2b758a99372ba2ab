"""Dates as people type them. A month, a quarter or a week stands for its last day."""

import re
import unicodedata
from calendar import monthrange
from collections.abc import Callable, Iterable
from contextlib import suppress
from datetime import date, datetime, timedelta
from typing import NamedTuple

from fmea_cli.model.cells import Cell
from fmea_cli.model.patterns import regex
from fmea_cli.reading.words.lexicon import month_number

_SERIAL_ZERO, _SERIALS = date(1899, 12, 30), range(30_000, 80_000)
_NAME = r"(?P<name>[^\W\d_]{3,12})\.?"
_YEAR = r"'?(?P<year>\d{4}|\d\d)(?!\d)"
_WHOLE_YEAR = r"(?P<year>20\d\d)"


class TypedDate(NamedTuple):
    """A date's readings, which differ only where its day and month could be each other."""

    day_first: date | None
    month_first: date | None
    # Few who put the month first write 03.04.2026.
    is_dotted: bool = False


def _month(name: str) -> int:
    return next(filter(None, (month_number(name[:size]) for size in (len(name), 4, 3))), 0)


def _day(match: re.Match[str], year: int) -> date:
    found = match.groupdict()
    return date(year, _month(found["name"]) if "name" in found else int(found["month"]), int(found["day"]))


def _month_end(match: re.Match[str], year: int) -> date:
    found = match.groupdict()
    month = _month(found["name"]) if "name" in found else int(found.get("month") or 3 * int(found["quarter"]))
    return date(year, month, monthrange(year, month)[1])


def _week_end(match: re.Match[str], year: int) -> date:
    return date.fromisocalendar(year, int(match["week"]), 7)


_FORMS: tuple[tuple[str, Callable[[re.Match[str], int], date]], ...] = (
    (rf"{_WHOLE_YEAR} ?[-/.年년] ?(?P<month>\d\d?) ?[-/.月월] ?(?P<day>\d\d?)[日일]?", _day),
    (rf"(?P<day>\d\d?)(?:st|nd|rd|th|er|\.)?[-/ ]?(?:de |of )?{_NAME},?[-/ ]?(?:de )?{_YEAR}", _day),
    (rf"{_NAME}[-/ ](?P<day>\d\d?)(?:st|nd|rd|th)?(?:,? |[-/]){_YEAR}", _day),
    (rf"(?:[CK]W|W|wk|week|semaine|semana) ?(?P<week>\d\d?)[-/ ,.]+{_YEAR}", _week_end),
    (rf"{_WHOLE_YEAR}[-/ ]?(?:[CK]W|W) ?(?P<week>\d\d?)", _week_end),
    (rf"[QT](?P<quarter>[1-4])[-/ ]*{_YEAR}", _month_end),
    (rf"{_WHOLE_YEAR}[-/ ]?Q(?P<quarter>[1-4])", _month_end),
    (rf"{_NAME},?[-/ ](?:de )?{_WHOLE_YEAR}", _month_end),
    (rf"{_WHOLE_YEAR}[-/.年년] ?(?P<month>\d\d?)[月월]?(?![-/.\d])", _month_end),
    (rf"(?<![-/.])(?P<month>\d\d?)[-/.]{_WHOLE_YEAR}", _month_end),
)
_NUMERIC = regex(rf"(?<![\d.])(?P<first>\d\d?)(?P<mark>[-/.]) ?(?P<second>\d\d?)(?P=mark) ?{_YEAR}")


def _year(match: re.Match[str]) -> int:
    year = int(match["year"])
    return year if year > 99 else year + (2000 if year < 80 else 1900)


def _valid(year: int, month: int, day: int) -> date | None:
    with suppress(ValueError):
        return date(year, month, day)
    return None


def find_dates(cell: Cell, is_year_first: bool = False) -> tuple[list[TypedDate], str]:
    """The dates in a cell, and the text around them. With `is_year_first`, 26.01.28 is in 2026."""
    if isinstance(cell, date):
        day = cell.date() if isinstance(cell, datetime) else cell
        return [TypedDate(day, day)], ""
    text = unicodedata.normalize("NFKC", cell) if isinstance(cell, str) else f"{cell:.0f}"
    if text.strip().isdecimal() and len(text) < 9 and int(text) in _SERIALS:
        day = _SERIAL_ZERO + timedelta(int(text))
        return [TypedDate(day, day)], ""
    found = []

    def numeric(match: re.Match[str]) -> str:
        first, second = int(match["first"]), int(match["second"])
        readings = _valid(_year(match), second, first), _valid(_year(match), first, second)
        if is_year_first and len(match["year"]) == 2:
            readings = (_valid(2000 + first, second, int(match["year"])),) * 2
        found.extend([TypedDate(*readings, match["mark"] == ".")] * any(readings))
        return " " if any(readings) else match[0]

    text = _NUMERIC.sub(numeric, text)
    for pattern, build in _FORMS if any(map(str.isdigit, text)) else ():
        for match in re.finditer(rf"(?<![^\W_]){pattern}", text, re.IGNORECASE | re.ASCII * text.isascii()):
            with suppress(ValueError):
                found.append(TypedDate(day := build(match, _year(match)), day))
                text = text.replace(match[0], " ", 1)
    return found, " ".join(text.split())


def hints_at_a_date(text: str) -> bool:
    words = re.findall(r"[^\W\d_]{4,}", text)
    return any(map(str.isdigit, text)) or any(month_number(word) for word in words)


def is_day_first(dates: Iterable[TypedDate]) -> bool | None:
    """The order that a column's dates settle; None if none does, or if they disagree."""
    orders = {one.month_first is None for one in dates if None in one[:2]}
    return orders.pop() if len(orders) == 1 else None


def readings(typed: TypedDate, day_first: bool | None) -> list[date]:
    """What the date can be in a column of that order, the earlier first."""
    both = sorted({day for day in typed[:2] if day})
    day_first = True if day_first is None and typed.is_dotted else day_first
    chosen = None if day_first is None else typed.day_first if day_first else typed.month_first
    return [chosen] if chosen else both
