"""Making one table of the parts that are on several pages."""

import re
from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise, takewhile

from fmea_cli.reading.formats.pdf.headers import header_row, named_factors, names_modes, opens_with_header
from fmea_cli.reading.formats.pdf.page import (
    Page,
    Rule,
    are_ratings,
    height_of,
    is_figure,
    joined_rules,
    lines_of,
    rating_lines,
)
from fmea_cli.reading.formats.pdf.ruled import Cell, Part

# In points.
_SAME_PLACE = 3.0
# Tables of fewer columns are often alike by chance.
_WIDE = 5


def side_by_side(pages: Iterable[Page]) -> Iterator[Page]:
    """A sheet too wide for its paper goes on on a later page, with the same rows. That is put beside it."""
    sheets: list[list[Page]] = []
    levels: list[list[float]] = []
    for page in pages:
        rows = _row_levels(page)
        for sheet, earlier in zip(sheets, levels, strict=True):
            if _are_same_rows(rows, earlier) and _has_other_columns(page, sheet):
                sheet.append(page)
                break
        else:
            sheets.append([page])
            levels.append(rows)
    for first, *others in sheets:
        for other in others:
            first = _beside(first, other)
        yield first


def _are_same(places: Sequence[float], others: Sequence[float], tolerance: float) -> bool:
    return len(places) == len(others) and all(
        abs(a - b) <= tolerance for a, b in zip(places, others, strict=True)
    )


def _are_same_rows(levels: Sequence[float], others: Sequence[float]) -> bool:
    """Only one page may have the title block. Rows of one height are alike by chance, unless all are."""
    common = [y for y in levels if any(abs(y - other) < 0.5 for other in others)]
    heights = {round((below - above) / 3) for above, below in pairwise(common)}
    share = 0.7 if len(heights) > 3 else 1
    return len(common) >= max(3, share * len(levels), share * len(others))


def _row_levels(page: Page) -> list[float]:
    if page.verticals:
        return sorted({rule.at for rule in page.horizontals})
    return [line[0].y for line in rating_lines(page.phrases)]


def _column_places(page: Page) -> list[float]:
    if page.verticals:
        return sorted({rule.at for rule in page.verticals})
    return [phrase.x for phrase in max(rating_lines(page.phrases), key=len, default=[])]


def _has_other_columns(page: Page, sheet: Sequence[Page]) -> bool:
    if _has_a_whole_header(page) and any(map(_has_a_whole_header, sheet)):
        return False
    return not any(_are_same(_column_places(page), _column_places(left), _SAME_PLACE) for left in sheet)


def _has_a_whole_header(page: Page) -> bool:
    lines = ([phrase.text for phrase in line] for line in lines_of(page.phrases))
    return any(names_modes(line) and len(named_factors(line)) > 1 for line in lines)


def _width(page: Page) -> tuple[float, float]:
    if page.verticals and page.horizontals:
        return min(rule.start for rule in page.horizontals), max(rule.end for rule in page.horizontals)
    return min(phrase.left for phrase in page.phrases) - 9, max(phrase.right for phrase in page.phrases) + 9


def _beside(page: Page, other: Page) -> Page:
    shift, count = _width(page)[1] - _width(other)[0], len(page.phrases) + 1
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


