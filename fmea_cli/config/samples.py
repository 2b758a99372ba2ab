"""The bundled sample worksheets, and carrying their settings over to a copy."""

import glob
import json
import os
import re
from pathlib import Path

from fmea_cli.config.options import CONFIG_NAME, configured
from fmea_cli.config.resources import bundled
from fmea_cli.config.yaml_file import Node, as_mapping, parse_yaml
from fmea_cli.model.diagnostics import refusal

_FILES_KEY = re.compile(r"^files:[ \t]*\r?\n", re.MULTILINE)
_INDENT = re.compile(r"^( +)[^\s#]", re.MULTILINE)


def sample_names() -> list[str]:
    return sorted(path.stem for path in bundled("sample_worksheets").glob("*.csv"))


def find_sample(name: str, suffix: str) -> Path:
    """In the format asked for if there is one, else as CSV."""
    name = Path(name).stem.lower()
    if name not in sample_names():
        raise refusal(
            "bad-option", f"--sample: there is no '{name}'. Use one of: {', '.join(sample_names())}."
        )
    path = bundled("sample_worksheets") / f"{name}{suffix}"
    return path if path.exists() else path.with_suffix(".csv")


def sample_options(sample: Path) -> dict[str, Node]:
    return {
        name.replace("_", "-"): node
        for name, node in configured(sample.with_name(CONFIG_NAME), sample).items()
    }


def config_text(config: Path, worksheet: Path, options: dict[str, Node]) -> str | None:
    """The config with an entry for the worksheet at its end; None unless that leaves all else as it was."""
    pattern = "./" + glob.escape(Path(os.path.relpath(worksheet, config.parent)).as_posix())
    try:
        text = config.read_bytes().decode() if config.exists() else "version: 1\n"
        before = parse_yaml(text.encode())
        files = as_mapping(before.get("files") or {}, "'files'")
        if files.get(pattern) == options:
            return text
        key = _FILES_KEY.search(text)
        indent = found[1] if key and (found := _INDENT.search(text, key.end())) else "  "
        lines = [
            f"{indent}{json.dumps(pattern, ensure_ascii=False)}:",
            *(f"{indent * 2}{name}: {json.dumps(node)}" for name, node in options.items()),
        ]
        text = "\n".join([text.rstrip("\n"), *([] if key else ["files:"]), *lines]) + "\n"
        return text if parse_yaml(text.encode()) == before | {"files": files | {pattern: options}} else None
    except (OSError, ValueError):
        return None
