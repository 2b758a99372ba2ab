"""A table's rows as sheet XML. Written by column, this is ten times quicker than a library's cell by cell."""

import re
from collections.abc import Iterator, Sequence
from itertools import compress, repeat
from math import ceil, inf
from typing import NamedTuple

from fmea_cli.output.plain_text import printable, sheet_xml, width_of
from fmea_cli.output.view import DataColumn, Value

LINE_HEIGHT = 15
_MOST_LINES = 12
# In UTF-16 units, of which an emoji takes two.
_LONGEST_CELL = 32_767
_ROWS_A_PIECE = 2000
_IS_PLAIN = re.compile(r"[ -%'-;=?-^`-~]{1,9999}").fullmatch


class Styled(NamedTuple):
    column: DataColumn
    width: int
    # The numbers of the styles for a plain value and for an imputed one.
    plain: int
    imputed: int


def size_of(value: Value) -> int:
    if isinstance(value, str):
        return width_of(value)
    return min(len(str(value)), 7) + 3 * is_tiny(value)


def is_tiny(value: Value) -> bool:
    return isinstance(value, float) and 0 < abs(value) < 0.001


def lines_of(text: str, width: int) -> int:
    """Words that do not fit the end of a line waste some of it."""
    if "\n" in text:
        return sum(lines_of(line, width) for line in text.split("\n"))
    size = width_of(text)
    return 1 if size <= width else ceil(size / max(width - 3, 1))


def _text(text: str) -> str:
    if _IS_PLAIN(text):
        return text
    text = printable(text)
    if len(text) > _LONGEST_CELL // 2 and len(units := text.encode("utf-16-le")) > 2 * _LONGEST_CELL:
        text = units[: 2 * (_LONGEST_CELL - 1)].decode("utf-16-le", "ignore") + "…"
    return sheet_xml(text).replace("\r", "&#13;")


def _cell(value: Value, style: int) -> str:
    """Text is stored as text, so "=1+2" is no formula and "#N/A" no error."""
    if value is None or value == "":
        return f'<c s="{style}"/>'
    if isinstance(value, str) or value == inf:
        text = _text(value) if isinstance(value, str) else "∞"
        return f'<c s="{style}" t="inlineStr"><is><t xml:space="preserve">{text}</t></is></c>'
    return f'<c s="{style}"><v>{value + 0!r}</v></c>'


def _row(number: int, lines: int, cells: Sequence[str]) -> str:
    # Not every spreadsheet fits a row to its wrapped text by itself.
    height = f' ht="{LINE_HEIGHT * min(lines, _MOST_LINES)}" customHeight="1"' if lines > 1 else ""
    return f'<row r="{number}"{height}>{"".join(cells)}</row>'


def sheet_rows(columns: Sequence[Styled], heading: int, rows: range) -> Iterator[str]:
    """The header, then these of the table's rows."""
    shown = [styled for styled in columns if not styled.column.is_folded]
    lines = max(2, *(lines_of(styled.column.header, styled.width - 1) for styled in shown))
    yield _row(1, lines, [_cell(styled.column.header, heading) for styled in columns])
    for start in rows[::_ROWS_A_PIECE]:
        piece = range(start, min(start + _ROWS_A_PIECE, rows.stop))
        cells, heights = [], [repeat(1), repeat(1, len(piece))]
        for column, width, plain, imputed in columns:
            values = column.values[piece.start : piece.stop]
            known = {value: _cell(value, plain) for value in set(values)}
            written = list(map(known.__getitem__, values))
            for row in compress(piece, column.imputed[piece.start : piece.stop]):
                written[row - start] = _cell(values[row - start], imputed)
            cells.append(written)
            texts = () if column.is_folded else (value for value in known if isinstance(value, str))
            long = (text for text in texts if width_of(text) > width or "\n" in text)
            if tall := {text: lines_of(text, width) for text in long}:
                heights.append(map(tall.get, values, repeat(1)))  # type: ignore[arg-type]
        numbers = range(start - rows.start + 2, piece.stop - rows.start + 2)
        yield "".join(map(_row, numbers, map(max, *heights), zip(*cells, strict=True)))
