"""Formats that are not read: telling them, and saying the way out."""

import re
from typing import NamedTuple

from fmea_cli.model.diagnostics import FmeaError, refusal
from fmea_cli.reading.formats.suffixes import DELIMITED_SUFFIXES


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
# Lines that give a markup away.
_LINES = {
    r"\\(?:documentclass|usepackage|begin\{(?:document|table|tabu|longt|sidewaystable))": _LATEX,
    r"\|={3,}\s*$|\[cols=": _ASCIIDOC,
    r"\.\. [\w-]+::|\+(?:=+\+){2,}\s*$|=+(?: +=+){2,}\s*$": _RST,
}
_JSON_OBJECT = r'[\s\[]*\{\s*"[^"\n]*"\s*:'
_YAML_ENTRY = r"""-(?: |$)|(?:- +)?["']?\w[\w .-]*["']?:(?:\s|$)"""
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
    if sample.startswith(("{", "[")) and (re.match(_JSON_OBJECT, sample) or _is_json(text)):
        return _JSON
    return _YAML if _is_yaml(sample) else None


def by_hints(text: str, suffix: str) -> Other | None:
    """Formats known by their name or by a line, either of which a table of fields might have too."""
    if suffix in _SUFFIXES:
        return _SUFFIXES[suffix]
    sample = text[:_SAMPLE].lstrip()
    if suffix in DELIMITED_SUFFIXES:
        sample = next((line for line in sample.splitlines() if line.strip() and line[0] != "%"), "")
    return next((other for line, other in _LINES.items() if re.search(f"(?m)^ *(?:{line})", sample)), None)


def _is_json(text: str) -> bool:
    import json

    try:
        json.loads(text)
    except (ValueError, RecursionError):
        return False
    return True


def _is_yaml(sample: str) -> bool:
    """Every line at the margin is a key or an item, as the header and rows of a table are not."""
    # The last line of a full sample may be cut short.
    lines = sample.splitlines()[: -1 if len(sample) > _SAMPLE // 2 else None]
    entries = 0
    for line in lines:
        if re.match(_YAML_ENTRY, line.lstrip(" ")):
            entries += 1
        elif line.strip() and not line.startswith((" ", "#", "---", "...", "%")):
            return False
    return entries > max(1, len(lines) // 4)
