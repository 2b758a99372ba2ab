"""A ranking."""

from collections.abc import Sequence
from functools import cached_property

from fmea_cli.analysis.explain.disagreement import Disagreement, disagreements
from fmea_cli.methods.criticality import Criticality
from fmea_cli.model.diagnostics import Diagnostic
from fmea_cli.model.rating import denoised
from fmea_cli.model.scale import symbol
from fmea_cli.model.table import Subject
from fmea_cli.model.text import counted, listed, number
from fmea_cli.output.view import Bar, Block, DataTable, Payload, ShownColumn, ShownTable, View, more
from fmea_cli.output.views import common
from fmea_cli.output.views.criticality import LINES_NOTE, CriticalityTables
from fmea_cli.output.views.ranking_export import data_columns, note_columns, worksheet_table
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
        disputes = list(map(_disagreement_payload, self.disagreements))
        team: Payload = {"members": dict(ranking.scorer.setup.team), "disagreements": disputes}
        return {
            **common.ranking_header(ranking),
            "total": len(ranking),
            "items": common.entry_payloads(ranking, self.entries),
            **({"item_criticality": self.criticality.payload()} if self.criticality else {}),
            **(team if ranking.worksheet.members else {}),
        }

    def blocks(self, most: int | None = None) -> list[Block]:
        blocks: list[Block] = [self.main_table(self.entries[: self.top or most])]
        if self.criticality:
            blocks += [self.criticality.item_table(most), self.criticality.matrix_table()]
        return blocks + ([self.disagreement_table(_DISAGREEMENTS_SHOWN)] if self.disagreements else [])

    def main_table(self, entries: Sequence[Entry]) -> ShownTable:
        ranking, full = self.ranking, common.longest_bar(self.ranking.entries)
        ranks, notes = [entry.standing.rank for entry in entries], common.score_notes(ranking, entries)
        columns = [ShownColumn("Rank", list(map(str, ranks)), is_number=True)]
        columns += self._names([entry.subject for entry in entries])
        for at, scale in enumerate(ranking.scorer.setup.scales):
            header = ranking.scorer.symbols[at] + " (typed)" * scale.is_inverted
            columns.append(ShownColumn(header, common.rating_texts(ranking, entries, at), is_number=True))
        scores = common.score_texts(ranking, entries)
        columns.append(ShownColumn("Score", scores, is_number=True, order=[-rank for rank in ranks]))
        if any(forecasts := common.forecasts(ranking, entries)):
            columns.append(ShownColumn("Basis", ["forecast" * is_forecast for is_forecast in forecasts]))
            notes.append(common.FORECAST_NOTE)
        # Amounts of different categories are not to be compared.
        if not self.criticality:
            bars = [Bar(min(entry.score.low / full, 1), min(entry.score.high / full, 1)) for entry in entries]
            columns.append(ShownColumn("", bars, from_width=70))
        elif not all(ranking.scorer.follows_ratings(entry.subject) for entry in entries):
            notes.append(LINES_NOTE)
        if revised := [entry.subject for entry in entries if common.has_revised_rpn(ranking, entry)]:
            names = listed(map(common.chart_label, revised), 3)
            notes.append(f"{names}: scored by the revised RPN, with no new ratings to show.")
        columns.append(self._places(entries))
        return ShownTable(self.title, columns, [*notes, *self._left_out(entries)])

    def _places(self, entries: Sequence[Entry]) -> ShownColumn:
        """Markdown has the column even if nothing is uncertain, since it marks the file as our export."""
        ranges = list(map(common.place_range, entries))
        from_width = 0 if self.ranking.settings.tolerance else 100 if any(ranges) else common.ONLY_IN_MARKDOWN
        return ShownColumn("Place range", [text or "settled" for text in ranges], True, from_width=from_width)

    def _names(self, subjects: Sequence[Subject]) -> list[ShownColumn]:
        columns = common.shown_names(subjects, common.has_many_sheets(self.ranking))
        if self.ranking.by != "item":
            return columns
        return [
            *(column for column in columns if column.header == "Sheet"),
            ShownColumn("Item", [subject.item or "(no item)" for subject in subjects], wraps=True),
            ShownColumn("Worst mode", [subject.mode or subject.id for subject in subjects], wraps=True),
        ]

    def _left_out(self, shown: Sequence[Entry]) -> list[str]:
        rest, rank = self.ranking.entries[len(shown) :], shown[-1].standing.rank
        lines = [f"… and {len(rest):,} more."] if self.top and rest else more(len(rest))
        if tied := sum(entry.standing.rank == rank for entry in rest):
            lines.append(f"Rank {rank} is shared with {counted(tied, common.noun(self.ranking))} not shown.")
        return lines

    def disagreement_table(self, most: int) -> ShownTable:
        disputes = self.disagreements[:most]
        subjects = [dispute.subject for dispute in disputes]
        columns = [
            *common.shown_names(subjects, item_from_width=common.ONLY_IN_MARKDOWN),
            ShownColumn("Factor", [symbol(dispute.factor) for dispute in disputes]),
            ShownColumn("Spread", [number(dispute.spread, 2) for dispute in disputes], is_number=True),
            ShownColumn("Members", list(map(_opinions, disputes)), wraps=True),
        ]
        return ShownTable("Where the members disagree most", columns)

    def table(self) -> DataTable:
        ranking = self.ranking
        entries, order = (self.entries, ()) if self.top else (ranking.entries.unsorted, ranking.entries.order)
        columns = [*data_columns(ranking, entries), *note_columns(ranking, entries)]
        return DataTable("Ranking", columns, order=order)

    def sheets(self) -> list[DataTable]:
        sheets = [worksheet_table(self.ranking, self.entries)]
        sheets += self.criticality.sheets() if self.criticality else []
        if rows := [(found.subject.id, *found[1:3], _opinions(found)) for found in self.disagreements]:
            sheets.append(DataTable.of("Disagreement", ("ID", "Factor", "Spread", "Members"), rows))
        return sheets

    def files(self) -> list[str]:
        return common.ranking_files(self.ranking)

    def facts(self) -> dict[str, str]:
        shown = f"the top {len(self.entries):,} of " if len(self.entries) < len(self.ranking) else ""
        count = counted(len(self.ranking), common.noun(self.ranking))
        return common.ranking_facts(self.ranking) | {"Ranked": shown + count}

    def chart(self) -> DataTable:
        full = common.longest_bar(self.ranking.entries)
        rows = [
            (common.chart_label(subject), score.low, denoised(min(score.high, full) - score.low))
            for subject, _, score, *_ in self.entries[:_BARS_CHARTED]
        ]
        title = f"The highest risks by {common.method_name(self.ranking)}"
        return DataTable.of(title, ("Name", "At least", "Possibly more"), rows)


def _disagreement_payload(dispute: Disagreement) -> Payload:
    ratings = {member: rating.expected for member, rating in dispute.ratings.items()}
    return {"id": dispute.subject.id, "factor": dispute.factor, "spread": dispute.spread, "ratings": ratings}


def _opinions(dispute: Disagreement) -> str:
    return "; ".join(f"{name}: {common.rating_text(rating)}" for name, rating in dispute.ratings.items())
