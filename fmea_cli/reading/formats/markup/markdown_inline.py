"""Inline Markdown as plain text."""

import re
from html import escape

from markdown_it import MarkdownIt
from markdown_it.token import Token

from fmea_cli.reading.formats.document import Text
from fmea_cli.reading.formats.markup.html_text import plain_text

_INLINE = MarkdownIt("commonmark").enable("strikethrough")
_MARKUP = re.compile(r"[\\`*_~\[<&]")
_FOOTNOTE = re.compile(r"\[\^\w+\]")
# GitHub strikes between single tildes too. Those in "6~8 or 7~9" are ranges.
_SINGLE_TILDES = re.compile(r"(?<![\w~\\])~(?=\S)([^~]+)(?<=[^\s\\])~(?![\w~])")
# Anything else in angle brackets, such as <unit>, is the author's text.
_TAG = re.compile(
    r"</?(?:a|abbr|b|big|blockquote|br|center|code|del|details|div|em|font|h[1-6r]|i|img|ins|kbd|li|mark|nobr|"
    r"[ou]l|p|s|small|span|strike|strong|su[bp]|summary|table|tbody|t[dhrt]|thead|time|u)[\s/>]",
    re.IGNORECASE,
)


def plain(source: str) -> Text:
    if not _MARKUP.search(source):
        return Text(source)
    source = _SINGLE_TILDES.sub(r"~~\1~~", _FOOTNOTE.sub("", source.replace("\\|", "|")))
    html, are_stars = "", []
    for token in _INLINE.parseInline(source)[0].children or ():
        # Markdown would take the stars of S*O*D for emphasis.
        if token.type == "em_open":
            are_stars.append(html[-1:].isalnum() or html.endswith(")"))
        is_star = token.tag == "em" and (are_stars[-1] if token.nesting > 0 else are_stars.pop())
        html += token.markup if is_star else _html(token)
    return plain_text(html)


def _html(token: Token) -> str:
    if token.nesting:
        return f"<{'/' * (token.nesting < 0)}{token.tag}>"
    return (
        token.content if token.type == "html_inline" and _TAG.match(token.content) else escape(token.content)
    )
