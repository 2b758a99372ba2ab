"""The lines of a Markdown text as they are shown: without comments, and with their own numbers."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from fmea_cli.model.patterns import regex

_FENCE = regex(r"[ \t>]*(`{3,}(?=[^`]*$)|~{3,}(?=[^~]*$))")
# Escapes and code come first, since they may quote the start of a comment.
_OPENING = regex(r"\\.|(?<!`)(`++).{1,2000}?(?<!`)\1(?!`)|(<!--|^\s*<(?:script|style)\b)", re.IGNORECASE)


class Line(NamedTuple):
    number: int
    text: str
    is_code: bool = False


def shown_lines(text: str) -> Iterator[Line]:
    """A line that holds only a comment is left out, so it does not end a table as a blank one does."""
    lines = re.split(r"\r\n?|\n", text)
    unclosed: set[str] = set()
    at, fence = 0, ""
    while at < len(lines):
        line, number = lines[at], at + 1
        mark = _FENCE.match(line)
        if mark and (not fence or (mark[1].startswith(fence) and not line[mark.end() :].strip())):
            fence = "" if fence else mark[1]
            yield Line(number, "")
        elif fence or "<" not in line:
            yield Line(number, line, bool(fence))
        else:
            line, at = _without_comments(lines, at, unclosed)
            if line.strip():
                yield Line(number, line)
        at += 1


def _without_comments(lines: list[str], at: int, unclosed: set[str]) -> tuple[str, int]:
    """The line without its comments, and the last line that they take. One never closed is text."""
    line, position = lines[at], 0
    while opening := _OPENING.search(line, position):
        position = opening.end()
        if not opening[2]:
            continue
        closing = "-->" if opening[2] == "<!--" else f"</{opening[2].strip()[1:]}>"
        before, rest, end = line[: opening.start()], line[opening.start() + 2 :], at
        # One that starts inside a cell ends with its row.
        is_in_cell = "|" in before and rest.rstrip().endswith("|")
        if closing not in rest and not is_in_cell and closing not in unclosed:
            end = next((later for later in range(at + 1, len(lines)) if closing in lines[later]), at)
            if end == at:
                unclosed.add(closing)
            else:
                rest = lines[end]
        if closing in rest:
            line, position, at = before + rest.partition(closing)[2], len(before), end
    return line, at
