"""What a criticality analysis adds to a ranking: item criticality, and the criticality matrix."""

from functools import cached_property
from math import floor, inf, log10

from fmea_cli.analysis.item_criticality import ItemCriticality, item_criticalities
from fmea_cli.methods.criticality import Criticality
from fmea_cli.model.table import Subject
from fmea_cli.model.text import listed
from fmea_cli.output.view import DataColumn, DataTable, Payload, ShownColumn, ShownTable, more
from fmea_cli.output.views import common
from fmea_cli.ranking.result import Ranking

MATRIX_NOTE = "Each mode stands at its worst possible category and its highest possible Cm."
LINES_NOTE = (
    "A mode of several rows shows its highest of each amount. Its Cm adds up the rows of its worst category."
)
_NAMED = 6


def _decade(amount: float) -> float:
    return amount if amount == inf else floor(round(log10(amount), 9)) if amount else -inf


class CriticalityTables:
    def __init__(self, ranking: Ranking, scorer: Criticality) -> None:
        self.ranking, self.scorer = ranking, scorer
        self.has_sheets = common.has_many_sheets(ranking)

    @cached_property
    def items(self) -> list[ItemCriticality]:
        return item_criticalities(self.ranking, self.scorer)

    @cached_property
    def tiers(self) -> list[int]:
        """The scale's categories, and any other that a mode has."""
        used = (entry.score.high_tier for entry in self.ranking.entries)
        return sorted(set(map(int, (*self.scorer.severity.steps(), *used))))

    @cached_property
    def matrix(self) -> dict[str, list[list[Subject]]]:
        """For each decade of Cm, the highest first, the modes of each category, the mildest first."""
        cells: dict[tuple[float, float], list[Subject]] = {}
        for subject, _, score, *_ in self.ranking.entries:
            cells.setdefault((_decade(score.high), score.high_tier), []).append(subject)
        decades = {decade for decade, _ in cells}
        if finite := [int(decade) for decade in decades if abs(decade) < inf]:
            decades.update(range(max(min(finite), max(finite) - 12), max(finite)))
        names = {inf: "unbounded", -inf: "0"}
        return {
            names.get(decade) or f"from 1e{decade}": [cells.get((decade, tier), []) for tier in self.tiers]
            for decade in sorted(decades, reverse=True)
        }

    def payload(self) -> list[Payload]:
        category = self.scorer.category
        return [
            {"item": item, "category": category(tier), "cr": cr, "sheet": sheet}
            for item, sheet, tier, cr in self.items
        ]

    def item_table(self, most: int | None) -> ShownTable:
        items, scorer = self.items[:most], self.scorer
        amounts = [scorer.amount(*found.cr) for found in items]
        columns = [
            ShownColumn("Sheet", [found.sheet or "" for found in items], wraps=True),
            ShownColumn("Item", [found.item or "(no item)" for found in items], wraps=True),
            ShownColumn("Category", [scorer.category(found.tier) for found in items]),
            ShownColumn("Cr", amounts, is_number=True, order=range(0, -len(items), -1)),
        ]
        notes = more(len(self.items) - len(items))
        return ShownTable("Item criticality", columns[not self.has_sheets :], notes)

    def _matrix_columns(self, most: int) -> dict[str, list[str]]:
        columns = {"Cm": list(self.matrix)}
        for tier, cells in zip(self.tiers, zip(*self.matrix.values(), strict=True), strict=True):
            ids = [listed((mode.id for mode in cell), most) for cell in cells]
            columns[f"Category {self.scorer.category(tier)}"] = ids
        return columns

    def matrix_table(self) -> ShownTable:
        matrix = self._matrix_columns(_NAMED)
        columns = [ShownColumn(name, cells, wraps=name != "Cm") for name, cells in matrix.items()]
        return ShownTable("Criticality matrix", columns, [MATRIX_NOTE])

    def sheets(self) -> list[DataTable]:
        rows = [(sheet, item, self.scorer.category(tier), *cr) for item, sheet, tier, cr in self.items]
        items = DataTable.of("Item criticality", ("Sheet", "Item", "Category", "Cr low", "Cr high"), rows)
        matrix = [DataColumn(name, cells) for name, cells in self._matrix_columns(5 * _NAMED).items()]
        return [
            items._replace(columns=items.columns[not self.has_sheets :]),
            DataTable("Criticality matrix", matrix),
        ]
