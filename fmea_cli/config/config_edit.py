"""Writing a worksheet's options into `fmea.yaml`, with the file's comments and other entries as they were."""

import glob
import io
import os
from collections.abc import Mapping
from pathlib import Path

from fmea_cli.config.config_file import CONFIG_NAME, nearest_config
from fmea_cli.config.yaml_file import Node, as_mapping, parse_yaml


def config_for(worksheet: Path) -> Path:
    return nearest_config(worksheet) or worksheet.with_name(CONFIG_NAME)


def config_text(config: Path, worksheet: Path, options: Mapping[str, Node]) -> str | None:
    """The config with the options in the worksheet's entry; None unless that leaves all else as it was."""
    from ruamel.yaml import YAML
    from ruamel.yaml.error import YAMLError

    pattern = "./" + glob.escape(Path(os.path.relpath(worksheet, config.parent)).as_posix())
    try:
        text = config.read_bytes().decode() if config.exists() else ""
        before = parse_yaml(text.encode())
        files = as_mapping(before.get("files") or {}, "'files'")
        entry = as_mapping(files.get(pattern) or {}, pattern) | dict(options)
        editor = YAML()
        editor.preserve_quotes, editor.width = True, 4096
        editor.indent(mapping=2, sequence=4, offset=2)
        document = editor.load(text) or editor.load(f"{text.rstrip()}\nversion: 1\n".lstrip())
        document["files"] = document.get("files") or {}
        document["files"][pattern] = document["files"].get(pattern) or {}
        document["files"][pattern].update(options)
        editor.dump(document, written := io.StringIO())
        edited = written.getvalue().replace("\n", "\r\n" if "\r\n" in text else "\n")
        return edited if parse_yaml(edited.encode()) == before | {"files": files | {pattern: entry}} else None
    except (OSError, ValueError, YAMLError):
        return None
