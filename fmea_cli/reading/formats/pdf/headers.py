"""As much of a header's meaning as it takes to tell a new table from the rest of an old one."""

from collections.abc import Iterable, Sequence

from fmea_cli.reading.formats.pdf.page import are_ratings, is_figure
from fmea_cli.reading.words.headers import Meaning, initial_sets, meaning

_TITLE_ROWS = 60


def _senses(texts: Iterable[str]) -> list[Meaning]:
    return [sense for sense in map(meaning, filter(None, texts)) if len(sense.unknown_words) < 2]


def named_factors(texts: Iterable[str]) -> set[str]:
    senses = [sense for sense in _senses(texts) if not sense.has("control")]
    named = {factor for sense in senses for factor in sense.factors}
    bare = (sense for sense in senses if sense.is_pure and not sense.factors)
    letters = {sense.initials[0] for sense in bare if len(sense.initials) == 1}
    lettered = ({initials[letter] for letter in letters & initials.keys()} for initials in initial_sets())
    return max((named | factors for factors in lettered), key=len)


def names_modes(texts: Iterable[str]) -> bool:
    return any(
        sense.has("mode", "failure", "cause", "risk") for sense in _senses(texts) if not sense.has("rpn")
    )


def is_analysis_header(titles: Sequence[str]) -> bool:
    return len(titles) > 3 and names_modes(titles) and len(named_factors(titles)) > 1


def header_row(rows: Sequence[Sequence[str]]) -> int | None:
    """The first row that names factors, or else the one with words over the first figures."""
    for at, row in enumerate(rows[:_TITLE_ROWS]):
        factors = len(named_factors(row))
        is_named = factors > 1 or (
            factors and names_modes(row) and sum(sense.is_pure for sense in _senses(row)) > 2
        )
        if is_named and sum(map(bool, row)) > 2 and not are_ratings(row):
            return at
    first = next((at for at, row in enumerate(rows) if are_ratings(row)), len(rows))
    for at in reversed(range(first if first < len(rows) else 0)):
        pairs = zip(rows[at], rows[first], strict=True)
        titles = [title for title, text in pairs if is_figure(text)]
        if sum(any(map(str.isalpha, title)) for title in set(titles)) > max(1, len(titles) / 2):
            return at
    return None


def opens_with_header(rows: Sequence[Sequence[str]]) -> bool:
    header = header_row(rows)
    return header is not None and not any(map(are_ratings, rows[:header]))
