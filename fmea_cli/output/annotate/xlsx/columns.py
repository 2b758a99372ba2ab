"""The widths of a sheet's columns, and its stated extent."""

from collections.abc import Mapping

from fmea_cli.model import limits
from fmea_cli.model.cells import column_letter
from fmea_cli.output.annotate.xlsx.markup import (
    attribute,
    child_texts,
    opening_tag,
    siblings,
    whole_number,
    with_attributes,
)
from fmea_cli.output.annotate.xlsx.ranges import ranges

_USUAL_WIDTH = 9.14


def _found(head: bytes, name: bytes) -> list[tuple[int, int]]:
    return [
        (child.start, child.end) for child in siblings(head, opening_tag(head).end()) if child.name == name
    ]


def _groups(head: bytes) -> list[bytes]:
    return [group for start, end in _found(head, b"cols") for group in child_texts(head[start:end])]


def _width(xml: bytes, name: str, otherwise: float) -> float:
    try:
        return float(attribute(xml, name))
    except ValueError:
        return otherwise


def column_widths(head: bytes) -> list[float]:
    """Of every column, in characters."""
    settings = b"".join(head[start:end] for start, end in _found(head, b"sheetFormatPr"))
    usual = _width(settings, "defaultColWidth", _USUAL_WIDTH)
    widths = [usual] * limits.COLUMNS
    for group in _groups(head):
        width = 0 if attribute(group, "hidden") in (b"1", b"true") else _width(group, "width", usual)
        first, last = max(whole_number(group, "min"), 1), min(whole_number(group, "max"), limits.COLUMNS)
        widths[first - 1 : last] = [width] * (last - first + 1)
    return widths


def with_widths(head: bytes, prefix: bytes, widths: Mapping[int, float]) -> bytes:
    """Groups of columns may not overlap, so one that holds a column of ours is cut around it."""
    groups = _groups(head)
    for column, width in widths.items():
        number, ours, others = column + 1, b"<%scol/>" % prefix, []
        for group in groups:
            first, last = whole_number(group, "min"), whole_number(group, "max")
            if first <= number <= last:
                ours = group
                others += [with_attributes(group, max=number - 1)] * (first < number)
                others += [with_attributes(group, min=number + 1)] * (number < last)
            else:
                others.append(group)
        ours = with_attributes(ours, min=number, max=number, width=f"{width:.1f}", customWidth=1, hidden=None)
        groups = [*others, ours]
    groups.sort(key=lambda group: whole_number(group, "min"))
    places = _found(head, b"cols") or [(len(head), len(head))]
    section = b"<%scols>%s</%scols>" % (prefix, b"".join(groups), prefix)
    return head[: places[0][0]] + section + head[places[-1][1] :]


def with_extent(head: bytes, right: int, bottom: int) -> bytes:
    """Some readers stop at the stated extent."""
    for start, end in _found(head, b"dimension"):
        for area in ranges(attribute(head[start:end], "ref").decode()):
            first = f"{column_letter(area.left)}{area.top}"
            last = f"{column_letter(max(area.right, right))}{max(area.bottom, bottom)}"
            return head[:start] + with_attributes(head[start:end], ref=f"{first}:{last}") + head[end:]
    return head
