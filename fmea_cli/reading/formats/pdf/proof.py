"""Refusing a PDF whose table may be read wrongly or in part."""

from bisect import bisect_right
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise

from fmea_cli.model.scale import FACTORS
from fmea_cli.reading.formats.pdf.arithmetic import has_an_rpn, multiplied_columns, multiplies_out
from fmea_cli.reading.formats.pdf.headers import header_row, is_analysis_header, named_factors, names_modes
from fmea_cli.reading.formats.pdf.joining import Table
from fmea_cli.reading.formats.pdf.page import (
    Page,
    Phrase,
    are_ratings,
    figure,
    is_figure,
    is_rating,
    lines_of,
    rating_lines,
)
from fmea_cli.reading.formats.pdf.ruled import Part, collides
from fmea_cli.reading.words.headers import meaning

# A page, and what is wrong with it.
Fault = tuple[int, str]
_TOP_LINES = 8
# What the first columns of a sheet are headed by.
_NAMING = ("failure", "risk", "description", "id", "number", "item", "function")
_MOST_TITLES_OF_A_LEGEND = 6


def is_proved(table: Table) -> bool:
    """By the rules around its ratings, or else by its own arithmetic."""
    return not any(part.is_inferred for part in table.parts) or multiplies_out(table.rows())


def _hides_merges(table: Table) -> bool:
    """Text at the foot of its cell may be merged with the blanks over it, or go on in the blanks under it."""
    rows, header = table.rows(), table.opening[header_row(table.opening) or 0]
    modes = [at for at, title in enumerate(header) if meaning(title).has("mode", "failure")]
    rated = list(filter(are_ratings, rows))
    if not (modes and rated) or not any(part.is_inferred and not part.is_closed for part in table.parts):
        return False
    named = [
        at for at, title in enumerate(header) if meaning(title).has("item", "function", "mode", "failure")
    ]
    if any(not rated[0][at] and any(row[at] for row in rated) for at in named):
        return True
    if all(row[modes[0]] for row in rated):
        return False
    offsets = [
        (phrase.y - (part.ys[cell.top] + part.ys[cell.bottom + 1]) / 2) / phrase.size
        for part in table.parts
        if part.is_inferred and not part.is_closed
        for cell in part.cells
        for phrase in cell.phrases
        if is_rating(cell.text)
    ]
    return (
        sum(offset > 0.4 for offset in offsets)
        > 2 * sum(offset < -0.4 for offset in offsets) + len(offsets) / 8
    )


def _header(table: Table) -> list[str]:
    at = header_row(table.opening)
    rows = [] if at is None else table.opening[max(at - 1, 0) : at + 2]
    return [text for row in rows if not are_ratings(row) for text in row]


def _analyses(tables: Sequence[Table]) -> list[Table]:
    """Those that name factors, and are wide or name failures. One factor will do only where none has more."""
    headers = {table: _header(table) for table in tables if not _is_legend(table)}
    factors = {
        table: len(named_factors(header))
        for table, header in headers.items()
        if names_modes(header) or sum(map(bool, header)) > _MOST_TITLES_OF_A_LEGEND
    }
    plain = [table for table, count in factors.items() if count > 1]
    if any(names_modes(headers[table]) for table in plain):
        return plain
    return [table for table, count in factors.items() if count]


def _heads_its_modes(table: Table) -> bool:
    senses = (sense for sense in map(meaning, _header(table)) if not sense.has("rpn", "rating", *FACTORS))
    return any(
        sense.has("mode") or (sense.has(*_NAMING) and not sense.has("effect", "cause")) for sense in senses
    )


def _is_legend(table: Table) -> bool:
    """Its rows run through the scale, one rating each."""
    rows = [{figure(text) or 0 for text in row if is_rating(text)} for row in table.rows()]
    levels = [min(row) for row in rows if row]
    is_in_order = len(levels) > 2 and len({later - earlier for earlier, later in pairwise(levels)} - {0}) == 1
    return (
        is_in_order
        and all(len(row) < 2 for row in rows)
        and len(table.opening[0]) <= _MOST_TITLES_OF_A_LEGEND
    )


def _rated_factors(table: Table) -> set[str]:
    """Those that are named over figures, if there are any. A column of detection methods is no factor."""
    rated, at = list(filter(are_ratings, table.rows())), header_row(table.opening) or 0
    columns = {column for row in rated for column, text in enumerate(row) if _may_be_a_rating(text)}
    rows = table.opening[max(at - 1, 0) : at + 2]
    return named_factors(
        text for row in rows for column, text in enumerate(row) if column in columns or not rated
    )


