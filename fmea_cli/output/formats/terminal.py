"""Tables and trees for a terminal."""

import io
from collections.abc import Iterator, Sequence
from itertools import chain, islice
from typing import NamedTuple

from rich import box
from rich.cells import cell_len
from rich.console import Console
from rich.table import Table
from rich.text import Text
from rich.tree import Tree

from fmea_cli.output.plain_text import one_line
from fmea_cli.output.view import Bar, Block, Branching, ShownColumn, ShownTable, View

# What a terminal shows of a long list.
SHOWN_LINES = 40
# Beyond this many lines the output is for a program or a pager, and rich would take seconds to wrap it.
_RICH_LINES = 400
_NARROWEST_PROSE = 10
_LONGEST_CELL = 300
_STYLES = {
    "failed": "bold red",
    "error": "bold red",
    "passed": "green",
    "skipped": "dim",
    "does not hold": "bold red",
}


class Screen(NamedTuple):
    width: int = 120
    has_colour: bool = False
    most_lines: int | None = None


_IN_A_FILE = Screen()


def render(view: View, screen: Screen = _IN_A_FILE) -> Iterator[str]:
    blocks = iter(view.blocks(screen.most_lines))
    first = list(islice(blocks, _RICH_LINES))
    lines = sum(len(block.columns[0].cells) if isinstance(block, ShownTable) else 3 for block in first)
    for at, block in enumerate(chain(first, blocks)):
        yield "\n" * bool(at) + (_plain(block) if lines > _RICH_LINES else _rich(block, screen))


def _cells(column: ShownColumn, bar_width: int) -> list[str]:
    return [
        _bar(cell, bar_width) if isinstance(cell, Bar) else _clipped(one_line(cell)) for cell in column.cells
    ]


def _clipped(text: str) -> str:
    return text if len(text) <= _LONGEST_CELL else text[: _LONGEST_CELL - 1] + "…"


def _bar(bar: Bar, width: int) -> str:
    """Solid up to the lower bound, and shaded on to the upper."""
    low, high = (round(max(end, 0) * width) for end in bar)
    if bar.high > bar.low and high == low:
        low, high = (low, high + 1) if high < width else (low - 1, high)
    return ("█" * low + "░" * (high - low)) or "▏"


def _rich(block: Block, screen: Screen) -> str:
    console = Console(
        file=io.StringIO(),
        width=screen.width,
        height=25,
        force_terminal=screen.has_colour,
        color_system="standard" if screen.has_colour else None,
        highlight=False,
        legacy_windows=False,
    )
    with console.capture() as captured:
        if isinstance(block, ShownTable):
            console.print(Text(one_line(block.title), "bold"))
            table, needed = _table(block, screen.width)
            # On a screen too narrow, lines wrap rather than numbers being cut.
            console.width = max(screen.width, needed)
            console.print(table)
            console.width = screen.width
            for note in block.notes:
                console.print(Text(one_line(note), "dim"))
        elif isinstance(block, Branching):
            console.print(_grown(Tree(Text(one_line(block.text), "bold")), block.children))
        else:
            console.print(Text("\n".join(map(one_line, block.split("\n")))))
    return "".join(line.rstrip(" ") + "\n" for line in captured.get().split("\n")[:-1])


def _grown(tree: Tree, children: Sequence[Branching]) -> Tree:
    for child in children:
        _grown(tree.add(Text(one_line(child.text))), child.children)
    return tree


def _table(shown: ShownTable, width: int) -> tuple[Table, int]:
    columns = [column for column in shown.columns if column.from_width <= width]
    cells = [_cells(column, 6 if width < 100 else 14) for column in columns]
    headers = [one_line(column.header) for column in columns]
    widths = [
        max(1, *map(cell_len, [*own, *header.split()])) for header, own in zip(headers, cells, strict=True)
    ]
    whole = [max(size, cell_len(header)) for size, header in zip(widths, headers, strict=True)]
    gap = 2 if sum(widths) + 2 * len(widths) <= width or width >= 100 else 1
    room = width - gap * (len(columns) - 1)
    widths = (
        whole
        if sum(whole) <= room
        else _fitted(widths, [at for at, column in enumerate(columns) if column.wraps], room)
    )
    table = Table(box=box.SIMPLE_HEAD, show_edge=False, pad_edge=False, padding=(0, gap - 1, 0, 0))
    for column, header, size in zip(columns, headers, widths, strict=True):
        justify = "right" if column.is_number else "left"
        table.add_column(Text(header), width=size, justify=justify, overflow="fold")  # type: ignore[arg-type]
    for row in zip(*cells, strict=True):
        table.add_row(*(Text(text, _style(column, text)) for column, text in zip(columns, row, strict=True)))
    return table, sum(widths) + gap * len(widths)


def _fitted(widths: list[int], wrapping: list[int], room: int) -> list[int]:
    """Narrow the widest prose until the table fits."""
    widths = list(widths)
    while sum(widths) > room and wrapping:
        widest = max(wrapping, key=widths.__getitem__)
        if widths[widest] <= _NARROWEST_PROSE:
            break
        widths[widest] -= 1
    return widths


def _style(column: ShownColumn, text: str) -> str:
    if column.is_number:
        return "yellow" if text.endswith("*") else "bold" if column.header == "Score" else ""
    return "cyan" if not column.header else "" if column.wraps else _STYLES.get(text, "")


def _plain(block: Block, indent: str = "") -> str:
    if isinstance(block, str):
        return "".join(one_line(line) + "\n" for line in block.split("\n"))
    if isinstance(block, Branching):
        return f"{indent}{one_line(block.text)}\n" + "".join(
            _plain(child, indent + "  ") for child in block.children
        )
    padded = []
    for column in block.columns:
        cells = [one_line(column.header), *_cells(column, 10)]
        sizes = list(map(len, cells)) if all(map(str.isascii, cells)) else list(map(cell_len, cells))
        width = min(max(sizes), 60)
        pad = str.rjust if column.is_number else str.ljust
        padded.append([pad(cell, width + len(cell) - size) for cell, size in zip(cells, sizes, strict=True)])
    lines = [
        one_line(block.title),
        *("  ".join(row).rstrip() for row in zip(*padded, strict=True)),
        *map(one_line, block.notes),
    ]
    return "\n".join(lines) + "\n"
