"""The proofs that a row is no risk.

A pass of the gate rests on these, and on no other rule that leaves a row out. So each must be sure.
"""

import re
from collections.abc import Iterable, Sequence
from itertools import groupby, pairwise

from fmea_cli.model.cells import Cell, cell_text
from fmea_cli.model.numerals import parse_interval
from fmea_cli.model.patterns import regex
from fmea_cli.model.scale import FACTORS
from fmea_cli.model.text import fold
from fmea_cli.reading.modes.body import statement_of
from fmea_cli.reading.modes.row import FIRST_ROWS, Row, Rows, words
from fmea_cli.reading.tables.header_rows import is_figure, is_matrix_row
from fmea_cli.reading.words.headers import meaning
from fmea_cli.reading.words.lexicon import besides, mentions, opens_with, word_set

# Four words, a bracket, a question, or the bounds of a scale.
_PROMPT = regex(r"(?:\S+\s+){3}|\(|\?|\b[01] ?(?:[-–=]|to)")
_QUESTION = regex(r"(?:\S+\s+){2}\S.*[?？]|[^\x00-\x7f]{5}[?？]", re.DOTALL)
_COLUMN_NUMBER = regex(r"\(?([0-9]{1,2})[a-z]?\)?(?: ?=.*)?")
_LABEL = regex(r"[(\[]?([^:：()\[\]–—]{1,30}?)\s*(?:[:：()\[\]–—]| - |$)")
_BRACKETED_END = regex(r"[(\[]([^()\[\]]+)[)\]]$")
BRACKETED = regex(r"[(\[<].*[)\]>]", re.DOTALL)
_PAGE = regex(r"[^\W\d]{4,6} \d+ ?(?:/|[^\W\d]{2,3}) ?\d+")
_SUMMARY_WORDS = {"summary", "rpn", "rating", "score", "risk", *FACTORS}
# Fewer rows may add up, or count upward, by chance.
_BEYOND_CHANCE = 4
_LONGEST_LEGEND = 300
MATRIX = "part of a matrix"
# These hold only in the columns that the row was read in.
NO_TREE = "it has no rating, and no mode with an effect or a cause"
PROSE = "it has prose where ratings would be"
OTHER_TABLE = "its header names no failure modes"
NO_MODES = "its table names no failure modes"


def proofs(rows: Rows, indexes: Iterable[int]) -> dict[int, str]:
    """Of these rows, each that is surely no risk, with the reason."""
    found: dict[int, str] = {}
    legend, unusual = legend_rows(rows), set(rows.unusual)
    for at in indexes:
        if at in legend:
            found[at] = "part of a legend"
        elif at in unusual and (
            why := _why(rows[at], rows, "blank" if rows.follows_gap(at) else found.get(at - 1, ""))
        ):
            found[at] = why
    return found


def _why(row: Row, rows: Rows, above: str) -> str:
    """`above` is why the row above is no risk, if it is none."""
    if rows.is_blank(row.at):
        return "blank"
    if is_prompt(row, rows):
        return "a template's prompts"
    if is_example(row):
        return "an example"
    if (above == MATRIX or rows.stands_apart(row.at)) and is_in_matrix(row, rows):
        return MATRIX
    has_figures = any(reading.is_rated and not reading.is_label for reading in row.ratings)
    if heads_another_table(row, rows) or (above == OTHER_TABLE and not has_figures):
        return OTHER_TABLE
    if row.is_rated or (row.mode and len(row.invalid) > 1 and all(map(is_figure, row.invalid))):
        return (
            "a total"
            if is_total(row, rows)
            else MATRIX
            if is_in_matrix(row, rows) and not row.has_tree
            else ""
        )
    is_signed = all(map(_signs_off, row.cells))
    if is_label(row) or names_no_failure(row) or has_page_number(row) or is_signed:
        return "it names no failure"
    if row.invalid and all(isinstance(cell, str) and _is_prose(cell) for cell in row.invalid):
        return PROSE
    # With no mode of its own, an effect or a cause is of the mode above.
    is_of_a_mode = row.mode or not above or (rows.mode is None and rows.id in row.texts)
    names_modes = rows.layout.has_mode_header or rows.layout.has_both_main_factors
    has_text = any(column in row.texts for role in ("effect", "cause") for column in rows.layout.shared[role])
    return (
        ""
        if (row.branches if rows.layout.has_both_main_factors else has_text) and is_of_a_mode and names_modes
        else NO_TREE
    )


