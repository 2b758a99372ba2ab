"""Adding our fields to CSV or TSV, in the file's own dialect. The user's fields stay as they were typed."""

import re
from collections.abc import Mapping
from itertools import chain

from fmea_cli.model.cells import cell_text
from fmea_cli.model.diagnostics import refusal
from fmea_cli.output.annotate.panels import panels_by_row, place_panels
from fmea_cli.output.annotate.results import Value
from fmea_cli.output.annotate.tables import RankedGrid
from fmea_cli.output.annotate.text_lines import TextLines

_STATED_SEPARATOR = re.compile(r'"?sep=([^"])', re.IGNORECASE)
# What a spreadsheet would run as a formula, or turn into a date.
_LIVE = re.compile(r"\s*[=+\-@]|\d+[-/.]\d+(?:[-/.]\d+)?$")
_DECIMAL_POINT = re.compile(r"\d+\.\d+")


def annotate_delimited(text: TextLines, ranked: RankedGrid) -> None:
    panels = place_panels(ranked)
    records, by_row = _Records(text, ranked), panels_by_row(panels)
    widths = {len(ranked.grid.rows[panel.table.rows[0] - 1]) for panel in panels}
    full_width = max(max(panel.columns) + 1 for panel in panels)
    for number, row in enumerate(ranked.grid.rows, 1):
        values: dict[int, Value] = dict.fromkeys(ranked.earlier.cells.get(number, ()), "")
        for panel in by_row.get(number, ()) if any(row) else ():
            values |= {column: value for column, _, value in panel.cells(number)}
        if len(row) in widths and len(row) < full_width:
            # A file whose rows were all of one length stays so.
            values.setdefault(full_width - 1, "")
        if values:
            records.put(number, values)


class _Records:
    def __init__(self, text: TextLines, ranked: RankedGrid) -> None:
        self.text, self.file, self.grid = text, ranked.file, ranked.grid
        table = ranked.tables[0]
        self.separator = self._separator(table.rows[0])
        header, first = (self._fields(number) for number in (table.rows[0], min(table.results)))
        self.quotes_text = all(field.startswith('"') for field in header if field)
        self.quotes_numbers = all(field.startswith('"') for field in first if field)
        self.quotes_blanks = all(field.startswith('"') for field in chain(header, first))
        # Where semicolons separate, 1.5 is the first of May.
        self.has_decimal_comma = self.separator == ";" and not any(
            _DECIMAL_POINT.fullmatch(str(row[table.columns[at]]))
            for row in self.grid.rows[table.rows[0] : table.rows[-1]]
            for at in range(1, len(table.columns))
            if table.columns[at] < len(row)
        )

    def put(self, number: int, values: Mapping[int, Value]) -> None:
        lines, size = self._lines(number), max(len(self.grid.rows[number - 1]), 1)
        if min(values) >= size:
            fields = [self.text.text(*lines)]
        else:
            fields = self._fields(number)
            for column in (column for column in values if column < size):
                fields[column] = self._field(values[column])
        fields += [self._field(values.get(column, "")) for column in range(size, max(values) + 1)]
        self.text.replace(*lines, self.separator.join(fields))

    def _lines(self, number: int) -> tuple[int, int]:
        lines, is_last = self.grid.lines, number == len(self.grid.rows)
        return lines.get(number, number), len(self.text) if is_last else lines.get(number + 1, number + 1) - 1

    def _separator(self, header: int) -> str:
        """The one that gives the header as it was read."""
        if stated := _STATED_SEPARATOR.match(self.text.text(1, 1)):
            return stated[1]
        record, row = self.text.text(*self._lines(header)), self.grid.rows[header - 1]
        inside = "".join(map(str, row))
        return max(",;\t|", key=lambda mark: record.count(mark) - inside.count(mark))

    def _fields(self, number: int) -> list[str]:
        """A record's fields with their quotes and spaces."""
        record, size = self.text.text(*self._lines(number)), max(len(self.grid.rows[number - 1]), 1)
        mark = re.escape(self.separator)
        outside_quotes = re.findall(
            rf'((?: *"(?:[^"]|"")*+"(?!"))?[^{mark}]*){mark}', record + self.separator
        )
        for fields in (record.split(self.separator), outside_quotes):
            if len(fields) == size:
                return fields
        message = f"row {number} has a stray quotation mark, which leaves its fields in doubt. Remove it."
        raise refusal("shifted-fields", message, self.file)

    def _field(self, value: Value) -> str:
        if value == "":
            return '""' * self.quotes_blanks
        if isinstance(value, str):
            field = self.text.writable(re.sub(r"(?<=\S)–(?=\S)", " to ", value))
            field, is_quoted = "'" * bool(_LIVE.match(field)) + field, self.quotes_text
        else:
            field, is_quoted = cell_text(value), self.quotes_numbers
            field = field.replace(".", ",") if self.has_decimal_comma else field
        if is_quoted or self.separator in field or '"' in field:
            return '"' + field.replace('"', '""') + '"'
        return field
