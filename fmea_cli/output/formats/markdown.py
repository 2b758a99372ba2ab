"""Markdown, as GitHub and GitLab show it."""

from collections.abc import Iterator

from fmea_cli.model.patterns import regex
from fmea_cli.output.plain_text import one_line
from fmea_cli.output.view import Bar, Block, Branching, ShownTable, View

_MARKUP = regex(r"[\\`*_\[\]|~$!#]")
_ENTITIES = str.maketrans({"&": "&amp;", "<": "&lt;", ">": "&gt;"})


def render(view: View) -> Iterator[str]:
    for at, block in enumerate(view.blocks()):
        yield "\n" * bool(at) + _block(block) + "\n"
    if notices := view.notices:
        yield "\n## Findings\n\n"
        yield from (f"- **{found.level}** {_text(str(found))} (`{found.code}`)\n" for found in notices)


def _text(text: str) -> str:
    return _MARKUP.sub(r"\\\g<0>", one_line(text)).translate(_ENTITIES)


def _block(block: Block) -> str:
    if isinstance(block, ShownTable):
        return _table(block)
    if isinstance(block, Branching):
        return f"## {_text(block.text)}\n\n" + "".join(_list(child, "") for child in block.children).rstrip()
    return "  \n".join(map(_text, block.split("\n")))


def _list(node: Branching, indent: str) -> str:
    return f"{indent}- {_text(node.text)}\n" + "".join(_list(child, indent + "  ") for child in node.children)


def _table(table: ShownTable) -> str:
    columns = [column for column in table.columns if not (column.cells and isinstance(column.cells[0], Bar))]
    lines = [[_text(column.header) for column in columns]]
    lines.append(["---:" if column.is_number else "---" for column in columns])
    lines += (
        [_text(str(cell)) for cell in row] for row in zip(*(column.cells for column in columns), strict=True)
    )
    rows = "\n".join(f"| {' | '.join(line)} |" for line in lines)
    return "\n\n".join([f"## {_text(table.title)}", rows, *map(_text, table.notes)])
