"""What Markdown, HTML, Word and PDF share: text with emphasis, and a document of tables and prose."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Literal, NamedTuple

from fmea_cli.reading.formats.grid import Grid, Marks, Merge, check_size

_RAISED = str.maketrans("0123456789+-−", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻")


class Text(NamedTuple):
    text: str
    is_bold: bool = False
    is_struck: bool = False


BLANK = Text("")


def joined(runs: Sequence[Text]) -> Text:
    """Emphasis counts where it covers the whole. A part that is struck out gives way to the rest."""
    shown = [run for run in runs if run.text.strip()]
    is_struck = bool(shown) and all(run.is_struck for run in shown)
    kept = [run for run in runs if is_struck or not run.is_struck or run.text.isspace()]
    is_bold = bool(shown) and all(run.is_bold for run in kept if run.text.strip())
    return Text("".join(run.text for run in kept).strip(), is_bold, is_struck)


def raised(text: str) -> str:
    """Superscript digits stay so, or a 1 with the footnote 0 would be 10."""
    return text.translate(_RAISED)


class Document:
    """Collects tables and prose, and numbers their rows in the order they come."""

    def __init__(self, file: str) -> None:
        self.file = file
        self.heading = ""
        # The page that is being read, if the document has pages.
        self.page = 0
        self._pages: dict[int, int] = {}
        self._tables: list[Grid] = []
        self._prose: dict[int, Text] = {}
        self._lines: dict[int, int] = {}
        self._last = 0

    def number(self, wanted: int = 0, line: int = 0) -> int:
        """A new row's number: the one wanted, unless an earlier row has taken it."""
        self._last = max(self._last + 1, wanted)
        check_size(self.file, self._last, 1)
        if (line := line or wanted) and line != self._last:
            self._lines[self._last] = line
        if self.page:
            self._pages[self._last] = self.page
        return self._last

    def add_prose(self, text: Text, level: int = 0, line: int = 0) -> None:
        """A line of text, or a heading of this level."""
        if words := " ".join(text.text.split()):
            self.heading = words if level else self.heading
            self._prose[self.number(line)] = text._replace(text=f"{'#' * level} {words}".lstrip())

    def add_table(
        self,
        rows: dict[int, list[Text]],
        syntax: Literal["cells", "markdown"],
        heading: str,
        merges: Sequence[Merge] = (),
        is_quoted: bool = False,
    ) -> None:
        check_size(self.file, len(rows), max(map(len, rows.values())))
        self._tables.append(replace(self._grid(rows, syntax, heading, merges), is_quoted=is_quoted))

    def grids(self) -> list[Grid]:
        prose = self._grid({number: [text] for number, text in self._prose.items()}, "prose")
        return [*sorted(self._tables, key=lambda table: table.row_numbers[0]), prose]

    def _grid(
        self,
        rows: dict[int, list[Text]],
        syntax: Literal["cells", "markdown", "prose"],
        heading: str = "",
        merges: Sequence[Merge] = (),
    ) -> Grid:
        marks = Marks(
            struck={
                (number, at) for number, row in rows.items() for at, cell in enumerate(row) if cell.is_struck
            },
            bold={
                (number, at) for number, row in rows.items() for at, cell in enumerate(row) if cell.is_bold
            },
        )
        texts = [[cell.text for cell in row] for row in rows.values()]
        lines = {number: self._lines[number] for number in rows if number in self._lines}
        pages = {number: self._pages[number] for number in rows if number in self._pages}
        return Grid(
            None,
            texts,
            list(rows),
            merges=merges,
            syntax=syntax,
            heading=heading,
            marks=marks,
            lines=lines,
            pages=pages,
        )
