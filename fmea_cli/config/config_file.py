"""`fmea.yaml`: finding it, and what it says about one worksheet."""

import os
import re
from collections.abc import Collection, Iterator, Mapping
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from fmea_cli.config import values
from fmea_cli.config.paths import matches
from fmea_cli.config.yaml_file import Node, as_mapping, check_keys, read_yaml
from fmea_cli.model import limits
from fmea_cli.model.diagnostics import refusal
from fmea_cli.model.patterns import regex
from fmea_cli.model.settings import option_fault

CONFIG_NAME = "fmea.yaml"
_NEAR_MISSES = (
    "fmea.yml", ".fmea.yaml", ".fmea.yml", "FMEA.yaml", "FMEA.yml", "Fmea.yaml", "fmea.YAML", "FMEA.YAML",
    "fmea.yaml.txt", "fmea.yml.txt", "fmea.yaml.yaml", "fmea.toml",
)  # fmt: skip
_TOP_KEY = regex(r"""(?:^|[{,] *)["']?([a-z_-]+)["']? *[:=]""", re.MULTILINE)


class ConfigFile(NamedTuple):
    path: Path
    shared: dict[str, Node]
    by_pattern: dict[str, dict[str, Node]]

    def patterns_of(self, worksheet: Path) -> list[str]:
        return [pattern for pattern in self.by_pattern if matches(pattern, worksheet, self.path.parent)]

    def nodes(self, worksheet: Path | None) -> dict[str, Node]:
        """The shared keys, overridden by each pattern that matches, in the order written."""
        nodes = dict(self.shared)
        for pattern in self.patterns_of(worksheet) if worksheet else ():
            specific = dict(self.by_pattern[pattern])
            if nodes.get("column") and specific.get("column"):
                columns = with_columns(self._columns(nodes["column"]), self._columns(specific["column"]))
                specific["column"] = dict(columns)
            nodes |= specific
        return nodes

    def _columns(self, node: Node) -> dict[str, str]:
        try:
            return values.pairs(node)
        except ValueError as error:
            raise option_fault("column", str(error), str(self.path)) from None


def with_columns(shared: Mapping[str, str], specific: Mapping[str, str]) -> dict[str, str]:
    """A role has several names, such as S and severity. The reader takes the last, so `specific` go last."""
    replaced = {role.casefold() for role in specific}
    return {role: name for role, name in shared.items() if role.casefold() not in replaced} | dict(specific)


def read_config(path: Path, options: Collection[str]) -> ConfigFile:
    def option_nodes(block: dict[str, Node], where: str) -> dict[str, Node]:
        allowed = [name.replace("_", "-") for name in options] + ([] if where else ["files"])
        check_keys([key.replace("_", "-") for key in block], allowed, where)
        return {key.replace("-", "_"): node for key, node in block.items()}

    def parse(document: dict[str, Node]) -> ConfigFile:
        by_pattern = {
            pattern: option_nodes(as_mapping(block or {}, f"'{pattern}'"), f" under '{pattern}'")
            for pattern, block in as_mapping(document.pop("files", "") or {}, "'files'").items()
        }
        return ConfigFile(path, option_nodes(document, ""), by_pattern)

    return read_yaml(path, "bad-config", parse)


def _folders_above(path: Path) -> Iterator[Path]:
    start, here = Path(os.path.abspath(path)), Path.cwd()
    for folder in (start, *start.parents)[not os.path.isdir(start) :]:
        yield folder.relative_to(here) if folder.is_relative_to(here) else folder


def configs_above(path: Path) -> Iterator[Path]:
    """Each `fmea.yaml` at or above the path, the nearest first."""
    return filter(os.path.isfile, (folder / CONFIG_NAME for folder in _folders_above(path)))


def nearest_config(path: Path) -> Path | None:
    return next(configs_above(path), None)


def find_config(path: Path, options: Collection[str]) -> Path | None:
    """The nearest `fmea.yaml`. Settings under a name that is nearly right are refused, not passed over."""
    for folder in _folders_above(path):
        config, prefix = folder / CONFIG_NAME, f"{folder}{os.sep}"
        exists = os.path.isfile(config)
        if os.path.islink(config) and not exists:
            raise refusal("bad-config", "this link leads nowhere. Mend it, or remove it.", str(config))
        for other in (folder / name for name in _NEAR_MISSES if os.access(prefix + name, os.F_OK)):
            if not (exists and other.samefile(config)) and _holds_settings(other, options):
                fix = f"Move them into {config}" if exists else f"Rename it to {CONFIG_NAME}"
                message = f"these settings would be ignored. {fix}, or choose with --config or --no-config."
                raise refusal("bad-config", message, str(other))
        if exists:
            return config
    return None


def _holds_settings(path: Path, options: Collection[str]) -> bool:
    """A CI workflow may be called fmea.yml too."""
    keys: set[str] = set()
    if path.is_file():
        with suppress(OSError), path.open(encoding="utf-8-sig", errors="ignore") as stream:
            text = stream.read(limits.YAML_BYTES).replace("\0", "")
            keys = {key.replace("-", "_") for key in _TOP_KEY.findall(text)}
    return "jobs" not in keys and not keys.isdisjoint((*options, "files"))
