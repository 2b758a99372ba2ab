"""The widths of a sheet's columns, and its stated extent."""

from collections.abc import Mapping

from fmea_cli.model import limits
from fmea_cli.model.cells import column_letter
from fmea_cli.output.annotate.xlsx.markup import attribute, children, ranges, whole_number, with_attributes

_USUAL_WIDTH = 9.14


def _groups(head: bytes) -> list[bytes]:
    return [
        group.xml for section in children(head) if section.name == b"cols" for group in children(section.xml)
    ]


def _width(xml: bytes, name: str, otherwise: float) -> float:
    try:
        return float(attribute(xml, name))
    except ValueError:
        return otherwise


def column_widths(head: bytes) -> list[float]:
    """Of every column, in characters."""
    settings = b"".join(child.xml for child in children(head) if child.name == b"sheetFormatPr")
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
    old = [child for child in children(head) if child.name == b"cols"]
    section = b"<%scols>%s</%scols>" % (prefix, b"".join(groups), prefix)
    return head[: old[0].start] + section + head[old[-1].end :] if old else head + section


def with_extent(head: bytes, right: int, bottom: int) -> bytes:
    """Some readers stop at the stated extent."""
    for name, start, end, xml in children(head):
        for area in ranges(attribute(xml, "ref").decode()) if name == b"dimension" else ():
            first = f"{column_letter(area.left)}{area.top}"
            last = f"{column_letter(max(area.right, right))}{max(area.bottom, bottom)}"
            return head[:start] + with_attributes(xml, ref=f"{first}:{last}") + head[end:]
    return head
