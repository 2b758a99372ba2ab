"""Dates as people type them. A month, a quarter or a week stands for its last day.

A wrong year would postpone an action unseen, so a number counts as a year only where it can be nothing else.
"""

import re
import unicodedata
from calendar import monthrange
from collections.abc import Callable, Iterable
from contextlib import suppress
from datetime import date, datetime, timedelta
from functools import cache
from typing import NamedTuple

from fmea_cli.model.cells import Cell, cell_text
from fmea_cli.reading.words.lexicon import mentions, month_number, word_list

_SERIAL_ZERO, _SERIALS = date(1899, 12, 30), range(30_000, 80_000)
# In "KW 10/31" and "15 March 30", a later number is likelier a week or a count than a year.
_LAST_SHORT_YEAR, _LAST_YEAR = 29, 2199
_NAME = r"(?P<name>[^\W\d_]{3,12})\.?"
_DAY, _MONTH, _WEEK = (rf"(?P<{part}>\d\d?)" for part in ("day", "month", "week"))
_FULL_YEAR = r"(?P<year>(?:19|20)\d\d)"
_MARKED_YEAR = r"'?(?P<year>\d{4}|(?<=')\d\d)"
_ANY_YEAR = r"'?(?P<year>\d{4}|\d\d)"
_TIME = r"(?:[ T]\d\d?:\d\d(?::\d\d)?(?: ?[AP]M)?)?"
# Stands where a date was found.
_GAP = "\0"


class TypedDate(NamedTuple):
    """A date's readings, which differ only where its parts could stand in another order."""

    day_first: date | None
    month_first: date | None
    # Few who put the month first write 03.04.2026.
    is_dotted: bool = False


def _year(match: re.Match[str]) -> int:
    if (year := int(match["year"])) > _LAST_YEAR:
        raise ValueError("a year of another calendar")
    return year if year > 99 else year + (2000 if year < 80 else 1900)


def _month(match: re.Match[str]) -> int:
    parts = match.groupdict()
    if "name" in parts:
        return month_number(parts["name"]) or 0
    return int(parts["month"]) if "month" in parts else 3 * int(parts["quarter"])


def _valid(year: int, month: int, day: int) -> date | None:
    with suppress(ValueError):
        return date(year, month, day)
    return None


def _either_order(match: re.Match[str]) -> TypedDate:
    year, first, second = _year(match), int(match["first"]), int(match["second"])
    if match["mark"] == "-" and len(match["year"]) == 2 and 20 <= first <= _LAST_SHORT_YEAR:
        # 25-11-28 may as well have its year first.
        return TypedDate(_valid(year, second, first), _valid(2000 + first, second, year % 100))
    return TypedDate(_valid(year, second, first), _valid(year, first, second), match["mark"] == ".")


def _day(match: re.Match[str]) -> TypedDate:
    day = date(_year(match), _month(match), int(match["day"]))
    return TypedDate(day, day)


def _month_end(match: re.Match[str]) -> TypedDate:
    year, month = _year(match), _month(match)
    day = date(year, month, monthrange(year, month)[1])
    return TypedDate(day, day)


def _week_end(match: re.Match[str]) -> TypedDate:
    week, year = int(match["week"]), int(match["year"])
    if year < 100 and (year > _LAST_SHORT_YEAR or 0 < year - week <= 2):
        raise ValueError("a span of weeks")
    day = date.fromisocalendar(_year(match), week, 7)
    return TypedDate(day, day)


