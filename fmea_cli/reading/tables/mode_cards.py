"""Which cards are modes, and not a legend, a template or a section of the report."""

from collections import Counter
from collections.abc import Collection, Sequence

from fmea_cli.model.cells import cell_text
from fmea_cli.model.patterns import regex
from fmea_cli.model.scale import Scale
from fmea_cli.reading.columns.profile import cell_kind
from fmea_cli.reading.tables.cards import (
    Card,
    Record,
    is_key,
    is_rating,
    names_mode,
    topic,
    without_id,
)
from fmea_cli.reading.tables.fields import Field
from fmea_cli.reading.tables.header_rows import is_figure, labelled_factors
from fmea_cli.reading.words.headers import meaning
from fmea_cli.reading.words.lexicon import besides, mentions, word_set

_PLACEHOLDER = regex(r"(?:.*: )?[<\[{][^<\[{]*[>\]}]")


def mode_cards(cards: Sequence[Card], scale: Scale, needs_mode_label: bool) -> list[Card]:
    alike = Counter(frozenset(map(topic, record)) for _, record in cards)
    cards = [
        (card, record)
        for card, record in cards
        if not _explains_ratings(card, record, alike[frozenset(map(topic, record))] == 1, needs_mode_label)
    ]
    rated = [len(_factors(record, scale)) for _, record in cards]
    if max(rated, default=0) < 1 + needs_mode_label:
        return []
    usual = Counter(
        label for (_, record), count in zip(cards, rated, strict=True) if count for label in record
    )
    # A mode that is not rated yet has the labels that the others have. A title block does not.
    kept = [
        (card, record)
        for (card, record), count in zip(cards, rated, strict=True)
        if count or _awaits_ratings(record, usual, scale)
    ]
    figured = [(card, record) for card, record in kept if _has_figures(record)]
    depths = {card[0].depth for card, _ in figured} if len(figured) > 1 else set()
    have_trees = len(figured) > 1 and all(_has_label(record, "effect", "cause") for _, record in figured)
    return [
        (card, record)
        for card, record in kept
        if _has_figures(record) or not _is_aside(card, record, depths, have_trees, scale)
    ]


def _explains_ratings(card: Sequence[Field], record: Record, is_alone: bool, is_beside_table: bool) -> bool:
    """True for a template, thresholds and the like. `is_alone` is like no other card."""
    names = [cell_text(values[0].cell) for label, values in record.items() if names_mode(label)]
    if any(map(_PLACEHOLDER.fullmatch, names)):
        return True
    has_tree = any(
        is_key(one.label) or meaning(one.label).has("effect", "cause", "description", "action")
        for one in card
        if meaning(one.label).is_pure
    )
    title = "".join(card[0].titles[-1:])
    is_method = mentions(title, "methods") and set(besides(title, "methods")) <= {
        *word_set("title-words"),
        "rating",
        "risk",
    }
    return not has_tree and is_alone and (is_beside_table or (is_method and names == [without_id(title)]))


def _awaits_ratings(record: Record, usual: Counter[str], scale: Scale) -> bool:
    marks = [value.cell for label, values in record.items() if labelled_factors(label) for value in values]
    has_tree = any(label in usual and meaning(label).has("effect", "cause") for label in record)
    return all(cell_kind(cell, scale) == "blank" for cell in marks) if marks else has_tree


def _has_figures(record: Record) -> bool:
    rated = (values for label, values in record.items() if labelled_factors(label))
    return any(is_figure(value.cell) for values in rated for value in values)


def _is_aside(
    card: Sequence[Field], record: Record, depths: Collection[int], have_trees: bool, scale: Scale
) -> bool:
    """A section under a higher heading than the modes have, or one that only grades the whole in words."""
    is_higher = bool(depths) and card[0].depth < min(depths)
    is_verdict = have_trees and _factors(record, scale) and not _has_label(record, "effect", "cause")
    return bool(is_higher or is_verdict) and not _has_label(record, "id")


def _has_label(record: Record, *concepts: str) -> bool:
    return any(meaning(label).has(*concepts) for label in record)


def _factors(record: Record, scale: Scale) -> set[str]:
    rated = (label for label, values in record.items() if any(is_rating(value, scale) for value in values))
    return set().union(*map(labelled_factors, rated))
