"""Bytes to text. An encoding that had to be guessed is always reported."""

import codecs
import re

from fmea_cli.model.diagnostics import Diagnostic, refusal
from fmea_cli.model.patterns import regex
from fmea_cli.model.text import shortened

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_DECLARED = regex(rb"""(?i)<(?:meta\s[^<>]*charset|\?xml\s[^<>]*encoding)\s*=\s*["']?\s*([\w-]+)""")
# Pages name these, and browsers read them as their larger successors.
_SUCCESSORS = {
    "ascii": "cp1252",
    "iso8859-1": "cp1252",
    "iso8859-9": "cp1254",
    "gb2312": "gb18030",
    "gbk": "gb18030",
    "shift_jis": "cp932",
    "euc_kr": "cp949",
    "big5": "big5hkscs",
}
_STRAY_BYTE = regex("[\udc80-\udcff]")
_CONTROL = regex("[\x00-\x08\x0e-\x19]")
# A replacement character, or UTF-8 that an earlier program read as Windows-1252.
_GARBLED = regex("\ufffd|Ã[\x80-\xbf]|Â[\xa0-\xbf]|â€")
_SAMPLE = 65_536


def decode(file: str, data: bytes, encoding: str | None) -> tuple[str, list[Diagnostic]]:
    diagnostics = []
    stated = encoding or _marked_encoding(data)
    try:
        text = data.decode(stated or "utf-8")
    except UnicodeError as error:
        if stated:
            message = (
                f"is not valid {stated} ({getattr(error, 'reason', error)}). Name another with --encoding."
            )
            raise refusal("damaged-file", message, file) from None
        if (declared := _as_declared(data)) is not None:
            text = declared
        else:
            text, guess = _guess(data)
            diagnostics.append(_guess_warning(file, text, guess))
    if len(_CONTROL.findall(text, 0, _SAMPLE)) > 8 + min(len(text), _SAMPLE) // 25:
        message = "this is neither a workbook nor text; it may be damaged or encrypted. Save it again."
        raise refusal("damaged-file", message, file)
    if any(mark in text for mark in "\ufffdÃÂâ") and (garbled := _GARBLED.search(text)):
        line = text.count("\n", 0, garbled.start()) + 1
        message = f"line {line} holds garbled text ('{garbled[0]}'). Export the file again as UTF-8."
        diagnostics.append(Diagnostic("warning", "garbled-text", message, file))
    return text.lstrip("\ufeff").rstrip("\x1a"), diagnostics


def _marked_encoding(data: bytes) -> str | None:
    for mark, name in _MARKS:
        if data.startswith(mark):
            return name
    # UTF-16 with no mark shows as a zero in every second byte.
    even, odd = data[0:2000:2], data[1:2000:2]
    for zeros, others, name in ((odd, even, "utf-16-le"), (even, odd, "utf-16-be")):
        if zeros.count(0) > max(len(zeros) / 3, 10 * others.count(0)):
            return name
    return None


def _as_declared(data: bytes) -> str | None:
    """The text of a page by its own charset. Valid UTF-8 comes first, since editors leave a stale one."""
    declared = _DECLARED.search(data, 0, _SAMPLE) if data[:_SAMPLE].lstrip().startswith(b"<") else None
    if not declared:
        return None
    try:
        name = codecs.lookup(declared[1].decode()).name
        # A declaration that could be read as ASCII is not in UTF-16, whatever it says.
        return None if name.startswith("utf") else data.decode(_SUCCESSORS.get(name, name))
    except (LookupError, ValueError):
        return None


def _guess_warning(file: str, text: str, guess: str) -> Diagnostic:
    example = re.search(r"[^,;\t\r\n]{0,20}[^\x00-\x7f][^,;\t\r\n]{0,20}", text)
    message = (
        f"the text is not UTF-8 and was read as {guess}, "
        f"giving '{shortened(example[0] if example else '')}'. "
        "If that looks wrong, name the encoding with --encoding."
    )
    return Diagnostic("warning", "guessed-encoding", message, file)


def _guess(data: bytes) -> tuple[str, str]:
    lenient = data.decode("utf-8", "surrogateescape")
    strays = len(_STRAY_BYTE.findall(lenient))
    valid = len(lenient) - len(lenient.encode("ascii", "ignore")) - strays
    if valid > 2 * strays or data.startswith(codecs.BOM_UTF8):
        mended = _STRAY_BYTE.sub(
            lambda byte: bytes([ord(byte[0]) & 0xFF]).decode("cp1252", "replace"), lenient
        )
        return mended, "UTF-8 with stray cp1252 letters"

    from fmea_cli.reading.formats.code_pages import best_code_page

    name = best_code_page(data)
    return data.decode(name, "replace"), name
