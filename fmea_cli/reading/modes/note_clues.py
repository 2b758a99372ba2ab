"""What speaks for a row being a total, a signature, a legend or a footer."""

import re
from collections.abc import Iterator

from fmea_cli.model.cells import cell_text
from fmea_cli.model.patterns import regex
from fmea_cli.model.scale import FACTORS
from fmea_cli.model.text import fold
from fmea_cli.reading.evidence import Clue
from fmea_cli.reading.modes.row import (
    EDGE_ROWS,
    NOTE,
    NOTES,
    TOTAL,
    Row,
    Rows,
)
from fmea_cli.reading.tables.header_rows import is_figure
from fmea_cli.reading.words.headers import meaning
from fmea_cli.reading.words.lexicon import word_list, word_set

_PAGE = regex(r"(?:page|seite|página|pagina) \d+ ?(?:of|/|von|de|di|sur) ?\d+", re.IGNORECASE)


def _is_total(text: str) -> bool:
    sense = meaning(text)
    return sense.concepts[:1] == ("summary",) and (sense.is_pure or sense.has("rpn"))


def _total(row: Row, rows: Rows) -> Iterator[Clue]:
    if len(row.texts) == 1 and _is_total(*row.texts.values()):
        yield Clue(TOTAL, "total")
    if not row.texts and len(row.invalid) == 1:
        # "Threshold" in a rating column, beside a figure in the RPN column.
        sense = meaning(text := cell_text(row.invalid[0]))
        yield from [Clue(TOTAL, "total")] * (_is_total(text) or (sense.is_pure and sense.has("rpn", "other")))


def _is_signature(text: str) -> bool:
    label, colon, _ = fold(text).partition(":")
    return label.startswith(("```", *word_list("sign-offs"))) or bool(
        colon and label.strip() in word_set("signatures") | {"http", "https"}
    )


def _signature(row: Row, rows: Rows) -> Iterator[Clue]:
    texts = [*row.texts.values(), *(cell for cell in row.invalid if isinstance(cell, str))]
    own = [*texts[:1], row.texts[rows.mode]] if rows.mode in row.texts else texts
    if not row.is_rated and not (row.at in rows.merged and row.texts) and any(map(_is_signature, own)):
        yield Clue(NOTE, "signature")
    if (
        not (row.texts or row.is_rated)
        and row.invalid
        and len(texts) == len(row.invalid)
        and rows.gap_above(row.at)
    ):
        yield Clue(NOTE, "stray-words")


def _form_labels(row: Row, rows: Rows) -> Iterator[Clue]:
    """A title block that is repeated on each page, or the signatures below the last."""
    labels = sum(cell.endswith((":", "：")) or _is_signature(cell) for cell in row.cells)
    if (
        not row.is_rated
        and row.at not in rows.merged
        and (labels > 1 or any(map(_PAGE.fullmatch, row.cells)))
    ):
        yield Clue(NOTES if row.at > rows.last_rated else NOTE, "form-labels")


def _legend(row: Row, rows: Rows) -> Iterator[Clue]:
    if row.at > rows.last_rated and rows.labels_levels(row.at) and rows.gap_above(row.at):
        yield Clue(NOTES, "opens-notes")
    if row.is_rated or not row.cells or row.at < EDGE_ROWS - 1:
        return
    senses = [meaning(cell) for cell in row.cells[:4]]
    names_a_factor = any(sense.has(*FACTORS) and len(sense.unknown_words) < 2 for sense in senses)
    # An item may be called "Scale" or "Key".
    is_item = (
        rows.mode in row.texts
        and row.texts[rows.mode] != row.cells[0]
        and not (rows.gap_above(row.at) or any(map(str.isdigit, row.texts[rows.mode])))
    )
    is_titled = fold(row.cells[0]).partition(":")[0] in word_set("legends") and not is_item
    if is_titled or (names_a_factor and senses[0].is_pure and rows.gap_above(row.at)):
        yield Clue(NOTES, "opens-notes")


def _footer(row: Row, rows: Rows) -> Iterator[Clue]:
    """With no sign of a footer, a row below the last rated one is a mode that is not rated yet."""
    if row.is_rated or not row.cells or row.at <= rows.last_rated:
        return
    cells = row.cells
    label, colon, rest = fold(cells[0]).partition(":")
    term, equals, _ = cells[0].partition("=")
    sense = meaning(term)
    header_words = sum(meaning(cell).is_pure or fold(cell) in word_set("signatures") for cell in cells)
    is_titled = label.strip() in word_set("footers") and (colon or len(cells) == 1 or rows.gap_above(row.at))
    is_count = (
        len(cells) == 2
        and is_figure(cells[1])
        and not is_figure(cells[0])
        and not (row.invalid or rows.id in row.texts)
    )
    is_defined = equals and sense.is_pure and (sense.initials or sense.has("rpn", "ap", *FACTORS))
    is_header = header_words > 1 and 3 * header_words >= 2 * len(cells)
    is_footnote = len(cells) == 1 and label.startswith(("*", "†", "※")) and not label.endswith("*")
    is_opener = len(cells) == 1 and colon and not rest
    has_title = (
        len(rows[row.at - 1].cells) == 1 and not rows[row.at - 1].is_rated and rows.gap_above(row.at - 1)
    )
    is_apart = rows.gap_above(row.at) or has_title
    if (
        is_titled
        or is_defined
        or is_opener
        or (is_apart and (is_header or is_footnote or is_count or sense.has("rpn") or _is_total(cells[0])))
    ):
        yield Clue(NOTES, "opens-notes")


SOURCES = (_total, _signature, _form_labels, _legend, _footer)
