"""A finished ranking."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING, NamedTuple

from fmea_cli.methods.scorer import Score, Scorer
from fmea_cli.model.diagnostics import Diagnostic
from fmea_cli.model.rating import Interval, Vector
from fmea_cli.model.settings import Settings
from fmea_cli.model.table import Subject
from fmea_cli.model.worksheet import Worksheet
from fmea_cli.ranking.places import Standing

if TYPE_CHECKING:
    from pandas import DataFrame


class Entry(NamedTuple):
    subject: Subject
    vector: Vector
    score: Score
    standing: Standing
    # The least and greatest score it could have once all is known.
    reach: Score


class Entries(list[Entry]):
    """In rank order. They lie in memory in worksheet order, in which a pass is several times quicker."""

    def __init__(self, unsorted: Sequence[Entry], order: Sequence[int]) -> None:
        super().__init__(map(unsorted.__getitem__, order))
        self.unsorted, self.order = unsorted, order


@dataclass(frozen=True)
class RankedItem:
    """One ranked failure mode or corrective action."""

    rank: int
    id: str
    item: str
    mode: str
    sheet: str | None
    rows: tuple[int, ...]
    ratings: Mapping[str, Interval]
    # The factors whose rating rests on a missing one.
    imputed: tuple[str, ...]
    score: Interval
    # The score in the method's own terms, such as "L5" or "M–H".
    label: str
    place_range: tuple[int, int]


@dataclass(frozen=True, eq=False, repr=False)
class Ranking:
    """What `rank` returns. `items`, `method`, `order`, `by`, `diagnostics` and `to_frame` are public."""

    method: str
    order: str
    by: str
    diagnostics: tuple[Diagnostic, ...]
    worksheet: Worksheet
    scorer: Scorer
    entries: Entries
    # In worksheet order.
    subjects: Sequence[Subject]
    # The ranking of modes that one by item was made from.
    source: "Ranking | None" = None

    @property
    def detailed(self) -> "Ranking":
        """The ranking in which every mode appears."""
        return self.source or self

    @property
    def settings(self) -> Settings:
        return self.scorer.setup.settings

    @property
    def factors(self) -> tuple[str, ...]:
        return self.scorer.setup.factors

    @cached_property
    def items(self) -> tuple[RankedItem, ...]:
        """The items in rank order, the riskiest first."""
        return tuple(map(self.item, self.entries))

    def item(self, entry: Entry) -> RankedItem:
        subject, vector, score, standing, _ = entry
        rated = list(zip(self.factors, vector, strict=True))
        return RankedItem(
            standing.rank,
            subject.id,
            subject.item,
            subject.mode,
            subject.table.sheet,
            tuple(subject.row_numbers),
            {factor: rating.expected for factor, rating in rated},
            tuple(factor for factor, rating in rated if rating.imputed),
            Interval(score.low, score.high),
            self.scorer.label(score),
            (standing.best_place, standing.worst_place),
        )

    def to_frame(self) -> "DataFrame":
        """One row an item, with a `_low` and a `_high` column for each rating and for the score."""
        import pandas

        def row(item: RankedItem) -> dict[str, object]:
            ends = {
                f"{name}_{end}": value
                for name, interval in {**item.ratings, "score": item.score}.items()
                for end, value in interval._asdict().items()
            }
            names = {"rank": item.rank, "id": item.id, "item": item.item, "mode": item.mode}
            places = {"best_place": item.place_range[0], "worst_place": item.place_range[1]}
            return {**names, **ends, "label": item.label, **places, "sheet": item.sheet, "rows": item.rows}

        return pandas.DataFrame(map(row, self.items))

    def __iter__(self) -> Iterator[RankedItem]:
        return iter(self.items)

    def __len__(self) -> int:
        return len(self.entries)

    def __repr__(self) -> str:
        return f"<Ranking of {self.worksheet.file} by {self.method}: {len(self)} items>"
