"""Formats that are not read: telling them, and saying the way out."""

import re
from typing import NamedTuple

from fmea_cli.model.diagnostics import FmeaError, refusal


class Other(NamedTuple):
    name: str
    way_out: str = "Save the table as .xlsx or CSV from a spreadsheet."


_AS_DOCX = "Open it in Word and save it as .docx."
_CONVERT = "Convert it with `pandoc -f {} FILE -o table.html`, and rank that."
_EXPORT = "Write it as CSV, with a header and a row for each failure mode."
_PICTURE = Other("a picture", "Use the spreadsheet that it shows.")
_RTF = Other("an RTF document", _AS_DOCX)
_LATEX = Other("LaTeX", _CONVERT.format("latex"))
_RST = Other("reStructuredText", _CONVERT.format("rst"))
_ASCIIDOC = Other("AsciiDoc", "Convert it with `asciidoctor FILE`, and rank the HTML.")
_JSON, _YAML = Other("JSON", _EXPORT), Other("YAML", _EXPORT)
OLD_WORD = Other("a Word 97 document", _AS_DOCX)
ARCHIVE = Other(
    "an archive or a document", "Unpack it, or save the table as .xlsx or CSV from a spreadsheet."
)
EMPTY_PAGE = Other("a web page with no table", "Download the worksheet itself, or save it as .xlsx.")

_SIGNATURES = {
    b"{\\rtf": _RTF,
    b"\x89png": _PICTURE,
    b"\xff\xd8\xff": _PICTURE,
    b"\x1f\x8b": Other("a gzip archive", "Unpack it first."),
    b"mime-version:": Other("a web archive", "Open it in a spreadsheet and save it as .xlsx."),
}
_XML = Other("XML", "Open it in a spreadsheet and save it as .xlsx.")
_SUFFIXES = {
    ".rtf": _RTF,
    ".doc": OLD_WORD,
    **dict.fromkeys((".tex", ".latex"), _LATEX),
    **dict.fromkeys((".rst", ".rest"), _RST),
    **dict.fromkeys((".adoc", ".asciidoc"), _ASCIIDOC),
    **dict.fromkeys((".json", ".jsonl", ".ndjson"), _JSON),
    **dict.fromkeys((".yaml", ".yml"), _YAML),
}
_JSON_START = r'[\s\[]*\{\s*"[^"\n]*"\s*:|\[\s*\[\s*"'
_SAMPLE = 65_536


def unsupported(file: str, other: Other) -> FmeaError:
    return refusal("unsupported-format", f"this is {other.name}, which is not read. {other.way_out}", file)


def by_signature(opening: bytes) -> Other | None:
    return next((other for start, other in _SIGNATURES.items() if opening.startswith(start)), None)


def by_syntax(text: str) -> Other | None:
    """Formats that no table of fields could pass for."""
    sample = text[:_SAMPLE].lstrip()
    if sample.startswith(("<?xml", "<Workbook")):
        return _XML
    return _JSON if re.match(_JSON_START, sample) else None


def by_name(suffix: str) -> Other | None:
    return _SUFFIXES.get(suffix)
