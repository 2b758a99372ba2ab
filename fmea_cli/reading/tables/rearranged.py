"""Transposed tables, and a table or a list for each mode, turned into tables with a row for each mode."""

from collections import Counter
from collections.abc import Iterator, Sequence

from fmea_cli.model.cells import Cell, column_letter
from fmea_cli.model.patterns import regex
from fmea_cli.model.scale import Scale
from fmea_cli.reading.columns.profile import RATING_KINDS, cell_kind
from fmea_cli.reading.formats.grid import Grid, RearrangedGrid
from fmea_cli.reading.tables.cards import Card, is_key, names_mode, read_cards, topic
from fmea_cli.reading.tables.fields import Field, read_fields
from fmea_cli.reading.tables.header_rows import is_figure, labelled_factors
from fmea_cli.reading.words.headers import meaning
from fmea_cli.reading.words.lexicon import mentions

_BLANK = regex(r"[<\[{].*[>\]}]")
_MOST_CELLS = 200_000
_MOST_LABELS = 200

Found = tuple[Sequence[Field], Card]


def rearranged(grids: Sequence[Grid], scale: Scale, is_beside_a_table: bool) -> Iterator[RearrangedGrid]:
    """`grids` are one sheet, or a document's text and tables."""
    if sum(sum(map(len, grid.rows)) for grid in grids) > _MOST_CELLS:
        return
    cards = list(read_cards(read_fields(grids), scale))
    rated = [card for _, card in cards if _rated_factors(card, scale)]
    if max((_rated_factors(card, scale) for card in rated), default=0) < 1 + is_beside_a_table:
        return
    usual, alike = (
        Counter(map(topic, (label for card in rated for label in card))),
        Counter(map(_shape, rated)),
    )
    modes, asides = list[Found](), list[Found]()
    for fields, card in cards:
        if not _rated_factors(card, scale):
            modes += [(fields, card)] * _awaits_ratings(card, usual, scale)
        elif _is_a_form(card) or (
            alike[_shape(card)] == 1 and _is_about_all(fields, is_beside_a_table, len(rated) > 1)
        ):
            # With no name it is not ranked, but stays in doubt.
            asides.append((fields, {label: card[label] for label in card if labelled_factors(label)}))
        else:
            modes.append((fields, card))
    yield from (_grid(grids[0], found) for found in (modes, asides) if found)


def _shape(card: Card) -> frozenset[object]:
    return frozenset(map(topic, card))


def _rated_factors(card: Card, scale: Scale) -> int:
    rated = (
        label for label in card if any(cell_kind(value.cell, scale) in RATING_KINDS for value in card[label])
    )
    return len(set().union(*map(labelled_factors, rated)))


def _is_a_form(card: Card) -> bool:
    """True where the mode is a blank to fill in, such as "<what fails>"."""
    return any(_BLANK.fullmatch(str(card[label][0].cell)) for label in card if names_mode(label))


def _is_about_all(fields: Sequence[Field], is_beside_a_table: bool, has_rivals: bool) -> bool:
    """True for thresholds, means or a verdict on the whole, which have no tree."""
    senses = [meaning(field.label) for field in fields]
    has_tree = any(
        sense.is_pure and sense.has("effect", "cause", "description", "action") for sense in senses
    )
    if has_tree or any(is_key(field.label) for field in fields):
        return False
    has_figures = any(is_figure(value.cell) for field in fields for value in field.values)
    is_titled = mentions("".join(fields[0].titles[-1:]), "methods")
    return is_beside_a_table or (has_rivals and (is_titled or not has_figures))


def _awaits_ratings(card: Card, usual: Counter[object], scale: Scale) -> bool:
    """A mode that is not rated yet has the labels that the others have. A title block does not."""
    marks = [value.cell for label, values in card.items() if labelled_factors(label) for value in values]
    if marks:
        return all(cell_kind(cell, scale) == "blank" for cell in marks)
    return any(topic(label) in usual and meaning(label).has("effect", "cause") for label in card)


def _grid(first: Grid, found: Sequence[Found]) -> RearrangedGrid:
    cards = [card for _, card in found]
    labels = list({topic(label): label for card in cards for label in card}.values())[:_MOST_LABELS]
    places = {topic(label): at for at, label in enumerate(labels)}
    rows: list[list[Cell]] = [list(labels)]
    numbers, moved = [0], dict[str, str]()
    starts = [min(value.row for values in card.values() for value in values) for card in cards]
    is_transposed = len(set(starts)) < len(starts)
    for card, start in zip(cards, starts, strict=True):
        kept = {places[topic(label)]: values for label, values in card.items() if topic(label) in places}
        column = max(value.column for values in card.values() for value in values)
        for line in range(max((len(kept[at]) for at in kept if meaning(labels[at]).is_pure), default=1)):
            number = max(numbers[-1] + 1, column + 1 if is_transposed else start)
            numbers.append(number)
            rows.append([""] * len(labels))
            for at in places.values():
                cell, row, origin = kept[at][line] if line < len(kept.get(at, ())) else ("", start, column)
                rows[-1][at], moved[f"{column_letter(at)}{number}"] = cell, f"{column_letter(origin)}{row}"
    sources = frozenset(field.grid for fields, _ in found for field in fields if field.grid.syntax != "prose")
    return RearrangedGrid(first.sheet, rows, numbers, is_hidden=first.is_hidden, moved=moved, sources=sources)
