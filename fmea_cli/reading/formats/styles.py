"""What a workbook's cell styles say: emphasis, and whether a number is shown as a date or a percentage."""

import re
from collections.abc import Callable, Collection, Iterable, Iterator
from datetime import datetime, time, timedelta
from functools import cached_property, lru_cache
from typing import Literal, NamedTuple

from fmea_cli.model.cells import Cell
from fmea_cli.model.patterns import regex

Place = tuple[int, int]
Shape = Literal["number", "percent", "date", "time", "duration"]
CALENDAR_SHAPES = ("date", "time", "duration")

_BUILT_IN: dict[int, Shape] = {
    **dict.fromkeys((9, 10), "percent"),
    # From 27 to 36 and from 50 on, those of East Asian versions.
    **dict.fromkeys((14, 15, 16, 17, 22, *range(27, 32), 36, *range(50, 59)), "date"),
    **dict.fromkeys((18, 19, 20, 21, 32, 33, 34, 35, 45, 47), "time"),
    46: "duration",
}
_LITERAL = regex(r'"[^"]*"|[\\_*].|\[(?![hms]+\])[^\[\]]*\]|general|standard')
# No worksheet is dated before 1927, and no product of four ratings is larger.
LARGEST_NUMBER = 10_000
_LAST_DAY = 2_957_000
_DAY = 86_400


class Style(NamedTuple):
    is_bold: bool = False
    is_struck: bool = False
    shape: Shape = "number"


def shape_of(format_id: int, code: str | None) -> Shape:
    if not code:
        return _BUILT_IN.get(format_id, "number")
    bare = _LITERAL.sub("", code.lower()).partition(";")[0]
    if re.search(r"\[[hms]+\]", bare):
        return "duration"
    if re.search("[dy]|mmm", bare):
        return "date"
    if re.search("[hs]", bare):
        return "time"
    return "date" if "m" in bare else "percent" if "%" in bare else "number"


@lru_cache(maxsize=1 << 12)
def calendar_cell(serial: float, shape: Shape, is_1904: bool) -> Cell:
    """A date, the text of a time, or the number itself where the format was merely left on the cell."""
    if not 0 <= serial < _LAST_DAY:
        return serial
    if serial > LARGEST_NUMBER and shape != "duration":
        epoch = datetime(1904, 1, 1) if is_1904 else datetime(1899, 12, 30)
        moment = epoch + timedelta(milliseconds=round(serial * _DAY * 1000))
        return moment.date() if moment.time() == time() else moment
    if shape == "date" or (shape == "time" and serial >= 1 and serial % 1 == 0):
        return serial
    minutes, seconds = divmod(round(serial * _DAY), 60)
    return f"{minutes // 60:02}:{minutes % 60:02}:{seconds:02}"


class LazyPlaces(Collection[Place]):
    """Cells that are searched for only when someone asks."""

    def __init__(self, find: Callable[[], Iterable[Place]]) -> None:
        self._find = find

    @cached_property
    def _places(self) -> dict[Place, None]:
        return dict.fromkeys(sorted(self._find()))

    def __contains__(self, place: object) -> bool:
        return place in self._places

    def __iter__(self) -> Iterator[Place]:
        return iter(self._places)

    def __len__(self) -> int:
        return len(self._places)
