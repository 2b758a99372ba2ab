"""A sheet's XML, cut into what stands before its rows, the rows, and what follows."""

import re
from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

from fmea_cli.model.cells import column_index
from fmea_cli.output.annotate.xlsx.markup import attribute, whole_number

_SHEET_DATA = re.compile(rb"<(\w+:|)sheetData(?:\s[^<>]*)?>")
_column_index = cache(column_index)


class Row(NamedTuple):
    number: int
    # All that stands between the row before and this one.
    lead: bytes
    tag: bytes
    cells: bytes
    closing: bytes


class SheetXml:
    def __init__(self, xml: bytes) -> None:
        opening = _SHEET_DATA.search(xml)
        if not opening:
            raise ValueError("a sheet has no rows")
        self.prefix, self._xml, self._start = opening[1], xml, opening.end()
        self._end = xml.rindex(b"</%ssheetData" % self.prefix)
        tail = xml.index(b">", self._end) + 1
        self.head, self.tail = xml[: opening.start()], xml[tail:]
        self.opening, self.closing = opening[0], xml[self._end : tail]
        self._row = re.compile(rb"<!--.*?-->|(<%srow(?=[\s/>])[^<>]*>)" % self.prefix, re.DOTALL)
        self._cell = re.compile(
            rb"<%sc(?=[\s/>])[^<>]*(?:(?<=/)>|>.*?</%sc\s*>)" % (self.prefix, self.prefix), re.DOTALL
        )
        self.formula = re.compile(rb"<%sf[\s/>][^<>]*>?" % self.prefix)

    def has_formulas(self) -> bool:
        return bool(self.formula.search(self._xml, self._start, self._end))

    def rows(self) -> Iterator[Row]:
        """A row with no number follows the one before it."""
        xml, done, at, number = self._xml, self._start, self._start, 0
        end_tag = b"</%srow" % self.prefix
        while found := self._row.search(xml, at, self._end):
            at = end = found.end()
            if tag := found[1]:
                if not tag.endswith(b"/>"):
                    end = xml.index(end_tag, at)
                    at = xml.index(b">", end) + 1
                number = whole_number(tag, "r") or number + 1
                yield Row(number, xml[done : found.start()], tag, xml[found.end() : end], xml[end:at])
                done = at

    def split(self, row: Row, column: int) -> tuple[bytes, dict[int, bytes], bytes]:
        """The cells by column, from the last one at or before this column; and the XML on either side."""
        found = list(self._cell.finditer(row.cells))
        cells: dict[int, bytes] = {}
        at = -1
        for cell in found:
            # A cell with no address follows the one before it.
            letters = attribute(cell[0], "r").strip(b"$0123456789")
            at = _column_index(letters.decode()) if letters else at + 1
            if at <= column:
                cells.clear()
            cells[at] = cell[0]
        if not cells:
            return b"", {}, row.cells
        return row.cells[: found[-len(cells)].start()], cells, row.cells[found[-1].end() :]
