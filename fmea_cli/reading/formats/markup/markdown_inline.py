"""Inline Markdown as plain text. Stricter than CommonMark, which would take the stars out of S*O*D."""

import html
import re

from fmea_cli.model.patterns import regex
from fmea_cli.reading.formats.document import Text, joined, raised

# Noncharacters stand for markup while it is worked on, and private ones for the punctuation that is none.
_BOLD, _END_BOLD, _STRIKE, _END_STRIKE = "\ufdd0\ufdd1\ufdd2\ufdd3"
_SWITCH = regex(f"([{_BOLD}-{_END_STRIKE}])")
_SHIELD = {ord(mark): 0x10FF00 + ord(mark) for mark in "\\`*_~[]()<>&!"}
_UNSHIELD = {shield: mark for mark, shield in _SHIELD.items()}

_MARKUP = regex(r"[\\`*_~\[<&]")
_LITERAL = regex(r"\\([!-/:-@\[-`{-~])|(?<!`)(`++)(.{1,2000}?)(?<!`)\2(?!`)")
_TAGS = (
    "a|abbr|big|blockquote|center|code|details|div|em|font|h[1-6]|hr|i|img|ins|kbd|mark|nobr|small|span|sub|"
    "summary|table|tbody|td|th|thead|tr|tt|u"
)
_ATTRIBUTES = r"(?:\s+[\w-]+\s*=[^<>]*|\s+open)?\s*/?>"
_INNER = r"(?=\S)(.{1,2000}?)(?<=\S)"
_RULES = [
    (re.compile(pattern, re.IGNORECASE), plain)
    for pattern, plain in (
        (rf"(?:</?(?:li|p|ul|ol){_ATTRIBUTES}\s*)+|</?br\s*/?>", "\n"),
        (rf"<(?:b|strong){_ATTRIBUTES}", _BOLD),
        (r"</(?:b|strong)>", _END_BOLD),
        (rf"<(s|del|strike){_ATTRIBUTES}(.{{0,2000}}?)</\1>", rf"{_STRIKE}\2{_END_STRIKE}"),
        (rf"</?(?:{_TAGS}){_ATTRIBUTES}", ""),
        (r"<((?:https?|mailto):[^\s<>]*)>", r"\1"),
        (r"!\[([^\[\]]*)\]\((?:[^()]|\([^()]*\))*\)", r"\1"),
        (r"\[([^\[\]]*)\]\((?:[^()\s]|\([^()]*\))*(?:\s+[\"'][^()]*)?\)", r"\1"),
        (r"\[\^\w+\]", ""),
        (rf"\*\*{_INNER}\*\*(?!\*)", rf"{_BOLD}\1{_END_BOLD}"),
        (rf"(?<!\w)__{_INNER}__(?!\w)", rf"{_BOLD}\1{_END_BOLD}"),
        (r"^\*\*([^*]+)\*\*$", rf"{_BOLD}\1{_END_BOLD}"),
        (rf"~~{_INNER}~~", rf"{_STRIKE}\1{_END_STRIKE}"),
        (r"(?<![\w*)])\*(?=\S)([^*]+)(?<=\S)\*(?![\w*(])", r"\1"),
        (r"(?<!\w)_(?=[^\s_])(.{1,2000}?)(?<=[^\s_])_(?!\w)", r"\1"),
    )
]
_SUPERSCRIPT = regex(r"<sup>([^<>]*)</sup>", re.IGNORECASE)


def plain(source: str) -> Text:
    if not _MARKUP.search(source):
        return Text(source)
    source = _LITERAL.sub(_shielded, source)
    for pattern, replacement in _RULES:
        source = pattern.sub(replacement, source)
    runs, is_bold, is_struck = [], False, False
    for piece in _SWITCH.split(_SUPERSCRIPT.sub(lambda found: raised(found[1]), source)):
        if piece in (_BOLD, _END_BOLD):
            is_bold = piece == _BOLD
        elif piece in (_STRIKE, _END_STRIKE):
            is_struck = piece == _STRIKE
        else:
            runs.append(Text(html.unescape(piece).translate(_UNSHIELD), is_bold, is_struck))
    return joined(runs)


def _shielded(literal: re.Match[str]) -> str:
    return (literal[1] or literal[3].strip().replace("\\|", "|")).translate(_SHIELD)
