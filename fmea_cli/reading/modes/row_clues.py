"""What speaks for a row being data, a heading, a hint, a total or a note: one function for each sign."""

import re
from collections.abc import Callable, Iterator, Sequence

from fmea_cli.model.cells import cell_text
from fmea_cli.model.patterns import regex
from fmea_cli.model.scale import FACTORS
from fmea_cli.model.text import fold
from fmea_cli.reading.evidence import Clue
from fmea_cli.reading.modes.body import statement_of
from fmea_cli.reading.modes.row import EDGE_ROWS, Row, Rows, words
from fmea_cli.reading.tables.header_rows import is_figure
from fmea_cli.reading.words.headers import meaning
from fmea_cli.reading.words.lexicon import mentions, opens_with, tokens, word_list, word_set

DATA, BLANK, HEADING, HINT, TOTAL, NOTE, NOTES, WRAPPED = (
    "data", "blank", "heading", "hint", "total", "note", "notes", "wrapped",
)  # fmt: skip

_COLUMN_NUMBER = regex(r"\(?([0-9]{1,2})[a-z]?\)?(?: ?=.*)?")
_EXAMPLE = regex(r"\(?([^\W\d][\w.]{0,9}?)(?: ?\d)?\s*(?:[:：)\]]|(?<=\.) |$)")
_BRACKETED = regex(r"[(\[<].*[)\]>]", re.DOTALL)
_LAST_BRACKET = regex(r"[(\[]([^()\[\]]+)[)\]]$")
_PAGE = regex(r"(?:page|seite|página|pagina) \d+ ?(?:of|/|von|de|di|sur) ?\d+", re.IGNORECASE)
_SENTENCE_WORDS = 9


def _data(row: Row, rows: Rows) -> Iterator[Clue]:
    layout = rows.layout
    yield Clue(DATA, "any-row")
    if row.is_rated:
        yield Clue(DATA, "has-rating")
    if row.at in rows.merged and row.texts:
        yield Clue(DATA, "in-merge")
    if rows.mode in row.texts and sum(column in row.texts for column in layout.prose_columns) > 1:
        yield Clue(DATA, "has-tree")
    if rows.mode in row.texts and rows.id in row.texts:
        yield Clue(DATA, "has-id")
    if row.invalid or any(
        column in row.texts for column in (layout.single.get("member"), *layout.shared["action"])
    ):
        yield Clue(DATA, "has-entry")


def _blank(row: Row, rows: Rows) -> Iterator[Clue]:
    is_attached = row.at in rows.merged and row.at > 0 and not rows.gap_above(row.at)
    if not (row.texts or row.is_rated or row.invalid or is_attached):
        yield Clue(BLANK, "nothing")
    elif row.at >= rows.foot:
        yield Clue(TOTAL, "left-over")
    prose = [row.texts[column] for column in rows.layout.prose_columns if column in row.texts]
    is_pending = any(fold(text).startswith(("tb", "to ", "todo", "pending", "?")) for text in prose)
    if rows.mode in row.texts and not (row.is_rated or is_pending or any(map(statement_of, prose))):
        yield Clue(NOTE, "no-mode")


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


def _is_all_top(row: Row, rows: Rows) -> bool:
    tops = [rows.scale.of(factor).bounds.high for factor, _ in rows.layout.rating_columns]
    return all(not reading.rating or reading.rating.expected.high in tops for reading in row.ratings)


def _questions(row: Row, rows: Rows) -> Iterator[Clue]:
    prose = [row.texts[column] for column in rows.layout.prose_columns if column in row.texts]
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
    prose = [row.texts[column] for column in rows.layout.prose_columns if column in row.texts]
    hints = sum(bool(opens_with(text, "hints") or _BRACKETED.fullmatch(text)) for text in prose)
    return 2 * hints > len(prose)


def _example(row: Row, rows: Rows) -> Iterator[Clue]:
    marks = (_EXAMPLE.match(text) for text in row.texts.values()) if row.at < EDGE_ROWS else ()
    is_marked = any(
        mark and fold(mark[1]) in word_set("examples") | {"ex", "ex.", "例", "e.g"} for mark in marks
    )
    if row.at < EDGE_ROWS and not is_marked:
        prose = [row.texts[column] for column in rows.layout.prose_columns if column in row.texts]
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


def _is_example_word(texts: Sequence[str]) -> bool:
    return len(texts) == 1 and fold(texts[0]).rstrip(":") in word_set("examples")


def _is_under_example(row: Row, rows: Rows) -> bool:
    """Between a first row that says "Example" and the next heading."""
    below = range(row.at + 1, min(EDGE_ROWS + 1, rows.size))
    return _is_example_word(rows[0].cells) and any(
        len(rows[at].cells) == 1 and not rows[at].is_rated for at in below
    )


