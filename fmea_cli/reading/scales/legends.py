"""Legends: runs of levels with words beside them, down a column, along a row or in a list."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from fmea_cli.model.patterns import regex
from fmea_cli.model.rating import Interval
from fmea_cli.model.scale import DETECTION, FACTORS
from fmea_cli.reading.cells.rating import ROMAN
from fmea_cli.reading.scales.prose import statements_in_text
from fmea_cli.reading.scales.statements import Anchor, Statement, as_bounds
from fmea_cli.reading.tables.header_rows import named_factors
from fmea_cli.reading.words.headers import meaning
from fmea_cli.reading.words.lexicon import mentions, word_set

_LEVEL = regex(
    r"(?:[A-Z]?(?P<low>\d\d?)(?:\s?(?:[-–,/]|to)\s?(?P<high>\d\d?))?|(?P<code>I{1,3}|IV|[A-J]|V))"
    r"(?:(?:\s*[-–—=:.)(]\s*|\s+)(?P<words>[^\W\d].*))?",
    re.DOTALL,
)
_WORDS_FIRST = regex(
    r"(?P<words>[^\W\d][^\d()=:]{1,30}?)\s*[(=:]\s*(?P<low>\d\d?)(?:\s?[-–]\s?(?P<high>\d\d?))?\)?(?P<code>)"
)
_SHORTEST, _REACH, _TOP = 3, 3, 10
_UNTITLED = "untitled"
_COUNTERS = ("number", "id", "item", "member", "after")

Area = Sequence[Sequence[str]]


class _Entry(NamedTuple):
    row: int
    band: Interval
    code: str
    words: str


class _Run(NamedTuple):
    column: int
    entries: Sequence[_Entry]

    @property
    def rows(self) -> range:
        return range(self.entries[0].row, self.entries[-1].row + 1)


def find_legends(area: Area, title: str, source: str) -> Iterator[Statement]:
    """`area` is the text outside the tables of modes, and `title` its sheet's name or its heading."""
    width = max(map(len, area), default=0)
    rows = [[*row, *[""] * (width - len(row))] for row in area]
    columns = list(zip(*rows, strict=True))
    for lines, across in ((rows, columns), (columns, rows)):
        runs = [run for at, cells in enumerate(across) for run in _runs(at, cells)]
        runs = [run for run in runs if not _is_numbered_beside(run, runs)]
        yield from _together(
            [found for run in runs for found in _statements(lines, run, runs, source, title)]
        )
    for row in rows:
        cells = list(filter(None, row))
        for text in [_as_sentence(cells)] if 1 < len(cells) <= _REACH and len(cells[0]) < 30 else cells:
            yield from statements_in_text(text, source)


def _as_sentence(cells: Sequence[str]) -> str:
    """In `Severity | 1-5 | How bad it is`, the bounds end a clause."""
    return " ".join(cell + ";" * bool(re.fullmatch(r"\d ?[-–] ?\d+", cell)) for cell in cells)


def _is_numbered_beside(run: _Run, runs: Sequence[_Run]) -> bool:
    """Letters that each have a number beside them are just that number's labels."""
    near = (other for other in runs if abs(other.column - run.column) <= _REACH and not other.entries[0].code)
    return bool(run.entries[0].code) and any(other.rows == run.rows for other in near)


def _together(found: Sequence[Statement]) -> list[Statement]:
    """Untitled runs are the scale if there are as many like them as factors. A shorter is a matrix's axis."""
    counts = Counter(legend.bounds for legend in found)
    unnamed = (legend.bounds for legend in found if legend.factor not in FACTORS and legend.bounds)
    widest = max((bounds for bounds in unnamed if counts[bounds] >= len(FACTORS)), default=None)
    titled = [legend for legend in found if legend.factor != _UNTITLED]
    if not widest:
        return titled
    wide = [legend for legend in titled if legend.bounds and legend.bounds.high >= widest.high]
    return [*wide, Statement(None, found[0].source, widest)]


def _entry(row: int, text: str) -> _Entry | None:
    first, _, rest = text.partition(" ")
    if rest and first.lower().rstrip(".") in word_set("categories") | word_set("level-prefixes"):
        text = rest
    match = _LEVEL.fullmatch(text) or _WORDS_FIRST.fullmatch(text)
    if not match or (match["code"] and text[1:2] == " " and text[2:3].isalpha()):
        return None
    ends = sorted(int(end) for end in (match["low"], match["high"]) if end) or [0]
    return _Entry(row, Interval(ends[0], ends[-1]), match["code"] or "", (match["words"] or "").rstrip(") "))


def _runs(column: int, cells: Sequence[str]) -> Iterator[_Run]:
    run: list[_Entry] = []
    for row, text in enumerate([*cells, "."]):
        entry = _entry(row, text) if text else None
        if text and not (entry and _goes_on(run, entry)):
            if len(run) >= _SHORTEST and (entries := _placed(run)):
                yield _Run(column, entries)
            run = []
        run += [entry] if entry else []


def _goes_on(run: Sequence[_Entry], entry: _Entry) -> bool:
    if not run or entry.row - run[-1].row > _REACH + 1 or bool(entry.code) != bool(run[-1].code):
        return not run
    if entry.code:
        return all(entry.code != earlier.code for earlier in run)
    return entry.band != run[-1].band and (
        len(run) == 1 or (entry.band > run[-1].band) == (run[1].band > run[0].band)
    )


