"""`fmea scales`"""

from typing import Annotated

import typer

from fmea_cli.cli import options
from fmea_cli.cli.delivery import Delivery
from fmea_cli.config.options import resolve_settings
from fmea_cli.config.scale_file import bundled_scale, scale_names
from fmea_cli.output.views.scales import ScaleListView, ScaleView


@options.takes(options.output(ScaleView.formats))
def command(
    given: options.Given,
    delivery: Delivery,
    name: Annotated[
        str | None, typer.Argument(metavar="[NAME]", help="A scale, or a scale file of your own.")
    ] = None,
) -> None:
    """List the rating scales, or show one."""
    delivery.check(ScaleView, [name] if name else [])
    if name is None:
        delivery.send(ScaleListView(list(map(bundled_scale, scale_names()))))
    else:
        delivery.send(ScaleView(resolve_settings(None, {"scale": name}).scale))
