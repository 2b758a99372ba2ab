"""Which rows are not ranked: headings, hints, totals, notes and filler.

These rules may guess. What they leave out without proof is a doubt, which the gate scores all the same.
"""

import re
from collections.abc import Iterator, Mapping
from typing import NamedTuple

from fmea_cli.model.cells import cell_text
from fmea_cli.model.patterns import regex
from fmea_cli.model.text import fold
from fmea_cli.reading.columns.roles import PLAN_ROLES
from fmea_cli.reading.modes import no_risk
from fmea_cli.reading.modes.row import FIRST_ROWS, Row, Rows, words
from fmea_cli.reading.tables.header_rows import is_figure
from fmea_cli.reading.words.headers import meaning
from fmea_cli.reading.words.lexicon import mentions, opens_with, word_set

_RULED = regex(r"([-=*#_—])\1* ?\w.* ?\1+")
_SENTENCE_WORDS = 6


class RowKind(NamedTuple):
    name: str
    looks_like: str


BLANK = RowKind("blank", "blank")
HEADING = RowKind("heading", "a heading")
HINT = RowKind("hint", "a template's hints")
EXAMPLE = RowKind("hint", "a template's example")
TOTAL = RowKind("total", "a total")
FILLER = RowKind("total", "a total or a template's unused row")
NOTE = RowKind("note", "a note or a signature")
# These two take in the rows below them.
NOTES = RowKind("notes", "part of a legend or of notes")
OTHER_TABLE = RowKind("notes", "part of another table")


def left_out_rows(rows: Rows) -> Mapping[int, RowKind]:
    """The rows that are no data, by their index."""
    found: dict[int, RowKind] = {}
    for at in rows.unusual:
        if at not in found and (kind := _kind(rows[at], rows)):
            found[at] = kind
            found |= _rows_below(at, kind, rows) if kind in (NOTES, OTHER_TABLE) else ()
    return found


def _rows_below(start: int, kind: RowKind, rows: Rows) -> Iterator[tuple[int, RowKind]]:
    legend = no_risk.legend_rows(rows)
    for at in range(start + 1, rows.size):
        if _heads_a_table(rows[at], rows):
            kind = OTHER_TABLE
        elif at not in legend and _resumes(rows[at], rows, kind):
            return
        yield at, BLANK if rows.is_blank(at) else kind


def _resumes(row: Row, rows: Rows, after: RowKind) -> bool:
    """Whether the analysis goes on here. Another table's figures stand in its rating columns too."""
    if not row.mode or row.invalid or no_risk.is_label(row) or no_risk.is_in_matrix(row, rows):
        return False
    is_whole = bool(row.ratings) and all(reading.is_rated for reading in row.ratings)
    if after == OTHER_TABLE and not rows.follows_gap(row.at):
        return row.has_tree and is_whole
    return row.has_tree or is_whole


def _kind(row: Row, rows: Rows) -> RowKind | None:
    is_in_merge = row.at in rows.merged and row.at > 0 and not rows.follows_gap(row.at)
    if not (row.texts or row.is_rated or row.invalid or is_in_merge):
        # A further owner, date or status of the mode above.
        planned = (column.cells[row.at] for role in PLAN_ROLES for column in rows.layout.shared[role])
        return None if row.at and not rows.follows_gap(row.at) and any(map(words, planned)) else BLANK
    if no_risk.is_prompt(row, rows) or _is_hint(row, rows):
        return HINT
    if row.at < rows.last_rated and _is_example(row):
        return EXAMPLE
    if not row.branches and (_is_named_total(row) or no_risk.is_total(row, rows)):
        return TOTAL
    if rows.stands_apart(row.at) and no_risk.is_in_matrix(row, rows):
        return NOTES
    if row.is_rated:
        return FILLER if _is_filler(row, rows) else None
    if row.at in rows.merged and row.texts:
        return None
    if not row.texts and row.invalid and rows.follows_gap(row.at) and len(row.cells) == 1:
        return NOTE
    if _heads_a_table(row, rows):
        return OTHER_TABLE
    if row.at > rows.last_rated and _opens_a_footer(row, rows):
        return NOTES
    if no_risk.names_no_failure(row) or _is_signed(row):
        return NOTES if row.at > rows.last_rated and _is_signed(row) else NOTE
    if _is_title(row, rows):
        return NOTES if row.at > rows.last_rated or opens_with(row.cells[0], "legends") else HEADING
    return None


def _is_hint(row: Row, rows: Rows) -> bool:
    """True for a first row such as "Describe the failure", or one with "1-10" under each rating."""
    if row.at >= min(FIRST_ROWS, rows.last_rated):
        return False
    prose = [text for text in (row.mode, *row.branches) if text]
    is_told = 2 * sum(map(no_risk.is_hint, prose)) > len(prose)
    if any(reading.is_rated and reading.rating and reading.rating.is_known for reading in row.ratings):
        return len(prose) > 1 and all(map(no_risk.BRACKETED.fullmatch, prose))
    return is_told or (row.is_rated and not row.texts)


def _is_example(row: Row) -> bool:
    is_sample = row.at < FIRST_ROWS and any(
        fold(cell).rstrip(".:") in word_set("samples") or mentions(cell, "example-notes")
        for cell in row.cells[:1]
    )
    return is_sample or no_risk.is_example(row)


