"""The zip archive of an Excel or Word file: its parts, and the links between them."""

import io
import posixpath
import re
from collections.abc import Mapping
from typing import NamedTuple
from urllib.parse import unquote
from zipfile import ZipFile

from fmea_cli.model.patterns import regex

_ATTRIBUTE = regex(r"""([\w:]++)\s*=\s*(?:"([^"]*)"|'([^']*)')""")
_RELATIONSHIP = (
    '<Relationship Id="{}" Target="{}" '
    'Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/{}"/>'
)


class Link(NamedTuple):
    # The last word of the relationship's type, in lower case: "worksheet".
    kind: str
    part: str


class Package:
    """Parts are named without regard to case, slashes or percent signs, as spreadsheets take them."""

    def __init__(self, data: bytes, archive: ZipFile) -> None:
        self._data, self._archive = data, archive
        self.parts = {_normal(info.filename): info for info in archive.infolist()}

    def read(self, part: str) -> bytes:
        """Checks the part against its stated size and checksum, which the fast reader does not."""
        if part not in self.parts:
            raise ValueError(f"its part {part} is missing")
        with self._archive.open(self.parts[part]) as stream:
            return stream.read(self.parts[part].file_size + 1)

    def start(self, part: str) -> bytes:
        """Enough to tell what the part is."""
        with self._archive.open(self.parts[part]) as stream:
            return stream.read(1 << 16)

    def links(self, part: str) -> dict[str, Link]:
        folder, name = posixpath.split(part)
        listing = posixpath.join(folder, "_rels", name + ".rels")
        links = {}
        for link in elements(self.read(listing), "Relationship") if listing in self.parts else ():
            target = link.get("Target", "")
            within = _normal(posixpath.join(folder, target))
            # Some programs give the whole path without its leading slash.
            found = within if within in self.parts else _normal(target)
            links[link.get("Id", "")] = Link(link.get("Type", "").rpartition("/")[2].lower(), found)
        return links

    def linked(self, links: Mapping[str, Link], kind: str, usual: str | tuple[str, ...]) -> str | None:
        """The part of this kind: the one that is linked, else the one whose name ends as usual."""
        named = sorted((part for part in self.parts if part.endswith(usual)), key=len)
        parts = [link.part for link in links.values() if link.kind == kind] + named
        return next((part for part in parts if part in self.parts), None)

    def rebuilt(self, parts: Mapping[str, str | bytes]) -> bytes:
        """An archive of these parts only, each given as its content or as the name it has here."""
        buffer = io.BytesIO(self._data)
        with ZipFile(buffer, "a") as archive:
            # Only the directory is written anew, so the parts that keep their names are not packed again.
            archive.filelist.clear()
            archive.NameToInfo.clear()
            # Setting this has the directory written even if no part is.
            archive.comment = b""
            for name, source in parts.items():
                if isinstance(source, str) and self.parts[source].filename == name:
                    archive.filelist.append(self.parts[source])
                else:
                    archive.writestr(name, source if isinstance(source, bytes) else self.read(source))
        return buffer.getvalue()


def _normal(name: str) -> str:
    return posixpath.normpath(unquote(name).replace("\\", "/")).lstrip("/").lower()


def relationships(links: Mapping[str, Link]) -> bytes:
    listed = "".join(_RELATIONSHIP.format(name, link.part, link.kind) for name, link in links.items())
    return f"<Relationships>{listed}</Relationships>".encode()


def elements(xml: bytes, tag: str) -> list[dict[str, str]]:
    """The attributes of each such element, without namespace prefixes."""
    pattern = rf"""<(?:\w+:)?{tag}(?=[\s/>])((?:"[^"]*+"|'[^']*+'|[^<>"'])*+)>"""
    return [
        {
            name.rpartition(":")[2]: unescaped(double or single)
            for name, double, single in _ATTRIBUTE.findall(found)
        }
        for found in re.findall(pattern, xml.decode(errors="replace"))
    ]


def contents(xml: bytes, tag: str) -> list[bytes]:
    """What each such element holds. They must not nest."""
    name = rb"(?:\w+:)?" + tag.encode()
    return re.findall(rb"<%s(?=[\s/>])[^<>]*?(?:/>|>(.*?)(?:</%s\s*>|\Z))" % (name, name), xml, re.DOTALL)


def is_true(attribute: str | None) -> bool:
    return attribute in ("1", "true")


def unescaped(text: str) -> str:
    if "&" not in text:
        return text
    from html import unescape

    return unescape(text)
