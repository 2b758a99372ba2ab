"""The text of HTML elements as a browser shows it, a line at a time."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from selectolax.lexbor import LexborHTMLParser, LexborNode

from fmea_cli.model.patterns import regex
from fmea_cli.reading.formats.document import Text, joined, raised

_HEADINGS = {f"h{level}": level for level in range(1, 7)}
_NO_DATA = regex("head|title|script|style|template|noscript|svg|button|iframe|datalist|rt|rp|xml|[-!_].*")
_BLOCKS = regex(
    "h[1-6r]|br|p|div|li|[uod]l|d[td]|pre|table|caption|t[rdh]|blockquote|center|section|article|aside|nav|main"
    "|header|footer|figure|figcaption|details|summary|address|form|fieldset|legend"
)
_RULE = regex(r"([^{}]*+)\{([^{}]*+)\}|[^{}]++")
# Rules for print or for small screens.
_CONDITIONAL = regex(r"@media[^{}]*+\{(?:[^{}]*+\{[^{}]*+\})*+[^{}]*+\}|/\*.*?\*/|<!--", re.DOTALL)
_CLASS = regex(r"(?:^|,)\s*\w*\.([\w-]+)\s*(?=,|$)")
_WEIGHT = regex(r"font-weight\s*:\s*(\w+)")
_DISPLAY = regex(r"(?<![\w-])display\s*:\s*([\w-]+)")
_INVISIBLE = regex(r"visibility\s*:\s*hidden")
_SPACE = regex(r"\s+")


class Look(NamedTuple):
    is_bold: bool = False
    is_struck: bool = False
    is_raised: bool = False
    keeps_lines: bool = False
    # That of a heading.
    level: int = 0


class Paragraph(NamedTuple):
    runs: list[Text]
    level: int


class Nested(NamedTuple):
    table: LexborNode
    look: Look


class Page:
    def __init__(self, html: str) -> None:
        self.tree = LexborHTMLParser(html)
        # Spreadsheets export their fonts as classes. Other selectors are not followed.
        self._classes: dict[str, str] = {}
        for sheet in self.tree.css("style"):
            for selectors, declarations in _RULE.findall(_CONDITIONAL.sub("", sheet.text())):
                for name in _CLASS.findall(selectors):
                    self._classes[name] = f"{self._classes.get(name, '')};{declarations}"

    def _style(self, node: LexborNode) -> str:
        if not (attributes := node.attributes):
            return ""
        classes = (self._classes.get(name, "") for name in (attributes.get("class") or "").split())
        return ";".join((*classes, attributes.get("style") or "")).lower()

    def is_hidden(self, node: LexborNode) -> bool:
        displays = _DISPLAY.findall(self._style(node))
        return displays[-1] == "none" if displays else "hidden" in node.attributes

    def _is_unseen(self, node: LexborNode) -> bool:
        """Hidden rows and tables are still read: a filter or a tab hides them, and they may hold a risk."""
        is_unseen = self.is_hidden(node) or _INVISIBLE.search(self._style(node))
        return bool(is_unseen) and node.css_first("table") is None

    def look(self, node: LexborNode, around: Look) -> Look:
        tag, style = node.tag or "", self._style(node)
        is_bold = around.is_bold or tag in ("b", "strong", "th")
        if weights := _WEIGHT.findall(style):
            is_bold = weights[-1] in ("bold", "bolder", "600", "700", "800", "900")
        return Look(
            is_bold,
            around.is_struck or tag in ("s", "del", "strike") or "line-through" in style,
            around.is_raised or tag == "sup",
            around.keeps_lines or tag in ("pre", "textarea"),
            _HEADINGS.get(tag, around.level),
        )

    def flow(self, root: LexborNode, look: Look) -> Iterator[Paragraph | Nested]:
        """What the element holds, in order. Tags left open nest too deeply for recursion."""
        runs: list[Text] = []
        level = 0
        stack: list[tuple[LexborNode | str | None, Look]] = [(None, look), *self._children(root, look)]
        while stack:
            node, look = stack.pop()
            if isinstance(node, str):
                text = _SPACE.sub(" ", raised(node) if look.is_raised else node)
                runs.append(Text(text, look.is_bold, look.is_struck))
                level = max(level, look.level)
            elif node is None:
                if any(run.text.strip() for run in runs):
                    yield Paragraph(runs, level)
                runs, level = [], 0
            elif node.tag == "table" and not runs:
                yield Nested(node, self.look(node, look))
            elif node.tag == "table":
                stack += [(node, look), (None, look)]
            elif not _NO_DATA.fullmatch(tag := node.tag or "-") and not self._is_unseen(node):
                end = [(None, look)] if _BLOCKS.fullmatch(tag) else []
                stack += [*end, *self._children(node, self.look(node, look)), *end]

    def _children(self, node: LexborNode, look: Look) -> list[tuple[LexborNode | str | None, Look]]:
        """Last first, with None where a line ends."""
        if node.tag in ("input", "select"):
            return [(_entered(node), look)]
        if node.tag == "time" and not node.text().strip():
            return [(node.attributes.get("datetime") or "", look)]
        children: list[LexborNode | str | None] = []
        for child in node.iter(include_text=True):
            if child.tag != "-text":
                children.append(child)
            elif look.keeps_lines:
                children += [
                    part for line in (child.text_content or "").split("\n") for part in (None, line)
                ][1:]
            else:
                children.append(child.text_content or "")
        return [(child, look) for child in reversed(children)]


def text_of(paragraphs: list[Paragraph]) -> Text:
    whole = joined([run for paragraph in paragraphs for run in (*paragraph.runs, Text("\n"))])
    lines = (" ".join(line.split()) for line in whole.text.split("\n"))
    return Text("\n".join(filter(None, lines)), whole.is_bold, whole.is_struck)


def plain_text(html: str) -> Text:
    page = Page(f"<body>{html}")
    parts = page.flow(page.tree.body, Look()) if page.tree.body else ()
    inner = (page.flow(*part) if isinstance(part, Nested) else [part] for part in parts)
    return text_of([part for found in inner for part in found if isinstance(part, Paragraph)])


def _entered(field: LexborNode) -> str:
    """What a form's field holds. A list with nothing chosen is blank, not its first entry."""
    if field.tag == "select":
        return " ".join(option.text() for option in field.css("option[selected]"))
    is_typed = (field.attributes.get("type") or "text").lower() in ("text", "number", "date", "range")
    return (field.attributes.get("value") or "") if is_typed else ""