def _may_be_a_rating(text: str) -> bool:
    """As "7 (high)", "8-9" and "TBD" are."""
    return is_figure(text.partition(" (")[0]) or 0 < len(text) < 4


def faults(tables: Sequence[Table], texts: Sequence[Page]) -> Iterator[Fault]:
    """`texts` are the pages without their tables."""
    analyses = _analyses(tables)
    for table in analyses:
        if not is_proved(table) and len(named_factors(_header(table))) > 1:
            number = next(part.page for part in table.parts if part.is_inferred)
            yield (
                number,
                "has no rules between its rows, and no RPN that proves which ratings belong together",
            )
        for number in _stacked_pages(table):
            yield number, "has several ratings in one cell, with no rules between them"
        for part in filter(_is_overprinted, table.parts):
            yield part.page, "has text that is printed over other text, in rows too low for it"
        for number in _unboxed_modes(table, texts):
            yield number, "has failure modes outside the rules of its table"
        if _hides_merges(table):
            yield table.pages[0], "has no rules that show which failure mode a row without one belongs to"
        yield from _further_columns(table, tables, texts)
    rated = [table for table in tables if len(_rated_factors(table)) > 1 and not _is_legend(table)]
    if rated and rated[0].pages[0] > 1 and not any(map(_heads_its_modes, rated)):
        yield rated[0].pages[0], "has ratings but no failure modes, which may be on an earlier page"
    stray = "has ratings that fit in no table with a header"
    for table in tables:
        if _holds_risks(table, analyses, texts):
            yield table.parts[0].page, stray
    buried = _buried_lines(tables)
    for page in texts:
        ends = [
            table
            for table in analyses
            if page.number - 1 <= table.parts[-1].page and table.parts[0].page <= page.number
        ]
        lines = [*_rating_lines_any_way_up(page.phrases), *buried[page.number]]
        if any(_is_stray(line, ends) for line in lines):
            yield page.number, stray
        if any(map(_is_a_header, lines_of(page.phrases))):
            yield page.number, "has the header of a table whose rows cannot be made out"


def _is_a_header(line: Sequence[Phrase]) -> bool:
    """Its titles stand well apart, as the words of a sentence do not."""
    is_spaced = all(after.left - before.right > before.size for before, after in pairwise(line))
    return is_spaced and is_analysis_header([phrase.text for phrase in line])


def _buried_lines(tables: Sequence[Table]) -> defaultdict[int, list[list[Phrase]]]:
    """By page, the lines of figures that were read as the text of one cell, or as part of a header."""
    lines = defaultdict[int, list[list[Phrase]]](list)
    for part in (part for table in tables for part in table.parts):
        top = header_row(part.rows())
        header = [phrase for cell in part.cells if cell.top == top for phrase in cell.phrases]
        for phrases in (header, *(cell.phrases for cell in part.cells if len(cell.phrases) > 1)):
            found = _rating_lines_any_way_up(phrases)
            lines[part.page] += (line for line in found if not _counts_up(phrase.text for phrase in line))
    return lines


def _later_pages(table: Table, texts: Sequence[Page]) -> list[Page]:
    """Those on which more of it may be. A wide sheet's further columns follow all of its first."""
    first = bisect_right(texts, table.pages[0], key=lambda page: page.number)
    last = bisect_right(texts, table.pages[-1], key=lambda page: page.number)
    return list(texts[first : last + (last - first + 1) + 1])


def _unboxed_modes(table: Table, texts: Sequence[Page]) -> Iterator[int]:
    """The pages with text between two parts of the table that starts where its failure modes do."""
    header = table.opening[header_row(table.opening) or 0]
    edges = [table.parts[0].xs[at] for at, title in enumerate(header) if at and meaning(title).has("mode")]
    first, last = table.parts[0], table.parts[-1]
    for page in texts:
        for phrase in page.phrases if first.page <= page.number <= last.page else ():
            is_between = (first.page, first.ys[-1]) < (page.number, phrase.y) < (last.page, last.ys[0])
            if is_between and any(0 < phrase.left - x < phrase.size / 2 for x in edges):
                yield page.number