def _placed(run: Sequence[_Entry]) -> list[_Entry]:
    """With letters and Roman numerals at their places. Nothing, unless the run starts at the first level."""
    if not run[0].code:
        ends = [end for entry in run for end in entry.band]
        return list(run) if min(ends) <= 1 and max(ends) <= _TOP else []
    for alphabet in (ROMAN, "ABCDEFGHIJ"):
        if {entry.code for entry in run} == set(alphabet[: len(run)]):
            return [entry._replace(band=Interval(*[alphabet.index(entry.code) + 1] * 2)) for entry in run]
    return []


def _bounds(run: _Run) -> Interval | None:
    """Levels 1, 3 and 9 may well be marks on a scale to 10."""
    bands = sorted(entry.band for entry in run.entries)
    is_whole = all(upper.low <= lower.high + 1 for lower, upper in pairwise(bands))
    return as_bounds([bands[0].low, bands[-1].high if is_whole or bands[-1].high < _TOP - 1 else _TOP])


def _statements(lines: Area, run: _Run, runs: Sequence[_Run], source: str, title: str) -> Iterator[Statement]:
    """One for each factor that the run is about. Several may share one column of levels."""
    beside = [other.column for other in runs if other is not run and not set(other.rows).isdisjoint(run.rows)]
    left = max([-1, run.column - _REACH - 1, *(at for at in beside if at < run.column)]) + 1
    right = min([len(lines[0]), run.column + 2 * _REACH + 1, *(at for at in beside if at > run.column)])
    worded = [at for at in range(left, right) if at != run.column and _holds_words(lines, run, at)]
    if beside and any(at > run.column for at in worded) and _words_follow(lines, runs):
        worded = [at for at in worded if at > run.column]
    elif beside:
        worded = [at for at in worded if at < run.column] or worded
    if not (worded or all(entry.words for entry in run.entries)):
        return
    for factor, columns in _subjects(lines, run, worded, [*_titles(lines, run.rows[0], left, right), title]):
        anchors = [
            Anchor(band, list(filter(None, [words, *(lines[row][at] for at in columns)])), code)
            for row, band, code, words in run.entries
        ]
        yield Statement(factor, source, _bounds(run), anchors)


def _subjects(
    lines: Area, run: _Run, worded: list[int], titles: Sequence[str]
) -> Sequence[tuple[str | None, list[int]]]:
    """What a run is about, each with the columns of its words. The nearest title that tells decides."""
    header, *others = (_header(lines, run.rows[0], at) for at in (run.column, *worded))
    headed = [(factor, [at]) for at, text in zip(worded, others, strict=True) for factor in _factors(text)]
    telling = next((text for text in (header, *others, *titles) if _factors(text) or _is_risk(text)), "")
    if _is_risk(telling) or _is_other_scale(header, others, titles):
        return []
    if not _factors(header) and len(dict(headed)) > 1:
        return headed
    if telling:
        return [(factor, worded) for factor in sorted(_factors(telling))]
    titles = [text for text in titles if text != header]
    is_called = any(mentions(text, "legends") or mentions(text, "scale-words") for text in titles)
    return [(None if is_called else _UNTITLED, worded)]


def _words_follow(lines: Area, runs: Sequence[_Run]) -> bool:
    """Of legends side by side, the first shows on which side of its levels each has its words."""
    first = min(runs, key=lambda run: run.column)
    return not (first.column and _holds_words(lines, first, first.column - 1))


def _holds_words(lines: Area, run: _Run, column: int) -> bool:
    texts = {text for entry in run.entries if any(map(str.isalpha, text := lines[entry.row][column]))}
    return 2 * len(texts) >= len(run.entries)


def _header(lines: Area, row: int, column: int) -> str:
    return next((text for at in range(row - 1, max(row - 3, -1), -1) if (text := lines[at][column])), "")


def _titles(lines: Area, row: int, left: int, right: int) -> list[str]:
    """Left of the first level, then in the rows above, the nearest first."""
    above = (text for at in range(row - 1, max(row - _REACH - 2, -1), -1) for text in lines[at][left:right])
    return [*filter(None, lines[row][left : left + 1]), *filter(None, above)]


def _factors(title: str) -> set[str]:
    sense = meaning(
        re.split(r"[:(]|\s[-–—]\s", title.lstrip("# "))[0] if not meaning(title).is_pure else title
    )
    if len(sense.unknown_words) > _REACH:
        return set()
    named = named_factors([sense]) if not sense.initials or sense.initials[0] in "SOD" else set(sense.factors)
    return {DETECTION} if DETECTION in named and sense.has("likelihood") else named


def _is_risk(title: str) -> bool:
    return meaning(title).has("rpn", "ap", "criticality") and not _factors(title)


def _is_other_scale(header: str, others: Sequence[str], titles: Sequence[str]) -> bool:
    """Priorities run from 1 for the most pressing, and so do a list of findings and a count by severity."""
    nearest, sense = next(filter(None, (header, *titles)), ""), meaning(header)
    # Steps and revisions are numbered too, but a code beside nothing but a factor is its level.
    is_counter = sense.has(*_COUNTERS) and sense.is_pure and not (len(others) == 1 and _factors(others[0]))
    is_of_a_factor = _factors(nearest) or (meaning(titles[-1]).is_pure and _factors(titles[-1]))
    is_other = is_counter or mentions(nearest, "other-scales")
    return mentions(nearest, "tallies") or (is_other and not is_of_a_factor)
