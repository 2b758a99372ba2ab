"""What a worksheet says of itself above its table: its title, part, revision, date and team."""

from collections.abc import Iterator, Sequence
from datetime import datetime
from functools import cache

from fmea_cli.model.cells import Cell, cell_text
from fmea_cli.model.patterns import regex
from fmea_cli.reading.formats.grid import Grid
from fmea_cli.reading.survey import Survey
from fmea_cli.reading.tables.column_titles import header_top
from fmea_cli.reading.tables.found import ANALYSIS
from fmea_cli.reading.words.lexicon import Phrases, besides, mentions, section, tokens

_MOST_ROWS, _LONGEST_LABEL, _LONGEST_TITLE = 30, 50, 120
_COLON = regex("[:：]")
_BRACKETS = regex(r"\(.*?\)")


def title_block(found: Survey) -> dict[str, str]:
    """Of the first ranked table. The keys are those of `title-block-labels`."""
    file = next(file for file in found.files if file.tables(ANALYSIS))
    block = file.tables(ANALYSIS)[0].block
    # A document states these facts in the text before its table.
    rows = [row for grid in file.grids if grid.syntax == "prose" for row in _rows(grid, _MOST_ROWS)]
    top, header = (_rows(block.grid, end) for end in (header_top(block.grid, block.band, 0), block.band.seed))
    # The lines right above the header may be the titles of its groups of columns.
    rows += [row for row in header if row in top or sum(map(bool, row)) < 3 or _COLON.search("".join(row))]
    facts: dict[str, str] = {}
    for fact, value in (pair for row in rows for pair in _labelled_values(row)):
        # A system, a subsystem and a component all name the part.
        facts[fact] = f"{facts[fact]} / {value}" if fact == "part" in facts else facts.get(fact, value)
    texts = [text for row in rows for text in row if len(text) <= _LONGEST_TITLE and not _fact_of(text)]
    texts = [text for text in texts if text not in facts.values()]
    titles = [text for text in texts if mentions(text, "title-block-methods")]
    if rows and sum(map(bool, rows[0])) == 1:
        titles += [text for text in rows[0][:3] if text and text in texts]
    return {"title": titles[0]} | facts if titles else facts


def _rows(grid: Grid, count: int) -> list[list[str]]:
    """The texts of the first rows that hold any. A merged cell is one cell."""
    count = min(max(count, 0), _MOST_ROWS)
    merges = [merge for merge in grid.merges if count and merge.top <= grid.row_numbers[:count][-1]]
    rows = []
    for number, row in zip(grid.row_numbers, grid.rows[:count], strict=False):
        merged = [range(merge.left + 1, merge.right + 1) for merge in merges if merge.top == number]
        cells = zip(grid.column_numbers, row, strict=False)
        rows.append([_text(cell) for column, cell in cells if not any(column in span for span in merged)])
    return [row for row in rows if any(row)]


def _text(cell: Cell) -> str:
    text = cell_text(cell.date() if isinstance(cell, datetime) else cell)
    return " ".join(text.replace("**", "").lstrip("#-*> ").split())


def _labelled_values(row: Sequence[str]) -> Iterator[tuple[str, str]]:
    """A value follows its label's colon, or stands in one of the next two cells."""
    for at, text in enumerate(row):
        if (fact := _fact_of(text)) and fact != "other":
            beside = next(filter(None, row[at + 1 : at + 3]), "")
            is_label = _fact_of(beside) or _COLON.match(beside[-1:])
            if value := "".join(_COLON.split(text, 1)[1:]).strip(' "') or ("" if is_label else beside):
                yield fact, value


def _fact_of(text: str) -> str | None:
    """A label may hold a word that is not in the vocabulary, but only if a colon marks it as one."""
    label, *rest = _COLON.split(text, 1)
    if len(label) > _LONGEST_LABEL:
        return None
    found = list(_labels().scan(tokens(_BRACKETS.sub("", label))))
    unknown = besides(" ".join(words[0] for words, fact in found if not fact), "title-block-fillers")
    is_plain = not unknown and not any(map(str.isdigit, label))
    return (
        next((fact for _, fact in found if fact), None) if is_plain or (rest and len(unknown) < 2) else None
    )


@cache
def _labels() -> Phrases[str]:
    return Phrases(section("title-block-labels"))
