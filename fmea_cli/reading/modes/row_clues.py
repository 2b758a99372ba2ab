"""What speaks for a row being data, a heading or the rest of the row above: one function for each sign."""

import re
from collections.abc import Callable, Iterator

from fmea_cli.model.text import fold
from fmea_cli.reading.evidence import Clue
from fmea_cli.reading.modes import hint_clues, note_clues
from fmea_cli.reading.modes.body import statement_of
from fmea_cli.reading.modes.row import (
    BLANK,
    DATA,
    HEADING,
    NOTE,
    NOTES,
    TOTAL,
    WRAPPED,
    Row,
    Rows,
)
from fmea_cli.reading.words.headers import meaning
from fmea_cli.reading.words.lexicon import tokens, word_set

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
    prose = rows.prose(row)
    is_pending = any(fold(text).startswith(("tb", "to ", "todo", "pending", "?")) for text in prose)
    if rows.mode in row.texts and not (row.is_rated or is_pending or any(map(statement_of, prose))):
        yield Clue(NOTE, "no-mode")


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
    _data, _blank, *hint_clues.SOURCES, *note_clues.SOURCES, _section, _lone_mode, _stray_text, _wrapped,
)  # fmt: skip
