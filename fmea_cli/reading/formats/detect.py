"""Opening a file and telling its format by its content."""

import re
import sys
from functools import partial
from itertools import islice

from fmea_cli.model import limits
from fmea_cli.model.diagnostics import Diagnostic, refusal
from fmea_cli.reading.formats.grid import Grid
from fmea_cli.reading.formats.suffixes import DELIMITED_SUFFIXES, MARKDOWN_SUFFIXES, WORKBOOK_SUFFIXES

STDIN = "-"
_CHUNK = 16 * limits.MEGABYTE
_ZIP, _COMPOUND_FILE = b"PK", b"\xd0\xcf\x11\xe0"
_PDF_START = re.compile(rb"(?m)^(?:\xef\xbb\xbf)?\s*%PDF-\d")
SUFFIXES = (*WORKBOOK_SUFFIXES, *DELIMITED_SUFFIXES, *MARKDOWN_SUFFIXES)


def read_grids(file: str, encoding: str | None) -> tuple[list[Grid], list[Diagnostic]]:
    data = _read_bytes(file)
    if not data or data.isspace():
        raise refusal("damaged-file", "the file is empty. Save or export it again.", file)
    if data.startswith(_COMPOUND_FILE) or (data.startswith(_ZIP) and data[2:3] < b"\x09"):
        from fmea_cli.reading.formats.workbook import read_workbook

        return read_workbook(file, data, is_zip=data.startswith(_ZIP)), []
    if _PDF_START.search(data, 0, 1024):
        from fmea_cli.reading.formats.pdf.reader import read_pdf

        return read_pdf(file, data), []
    from fmea_cli.reading.formats.text_file import read_text_file

    return read_text_file(file, data, encoding)


def _read_bytes(file: str) -> bytes:
    try:
        with open(sys.stdin.fileno() if file == STDIN else file, "rb", closefd=file != STDIN) as stream:
            chunks = iter(partial(stream.read, _CHUNK), b"")
            data = b"".join(islice(chunks, limits.FILE_BYTES // _CHUNK + 1))
    except FileNotFoundError:
        raise refusal("unreadable-file", "there is no such file. Check the path.", file) from None
    except IsADirectoryError:
        raise refusal("unreadable-file", "this is a folder. Use `fmea batch` for folders.", file) from None
    except (OSError, ValueError) as error:
        reason = getattr(error, "strerror", None) or error
        raise refusal("unreadable-file", f"cannot be read: {reason}.", file) from None
    if len(data) > limits.FILE_BYTES:
        raise limits.too_large(file, "the file is too large", limits.megabytes(limits.FILE_BYTES))
    return data
