"""What stands on a page. Places are in points, with the text upright and y growing downward."""

import re
from collections.abc import Iterable, Sequence
from typing import NamedTuple

_FIGURE = re.compile(r"\d{1,4}(?:[.,]\d{1,2})?")
_HIGHEST_RATING = 10
_SAME_PLACE = 3.0


class Phrase(NamedTuple):
    """Words on one line, with no more than a space between them."""

    text: str
    left: float
    top: float
    right: float
    bottom: float
    # That of its font.
    size: float
    # Its place in the order of drawing. Programs draw a cell's lines one after another.
    order: int
    # In degrees, anticlockwise.
    angle: int = 0
    ends_in_a_space: bool = False

    @property
    def x(self) -> float:
        return (self.left + self.right) / 2

    @property
    def y(self) -> float:
        return (self.top + self.bottom) / 2

    def is_over(self, left: float, right: float) -> bool:
        return self.left < right and left < self.right


class Rule(NamedTuple):
    """A horizontal line at y = `at`, or a vertical one at x = `at`."""

    at: float
    start: float
    end: float


class Page(NamedTuple):
    number: int
    phrases: list[Phrase]
    horizontals: list[Rule]
    verticals: list[Rule]
    # The upper and lower edges of shaded areas.
    shades: list[Rule]
    # Lines that are closer together than this are one line.
    tolerance: float
    has_large_picture: bool


def figure(text: str) -> float | None:
    return float(text.replace(",", ".")) if _FIGURE.fullmatch(text) else None


def is_figure(text: str) -> bool:
    return figure(text) is not None


def is_rating(text: str) -> bool:
    return (value := figure(text)) is not None and value <= _HIGHEST_RATING


def are_ratings(texts: Iterable[str]) -> bool:
    """Whether a line or row holds a rating and a further figure."""
    figures = list(filter(is_figure, texts))
    return len(figures) > 1 and any(map(is_rating, figures))


def lines_of(phrases: Iterable[Phrase]) -> list[list[Phrase]]:
    """From the top down, each from left to right."""
    lines: list[list[Phrase]] = []
    for phrase in sorted(phrases, key=lambda phrase: phrase.y):
        if not lines or phrase.y - lines[-1][0].y > 0.45 * min(phrase.size, lines[-1][0].size):
            lines.append([])
        lines[-1].append(phrase)
    return [sorted(line, key=lambda phrase: phrase.left) for line in lines]


def rating_lines(phrases: Iterable[Phrase]) -> list[list[Phrase]]:
    """The figures of each line of ratings."""
    lines = lines_of(phrase for phrase in phrases if is_figure(phrase.text))
    return [line for line in lines if are_ratings(phrase.text for phrase in line)]


def height_of(phrases: Sequence[Phrase]) -> tuple[float, float]:
    return min(phrase.top for phrase in phrases), max(phrase.bottom for phrase in phrases)


def are_aligned(places: Sequence[float], others: Sequence[float]) -> bool:
    pairs = zip(places, others, strict=False)
    return len(places) == len(others) and all(abs(place - other) <= _SAME_PLACE for place, other in pairs)


def united(stretches: Iterable[tuple[float, float]], gap: float = 0) -> list[tuple[float, float]]:
    """In order, with those that overlap or nearly touch made one."""
    whole: list[tuple[float, float]] = []
    for start, end in sorted(stretches):
        if whole and start <= whole[-1][1] + gap:
            whole[-1] = (whole[-1][0], max(whole[-1][1], end))
        else:
            whole.append((start, end))
    return whole


def joined_rules(rules: Iterable[Rule], tolerance: float, may_be_double: bool = False) -> list[Rule]:
    """Borders are drawn a cell at a time, dashed or double. This makes each one line."""
    levels: list[list[Rule]] = []
    for rule in sorted(rules):
        if not levels or rule.at - levels[-1][0].at > (tolerance if may_be_double else tolerance / 4):
            levels.append([])
        levels[-1].append(rule)
    return [
        Rule((level[0].at + level[-1].at) / 2, start, end)
        for level in levels
        for start, end in united(((rule.start, rule.end) for rule in level), tolerance)
        if end - start > 1.5 * tolerance
    ]
