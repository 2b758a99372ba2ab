"""Writing a file whole or not at all, and never over an input."""

import os
import stat
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

from fmea_cli.model.diagnostics import refusal
from fmea_cli.output.formats.table import render
from fmea_cli.output.view import View


def protect_inputs(target: str, inputs: Iterable[str]) -> None:
    if os.path.exists(target) and any(
        os.path.samefile(target, file) for file in filter(os.path.exists, inputs)
    ):
        message = "this is an input, and is never overwritten. Choose another name."
        raise refusal("cannot-write", message, target)


def export(view: View, format_name: str, target: str) -> None:
    def encoded(piece: str | bytes) -> bytes:
        if isinstance(piece, bytes):
            return piece
        # Without the mark, Excel reads a CSV in the local code page. A CSV comes in one piece.
        has_mark = format_name == "csv" and not piece.isascii()
        return piece.encode("utf-8-sig" if has_mark else "utf-8", "backslashreplace")

    write_whole(target, map(encoded, render(view, format_name)))


def write_whole(target: str, content: bytes | Iterable[bytes]) -> None:
    pieces = [content] if isinstance(content, bytes) else content
    try:
        if os.path.exists(target) and not os.path.isfile(target):
            # A device or a pipe cannot be replaced.
            with open(target, "wb") as stream:
                stream.writelines(pieces)
        else:
            _replace(Path(os.path.realpath(target)), pieces)
    except OSError as error:
        hint = " If it is open in a spreadsheet, close it." if isinstance(error, PermissionError) else ""
        message = f"cannot be written: {error.strerror or error}. Nothing was changed.{hint}"
        raise refusal("cannot-write", message, target) from None


def _replace(path: Path, pieces: Iterable[bytes]) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    draft = path.with_name(f".fmea-{os.urandom(6).hex()}.tmp")
    try:
        with draft.open("xb") as stream:
            stream.writelines(pieces)
            if path.exists():
                stream.flush()
                # The earlier file goes only once the new one is safely on disk.
                os.fsync(stream.fileno())
                draft.chmod(stat.S_IMODE(path.stat().st_mode))
        draft.replace(path)
    finally:
        with suppress(OSError):
            draft.unlink()
