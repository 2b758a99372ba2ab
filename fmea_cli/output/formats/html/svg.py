"""Drawing inline SVG. Every text goes through the XML serialiser, so users' words stay words."""

from collections.abc import Callable, Iterator, Sequence
from math import floor, log10
from typing import NamedTuple
from xml.etree.ElementTree import Element, SubElement, tostring

from markupsafe import Markup
from rich.cells import cell_len, set_cell_size

from fmea_cli.model.rating import denoised
from fmea_cli.output.plain_text import one_line

# How many items a chart names, the height of each one's row, and the sizes of a wide and a half chart.
NAMED, ROW = 25, 21
WIDE, HALF, HALF_HEIGHT = 960, 470, 340


class Figure(NamedTuple):
    title: str
    svg: Markup
    caption: str
    is_wide: bool = False


class Drawing:
    def __init__(self, width: float, height: float, description: str) -> None:
        self.root = Element(
            "svg",
            {"viewBox": f"0 0 {width:g} {height:g}", "role": "img", "aria-label": one_line(description)},
        )

    def add(self, tag: str, kind: str, tip: str = "", **attributes: float | str) -> Element:
        values = {
            name: value if isinstance(value, str) else f"{round(value, 1):g}"
            for name, value in attributes.items()
        }
        element = SubElement(self.root, tag, {"class": kind, **values})
        if tip:
            SubElement(element, "title").text = one_line(tip)
        return element

    def text(self, x: float, y: float, text: str, kind: str = "start", most: int = 200) -> None:
        """`y` is the middle of the line, and `most` the room in narrow characters."""
        text = one_line(text)
        is_cut = cell_len(text) > most
        element = self.add("text", kind, text if is_cut else "", x=x, y=y + 4)
        element.text = set_cell_size(text, most - 1).rstrip() + "…" if is_cut else text

    def line(self, kind: str, *points: tuple[float, float], tip: str = "") -> None:
        self.add("polyline", kind, tip, points=" ".join(f"{x:.1f},{y:.1f}" for x, y in points))

    def markup(self) -> Markup:
        return Markup(tostring(self.root, "unicode"))


def scaled(values: Sequence[float], start: float, end: float) -> Callable[[float], float]:
    """From the span of the values to that of the drawing. What is unbounded runs to the edge."""
    return lambda value: (
        start + (end - start) * (min(value, values[-1]) - values[0]) / (values[-1] - values[0])
    )


def ticks(low: float, high: float, is_whole: bool = False) -> list[float]:
    """Round values that cover the range in about five steps."""
    rough = (high - low) / 5 or 1
    unit = 10 ** floor(log10(rough))
    step = next(unit * times for times in (1, 2, 5, 10) if unit * times >= rough)
    step = max(step, 1) if is_whole else step

    def values() -> Iterator[float]:
        at = floor(low / step)
        while (at - 1) * step < high - step * 1e-9 or at * step <= low:
            yield denoised(at * step)
            at += 1

    found = list(values())
    return found if len(found) > 1 else [found[0], found[0] + step]