def _further_columns(table: Table, tables: Sequence[Table], texts: Sequence[Page]) -> Iterator[Fault]:
    lacking = set(FACTORS) - _rated_factors(table)
    body = table.rows()[(header_row(table.opening) or 0) + 1 :]
    is_blank = not any(text.strip("0") for row in body for text in row)
    if is_blank or not lacking or multiplied_columns(table.rows()):
        return
    if not table.parts[0].is_closed:
        yield (
            table.parts[0].page,
            f"may be cut off: its table has no {min(lacking)}, and no rule on its right",
        )
    initials = [title for title in _header(table) if len(title) == 1]
    for page in _later_pages(table, texts):
        starting = [other for other in tables if other.pages[0] == page.number]
        titles = [row for other in starting for row in other.opening[:_TOP_LINES]]
        titles += [[phrase.text for phrase in line] for line in lines_of(page.phrases)[:_TOP_LINES]]
        is_only_a_table = (
            any(not names_modes(_header(other)) for other in starting)
            and len(lines_of(page.phrases)) < _TOP_LINES
        )
        if is_only_a_table or any(named_factors([*initials, *row]) & lacking for row in titles):
            yield page.number, f"may hold more columns of the table on page {table.pages[0]}, in other rows"


def _holds_risks(table: Table, analyses: Sequence[Table], texts: Sequence[Page]) -> bool:
    """Whether it has rows of an analysis that are under no header."""
    rows = table.rows()[: header_row(table.opening)]
    worded = [row for row in rows if sum(any(map(str.isalpha, text)) for text in row) > 1]
    start = (table.pages[0], table.parts[0].ys[0])
    is_next = any(
        (other.pages[0], other.parts[0].ys[0]) < start
        and table.pages[0] in (other.pages[0], *(page.number for page in _later_pages(other, texts)))
        for other in analyses
    )
    counts = [sum(is_rating(text) and text != "0" for text in row) for row in worded if not _counts_up(row)]
    # Two alone may be "Page 1 of 6".
    return has_an_rpn(worded) or (is_next and sum(count for count in counts if count > 1) > 2)


def _is_overprinted(part: Part) -> bool:
    """Whether so much text has spilt over other text that it cannot all be traced to its cells."""
    phrases = sorted(part.phrases, key=lambda phrase: phrase.y)
    hit = sum(collides(phrase, phrases[at + 1 : at + 40]) for at, phrase in enumerate(phrases))
    return hit > len(phrases) / 30


def _stacked_pages(table: Table) -> Iterator[int]:
    """Those with several figures in one cell under a factor or the RPN."""
    header = table.opening[first := header_row(table.opening) or 0]
    rated = {at for at, title in enumerate(header) if meaning(title).has("rpn") or named_factors([title])}
    for cell in table.cells:
        if cell.top > first and cell.left in rated and sum(map(is_figure, cell.text.splitlines())) > 1:
            yield table.pages[cell.top]


def _rating_lines_any_way_up(phrases: Sequence[Phrase]) -> list[list[Phrase]]:
    # The figures of a worked example are no row.
    signs = [phrase for phrase in phrases if phrase.text in ("=", "×", "·", "*")]
    phrases = [phrase for phrase in phrases if all(abs(phrase.y - sign.y) > sign.size / 2 for sign in signs)]
    turned = (p._replace(left=p.top, right=p.bottom, top=p.left, bottom=p.right) for p in phrases if p.angle)
    lines = rating_lines(turned)
    return [
        *rating_lines(phrase for phrase in phrases if not phrase.angle),
        *lines,
        *(line[::-1] for line in lines),
    ]


def _is_stray(line: Sequence[Phrase], near: Sequence[Table]) -> bool:
    """Whether it multiplies out, or stands under the ratings of a table that has just ended."""
    if has_an_rpn([[phrase.text for phrase in line]]) and not _counts_up(phrase.text for phrase in line):
        return True
    ratings = [phrase for table in near for phrase in table.parts[-1].phrases if is_rating(phrase.text)]
    under = [any(phrase.is_over(other.left, other.right) for other in ratings) for phrase in line]
    return sum(under) > max(1, len(line) / 2)


def _counts_up(texts: Iterable[str]) -> bool:
    """Whether its figures end in even steps, as in the axis of a chart or the row of a risk matrix."""
    last = [value for value in map(figure, texts) if value is not None][-4:]
    steps = {later - earlier for earlier, later in pairwise(last)}
    return len(last) == 4 and len(steps) == 1 and 0 not in steps
