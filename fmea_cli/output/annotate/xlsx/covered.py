"""The columns that hold something of the user's although their cells look empty."""

import re
from bisect import bisect_left, bisect_right
from collections.abc import Iterator
from itertools import accumulate

from fmea_cli.model import limits
from fmea_cli.output.annotate.xlsx.columns import column_widths
from fmea_cli.output.annotate.xlsx.markup import attribute, ranges
from fmea_cli.output.annotate.xlsx.shading import RULED_RANGES
from fmea_cli.output.annotate.xlsx.sheet import SheetXml
from fmea_cli.reading.formats.package import Package, contents, elements

# Drawings are measured in EMU: 9,525 to a pixel, and 7 pixels to a character.
_CHARACTER = 7 * 9525
# The kinds of part that name ranges, with the element that does so.
_RANGED_PARTS = {"comments": "comment", "table": "table", "pivottable": "location"}


def covered_columns(package: Package, part: str, sheet: SheetXml, edge: int) -> set[int]:
    """Complete to the right of the column `edge`."""
    edges = [0.0, *accumulate(width * _CHARACTER for width in column_widths(sheet.head))]
    spans = {*_formulas(sheet, edge), *_controls(sheet.tail, edge), *_anchors(sheet.tail, "anchor", edges)}
    for kind, linked in package.links(part).values():
        if linked in package.parts and kind in _RANGED_PARTS:
            for element in elements(package.read(linked), _RANGED_PARTS[kind]):
                spans.update(_spans(element.get("ref", "")))
        elif linked in package.parts and kind == "drawing":
            for tag in ("twoCellAnchor", "oneCellAnchor", "absoluteAnchor"):
                spans.update(_anchors(package.read(linked), tag, edges))
    return set().union(*spans)


def _spans(references: str) -> list[range]:
    return [range(area.left, area.right + 1) for area in ranges(references)]


def _formulas(sheet: SheetXml, edge: int) -> Iterator[range]:
    """A formula may show nothing, and an array formula may fill cells that are not saved."""
    for row in sheet.rows() if sheet.has_formulas() else ():
        if sheet.formula.search(row.cells):
            for column, cell in sheet.split(row, edge)[1].items():
                if formula := sheet.formula.search(cell):
                    yield range(column, column + 1)
                    yield from _spans(attribute(formula[0], "ref").decode())


def _controls(tail: bytes, edge: int) -> Iterator[range]:
    """Links, drop-downs, sparklines and colour rules. One that is set for whole rows claims no column."""
    references = [found.get("ref", "") for found in elements(tail, "hyperlink")]
    references += [found.get("sqref", "") for found in elements(tail, "dataValidation")]
    for tag in ("dataValidation", "sparkline"):
        references += [text.decode() for xml in contents(tail, tag) for text in contents(xml, "sqref")]
    ruled = (span for found in RULED_RANGES.finditer(tail) for span in _spans(found[2].decode()))
    spans = (*_spans(" ".join(references)), *(span for span in ruled if span.stop < limits.COLUMNS))
    return (span for span in spans if span.start > edge)


def _anchors(xml: bytes, tag: str, edges: list[float]) -> Iterator[range]:
    for anchor in contents(xml, tag):
        corners = [b"".join(contents(anchor, name)[:1]) for name in ("from", "to")]
        (left, left_offset), (right, right_offset) = (
            (_number(corner, "col"), _number(corner, "colOff")) for corner in corners
        )
        if corners[1]:
            yield range(left, max(right + (right_offset > 0), left + 1))
        else:
            start = edges[min(left, len(edges) - 1)] + left_offset + _length(anchor, "pos", "x")
            end = start + _length(anchor, "ext", "cx")
            yield range(bisect_right(edges, start) - 1, bisect_left(edges, end))


def _number(xml: bytes, tag: str) -> int:
    return _leading_number(b"".join(contents(xml, tag)[:1]).decode())


def _length(xml: bytes, tag: str, name: str) -> int:
    return next((_leading_number(found.get(name, "")) for found in elements(xml, tag)), 0)


def _leading_number(text: str) -> int:
    found = re.match(r"\s*(\d{1,15})", text)
    return int(found[1]) if found else 0
