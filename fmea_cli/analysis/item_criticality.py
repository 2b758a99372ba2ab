"""Item criticality, Cr: the sum of Cm over an item's modes in one severity category, never across them."""

from dataclasses import replace
from typing import NamedTuple

from fmea_cli.methods.criticality import Criticality, by_category
from fmea_cli.model.rating import Interval
from fmea_cli.ranking.items import modes_by_item
from fmea_cli.ranking.ranker import rank_worksheet
from fmea_cli.ranking.result import Ranking


class ItemCriticality(NamedTuple):
    item: str
    sheet: str | None
    # The category as a rating, so the worst is the highest.
    tier: int
    cr: Interval


def item_criticalities(ranking: Ranking, scorer: Criticality) -> list[ItemCriticality]:
    """The worst first. It does not depend on whether modes or their rows are ranked."""
    if ranking.by == "action":
        ranking = rank_worksheet(ranking.worksheet, replace(ranking.settings, by="mode"))
    found = []
    for (sheet, _), entries in modes_by_item(ranking).items():
        lines = [line for subject, vector, *_ in entries for line in scorer.line_scores(subject, vector)]
        found += [
            ItemCriticality(entries[0].subject.item, sheet, *pair) for pair in by_category(lines).items()
        ]
    return sorted(found, key=lambda one: (one.tier, one.cr.high, one.cr.low), reverse=True)
