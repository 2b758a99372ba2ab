"""Labelled values, gathered into a card for each mode that they may describe."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby
from operator import attrgetter

from fmea_cli.model.cells import cell_text
from fmea_cli.model.patterns import regex
from fmea_cli.model.scale import FACTORS, SEVERITY, Scale
from fmea_cli.model.text import fold
from fmea_cli.reading.columns.profile import RATING_KINDS, cell_kind
from fmea_cli.reading.tables.fields import Field, Value
from fmea_cli.reading.tables.header_rows import is_figure, labelled_factors
from fmea_cli.reading.words.grades import is_grade
from fmea_cli.reading.words.headers import meaning
from fmea_cli.reading.words.lexicon import mentions

_MODE, _ID, _ITEM = "Failure mode", "ID", "Item"
_NUMBERED_TITLE = regex(r"(?P<id>[^\d:]{0,16}\d[\w.-]*?)(?:\.?\s*[:–—)]\s*|\.?\s+(?:- )?|$)(?P<text>.*)")
_RATING_WORDS = {*FACTORS, "likelihood", "rating", "after"}
# As in "Severity: harm done (1-10)" and "Severity: 10 = deadly, 1 = unnoticed".
_WHOLE_SCALE = regex(r"(?:\D*[ (\[]|)[01] ?(?:[-–]|to) ?(?:[4-7]|10)\b|\d+ ?[=(].*\b\d+ ?[=(]")

# A mode's values by label. A label that comes again gives the mode another row.
Card = dict[str, list[Value]]


def read_cards(fields: Iterable[Field], scale: Scale) -> Iterator[tuple[Sequence[Field], Card]]:
    """Each card, with the fields that it was made from."""
    for section in _sections(field for field in fields if not _states_bounds(field)):
        for part in _under_leads(section):
            yield from ((part, card) for card in _cards(part, scale))


def topic(label: str) -> object:
    """Cards may spell one label in several ways."""
    sense, factors = meaning(label), labelled_factors(label)
    return (*factors, sense.has("after")) if factors and set(sense.concepts) <= _RATING_WORDS else fold(label)


def names_mode(label: str) -> bool:
    sense = meaning(label)
    return (
        sense.is_pure
        and sense.has("mode", "failure")
        and {"mode", "failure", "description"} >= {*sense.concepts}
    )


def is_key(label: str) -> bool:
    return names_mode(label) or meaning(label).concepts[-1:] == ("id",)


def _states_bounds(field: Field) -> bool:
    stated = [value for value in field.values if _WHOLE_SCALE.match(str(value.cell))]
    has_rating = any(is_figure(value.cell) for value in field.values if value not in stated)
    return bool(stated and not has_rating and labelled_factors(field.label))


def _sections(fields: Iterable[Field]) -> Iterator[list[Field]]:
    """A section ends at the next title, or where its first label, its mode or its ID comes again."""
    section: list[Field] = []
    labels: set[str] = set()
    for field in fields:
        starts_again = fold(field.label) in labels and (
            is_key(field.label) or (field.label == section[0].label and any(map(is_key, labels)))
        )
        if section and (field.titles != section[0].titles or starts_again):
            yield section
            section, labels = [], set()
        section.append(field)
        labels.add(fold(field.label))
    yield from [section] * bool(section)


def _under_leads(section: list[Field]) -> list[list[Field]]:
    """A section that rates the severity under each of several bold or numbered lines is a mode for each."""
    leads = [field.lead for field in section if topic(field.label) == (SEVERITY, False)]
    if len(leads) < 2 or len(set(leads) - {""}) < len(leads) or any(is_key(field.label) for field in section):
        return [section]
    parts: list[list[Field]] = []
    for lead, fields in groupby(section, attrgetter("lead")):
        parts += [[]] * (lead in leads)
        if parts:
            title = leads[len(parts) - 1]
            parts[-1] += [field._replace(titles=(*field.titles, title)) for field in fields]
    return parts


def _cards(fields: Sequence[Field], scale: Scale) -> Iterator[Card]:
    """One card, or in a transposed table a card for each column."""
    ratings = [field for field in fields if labelled_factors(field.label)]
    values = (value for field in ratings for value in field.values)
    rated = sorted({value.column for value in values if cell_kind(value.cell, scale) in RATING_KINDS})
    modes = next((field for field in fields if names_mode(field.label)), None)
    above = [
        field for field in fields if ratings and field.row < ratings[0].row and field.grid is ratings[0].grid
    ]
    heads = {
        value.column: value
        for field in above[-1:] + above[:1]
        for value in field.values
        if value.column in rated
    }
    names = {column: cell_text(head.cell) for column, head in heads.items() if not is_figure(head.cell)}
    if modes and len(modes.values) > 1 and len(rated) > 1:
        yield from (
            _card(fields, column) for column in sorted({*rated, *(value.column for value in modes.values)})
        )
    elif (
        not modes
        and len(names) == len(rated) > 1
        and not any(is_grade(name) or meaning(name).is_pure for name in names.values())
    ):
        for column in rated:
            yield {_MODE: [heads[column]]} | _card(
                [field for field in fields if heads[column] not in field.values], column
            )
    elif fields[0].titles or any(is_key(field.label) for field in fields):
        card = _card(fields, None)
        for column in [column for column in rated[1:] if mentions(names.get(column, ""), "second-ratings")][
            :1
        ]:
            card |= {f"New {label}": values for label, values in _card(ratings, column).items()}
        yield _from_titles(fields[0], card) | card


def _card(fields: Sequence[Field], column: int | None) -> Card:
    """The values in one column, or each field's first."""
    card: Card = {}
    labels: dict[object, str] = {}
    figured = {topic(field.label) for field in fields if any(is_figure(value.cell) for value in field.values)}
    for field in fields:
        values = [value for value in field.values if column in (None, value.column)][:1]
        # Beside "Detection: 3", "Detection: load test" is the control.
        is_remark = (
            column is None
            and values
            and str(values[0].cell)[:1].isalpha()
            and not is_grade(str(values[0].cell))
        )
        label = (
            f"{field.label} control"
            if is_remark and labelled_factors(field.label) and topic(field.label) in figured
            else field.label
        )
        if label:
            label = labels.setdefault(topic(label), label)
            card.setdefault(label, []).extend(values or [Value("", field.row, column or 1)])
    return card


def _from_titles(first: Field, card: Card) -> Card:
    """The heading gives what the card does not: its ID and its mode. The heading above gives its item."""
    title = "".join(first.titles[-1:])
    numbered = _NUMBERED_TITLE.fullmatch(title)
    has_mode = any(map(names_mode, card))
    if numbered and not has_mode and meaning(numbered["id"]).has("action"):
        return {"Action": [Value(numbered["text"], first.row, 0)]}
    found = {
        _ID: numbered["id"] if numbered and not (has_mode and numbered["text"]) else "",
        _ITEM: "".join(first.titles[1:][-1:] if has_mode and not numbered else first.titles[1:-1][-1:]),
        _MODE: "" if has_mode else (numbered and numbered["text"]) or title,
    }
    given = {meaning(label).concepts[-1:] for label in card}
    return {
        label: [Value(text, first.row, 0)]
        for label, text in found.items()
        if text and meaning(label).concepts not in given
    }
