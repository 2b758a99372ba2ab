"""Fitting a table to the width of a terminal. No number is ever cut."""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from fmea_cli.model.patterns import regex
from fmea_cli.output.plain_text import one_line
from fmea_cli.output.view import Bar, ShownColumn, ShownTable

_ROOMY_PROSE, _NARROWEST_PROSE = 12, 8
_LONGEST_CELL = 300
_UNUSUAL = regex("[^ -~\xae-\u02ff\u0370-\u0482–—…†→∞█░▏]")


class Layout(NamedTuple):
    columns: Sequence[ShownColumn]
    cells: Sequence[Sequence[str]]
    widths: Sequence[int]
    gap: int


def width_of(text: str) -> int:
    """In a terminal's columns. Latin, Greek and Cyrillic letters and our own signs take one each."""
    if text.isascii() or not _UNUSUAL.search(text):
        return len(text)
    from rich.cells import cell_len

    return cell_len(text)


def _pieces(word: str, width: int) -> list[str]:
    if width_of(word) <= width:
        return [word]
    from rich.cells import chop_cells

    return chop_cells(word, width)


def fit(table: ShownTable, width: int) -> Layout | None:
    """Prose wraps first; then the columns that can be spared go. None if it is still too wide."""
    columns = [column for column in table.columns if column.from_width <= width]
    cells = [_cells(column, 6 if width < 100 else 14) for column in columns]
    headers = [one_line(column.header) for column in columns]
    needs = [max(1, *_sizes([*own, *header.split()])) for header, own in zip(headers, cells, strict=True)]
    kept = list(range(len(columns)))
    spare = sorted(
        (at for at in kept if columns[at].from_width),
        key=lambda at: (not headers[at], columns[at].from_width),
    )
    while True:
        whole, own = [max(needs[at], width_of(headers[at])) for at in kept], [needs[at] for at in kept]
        wrapping = [place for place, at in enumerate(kept) if columns[at].wraps]
        for gap in (2, 1) if width >= 100 or sum(own) + 2 * len(own) <= width else (1,):
            room = width - gap * (len(kept) - 1)
            least = _ROOMY_PROSE if gap == 2 or spare else _NARROWEST_PROSE
            widths = whole if sum(whole) <= room else _narrowed(own, wrapping, room, least)
            if sum(widths) <= room:
                return Layout([columns[at] for at in kept], [cells[at] for at in kept], widths, gap)
        if not spare:
            return None
        kept.remove(spare.pop())


def _narrowed(widths: Sequence[int], wrapping: Sequence[int], room: int, least: int) -> list[int]:
    """Narrow the widest prose until the table fits."""
    widths = list(widths)
    while sum(widths) > room and wrapping:
        widest = max(wrapping, key=widths.__getitem__)
        if widths[widest] <= least:
            break
        widths[widest] -= 1
    return widths


def _sizes(texts: Sequence[str]) -> list[int]:
    return list(map(len, texts)) if all(map(str.isascii, texts)) else list(map(width_of, texts))


def _cells(column: ShownColumn, bar_width: int) -> list[str]:
    return [
        _bar(cell, bar_width) if isinstance(cell, Bar) else _clipped(one_line(cell)) for cell in column.cells
    ]


def _clipped(text: str) -> str:
    return text if len(text) <= _LONGEST_CELL else text[: _LONGEST_CELL - 1] + "…"


def _bar(bar: Bar, width: int) -> str:
    """Solid up to the lower bound, and shaded on to the upper."""
    low, high = (round(max(end, 0) * width) for end in bar)
    if bar.high > bar.low and high == low:
        low, high = (low, high + 1) if high < width else (low - 1, high)
    return ("█" * low + "░" * (high - low)) or "▏"


@lru_cache(maxsize=1 << 12)
def wrapped(text: str, width: int) -> tuple[str, ...]:
    if width_of(text) <= width:
        return (text,)
    lines = [""]
    for piece in (piece for word in text.split() for piece in _pieces(word, width)):
        if lines[-1] and width_of(f"{lines[-1]} {piece}") > width:
            lines.append("")
        lines[-1] += " " * bool(lines[-1]) + piece
    return tuple(lines)


def unwrapped_lines(table: ShownTable) -> Iterator[str]:
    padded = []
    for column in table.columns:
        cells = [one_line(column.header), *_cells(column, 10)]
        sizes = _sizes(cells)
        width, pad = min(max(sizes), 60), str.rjust if column.is_number else str.ljust
        padded.append([pad(cell, width + len(cell) - size) for cell, size in zip(cells, sizes, strict=True)])
    return ("  ".join(row).rstrip() for row in zip(*padded, strict=True))


def record_lines(table: ShownTable, width: int) -> Iterator[str]:
    """Where columns cannot stand side by side, each row is a paragraph."""
    columns = [column for column in table.columns if column.header]
    for row in zip(*(_cells(column, 0) for column in columns), strict=True):
        yield ""
        for column, text in zip(columns, row, strict=True):
            yield from wrapped(f"{one_line(column.header)}: {text}", width) if text else ()
