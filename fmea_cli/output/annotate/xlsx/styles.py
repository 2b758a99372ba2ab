"""The cell formats that we add to a workbook. One that is already there is used again."""

import re
from functools import cache

from fmea_cli.output.annotate.xlsx import markup
from fmea_cli.output.annotate.xlsx.markup import attribute, children, whole_number
from fmea_cli.reading.formats.package import elements

_SHADE = '<{0}dxf><{0}fill><{0}patternFill patternType="solid">{1}</{0}patternFill></{0}fill></{0}dxf>'
_AMBER = '<{0}fgColor rgb="FFFFD966"/><{0}bgColor rgb="FFFFD966"/>'
_PICTURE_FONT = re.compile(rb"""["'](?:Wingdings|Webdings|Symbol|Marlett)""", re.IGNORECASE)
_USUAL_SIZE = 11.0


class Styles:
    """A workbook with no styles has an empty `xml`, and gets none."""

    def __init__(self, xml: bytes) -> None:
        self._xml = xml
        self._sections = {section.name: section for section in children(xml)} if xml else {}
        self._prefix = markup.prefix_of(xml).decode() if xml else ""
        self._items = {name: self._children(name) for name in (b"fonts", b"cellXfs", b"dxfs")}
        self._original_counts = {name: len(items) for name, items in self._items.items()}
        self.like, self.magnification = cache(self._like), cache(self._magnification)

    @property
    def can_shade(self) -> bool:
        return bool(self._items[b"cellXfs"])

    def shade(self) -> int:
        return self._index(b"dxfs", _SHADE.format(self._prefix, _AMBER.format(self._prefix)).encode())

    def _like(self, face: int, frame: int, is_prose: bool) -> int:
        """The font and fill of one format and the borders of another, for upright text or a plain number."""
        return self._index(b"cellXfs", self._derive(face, frame, is_prose)) if self.can_shade else 0

    def _magnification(self, style: int) -> float:
        """How much larger its letters are than those by which columns are measured."""
        return self._size(self._font(self._format(style))) / self._size(0)

    def xml(self) -> bytes:
        xml = self._xml
        # From the back, so that the places of the other sections hold.
        for name in (b"dxfs", b"cellXfs"):
            if added := b"".join(self._items[name][self._original_counts[name] :]):
                start, end = self._span(name)
                section = xml[start:end] or b"<%s%s/>" % (self._prefix.encode(), name)
                section = markup.with_attributes(
                    markup.with_children(section, added), count=len(self._items[name])
                )
                xml = xml[:start] + section + xml[end:]
        return xml

    def _span(self, name: bytes) -> tuple[int, int]:
        if section := self._sections.get(name):
            return section.start, section.end
        before = self._sections.get(b"cellStyles") or self._sections[b"cellXfs"]
        return before.end, before.end

    def _children(self, name: bytes) -> list[bytes]:
        section = self._sections.get(name)
        return [child.xml for child in children(section.xml)] if section else []

    def _index(self, name: bytes, item: bytes) -> int:
        items = self._items[name]
        if item not in items:
            items.append(item)
        return items.index(item)

    def _format(self, style: int) -> bytes:
        formats = self._items[b"cellXfs"]
        return formats[style] if style < len(formats) else b"<xf/>"

    def _font(self, cell_format: bytes) -> int:
        font, fonts = whole_number(cell_format, "fontId"), self._items[b"fonts"]
        return font if font < len(fonts) and not _PICTURE_FONT.search(fonts[font]) else 0

    def _size(self, font: int) -> float:
        sizes = elements(b"".join(self._items[b"fonts"][font : font + 1]), "sz")
        try:
            return max(float(sizes[0]["val"]), 1)
        except (LookupError, ValueError):
            return _USUAL_SIZE

    def _derive(self, face: int, frame: int, is_prose: bool) -> bytes:
        source, prefix = self._format(face), self._prefix
        alignment = source[source.find(b"alignment") :] if b"alignment " in source else b"<none/>"
        vertical = attribute(alignment, "vertical").decode() or "bottom"
        return (
            f'<{prefix}xf numFmtId="0" fontId="{self._font(source)}" '
            f'fillId="{whole_number(source, "fillId")}" '
            f'borderId="{whole_number(self._format(frame), "borderId")}" xfId="0" '
            'applyFont="1" applyFill="1" applyBorder="1" applyAlignment="1">'
            f'<{prefix}alignment horizontal="{"left" if is_prose else "center"}" vertical="{vertical}"/>'
            f"</{prefix}xf>"
        ).encode()
