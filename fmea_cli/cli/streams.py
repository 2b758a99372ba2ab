"""Results to stdout and messages to stderr, on any terminal, pipe or code page."""

import errno
import os
import shutil
import sys
from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, contextmanager
from time import monotonic
from typing import TYPE_CHECKING, TextIO, cast

from fmea_cli.model.diagnostics import Diagnostic, refusal
from fmea_cli.model.text import listed
from fmea_cli.model.unrated import once_a_mode
from fmea_cli.output.plain_text import one_line
from fmea_cli.reading.formats import progress

if TYPE_CHECKING:
    from rich.console import Console

_COLOURS = {"error": "bold red", "warning": "yellow", "note": "dim"}
# Of each kind. JSON and workbook exports hold them all.
_WARNINGS_SHOWN = 5
# Seconds before a document gets a progress bar.
_PATIENCE = 2
_ASCII = str.maketrans({
    "–": "-", "…": ".", "→": ">", "×": "x", "−": "-", "·": "-", "█": "#", "░": "~", "▏": "|",
    "─": "-", "│": "|", "├": "+", "└": "+", "β": "b", "γ": "g", "∞": "inf",
    "α": "a", "λ": "l", "†": "+", "±": "+-",
})  # fmt: skip


def has_colour(stream: TextIO) -> bool:
    is_wanted = stream.isatty() or bool(os.environ.get("FORCE_COLOR"))
    return is_wanted and not os.environ.get("NO_COLOR") and os.environ.get("TERM") != "dumb"


class _ConsoleFile:
    """A stream as rich needs it, whose text goes through `write`."""

    def __init__(self, stream: TextIO) -> None:
        self.stream, self.isatty, self.fileno = stream, stream.isatty, stream.fileno

    def write(self, text: str) -> None:
        write(self.stream, text)

    def flush(self) -> None:
        """`write` leaves nothing behind."""


def console(stream: TextIO) -> "Console":
    from rich.console import Console

    width, height = shutil.get_terminal_size((100, 24))
    return Console(
        file=cast(TextIO, _ConsoleFile(stream)),
        width=max(width, 20),
        height=height,
        color_system="auto" if has_colour(stream) else None,
        force_terminal=has_colour(stream),
    )


def write(stream: TextIO, text: str, is_data: bool = False) -> None:
    """Data is always UTF-8; text for a person is in the terminal's own encoding."""
    encoding = "utf-8" if is_data else stream.encoding or "utf-8"
    if not encoding.lower().startswith("utf"):
        text = text.translate(_ASCII)
    try:
        stream.flush()
        stream.buffer.write(text.encode(encoding, "backslashreplace"))
        stream.buffer.flush()
    except OSError as error:
        # Nothing more can be written there, and Python would complain again on its way out.
        os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())
        # Windows reports a closed pipe as an invalid argument.
        is_closed = isinstance(error, BrokenPipeError) or error.errno == errno.EINVAL
        if not is_closed and stream is not sys.stderr:
            raise refusal("cannot-write", f"the output cannot be written: {error.strerror}.") from None


def say(message: str) -> None:
    write(sys.stderr, one_line(message) + "\n")


def report(diagnostics: Sequence[Diagnostic], shows_all: bool = False) -> None:
    """Every error, and the first few warnings and notes of each kind."""
    seen: Counter[str] = Counter()
    hidden: dict[str, list[Diagnostic]] = {}
    lines: list[tuple[str, str]] = []
    for found in once_a_mode(diagnostics):
        seen[found.code] += 1
        if found.level == "error" or shows_all or seen[found.code] <= _WARNINGS_SHOWN:
            lines.append((found.level, one_line(str(found)) + f" [{found.code}]" * (found.code != "layout")))
        else:
            hidden.setdefault(found.code, []).append(found)
    for code, rest in hidden.items():
        cells = listed((found.cell for found in rest if found.cell), 8)
        where = f" at {cells}" if cells else ""
        lines.append((rest[0].level, f"{len(rest):,} more of [{code}]{where}. Add --all to list them."))
    _write_messages(lines)


def _write_messages(lines: Sequence[tuple[str, str]]) -> None:
    if not has_colour(sys.stderr):
        write(sys.stderr, "".join(f"{level}: {text}\n" for level, text in lines))
        return
    from rich.text import Text

    screen = console(sys.stderr)
    for level, text in lines:
        screen.print(Text.assemble((level, _COLOURS[level]), f": {text}"), soft_wrap=True)


@contextmanager
def page_progress() -> Iterator[None]:
    """On a terminal, a bar for a document that is slow to read."""
    start, bar, shown = monotonic(), None, ExitStack()

    def show(done: int, total: int) -> None:
        nonlocal bar
        if bar is None and monotonic() - start >= _PATIENCE:
            from rich.console import Console
            from rich.progress import Progress

            bar = shown.enter_context(Progress(console=Console(stderr=True), transient=True))
            bar.add_task("Reading pages", total=total)
        if bar:
            bar.update(bar.task_ids[0], completed=done)
        if done == total:
            shown.close()
            bar = None

    token = progress.listener.set(show if sys.stderr.isatty() else None)
    with shown:
        try:
            yield
        finally:
            progress.listener.reset(token)
