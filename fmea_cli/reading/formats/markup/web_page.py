"""HTML: a grid for each table, and one for the text around them."""

import re
from collections.abc import Iterable, Iterator, Mapping
from typing import NamedTuple

from selectolax.lexbor import LexborNode

from fmea_cli.model import limits
from fmea_cli.model.diagnostics import refusal
from fmea_cli.model.patterns import regex
from fmea_cli.reading.formats.document import BLANK, Document, Text
from fmea_cli.reading.formats.grid import Grid, Merge, check_size
from fmea_cli.reading.formats.markup.html_text import Look, Nested, Page, Paragraph, text_of

_OWN_REPORT = "body > svg.patterns > #hatch"
_ROW_START = regex(r"<tr(?=[\s>])", re.IGNORECASE)
_LINE = "data-fmea-line"
_SECTIONS = ("thead", "tbody", "tfoot")
_WIDEST_SPAN = 1000
_DEEPEST = 50


class _Cell(NamedTuple):
    content: list[Paragraph | Nested]
    down: int
    across: int


class _Row(NamedTuple):
    cells: list[_Cell]
    line: int


def read_page(file: str, html: str) -> list[Grid]:
    page, document = Page(html), Document(file)
    if page.tree.css_first(_OWN_REPORT):
        raise refusal("own-export", "this is a report of fmea. Use the worksheet it was made from.", file)
    _Reader(page, document).add_body()
    return document.grids()


def add_fragment(document: Document, lines: Mapping[int, str]) -> None:
    """HTML within Markdown. Its rows count up from its first line, and each knows the line it is on."""
    # The parser keeps no positions, so each row carries its own.
    html = "\n".join(_ROW_START.sub(f'<tr {_LINE}="{number}" ', text) for number, text in lines.items())
    _Reader(Page(html), document, min(lines)).add_body()


class _Reader:
    def __init__(self, page: Page, document: Document, first_line: int = 0) -> None:
        self.page, self.document, self.first_line = page, document, first_line

    def add_body(self) -> None:
        if body := self.page.tree.body:
            self._add(self.page.flow(body, Look()), 0)

    def _add(self, content: Iterable[Paragraph | Nested], depth: int) -> None:
        if depth > _DEEPEST:
            fix = "Close each table with </table>."
            raise limits.too_large(self.document.file, "tables nest too deeply", str(_DEEPEST), fix)
        for part in content:
            if isinstance(part, Nested):
                self._add_table(part, depth + 1)
            else:
                self.document.add_prose(text_of([part]), part.level, self.first_line)

    def _add_table(self, nested: Nested, depth: int) -> None:
        captions = [
            part for node in _children(nested.table, "caption") for part in self.page.flow(node, nested.look)
        ]
        self._add(captions, depth)
        rows = [self._with_lists_as_text(row) for row in self._rows(nested)]
        cells = [cell for row in rows for cell in row.cells]
        if any(sum(map(_is_text, row.cells)) > 1 for row in rows):
            self._add_grid(rows, _text(captions).text or self.document.heading)
            cells = [cell for cell in cells if not _is_text(cell)]
        # What is left only lays out the page.
        self._add((part for cell in cells for part in cell.content), depth)

    def _rows(self, nested: Nested) -> Iterator[_Row]:
        page = self.page
        # A footer is shown last wherever it is written.
        for section in sorted(_children(nested.table, *_SECTIONS), key=lambda node: node.tag == "tfoot"):
            rows, around = _children(section, "tr"), page.look(section, nested.look)
            for at, row in enumerate(rows):
                look, left = page.look(row, around), len(rows) - at
                cells = [
                    _Cell(
                        list(page.flow(cell, page.look(cell, look))),
                        min(_number(cell, "rowspan", 1) or left, left),
                        min(_number(cell, "colspan", 1) or 1, _WIDEST_SPAN),
                    )
                    for cell in _children(row, "td", "th")
                    if not page.is_hidden(cell)
                ]
                yield _Row(cells, _number(row, _LINE, 0) if self.first_line else 0)

    def _with_lists_as_text(self, row: _Row) -> _Row:
        """In a row of data, a small table inside a cell is that cell's lines, and no table of its own."""
        neighbours = sum(map(_is_text, row.cells))
        for cell in row.cells if 0 < neighbours < len(row.cells) else ():
            content: list[Paragraph | Nested] = []
            for part in cell.content:
                is_list = isinstance(part, Nested) and _is_list(part.table, min(neighbours, 2))
                content += self.page.flow(*part) if isinstance(part, Nested) and is_list else [part]
            cell.content[:] = content
        return row

    def _add_grid(self, rows: list[_Row], heading: str) -> None:
        table: dict[int, list[Text]] = {}
        merges = []
        # For each column, the last row that a cell from above reaches.
        reach: dict[int, int] = {}
        for row in rows:
            number = self.document.number(self.first_line, row.line)
            texts: list[Text] = []
            for cell in row.cells:
                while reach.get(len(texts), 0) >= number:
                    texts.append(BLANK)
                columns = range(len(texts), len(texts) + cell.across)
                if cell.down > 1 or cell.across > 1:
                    check_size(self.document.file, len(rows), columns.stop)
                    merges.append(Merge(number, columns[0], number + cell.down - 1, columns[-1]))
                    reach |= dict.fromkeys(columns, number + cell.down - 1)
                texts += [_text(cell.content) if _is_text(cell) else BLANK, *[BLANK] * (cell.across - 1)]
            table[number] = texts
        width = max(map(len, table.values()))
        check_size(self.document.file, len(table), width)
        for texts in table.values():
            texts += [BLANK] * (width - len(texts))
        self.document.add_table(table, "cells", heading, merges)


def _children(node: LexborNode, *tags: str) -> list[LexborNode]:
    return [child for child in node.iter() if child.tag in tags]


def _number(node: LexborNode, attribute: str, default: int) -> int:
    text = node.attributes.get(attribute)
    digits = re.match(r"\s*([0-9]{1,9})", text) if text else None
    return int(digits[1]) if digits else default


def _is_text(cell: _Cell) -> bool:
    return bool(cell.content) and all(isinstance(part, Paragraph) for part in cell.content)


def _text(content: list[Paragraph | Nested]) -> Text:
    return text_of([part for part in content if isinstance(part, Paragraph)])


def _is_list(table: LexborNode, widest: int) -> bool:
    rows = [row for section in _children(table, *_SECTIONS) for row in _children(section, "tr")]
    widths = [len(_children(row, "td", "th")) for row in rows]
    return not any(row.css_first("table") for row in rows) and (len(widths) < 2 or max(widths) <= widest)
