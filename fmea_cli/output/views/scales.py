"""The list of scales, and one scale in full."""

from collections.abc import Sequence

from fmea_cli.model.scale import FactorScale, Level, Scale
from fmea_cli.model.text import span
from fmea_cli.output.view import Block, Payload, ShownColumn, ShownTable, View


def _payload(scale: Scale) -> Payload:
    def factor(rated: FactorScale) -> Payload:
        levels = [
            {"rating": level.band, "labels": level.labels, "criteria": level.criteria}
            for level in rated.levels
        ]
        return {"bounds": rated.bounds, "continuous": rated.continuous, "levels": levels}

    factors = {name: factor(scale.of(name)) for name in scale.factor_names}
    return {"name": scale.name, "title": scale.title, "source": scale.source, "factors": factors}


class ScaleListView(View):
    formats = ("table", "json", "markdown")
    title = "Rating scales"

    def __init__(self, scales: Sequence[Scale]) -> None:
        self.scales = scales

    def payload(self) -> Payload:
        return {"scales": list(map(_payload, self.scales))}

    def blocks(self, most: int | None = None) -> list[Block]:
        columns = [
            ShownColumn("Name", [scale.name for scale in self.scales]),
            ShownColumn("Bounds", [scale.describe_bounds() for scale in self.scales]),
            ShownColumn("What it is", [scale.title for scale in self.scales], wraps=True),
        ]
        note = "Show one with `fmea scales NAME`; use it with --scale NAME."
        return [ShownTable(self.title, columns, [note])]


class ScaleView(View):
    formats = ScaleListView.formats

    def __init__(self, scale: Scale) -> None:
        self.scale, self.title = scale, scale.description

    def payload(self) -> Payload:
        return _payload(self.scale)

    def blocks(self, most: int | None = None) -> list[Block]:
        scale, factors = self.scale, dict[Sequence[Level], list[str]]()
        for name in scale.factor_names:
            factors.setdefault(scale.of(name).levels, []).append(name)
        about = filter(None, (self.title, scale.title, scale.source and f"Source: {scale.source}"))
        tables = (_level_table(names, levels) for levels, names in factors.items() if levels)
        return ["\n".join(about), *tables]


def _level_table(factors: Sequence[str], levels: Sequence[Level]) -> ShownTable:
    columns = [
        ShownColumn("Rating", [span(*level.band, decimals=3) for level in levels], is_number=True),
        ShownColumn("Label", [", ".join(level.labels) for level in levels], wraps=True),
        ShownColumn("Criteria", [level.criteria for level in levels], wraps=True),
    ]
    return ShownTable(", ".join(factors).capitalize(), [column for column in columns if any(column.cells)])
