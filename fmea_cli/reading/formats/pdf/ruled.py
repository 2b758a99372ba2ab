"""The cells that a page's rules enclose."""

from bisect import bisect_right
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import pairwise

from fmea_cli.reading.formats.pdf.page import (
    Page,
    Phrase,
    Rule,
    is_figure,
    is_rating,
    joined_rules,
    rating_lines,
)


@dataclass(eq=False)
class Cell:
    # Rows and columns are counted from 0, and both ends are included.
    top: int
    left: int
    bottom: int
    right: int
    phrases: list[Phrase] = field(default_factory=list)
    text: str = ""
    # With no rule there, it may go on from the page before or to the next.
    is_open_above: bool = False
    is_open_below: bool = False


@dataclass(eq=False)
class Part:
    """As much of a table as is on one page."""

    page: int
    # The edges of its columns and rows.
    xs: list[float]
    ys: list[float]
    cells: list[Cell]
    # Whether a rule shows where it ends on the right.
    is_closed: bool
    # Whether some rows are told apart by nothing but the places of their text.
    is_inferred: bool = False

    @property
    def phrases(self) -> list[Phrase]:
        return [phrase for cell in self.cells for phrase in cell.phrases]

    def rows(self) -> list[list[str]]:
        rows = [[""] * (len(self.xs) - 1) for _ in self.ys[1:]]
        for cell in self.cells:
            rows[cell.top][cell.left] = cell.text
        return rows


def ruled_parts(page: Page) -> tuple[list[Part], list[Phrase]]:
    """The page's tables, and the text outside them."""
    parts, loose = [], page.phrases
    # The smallest first, or a frame around the page would take all.
    for horizontals, verticals in sorted(_lattices(page), key=lambda lattice: _length(lattice[1])):
        part = enclosed(page._replace(phrases=loose, horizontals=horizontals, verticals=verticals))
        if _is_table(part):
            parts.append(part)
            taken = set(part.phrases)
            loose = [phrase for phrase in loose if phrase not in taken]
    return parts, loose


def _length(rules: Sequence[Rule]) -> float:
    return max(rule.end for rule in rules) - min(rule.start for rule in rules)


def _lattices(page: Page) -> Iterator[tuple[list[Rule], list[Rule]]]:
    """The horizontal and vertical rules of each set that hangs together."""
    lattices: list[tuple[list[Rule], set[Rule]]] = []
    for rule in page.horizontals:
        rules, crossed = [rule], {other for other in page.verticals if _meet(rule, other, page.tolerance)}
        for lattice in [lattice for lattice in lattices if not crossed.isdisjoint(lattice[1])]:
            lattices.remove(lattice)
            rules += lattice[0]
            crossed |= lattice[1]
        if crossed:
            lattices.append((rules, crossed))
    return ((horizontals, list(verticals)) for horizontals, verticals in lattices)


def _meet(horizontal: Rule, vertical: Rule, tolerance: float) -> bool:
    return (
        horizontal.start - tolerance <= vertical.at <= horizontal.end + tolerance
        and vertical.start - tolerance <= horizontal.at <= vertical.end + tolerance
    )


def _is_table(part: Part) -> bool:
    """It is none if the rules do not part the ratings, as in a mere frame."""
    filled = [cell for cell in part.cells if cell.phrases]
    crowded = [
        line
        for cell in filled
        for line in rating_lines(phrase for phrase in cell.phrases if is_rating(phrase.text))
    ]
    if 2 * len(crowded) > len(rating_lines(part.phrases)):
        return False
    return len({cell.left for cell in filled}) > 1 or (bool(filled) and len(part.xs) > 4)