@dataclass(eq=False)
class Table:
    parts: list[Part]
    cells: list[Cell]
    # The page of each row.
    pages: list[int]

    @classmethod
    def of(cls, part: Part) -> "Table":
        return cls([part], [replace(cell) for cell in part.cells], [part.page] * (len(part.ys) - 1))

    def rows(self) -> list[list[str]]:
        rows = [[""] * (len(self.parts[0].xs) - 1) for _ in self.pages]
        for cell in self.cells:
            rows[cell.top][cell.left] = cell.text
        return rows

    @cached_property
    def opening(self) -> list[list[str]]:
        return self.parts[0].rows()

    def drop_idle_rows(self) -> None:
        """A row that only merged cells run through comes from a stray or double rule."""
        filled = [cell for cell in self.cells if cell.text]
        idle = {row for cell in filled for row in range(cell.top, cell.bottom + 1)} - {
            cell.top for cell in filled
        }
        kept = [row for row in range(len(self.pages)) if row not in idle]
        for cell in filled:
            cell.top, cell.bottom = bisect_left(kept, cell.top), bisect_right(kept, cell.bottom) - 1
        self.cells, self.pages = filled, [self.pages[row] for row in kept]

    def take(self, part: Part, is_next: bool, is_parted: bool) -> bool:
        """Adds the part if it is more of this table.

        It `is_next` if it is the first on the next page, and `is_parted` if there is text between.
        """
        rows, follows = part.rows(), is_next and not is_parted
        repeated, is_wide = _repeated_rows(self.opening, rows) if follows else 0, len(rows[0]) >= _WIDE
        if opens_with_header(rows[repeated:]) or not (follows or is_wide):
            return False
        if not (columns := _matching_columns(self.parts[0].xs, part.xs, follows and is_wide)):
            return False
        used = {at for cell in self.parts[0].cells if cell.text for at in range(cell.left, cell.right + 1)}
        if any(is_figure(cell.text) and columns[cell.left] not in used for cell in part.cells):
            return False
        shift = len(self.pages) - repeated
        cells = [
            replace(
                cell,
                top=max(cell.top, repeated) + shift,
                bottom=cell.bottom + shift,
                left=columns[cell.left],
                right=columns[cell.right + 1] - 1,
            )
            for cell in part.cells
            if cell.bottom >= repeated
        ]
        pages = [part.page] * (len(rows) - repeated)
        if is_next and pages and self._mend_break(cells):
            del pages[0]
        self.parts.append(part)
        self.cells += cells
        self.pages += pages
        return True

    def _mend_break(self, cells: list[Cell]) -> bool:
        """Joins the cells that the page break cut. True if it cut a whole row."""
        first = len(self.pages)
        last_row = {(cell.left, cell.right): cell for cell in self.cells if cell.bottom == first - 1}
        pairs = [
            (last_row[cell.left, cell.right], cell)
            for cell in cells
            if cell.top == first and (cell.left, cell.right) in last_row
        ]
        is_cut = len(pairs) == len(last_row) and _is_one_row(pairs, self.parts[-1].ys[-1])
        are_rated = all(are_ratings(pair[side].text for pair in pairs) for side in (0, 1))
        merging = self._merging_columns() if are_rated else set()
        for cell in cells if is_cut else ():
            cell.top, cell.bottom = cell.top - 1, cell.bottom - 1
        # Where no cell at all is closed, an open one tells nothing.
        if all(above.is_open_below for above, _ in pairs):
            for above, _ in pairs:
                above.is_open_below = False
        if all(below.is_open_above for _, below in pairs):
            for _, below in pairs:
                below.is_open_above = False
        for above, below in pairs:
            if is_cut or _is_one_cell(above, below, above.left in merging):
                # A merged text that the break runs through is drawn on both pages.
                is_twice = not is_cut and (above.text in below.text or below.text in above.text)
                above.text = (
                    max(above.text, below.text, key=len) if is_twice else f"{above.text} {below.text}".strip()
                )
                above.bottom, above.is_open_below = below.bottom, below.is_open_below
                above.phrases = below.phrases
                cells.remove(below)
        return is_cut

    def _merging_columns(self) -> set[int]:
        """Those in which rows of ratings have merged cells, and so far no blank ones."""
        rated = {at for at, row in enumerate(self.rows()[:-1]) if are_ratings(row)}
        cells = [cell for cell in self.cells if cell.top in rated]
        merged = {cell.left for cell in cells if cell.top < cell.bottom}
        return merged - {cell.left for cell in cells if not cell.text}


def _is_one_cell(above: Cell, below: Cell, is_never_blank: bool) -> bool:
    if above.text and below.text and above.text != below.text:
        return above.is_open_below and below.is_open_above and not is_figure(above.text + below.text)
    if is_never_blank and not (above.text and below.text):
        return True
    return above.is_open_below or below.is_open_above or (not above.text and above.top < above.bottom)


def _is_one_row(pairs: Sequence[tuple[Cell, Cell]], page_end: float) -> bool:
    """Whether the ratings are on one side only, and the texts that go on had run out of room."""
    going_on = [(above, below) for above, below in pairs if above.text and below.text]
    if any(is_figure(above.text) and is_figure(below.text) for above, below in going_on):
        return False
    if all(above.is_open_below and below.is_open_above for above, below in pairs):
        return True
    if not any(are_ratings(pair[side].text for pair in pairs) for side in (0, 1)):
        return bool(going_on) and any(
            below.text[0].islower() and above.text[0].isupper() for above, below in going_on
        )
    return bool(going_on) and all(
        above.phrases
        and page_end - height_of(above.phrases)[1] < 2 * above.phrases[0].size
        and (len(lines_of(above.phrases)) > 1 or below.text[0].islower())
        for above, below in going_on
    )


def _repeated_rows(opening: Sequence[Sequence[str]], rows: Sequence[Sequence[str]]) -> int:
    """How many rows at the top repeat the table's title block and header, but for the page's number."""
    below = (header_row(opening) or 0) + 1
    header = [*opening[:below], *takewhile(lambda row: not are_ratings(row), opening[below : below + 2])]
    known = set(map(_wording, header))
    new = (
        at for at, row in enumerate(rows) if _wording(row) not in known or (any(row) and not _wording(row))
    )
    return next(new, len(rows))


def _wording(row: Sequence[str]) -> str:
    return re.sub(r"[\d\s]", "", "".join(row))


def _matching_columns(xs: Sequence[float], others: Sequence[float], may_differ: bool) -> list[int]:
    """Which of the table's edges each edge of the part is. Facing pages have different margins."""
    for shift in (0, xs[0] - others[0]):
        nearest = [min(range(len(xs)), key=lambda at: abs(xs[at] - x - shift)) for x in others]
        is_aligned = _are_same([xs[at] for at in nearest], [x + shift for x in others], _SAME_PLACE)
        if is_aligned and len(set(nearest)) == len(nearest) > len(xs) / 3:
            return nearest
    return list(range(len(xs))) if may_differ and len(xs) == len(others) else []
