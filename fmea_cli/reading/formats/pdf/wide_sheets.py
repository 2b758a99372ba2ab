"""A sheet too wide for its paper goes on on a later page, with the same rows. That is put beside it."""

from collections.abc import Iterable, Iterator
from functools import reduce
from itertools import pairwise
from typing import NamedTuple

from fmea_cli.reading.formats.pdf.headers import named_factors, names_modes
from fmea_cli.reading.formats.pdf.page import Page, Rule, are_aligned, joined_rules, lines_of, rating_lines

# How many pages back the first columns are sought.
_FARTHEST = 100


class _Strip(NamedTuple):
    page: Page
    # Where its rules are, or else its figures.
    rows: set[int]
    columns: list[float]
    has_a_whole_header: bool


def side_by_side(pages: Iterable[Page]) -> Iterator[Page]:
    sheets: list[list[_Strip]] = []
    for strip in map(_strip, pages):
        if sheet := next((sheet for sheet in sheets[-_FARTHEST:] if _goes_beside(strip, sheet)), None):
            sheet.append(strip)
        else:
            sheets.append([strip])
    for sheet in sheets:
        yield reduce(_beside, (strip.page for strip in sheet))


def _strip(page: Page) -> _Strip:
    if page.verticals:
        rows, columns = [rule.at for rule in page.horizontals], sorted({rule.at for rule in page.verticals})
    else:
        lines = rating_lines(page.phrases)
        rows, columns = (
            [line[0].y for line in lines],
            [phrase.x for phrase in max(lines, key=len, default=[])],
        )
    texts = ([phrase.text for phrase in line] for line in lines_of(page.phrases) if len(line) > 2)
    is_whole = any(names_modes(line) and len(named_factors(line)) > 1 for line in texts)
    return _Strip(page, set(map(round, rows)) if page.phrases else set(), columns, is_whole)


def _goes_beside(strip: _Strip, sheet: list[_Strip]) -> bool:
    common, most = strip.rows & sheet[0].rows, max(len(strip.rows), len(sheet[0].rows))
    if len(common) < max(3, 0.7 * most):
        return False
    # Only one page may have the title block. But rows of one height are alike by chance, unless all are.
    heights = {round((below - above) / 3) for above, below in pairwise(sorted(common))}
    return (len(heights) > 3 or len(common) == most) and not any(
        are_aligned(strip.columns, left.columns) or (strip.has_a_whole_header and left.has_a_whole_header)
        for left in sheet
    )


def _width(page: Page) -> tuple[float, float]:
    if page.verticals and page.horizontals:
        return min(rule.start for rule in page.horizontals), max(rule.end for rule in page.horizontals)
    return min(phrase.left for phrase in page.phrases) - 9, max(phrase.right for phrase in page.phrases) + 9


def _beside(page: Page, other: Page) -> Page:
    shift, count = _width(page)[1] - _width(other)[0], page.phrases[-1].order + 2
    phrases = [
        phrase._replace(left=phrase.left + shift, right=phrase.right + shift, order=phrase.order + count)
        for phrase in other.phrases
    ]
    horizontals = [Rule(at, start + shift, end + shift) for at, start, end in other.horizontals]
    verticals = [rule._replace(at=rule.at + shift) for rule in other.verticals]
    return page._replace(
        phrases=page.phrases + phrases,
        horizontals=joined_rules(page.horizontals + horizontals, page.tolerance),
        verticals=joined_rules(page.verticals + verticals, page.tolerance),
    )