def enclosed(page: Page) -> Part:
    """The cells between all of this page's rules, with its text in them."""
    horizontals, verticals = (
        joined_rules(rules, page.tolerance, may_be_double=True)
        for rules in (page.horizontals, page.verticals)
    )
    page = page._replace(horizontals=horizontals, verticals=verticals)
    xs = _edges(page.verticals, page.horizontals, page.tolerance)
    ys = _edges(page.horizontals, page.verticals, page.tolerance)
    floors = _drawn(page.horizontals, xs, page.tolerance)
    # An underline parts no cells.
    ys = [y for y in ys if floors[y] or y in (ys[0], ys[-1])]
    walls = _drawn(page.verticals, ys, page.tolerance)
    owners: dict[tuple[int, int], Cell] = {}
    height, width = len(ys) - 1, len(xs) - 1
    for row, column in ((row, column) for row in range(height) for column in range(width)):
        if (row, column) in owners:
            continue
        cell = Cell(row, column, row, column)
        while cell.right + 1 < width and row not in walls[xs[cell.right + 1]]:
            if (row, cell.right + 1) in owners:
                break
            cell.right += 1
        columns = range(cell.left, cell.right + 1)
        while cell.bottom + 1 < height and floors[ys[cell.bottom + 1]].isdisjoint(columns):
            if any(cell.bottom + 1 in walls[xs[inner]] for inner in columns[1:]):
                break
            cell.bottom += 1
        cell.is_open_above = row == 0 and column not in floors[ys[0]]
        cell.is_open_below = cell.bottom == height - 1 and column not in floors[ys[-1]]
        owners |= {(down, across): cell for down in range(row, cell.bottom + 1) for across in columns}
    homes = {phrase: owners.get(_slot(phrase, xs, ys)) for phrase in page.phrases}
    _call_back_spills(homes, xs, ys)
    for phrase, home in homes.items():
        if home:
            home.phrases.append(phrase)
    is_closed = bool(walls[xs[-1]])
    return Part(page.number, xs, ys, list(dict.fromkeys(owners.values())), is_closed)


def _slot(phrase: Phrase, xs: Sequence[float], ys: Sequence[float]) -> tuple[int, int]:
    """Text that runs over a rule belongs where it starts, unless it is centred."""
    column = bisect_right(xs, phrase.left + 0.3) - 1
    if column < 0 or phrase.left - xs[column] > 0.5 * phrase.size:
        column = bisect_right(xs, phrase.x) - 1
    return bisect_right(ys, phrase.y) - 1, column


def _call_back_spills(homes: dict[Phrase, Cell | None], xs: Sequence[float], ys: Sequence[float]) -> None:
    """Text that is too long for its cell spills into others, but is drawn in one go."""
    phrases, natives = list(homes), defaultdict(list)
    for phrase, home in homes.items():
        natives[home].append(phrase)
    for before, phrase, after in zip(phrases, phrases[1:], phrases[2:], strict=False):
        if homes[before] is homes[after] and homes[phrase] and not is_figure(phrase.text):
            homes[phrase] = homes[after] or homes[phrase]
    spilt = set()
    for last, phrase in (*pairwise(phrases), *pairwise(reversed(phrases))):
        home, is_next_line = homes[last], 0.9 < abs(phrase.y - last.y) / phrase.size < 1.4
        if not home or home is homes[phrase] or is_figure(phrase.text) or phrase in spilt:
            continue
        if is_next_line and phrase.is_over(last.left, last.right):
            is_on_a_rule = any(
                abs(phrase.y - ys[edge]) < 0.2 * phrase.size for edge in (home.top, home.bottom + 1)
            )
            # A line above the table is its title.
            is_outside = phrase.y > ys[-1] and xs[home.left] < phrase.left < phrase.right < xs[home.right + 1]
            if last in spilt or is_outside or is_on_a_rule or collides(phrase, natives[homes[phrase]]):
                homes[phrase] = home
                spilt.add(phrase)


def collides(phrase: Phrase, others: Iterable[Phrase]) -> bool:
    return any(
        abs(other.y - phrase.y) < 0.6 * phrase.size and other.is_over(phrase.left + 1, phrase.right - 1)
        for other in others
        if other != phrase
    )


def _edges(rules: Iterable[Rule], crossing: Sequence[Rule], tolerance: float) -> list[float]:
    """Where the rules are. A side with no rule ends where those that cross do."""
    edges = sorted({rule.at for rule in rules})
    first, last = min(rule.start for rule in crossing), max(rule.end for rule in crossing)
    return [first] * (first < edges[0] - 2 * tolerance) + edges + [last] * (last > edges[-1] + 2 * tolerance)


def _drawn(rules: Iterable[Rule], edges: Sequence[float], tolerance: float) -> dict[float, set[int]]:
    """For each place, the stretches between the edges along which a rule runs."""
    drawn: dict[float, set[int]] = defaultdict(set)
    for rule in rules:
        drawn[rule.at] |= {
            at
            for at, (start, end) in enumerate(pairwise(edges))
            if rule.start - tolerance <= start and end <= rule.end + tolerance
        }
    return drawn
