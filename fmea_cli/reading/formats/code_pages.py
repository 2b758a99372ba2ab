"""Guessing the code page of text that is not Unicode."""

import codecs
import re
from collections import Counter
from itertools import pairwise
from math import inf

import chardet

from fmea_cli.model.patterns import regex
from fmea_cli.reading.words.lexicon import count_foreign_terms

# The commoner first. Each has the letters and signs that its languages use, or else its everyday characters:
# the national standard, and the first and last code in it.
_WESTERN = "àáâãäåæçèéêëìíîïñòóôõöøùúûüßœ"
_ALPHABETS = {
    "cp1252": _WESTERN + "ðþý",
    "cp1250": "áâäăąćçčďđéęěíîĺľłńňóôöőŕřśşšţťúůüűýźżžß",
    "cp1251": "абвгдеёжзийклмнопрстуфхцчшщъыьэюяіїєґўђјљњћџ",
    "cp1254": "âçğıİîöşûü",
    "mac-roman": _WESTERN,
}
_EVERYDAY = {
    "gb18030": ("gb2312", b"\xa1\xa1", b"\xd7\xf9"),
    "cp932": ("shift_jis", b"\x81\x40", b"\x98\x72"),
    "cp949": ("euc_kr", b"\xa1\xa1", b"\xc8\xfe"),
    "big5hkscs": ("big5", b"\xa1\x40", b"\xc6\x7e"),
}
_SIGNS = "\xa0°±µ²³×·•…–—‘’‚“”„«»€£§©®™ºª¿¡½¼¾≤≥№"
_LETTER = r"[^\W\d_ºªµ²³½¼¾]"
_MISPLACED = regex(
    rf"(?<={_LETTER})[°±•…‘‚“„«€£§©®™¿¡½¼¾≤≥№](?={_LETTER})"  # a sign inside a word
    r"|(?<=\w)[§¡¿]"  # one that starts a phrase, at the end of a word
    r"|(?<=[a-zA-Z])[а-яА-Я]|[а-яА-Я](?=[a-zA-Z])"  # two alphabets in a word
    r"|(?<=[À-ž]{3})[À-ž]"  # more accents in a row than any language has
    r"|(?<=[a-z])[\u3400-\ud7a3](?=[a-z])"
)
_FIELD_ENDS = regex(rb"[,;\t\r\n]+")
_SAMPLE = 1 << 20


def best_code_page(data: bytes) -> str:
    """FMEA header words are the surest sign, and then spelling. Statistics decide among the rest."""
    sample = _sample(data)
    texts = {
        name: sample.decode(name, "replace") for name in (*_ALPHABETS, *_EVERYDAY) if _decodes(data, name)
    }
    faults = {name: _faults(text, name) for name, text in texts.items()}
    # Mac Roman is rare, and makes letters of the quotes and dashes of Windows.
    if faults["mac-roman"] >= faults.get("cp1252", inf):
        del faults["mac-roman"]
    # Gibberish holds a short word or two by chance.
    plausible = [name for name in faults if faults[name] <= 3 * min(faults.values()) + 3]
    terms = {name: count_foreign_terms(texts[name]) for name in plausible}
    most = max(terms.values())
    worded = [name for name in plausible if terms[name] == most or most < 2]
    best = [name for name in worded if faults[name] <= 1.5 * min(map(faults.__getitem__, worded))]
    found = chardet.detect(sample, include_encodings=best, compat_names=False, no_match_encoding=best[0])
    name = codecs.lookup(found["encoding"] or best[0]).name
    return name if name in best else best[0]


def _sample(data: bytes) -> bytes:
    """ASCII fields say nothing of the code page, and drown out those that do."""
    start = re.search(rb"[\x80-\xff]", data)
    offset = data.rfind(b"\n", 0, start.start() if start else 0) + 1
    fields = _FIELD_ENDS.split(data[offset : offset + _SAMPLE])
    return b" ".join([field for field in fields if not field.isascii()][:500])


def _decodes(data: bytes, name: str) -> bool:
    try:
        data.decode(name)
    except UnicodeError:
        return False
    return True


def _faults(text: str, name: str) -> int:
    """How much of the text nobody would have typed."""
    rare = sum(count for mark, count in Counter(text).items() if not _is_usual(mark, name))
    capitals = sum(
        first.islower() and second.isupper() and first not in "µß" and not (first + second).isascii()
        for first, second in pairwise(text)
    )
    return rare + capitals + len(_MISPLACED.findall(text))


def _is_usual(mark: str, name: str) -> bool:
    if mark.isascii():
        return True
    if name in _ALPHABETS:
        return mark in _SIGNS or mark in _ALPHABETS[name] or mark.lower() in _ALPHABETS[name]
    standard, first, last = _EVERYDAY[name]
    code = mark.encode(standard, "ignore")
    return mark in _SIGNS or (len(code) == 2 and first <= code <= last)
