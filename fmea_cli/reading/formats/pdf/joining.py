"""Making one table of the parts that are on several pages."""

import re
from bisect import bisect_left, bisect_right
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import takewhile

from fmea_cli.reading.formats.pdf.headers import header_row, opens_with_header
from fmea_cli.reading.formats.pdf.page import (
    are_aligned,
    are_ratings,
    height_of,
    is_figure,
    lines_of,
)
from fmea_cli.reading.formats.pdf.ruled import Cell, Part

# Tables of fewer columns are often alike by chance.
_WIDE = 5


@dataclass(eq=False)
class Table:
    parts: list[Part]
    cells: list[Cell]
    # The page of each row.
    pages: list[int]
    # The cells that reach into its last part.
    recent: list[Cell]

    @classmethod
    def of(cls, part: Part) -> "Table":
        cells = [replace(cell) for cell in part.cells]
        return cls([part], cells, [part.page] * (len(part.ys) - 1), cells.copy())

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
        # A gap between two parts on one page tells the notes below a table from its rows.
        self.pages += [part.page] * (part.page == self.parts[-1].page)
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
        self.recent = [cell for cell in self.recent if cell.bottom >= len(self.pages) - 1] + cells
        self.pages += pages
        return True

    def _mend_break(self, cells: list[Cell]) -> bool:
        """Joins the cells that the page break cut. True if it cut a whole row."""
        first = len(self.pages)
        last_row = {(cell.left, cell.right): cell for cell in self.recent if cell.bottom == first - 1}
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
        """Those in which rows of ratings have merged cells, and no blank ones."""
        figures = Counter(cell.top for cell in self.recent if is_figure(cell.text))
        cells = [cell for cell in self.recent if figures[cell.top] > 1 and cell.top < len(self.pages) - 1]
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
    # Word leaves a line or two free at the foot of a page, rather than a lone line on the next.
    if not going_on or not all(
        above.phrases and page_end - height_of(above.phrases)[1] < 3 * above.phrases[0].size
        for above, _ in going_on
    ):
        return False
    if any(below.text[0].islower() and not above.text[0].islower() for above, below in going_on):
        return True
    # Nor does a new text start with a figure or a sign, where the others have capitals.
    if all(above.text[0].isupper() and not below.text[0].isalpha() for above, below in going_on):
        return not any(is_figure(below.text) for _, below in pairs)
    is_rated = any(are_ratings(pair[side].text for pair in pairs) for side in (0, 1))
    return is_rated and all(len(lines_of(above.phrases)) > 1 for above, _ in going_on)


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
        is_aligned = are_aligned([xs[at] for at in nearest], [x + shift for x in others])
        if is_aligned and len(set(nearest)) == len(nearest) > len(xs) / 3:
            return nearest
    return list(range(len(xs))) if may_differ and len(xs) == len(others) else []
