"""Item criticality, Cr: the sum of Cm over an item's modes in one severity category, never across them."""

from typing import NamedTuple

from fmea_cli.methods.criticality import Criticality
from fmea_cli.model.rating import Interval, denoised
from fmea_cli.ranking.items import modes_by_item
from fmea_cli.ranking.result import Ranking


class ItemCriticality(NamedTuple):
    item: str
    sheet: str | None
    # The category as a rating, so the worst is the highest.
    tier: int
    cr: Interval


def item_criticalities(ranking: Ranking, scorer: Criticality) -> list[ItemCriticality]:
    """The worst first. A mode counts once in each of its categories; in one it only may have, from 0."""
    found = []
    for (sheet, _), entries in modes_by_item(ranking).items():
        by_tier: dict[int, dict[int, Interval]] = {}
        for subject, vector, *_ in entries:
            mode = id(subject.parent or subject)
            for low, high, _, _, low_tier, high_tier in map(
                scorer.known_score, scorer.effects(subject, vector)
            ):
                for tier in range(int(low_tier), int(high_tier) + 1):
                    modes = by_tier.setdefault(tier, {})
                    sure, before = low if low_tier == high_tier else 0, modes.get(mode, Interval(0, 0))
                    modes[mode] = Interval(max(sure, before.low), max(high, before.high))
        for tier, modes in by_tier.items():
            total = Interval(*(denoised(sum(ends)) for ends in zip(*modes.values(), strict=True)))
            found.append(ItemCriticality(entries[0].subject.item, sheet, tier, total))
    return sorted(found, key=lambda one: (one.tier, one.cr.high, one.cr.low), reverse=True)
