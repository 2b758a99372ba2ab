"""A text file as lines that turn back into the very same bytes."""

import io
from collections.abc import Iterator
from contextlib import suppress

from fmea_cli.reading.formats.encoding import decode

_BYTE_ORDER_MARK, _END_OF_FILE = "\ufeff", "\x1a"


class TextLines:
    """Lines are numbered from 1. Each keeps its own line end, whatever is done to its text."""

    def __init__(self, file: str, data: bytes, encoding: str | None) -> None:
        codec = _exact_codec(data, decode(file, data, encoding)[0], encoding)
        # In a file of mixed encodings each byte stands for itself, and only ASCII is safe to add.
        self._codec, self._new_codec = codec or "latin-1", codec or "ascii"
        text = data.decode(self._codec)
        body = text.lstrip(_BYTE_ORDER_MARK) if codec else text.removeprefix("\xef\xbb\xbf")
        self._opening, inner = text[: len(text) - len(body)], body.rstrip(_END_OF_FILE)
        self._closing = body[len(inner) :]
        self._lines = io.StringIO(inner, newline="").readlines()

    def __len__(self) -> int:
        return len(self._lines)

    def text(self, first: int, last: int) -> str:
        """These lines, without the last line end."""
        return "".join(self._lines[first - 1 : last]).rstrip("\r\n")

    def replace(self, first: int, last: int, text: str) -> None:
        old = "".join(self._lines[first - 1 : last])
        self._lines[first - 1 : last] = [text + old[len(old.rstrip("\r\n")) :], *[""] * (last - first)]

    def writable(self, text: str) -> str:
        """The text, with a stand-in for each character that the file's encoding lacks."""
        if text.isascii():
            return text
        plain = text.replace("∞", "inf").replace("…", "...")
        return plain.encode(self._new_codec, "replace").decode(self._new_codec)

    def encoded(self) -> bytes:
        return "".join((self._opening, *self._lines, self._closing)).encode(self._codec)


def _exact_codec(data: bytes, text: str, stated: str | None) -> str | None:
    for codec in _codecs(data, stated):
        with suppress(UnicodeError):
            whole = data.decode(codec)
            if whole.lstrip(_BYTE_ORDER_MARK).rstrip(_END_OF_FILE) == text and whole.encode(codec) == data:
                return codec
    return None


def _codecs(data: bytes, stated: str | None) -> Iterator[str]:
    yield from filter(None, (stated, "utf-8", "utf-16-le", "utf-16-be", "utf-32-le", "utf-32-be"))
    from fmea_cli.reading.formats.code_pages import best_code_page

    yield best_code_page(data)
