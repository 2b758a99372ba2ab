"""Every option's parser, and the merging of flags with `fmea.yaml` into settings."""

import os
from collections.abc import Callable, Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any

from fmea_cli.config import values
from fmea_cli.config.config_file import find_config, read_config, with_columns
from fmea_cli.config.rule_file import find_rules
from fmea_cli.config.scale_file import DEFAULT_SCALE, bundled_scale, find_scale
from fmea_cli.config.yaml_file import Node
from fmea_cli.model.settings import Settings, option_fault

_PLAIN: dict[str, Callable[[Node], object]] = {
    "sheet": values.texts,
    "header_row": values.count,
    "column": values.pairs,
    "encoding": values.encoding,
    "on_invalid": values.choice("error", "missing"),
    "blank": values.choice("missing", "inherit"),
    "team": values.switch,
    "method": values.name,
    "order": values.name,
    "by": values.ranked_unit,
    "after_actions": values.switch,
    "tolerance": values.amount,
    "weights": values.weights,
    "importance": values.pairs,
    "member_weights": values.member_weights,
    "member_importance": values.pairs_by_member,
    "beta": values.decimal,
    "gamma": values.decimal,
    "logic": values.choice("min-max", "max-min"),
    "factor": values.texts,
    "max_rpn": values.decimal,
    "max_score": values.text,
    "max_severity": values.decimal,
    "max_ap": values.choice("L", "M", "H"),
    "no_missing": values.switch,
    "require_action": values.switch,
    "require_action_from": values.text,
    "no_overdue": values.switch,
    "today": values.day,
    "allow_uncertain": values.switch,
    "allow_forecast": values.switch,
    "strict": values.switch,
    "top": values.count,
    "format": values.choice(
        "table", "text", "json", "csv", "markdown", "md", "html", "junit", "sarif", "github"
    ),
    "export_format": values.choice("xlsx", "csv", "json", "markdown", "md", "html"),
}
# These name files, which are looked for from the folder of the `fmea.yaml` that names them.
_LOCATED: dict[str, Callable[[Node, Path], object]] = {
    "scale": find_scale,
    "rules": find_rules,
    "baseline": lambda node, folder: str(folder / values.text(node)),
}
OPTIONS = (*_LOCATED, *_PLAIN)


def resolve_settings(path: Path | None, given: Mapping[str, object]) -> Settings:
    """The settings for one worksheet. `given["config"]` is a file, False for none, or absent to search."""
    options = dict(given)
    choice = options.pop("config", None)
    settings = Settings(bundled_scale(DEFAULT_SCALE))
    if choice is None or choice is True:
        config = path and find_config(path, OPTIONS)
    else:
        config = Path(str(choice)) if choice else None
    if config:
        settings = _apply(replace(settings, config_file=str(config)), configured(config, path), config)
    return with_options(settings, options)


def with_options(settings: Settings, given: Mapping[str, object]) -> Settings:
    for name in given:
        if name not in OPTIONS:
            raise TypeError(f"unknown option '{name}'")
    nodes = {name: _as_node(value) for name, value in given.items() if value is not None}
    return _apply(settings, nodes, None)


def _apply(settings: Settings, nodes: Mapping[str, Node], config: Path | None) -> Settings:
    parsed: dict[str, Any] = {}
    folder, origin = (config.parent, str(config)) if config else (Path(), None)
    for name, node in nodes.items():
        try:
            parsed[name] = _LOCATED[name](node, folder) if name in _LOCATED else _PLAIN[name](node)
        except (ValueError, OSError) as error:
            raise option_fault(name, str(error), origin) from None
    if "column" in parsed:
        parsed["column"] = with_columns(settings.column, parsed["column"])
    return replace(settings, **parsed, origins={**settings.origins, **dict.fromkeys(parsed, origin)})


def _as_node(value: object) -> Node:
    """Library arguments take the same road as text from flags and YAML."""
    if isinstance(value, Mapping):
        return {str(key): _as_node(entry) for key, entry in value.items()}
    if isinstance(value, list | tuple):
        return [_as_node(entry) for entry in value]
    return str(os.fspath(value) if isinstance(value, os.PathLike) else value)


def configured(config: Path, path: Path | None) -> dict[str, Node]:
    """What an `fmea.yaml` says about one worksheet. A key with no value sets nothing."""
    return {name: node for name, node in read_config(config, OPTIONS).nodes(path).items() if node != ""}