def is_label(row: Row) -> bool:
    return not row.is_rated and len(row.branches) < 2 and row.mode.endswith((":", "：", ":-"))


def heads_another_table(row: Row, rows: Rows) -> bool:
    """True for such as "Revision, Date, Author" or "Prepared by", apart from the rows above."""
    if row.is_rated or len(row.cells) < 2 or not rows.stands_apart(row.at):
        return False
    if any(
        meaning(cell).has("mode", "failure", "cause") and not meaning(cell).has("effect")
        for cell in row.cells
    ):
        return False
    if _signs_off(row.cells[0]):
        return True
    known = {cell for cell in row.cells if _asks_to_sign(cell) or _signs_off(cell) or meaning(cell).is_pure}
    return (not row.mode or row.mode in known) and len(known) > 1 and 2 * len(known) >= len(row.cells)


def _signs_off(text: str) -> bool:
    """True for "Approved by" and "Approved by: Lee", and not for "Approved by the wrong person"."""
    return opens_with(text, "sign-offs") and not besides(fold(text).partition(":")[0], "sign-offs")


def has_page_number(row: Row) -> bool:
    return any(_PAGE.fullmatch(cell) and opens_with(cell, "signatures") for cell in row.cells)


def is_sign_off(text: str) -> bool:
    return opens_with(text, "sign-offs") or _asks_to_sign(text)


def _asks_to_sign(text: str) -> bool:
    return fold(text).partition(":")[0].strip() in word_set("signatures")


def names_no_failure(row: Row) -> bool:
    """True for "N/A" or "None" as the mode, with nothing else to say."""
    is_pending = any(
        opens_with(text, "pending") or text.startswith("?") for text in (row.mode, *row.branches)
    )
    return bool(row.mode) and not (
        row.is_rated or is_pending or any(map(statement_of, (row.mode, *row.branches)))
    )


def _is_prose(text: str) -> bool:
    """False for what may be a rating in words that we do not know."""
    sense = meaning(text)
    return len(text.split()) > 3 or (sense.is_pure and sense.has(*FACTORS, "likelihood", "consequence"))


def is_prompt(row: Row, rows: Rows) -> bool:
    """True for a row that says what to write in each column."""
    prose = [text for text in (row.mode, *row.branches) if text]
    has_number = any(
        reading.is_rated and reading.rating and reading.rating.is_known for reading in row.ratings
    )
    # "Select lever jams" opens as a hint does, so the rating cells must hold hints too.
    is_told = is_hint if row.invalid or row.is_rated else BRACKETED.fullmatch
    if len(prose) > 1 and not has_number and all(map(is_told, prose)):
        return True
    if row.at >= FIRST_ROWS:
        return False
    are_asked = all(_QUESTION.search(text) or (opens_with(text, "hints") and "?" in text) for text in prose)
    if len(prose) > 1 and are_asked:
        return True
    numbers = [int(match[1]) for cell in row.cells if (match := _COLUMN_NUMBER.fullmatch(cell))]
    if row.mode and len(numbers) == len(row.cells) > 3 and numbers == list(range(1, len(numbers) + 1)):
        return True
    if row.is_rated:
        return False
    rpn = rows.layout.single.get("rpn")
    result = words(rpn.cells[row.at]) if rpn else ""
    if meaning(result).has("rpn") or meaning(result).is_product or mentions(result, "formulas"):
        return result[:1].isalpha()
    told = [cell for cell in row.invalid if isinstance(cell, str) and _PROMPT.search(cell)]
    return len(told) == len(row.ratings) > 1 and row.at < rows.last_rated


def is_hint(text: str) -> bool:
    """True for "Describe the failure" and "<failure mode>"."""
    return bool(BRACKETED.fullmatch(text)) or (opens_with(text, "hints") and len(text.split()) > 1)


def is_example(row: Row) -> bool:
    """True where its first cell or its mode is marked by a word that can only mean an example."""
    texts = [*list(row.texts.values())[:1], row.mode] if row.at < FIRST_ROWS else []
    return any(map(marks_an_example, texts)) and not _is_plural(texts[0])


def _is_plural(text: str) -> bool:
    """An item may be called "Examples"."""
    return text.endswith("s") and fold(text[:-1]) in word_set("examples")