@cache
def _forms(is_year_first: bool) -> list[tuple[re.Pattern[str], Callable[[re.Match[str]], TypedDate]]]:
    week_mark = f"(?:{'|'.join(word_list('week-marks'))})"
    joiner = f"(?: ?(?:{'|'.join(word_list('date-joiners'))}))*"
    forms = [
        (
            rf"{_ANY_YEAR if is_year_first else _FULL_YEAR} ?[-/.年년] ?{_MONTH} ?[-/.月월] ?{_DAY}[日일]?",
            _day,
        ),
        (rf"(?P<first>\d\d?)(?P<mark>[-/.]) ?(?P<second>\d\d?)(?P=mark) ?{_ANY_YEAR}", _either_order),
        (rf"{_FULL_YEAR}(?P<month>\d\d)(?P<day>\d\d)", _day),
        (rf"{_DAY}{joiner}\.?[-/ ]?{_NAME}{joiner},?[-/ ]?{_MARKED_YEAR}", _day),
        (rf"{_DAY}(?P<mark>[-/.]?){_NAME}(?P=mark){_ANY_YEAR}", _day),
        (rf"(?:^|(?=\d\d)){_DAY}\.? {_NAME} (?P<year>[12]\d)", _day),
        (rf"{_NAME}[-/ ]{_DAY}{joiner}(?:,? |[-/]){_MARKED_YEAR}", _day),
        (rf"{_NAME}(?P<mark>[-/]){_DAY}(?P=mark){_ANY_YEAR}", _day),
        (rf"{week_mark} ?{_WEEK}[-/ ,.]+{_MARKED_YEAR}", _week_end),
        (rf"{week_mark} ?{_WEEK}[/.]{_ANY_YEAR}", _week_end),
        (rf"{_FULL_YEAR}[-/ ]?{week_mark} ?{_WEEK}", _week_end),
        (rf"[QT](?P<quarter>[1-4])[-/ ]*{_MARKED_YEAR}", _month_end),
        (r"Q(?P<quarter>[1-4])[-/ ](?P<year>[12]\d)", _month_end),
        (rf"{_FULL_YEAR}[-/ ]?Q(?P<quarter>[1-4])", _month_end),
        (rf"{_NAME}{joiner},?[-/ ]{_MARKED_YEAR}", _month_end),
        (rf"{_FULL_YEAR}[-/.年년] ?{_MONTH}[月월]?(?![-/.])", _month_end),
        (rf"(?<![-/]){_MONTH}[-/.]{_FULL_YEAR}", _month_end),
    ]
    # A date may follow an Asian name with no space, but never cuts a word or a number in two.
    whole = r"(?<![0-9a-zà-ӿ])(?<!\d\.){}{}(?!\d|[:/]\d)"
    return [(re.compile(whole.format(form, _TIME), re.IGNORECASE), build) for form, build in forms]


def find_dates(cell: Cell, is_year_first: bool = False) -> tuple[list[TypedDate], list[str]]:
    """The dates in a cell, and the texts around them. With `is_year_first`, 26.01.28 is in 2026."""
    text = " ".join(unicodedata.normalize("NFKC", cell_text(cell)).replace(_GAP, "").split())
    if re.fullmatch(r"[0-9]{5}(\.[0-9]+)?", text) and int(text[:5]) in _SERIALS:
        cell = _SERIAL_ZERO + timedelta(int(text[:5]))
    if isinstance(cell, date):
        day = cell.date() if isinstance(cell, datetime) else cell
        return [TypedDate(day, day)], ["", ""]
    found = []
    for pattern, build in _forms(is_year_first):
        if not any(map(str.isdigit, text)):
            break
        for match in pattern.finditer(text):
            with suppress(ValueError):
                typed = build(match)
                if typed.day_first or typed.month_first:
                    found.append(typed)
                    text = text.replace(match[0], _GAP, 1)
    return found, [piece.strip() for piece in text.split(_GAP)]


def names_a_month(text: str) -> bool:
    """Three letters are too often another word, such as "set" or "Jan"."""
    return any(map(month_number, re.findall(r"[^\W\d_]{4,}", text)))


def hints_at_a_date(text: str) -> bool:
    return any(map(str.isdigit, text)) or names_a_month(text) or mentions(text, "vague-dates")


def is_day_first(dates: Iterable[TypedDate]) -> bool | None:
    """The order that a column's dates settle; None if none does, or if they disagree."""
    orders = {typed.month_first is None for typed in dates if not (typed.day_first and typed.month_first)}
    return orders.pop() if len(orders) == 1 else None


def readings(typed: TypedDate, day_first: bool | None) -> list[date]:
    """What the date can be in a column of that order, the earlier first."""
    both = sorted({day for day in typed[:2] if day})
    day_first = True if day_first is None and typed.is_dotted else day_first
    chosen = None if day_first is None else typed.day_first if day_first else typed.month_first
    return [chosen] if chosen else both
