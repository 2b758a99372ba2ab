"""Rankings side by side: by methods, by revisions, or before and after the actions."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import asdict
from heapq import nlargest

from fmea_cli.analysis.compare.comparison import Comparison, Line
from fmea_cli.analysis.compare.revisions import is_reworded
from fmea_cli.model.rating import Rating
from fmea_cli.model.scale import symbol
from fmea_cli.model.text import listed, shortened
from fmea_cli.output.view import (
    BarChart,
    Block,
    DataColumn,
    DataTable,
    Payload,
    ShownColumn,
    ShownTable,
    View,
    columns_of,
    diagnostic_payloads,
    more,
)
from fmea_cli.output.views import common
from fmea_cli.ranking.result import Entry, Ranking

_PLACES_NOTE = "Ranks run 1, 1, 2. Movement is counted in places, which run 1, 1, 3."
_MOVERS = 5
_BARS_CHARTED = 15


class ComparisonView(View):
    formats = (*View.formats, "html")

    def __init__(self, comparison: Comparison, top: int, shows_all: bool = False) -> None:
        self.comparison, self.top, self.shows_all = comparison, top, shows_all
        self.rankings, self.lines, self.diagnostics = (
            comparison.rankings,
            comparison.lines,
            comparison.diagnostics,
        )
        self.first, *_, self.last = self.rankings.values()
        self.is_by_method = comparison.kind == "methods"
        self.title = {
            "methods": f"{self.last.worksheet.file}: ranks by method",
            "revisions": f"{self.first.worksheet.file} → {self.last.worksheet.file}: {self.last.method}",
            "actions": f"{self.last.worksheet.file}: {self.last.method} before and after the actions",
        }[comparison.kind]

    def movers(self, most: int = _MOVERS) -> list[Line]:
        return [line for line in nlargest(most, self.lines, key=lambda line: line.movement) if line.movement]

    def payload(self) -> Payload:
        def by_name(values: Sequence[object]) -> Payload:
            return dict(zip(self.rankings, values, strict=True))

        items = [
            {
                **common.subject_payload(line.subject),
                "ranks": by_name([entry and entry.standing.rank for entry in line.entries]),
                "places": by_name(line.places),
                "scores": by_name([entry and entry.score[:2] for entry in line.entries]),
                "movement": line.movement,
                **(
                    {}
                    if self.is_by_method
                    else {"change": line.change or "unchanged", "detail": self.detail(line)}
                ),
            }
            for line in self.lines
        ]
        header = common.ranking_header(self.last)
        return {
            **{
                key: value
                for key, value in header.items()
                if not (self.is_by_method and key in ("method", "order"))
            },
            "kind": self.comparison.kind,
            "columns": [
                {"name": name, **common.ranking_header(ranking)} for name, ranking in self.rankings.items()
            ],
            "items": items,
            "agreement": list(map(asdict, self.comparison.agreement)),
            "top": {
                "size": self.top,
                "in_every": [line.subject.id for line in self.comparison.in_every_top(self.top)],
            },
            "diagnostics": diagnostic_payloads(self.diagnostics),
        }

    def detail(self, line: Line) -> str:
        """What changed, such as `O 4 → 7`."""
        old, new = line.entries[0], line.entries[-1]
        if not old or not new:
            return ""
        before = dict(zip(self.first.factors, old.vector, strict=True))
        after = dict(zip(self.last.factors, new.vector, strict=True))
        changes = [
            f"{symbol(factor)} {_rating(before.get(factor))} → {_rating(after.get(factor))}"
            for factor in after | before
            if before.get(factor) is not after.get(factor)
        ]
        if is_reworded(old.subject, new.subject):
            changes.append("was " + " / ".join(filter(None, (old.subject.item, old.subject.mode))))
        return ", ".join(changes)

    def blocks(self, most: int | None = None) -> list[Block]:
        is_filtered = self.comparison.kind == "revisions" and not self.shows_all
        lines = [line for line in self.lines if line.change] if is_filtered else self.lines
        blocks: list[Block] = (
            [self.main_table(lines[:most], more(len(lines) - len(lines[:most])))] if lines else [self.title]
        )
        return [*blocks, "\n".join(self.summary()), self.agreement_table()]

    def main_table(self, lines: Sequence[Line], notes: Sequence[str] = ()) -> ShownTable:
        columns = common.shown_names([line.subject for line in lines], common.has_many_sheets(self.last), 100)
        if self.is_by_method:
            columns += [
                ShownColumn(name, [_rank(line.entries[at]) for line in lines], is_number=True)
                for at, name in enumerate(self.rankings)
            ]
            columns.append(
                ShownColumn("Places moved", [str(line.movement) for line in lines], is_number=True)
            )
            return ShownTable(self.title, columns, [_PLACES_NOTE, *notes])
        columns += [
            ShownColumn(
                "Change",
                [
                    self.detail(line)
                    if line.change == "re-rated" and self.detail(line)
                    else f"{line.change} {self.detail(line)}".strip()
                    for line in lines
                ],
                wraps=True,
            ),
            ShownColumn(
                "Score",
                [" → ".join(map(_label, self.rankings.values(), line.entries)) for line in lines],
                True,
            ),
            ShownColumn(
                "Place", [" → ".join(str(place or "–") for place in line.places) for line in lines], True
            ),
            ShownColumn("Places moved", list(map(_direction, lines)), is_number=True),
        ]
        return ShownTable(self.title, columns, notes)

    def summary(self) -> list[str]:
        lines = []
        if not self.is_by_method:
            counts = Counter(line.change or "unchanged" for line in self.lines)
            lines.append(
                ", ".join(f"{count:,} {change}" for change, count in sorted(counts.items())).capitalize()
                + "."
            )
        if movers := self.movers():
            moves = (f"{shortened(line.subject.id, 20)} (place {self._extremes(line)})" for line in movers)
            lines.append(f"Moves most: {', '.join(moves)}.")
        always = listed((line.subject.id for line in self.comparison.in_every_top(self.top)), 20)
        return [*lines, f"In every top {self.top}: {always or 'none'}."]

    def _extremes(self, line: Line) -> str:
        places = [place for place in line.places if place]
        return f"{min(places)} to {max(places)}" if self.is_by_method else f"{places[0]} → {places[-1]}"

    def agreement_table(self) -> ShownTable:
        found = self.comparison.agreement
        return ShownTable(
            "Agreement",
            [
                ShownColumn("Pair", [f"{pair.a} and {pair.b}" for pair in found], wraps=True),
                ShownColumn(
                    "Kendall's tau-b", [_coefficient(pair.kendall_tau) for pair in found], is_number=True
                ),
                ShownColumn("Spearman", [_coefficient(pair.spearman) for pair in found], is_number=True),
            ],
        )

    def table(self) -> DataTable:
        lines = self.lines
        columns = common.data_names([line.subject for line in lines])
        if not self.is_by_method:
            columns += [
                DataColumn("Change", [line.change for line in lines]),
                DataColumn("Detail", list(map(self.detail, lines))),
            ]
        by_ranking = list(
            zip(self.rankings, zip(*(line.entries for line in lines), strict=True), strict=True)
        )
        columns += [
            DataColumn(f"{name} rank", [entry and entry.standing.rank for entry in own])
            for name, own in by_ranking
        ]
        columns.append(DataColumn("Places moved", [line.movement for line in lines]))
        for name, own in by_ranking:
            imputed = {
                row
                for row, entry in enumerate(own)
                if entry and any(rating.imputed for rating in entry.vector)
            }
            columns += [
                DataColumn(f"{name} place", [entry and entry.standing.place for entry in own]),
                DataColumn(f"{name} low", [entry and entry.score.low for entry in own], imputed),
                DataColumn(f"{name} high", [entry and entry.score.high for entry in own], imputed),
            ]
        if common.has_many_sheets(self.last):
            columns.append(DataColumn("Sheet", [line.subject.table.sheet for line in lines]))
        return DataTable("Comparison", columns)

    def sheets(self) -> list[DataTable]:
        pairs = [(pair.a, pair.b, pair.kendall_tau, pair.spearman) for pair in self.comparison.agreement]
        agreement = columns_of(("First", "Second", "Kendall's tau-b", "Spearman"), pairs)
        return [self.table(), DataTable("Agreement", agreement)]

    def files(self) -> list[str]:
        return [file for ranking in self.rankings.values() for file in common.ranking_files(ranking)]

    def facts(self) -> dict[str, str]:
        facts = common.ranking_facts(self.last)
        if not self.is_by_method:
            return facts | (
                {"Earlier revision": self.first.worksheet.file} if self.comparison.kind == "revisions" else {}
            )
        return {key: facts[key] for key in ("Worksheet", "Ranked by", "Scale")} | {
            name: "; ".join(
                [
                    f"{ranking.order} order",
                    *(f"{key.lower()} {value}" for key, value in ranking.scorer.parameters.items()),
                ]
            )
            for name, ranking in self.rankings.items()
        }

    def chart(self) -> BarChart:
        lines = self.lines[:_BARS_CHARTED]
        series: dict[str, Sequence[float]] = {
            name: [line.places[at] or 0 for line in lines] for at, name in enumerate(self.rankings)
        }
        return BarChart(
            "Place in each ranking (1 is the riskiest)",
            [shortened(common.full_name(line.subject), 60) for line in lines],
            series,
        )


def _rating(rating: Rating | None) -> str:
    return common.rating_text(rating) if rating else "none"


def _rank(entry: Entry | None) -> str:
    return str(entry.standing.rank) if entry else "–"


def _label(ranking: Ranking, entry: Entry | None) -> str:
    return ranking.scorer.label(entry.score) if entry else "–"


def _direction(line: Line) -> str:
    old, new = line.places
    return "" if not old or not new or old == new else f"{'up' if new < old else 'down'} {line.movement}"


def _coefficient(value: float | None) -> str:
    return "undefined" if value is None else f"{value:.3f}"
