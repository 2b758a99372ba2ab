"""Reading YAML files, and checking the shape of what they hold."""

import marshal
import os
from collections.abc import Collection
from contextlib import suppress
from importlib.util import cache_from_source
from pathlib import Path
from typing import TypeAlias

from fmea_cli.model import limits
from fmea_cli.model.diagnostics import Code, refusal

# Scalars stay text, so that the label "No" is no boolean and `10:30` no number.
Node: TypeAlias = "str | list[Node] | dict[str, Node]"


def read_yaml(path: Path, code: Code) -> dict[str, Node]:
    try:
        with path.open("rb") as stream:
            data = stream.read(limits.YAML_BYTES + 1)
        if len(data) > limits.YAML_BYTES:
            raise limits.too_large(str(path), "the file is too large", limits.megabytes(limits.YAML_BYTES))
        return parse_yaml(data)
    except OSError as error:
        raise refusal(code, f"cannot be read: {error.strerror}.", str(path)) from None
    except ValueError as error:
        raise refusal(code, str(error), str(path)) from None


def parse_yaml(data: bytes) -> dict[str, Node]:
    # Many runs need no YAML but the bundled files, which are cached.
    from fmea_cli.config.yaml_parser import parse_document

    return parse_document(data)


def read_bundled(path: Path) -> dict[str, Node]:
    """One of our own files. What it parses to is kept beside our compiled modules, if there are any."""
    data, cached = path.read_bytes(), Path(cache_from_source(__file__)).with_name(f"{path.stem}.parsed")
    with suppress(OSError, ValueError, EOFError, TypeError):
        source, document = marshal.loads(cached.read_bytes())
        if source == data:
            return as_mapping(document, "the cache")
    document = parse_yaml(data)
    draft = cached.with_suffix(f".{os.getpid()}")
    with suppress(OSError):
        draft.write_bytes(marshal.dumps((data, document)))
        draft.replace(cached)
    return as_mapping(document, "the file")


def as_mapping(node: object, what: str) -> dict[str, Node]:
    if not isinstance(node, dict):
        raise ValueError(f"{what} must hold 'key: value' lines.")
    return dict(node)


def as_list(node: Node, what: str) -> list[Node]:
    if not isinstance(node, list):
        raise ValueError(f"{what} must be a list, each entry starting with '- '.")
    return node


def as_text(node: Node, what: str) -> str:
    if not isinstance(node, str):
        raise ValueError(f"{what} must be a single value.")
    return node


def check_keys(keys: Collection[str], allowed: Collection[str], where: str = "") -> None:
    for key in keys:
        if key not in allowed:
            from difflib import get_close_matches

            close = get_close_matches(key, allowed, 1)
            hint = f"Did you mean '{close[0]}'?" if close else f"The keys are: {', '.join(allowed)}."
            raise ValueError(f"unknown key '{key}'{where}. {hint}")
