"""CSV. Text that a spreadsheet would run as a formula gets a leading apostrophe."""

import csv
import io
import re
from collections.abc import Sequence
from typing import cast

from fmea_cli.output.view import Value, View

_FORMULA = re.compile(r"\s*[=+\-@]|[\t\r]")
_ANY_FORMULA = re.compile(r"\0[\s=+\-@]")


def render(view: View) -> str:
    columns = view.table().columns
    text = io.StringIO()
    writer = csv.writer(text, lineterminator="\n")
    writer.writerow(_inert([column.header for column in columns]))
    writer.writerows(zip(*(_inert(column.values) for column in columns), strict=True))
    return text.getvalue()


def _inert(values: Sequence[Value]) -> Sequence[Value]:
    texts = cast(Sequence[str], values)
    try:
        together = "\0" + "\0".join(texts)
    except TypeError:
        texts = [value for value in set(values) if isinstance(value, str)]
        together = "\0" + "\0".join(texts)
    if "\r" not in together and not _ANY_FORMULA.search(together):
        return values
    # The writer quotes a line feed, but not a lone carriage return.
    safe: dict[Value, Value] = {
        text: "'" * bool(_FORMULA.match(text)) + re.sub("\r\n?", "\n", text) for text in texts
    }
    return [safe.get(value, value) for value in values]
