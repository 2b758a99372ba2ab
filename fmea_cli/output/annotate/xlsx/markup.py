"""Reading a workbook's XML, and small edits that leave every other byte as it is."""

import re
from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

from fmea_cli.model import limits
from fmea_cli.model.cells import column_index
from fmea_cli.reading.formats.grid import Merge

_CORNER = r"\$?([A-Za-z]{1,3})?\$?([0-9]{1,7})?"
_RANGE = re.compile(f"{_CORNER}(?::{_CORNER})?")
_TAG = re.compile(
    rb"""<!--.*?-->|<!\[CDATA\[.*?]]>|<(/?)(?:[\w.-]+:)?([\w.-]+)(?:"[^"]*+"|'[^']*+'|[^<>"'])*+>""",
    re.DOTALL,
)


class Element(NamedTuple):
    # Without its prefix.
    name: bytes
    start: int
    end: int
    xml: bytes


def siblings(xml: bytes, start: int = 0) -> Iterator[Element]:
    """The elements from here to the end of their parent."""
    depth = 0
    for tag in _TAG.finditer(xml, start):
        if not tag[2]:
            continue
        if not depth:
            if tag[1]:
                return
            start = tag.start()
        depth += -1 if tag[1] else not tag[0].endswith(b"/>")
        if not depth:
            yield Element(tag[2], start, tag.end(), xml[start : tag.end()])


def opening_tag(xml: bytes) -> re.Match[bytes]:
    return next(tag for tag in _TAG.finditer(xml) if tag[2])


def children(xml: bytes) -> list[Element]:
    tag = opening_tag(xml)
    return [] if tag[0].endswith(b"/>") else list(siblings(xml, tag.end()))


def prefix_of(xml: bytes) -> bytes:
    """That of the first element, with its colon."""
    tag = opening_tag(xml)
    return xml[tag.start() + 1 : tag.start(2)]


def with_children(xml: bytes, added: bytes) -> bytes:
    """The element, with these after its other children."""
    tag = opening_tag(xml)
    if tag[0].endswith(b"/>"):
        return b"%s>%s</%s%s>" % (tag[0][:-2], added, prefix_of(xml), tag[2])
    end = xml.rindex(b"</")
    return xml[:end] + added + xml[end:]


@cache
def _attribute(name: str) -> re.Pattern[bytes]:
    return re.compile(rb"""\s%s\s*=\s*(["'])(.*?)\1""" % name.encode())


def attribute(xml: bytes, name: str) -> bytes:
    """Of the first tag. Empty if it has none."""
    found = _attribute(name).search(xml, 0, xml.find(b">"))
    return found[2] if found else b""


def whole_number(xml: bytes, name: str) -> int:
    text = attribute(xml, name)
    return int(text) if text.isdigit() else 0


def with_attributes(xml: bytes, **values: object) -> bytes:
    """Sets them on the first tag. None removes one."""
    for name, value in values.items():
        end = xml.index(b">")
        end -= xml[end - 1 : end] == b"/"
        found = _attribute(name).search(xml, 0, end)
        start, end = found.span() if found else (end, end)
        xml = xml[:start] + (b"" if value is None else f' {name}="{value}"'.encode()) + xml[end:]
    return xml


def ranges(references: str) -> list[Merge]:
    """Those of a text such as `B2:D9 F4`."""
    found = []
    for area in filter(None, map(_RANGE.fullmatch, references.split())):
        left, top, right, bottom = area.groups()
        right, bottom = right or left, bottom or top
        last_column = column_index(right) if right else limits.COLUMNS - 1
        found.append(Merge(int(top or 1), column_index(left or "A"), int(bottom or limits.ROWS), last_column))
    return found
