"""Parsing YAML within limits, with every scalar left as text."""

from collections.abc import Iterator

import yaml

from fmea_cli.config.yaml_file import Node, as_mapping
from fmea_cli.model import limits

FORMAT_VERSION = 1
_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)


def parse_document(data: bytes) -> dict[str, Node]:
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
