"""Bytes to text. An encoding that had to be guessed is always reported."""

import codecs
import re

from fmea_cli.model.diagnostics import Diagnostic, refusal
from fmea_cli.model.text import shortened
from fmea_cli.reading.words.lexicon import count_foreign_terms

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_CODE_PAGES = ("cp1252", "cp1250", "cp1251", "cp1254", "gb18030", "cp932", "cp949", "big5hkscs")
_FIELD_ENDS = re.compile(rb"[,;\t\r\n]+")
_STRAY_BYTE = re.compile("[\udc80-\udcff]")
_CONTROL = re.compile("[\x00-\x08\x0e-\x19]")
# A replacement character, or UTF-8 that an earlier program read as Windows-1252.
_GARBLED = re.compile("\ufffd|Ã[\x80-\xbf]|Â[\xa0-\xbf]|â€")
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
        text, guess = _guess(data)
        example = re.search(r"[^,;\t\r\n]{0,20}[^\x00-\x7f][^,;\t\r\n]{0,20}", text)
        message = (
            f"the text is not UTF-8 and was read as {guess}, "
            f"giving '{shortened(example[0] if example else '')}'. "
            "If that looks wrong, name the encoding with --encoding."
        )
        diagnostics.append(Diagnostic("warning", "guessed-encoding", message, file))
    if len(_CONTROL.findall(text, 0, _SAMPLE)) > 8 + min(len(text), _SAMPLE) // 25:
        message = "this is neither a workbook nor text; it may be damaged or encrypted. Save it again."
        raise refusal("damaged-file", message, file)
    if not text.isascii() and (garbled := _GARBLED.search(text)):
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


def _guess(data: bytes) -> tuple[str, str]:
    lenient = data.decode("utf-8", "surrogateescape")
    strays = len(_STRAY_BYTE.findall(lenient))
    valid = len(lenient) - len(lenient.encode("ascii", "ignore")) - strays
    if valid > 2 * strays or data.startswith(codecs.BOM_UTF8):
        mended = _STRAY_BYTE.sub(
            lambda byte: bytes([ord(byte[0]) & 0xFF]).decode("cp1252", "replace"), lenient
        )
        return mended, "UTF-8 with stray cp1252 letters"

    # ASCII fields say nothing of the code page, and drown out those that do.
    start = re.search(rb"[\x80-\xff]", data)
    offset = data.rfind(b"\n", 0, start.start() if start else 0) + 1
    fields = _FIELD_ENDS.split(data[offset : offset + 16 * _SAMPLE])
    sample = b" ".join([field for field in fields if not field.isascii()][:500])
    name = _best_code_page(sample, [name for name in _CODE_PAGES if _decodes(data, name)] or ["cp1252"])
    return data.decode(name, "replace"), name


def _decodes(data: bytes, name: str) -> bool:
    try:
        data.decode(name)
    except UnicodeError:
        return False
    return True


def _best_code_page(sample: bytes, names: list[str]) -> str:
    """FMEA header words are the surest sign; statistics decide between pages that read them alike."""
    import chardet

    terms = {name: count_foreign_terms(sample.decode(name, "replace")) for name in names}
    most = max(terms.values())
    best = [name for name in names if terms[name] == most or most < 2]
    found = chardet.detect(sample, include_encodings=best, compat_names=False, no_match_encoding=best[0])
    name = codecs.lookup(found["encoding"] or best[0]).name
    return name if name in best else best[0]