def _is_signature(text: str) -> bool:
    label, colon, _ = fold(text).partition(":")
    return label.startswith(("```", *word_list("sign-offs"))) or bool(
        colon and label.strip() in word_set("signatures")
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
    is_titled = fold(row.cells[0]).partition(":")[0] in word_set("legends")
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


def _section(row: Row, rows: Rows) -> Iterator[Clue]:
    has_tree = any(column in row.texts for column in rows.layout.prose_columns)
    is_bare_id = rows.mode is None and rows.id in row.texts and len(row.texts[rows.id].split()) < 3
    if row.texts and not (has_tree or is_bare_id):
        yield Clue(HEADING, "no-tree")
    elif len(row.cells) == 1 and row.texts and rows.mode not in row.texts and not row.is_rated:
        label, colon, _ = row.cells[0].partition(":")
        sense = meaning(label)
        if colon and sense.is_pure and set(sense.concepts) <= {"item", "function"} and sense.concepts:
            yield Clue(HEADING, "titles-rows")


def _lone_mode(row: Row, rows: Rows) -> Iterator[Clue]:
    """A text alone in the mode column is a mode that nobody rated, unless enough says otherwise."""
    mode = rows.mode
    if mode is None or row.texts.keys() - {rows.id} != {mode} or row.is_rated or row.invalid:
        return
    text, habits, is_at_foot = row.texts[mode], rows.habits, row.at > rows.last_rated
    kind, gap = NOTES if is_at_foot else HEADING, rows.gap_above(row.at)
    # A dash or "TBD" for a rating shows that someone means to rate it.
    is_plain = not any(reading.code == "missing-rating" for reading in row.ratings)
    sense = meaning(text)
    signs = {
        "banner": rows.merged_across(row.at, mode)
        >= min((c.index for c in rows.readings if c.index > mode.index), default=mode.index + 2),
        "numbers-next": _numbers_next(row, rows),
        "ends-in-colon": text.endswith((":", "：")) or bool(re.fullmatch(r"([-=*#_—])\1* ?\w.* ?\1+", text)),
        "bold": rows.is_bold(row.at, mode) and not habits.are_bold and not is_at_foot,
        "capitals": text.isupper() and len(text) > 4 and not habits.are_capitals and habits.start_upper,
        "heads-a-run": not is_at_foot and _opens_with_heading(rows) and _is_followed(row, rows),
        "lone-text": habits.have_trees,
        "lacks-id": habits.have_ids and rows.id not in row.texts,
        "after-gap": gap > 0 and not habits.have_gaps,
        "far-below": gap > 1 and is_at_foot and not habits.have_gaps,
        "sentence": len(text.split()) >= _SENTENCE_WORDS and len(text) > 1.5 * habits.longest_mode,
        "about-ratings": sense.has("rpn", "rating")
        or len(sense.factors) > 1
        or "fmea" in sense.unknown_words,
    }
    yield from (
        Clue(kind, name) for name, holds in signs.items() if holds and (is_plain or name == "numbers-next")
    )


def _is_followed(row: Row, rows: Rows) -> bool:
    following = row.at + 1
    return following < rows.size and rows.mode in rows[following].texts and rows[following].is_rated


def _opens_with_heading(rows: Rows) -> bool:
    """Whether the first row and a later one each stand alone above a rated mode."""
    lone = (
        at
        for at in range(min(rows.size, 200))
        if rows[at].texts.keys() - {rows.id} == {rows.mode} and not rows[at].is_rated
    )
    first, second = next(lone, None), next(lone, None)
    return (
        first == 0 and second is not None and _is_followed(rows[0], rows) and _is_followed(rows[second], rows)
    )


def _numbers_next(row: Row, rows: Rows) -> bool:
    """True for row 2 or 2.0 above row 2.1."""
    if (
        rows.id not in row.texts
        or row.at + 1 == rows.size
        or rows.mode not in (below := rows[row.at + 1].texts)
    ):
        return False
    number = row.texts[rows.id].removesuffix(".0").rstrip(".")
    return bool(re.match(rf"{re.escape(number)}(?:[.-]|(?<=\D)\d)", below.get(rows.id, "")))


def _stray_text(row: Row, rows: Rows) -> Iterator[Clue]:
    """Far from the last mode, a text under Effect or Cause is no more of it."""
    is_lone = (
        len(row.cells) == 1 and rows.mode and rows.mode not in row.texts and not (row.is_rated or row.invalid)
    )
    if is_lone and row.at > rows.last_rated and rows.gap_above(row.at) and not rows.habits.have_gaps:
        yield from (Clue(NOTES, "beside-no-mode"), Clue(NOTES, "after-gap"))


def _wrapped(row: Row, rows: Rows) -> Iterator[Clue]:
    mode = rows.mode
    if row.is_rated or not row.at or mode not in row.texts or rows.id in row.texts or rows.gap_above(row.at):
        return
    if mode in (above := rows[row.at - 1].texts) and row.texts[mode][0].islower() and rows.habits.start_upper:
        yield Clue(WRAPPED, "lower-case")
        if above[mode].endswith((",", "-", "/", "&")) or word_set("connectives").issuperset(
            tokens(above[mode])[-1:] or "."
        ):
            yield Clue(WRAPPED, "unfinished-above")


SOURCES: tuple[Callable[[Row, Rows], Iterator[Clue]], ...] = (
    _data, _blank, _total, _questions, _column_numbers, _hints, _example, _signature, _form_labels,
    _legend, _footer, _section, _lone_mode, _stray_text, _wrapped,
)  # fmt: skip
