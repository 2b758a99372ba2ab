"""Parsers for single values, shared by flags, `fmea.yaml`, scale files and rule tables.

Each raises ValueError with a message that says what is allowed.
"""

import codecs
import re
from collections.abc import Callable
from datetime import date

from fmea_cli.config.yaml_file import Node, as_mapping, as_text
from fmea_cli.model.numerals import parse_interval, parse_number
from fmea_cli.model.patterns import regex
from fmea_cli.model.rating import Interval
from fmea_cli.model.settings import Weights
from fmea_cli.model.text import fold

# A comma or semicolon separates pairs only when a name and "=" follow, so `S=0,5,O=0,3` works.
_NEXT_PAIR = regex(r"[,;](?=[^,;=]*=)")


def text(node: Node) -> str:
    return as_text(node, "this").strip()


def name(node: Node) -> str:
    return text(node).lower()


def texts(node: Node) -> tuple[str, ...]:
    entries = node if isinstance(node, list) else [node]
    return tuple(dict.fromkeys(as_text(entry, "each entry") for entry in entries))


def choice(*allowed: str) -> Callable[[Node], str]:
    def parse(node: Node) -> str:
        for name in allowed:
            if fold(name) == fold(text(node)):
                return name
        raise ValueError(f"'{node}' is not allowed. Use one of: {', '.join(allowed)}.")

    return parse


def ranked_unit(node: Node) -> str:
    """A row is called an action in results, as it was before `row` was accepted."""
    unit = choice("mode", "row", "action", "item")(node)
    return "action" if unit == "row" else unit


def switch(node: Node) -> bool:
    return choice("true", "false", "yes", "no", "on", "off")(node) in ("true", "yes", "on")


def decimal(node: Node) -> float:
    value = parse_number(text(node))
    if value is None:
        raise ValueError(f"'{node}' is not a number.")
    return value


def amount(node: Node) -> float:
    if (value := decimal(node)) < 0:
        raise ValueError(f"'{node}' is not a number of 0 or more.")
    return value


def day(node: Node) -> date:
    try:
        return date.fromisoformat(text(node))
    except ValueError:
        raise ValueError(f"'{node}' is no date. Write it year first, as in 2026-03-15.") from None


def count(node: Node) -> int:
    value = decimal(node)
    if not isinstance(value, int) or value < 1:
        raise ValueError(f"'{node}' is not a whole number of 1 or more.")
    return value


def interval(node: Node) -> Interval:
    if isinstance(node, list) and len(node) == 2:
        found: Interval | None = Interval(decimal(node[0]), decimal(node[1]))
    else:
        found = parse_interval(text(node))
    if found is None or found.low > found.high:
        raise ValueError(f"'{node}' is neither a number nor a range from low to high, such as 1-5.")
    return found


def encoding(node: Node) -> str:
    try:
        "".encode(text(node))
        return codecs.lookup(text(node)).name
    except (LookupError, ValueError):
        raise ValueError(f"'{node}' is no known encoding. Try utf-8, cp1252, gbk, cp932 or cp949.") from None


def pairs(node: Node) -> dict[str, str]:
    """`A=1,B=2`, a list of those, or a mapping."""
    if isinstance(node, dict):
        entries = [
            (name, "-".join(map(text, value)) if isinstance(value, list) else text(value))
            for name, value in node.items()
        ]
    else:
        typed = [pair for entry in texts(node) for pair in _NEXT_PAIR.split(entry.strip(" ,;"))]
        entries = [
            (name.strip(), value.strip()) for name, _, value in (pair.partition("=") for pair in typed)
        ]
    found: dict[str, str] = {}
    for name, value in entries:
        if not name.strip() or not value:
            raise ValueError(f"'{name or value}' is not of the form NAME=VALUE.")
        if fold(name) in map(fold, found):
            raise ValueError(f"'{name}' is given twice.")
        found[name] = value
    return found


def weights(node: Node) -> Weights:
    if isinstance(node, str) and re.search("[>≥]", node):
        groups = [tuple(name.strip() for name in group.split("=")) for group in re.split(">=?|≥", node)]
        if not all(name for group in groups for name in group):
            raise ValueError(f"'{node}' is not an order such as S>O>D.")
        return Weights(order=tuple(groups))
    return Weights(pairs(node))


def member_weights(node: Node) -> dict[str, float]:
    found = {name: decimal(value.removesuffix("%")) for name, value in pairs(node).items()}
    if any(weight < 0 for weight in found.values()) or not any(found.values()):
        raise ValueError("weights must be 0 or more, and at least one above 0.")
    return found


def pairs_by_member(node: Node) -> dict[str, dict[str, str]]:
    return {member: pairs(value) for member, value in as_mapping(node, "this").items()}
