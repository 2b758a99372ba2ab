"""The missing and uncertain ratings, in the order worth settling."""

from fmea_cli.analysis.explain.gaps import find_gaps
from fmea_cli.analysis.explain.open_cells import Gap, Stake
from fmea_cli.model.scale import symbol
from fmea_cli.model.text import number
from fmea_cli.output.view import Block, DataTable, Payload, ShownColumn, ShownTable, Value, View, more
from fmea_cli.output.views import common
from fmea_cli.ranking.result import Ranking

_NOTE = "Could swap with: how many other failure modes may yet come out either above or below this one."
_NO_GAPS = "No missing or uncertain rating bears on the ranking."
_HEADERS = (
    "Sheet", "Cell", "ID", "Item", "Failure mode", "Factor", "Member", "Kind", "Low", "High", "Open against",
    "Decides",
)  # fmt: skip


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
        return {**common.ranking_header(self.ranking), "top": self.top, "gaps": gaps}

    def blocks(self, most: int | None = None) -> list[Block]:
        return [self.main_table(most) if self.gaps else _NO_GAPS]

    def main_table(self, most: int | None) -> ShownTable:
        gaps, worksheet = self.gaps[:most], self.ranking.worksheet
        has_sheets = len({table.sheet for table in worksheet.tables}) > 1
        columns = [
            ShownColumn("Cell", [_cell(gap, has_sheets) for gap in gaps], wraps=has_sheets),
            *common.shown_names([gap.entry.subject for gap in gaps], item_from_width=110),
            ShownColumn("Rating", list(map(_rating_words, gaps)), wraps=bool(worksheet.members)),
            ShownColumn("Could swap with", [f"{gap.open_against:,}" for gap in gaps], is_number=True),
            ShownColumn("Decides", list(map(_decides, gaps)), wraps=True),
        ]
        return ShownTable(self.title, columns, [_NOTE, *more(len(self.gaps) - len(gaps))])

    def table(self) -> DataTable:
        return DataTable.of("Gaps", _HEADERS, list(map(_row, self.gaps)))

    def facts(self) -> dict[str, str]:
        return common.ranking_facts(self.ranking)


def _row(gap: Gap) -> list[Value]:
    rating, kind = gap.leaf.rating, "missing" if gap.leaf.rating.imputed else "uncertain"
    names = (gap.part.table.sheet, gap.leaf.cell, *gap.entry.subject[:3], gap.factor or "score")
    return [*names, gap.part.member, kind, *rating.expected, gap.open_against, _decides(gap)]


def _cell(gap: Gap, with_sheet: bool) -> str:
    if gap.kind != "cell" and not gap.leaf.cell:
        return "not rated" if gap.kind == "absent" else "team mean"
    return f"{gap.part.table.sheet}!" * with_sheet + (gap.leaf.cell or "no column")


def _rating_words(gap: Gap) -> str:
    value = "missing" if gap.leaf.rating.imputed else common.rating_text(gap.leaf.rating)
    if gap.kind == "fraction":
        value = "between " + " and ".join(map(number, gap.leaf.rating.expected))
    member = gap.part.member and f"({gap.part.member})"
    return " ".join(filter(None, (gap.factor and symbol(gap.factor), value, member)))


def _decides(gap: Gap) -> str:
    lowest = min(interval.low for interval, _ in gap.leaf.rating.beliefs)

    def answer(stake: Stake) -> str:
        points = []
        if stake.certain_from is not None:
            points.append(f"yes if rated {number(stake.certain_from)} or more")
        if stake.possible_from not in (None, lowest, stake.certain_from):
            points.append(f"only possible if rated {number(stake.possible_from or 0)} or more")
        otherwise = "depends on other ratings too" if gap.can_be_tried else "undecided"
        return f"{stake.question}: {', '.join(points) or otherwise}"

    return "; ".join(map(answer, gap.stakes))
