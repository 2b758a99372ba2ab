"""The missing and uncertain ratings, in the order worth settling."""

from fmea_cli.analysis.explain.gaps import find_gaps
from fmea_cli.analysis.explain.open_cells import Gap, Stake
from fmea_cli.model.text import number
from fmea_cli.output.view import (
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
from fmea_cli.ranking.result import Ranking

_NOTE = "Open against: how many other items may yet come out either above or below this one."


class GapsView(View):
    def __init__(self, ranking: Ranking, top: int) -> None:
        self.ranking, self.top, self.gaps = ranking, top, find_gaps(ranking, top)
        self.title = f"Ratings to settle in {common.heading(ranking)}"
        self.diagnostics = ranking.diagnostics

    def payload(self) -> Payload:
        gaps = [
            {
                **common.subject_payload(gap.entry.subject),
                "file": gap.part.table.file,
                "sheet": gap.part.table.sheet,
                "cell": gap.leaf.cell or None,
                "factor": gap.factor or "score",
                "member": gap.part.member,
                "missing": gap.leaf.rating.imputed,
                "rating": gap.leaf.rating.expected,
                "score": gap.entry.score[:2],
                "place_range": gap.entry.standing[2:],
                "open_against": gap.open_against,
                "decides": [stake._asdict() for stake in gap.stakes],
            }
            for gap in self.gaps
        ]
        header = common.ranking_header(self.ranking)
        return {**header, "top": self.top, "gaps": gaps, "diagnostics": diagnostic_payloads(self.diagnostics)}

    def blocks(self, most: int | None = None) -> list[Block]:
        return (
            [self.main_table(most)] if self.gaps else ["No missing or uncertain rating bears on the ranking."]
        )

    def main_table(self, most: int | None) -> ShownTable:
        gaps = self.gaps[:most]
        columns = [
            ShownColumn("Cell", list(map(self.cell, gaps)), wraps=common.has_many_sheets(self.ranking)),
            *common.shown_names([gap.entry.subject for gap in gaps], item_from_width=110),
            ShownColumn(
                "Rating",
                [rating_words(gap, self.ranking) for gap in gaps],
                wraps=bool(self.ranking.worksheet.members),
            ),
            ShownColumn("Open against", [f"{gap.open_against:,}" for gap in gaps], is_number=True),
            ShownColumn("Decides", list(map(_decides, gaps)), wraps=True),
        ]
        return ShownTable(self.title, columns, [_NOTE, *more(len(self.gaps) - len(gaps))])

    def cell(self, gap: Gap) -> str:
        if gap.kind != "cell" and not gap.leaf.cell:
            return "not rated" if gap.kind == "absent" else "team mean"
        sheet = gap.part.table.sheet
        has_many = len({table.sheet for table in self.ranking.worksheet.tables}) > 1
        return (f"{sheet}!" if has_many else "") + (gap.leaf.cell or "no column")

    def table(self) -> DataTable:
        headers = (
            "Sheet",
            "Cell",
            "ID",
            "Item",
            "Failure mode",
            "Factor",
            "Member",
            "Kind",
            "Low",
            "High",
            "Open against",
            "Decides",
        )
        rows = [
            (
                gap.part.table.sheet,
                gap.leaf.cell,
                *gap.entry.subject[:3],
                gap.factor or "score",
                gap.part.member,
                "missing" if gap.leaf.rating.imputed else "uncertain",
                *gap.leaf.rating.expected,
                gap.open_against,
                _decides(gap),
            )
            for gap in self.gaps
        ]
        return DataTable("Gaps", columns_of(headers, rows))

    def facts(self) -> dict[str, str]:
        return common.ranking_facts(self.ranking)


def rating_words(gap: Gap, ranking: Ranking) -> str:
    value = "missing" if gap.leaf.rating.imputed else common.rating_text(gap.leaf.rating)
    if gap.kind == "fraction":
        value = "between " + " and ".join(map(number, gap.leaf.rating.expected))
    symbol = gap.factor and ranking.scorer.symbols[ranking.factors.index(gap.factor)]
    return " ".join(filter(None, (symbol, value, gap.part.member and f"({gap.part.member})")))


def _decides(gap: Gap) -> str:
    lowest = min(interval.low for interval, _ in gap.leaf.rating.beliefs)

    def tipping(stake: Stake) -> str:
        points = []
        if stake.possible_from not in (None, lowest, stake.certain_from):
            points.append(f"possible from {number(stake.possible_from or 0)}")
        if stake.certain_from is not None:
            points.append(f"certain from {number(stake.certain_from)}")
        otherwise = "with other open ratings" if gap.can_be_tried else "open"
        return f"{stake.question}: {', '.join(points) or otherwise}"

    return "; ".join(map(tipping, gap.stakes))
