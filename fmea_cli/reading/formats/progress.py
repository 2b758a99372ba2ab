"""Telling whoever listens how far the reading of a long document has come."""

from collections.abc import Callable, Iterator
from contextvars import ContextVar

# Called after each page with the pages read and the pages in all.
listener: ContextVar[Callable[[int, int], None] | None] = ContextVar("listener", default=None)


def pages(count: int) -> Iterator[int]:
    for index in range(count):
        yield index
        if tell := listener.get():
            tell(index + 1, count)
