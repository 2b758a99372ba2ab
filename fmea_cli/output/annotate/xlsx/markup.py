"""Small edits to XML that leave every other byte as it is."""

import re
from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

_TAG = re.compile(
    rb"""<!--.*?-->|<!\[CDATA\[.*?]]>|<(/?)(?:[\w.-]+:)?([\w.-]+)(?:"[^"]*+"|'[^']*+'|[^<>"'])*+>""",
    re.DOTALL,
)


class Element(NamedTuple):
    # Without its prefix.
    name: bytes
    start: int
    end: int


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
            yield Element(tag[2], start, tag.end())


def opening_tag(xml: bytes) -> re.Match[bytes]:
    return next(tag for tag in _TAG.finditer(xml) if tag[2])


def children(xml: bytes) -> list[Element]:
    tag = opening_tag(xml)
    return [] if tag[0].endswith(b"/>") else list(siblings(xml, tag.end()))


def child_texts(xml: bytes) -> list[bytes]:
    return [xml[child.start : child.end] for child in children(xml)]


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
