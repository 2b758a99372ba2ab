"""Rows of one length, held in one list. A long CSV is read by column, so few rows are ever built."""

from collections.abc import Iterator, Sequence, Set
from itertools import compress, count
from operator import not_
from typing import Any

from fmea_cli.model.cells import Cell

_SAMPLE = 200


class EvenRows(Sequence[Sequence[Cell]]):
    def __init__(self, cells: list[Any], width: int, starts: range) -> None:
        """`starts` are the places of the rows' first cells."""
        self.cells, self.width, self.starts = cells, width, starts

    def __len__(self) -> int:
        return len(self.starts)

    def __getitem__(self, at: Any) -> Any:
        if isinstance(at, slice):
            return EvenRows(self.cells, self.width, self.starts[at])
        start = self.starts[at]
        return self.cells[start : start + self.width]

    def __iter__(self) -> Iterator[Sequence[Cell]]:
        return (self.cells[start : start + self.width] for start in self.starts)

    def column(self, index: int) -> list[Cell]:
        return self.cells[self.starts.start + index : self.starts.stop : self.starts.step]

    def without(self, wanted: Set[object], start: int) -> Iterator[int]:
        """The rows from `start` on that hold none of these cells."""
        first = self[start : start + _SAMPLE]
        likeliest = max(
            range(self.width), key=lambda index: sum(map(wanted.__contains__, first.column(index)))
        )
        lacking = compress(count(start), map(not_, map(wanted.__contains__, self[start:].column(likeliest))))
        return (row for row in lacking if wanted.isdisjoint(self[row]))


def split_rows(text: str, separator: str) -> Sequence[Sequence[Cell]]:
    """For text with no quotes. Each line's end becomes a cell, and in even rows those lie at one stride."""
    size, end = text.count("\n"), "\r\n" if "\r" in text else "\n"
    step = text.count(separator, 0, text.find("\n")) + 2
    if size > _SAMPLE and text.count(separator) == (step - 2) * (size + (text[-1] != "\n")):
        marked = text.replace(end, f"{separator}\n{separator}")
        cells = marked.split(separator)
        if "\r" not in marked and cells[step - 1 :: step].count("\n") == size:
            return EvenRows(cells, step - 1, range(0, step * (size + (text[-1] != "\n")), step))
    return [line.split(separator) for line in text.splitlines()]


def widest(rows: Sequence[Sequence[Cell]]) -> int:
    return rows.width * bool(rows) if isinstance(rows, EvenRows) else max(map(len, rows), default=0)
