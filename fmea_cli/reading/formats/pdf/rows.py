"""Parting rows that no rule parts: each line of ratings is a row, and text goes with the line beside it."""

from bisect import bisect_right
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise
from operator import attrgetter

from fmea_cli.reading.formats.pdf.page import Phrase, height_of, is_figure, lines_of, rating_lines, united
from fmea_cli.reading.formats.pdf.ruled import Cell, Part

Paragraph = list[Phrase]


def part_rows(part: Part) -> Part:
    stacked = [cell for cell in part.cells if _is_stacked(cell, part.xs)]
    cuts: list[float] = []
    # Texts that were not drawn in one go are not one merged cell, whether or not a rule parts them.
    shared = [cell for cell in part.cells if cell.top < cell.bottom and _is_drawn_apart(cell.phrases)]
    for top, bottom in united((cell.top, cell.bottom) for cell in stacked):
        cells = [cell for cell in part.cells if cell.top <= bottom and top <= cell.bottom]
        # One column of numbers may be a list, but two are rows.
        if sum(cell in stacked for cell in cells) > 1:
            shared += [cell for cell in cells if cell not in shared]
            for upper, lower in pairwise(part.ys[int(top) : int(bottom) + 2]):
                cuts += _cuts([[p for p in cell.phrases if upper <= p.y < lower] for cell in cells])
    if not shared:
        return part
    ys, cells = sorted({*part.ys, *cuts}), []
    figures = {column: _figures_beyond(column, part) for column in {cell.right for cell in shared}}
    for cell in part.cells:
        moved = replace(cell, top=ys.index(part.ys[cell.top]), bottom=ys.index(part.ys[cell.bottom + 1]) - 1)
        cells += _spread(moved, ys, figures[cell.right]) if cell in shared else [moved]
    return replace(part, ys=ys, cells=cells, is_inferred=part.is_inferred or bool(cuts))


def _is_drawn_apart(phrases: Sequence[Phrase]) -> bool:
    return bool(phrases) and phrases[-1].order - phrases[0].order >= len(phrases)


def _is_stacked(cell: Cell, xs: Sequence[float]) -> bool:
    """Whether it holds one figure over another, and not one that is broken for lack of room."""
    figures = [line[0] for line in lines_of(cell.phrases) if len(line) == 1 and is_figure(line[0].text)]
    room = xs[cell.right + 1] - xs[cell.left]
    return len(figures) > 2 or any(not is_broken_figure(*pair, room) for pair in pairwise(figures))


def is_broken_figure(first: Phrase, second: Phrase, room: float) -> bool:
    needed = first.right - first.left + 1.6 * first.size
    is_next = second.order == first.order + 1 and second.top - first.bottom < first.size / 2
    return is_next and needed > room and (first.text + second.text).isdecimal()


def _paragraphs(phrases: Sequence[Phrase]) -> list[Paragraph]:
    """The texts in one column."""
    paragraphs: list[Paragraph] = []
    for phrase in sorted(phrases, key=lambda phrase: phrase.order):
        last = paragraphs[-1][-1] if paragraphs else None
        is_next = (
            last and phrase.order == last.order + 1 and -last.size < phrase.y - last.y < 1.75 * last.size
        )
        if not (last and is_next) or (is_figure(last.text) and is_figure(phrase.text)):
            paragraphs.append([])
        paragraphs[-1].append(phrase)
    return paragraphs


def _cuts(columns: Sequence[Sequence[Phrase]]) -> Iterator[float]:
    """Where the rows end, between two rules."""
    alone = [line[0] for column in columns for line in lines_of(column) if len(line) == 1]
    levels = [line[0].y for line in rating_lines(alone)]
    rows = {level: (level, level) for level in levels}
    heights = [[height_of(paragraph) for paragraph in _paragraphs(column)] for column in columns]
    others = []
    for column, (top, bottom) in ((at, height) for at, found in enumerate(heights) for height in found):
        beside = [level for level in levels if top <= level <= bottom]
        if len(beside) == 1:
            rows[beside[0]] = (min(rows[beside[0]][0], top), max(rows[beside[0]][1], bottom))
        elif not beside:
            others.append((column, top, bottom))
    rated = list(rows.values())
    others = [
        other for other in others if all(other[2] <= top or bottom <= other[1] for top, bottom in rated)
    ]
    for top, bottom in united(other[1:] for other in others):
        filled = {column for column, start, _ in others if top <= start <= bottom}
        below = next((row for row in rated if row[0] >= bottom), (top, bottom))
        # A lone text with a blank under it is one that is centred on the rows around it.
        if len(filled) > 1 or any(start < below[1] and below[0] < end for start, end in heights[min(filled)]):
            rows[(top + bottom) / 2] = (top, bottom)
    for upper, lower in pairwise(sorted(rows)):
        yield min(max((rows[upper][1] + rows[lower][0]) / 2, upper + 0.5), lower - 0.5)


def _figures_beyond(column: int, part: Part) -> list[Phrase]:
    """The last figure of each line of ratings to the right of a column, in the order drawn."""
    further_right = (phrase for cell in part.cells if cell.left > column for phrase in cell.phrases)
    return sorted((line[-1] for line in rating_lines(further_right)), key=attrgetter("order"))


def _spread(cell: Cell, ys: Sequence[float], figures: Sequence[Phrase]) -> list[Cell]:
    """A cell for each text. It takes the rows that it is beside, or centred on."""
    starts: dict[int, Paragraph] = {}
    free, blanks, taken = cell.top, set(range(cell.top, cell.bottom + 1)), set[int]()
    paragraphs = sorted(_paragraphs(cell.phrases), key=height_of)
    rows = [_row_at(sum(height_of(paragraph)) / 2, cell, ys) for paragraph in paragraphs]
    for paragraph, row, following in zip(paragraphs, rows, [*rows[1:], cell.bottom + 1], strict=False):
        top, bottom = height_of(paragraph)
        size = paragraph[0].size
        first, last = _row_at(top + size / 2, cell, ys), _row_at(bottom - size / 2, cell, ys)
        if before := _row_before(paragraph[0], figures):
            free = max(free, min(first, bisect_right(ys, before.y)))
        for start in range(free, first + 1):
            # Where the cell would end, if it started there and its text were in the middle.
            end = top + bottom - ys[start]
            if ends := [at for at in range(row, following) if abs(ys[at + 1] - end) < size]:
                first, last = start, ends[-1]
                break
        starts.setdefault(first, []).extend(paragraph)
        taken.update(range(first, last + 1))
        free = max(free, last + 1)
    tops = sorted({cell.top, *starts, *(blanks - taken)})
    return [
        replace(
            cell,
            top=top,
            bottom=below - 1,
            phrases=starts.get(top, []),
            is_open_above=cell.is_open_above and top == cell.top,
            is_open_below=cell.is_open_below and below > cell.bottom,
        )
        for top, below in pairwise([*tops, cell.bottom + 1])
    ]


def _row_before(line: Phrase, figures: Sequence[Phrase]) -> Phrase | None:
    """A line that is level with the ratings drawn next is no part of the row of those drawn before."""
    at = bisect_right(figures, line.order, key=attrgetter("order"))
    is_level = 0 < at < len(figures) and abs(figures[at].y - line.y) < 0.1 * line.size
    return figures[at - 1] if is_level and figures[at - 1].y < line.y else None


def _row_at(y: float, cell: Cell, ys: Sequence[float]) -> int:
    return min(max(bisect_right(ys, y) - 1, cell.top), cell.bottom)
