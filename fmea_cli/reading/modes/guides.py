"""The rows under a header that tell how to fill in a template, and may look rated."""

from collections.abc import Mapping

from fmea_cli.model.cells import Cell, cell_text
from fmea_cli.model.text import fold
from fmea_cli.reading.cells.rating import Reading, is_error_value
from fmea_cli.reading.columns.layout import Layout
from fmea_cli.reading.columns.source import SourceColumn
from fmea_cli.reading.modes.asides import numbers_columns
from fmea_cli.reading.vocabulary import word_set

Readings = Mapping[SourceColumn, Mapping[Cell, Reading]]


def guide_kind(layout: Layout, readings: Readings, row: int, texts: Mapping[SourceColumn, str]) -> str | None:
    """What kind of guide the row is, if any. `texts` are its cells that hold words."""
    prose = [texts[column] for column in layout.prose_columns if column in texts]
    cells = {column: own[column.cells[row]] for column, own in readings.items()}
    ratings = [reading.rating for reading in cells.values()]
    questions = sum("?" in text for text in prose)
    tops = [column.scale.of(factor).bounds.high for factor, column in layout.rating_columns]
    is_all_top = all(not rating or rating.expected.high in tops for rating in ratings)
    if questions and 2 * questions > len(prose) and is_all_top and (questions > 1 or all(ratings)):
        return "a template's row of questions"
    filled = [text for column in layout.columns if (text := cell_text(column.cells[row]).strip())]
    has_words_below = any(column in texts and column.profile.prose for column in layout.prose_columns)
    if has_words_below and numbers_columns(filled):
        return "a row of column numbers"
    if row or len(cells) < 2:
        return None
    explains_rpn = _explains_rpn(layout, row)
    if all(reading.code == "unknown-rating" for reading in cells.values()) and (
        explains_rpn or all(_is_instruction(cell_text(column.cells[row])) for column in cells)
    ):
        return "a row of instructions"
    is_named = any(layout.single.get(role) in texts for role in ("mode", "id"))
    are_ranges = all(rating and not rating.imputed and not rating.is_known for rating in ratings)
    return "a row of units" if are_ranges and (not is_named or (explains_rpn and is_all_top)) else None


def _is_instruction(text: str) -> bool:
    return len(text.split()) > 3 or "(" in text or "1-10" in text or "1-5" in text


def _explains_rpn(layout: Layout, row: int) -> bool:
    rpn = layout.single.get("rpn")
    text = cell_text(rpn.cells[row]).strip() if rpn and rpn.profile.holds_figures else ""
    return text[:1].isalpha() and fold(text) not in word_set("missing") and not is_error_value(text)
