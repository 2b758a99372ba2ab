"""JSON, with one list entry a line."""

import json

from fmea_cli.output.view import SCHEMA, View

_encode = json.JSONEncoder(allow_nan=False).encode


def render(view: View) -> str:
    members = []
    for key, value in {"schema": SCHEMA, **view.payload()}.items():
        is_long = isinstance(value, list) and value
        text = (
            "[\n    " + ",\n    ".join(map(_encode, value)) + "\n  ]"
            if is_long and isinstance(value, list)
            else _encode(value)
        )
        members.append(f"  {_encode(key)}: {text}")
    return "{\n" + ",\n".join(members) + "\n}\n"
