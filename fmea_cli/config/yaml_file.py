"""Reading YAML files within limits, and checking the shape of what they hold."""

from collections.abc import Callable, Collection, Iterator
from pathlib import Path
from typing import TypeAlias, TypeVar

import yaml

from fmea_cli.model import limits
from fmea_cli.model.diagnostics import Code, refusal

# Scalars stay text, so that the label "No" is no boolean and `10:30` no number.
Node: TypeAlias = "str | list[Node] | dict[str, Node]"
Parsed = TypeVar("Parsed")

FORMAT_VERSION = 1
_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)


def read_yaml(path: Path, code: Code, parse: Callable[[dict[str, Node]], Parsed]) -> Parsed:
    """`parse` raises ValueError for what is wrong with the document."""
    try:
        with path.open("rb") as stream:
            data = stream.read(limits.YAML_BYTES + 1)
        if len(data) > limits.YAML_BYTES:
            raise limits.too_large(str(path), "the file is too large", limits.megabytes(limits.YAML_BYTES))
        return parse(parse_yaml(data))
    except OSError as error:
        raise refusal(code, f"cannot be read: {error.strerror}.", str(path)) from None
    except ValueError as error:
        raise refusal(code, str(error), str(path)) from None


def read_bundled(path: Path) -> dict[str, Node]:
    """One of our own files, in which a fault is a bug."""
    return parse_yaml(path.read_bytes())


def parse_yaml(data: bytes) -> dict[str, Node]:
    try:
        document = _Builder(yaml.parse(data, _LOADER)).document()
    except yaml.MarkedYAMLError as error:
        line = f"line {error.problem_mark.line + 1}: " if error.problem_mark else ""
        hint = " Put a pattern such as *.csv in quotes." if "alias" in str(error) else ""
        raise ValueError(f"{line}not valid YAML ({error.problem}).{hint}") from None
    except yaml.YAMLError:
        raise ValueError("not readable as text. Save it as UTF-8.") from None
    settings = as_mapping(document or {}, "the file")
    version = settings.pop("version", str(FORMAT_VERSION))
    if version != str(FORMAT_VERSION):
        raise ValueError(f"version {version} is unknown; this release reads {FORMAT_VERSION}. Upgrade fmea.")
    return settings


class _Builder:
    """Builds from parser events, so that deep nesting and alias bombs are stopped before they grow."""

    def __init__(self, events: Iterator[yaml.Event]) -> None:
        self.events = events
        self.anchors: dict[str, tuple[Node, int]] = {}
        self.values = 0

    def document(self) -> Node:
        documents = [self.node(event, 0) for event in self.events if isinstance(event, yaml.NodeEvent)]
        if len(documents) > 1:
            raise ValueError("the file holds several YAML documents. Remove the extra '---' line.")
        return documents[0] if documents else ""

    def node(self, event: yaml.Event, depth: int) -> Node:
        line = f"line {event.start_mark.line + 1}" if event.start_mark else "the file"
        anchor = getattr(event, "anchor", None)
        before = self.values
        self.values += 1
        if depth > limits.YAML_DEPTH:
            raise ValueError(f"{line}: nested too deeply; the limit is {limits.YAML_DEPTH} levels.")
        node: Node
        if isinstance(event, yaml.AliasEvent):
            if anchor not in self.anchors:
                raise ValueError(f"{line}: *{anchor} names no anchor. Put a file pattern in quotes.")
            node, size = self.anchors[anchor]
            self.values += size
        elif isinstance(event, yaml.ScalarEvent):
            node = "" if not event.style and event.value in ("~", "null") else event.value
        else:
            children = []
            while not isinstance(child := next(self.events), yaml.CollectionEndEvent):
                children.append(self.node(child, depth + 1))
            node = children if isinstance(event, yaml.SequenceStartEvent) else _pair_up(children, line)
        if self.values > limits.YAML_VALUES:
            raise ValueError(f"{line}: too many values; the limit is {limits.YAML_VALUES:,}.")
        if anchor:
            self.anchors[anchor] = (node, self.values - before)
        return node


def _pair_up(children: list[Node], line: str) -> dict[str, Node]:
    mapping: dict[str, Node] = {}
    merged: dict[str, Node] = {}
    for key, value in zip(children[::2], children[1::2], strict=True):
        if not isinstance(key, str):
            raise ValueError(f"{line}: a key must be plain text.")
        if key in mapping:
            raise ValueError(f"the key '{key}' appears twice in the block that starts at {line}. Keep one.")
        if key == "<<" and isinstance(value, dict):
            merged |= value
        else:
            mapping[key] = value
    return merged | mapping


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
