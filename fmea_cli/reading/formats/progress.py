"""Telling whoever listens how far the reading of a long document has come."""

from collections.abc import Callable, Iterator
from contextvars import ContextVar

# Called after each page with the file, the pages read and the pages in all.
listener: ContextVar[Callable[[str, int, int], None] | None] = ContextVar("listener", default=None)


def pages(file: str, count: int) -> Iterator[int]:
    for index in range(count):
        yield index
        if tell := listener.get():
            tell(file, index + 1, count)
