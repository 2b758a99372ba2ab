"""The lines of a Markdown text as they are shown: without comments or the marks of lists and quotes."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from markdown_it import MarkdownIt
from markdown_it.rules_block import StateBlock

from fmea_cli.reading.formats.markup.markdown_syntax import RULE

_FRONT_MATTER = re.compile(r"\A---[ \t]*(\n.*?\n)(?:---|\.\.\.)[ \t]*$", re.DOTALL | re.MULTILINE)
# Escapes and code come first, since they may quote the start of a comment.
_UNSHOWN = re.compile(
    r"(\\.|(?<!`)(`++)[^\n]{1,2000}?(?<!`)\2(?!`))|<!--.*?-->|<(script|style)\b.*?</\3>"
    r"|\A\s*<(?:script|style)\b.*",
    re.DOTALL | re.IGNORECASE,
)
_LIST_OF_A_TABLE = re.compile(r"(?:[-*+]|\d+[.)]) +\|")
_DEEPEST = 200


class Line(NamedTuple):
    number: int
    text: str = ""
    is_code: bool = False
    # That of a heading.
    level: int = 0


def _table_line(state: StateBlock, line: int, end: int, only_asks: bool) -> bool:
    """In place of markdown-it's rule for tables, which would silently cut a row that has a cell too many."""

    def text_of(at: int) -> str:
        return state.src[state.bMarks[at] + state.tShift[at] : state.eMarks[at]] if at < end else ""

    text, last = text_of(line), state.tokens[-1] if state.tokens else None
    goes_on = last is not None and last.type == "table_line" and last.map == [line - 1, line]
    starts_a_list = _LIST_OF_A_TABLE.match(text) and not goes_on
    if "|" not in text or (starts_a_list and not RULE.match(text)) or text.startswith(("<!--", ">")):
        return False
    if not (text.startswith("|") or goes_on or RULE.match(text_of(line + 1))):
        return False
    if not only_asks:
        token = state.push("table_line", "", 0)
        token.content, token.map, state.line = text, [line, line + 1], line + 1
    return True


_BLOCKS = MarkdownIt("commonmark", {"maxNesting": _DEEPEST}).disable(["inline", "text_join"])
_BLOCKS.block.ruler.before("code", "table_line", _table_line, {"alt": ["paragraph", "reference"]})


def shown_lines(text: str) -> list[Line]:
    """Those that hold only a comment are left out, so that a table goes on over them."""
    text = _FRONT_MATTER.sub(r"\1", re.sub(r"\r\n?", "\n", text))
    # A comment that is never closed would hide all the rest.
    closed, mark, rest = text.rpartition("-->")
    text = closed + mark + rest.replace("<!--", "&lt;!--")
    lines = {number: Line(number) for number in range(1, text.count("\n") + 2)}
    for line in _block_lines(text):
        shown = line.text if line.is_code else _UNSHOWN.sub(_kept, line.text)
        for number, piece in enumerate(shown.split("\n"), line.number):
            if piece.strip("\0 ") or "\0" not in piece:
                lines[number] = line._replace(number=number, text=piece.replace("\0", ""))
            else:
                del lines[number]
    return list(lines.values())


def _kept(found: re.Match[str]) -> str:
    """A null stands for what is not shown, on each of its lines."""
    return found[1] or "\n".join("\0" * (found[0].count("\n") + 1))


def _block_lines(text: str) -> Iterator[Line]:
    """The text of each block, as one line that may hold line breaks."""
    level, numbering = 0, ""
    for token in _BLOCKS.parse(text):
        if token.type == "list_item_open":
            numbering = f"{token.info}{token.markup} " if token.info else ""
        elif token.type in ("heading_open", "heading_close"):
            level = int(token.tag[1]) * (token.nesting > 0)
        elif token.content and token.map:
            is_fence, start = token.type == "fence", numbering * (token.type == "inline")
            yield Line(token.map[0] + 1 + is_fence, start + token.content.removesuffix("\n"), is_fence, level)
            numbering = ""
