"""Every option's parser, and the merging of flags with `fmea.yaml` into settings."""

import os
from collections.abc import Callable, Mapping
from dataclasses import replace
from fnmatch import fnmatchcase
from pathlib import Path
from typing import Any

from fmea_cli.config import values
from fmea_cli.config.rule_file import read_rules
from fmea_cli.config.scale_file import DEFAULT_SCALE, bundled_scale, find_scale
from fmea_cli.config.yaml_file import Node, as_mapping, check_keys, read_yaml
from fmea_cli.model.diagnostics import refusal
from fmea_cli.model.settings import Settings, option_fault

CONFIG_NAME = "fmea.yaml"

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
    "by": values.choice("mode", "action"),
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
    "allow_uncertain": values.switch,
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
    "rules": lambda node, folder: read_rules(folder / values.text(node)),
    "baseline": lambda node, folder: str(folder / values.text(node)),
}
OPTIONS = (*_LOCATED, *_PLAIN)


def resolve_settings(path: Path | None, given: Mapping[str, object]) -> Settings:
    """The settings for one worksheet. `given["config"]` is a file, False for none, or absent to search."""
    options = dict(given)
    choice = options.pop("config", None)
    settings = Settings(bundled_scale(DEFAULT_SCALE))
    if choice is None or choice is True:
        config = path and nearest_config(path)
    else:
        config = Path(str(choice)) if choice else None
    if config:
        settings = _apply(settings, configured(config, path), config)
    return with_options(settings, options)


def with_options(settings: Settings, given: Mapping[str, object]) -> Settings:
    for name in given:
        if name not in OPTIONS:
            raise TypeError(f"unknown option '{name}'")
    nodes = {name: _as_node(value) for name, value in given.items() if value is not None}
    return _apply(settings, nodes, None)


def _apply(settings: Settings, nodes: Mapping[str, Node], config: Path | None) -> Settings:
    parsed: dict[str, Any] = _parse(nodes, config)
    if "column" in parsed:
        parsed["column"] = {**settings.column, **parsed["column"]}
    origins = {**settings.origins, **dict.fromkeys(parsed, str(config) if config else None)}
    return replace(settings, **parsed, origins=origins)


def _parse(nodes: Mapping[str, Node], config: Path | None) -> dict[str, object]:
    parsed = {}
    folder = config.parent if config else Path()
    for name, node in nodes.items():
        try:
            parsed[name] = _LOCATED[name](node, folder) if name in _LOCATED else _PLAIN[name](node)
        except (ValueError, OSError) as error:
            raise option_fault(name, str(error), str(config) if config else None) from None
    return parsed


def _as_node(value: object) -> Node:
    """Library arguments take the same road as text from flags and YAML."""
    if isinstance(value, Mapping):
        return {str(key): _as_node(entry) for key, entry in value.items()}
    if isinstance(value, list | tuple):
        return [_as_node(entry) for entry in value]
    if isinstance(value, os.PathLike):
        return str(os.fspath(value))
    return str(value)


def nearest_config(path: Path) -> Path | None:
    start = Path(os.path.abspath(path))
    for folder in (start, *start.parents):
        if os.path.isfile(folder / CONFIG_NAME):
            near = folder.relative_to(Path.cwd()) if folder.is_relative_to(Path.cwd()) else folder
            return near / CONFIG_NAME
    return None


def configured(config: Path, path: Path | None) -> dict[str, Node]:
    """The file's defaults, overridden by each pattern that matches, in the order written."""
    document = read_yaml(config, "bad-config")
    try:
        overrides = as_mapping(document.pop("files", "") or {}, "'files'")
        nodes = _option_nodes(document, "")
        for pattern, block in overrides.items():
            override = _option_nodes(as_mapping(block or {}, f"'{pattern}'"), f" under '{pattern}'")
            if path and _matches(pattern, path, config.parent):
                nodes |= override
    except ValueError as error:
        raise refusal("bad-config", str(error), str(config)) from None
    return {name: node for name, node in nodes.items() if node != ""}


def _option_nodes(block: dict[str, Node], where: str) -> dict[str, Node]:
    keys = [key.replace("_", "-") for key in block]
    check_keys(keys, [name.replace("_", "-") for name in OPTIONS] + ([] if where else ["files"]), where)
    return {key.replace("-", "_"): node for key, node in block.items()}


def _matches(pattern: str, path: Path, folder: Path) -> bool:
    """A pattern with no slash matches the file's name; one with a slash, its path from `folder`."""
    pattern = pattern.replace("\\", "/").casefold()
    if "/" not in pattern:
        return path.name.casefold() == pattern or fnmatchcase(path.name.casefold(), pattern)
    whole, top = Path(os.path.abspath(path)), os.path.abspath(folder)
    relative = (whole.relative_to(top) if whole.is_relative_to(top) else whole).as_posix().casefold()
    pattern = pattern.removeprefix("./") + ("*" if pattern.endswith("/") else "")
    return relative == pattern or any(
        fnmatchcase(relative, form) for form in (pattern, pattern.replace("**/", ""))
    )
