"""JSON, with one list entry a line. A long list may be an iterator, so that it is never held whole."""

import json
from collections.abc import Iterable, Iterator

from fmea_cli.output.view import SCHEMA, View, diagnostic_payloads

_strictly = json.JSONEncoder(allow_nan=False).encode


def _encode(value: object) -> str:
    """JSON has no infinity, so an end that is unbounded is null."""
    try:
        return _strictly(value)
    except ValueError:
        return _strictly(json.loads(json.dumps(value), parse_constant=lambda _: None))


def render(view: View) -> Iterator[str]:
    yield f'{{\n  "schema": {SCHEMA}'
    payload = view.payload()
    if "diagnostics" not in payload:
        payload["diagnostics"] = diagnostic_payloads(view.diagnostics)
    for key, value in payload.items():
        yield f",\n  {_encode(key)}: "
        yield from _entries(value) if isinstance(value, list | Iterator) else [_encode(value)]
    yield "\n}\n"


def _entries(values: Iterable[object]) -> Iterator[str]:
    opening = "["
    for value in values:
        yield f"{opening}\n    {_encode(value)}"
        opening = ","
    yield "[]" if opening == "[" else "\n  ]"
