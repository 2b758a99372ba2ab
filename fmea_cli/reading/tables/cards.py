"""Labelled values, gathered into a record for each mode that they may describe."""

from collections.abc import Iterator, Sequence
from itertools import groupby
from operator import itemgetter

from fmea_cli.model.cells import cell_text
from fmea_cli.model.patterns import regex
from fmea_cli.model.scale import DETECTION, FACTORS, Scale
from fmea_cli.model.text import fold
from fmea_cli.reading.columns.profile import RATING_KINDS, cell_kind
from fmea_cli.reading.formats.grid import Grid
from fmea_cli.reading.tables.fields import Field, Value, read_fields
from fmea_cli.reading.tables.header_rows import is_figure, labelled_factors
from fmea_cli.reading.words.grades import is_grade
from fmea_cli.reading.words.headers import meaning
from fmea_cli.reading.words.lexicon import mentions, word_set

_NUMBERED_TITLE = regex(r"(?P<id>[^\d:]{0,16}\d[\w.-]*?)(?:\.?\s*[:–—)]\s*|\.?\s+(?:- )?)(?P<text>\S.*)")
_MODE, _ID, _ITEM = "Failure mode", "ID", "Item"
_RATING_WORDS = {*FACTORS, "likelihood", "rating", "after"}
_WHOLE_SCALE = regex(
    r"(?:\D*[ (\[]|)[01] ?(?:(?:[-–]|to) ?(?:[4-7]|10)\b|(?:=|\([^()]*\)).*\b(?:[3-7]|10) ?(?:[=(:–-]|\.?$))"
    r"|\d+ ?=.*\d ?="
)

# A mode's values by label. A label that comes again gives the mode another row.
Record = dict[str, list[Value]]
Card = tuple[list[Field], Record]


def read_cards(grids: Sequence[Grid], scale: Scale, needs_mode_label: bool) -> list[Card]:
    return [
        (card, record)
        for whole in _cards([one for one in read_fields(grids) if not _states_bounds(one)])
        for card in map(_with_remarks_apart, _under_leads(whole))
        for record in _records(card, scale, needs_mode_label)
    ]


def without_id(title: str) -> str:
    numbered = _NUMBERED_TITLE.fullmatch(title)
    return numbered["text"] if numbered else title


def _under_leads(card: list[Field]) -> list[list[Field]]:
    """A card that rates the severity again and again may be several, each under a bold or a numbered line."""
    for style in (0, 1) if not any(is_key(one.label) for one in card) else ():
        pairs = groupby(((one.leads[style], one) for one in card), itemgetter(0))
        runs = [[one for _, one in run] for _, run in pairs]
        rated = [tuple(topic(one.label) for one in own) for run in runs if (own := _rating_fields(run))]
        is_whole = all(len(set(own)) == len(own) > 1 and own[0] == rated[0][0] for own in rated)
        if len(rated) > 1 and is_whole and all(run[0].leads[style] for run in runs if _rating_fields(run)):
            return [
                [one._replace(titles=(*one.titles, one.leads[style])) for one in run]
                for run in runs
                if run[0].leads[style]
            ]
    return [card]


def _with_remarks_apart(card: list[Field]) -> list[Field]:
    """Beside "Detection: 3", "Detection: load test" is the control."""
    firsts = {
        at: one.values[0].cell for at, one in enumerate(card) if one.values and labelled_factors(one.label)
    }
    figured = {topic(card[at].label) for at, cell in firsts.items() if is_figure(cell)}
    card = list(card)
    for at, cell in firsts.items():
        is_words = (
            str(cell)[:1].isalpha() and not is_figure(cell) and fold(str(cell)) not in word_set("missing")
        )
        if is_words and topic(card[at].label) in figured:
            card[at] = card[at]._replace(
                label="Control" if DETECTION in labelled_factors(card[at].label) else "Remark"
            )
    return card


def topic(label: str) -> object:
    """Cards may spell one label in several ways."""
    sense = meaning(label)
    return (
        (*labelled_factors(label), sense.has("after"))
        if set(sense.concepts) <= _RATING_WORDS and labelled_factors(label)
        else fold(label)
    )


def names_mode(label: str) -> bool:
    sense = meaning(label)
    return (
        sense.is_pure
        and sense.has("mode", "failure")
        and set(sense.concepts) <= {"mode", "failure", "description"}
    )


