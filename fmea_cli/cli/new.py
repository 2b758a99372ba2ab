"""`fmea new`"""

import json
import os
import shlex
from pathlib import Path
from typing import Annotated

import typer

from fmea_cli.cli import streams
from fmea_cli.config.config_edit import config_for, config_text
from fmea_cli.config.config_file import CONFIG_NAME
from fmea_cli.config.options import configured, resolve_settings
from fmea_cli.config.paths import bundled
from fmea_cli.config.yaml_file import Node
from fmea_cli.model.diagnostics import refusal
from fmea_cli.output.files import write_whole


def sample_names() -> list[str]:
    return sorted(path.stem for path in bundled("sample_worksheets").glob("*.csv"))


def command(
    file: Annotated[str, typer.Argument(metavar="FILE", help="The .xlsx or .csv file to make.")],
    sample: Annotated[
        str | None, typer.Option(metavar="NAME", help=f"Copy one of: {', '.join(sample_names())}.")
    ] = None,
    scale: Annotated[
        str | None, typer.Option(metavar="NAME|FILE|1-5", help="The scale of a blank worksheet.")
    ] = None,
    force: Annotated[bool, typer.Option("--force", help="Replace the file if it exists.")] = False,
) -> None:
    """Make a blank worksheet with rating drop-downs, or a copy of a sample."""
    from fmea_cli.output.template import blank_csv, blank_workbook, workbook_from_csv

    path = Path(file)
    suffix = path.suffix.lower()
    if suffix not in (".xlsx", ".csv"):
        raise refusal("bad-option", "a new worksheet's name must end in .xlsx or .csv.", file)
    if os.path.lexists(file) and not force:
        raise refusal("cannot-write", "the file exists. Choose another name, or add --force.", file)
    if sample and scale:
        raise refusal("bad-option", "--scale: a sample has its own scale.")
    needed: dict[str, Node] = {}
    if sample:
        source = _find_sample(Path(sample).stem.lower(), suffix)
        content = source.read_bytes() if source.suffix == suffix else workbook_from_csv(source)
        for name, node in configured(source.with_name(CONFIG_NAME), source).items():
            needed[name.replace("_", "-")] = node
    else:
        chosen = resolve_settings(path, {"scale": scale}).scale
        content = blank_workbook(chosen) if suffix == ".xlsx" else blank_csv()
        if scale:
            needed["scale"] = os.path.relpath(scale, path.parent) if os.path.isfile(scale) else scale
    write_whole(file, content)
    streams.say(f"Wrote {file}.")
    if needed:
        _keep_settings(path, needed)
    streams.say(f"{'Try' if sample else 'Fill it in, then run'}: fmea rank {shlex.quote(file)}")


def _find_sample(name: str, suffix: str) -> Path:
    """In the format asked for if there is one, else as CSV."""
    if name not in (names := sample_names()):
        raise refusal("bad-option", f"--sample: there is no '{name}'. Use one of: {', '.join(names)}.")
    path = bundled("sample_worksheets") / f"{name}{suffix}"
    return path if path.exists() else path.with_suffix(".csv")


def _keep_settings(path: Path, needed: dict[str, Node]) -> None:
    """Without its scale and method the worksheet would be ranked wrongly, so they go into `fmea.yaml`."""
    config = config_for(path)
    text = config_text(config, path, needed)
    if text is None:
        streams.say(f"Add this for {path.name} under 'files:' in {config}: {json.dumps(needed)}")
    else:
        write_whole(str(config), text.encode())
        streams.say(f"Put its settings in {config}.")
