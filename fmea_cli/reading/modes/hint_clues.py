"""What speaks for a row under the header being a template's hint or example."""

import re
from collections.abc import Iterator, Sequence

from fmea_cli.model.cells import cell_text
from fmea_cli.model.patterns import regex
from fmea_cli.model.text import fold
from fmea_cli.reading.evidence import Clue
from fmea_cli.reading.modes.row import (
    EDGE_ROWS,
    HINT,
    Row,
    Rows,
    words,
)
from fmea_cli.reading.words.headers import meaning
from fmea_cli.reading.words.lexicon import mentions, opens_with, word_set

_COLUMN_NUMBER = regex(r"\(?([0-9]{1,2})[a-z]?\)?(?: ?=.*)?")
_EXAMPLE = regex(r"\(?([^\W\d][\w.]{0,9}?)(?: ?\d)?\s*(?:[:：)\]]|(?<=\.) |$)")
_BRACKETED = regex(r"[(\[<].*[)\]>]", re.DOTALL)
_LAST_BRACKET = regex(r"[(\[]([^()\[\]]+)[)\]]$")


def _is_all_top(row: Row, rows: Rows) -> bool:
    tops = [rows.scale.of(factor).bounds.high for factor, _ in rows.layout.rating_columns]
    return all(not reading.rating or reading.rating.expected.high in tops for reading in row.ratings)


def _questions(row: Row, rows: Rows) -> Iterator[Clue]:
    prose = rows.prose(row)
    questions = sum("?" in text for text in prose)
    is_asked = questions > 1 or (questions and all(reading.rating for reading in row.ratings))
    if row.at < EDGE_ROWS and is_asked and 2 * questions > len(prose) and _is_all_top(row, rows):
        yield Clue(HINT, "questions")


def _column_numbers(row: Row, rows: Rows) -> Iterator[Clue]:
    """As in `1, 2, 3, 4=2*3`, which refers to the columns of a form."""
    if row.at < EDGE_ROWS and any(
        one in row.texts and one.profile.prose for one in rows.layout.prose_columns
    ):
        numbers = [int(match[1]) for cell in row.cells if (match := _COLUMN_NUMBER.fullmatch(cell))]
        if len(numbers) == len(row.cells) > 3 and numbers == sorted(numbers):
            yield Clue(HINT, "column-numbers")


def _hints(row: Row, rows: Rows) -> Iterator[Clue]:
    if any(not rows.is_blank(at) for at in range(min(row.at, EDGE_ROWS))) or row.at >= EDGE_ROWS:
        return
    rpn = rows.layout.single.get("rpn")
    result = words(rpn.cells[row.at]) if rpn and (rpn.profile.figures or not row.is_rated) else ""
    explains_result = result[:1].isalpha() and fold(result) not in word_set("missing")
    if len(row.invalid) == len(row.ratings) > 1 and all(one.code == "unknown-rating" for one in row.ratings):
        is_told = all(
            re.search(r"(?:\S+\s+){3}|\(|\?|\b[01] ?(?:[-–=]|to)", cell_text(cell)) for cell in row.invalid
        )
        yield from [Clue(HINT, "instructions")] * (is_told or explains_result)
    are_ranges = len(row.ratings) > 1 and all(
        one.is_rated and one.rating and not one.rating.is_known for one in row.ratings
    )
    is_named = rows.mode in row.texts or rows.id in row.texts
    is_explained = (explains_result or _reads_like_hints(row, rows)) and _is_all_top(row, rows)
    if are_ranges and (not is_named or is_explained):
        yield Clue(HINT, "units")
    if not row.is_rated:
        grid, index = rows.block.grid, rows.block.indexes[row.at]
        tall = [
            span.left for span in grid.spans_from(index - 6, rows.block.band.bottom) if span.bottom >= index
        ]
        if explains_result and rows.last_rated < rows.size:
            is_formula = (
                meaning(result).has("rpn") or meaning(result).is_product or mentions(result, "formulas")
            )
            yield Clue(HINT, "explains-result", strength=1.5 if is_formula else 1)
        yield from [Clue(HINT, "under-tall-header")] * any(column.index in tall for column in rows.readings)
        yield from [Clue(HINT, "hint-words", strength=1.5)] * _reads_like_hints(row, rows)


def _reads_like_hints(row: Row, rows: Rows) -> bool:
    prose = rows.prose(row)
    hints = sum(bool(opens_with(text, "hints") or _BRACKETED.fullmatch(text)) for text in prose)
    return 2 * hints > len(prose)


def _example(row: Row, rows: Rows) -> Iterator[Clue]:
    # A cause may well begin with "e.g.", and an item be called "Examples".
    texts = [text for at, (column, text) in enumerate(row.texts.items()) if not at or column is rows.mode]
    marks = map(_EXAMPLE.match, texts if row.at < EDGE_ROWS else ())
    is_marked = any(mark and _is_example_mark(mark[1]) for mark in marks)
    if row.at < EDGE_ROWS and not is_marked:
        prose = rows.prose(row)
        is_marked = (
            any(
                mentions(cell, "example-notes") or _is_example_word(_LAST_BRACKET.findall(cell))
                for cell in row.cells
            )
            or (len(prose) > 1 and all(map(_BRACKETED.fullmatch, prose)))
            or _is_under_example(row, rows)
        )
    if is_marked and row.at < rows.last_rated < rows.size:
        yield Clue(HINT, "example-row")


def _is_example_mark(word: str) -> bool:
    is_plural = word.endswith("s") and fold(word[:-1]) in word_set("examples")
    return not is_plural and fold(word) in word_set("examples") | {"ex", "ex.", "例", "e.g", "eg"}


def _is_example_word(texts: Sequence[str]) -> bool:
    return len(texts) == 1 and fold(texts[0]).rstrip(":") in word_set("examples")


def _is_under_example(row: Row, rows: Rows) -> bool:
    """Between a first row that says "Example" and the next heading."""
    below = range(row.at + 1, min(EDGE_ROWS + 1, rows.size))
    return _is_example_word(rows[0].cells) and any(
        len(rows[at].cells) == 1 and not rows[at].is_rated for at in below
    )


SOURCES = (_questions, _column_numbers, _hints, _example)
