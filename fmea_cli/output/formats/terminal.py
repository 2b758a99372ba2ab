"""Tables and trees for a terminal. rich's own take longer to load than a small sheet takes to rank."""

from collections.abc import Iterator, Sequence
from itertools import zip_longest
from typing import NamedTuple

from fmea_cli.output.formats.fitting import Layout, fit, record_lines, unwrapped_lines, width_of, wrapped
from fmea_cli.output.plain_text import one_line
from fmea_cli.output.view import Block, Branching, ShownColumn, ShownTable, View

# What a terminal shows of a long list.
SHOWN_LINES = 40
# Beyond this many rows, a table that is piped is for a program or a pager.
_WRAPPED_ROWS = 400
_BOLD, _DIM, _YELLOW, _CYAN, _GREEN, _ALARM = "1", "2", "33", "36", "32", "1;31"
_STYLES = dict.fromkeys(("failed", "error", "does not hold", "overdue"), _ALARM) | {
    "passed": _GREEN,
    "skipped": _DIM,
}


class Screen(NamedTuple):
    width: int = 120
    has_colour: bool = False
    most_lines: int | None = None
    # False for a file or a pipe, where a long table keeps to one line a row.
    is_seen: bool = False

    def painted(self, text: str, style: str) -> str:
        return f"\x1b[{style}m{text}\x1b[0m" if self.has_colour and style and text else text

    def lines(self, text: str, style: str = "") -> list[str]:
        return [self.painted(line, style) for line in wrapped(one_line(text), self.width)]


_IN_A_FILE = Screen()


def render(view: View, screen: Screen = _IN_A_FILE) -> Iterator[str]:
    for at, block in enumerate(view.blocks(screen.most_lines)):
        yield "\n" * bool(at) + "\n".join(_lines(block, screen)) + "\n"


def _lines(block: Block, screen: Screen) -> list[str]:
    if isinstance(block, ShownTable):
        notes = (line for note in block.notes for line in screen.lines(note, _DIM))
        return [*screen.lines(block.title, _BOLD), *_table(block, screen), *notes]
    if isinstance(block, Branching):
        return [*screen.lines(block.text, _BOLD), *_branches(block.children, "", screen.width)]
    return [line for text in block.split("\n") for line in screen.lines(text)]


def _branches(children: Sequence[Branching], guides: str, width: int) -> Iterator[str]:
    for at, child in enumerate(children, 1):
        fork, below = ("└── ", "    ") if at == len(children) else ("├── ", "│   ")
        for line, text in enumerate(wrapped(one_line(child.text), max(width - len(guides + fork), 4))):
            yield guides + (below if line else fork) + text
        yield from _branches(child.children, guides + below, width)


def _table(table: ShownTable, screen: Screen) -> Iterator[str]:
    if len(table.columns[0].cells) > _WRAPPED_ROWS and not screen.is_seen:
        yield from unwrapped_lines(table)
    elif layout := fit(table, screen.width):
        yield from _row(
            layout, [one_line(column.header) for column in layout.columns], screen, is_header=True
        )
        yield "─" * (sum(layout.widths) + layout.gap * (len(layout.widths) - 1))
        for row in zip(*layout.cells, strict=True):
            yield from _row(layout, row, screen)
    else:
        yield from record_lines(table, screen.width)


def _row(layout: Layout, cells: Sequence[str], screen: Screen, is_header: bool = False) -> Iterator[str]:
    columns, _, widths, gap = layout
    styles = [_BOLD] * len(cells) if is_header or not screen.has_colour else list(map(_style, columns, cells))
    for line in zip_longest(*map(wrapped, cells, widths), fillvalue=""):
        padded = []
        for column, text, width, style in zip(columns, line, widths, styles, strict=True):
            space, text = " " * (width - width_of(text)), screen.painted(text, style)
            padded.append(space + text if column.is_number else text + space)
        yield (" " * gap).join(padded).rstrip()


def _style(column: ShownColumn, text: str) -> str:
    if column.is_number:
        return _YELLOW if text.endswith("*") else _BOLD if column.header == "Score" else ""
    return (
        _CYAN
        if not column.header
        else ""
        if column.wraps and column.header != "State"
        else _STYLES.get(text, "")
    )
