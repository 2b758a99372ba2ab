"""Reading a rule table, and refusing one that is not monotone."""

import re
from pathlib import Path

from fmea_cli.config import values
from fmea_cli.config.paths import bundled
from fmea_cli.config.yaml_file import Node, as_list, as_mapping, as_text, check_keys, read_yaml
from fmea_cli.model.diagnostics import refusal
from fmea_cli.model.rating import Interval
from fmea_cli.model.rule_index import RuleIndex
from fmea_cli.model.rules import Rule, RuleTable
from fmea_cli.model.scale import FACTORS, find_factor
from fmea_cli.model.text import listed

_KEYS = ("name", "bounds", "scale", "classes", "range", "ties", "with-detection", "single-point", "rules")


def find_rules(node: Node, folder: Path) -> RuleTable:
    """A file, else a built-in table."""
    name = values.text(node)
    built_in = {path.stem: path for path in sorted(bundled("rules").glob("*.yaml"))}
    if (folder / name).is_file() or not re.fullmatch(r"[\w-]+", name):
        return read_rules(folder / name)
    if name.lower() not in built_in:
        message = f"there is no such file, and the built-in tables are {listed(built_in)}."
        raise refusal("bad-rules", message, name)
    return read_rules(built_in[name.lower()])


def read_rules(path: Path) -> RuleTable:
    return read_yaml(path, "bad-rules", lambda document: parse_rules(document, path.stem))


def parse_rules(document: dict[str, Node], name: str) -> RuleTable:
    check_keys(document, _KEYS)
    classes = values.texts(document.get("classes", []))
    rules = []
    for number, node in enumerate(as_list(document.get("rules", []), "'rules'"), 1):
        try:
            rules.append(_rule(number, as_mapping(node, "it"), classes))
        except ValueError as error:
            raise ValueError(f"rule {number}: {error}") from None
    if not rules:
        raise ValueError("there are no rules. Add 'rules:' with lines such as '- {S: 9-10, score: 100}'.")
    table = RuleTable(
        as_text(document.get("name", name), "'name'"),
        tuple(rules),
        _score_range(document, rules, classes),
        classes,
        tuple(map(_factor, values.texts(document.get("ties", [])))),
        values.interval(document["bounds"]) if "bounds" in document else None,
        values.text(document.get("scale", "")),
        values.text(document.get("with-detection", "")),
        values.name(document.get("single-point", "")),
    )
    _check_monotone(table)
    return table


def _factor(name: str) -> str:
    factor = find_factor(name, FACTORS)
    if factor is None:
        raise ValueError(f"'{name}' is no factor. Use S, O or D; the result goes under 'score' or 'class'.")
    return factor


def _rule(number: int, block: dict[str, Node], classes: tuple[str, ...]) -> Rule:
    results = [block.pop(key) for key in ("score", "class") if key in block]
    if len(results) != 1:
        raise ValueError("give either a 'score' or a 'class'.")
    bands = {_factor(name): values.interval(band) for name, band in block.items()}
    if len(bands) < len(block):
        raise ValueError("a factor is given twice.")
    if classes:
        return Rule(number, bands, classes.index(values.choice(*classes)(results[0])) + 1)
    try:
        return Rule(number, bands, values.decimal(results[0]))
    except ValueError as error:
        raise ValueError(f"{error} To use names, list them lowest first: 'classes: [L, M, H]'.") from None


def _score_range(document: dict[str, Node], rules: list[Rule], classes: tuple[str, ...]) -> Interval:
    if classes:
        return Interval(1, len(classes))
    used = Interval(min(rule.score for rule in rules), max(rule.score for rule in rules))
    stated = values.interval(document["range"]) if "range" in document else used
    if used.low < stated.low or used.high > stated.high:
        raise ValueError(f"the rules score {used}, outside 'range: {stated}'. Widen the range.")
    return stated


def _check_monotone(table: RuleTable) -> None:
    index = RuleIndex(table)
    for rule in table.rules:
        below = index.highest_below({factor: band.high for factor, band in rule.bands.items()})
        if below and below.score > rule.score:
            raise ValueError(
                f"the table is not monotone: {table.describe(rule)} covers ratings no lower than some in "
                f"{table.describe(below)}, yet scores lower. Change one of the two."
            )
