"""Tables and trees for a terminal, laid out by rich. All text goes in as `Text`, so none is markup."""

from collections.abc import Iterator, Sequence
from io import StringIO

from rich.box import Box
from rich.console import Console, JustifyMethod, RenderableType
from rich.table import Table
from rich.text import Text
from rich.tree import Tree

from fmea_cli.model.text import shortened
from fmea_cli.output.plain_text import one_line, width_of
from fmea_cli.output.view import Bar, Block, Branching, ShownColumn, ShownTable, View

# rich takes about a millisecond a row, so a longer table is written plainly, one line a row.
# So is all that follows so many tables and trees.
ROWS_PIPED, ROWS_SEEN = 100, 2000
_FILE_WIDTH, _WIDE_SCREEN = 120, 100
_ROOMY_PROSE, _NARROWEST_PROSE = 12, 8
_LONGEST_CELL, _WIDEST_PLAIN_COLUMN = 300, 60
_RULED_HEADER = Box("    \n    \n ── \n    \n    \n    \n    \n    \n", ascii=True)
_ALARMS = ("failed", "error", "does not hold", "overdue")
_STYLES = {"passed": "green", "skipped": "dim", **dict.fromkeys(_ALARMS, "bold red")}


def render(view: View) -> str:
    file = StringIO()
    show(view, Console(file=file, width=_FILE_WIDTH, color_system=None, legacy_windows=False))
    return file.getvalue()


def show(view: View, console: Console, most_lines: int | None = None, most_rows: int = ROWS_PIPED) -> None:
    for at, block in enumerate(view.blocks(most_lines)):
        console.file.write("\n" * bool(at))
        if at >= most_rows:
            console.file.write(_plain_block(block))
        elif isinstance(block, Branching):
            _print(console, _tree(block, "bold"))
        elif isinstance(block, str):
            _print(console, *(Text(one_line(line)) for line in block.split("\n")))
        else:
            _print(console, Text(one_line(block.title), "bold"))
            if len(block.columns[0].cells) > most_rows:
                console.file.write(_plain_table(block))
            else:
                _print(console, _fitted_table(block, console.width))
            _print(console, *(Text(one_line(note), "dim") for note in block.notes))


def _print(console: Console, *parts: RenderableType) -> None:
    for part in parts:
        if console.color_system:
            console.print(part)
        else:
            # rich pads each line with spaces, which a file or a log is better without.
            lines = ("".join(piece.text for piece in line) for line in console.render_lines(part, pad=False))
            console.file.write("".join(line.rstrip() + "\n" for line in lines))


def _plain_block(block: Block) -> str:
    if isinstance(block, Branching):
        return "".join(_plain_tree(block))
    if isinstance(block, str):
        return "".join(f"{one_line(line)}\n" for line in block.split("\n"))
    return _plain_block(block.title) + _plain_table(block) + "".join(map(_plain_block, block.notes))


def _plain_tree(node: Branching, guide: str = "", indent: str = "") -> Iterator[str]:
    yield f"{guide}{one_line(node.text)}\n"
    for at, child in enumerate(node.children, 1):
        fork, stem = ("└── ", "    ") if at == len(node.children) else ("├── ", "│   ")
        yield from _plain_tree(child, indent + fork, indent + stem)


def _tree(node: Branching, style: str = "") -> Tree:
    tree = Tree(Text(one_line(node.text), style))
    tree.children = list(map(_tree, node.children))
    return tree


def _fitted_table(shown: ShownTable, width: int) -> RenderableType:
    """Prose wraps first, and then the optional columns go. No figure is ever cut."""
    columns = [column for column in shown.columns if column.from_width <= width]
    columns = [_as_text(column, 6 if width < _WIDE_SCREEN else 14) for column in columns]
    optional = [column for column in columns if column.from_width]
    optional.sort(key=lambda column: (not column.header, column.from_width))
    while optional and _least_width(columns, _ROOMY_PROSE) > width:
        columns.remove(optional.pop())
    if _least_width(columns, _NARROWEST_PROSE) > width:
        return _paragraphs(columns)
    headers = sum(max(width_of(column.header) - _widest(column), 0) for column in columns)
    is_roomy = _least_width(columns, 2 * _ROOMY_PROSE) + headers + len(columns) <= width
    table = Table(box=_RULED_HEADER, show_edge=False, pad_edge=False, padding=(0, int(is_roomy), 0, 0))
    for column in columns:
        fixed = None if column.wraps else max(_widest(column), width_of(column.header) * is_roomy)
        side: JustifyMethod = "right" if column.is_number else "left"
        table.add_column(Text(column.header), justify=side, overflow="fold", width=fixed)
    for row in zip(*(column.cells for column in columns), strict=True):
        table.add_row(*map(_styled, columns, map(str, row)))
    return table


def _widest(column: ShownColumn) -> int:
    return max(1, *map(width_of, [*map(str, column.cells), *column.header.split()]))


def _least_width(columns: Sequence[ShownColumn], prose: int) -> int:
    widths = [min(_widest(column), prose) if column.wraps else _widest(column) for column in columns]
    return sum(widths) + len(widths) - 1


def _styled(column: ShownColumn, text: str) -> Text:
    if column.is_number:
        return Text(text, "yellow" if text.endswith("*") else "bold" if column.header == "Score" else "")
    is_users_text = column.wraps and column.header != "State"
    return Text(text, "cyan" if not column.header else "" if is_users_text else _STYLES.get(text, ""))


def _paragraphs(columns: Sequence[ShownColumn]) -> Text:
    """One for each row, where the columns cannot stand side by side."""
    lines = ([f"{column.header}: {cell}\n" if cell else "" for cell in column.cells] for column in columns)
    return Text("\n" + "\n".join(map("".join, zip(*lines, strict=True))).rstrip())


def _plain_table(table: ShownTable) -> str:
    def padded(column: ShownColumn) -> Iterator[str]:
        cells = [column.header, *map(str, column.cells)]
        sizes = list(map(width_of, cells))
        width, pad = min(max(sizes), _WIDEST_PLAIN_COLUMN), str.rjust if column.is_number else str.ljust
        return (pad(cell, width + len(cell) - size) for cell, size in zip(cells, sizes, strict=True))

    rows = zip(*(padded(_as_text(column, 10)) for column in table.columns), strict=True)
    return "".join("  ".join(row).rstrip() + "\n" for row in rows)


def _as_text(column: ShownColumn, bar_width: int) -> ShownColumn:
    cells = [_bar(cell, bar_width) if isinstance(cell, Bar) else one_line(cell) for cell in column.cells]
    cells = [cell if len(cell) <= _LONGEST_CELL else shortened(cell, _LONGEST_CELL) for cell in cells]
    return column._replace(header=one_line(column.header), cells=cells)


def _bar(bar: Bar, width: int) -> str:
    """Solid up to the lower bound, and shaded on to the upper."""
    low, high = (round(max(end, 0) * width) for end in bar)
    if bar.high > bar.low and high == low:
        low, high = (low, high + 1) if high < width else (low - 1, high)
    return ("█" * low + "░" * (high - low)) or "▏"
