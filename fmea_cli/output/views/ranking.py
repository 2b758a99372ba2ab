"""A ranking."""

from collections.abc import Collection, Sequence
from functools import cache, cached_property

from fmea_cli.analysis.explain.disagreement import Disagreement, disagreements
from fmea_cli.methods.scorer import Score
from fmea_cli.model.diagnostics import Diagnostic
from fmea_cli.model.rating import Interval, denoised
from fmea_cli.model.scale import symbol
from fmea_cli.model.table import Subject
from fmea_cli.model.text import counted, number, row_ranges, shortened
from fmea_cli.output.view import (
    Bar,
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
from fmea_cli.output.views.carried import carried_columns
from fmea_cli.ranking.result import Entry, Ranking

_DISAGREEMENTS_SHOWN = 5
_BARS_CHARTED = 20


class RankingView(View):
    formats = (*View.formats, "html")

    def __init__(self, ranking: Ranking, top: int | None = None, remarks: Sequence[Diagnostic] = ()) -> None:
        self.ranking, self.top, self.entries = ranking, top, ranking.entries[:top]
        self.title, self.diagnostics = common.heading(ranking), (*ranking.diagnostics, *remarks)

    @cached_property
    def disagreements(self) -> list[Disagreement]:
        return disagreements(self.ranking)

    def payload(self) -> Payload:
        ranking = self.ranking
        team: Payload = {
            "members": dict(ranking.scorer.setup.team),
            "disagreements": [
                {
                    "id": one.subject.id,
                    "factor": one.factor,
                    "spread": one.spread,
                    "ratings": {member: rating.expected for member, rating in one.ratings.items()},
                }
                for one in self.disagreements
            ],
        }
        return {
            **common.ranking_header(ranking),
            "total": len(ranking),
            "items": (common.entry_payload(ranking, entry) for entry in self.entries),
            **(team if ranking.worksheet.members else {}),
            "diagnostics": diagnostic_payloads(self.diagnostics),
        }

    def blocks(self, most: int | None = None) -> list[Block]:
        blocks: list[Block] = [self.main_table(self.entries[: self.top or most])]
        return blocks + ([self.disagreement_table(_DISAGREEMENTS_SHOWN)] if self.disagreements else [])

    def main_table(self, entries: Sequence[Entry]) -> ShownTable:
        ranking = self.ranking
        label, rating_text = cache(ranking.scorer.label), cache(common.rating_text)
        is_open = any(entry.standing.best_place != entry.standing.worst_place for entry in entries)
        full = max(abs(entry.score.high) for entry in ranking.entries) or 1
        columns = [
            ShownColumn("Rank", [str(entry.standing.rank) for entry in entries], is_number=True),
            *common.shown_names([entry.subject for entry in entries], common.has_many_sheets(ranking)),
            *(
                ShownColumn(
                    symbol(factor), [rating_text(entry.vector[at]) for entry in entries], is_number=True
                )
                for at, factor in enumerate(ranking.factors)
            ),
            ShownColumn(
                "Score",
                [label(entry.score) for entry in entries],
                is_number=True,
                order=[-entry.standing.rank for entry in entries],
            ),
            ShownColumn(
                "", [Bar(entry.score.low / full, entry.score.high / full) for entry in entries], from_width=70
            ),
            ShownColumn(
                "Place range", list(map(common.place_text, entries)), True, from_width=100 if is_open else 140
            ),
        ]
        notes = (
            [common.IMPUTED_NOTE]
            if any(rating.imputed for entry in entries for rating in entry.vector)
            else []
        )
        return ShownTable(self.title, columns, notes + self._left_out(entries))

    def _left_out(self, shown: Sequence[Entry]) -> list[str]:
        rest = self.ranking.entries[len(shown) :]
        tied = sum(entry.standing.rank == shown[-1].standing.rank for entry in rest)
        lines = [f"… and {len(rest):,} more."] if self.top and rest else more(len(rest))
        return lines + (
            [f"Rank {shown[-1].standing.rank} is shared with {counted(tied, 'item')} not shown."]
            if tied
            else []
        )

    def disagreement_table(self, most: int) -> ShownTable:
        found = self.disagreements[:most]
        columns = [
            ShownColumn("ID", [one.subject.id for one in found]),
            ShownColumn("Factor", [symbol(one.factor) for one in found]),
            ShownColumn("Spread", [number(one.spread, 2) for one in found], is_number=True),
            ShownColumn("Members", list(map(_opinions, found)), wraps=True),
        ]
        return ShownTable("Where the members disagree most", columns)

    def table(self) -> DataTable:
        ranking = self.ranking
        subjects, vectors = (
            [entry.subject for entry in self.entries],
            [entry.vector for entry in self.entries],
        )
        scores, standings = (
            [entry.score for entry in self.entries],
            [entry.standing for entry in self.entries],
        )
        columns = [
            DataColumn("Rank", [standing.rank for standing in standings]),
            *common.data_names(subjects),
        ]
        if ranking.by == "action":
            columns.append(DataColumn("Branch", [subject.action for subject in subjects]))
        missing: dict[int, list[str]] = {}
        for at, factor in enumerate(ranking.factors):
            ratings = [vector[at] for vector in vectors]
            imputed = {row for row, rating in enumerate(ratings) if rating.imputed}
            columns += _bounds(symbol(factor), [rating.expected for rating in ratings], imputed)
            for row in imputed:
                missing.setdefault(row, []).append(symbol(factor))
        columns += _bounds("Score", scores, missing)
        if ranking.scorer.has_terms:
            columns.append(DataColumn("Class", list(map(cache(ranking.scorer.label), scores)), missing))
        columns += [
            DataColumn("Best place", [standing.best_place for standing in standings]),
            DataColumn("Worst place", [standing.worst_place for standing in standings]),
            DataColumn(
                "Missing", [", ".join(missing[row]) if row in missing else "" for row in range(len(subjects))]
            ),
        ]
        if common.has_many_sheets(ranking):
            columns.append(DataColumn("Sheet", [subject.table.sheet for subject in subjects]))
        return DataTable("Ranking", [*columns, DataColumn("Rows", list(map(_rows, subjects)))])

    def sheets(self) -> list[DataTable]:
        title, columns = self.table()
        subjects, taken = [entry.subject for entry in self.entries], [column.header for column in columns]
        tables = list(dict.fromkeys(part.table for one in self.ranking.subjects for part in one.parts))
        sheets = [DataTable(title, [*columns, *carried_columns(subjects, tables, taken)])]
        if self.disagreements:
            rows = [(one.subject.id, one.factor, one.spread, _opinions(one)) for one in self.disagreements]
            sheets.append(DataTable("Disagreement", columns_of(("ID", "Factor", "Spread", "Members"), rows)))
        return sheets

    def facts(self) -> dict[str, str]:
        shown = f"the top {len(self.entries):,} of " if len(self.entries) < len(self.ranking) else ""
        return common.ranking_facts(self.ranking) | {"Items": f"{shown}{len(self.ranking):,}"}

    def chart(self) -> BarChart:
        entries = self.entries[:_BARS_CHARTED]
        series: dict[str, Sequence[float]] = {
            "At least": [entry.score.low for entry in entries],
            "Possibly more": [denoised(entry.score.high - entry.score.low) for entry in entries],
        }
        names = [shortened(entry.subject.name, 45) for entry in entries]
        return BarChart(f"The highest risks by {self.ranking.method}", names, series, is_stacked=True)


def _bounds(name: str, intervals: Sequence[Interval | Score], imputed: Collection[int]) -> list[DataColumn]:
    return [
        DataColumn(f"{name} low", [interval.low for interval in intervals], imputed),
        DataColumn(f"{name} high", [interval.high for interval in intervals], imputed),
    ]


def _opinions(one: Disagreement) -> str:
    return "; ".join(f"{member}: {common.rating_text(rating)}" for member, rating in one.ratings.items())


def _rows(subject: Subject) -> str:
    """Never `5-7`, which a spreadsheet would turn into a date."""
    table, rows, _ = subject.parts[0]
    first, last = table.row_numbers[rows[0]], table.row_numbers[rows[-1]]
    if len(subject.parts) > 1 or last - first >= len(rows):
        return "; ".join(row_ranges(subject.row_numbers))
    return str(first) if first == last else f"{first} to {last}"
