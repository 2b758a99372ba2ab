"""Splitting delimited text that has quotation marks, without letting a stray one swallow rows."""

import csv
import io
import re
from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import islice
from typing import TYPE_CHECKING

from fmea_cli.model.diagnostics import refusal
from fmea_cli.model.numerals import parse_number
from fmea_cli.model.patterns import regex

if TYPE_CHECKING:
    from _csv import Reader

_SAMPLE = 500
_QUOTED = regex(r'"[^"]*"')


def reader(lines: Iterable[str], separator: str, strict: bool = False) -> "Reader":
    return csv.reader(lines, delimiter=separator, skipinitialspace=True, strict=strict)


def quoted_records(file: str, text: str, separator: str, skipped: int) -> tuple[list[list[str]], list[int]]:
    """The records, and the line on which each starts. `skipped` lines stood before the text."""
    lines = io.StringIO(text, newline="").readlines()
    if plain := _one_a_line(lines, separator):
        return plain, list(range(skipped + 1, skipped + len(lines) + 1))
    table = _Table(lines, separator)
    rows: list[list[str]] = []
    starts = []
    resume: int | None = 0
    while resume is not None:
        records, resume = _records(lines, resume, separator), None
        for row, start, end in records:
            rows.append(row)
            starts.append(skipped + start + 1)
            if len(row) == table.width and end - start == 1 and end < len(lines):
                continue
            if table.has_stray_quote(row, lines[start:end]):
                rows[-1], resume = table.fields(lines[start]), start + 1
                break
            if table.may_swallow(row, lines[start:end]):
                place = f"row {len(rows)}" + (f" (line {starts[-1]})" if starts[-1] != len(rows) else "")
                message = (
                    f"{place} opens a quotation mark that takes in the rows down to line {skipped + end}. "
                    "Close or remove it. If that text is one cell, save the file as .xlsx."
                )
                raise refusal("shifted-fields", message, file)
    return rows, starts


def _one_a_line(lines: list[str], separator: str) -> list[list[str]] | None:
    """The records, if they are well formed, of one length and each on its own line. Then none is in doubt."""
    try:
        rows = list(reader(lines, separator, strict=True))
    except csv.Error:
        return None
    return rows if len(rows) == len(lines) and len(set(map(len, rows))) == 1 else None


def _records(lines: list[str], first: int, separator: str) -> Iterator[tuple[list[str], int, int]]:
    """Each record as a spreadsheet reads it, with the slice of lines that it takes."""
    rows, start = reader(map(lines.__getitem__, range(first, len(lines))), separator), first
    for row in rows:
        end = first + rows.line_num
        yield row, start, end
        start = end


class _Table:
    """What the rows of this text look like, to tell a row from a line of a cell."""

    def __init__(self, lines: list[str], separator: str) -> None:
        self.separator = separator
        mark = re.escape(separator)
        self._ditto = re.compile(rf'(?:^|{mark}) *" *(?:{mark}|\r?$)')
        self._field = re.compile(rf' *(?:(?!" *(?:{mark}|$))"((?:[^"]|"")*+)" *|([^{mark}]*))(?:{mark}|$)')
        widths: Counter[int] = Counter()
        plain = []
        for row, start, end in islice(_records(lines, 0, separator), _SAMPLE):
            is_sound = not self._ditto.search(lines[start]) and not self._is_malformed(lines[start:end])
            if len(row) > 1 and is_sound:
                # Wide rows outweigh a title block, and those on one line the ones in doubt.
                widths[len(row)] += len(row) * (2 if end - start == 1 else 1)
                plain += [(row, lines[start])] * (end - start == 1)
        self.width = max(widths, key=widths.__getitem__, default=0)
        numbers = Counter(at for row, _ in plain for at, field in enumerate(row) if _is_number(field))
        self._number_columns = [at for at, count in numbers.items() if 3 * count >= len(plain)]
        self._is_padded = 2 * sum(self._is_spaced(_QUOTED.sub("", line)) for _, line in plain) > len(plain)

    def fields(self, line: str) -> list[str]:
        """The line as a row of its own: a ditto mark, or a quote that it does not close, is text."""
        line, fields, at = line.rstrip("\r\n"), [], 0
        while field := self._field.match(line, at):
            fields.append(field[2] if field[1] is None else field[1].replace('""', '"'))
            if not field[0].endswith(self.separator):
                break
            at = field.end()
        return fields

    def has_stray_quote(self, row: list[str], lines: list[str]) -> bool:
        """Whether the record's first line is certainly a whole row, whose quotes were misread."""
        has_ditto = bool(self._ditto.search(lines[0]))
        is_malformed = (has_ditto or any(map(_has_lines, row))) and self._is_malformed(lines)
        if not has_ditto and not is_malformed:
            return False
        fields, rest = self.fields(lines[0]), [line for line in lines[1:] if line.strip()]
        if not rest:
            return len(fields) == self.width and (len(row) != self.width or is_malformed)
        if len(fields) != self.width and not self._is_row(lines[0]):
            return False
        if is_malformed:
            opening = next((at for at, field in enumerate(fields) if field.startswith('"')), len(fields))
            hides_numbers = any(
                _is_number(fields[at]) for at in self._number_columns if opening < at < len(fields)
            )
            return (hides_numbers and self._is_row(lines[0])) or any(map(self._is_row, rest))
        # A real cell may start with a separator or a line break, so the closing mark must stand alone too.
        last = self.fields(rest[-1])
        are_dittos = all('"' in map(str.strip, line) for line in (fields, last))
        return are_dittos and len(fields) == len(last) and self._is_row(lines[0]) and self._is_row(rest[-1])

    def may_swallow(self, row: list[str], lines: list[str]) -> bool:
        """Whether a cell of several lines could just as well be several rows."""
        inside = [field.count(self.separator) for field in row if _has_lines(field)]
        if not inside:
            return False
        if self._is_malformed(lines):
            full = sum(line.count(self.separator) + 1 >= self.width > 1 for line in lines)
            if full > 1 or max(inside) >= max(2, len(row) - 1):
                return True
        return (sum(inside) > 1 or len(row) > self.width) and sum(map(self._is_row, lines)) > 1

    def _is_row(self, line: str) -> bool:
        if self.separator not in line:
            return False
        fields = self.fields(line)
        typed = [text for at in self._number_columns if at < len(fields) and (text := fields[at].strip(' "'))]
        numbers, is_full = sum(map(_is_number, typed)), len(fields) == self.width
        if self._is_spaced(line) and not self._is_padded:
            return is_full and numbers == len(self._number_columns) > 0
        # Programs leave out the blank fields at the end of a row.
        return is_full or numbers == len(typed) > 1

    def _is_spaced(self, line: str) -> bool:
        """Whether its separators are followed by a space, as punctuation is."""
        return 3 * line.count(self.separator + " ") >= line.count(self.separator)

    def _is_malformed(self, lines: list[str]) -> bool:
        try:
            list(reader(lines, self.separator, strict=True))
        except csv.Error:
            return True
        return False


def _has_lines(field: str) -> bool:
    return "\n" in field or "\r" in field


def _is_number(field: str) -> bool:
    return parse_number(field) is not None
