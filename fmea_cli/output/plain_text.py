"""Making users' text harmless for a terminal or for XML."""

from rich.cells import cell_len

from fmea_cli.model.patterns import regex

# Control codes, and the marks that reverse the direction of what follows.
_UNSAFE = regex("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")
_CODE_POINT = regex("_(?=x[0-9A-Fa-f]{4}_)")
_BREAKS = regex(r"\s*[\t\n\r\u2028\u2029]\s*")


def printable(text: str) -> str:
    """Each unsafe character is spelled out, so nothing is lost and nothing is obeyed."""
    return _UNSAFE.sub(lambda found: found[0].encode("unicode_escape").decode(), text)


def one_line(text: str) -> str:
    return text if text.isprintable() else printable(_BREAKS.sub(" ", text))


def width_of(text: str) -> int:
    """In a terminal's columns, of which a Chinese character takes two."""
    return len(text) if text.isascii() else cell_len(text)


def sheet_xml(text: str) -> str:
    """A spreadsheet reads _x0041_ as A, unless its first underscore is itself so spelled."""
    return _CODE_POINT.sub("_x005F_", text).replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")
