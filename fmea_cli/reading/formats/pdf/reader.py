"""A PDF as a grid for each table, and one for the text around them."""

import re
from collections import Counter, defaultdict
from collections.abc import Collection, Iterator, Sequence
from itertools import pairwise
from math import inf
from statistics import median

from pypdfium2 import PdfDocument, PdfiumError
from pypdfium2.raw import FPDF_ERR_PASSWORD, FPDF_ERR_SECURITY

from fmea_cli.model import limits
from fmea_cli.model.diagnostics import refusal
from fmea_cli.reading.formats import progress
from fmea_cli.reading.formats.document import Document, Text
from fmea_cli.reading.formats.grid import Grid, Merge
from fmea_cli.reading.formats.pdf import proof
from fmea_cli.reading.formats.pdf.drawing import read_page
from fmea_cli.reading.formats.pdf.headers import header_row
from fmea_cli.reading.formats.pdf.joining import Table
from fmea_cli.reading.formats.pdf.page import Page, Phrase, are_ratings, lines_of
from fmea_cli.reading.formats.pdf.rows import part_rows
from fmea_cli.reading.formats.pdf.ruled import Part, ruled_parts
from fmea_cli.reading.formats.pdf.unruled import heads_unruled_rows, unruled_parts
from fmea_cli.reading.formats.pdf.wide_sheets import side_by_side
from fmea_cli.reading.formats.pdf.wording import Wording

_WAY_OUT = "Use the file that the PDF was made from, or copy the table into a spreadsheet."
# Lines at the top and bottom of a page that may be its running head and foot.
_MARGIN_LINES = 3
# Such a line has a text at the left, in the middle and at the right, at most.
_MARGIN_TEXTS = 3


def read_pdf(file: str, data: bytes) -> list[Grid]:
    pages = _pages(file, data)
    if not any(page.phrases for page in pages):
        message = f"the PDF holds no text, only pictures of it, as a scan does. {_WAY_OUT}"
        raise refusal("unsupported-format", message, file)
    parts, texts = _parts(list(side_by_side(pages)))
    tables = _tables(parts, texts)
    for page, fault in (*proof.faults(tables, texts), *_pictures(tables, pages)):
        raise refusal("unsupported-format", f"page {page} {fault}. {_WAY_OUT}", file)
    if not tables:
        message = f"no table was found in the PDF. It needs rules around its cells, or an RPN. {_WAY_OUT}"
        raise refusal("unsupported-format", message, file)
    return _grids(file, tables, texts)


def _pages(file: str, data: bytes) -> list[Page]:
    pages: list[Page] = []
    try:
        with PdfDocument(data) as pdf:
            if len(pdf) > limits.PAGES:
                fix = "Save the pages of the analysis as a PDF of their own."
                raise limits.too_large(file, f"the PDF has {len(pdf):,} pages", f"{limits.PAGES:,}", fix)
            for index in progress.pages(len(pdf)):
                pages.append(read_page(page := pdf[index], index + 1))
                page.close()
    except PdfiumError as error:
        if error.err_code in (FPDF_ERR_PASSWORD, FPDF_ERR_SECURITY):
            message = "the PDF is password-protected. Save a copy without the password."
            raise refusal("password-protected", message, file) from None
        where = f" at page {len(pages) + 1}" if pages else ""
        raise refusal(
            "damaged-file", f"the PDF is damaged{where}. Download or export it again.", file
        ) from None
    return pages


def _parts(pages: Sequence[Page]) -> tuple[list[Part], list[Page]]:
    """The tables of each page, and the pages without them."""
    wording = Wording([phrase for page in pages for phrase in page.phrases])
    margins = {page.number: _outermost(page) for page in pages}
    counts = Counter(text for margin in margins.values() for text in set(map(_without_digits, margin)))
    running = {text for text, count in counts.items() if count > 1}
    parts, texts, before = list[Part](), [], None
    for page in pages:
        ruled, loose = ruled_parts(page)
        for header in [part for part in ruled if heads_unruled_rows(part, loose)]:
            ruled.remove(header)
            loose = sorted(loose + header.phrases, key=lambda phrase: phrase.order)
        # Nothing would keep a running head, or a number in a turned margin, out of a table with no rules.
        aside = [phrase for phrase in loose if _is_marginal(phrase, margins[page.number], running)]
        inner = [phrase for phrase in loose if phrase not in aside]
        unruled, loose = unruled_parts(page._replace(phrases=inner), before)
        loose = sorted(loose + aside, key=lambda phrase: phrase.order)
        before = unruled[-1] if unruled else before
        parts += map(part_rows, _in_reading_order(ruled + unruled))
        texts.append(page._replace(phrases=loose))
    for part in parts:
        for cell in part.cells:
            cell.text = wording.text(cell.phrases, part.xs[cell.right + 1] - part.xs[cell.left])
    return parts, texts


def _outermost(page: Page) -> list[Phrase]:
    """The first and the last line, where they are short and stand apart."""
    lines = lines_of(phrase for phrase in page.phrases if not phrase.angle)
    pairs = (lines[:2], lines[:-3:-1]) if len(lines) > 2 else ()
    apart = (line for line, inner in pairs if abs(line[0].y - inner[0].y) > 1.8 * line[0].size)
    return [phrase for line in apart if len(line) <= _MARGIN_TEXTS for phrase in line]


