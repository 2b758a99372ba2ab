"""What each column is headed, once the rows of a header are put together."""

from fmea_cli.model.cells import cell_text
from fmea_cli.model.text import fold
from fmea_cli.reading.columns.heading import Heading
from fmea_cli.reading.formats.grid import Grid
from fmea_cli.reading.tables.header_rows import Band
from fmea_cli.reading.words.headers import meaning
from fmea_cli.reading.words.lexicon import mentions

_CONTEXT_ROWS = 3


def header_top(grid: Grid, band: Band, floor: int) -> int:
    """The first row of group titles over the header. `floor` is the first row that may be one."""
    top = band.seed
    while top > max(floor, band.seed - _CONTEXT_ROWS, 0) and _holds_group_titles(grid, top - 1):
        top -= 1
    return top


def _holds_group_titles(grid: Grid, at: int) -> bool:
    cells = [cell for cell in grid.rows[at] if fold(cell_text(cell))]
    if not cells or not all(isinstance(cell, str) and ":" not in cell for cell in cells):
        return False
    if any(span.bottom > at for span in grid.spans_from(at, at)):
        return True
    is_title = len(cells) == 1 and (grid.rows[at][0] != "" or mentions(str(cells[0]), "fmea-names"))
    return not is_title and not any(cell.strip().isdigit() for cell in map(str, cells))


def read_headings(grid: Grid, band: Band, top: int, width: int) -> list[Heading]:
    if band.seed < 0:
        return [Heading()] * width
    rows = [[cell_text(cell).strip() for cell in row] for row in grid.rows[top : band.bottom + 1]]
    rows = [(row + [""] * width)[:width] for row in rows]
    for span in grid.spans_from(top, band.bottom):
        row = rows[span.top - top]
        for column in range(span.left + 1, min(span.right + 1, width)):
            row[column] = row[column] or row[span.left]
    if not grid.merges:
        _spread_group_titles(rows)
    return [Heading(_lines([text for text in column if fold(text)])) for column in zip(*rows, strict=True)]


def _spread_group_titles(rows: list[list[str]]) -> None:
    """With no merges to go by, a title reaches right for as long as there are headers below it."""
    for at, row in enumerate(rows[:-1]):
        has_lower = [any(texts) for texts in zip(*rows[at + 1 :], strict=True)]
        for column in range(1, len(row)):
            if not row[column] and has_lower[column] and has_lower[column - 1]:
                row[column] = row[column - 1]


def _lines(texts: list[str]) -> tuple[str, ...]:
    letters = 0
    while letters < len(texts) and len(texts[-1 - letters]) == 1 and texts[-1 - letters].isalpha():
        letters += 1
    if letters > 1 and meaning(word := "".join(texts[-letters:])).concepts:
        texts = [*texts[:-letters], word]
    # A member may be called D under the header D.
    is_member = len(texts) > 1 and len(texts[-1]) == 1 and texts[-1] == texts[-2]
    return tuple(texts[-1:] * is_member) + tuple(dict.fromkeys(reversed(texts)))
