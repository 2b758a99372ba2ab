"""Drawing inline SVG. Every text goes through the XML serialiser, so users' words stay words."""

from collections.abc import Callable
from typing import NamedTuple
from xml.etree.ElementTree import Element, SubElement, tostring

from markupsafe import Markup
from rich.cells import cell_len, set_cell_size

from fmea_cli.output.plain_text import one_line

WIDTH = 1100


class Figure(NamedTuple):
    title: str
    svg: Markup
    caption: str


class Drawing:
    def __init__(self, height: float, description: str) -> None:
        self.root = Element("svg", viewBox=f"0 0 {WIDTH} {height:g}", role="img")
        self.root.set("aria-label", one_line(description))

    def add(self, tag: str, kind: str, tip: str = "", **attributes: float | str) -> Element:
        element = SubElement(self.root, tag, {"class": kind})
        for name, value in attributes.items():
            element.set(name, value if isinstance(value, str) else f"{round(value, 1):g}")
        if tip:
            SubElement(element, "title").text = one_line(tip)
        return element

    def text(self, x: float, y: float, text: str, kind: str = "start", most: int = 200) -> None:
        """`y` is the middle of the line, and `most` the room in narrow characters."""
        text = one_line(text)
        is_cut = cell_len(text) > most
        element = self.add("text", kind, text if is_cut else "", x=x, y=y + 4)
        element.text = set_cell_size(text, most - 1).rstrip() + "…" if is_cut else text

    def line(self, kind: str, *points: tuple[float, float]) -> None:
        self.add("polyline", kind, points=" ".join(f"{x:.1f},{y:.1f}" for x, y in points))

    def markup(self) -> Markup:
        return Markup(tostring(self.root, "unicode"))


def scaled(most: float, start: float, end: float) -> Callable[[float], float]:
    """From values between 0 and `most` to places in the drawing. What is beyond them stops at the edge."""
    return lambda value: start + (end - start) * min(max(value / most, 0), 1)
