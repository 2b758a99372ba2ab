"""Results to stdout and messages to stderr, on any terminal, pipe or code page."""

import errno
import os
import shutil
import sys
from collections import Counter
from collections.abc import Sequence
from typing import TextIO

from fmea_cli.model.diagnostics import Diagnostic, refusal
from fmea_cli.model.text import listed
from fmea_cli.output.plain_text import one_line

_COLOURS = {"error": "1;31", "warning": "33", "note": "2"}
# Of each kind. JSON and workbook exports hold them all.
_WARNINGS_SHOWN = 5
_ASCII = str.maketrans({
    "–": "-", "…": ".", "→": ">", "×": "x", "−": "-", "·": "-", "█": "#", "░": "~", "▏": "|",
    "─": "-", "│": "|", "├": "+", "└": "+", "β": "b", "γ": "g", "∞": "inf",
    "α": "a", "λ": "l", "†": "+", "±": "+-",
})  # fmt: skip


def has_colour(stream: TextIO) -> bool:
    is_wanted = stream.isatty() or bool(os.environ.get("FORCE_COLOR"))
    return is_wanted and not os.environ.get("NO_COLOR") and os.environ.get("TERM") != "dumb"


def screen_width() -> int:
    return max(shutil.get_terminal_size((100, 24)).columns, 20)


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
    is_coloured = has_colour(sys.stderr)
    seen: Counter[str] = Counter()
    hidden: dict[str, list[Diagnostic]] = {}
    lines = []
    for one in diagnostics:
        seen[one.code] += 1
        if one.level == "error" or shows_all or seen[one.code] <= _WARNINGS_SHOWN:
            level = f"\x1b[{_COLOURS[one.level]}m{one.level}\x1b[0m" if is_coloured else one.level
            lines.append(
                f"{level}: {one_line(str(one))}" + ("" if one.code == "layout" else f" [{one.code}]")
            )
        else:
            hidden.setdefault(one.code, []).append(one)
    for code, rest in hidden.items():
        cells = listed((one.cell for one in rest if one.cell), 8)
        lines.append(
            f"{rest[0].level}: {len(rest):,} more of [{code}]{' at ' + cells if cells else ''}. "
            "Add --all to list them."
        )
    if any(
        one.level == "error" and one.code in ("off-scale", "unknown-rating", "beliefs-over-100")
        for one in diagnostics
    ):
        lines.append("To go on with such cells as missing ratings, add --on-invalid missing.")
    write(sys.stderr, "".join(line + "\n" for line in lines))
