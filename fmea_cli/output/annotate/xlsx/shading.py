"""Shading by conditional formats, which change no cell and can be taken off without a trace."""

import re
from collections.abc import Collection, Iterator
from itertools import pairwise

from fmea_cli.model.cells import column_letter
from fmea_cli.output.annotate.xlsx.markup import ranges, siblings
from fmea_cli.output.annotate.xlsx.styles import Styles
from fmea_cli.reading.formats.styles import Place

# Always true. Its text tells the user what the rule is, and us that it is ours.
_MARK = b"fmea: worth settling"
_RULE = (
    '<{0}conditionalFormatting sqref="{1}"><{0}cfRule type="expression" dxfId="{2}" priority="{3}">'
    f'<{{0}}formula>ISTEXT("{_MARK.decode()}")</{{0}}formula></{{0}}cfRule></{{0}}conditionalFormatting>'
)
_CELLS_A_RULE = 500
# What the schema puts between the rows and the conditional formats.
_EARLIER_ELEMENTS = (
    b"sheetCalcPr", b"sheetProtection", b"protectedRanges", b"scenarios", b"autoFilter", b"sortState",
    b"dataConsolidate", b"customSheetViews", b"mergeCells", b"phoneticPr",
)  # fmt: skip
_PRIORITY = re.compile(rb"""(<(?:\w+:)?cfRule\s[^<>]*?(?<=\s)priority\s*=\s*["'])(\d+)""")
# A rule's ranges are an attribute, or in the newer kinds its last element.
RULED_RANGES = re.compile(
    rb"""(<(?:\w+:)?conditionalFormatting\s[^<>]*?sqref\s*=\s*["']"""
    rb"""|<(?:\w+:)?sqref>(?=[^<]*<[^<]*</(?:\w+:)?conditionalFormatting>))([^"'<]*)"""
)


def with_shading(tail: bytes, prefix: bytes, places: Collection[Place], styles: Styles) -> bytes:
    """`tail` is the XML after the rows."""
    tail = b"".join(_without_ours(tail))
    if not places or not styles.can_shade:
        return tail
    cells = [f"{column_letter(column)}{row}" for row, column in sorted(places)]
    rules = [
        _RULE.format(prefix.decode(), " ".join(cells[at : at + _CELLS_A_RULE]), styles.shade(), priority)
        for priority, at in enumerate(range(0, len(cells), _CELLS_A_RULE), 1)
    ]
    tail = _with_priorities_after(tail, len(rules))
    at = max((element.end for element in siblings(tail) if element.name in _EARLIER_ELEMENTS), default=0)
    return tail[:at] + "".join(rules).encode() + tail[at:]


def rules_kept_off(tail: bytes, ours: Collection[int]) -> bytes:
    """Cuts our columns out of the user's rules, or a colour scale would take in our numbers.

    A range that starts in one of our columns was put there on purpose, and stays.
    """

    def around(reference: str) -> Iterator[str]:
        for top, left, bottom, right in ranges(reference):
            if left not in ours and (inside := sorted(column for column in ours if left < column <= right)):
                for before, after in pairwise((left - 1, *inside, right + 1)):
                    if after - before > 1:
                        yield f"{column_letter(before + 1)}{top}:{column_letter(after - 1)}{bottom}"
                return
        yield reference

    def cut(found: re.Match[bytes]) -> bytes:
        pieces = (piece for area in found[2].decode().split() for piece in around(area))
        return found[1] + " ".join(pieces).encode()

    return RULED_RANGES.sub(cut, tail)


def _without_ours(tail: bytes) -> Iterator[bytes]:
    done = 0
    for element in siblings(tail) if _MARK in tail else ():
        if element.name == b"conditionalFormatting" and _MARK in element.xml:
            # A spreadsheet puts rules for the same cells into one group.
            rules = list(siblings(tail, element.start + element.xml.index(b">") + 1))
            ours = [rule for rule in rules if _MARK in rule.xml]
            for unwanted in [element] if ours == rules else ours:
                yield tail[done : unwanted.start]
                done = unwanted.end
    yield tail[done:]


def _with_priorities_after(tail: bytes, last: int) -> bytes:
    """The user's rules keep their order. Were they first, one that colours low ratings would hide a blank."""
    shift = last + 1 - min((int(found[2]) for found in _PRIORITY.finditer(tail)), default=last + 1)
    return _PRIORITY.sub(lambda found: b"%s%d" % (found[1], int(found[2]) + max(shift, 0)), tail)