def marks_an_example(text: str) -> bool:
    """True for "Example 2", "FMEA example: toaster" and "e.g. a leak", and not for "Example code fails"."""
    labels = [match[1] for match in (_LABEL.match(text), _BRACKETED_END.search(text)) if match]
    return bool(re.match(r"\(?e\.g\.", fold(text))) or any(
        mentions(label, "examples") and word_set("title-words").issuperset(besides(label, "examples"))
        for label in labels
    )


def names_a_total(text: str) -> bool:
    sense = meaning(text)
    return sense.is_pure and sense.has("summary") and _SUMMARY_WORDS.issuperset(sense.concepts)


def is_total(row: Row, rows: Rows) -> bool:
    """True where every rating is the sum, or the mean, of a run of rows that ends just above."""
    figures = {column: column.numbers[row.at] for column in rows.readings if row.at < len(column.numbers)}
    if row.branches or len(figures) < 2 or not all(figures.values()):
        return False
    is_named = any(map(names_a_total, row.texts.values()))
    may_be_mean = is_named or (not row.mode and any(figure % 1 for figure in figures.values()))
    above: list[list[float]] = []
    for at in reversed(range(row.at)):
        values = [column.numbers[at] for column in figures]
        if not all(values) or any(map(names_a_total, rows[at].texts.values())):
            continue
        above.append(values)
        pairs = list(zip(figures.values(), zip(*above, strict=True), strict=True))
        if len(above) >= (2 if is_named else _BEYOND_CHANCE) and (
            all(figure == sum(column) for figure, column in pairs)
            or (
                may_be_mean
                and all(abs(figure - sum(column) / len(column)) < 0.051 for figure, column in pairs)
            )
            or (is_named and all(figure == max(column) for figure, column in pairs))
        ):
            return True
        if not may_be_mean and any(sum(column) > figure for figure, column in pairs):
            break
    return False


def is_in_matrix(row: Row, rows: Rows) -> bool:
    """True for a line of products, and for numbers or letters alone where the modes and causes are words."""
    texts = [row.mode, *row.branches]
    if (
        row.branches
        and row.mode
        and all(is_figure(text) or (len(text) == 1 and text.isascii()) for text in texts)
    ):
        return any(len(mode.mode) > 1 and not is_figure(mode.mode) for mode in rows.rated_modes[:1])
    return not row.has_tree and is_matrix_row([cell for cell in row.cells if cell != row.texts.get(rows.id)])


def legend_rows(rows: Rows) -> set[int]:
    """The rows that run through the scale: each stands for one level, and holds no other rating."""
    if rows.size > _LONGEST_LEGEND:
        return set()
    layout, found = rows.layout, set[int]()
    if not (layout.names_its_modes or layout.ratings.products) and _has_every_level(rows):
        return set(range(rows.size))
    for column in layout.columns:
        is_count = layout.has_mode_header and column not in rows.readings and column is not rows.mode
        bands = [None if is_count else _level(cell) for cell in column.cells]
        bands = [band if band and _rates_only(rows[at], band) else None for at, band in enumerate(bands)]
        for _, group in groupby(enumerate(bands), lambda pair: pair[1] is None):
            run = {at: band for at, band in group if band}
            levels = list(run.values())
            is_long = len(run) >= _BEYOND_CHANCE - (not layout.has_mode_header)
            if is_long and any(_climbs(steps, layout.has_mode_header) for steps in (levels, levels[::-1])):
                found.update(run)
    return found


def _level(cell: Cell) -> tuple[float, float] | None:
    text = cell_text(cell)
    return parse_interval(text) or parse_interval(text.partition(" ")[0])


def _climbs(bands: Sequence[tuple[float, float]], skips_none: bool) -> bool:
    steps = [low - high for (_, high), (low, _) in pairwise(bands)]
    return bands[0][0] <= 2 - skips_none and all(step == 1 if skips_none else step > 0 for step in steps)


def _rates_only(row: Row, band: tuple[float, float]) -> bool:
    figures = (reading.rating for reading in row.ratings if reading.is_rated and not reading.is_label)
    return all(rating.expected == band for rating in figures if rating)


def _has_every_level(rows: Rows) -> bool:
    """True for a lookup table such as that of action priorities, whose bands cover the scale."""
    for factor, column in rows.layout.rating_columns:
        bands = {band for cell in column.distinct if (band := parse_interval(cell_text(cell)))}
        levels = range(1, int(rows.scale.of(factor).bounds.high) + 1)
        has_ranges = any(low < high for low, high in bands)
        if has_ranges and all(any(low <= level <= high for low, high in bands) for level in levels[1:]):
            return True
    return False
