"""Tables and trees for a terminal."""

import io
from collections.abc import Iterator, Sequence
from itertools import chain, islice
from typing import NamedTuple

from rich import box
from rich.console import Console, JustifyMethod
from rich.table import Table
from rich.text import Text
from rich.tree import Tree

from fmea_cli.output.formats.fitting import Layout, fit, record_lines, unwrapped_lines, wrapped, wrapped_lines
from fmea_cli.output.plain_text import one_line
from fmea_cli.output.view import Block, Branching, ShownColumn, ShownTable, View

# What a terminal shows of a long list.
SHOWN_LINES = 40
# Beyond this many lines the output is for a program or a pager, and rich would take seconds to wrap it.
_RICH_LINES = 400
_STYLES = {
    "failed": "bold red",
    "error": "bold red",
    "overdue": "bold red",
    "passed": "green",
    "skipped": "dim",
    "does not hold": "bold red",
}


class Screen(NamedTuple):
    width: int = 120
    has_colour: bool = False
    most_lines: int | None = None
    # False for a file or a pipe, where a long table keeps to one line a row.
    is_seen: bool = False


_IN_A_FILE = Screen()


def render(view: View, screen: Screen = _IN_A_FILE) -> Iterator[str]:
    blocks = iter(view.blocks(screen.most_lines))
    first = list(islice(blocks, _RICH_LINES))
    lines = sum(len(block.columns[0].cells) if isinstance(block, ShownTable) else 3 for block in first)
    for at, block in enumerate(chain(first, blocks)):
        yield "\n" * bool(at) + (_plain(block, screen) if lines > _RICH_LINES else _rich(block, screen))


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
            layout = fit(block, screen.width)
            # rich wants room for the padding of the last column, which it then does not print.
            console.width = screen.width + 2 * bool(layout)
            console.print(_table(layout) if layout else Text("\n".join(record_lines(block, screen.width))))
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


def _table(layout: Layout) -> Table:
    columns, gap = layout.columns, layout.gap
    table = Table(box=box.SIMPLE_HEAD, show_edge=False, pad_edge=False, padding=(0, gap - 1, 0, 0))
    for column, size in zip(columns, layout.widths, strict=True):
        justify: JustifyMethod = "right" if column.is_number else "left"
        table.add_column(Text(one_line(column.header)), width=size, justify=justify, overflow="fold")
    for row in zip(*layout.cells, strict=True):
        table.add_row(*(Text(text, _style(column, text)) for column, text in zip(columns, row, strict=True)))
    return table


def _style(column: ShownColumn, text: str) -> str:
    if column.is_number:
        return "yellow" if text.endswith("*") else "bold" if column.header == "Score" else ""
    return (
        "cyan"
        if not column.header
        else ""
        if column.wraps and column.header != "State"
        else _STYLES.get(text, "")
    )


def _plain(block: Block, screen: Screen, indent: str = "") -> str:
    if isinstance(block, str):
        return "".join(one_line(line) + "\n" for line in block.split("\n"))
    if isinstance(block, Branching):
        children = "".join(_plain(child, screen, indent + "  ") for child in block.children)
        return f"{indent}{one_line(block.text)}\n{children}"
    if not screen.is_seen:
        return "\n".join([one_line(block.title), *unwrapped_lines(block), *map(one_line, block.notes)]) + "\n"
    layout = fit(block, screen.width)
    title, *notes = ("\n".join(wrapped(one_line(text), screen.width)) for text in (block.title, *block.notes))
    lines = wrapped_lines(layout) if layout else record_lines(block, screen.width)
    return "\n".join([title, *lines, *notes]) + "\n"
