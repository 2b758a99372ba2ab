"""A ranking."""

from collections.abc import Sequence
from functools import cache, cached_property

from fmea_cli.analysis.explain.across_rows import across_rows
from fmea_cli.analysis.explain.disagreement import Disagreement, disagreements
from fmea_cli.methods.criticality import Criticality
from fmea_cli.model.diagnostics import Diagnostic
from fmea_cli.model.rating import denoised
from fmea_cli.model.scale import symbol
from fmea_cli.model.table import Subject
from fmea_cli.model.text import counted, listed, number, shortened
from fmea_cli.output.view import (
    Bar,
    BarChart,
    Block,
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
from fmea_cli.output.views.criticality import LINES_NOTE, CriticalityTables
from fmea_cli.output.views.ranking_export import data_columns, note_column, worksheet_table
from fmea_cli.ranking.result import Entry, Ranking

_DISAGREEMENTS_SHOWN = 5
_BARS_CHARTED = 20


class RankingView(View):
    formats = (*View.formats, "html")

    def __init__(self, ranking: Ranking, top: int | None = None, remarks: Sequence[Diagnostic] = ()) -> None:
        self.ranking, self.top, self.entries = ranking, top, ranking.entries[:top] if top else ranking.entries
        self.title, self.diagnostics = common.heading(ranking), (*ranking.diagnostics, *remarks)

    @cached_property
    def disagreements(self) -> list[Disagreement]:
        return disagreements(self.ranking.detailed)

    @cached_property
    def criticality(self) -> CriticalityTables | None:
        scorer = self.ranking.scorer
        return CriticalityTables(self.ranking.detailed, scorer) if isinstance(scorer, Criticality) else None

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
            **({"item_criticality": self.criticality.payload()} if self.criticality else {}),
            **(team if ranking.worksheet.members else {}),
            "diagnostics": diagnostic_payloads(self.diagnostics),
        }

    def blocks(self, most: int | None = None) -> list[Block]:
        blocks: list[Block] = [self.main_table(self.entries[: self.top or most])]
        if self.criticality:
            blocks += [self.criticality.item_table(most), self.criticality.matrix_table()]
        return blocks + ([self.disagreement_table(_DISAGREEMENTS_SHOWN)] if self.disagreements else [])

    def main_table(self, entries: Sequence[Entry]) -> ShownTable:
        ranking, marked = self.ranking, across_rows(self.ranking, entries)
        label, full = cache(ranking.scorer.label), common.longest_bar(ranking)
        is_open = any(entry.standing.best_place != entry.standing.worst_place for entry in entries)
        scores = ["† " * mark + label(entry.score) for mark, entry in zip(marked, entries, strict=True)]
        bars = [Bar(min(entry.score.low / full, 1), min(entry.score.high / full, 1)) for entry in entries]
        columns = [
            ShownColumn("Rank", [str(entry.standing.rank) for entry in entries], is_number=True),
            *self._names([entry.subject for entry in entries]),
            *(
                ShownColumn(
                    symbol + " (typed)" * scale.is_inverted,
                    common.rating_texts(ranking, entries, at),
                    is_number=True,
                )
                for at, (symbol, scale) in enumerate(
                    zip(ranking.scorer.symbols, ranking.scorer.setup.scales, strict=True)
                )
            ),
            ShownColumn("Score", scores, is_number=True, order=[-entry.standing.rank for entry in entries]),
            # Amounts of different categories are not to be compared.
            *[ShownColumn("", bars, from_width=70)] * (self.criticality is None),
            ShownColumn(
                "Place range",
                list(map(common.place_text, entries)),
                is_number=True,
                from_width=0 if ranking.settings.tolerance else 100 if is_open else 140,
            ),
        ]
        notes = [common.IMPUTED_NOTE] * any(rating.imputed for entry in entries for rating in entry.vector)
        if revised := [entry.subject.id for entry in entries if common.has_revised_rpn(ranking, entry)]:
            notes.append(f"{listed(revised, 5)}: scored by the revised RPN, with no new ratings to show.")
        if self.criticality and not all(ranking.scorer.follows_ratings(entry.subject) for entry in entries):
            notes.append(LINES_NOTE)
        return ShownTable(
            self.title, columns, [*notes, *[common.ACROSS_ROWS_NOTE] * any(marked), *self._left_out(entries)]
        )

    def _names(self, subjects: Sequence[Subject]) -> list[ShownColumn]:
        columns = common.shown_names(subjects, common.has_many_sheets(self.ranking))
        if self.ranking.by != "item":
            return columns
        by_header = {column.header: column for column in columns}
        items = ShownColumn("Item", [subject.item or "(no item)" for subject in subjects], wraps=True)
        worst = ShownColumn("Worst mode", [f"{one.id} {one.mode}".strip() for one in subjects], wraps=True)
        return [by_header["Sheet"], items, worst] if "Sheet" in by_header else [items, worst]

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
        entries, order = (self.entries, ()) if self.top else (ranking.entries.unsorted, ranking.entries.order)
        return DataTable(
            "Ranking", [*data_columns(ranking, entries), *note_column(ranking, entries)], order=order
        )

    def sheets(self) -> list[DataTable]:
        sheets = [
            worksheet_table(self.ranking, self.entries),
            *(self.criticality.sheets() if self.criticality else ()),
        ]
        if self.disagreements:
            rows = [(one.subject.id, one.factor, one.spread, _opinions(one)) for one in self.disagreements]
            sheets.append(DataTable("Disagreement", columns_of(("ID", "Factor", "Spread", "Members"), rows)))
        return sheets

    def files(self) -> list[str]:
        return common.ranking_files(self.ranking)

    def facts(self) -> dict[str, str]:
        shown = f"the top {len(self.entries):,} of " if len(self.entries) < len(self.ranking) else ""
        return common.ranking_facts(self.ranking) | {"Items": f"{shown}{len(self.ranking):,}"}

    def chart(self) -> BarChart:
        entries, full = self.entries[:_BARS_CHARTED], common.longest_bar(self.ranking)
        series: dict[str, Sequence[float]] = {
            "At least": [entry.score.low for entry in entries],
            "Possibly more": [denoised(min(entry.score.high, full) - entry.score.low) for entry in entries],
        }
        names = [shortened(common.full_name(entry.subject), 60) for entry in entries]
        return BarChart(f"The highest risks by {self.ranking.method}", names, series, is_stacked=True)


def _opinions(one: Disagreement) -> str:
    return "; ".join(f"{member}: {common.rating_text(rating)}" for member, rating in one.ratings.items())
