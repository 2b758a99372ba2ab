"""CSV and TSV, with any common separator."""

import csv
import io
import re
from collections.abc import Sequence
from itertools import islice

from fmea_cli.model import limits
from fmea_cli.model.cells import Cell
from fmea_cli.model.diagnostics import refusal
from fmea_cli.model.numerals import parse_number
from fmea_cli.model.patterns import regex
from fmea_cli.reading.formats.delimited.quotes import quoted_records, reader
from fmea_cli.reading.formats.even_rows import split_rows, widest
from fmea_cli.reading.formats.grid import Grid, check_size

_SEPARATORS = ",;\t|"
_SEPARATOR_LINE = regex(r'"?sep=([^\r\n"])"?[^\w\r\n]*(?:\r\n?|\n)', re.IGNORECASE)
# Quotes, and what ends a line for Python but not for a spreadsheet.
_NEED_PARSING = '"\v\f\x1c\x1d\x1e\x85\u2028\u2029'
_SAMPLE = 65_536
_ANY_SEPARATOR = regex(f"[{_SEPARATORS}]")


def read_delimited(file: str, text: str) -> Grid:
    # Before any rows are built. Some line ends may be inside quotes, hence the margin.
    check_size(file, (text.count("\n") or text.count("\r")) // 2, 1)
    csv.field_size_limit(max(csv.field_size_limit(), limits.CELL_CHARACTERS))
    stated = _SEPARATOR_LINE.match(text)
    skipped = 1 if stated else 0
    rows: Sequence[Sequence[Cell]]
    try:
        if stated:
            # A spreadsheet does not show this line, so it does not count as a row.
            separator, text = stated[1], text[stated.end() :]
        else:
            separator = max(_SEPARATORS, key=lambda candidate: _fitness(text[:_SAMPLE], candidate))
        if len(text) > limits.CELLS and text.count(separator) > limits.CELLS:
            raise limits.too_large(file, "there are too many cells", f"{limits.CELLS:,}")
        if any(mark in text for mark in _NEED_PARSING):
            rows, starts = quoted_records(file, text, separator, skipped)
        else:
            rows = split_rows(text, separator)
            starts = list(range(2, len(rows) + 2)) if skipped else []
    except (csv.Error, ValueError):
        message = "a field is longer than 1 MB. Look for a quotation mark that is never closed."
        raise refusal("too-large", message, file) from None
    check_size(file, len(rows), 1)
    check_size(file, 1, widest(rows))
    lines = {number: line for number, line in enumerate(starts, 1) if line != number}
    return Grid(None, rows, range(1, len(rows) + 1), syntax="csv", lines=lines)


def is_table(text: str) -> bool:
    """Whether the first lines are fields and not prose."""
    lines = text[:_SAMPLE].splitlines()[:2]
    return len(lines) == 2 and any(lines[0].count(mark) == lines[1].count(mark) > 1 for mark in _SEPARATORS)


def _fitness(sample: str, separator: str) -> tuple[bool, int]:
    """The right separator gives rows of one length, or else the most numbers and clean fields."""
    # The last row of a sample may be cut short.
    rows = list(filter(None, islice(reader(io.StringIO(sample, newline=""), separator), 60)))
    widths = set(map(len, rows[:-1] if len(sample) == _SAMPLE else rows))
    fields = [field for row in rows if len(row) > 1 for field in row[:100]]
    numbers = sum(parse_number(field) is not None for field in fields)
    return len(widths) == 1 and min(widths) > 2, 3 * numbers + sum(
        not _ANY_SEPARATOR.search(f) for f in fields
    )
