"""Rows of CSV or Markdown in which a separator too many or too few has moved the ratings."""

from collections.abc import Iterator, Sequence
from itertools import compress, count
from typing import NamedTuple

from fmea_cli.model.cells import Cell, cell_text
from fmea_cli.model.numerals import parse_number
from fmea_cli.reading.cells.rating import bare
from fmea_cli.reading.columns.layout import Layout
from fmea_cli.reading.formats.even_rows import EvenRows
from fmea_cli.reading.tables.blocks import Block


class UnevenRow(NamedTuple):
    row: int
    fields: int
    # The header's fields.
    width: int
    # Whether its ratings are plainly in other columns.
    has_moved: bool


def uneven_rows(block: Block, layout: Layout) -> Iterator[UnevenRow]:
    """Each row with more or fewer fields than the header."""
    rows, band = block.rows, block.band
    if not block.grid.is_delimited or band.seed < 0 or isinstance(rows, EvenRows):
        return
    width = max(map(len, block.grid.rows[band.seed : band.bottom + 1]))
    last_rating = max((column.index for _, column in layout.rating_columns), default=0)
    for at in compress(count(), map(width.__ne__, map(len, rows))):
        row = rows[at]
        beyond = [cell for cell in row[width:] if cell_text(cell).strip()]
        if not any(cell_text(cell).strip() for cell in row) or (
            len(row) > width and not beyond and _is_padding(row, layout)
        ):
            continue
        has_moved = _has_stray_figure(row, layout) or any(map(_is_number, beyond[:1]))
        if len(row) > width:
            has_moved = has_moved or _has_words_for_ratings(row, layout)
        elif len(row) > last_rating and not has_moved:
            # Programs often leave out the blank fields at the end of a row.
            has_moved = _has_words_for_ratings(row, layout)
            if not has_moved and not _has_lost_its_product(row, layout):
                continue
        yield UnevenRow(at, len(row), width, has_moved)


def _is_number(cell: Cell) -> bool:
    return parse_number(bare(cell_text(cell))) is not None


def _is_padding(row: Sequence[Cell], layout: Layout) -> bool:
    return not _has_words_for_ratings(row, layout) and not _has_stray_figure(row, layout)


def _has_stray_figure(row: Sequence[Cell], layout: Layout) -> bool:
    prose = (column.index for column in layout.prose_columns if not column.profile.holds_figures)
    return any(_is_number(row[index]) for index in prose if index < len(row))


def _has_words_for_ratings(row: Sequence[Cell], layout: Layout) -> bool:
    cells = [(column, row[column.index]) for _, column in layout.rating_columns if column.index < len(row)]
    return any(
        column.profile.holds_figures and len(str(cell)) > 3 and str(cell)[0].isalpha()
        for column, cell in cells
    )


def _has_lost_its_product(row: Sequence[Cell], layout: Layout) -> bool:
    rpn = layout.single.get("rpn")
    return (
        rpn is not None
        and rpn.profile.holds_figures
        and not (rpn.index < len(row) and _is_number(row[rpn.index]))
    )