def _is_named_total(row: Row) -> bool:
    labels = [*row.texts.values(), *(cell for cell in row.invalid if not is_figure(cell))]
    return len(labels) == 1 and no_risk.names_a_total(cell_text(labels[0]))


def _is_filler(row: Row, rows: Rows) -> bool:
    """True for figures with no words below the last row, that stand apart or are a template's presets."""
    if row.texts or row.at < rows.last_rated or not rows.branches or row.at in rows.merged:
        return False
    return rows.follows_gap(row.at) or len({reading.rating for reading in row.ratings}) == 1


def _heads_a_table(row: Row, rows: Rows) -> bool:
    """True for the names of ratings, and after a gap for header words or for words under every rating."""
    if row.is_rated:
        return False
    names_ratings = sum(bool(meaning(cell_text(cell)).factors) for cell in row.invalid) > 1
    is_worded = bool(row.invalid) and not any(map(is_figure, row.cells))
    is_header = (
        len(row.invalid) == len(row.ratings) > 1 or sum(meaning(cell).is_pure for cell in row.cells) > 1
    )
    return (
        names_ratings
        or (rows.follows_gap(row.at) and is_worded and is_header)
        or no_risk.heads_another_table(row, rows)
    )


def _opens_a_footer(row: Row, rows: Rows) -> bool:
    """True for stray words among the ratings, for "S = severity", and after a gap for a title or a count."""
    first, *rest = row.cells or [""]
    term, equals, _ = first.partition("=")
    if (equals and meaning(term).is_pure) or not (row.texts or any(map(is_figure, row.invalid))):
        return True
    is_count = len(rest) == 1 and is_figure(rest[0]) and not (row.invalid or rows.id in row.texts)
    is_titled = fold(first) in word_set("footers") and not row.has_tree
    return rows.follows_gap(row.at) and (is_count or is_titled)


def _is_signed(row: Row) -> bool:
    """True for "Prepared by", "Note: …" and the labels of a title block that is repeated on each page."""
    first = row.mode or "".join(row.cells[:1])
    is_signature = opens_with(first, "sign-offs") or (no_risk.is_sign_off(first) and ":" in fold(first))
    has_labels = sum(cell.endswith((":", "：")) for cell in row.cells) > 1
    return has_labels or no_risk.has_page_number(row) or (is_signature and not row.has_tree)


def _is_title(row: Row, rows: Rows) -> bool:
    """A text alone in the mode column is a mode that nobody has rated, unless something says otherwise."""
    layout = rows.layout
    if no_risk.is_label(row):
        return True
    if any(column in row.texts for column in (layout.single.get("member"), *layout.shared["action"])):
        return False
    if not row.mode:
        if row.branches or row.invalid:
            return len(row.cells) <= 2 and row.at > rows.last_rated and rows.follows_gap(row.at)
        return bool(row.texts) and (rows.mode is not None or len(row.texts.get(rows.id, "a b c").split()) > 2)
    if rows.mode is None or row.texts.keys() - {rows.id, rows.mode} or row.invalid:
        return False
    # A dash or "TBD" for a rating shows that someone means to rate it.
    is_meant = any(reading.code == "missing-rating" for reading in row.ratings)
    return _numbers_the_next(row, rows) or (
        not is_meant and (_is_set_off(row, rows) or _is_remark(row, rows))
    )


def _numbers_the_next(row: Row, rows: Rows) -> bool:
    """True for row 2 or 2.0 above row 2.1."""
    if rows.id not in row.texts or row.at + 1 == rows.size or not (below := rows[row.at + 1]).mode:
        return False
    number = row.texts[rows.id].removesuffix(".0").rstrip(".")
    return bool(re.match(rf"{re.escape(number)}(?:[.-]|(?<=\D)\d)", below.texts.get(rows.id, "")))


def _is_set_off(row: Row, rows: Rows) -> bool:
    """By a merge across the ratings, by rules, or by bold type or capitals that the modes do not have."""
    column, modes = rows.mode, rows.rated_modes
    assert column is not None
    rating = min(
        (other.index for other in rows.readings if other.index > column.index), default=column.index + 2
    )
    is_bold = rows.is_bold(row.at, column) and not any(rows.is_bold(mode.at, column) for mode in modes)
    is_capitals = row.mode.isupper() and not any(mode.mode.isupper() for mode in modes)
    return (
        rows.merged_across(row.at, column) >= rating
        or bool(_RULED.fullmatch(row.mode))
        or (row.at < rows.last_rated and rows.id not in row.texts and (is_bold or is_capitals))
    )


def _is_remark(row: Row, rows: Rows) -> bool:
    sense, modes = meaning(row.mode), rows.rated_modes
    if rows.id in row.texts:
        return False
    if sense.has("rpn") or fold(row.mode) in word_set("footers") | word_set("legends"):
        return True
    is_apart = rows.follows_gap(row.at) and not any(rows.follows_gap(mode.at) for mode in modes)
    is_sentence = len(row.mode.split()) >= _SENTENCE_WORDS
    lacks_id = all(rows.id in mode.texts for mode in modes)
    is_at_foot = row.at > rows.last_rated and rows.follows_gap(row.at)
    return (is_apart and (is_sentence or lacks_id)) or (is_at_foot and is_sentence and row.mode.endswith("."))