def _without_digits(phrase: Phrase) -> str:
    return re.sub(r"\d+", "", phrase.text)


def _is_marginal(phrase: Phrase, outermost: Sequence[Phrase], running: Collection[str]) -> bool:
    return bool(phrase.angle or phrase in outermost) and _without_digits(phrase) in running


def _in_reading_order(parts: Sequence[Part]) -> list[Part]:
    """From the top down, but a page's left column before its right one."""
    edge = min((part.xs[-1] for part in parts if len(part.xs) > 4), default=inf)
    return sorted(parts, key=lambda part: (part.xs[0] > edge, part.ys[0]))


def _tables(parts: Sequence[Part], texts: Sequence[Page]) -> list[Table]:
    body = dict(_without_margins(texts))
    following = dict(pairwise(body))
    tables: list[Table] = []
    boxes = _running_boxes(parts)
    for part in (part for part in parts if part not in boxes):
        # Each page may have a title block of its own between.
        for table in reversed(tables[-3:]):
            last = table.parts[-1]
            between = [phrase for phrase in body[last.page] if phrase.top > last.ys[-1] + phrase.size / 2]
            between += [phrase for phrase in body[part.page] if phrase.y < part.ys[0]]
            is_next = table is tables[-1] and following.get(last.page) == part.page
            if table.take(part, is_next, is_parted=bool(between)):
                break
        else:
            tables.append(Table.of(part))
    tables += [Table.of(part) for part, is_first in boxes.items() if is_first]
    for table in tables:
        table.drop_idle_rows()
    return tables


def _running_boxes(parts: Sequence[Part]) -> dict[Part, bool]:
    """The small tables that head or foot several pages, and whether each is the first of its kind."""
    kinds = defaultdict(list)
    for part in parts:
        rows = part.rows()
        if len(rows) <= 2 * _MARGIN_LINES and header_row(rows) is None and not any(map(are_ratings, rows)):
            kinds[round(part.ys[0]), re.sub(r"\d+", "", str(rows))].append(part)
    return {part: part is kind[0] for kind in kinds.values() if len(kind) > 1 for part in kind}


def _without_margins(texts: Sequence[Page]) -> Iterator[tuple[int, list[Phrase]]]:
    """The text of each page, without what stands in the same place on another but for its numbers."""

    def mark(phrase: Phrase) -> tuple[str, int]:
        return _without_digits(phrase), round(phrase.y / 3)

    counts = Counter(found for page in texts for found in set(map(mark, page.phrases)))
    for page in texts:
        lines = lines_of(page.phrases)
        outer = {phrase for line in lines[:_MARGIN_LINES] + lines[-_MARGIN_LINES:] for phrase in line}
        yield page.number, [p for p in page.phrases if p not in outer or (counts[mark(p)] < 2 and mark(p)[0])]


def _pictures(tables: Sequence[Table], pages: Sequence[Page]) -> Iterator[proof.Fault]:
    """A scanned page next to the ratings may hold more of them."""
    rated = {part.page for table in tables for part in table.parts if any(map(are_ratings, part.rows()))}
    for page in pages:
        if page.has_large_picture and len(lines_of(page.phrases)) < 2 and page.number - 1 in rated:
            yield page.number, "is a picture, as a scan is, and may hold more of the table"


def _grids(file: str, tables: Sequence[Table], texts: Sequence[Page]) -> list[Grid]:
    document = Document(file)
    usual_size = median([p.size for page in texts for p in page.phrases for _ in p.text] or [0])
    for page in texts:
        starting = [table for table in tables if table.parts[0].page == page.number]
        content: list[tuple[float, Table | Phrase]] = [(table.parts[0].ys[0], table) for table in starting]
        content += [(line.y, line) for line in _prose(page.phrases)]
        for _, item in sorted(content, key=lambda placed: placed[0]):
            document.page = page.number
            if isinstance(item, Phrase):
                document.add_prose(Text(item.text), level=int(item.size > 1.12 * usual_size))
            elif proof.is_proved(item):
                _add_table(document, item)
            else:
                for row in item.rows():
                    document.add_prose(Text(" ".join(row)))
    return document.grids()


def _prose(phrases: Sequence[Phrase]) -> list[Phrase]:
    """Its lines. Those of two columns stay apart, since they are not drawn one after the other."""
    lines: list[Phrase] = []
    for phrase in phrases:
        if lines and abs(phrase.y - lines[-1].y) < phrase.size / 2 and phrase.left > lines[-1].left:
            lines[-1] = lines[-1]._replace(text=f"{lines[-1].text} {phrase.text}")
        else:
            lines.append(phrase)
    return lines


def _add_table(document: Document, table: Table) -> None:
    rows = {}
    for document.page, row in zip(table.pages, table.rows(), strict=True):
        rows[document.number()] = list(map(Text, row))
    first = min(rows)
    merges = [
        Merge(first + cell.top, cell.left, first + cell.bottom, cell.right)
        for cell in table.cells
        if cell.text and (cell.top, cell.left) != (cell.bottom, cell.right)
    ]
    document.add_table(rows, "cells", document.heading, merges)
