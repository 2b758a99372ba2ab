"""The wording of what stands around a table's data: legends, notes, totals and signatures."""

import re
from collections.abc import Sequence

from fmea_cli.model.scale import FACTORS
from fmea_cli.model.text import fold
from fmea_cli.reading.vocabulary import meaning, starts_with, word_set

_COLUMN_NUMBER = re.compile(r"\(?([0-9]{1,2})[a-z]?\)?(?: ?=.*)?")


def is_signature(folded: str) -> bool:
    label, colon, _ = folded.partition(":")
    return (
        folded.startswith("```")
        or (bool(colon) and label.strip() in word_set("signatures"))
        or starts_with(folded, "sign-offs")
    )


def is_total(text: str) -> bool:
    sense = meaning(text)
    return sense.concepts[:1] == ("summary",) and (sense.is_pure or sense.has("rpn"))


def labels_a_result(text: str) -> bool:
    """For words in a rating column, such as "Threshold" beside a figure in the RPN column."""
    sense = meaning(text)
    return is_total(text) or (sense.is_pure and sense.has("rpn", "other"))


def numbers_columns(cells: Sequence[str]) -> bool:
    """True for a row such as `1, 2, 3, 4=2*3`, which refers to the columns of a form."""
    numbers = [int(match[1]) for cell in cells if (match := _COLUMN_NUMBER.fullmatch(cell))]
    return len(numbers) == len(cells) > 3 and numbers == sorted(numbers)


def opens_legend(cells: Sequence[str], follows_gap: bool) -> bool:
    """`cells` are those of an unrated row that are not blank."""
    senses = [meaning(cell) for cell in cells[:4]]
    names_a_factor = any(sense.has(*FACTORS) and len(sense.unknown_words) < 2 for sense in senses)
    is_titled = fold(cells[0]).partition(":")[0] in word_set("legends")
    return is_titled or (follows_gap and names_a_factor and senses[0].is_pure)


def opens_footer(cells: Sequence[str], follows_gap: bool) -> bool:
    """For a row below the last rated one. With no sign of a footer, it is a mode that is not rated yet."""
    label, colon, _ = fold(cells[0]).partition(":")
    if label.strip() in word_set("footers") and (colon or len(cells) == 1):
        return True
    term, equals, _ = cells[0].partition("=")
    sense = meaning(term)
    if equals and sense.is_pure and (sense.initials or sense.has("rpn", "ap", *FACTORS)):
        return True
    header_words = sum(meaning(cell).is_pure for cell in cells)
    is_header = header_words > 1 and 3 * header_words >= 2 * len(cells)
    is_footnote = len(cells) == 1 and label.startswith(("*", "†", "※")) and not label.endswith("*")
    return follows_gap and (is_header or is_footnote or sense.has("rpn") or is_total(cells[0]))