def is_key(label: str) -> bool:
    return names_mode(label) or meaning(label).concepts[-1:] == ("id",)


def _cards(fields: Sequence[Field]) -> Iterator[list[Field]]:
    """A card ends at the next title, or where its first label, its mode or its ID comes again."""
    card: list[Field] = []
    labels: set[str] = set()
    for one in fields:
        starts_again = fold(one.label) in labels and (
            is_key(one.label) or (one.label == card[0].label and any(map(is_key, labels)))
        )
        if card and (one.titles != card[0].titles or starts_again):
            yield card
            card, labels = [], set()
        card.append(one)
        labels.add(fold(one.label))
    yield from [card] * bool(card)


def is_rating(value: Value, scale: Scale) -> bool:
    return cell_kind(value.cell, scale) in RATING_KINDS


def _rating_fields(card: Sequence[Field]) -> list[Field]:
    return [one for one in card if labelled_factors(one.label)]


def _states_bounds(one: Field) -> bool:
    """As "Severity: 1-10" does, which is no rating."""
    stated = [value for value in one.values if _WHOLE_SCALE.match(str(value.cell))]
    others = [value for value in one.values if value not in stated and is_figure(value.cell)]
    return bool(stated and not others and labelled_factors(one.label))


def _records(card: Sequence[Field], scale: Scale, needs_mode_label: bool) -> Iterator[Record]:
    """A record for each column of values that is a mode."""
    ratings = _rating_fields(card)
    rated = sorted({value.column for one in ratings for value in one.values if is_rating(value, scale)})
    modes = next((one for one in card if names_mode(one.label)), None)
    above = [one for one in card if ratings and one.row < ratings[0].row and one.grid is ratings[0].grid]
    titles = {
        value.column: value for one in above[-1:] + above[:1] for value in one.values if value.column in rated
    }
    later = [
        at for at in rated[1:] if at in titles and mentions(cell_text(titles[at].cell), "second-ratings")
    ]
    names = [value.cell for value in titles.values()]
    are_names = len(names) == len(rated) > 1 and not any(
        is_grade(str(name)) or meaning(str(name)).is_pure for name in names
    )
    if modes and len(modes.values) > 1 and len(rated) > 1:
        for at in sorted({*rated, *(value.column for value in modes.values)}):
            yield _record(card, at)
    elif (
        are_names
        and not (modes or later or needs_mode_label)
        and all(isinstance(name, str) for name in names)
    ):
        for at in rated:
            yield {_MODE: [titles[at]]} | _record([one for one in card if titles[at] not in one.values], at)
    elif modes or card[0].titles or (any(is_key(one.label) for one in card) and not needs_mode_label):
        record = _record(card, None)
        record |= {
            f"New {label}": values for at in later[:1] for label, values in _record(ratings, at).items()
        }
        yield _with_titles(record, card[0].titles, card[0].row, has_mode=bool(modes))


def _record(card: Sequence[Field], column: int | None) -> Record:
    """The values in one column, or each field's first."""
    record: Record = {}
    labels: dict[object, str] = {}
    for one in card:
        values = [value for value in one.values if column in (None, value.column)][:1]
        if one.label:
            label = labels.setdefault(topic(one.label), one.label)
            record.setdefault(label, []).extend(values or [Value("", one.row, column or 1)])
    return record


def _with_titles(record: Record, titles: Sequence[str], row: int, has_mode: bool) -> Record:
    """The heading gives what the card does not: its ID and its mode. The heading above gives its item."""
    numbered = _NUMBERED_TITLE.fullmatch(titles[-1]) if titles else None
    is_code = bool(titles) and len(titles[-1].split()) == 1 and any(map(str.isdigit, titles[-1]))
    name, text = (
        numbered.groups() if numbered else (titles[-1], "") if is_code else ("", "".join(titles[-1:]))
    )
    has_id = any(meaning(label).concepts[-1:] == ("id",) for label in record)
    has_item = any(meaning(label).has("item") for label in record)
    if meaning(name).has("action") and not has_mode:
        return {"Action": [Value(text, row, 0)]} | record
    added = {
        _ID: "" if has_id or (has_mode and numbered) else name,
        _ITEM: ""
        if has_item
        else "".join(titles[1:][-1:] if has_mode and not is_code else titles[1:-1][-1:]),
        _MODE: "" if has_mode else text or name,
    }
    return {label: [Value(text, row, 0)] for label, text in added.items() if text} | record
