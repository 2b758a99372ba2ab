"""`fmea inspect`"""

import json
import os
from pathlib import Path
from typing import Annotated

import typer

from fmea_cli.cli import options, streams
from fmea_cli.cli.delivery import Delivery
from fmea_cli.config.config_edit import config_for, config_text
from fmea_cli.config.options import resolve_settings
from fmea_cli.config.yaml_file import Node
from fmea_cli.model.diagnostics import refusal
from fmea_cli.output.files import write_whole
from fmea_cli.output.views.inspection import InspectionView
from fmea_cli.reading.formats.detect import STDIN
from fmea_cli.reading.inspection import Inspection, inspect_file


@options.takes(options.output(InspectionView.formats), options.READING)
def command(
    file: Annotated[str, typer.Argument(metavar="FILE", help="A worksheet, or - for stdin.")],
    given: options.Given,
    delivery: Delivery,
    save: Annotated[bool, typer.Option("--save", help="Pin this reading in the nearest fmea.yaml.")] = False,
) -> None:
    """Show how a worksheet is read, and why."""
    delivery.check(InspectionView, [file])
    if save and (file == STDIN or given.get("config") is False):
        raise refusal(
            "bad-option", "--save needs a file and its fmea.yaml, so neither stdin nor --no-config."
        )
    settings = resolve_settings(Path() if file == STDIN else Path(file), given)
    inspection = inspect_file(file, settings)
    delivery.send(InspectionView(inspection), settings)
    if save:
        _save(inspection, given)


def _save(inspection: Inspection, given: options.Given) -> None:
    path = Path(inspection.file)
    config = Path(given["config"]) if "config" in given else config_for(path)
    if inspection.is_refused:
        raise refusal(
            "bad-option", "--save: a reading that is refused is not saved. Mend it first.", inspection.file
        )
    flags: dict[str, Node] = {
        name.replace("_", "-"): value
        if isinstance(value, list)
        else str(value).lower()
        if value is True
        else value
        for name, value in given.items()
        if name not in ("column", "config")
    }
    if os.path.isfile(scale := given.get("scale", "")):
        flags["scale"] = Path(os.path.relpath(scale, config.parent)).as_posix()
    pins = inspection.pins | flags
    text = config_text(config, path, pins)
    if text is None:
        message = (
            f"cannot be changed safely. Add this for {path.name} under 'files:' yourself: {json.dumps(pins)}"
        )
        raise refusal("cannot-write", message, str(config))
    write_whole(str(config), text.encode())
    streams.say(f"Pinned the reading in {config}.")
