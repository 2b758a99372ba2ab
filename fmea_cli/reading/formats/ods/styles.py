"""The styles of an OpenDocument spreadsheet."""

from xml.etree.ElementTree import Element

from fmea_cli.model.patterns import regex
from fmea_cli.reading.formats.styles import Style

TABLE, OFFICE, TEXT, STYLE = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}" for name in ("table", "office", "text", "style")
)
_WEIGHT = "{urn:oasis:names:tc:opendocument:xmlns:xsl-fo-compatible:1.0}font-weight"
_STRIKE = STYLE + "text-line-through-style"
_NO_WIDTH = regex(r"0*\.?0*[a-z]+")


class Styles:
    def __init__(self) -> None:
        self._properties: dict[str | None, dict[str, str]] = {}
        self._parents: dict[str | None, str | None] = {}
        self._emphases: dict[tuple[str | None, Style], Style] = {}

    def add(self, style: Element) -> None:
        name = style.get(STYLE + "name", "")
        self._properties[name] = {key: value for part in style for key, value in part.items()}
        self._parents[name] = style.get(STYLE + "parent-style-name")

    def hides(self, name: str | None) -> bool:
        """Whether a sheet or a column of this style is out of sight."""
        width = self._property(name, STYLE + "column-width") or ""
        return self._property(name, TABLE + "display") == "false" or bool(_NO_WIDTH.fullmatch(width))

    def emphasis(self, name: str | None, around: Style) -> Style:
        if (name, around) not in self._emphases:
            weight, strike = self._property(name, _WEIGHT), self._property(name, _STRIKE)
            self._emphases[name, around] = Style(
                weight in ("bold", "600", "700", "800", "900") if weight else around.is_bold,
                strike != "none" if strike else around.is_struck,
            )
        return self._emphases[name, around]

    def _property(self, name: str | None, key: str) -> str | None:
        seen = set()
        while name in self._properties and name not in seen:
            if key in self._properties[name]:
                return self._properties[name][key]
            seen.add(name)
            name = self._parents[name]
        return None
