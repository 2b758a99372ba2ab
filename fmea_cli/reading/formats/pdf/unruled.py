"""Tables with no rules between their columns. They are found by figures that stand one under another."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise
from math import inf

from fmea_cli.reading.formats.pdf.headers import named_factors
from fmea_cli.reading.formats.pdf.page import (
    Page,
    Phrase,
    Rule,
    height_of,
    is_figure,
    joined_rules,
    lines_of,
    rating_lines,
    united,
)
from fmea_cli.reading.formats.pdf.ruled import Part, enclosed

Stretch = tuple[float, float]
# "N/A" or "TBD" among the ratings does not end the table.
_LONGEST_PLACEHOLDER = 4


def unruled_parts(page: Page, before: Part | None) -> tuple[list[Part], list[Phrase]]:
    """The tables in this text, and the rest of it. One with no header has the columns of the one before."""
    parts = []
    for figures in list(_stacks(page.phrases)):
        if part := _part(page, figures, before):
            parts.append(before := part)
            taken = set(part.phrases)
            page = page._replace(phrases=[phrase for phrase in page.phrases if phrase not in taken])
    return parts, page.phrases


def heads_unruled_rows(part: Part, loose: Sequence[Phrase]) -> bool:
    """Whether only the header of a table is boxed."""
    below = [phrase for phrase in loose if phrase.y > part.ys[-1]]
    is_header = len(part.ys) < 5 and not rating_lines(part.phrases)
    return is_header and bool(_naming_lines(part.phrases) and rating_lines(below))


def _columns(phrases: Sequence[Phrase]) -> list[Stretch]:
    return united((phrase.left, phrase.right) for phrase in phrases)


def _overlaps(phrase: Phrase, columns: Sequence[Stretch]) -> int:
    return sum(phrase.is_over(*column) for column in columns)


def _is_in_the_way(phrase: Phrase, columns: Sequence[Stretch]) -> bool:
    """Whether it is text among the ratings. The first column of figures may only number the rows."""
    return len(phrase.text) > _LONGEST_PLACEHOLDER and _overlaps(phrase, columns[len(columns) > 2 :]) > 0


def _naming_lines(phrases: Sequence[Phrase]) -> list[list[Phrase]]:
    return [line for line in lines_of(phrases) if len(named_factors(phrase.text for phrase in line)) > 1]


def _heads_figures(phrases: Sequence[Phrase], columns: Sequence[Stretch]) -> bool:
    """Elsewhere on a line, "Seal damage" and "Low frequency" name no factors."""
    return bool(_naming_lines([phrase for phrase in phrases if _overlaps(phrase, columns)]))


def _stacks(phrases: Sequence[Phrase]) -> Iterator[list[Phrase]]:
    """The figures of each series of lines that have them in the same columns."""
    stack: list[Phrase] = []
    for line in rating_lines(phrases):
        columns = _columns(stack)
        between = [phrase for phrase in phrases if stack and stack[-1].bottom < phrase.y < line[0].top]
        is_parted = _heads_figures(between, columns) or any(
            _is_in_the_way(phrase, columns) and not is_figure(phrase.text) for phrase in between
        )
        if sum(_overlaps(phrase, columns) for phrase in line) > 1 and not is_parted:
            stack += line
        else:
            yield from filter(None, [stack])
            stack = line
    yield from filter(None, [stack])


def _part(page: Page, figures: list[Phrase], before: Part | None) -> Part | None:
    columns, (top, bottom) = _columns(figures), height_of(figures)
    if len(columns) < 2:
        return None
    rules = joined_rules(page.horizontals + page.shades, page.tolerance)
    wide = [rule for rule in rules if rule.start <= figures[0].left and columns[-1][1] - 1 <= rule.end]
    # The table may stand beside a column of text.
    near = min(wide, key=lambda rule: abs(rule.at - top), default=None)
    phrases = page.phrases
    if near and abs(near.at - top) < 8 * figures[0].size and near.start < columns[0][0] - 8 * figures[0].size:
        phrases = [phrase for phrase in phrases if phrase.is_over(near.start, near.end)]
    if not set(figures) <= set(phrases):
        return None
    header = _header([phrase for phrase in phrases if phrase.y < top], columns, wide)
    inside = united((phrase.top, phrase.bottom) for phrase in phrases if top <= phrase.y <= bottom)
    gap = max([figures[0].size, *(below[0] - above[1] for above, below in pairwise(inside))]) * 1.3
    bottom = _end(phrases, wide, columns, bottom, gap)
    if header:
        # It reaches down to the rule under it.
        _, lowest = height_of(header)
        floor = min((rule.at for rule in wide if lowest < rule.at < top), default=-inf)
        header += [phrase for phrase in phrases if lowest < phrase.y < floor]
        top, header_bottom = height_of(header)
        body = [phrase for phrase in phrases if header_bottom < phrase.y < bottom]
        # The last few rows of a table may leave gutters that it does not have.
        xs = before.xs if before and _starts(header) <= _starts(before.phrases) else _gutters(header, body)
    elif before and _fits(before, figures):
        upside_down = [phrase._replace(top=-phrase.bottom, bottom=-phrase.top) for phrase in phrases]
        top = header_bottom = -_end(upside_down, [r._replace(at=-r.at) for r in wide], columns, -top, gap)
        xs = before.xs
    else:
        return None
    phrases = [phrase for phrase in phrases if top < phrase.y < bottom]
    first_row = min(phrase.y for phrase in phrases if phrase.y > header_bottom)
    # Rules that part some columns only show which cells are merged.
    horizontals = [
        _widened(rule, xs)
        for rule in rules
        if first_row < rule.at < bottom and rule.start < columns[-2][1] and columns[-1][0] < rule.end
    ]
    is_ruled = bool(horizontals) or any(bottom - 1 < rule.at < bottom + gap for rule in wide)
    horizontals += [Rule(y, xs[0], xs[-1]) for y in (top, header_bottom, bottom)]
    verticals = [Rule(x, top, bottom) for x in xs]
    part = enclosed(page._replace(phrases=phrases, horizontals=horizontals, verticals=verticals))
    return replace(part, is_closed=False, is_inferred=not is_ruled)


def _starts(phrases: Sequence[Phrase]) -> set[tuple[str, int]]:
    return {(phrase.text, round(phrase.left)) for phrase in phrases}


def _widened(rule: Rule, xs: Sequence[float]) -> Rule:
    """To the edges of the columns that it mostly covers."""
    covered = [x for pair in pairwise(xs) if rule.start < sum(pair) / 2 < rule.end for x in pair]
    return Rule(rule.at, min(covered, default=0), max(covered, default=0))


def _fits(before: Part, figures: Sequence[Phrase]) -> bool:
    columns = _columns([phrase for line in rating_lines(before.phrases) for phrase in line])
    return 3 * sum(_overlaps(phrase, columns) for phrase in figures) > 2 * len(figures)


def _end(
    phrases: Sequence[Phrase], rules: Sequence[Rule], columns: Sequence[Stretch], y: float, gap: float
) -> float:
    """How far the table goes on below this line of ratings."""
    for line in lines_of(phrase for phrase in phrases if phrase.y > y):
        top, bottom = height_of(line)
        is_ruled_off = any(y - 1 < rule.at < top + 1 for rule in rules)
        is_other = _heads_figures(line, columns) or any(_is_in_the_way(phrase, columns) for phrase in line)
        if top - y > gap or is_other:
            break
        if len(line) == 1 and (is_ruled_off or top - y > line[0].size):
            break
        y = max(y, bottom)
    return y


def _header(above: Sequence[Phrase], columns: Sequence[Stretch], rules: Sequence[Rule]) -> list[Phrase]:
    """The lowest text over the figures, and all that stands beside it."""
    over = [phrase for phrase in above if _overlaps(phrase, columns[len(columns) > 2 :])]
    over = [phrase for phrase in over if any(map(str.isalpha, phrase.text)) and phrase.text.upper() != "N/A"]
    if not (seeds := over + [line[0] for line in _naming_lines(above)]):
        return []
    header, count = [max(seeds, key=lambda phrase: phrase.y)], 0
    # A caption is beyond the table's top rule. Shorter rules underline the titles of groups.
    longest = max((rule.end - rule.start for rule in rules), default=0)
    tops = [rule.at for rule in rules if rule.at < header[0].top and rule.end - rule.start > 0.9 * longest]
    above = [phrase for phrase in above if not tops or phrase.y > max(tops)]
    while count < len(header):
        count, (top, bottom) = len(header), height_of(header)
        drawn = {phrase.order: phrase for phrase in header}
        header = [
            phrase
            for phrase in above
            if top <= phrase.y <= bottom
            or any(_is_same_text(phrase, drawn.get(phrase.order + step)) for step in (-1, 1))
        ]
    return header if len(_columns(header)) > 2 else []


def _is_same_text(phrase: Phrase, other: Phrase | None) -> bool:
    """Whether they are two lines of one cell."""
    if not other or not phrase.is_over(other.left, other.right) or phrase.size > 1.1 * other.size:
        return False
    widths = sorted(line.right - line.left for line in (phrase, other))
    return abs(phrase.y - other.y) < 2.6 * phrase.size and widths[1] < 25 * phrase.size


def _gutters(header: Sequence[Phrase], body: Sequence[Phrase]) -> list[float]:
    """The edges of the columns: between two titles, in a strip that next to no text crosses."""
    figures = _columns([phrase for phrase in body if is_figure(phrase.text)])
    lines = [figures, *map(_columns, lines_of(header))]
    titles = _columns([phrase for phrase in header if all(_overlaps(phrase, line) < 2 for line in lines)])
    edges, rows = [], len(rating_lines(body))
    for left, right in pairwise(titles):
        near = [phrase for phrase in body if phrase.is_over(left[1], right[0])]
        ends = (x for phrase in near for x in (phrase.left, phrase.right) if left[1] < x < right[0])
        middles = [(start + end) / 2 for start, end in pairwise(sorted({left[1], right[0], *ends}))]
        crossings = [sum(phrase.is_over(x, x) for phrase in near) for x in middles]
        if min(crossings) <= rows / 2:
            clear = [x for x, count in zip(middles, crossings, strict=True) if count == min(crossings)]
            # Text between two titles is the first's, unless only the second has none under it.
            is_used = [any(phrase.is_over(*title) for phrase in body) for title in (left, right)]
            edges.append(clear[0 if is_used == [True, False] else -1])
    whole = _columns([*header, *body])
    return [whole[0][0] - 1, *edges, whole[-1][1] + 1]
