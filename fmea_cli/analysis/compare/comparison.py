"""Several rankings of the same failure modes, side by side."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import combinations
from typing import TYPE_CHECKING, Literal, NamedTuple

from fmea_cli.analysis.compare.correlation import kendall_tau, spearman
from fmea_cli.analysis.compare.edits import Edit, Rerating
from fmea_cli.model.diagnostics import Diagnostic
from fmea_cli.model.table import Subject
from fmea_cli.ranking.result import Entry, Ranking

if TYPE_CHECKING:
    from pandas import DataFrame

Kind = Literal["methods", "revisions", "actions"]


@dataclass(frozen=True)
class Agreement:
    """How alike two rankings are, from -1 to 1; None where one of them is all ties."""

    a: str
    b: str
    kendall_tau: float | None
    spearman: float | None


@dataclass(frozen=True)
class ComparedItem:
    """One failure mode's dense rank and place in each ranking; None where it is absent."""

    id: str
    item: str
    mode: str
    ranks: Mapping[str, int | None]
    places: Mapping[str, int | None]
    # Its worst place less its best.
    movement: int


class Line(NamedTuple):
    """One failure mode, with its entry in each ranking."""

    subject: Subject
    entries: Sequence[Entry | None]
    # Between revisions or around the actions: added, removed, re-rated and so on.
    change: str = ""
    edits: Sequence[Edit] = ()
    reratings: Sequence[Rerating] = ()
    is_forecast: bool = False

    @property
    def ranks(self) -> list[int | None]:
        return [entry.standing.rank if entry else None for entry in self.entries]

    @property
    def places(self) -> list[int | None]:
        return [entry.standing.place if entry else None for entry in self.entries]

    @property
    def movement(self) -> int:
        places = [entry.standing.place for entry in self.entries if entry]
        return max(places) - min(places)


@dataclass(frozen=True, eq=False, repr=False)
class Comparison:
    """What `compare` returns. `rankings`, `items`, `agreement`, `diagnostics` and `to_frame` are public."""

    rankings: Mapping[str, Ranking]
    diagnostics: tuple[Diagnostic, ...]
    kind: Kind
    lines: Sequence[Line]

    @cached_property
    def items(self) -> tuple[ComparedItem, ...]:
        def by_name(values: Sequence[int | None]) -> dict[str, int | None]:
            return dict(zip(self.rankings, values, strict=True))

        return tuple(
            ComparedItem(*line.subject[:3], by_name(line.ranks), by_name(line.places), line.movement)
            for line in self.lines
        )

    @cached_property
    def agreement(self) -> tuple[Agreement, ...]:
        found = []
        for (at, a), (other, b) in combinations(enumerate(self.rankings), 2):
            shared = [line.ranks for line in self.lines if all(line.entries)]
            first, second = ([ranks[side] or 0 for ranks in shared] for side in (at, other))
            found.append(Agreement(a, b, kendall_tau(first, second), spearman(first, second)))
        return tuple(found)

    def in_every_top(self, size: int) -> list[Line]:
        return [line for line in self.lines if all(place and place <= size for place in line.places)]

    def to_frame(self) -> "DataFrame":
        """One row a failure mode, with a column of ranks for each ranking."""
        import pandas

        return pandas.DataFrame(
            {"id": item.id, "item": item.item, "mode": item.mode, **item.ranks, "movement": item.movement}
            for item in self.items
        )

    def __repr__(self) -> str:
        return f"<Comparison of {', '.join(self.rankings)}: {len(self.lines)} items>"


def all_diagnostics(rankings: Mapping[str, Ranking]) -> tuple[Diagnostic, ...]:
    return tuple(dict.fromkeys(found for ranking in rankings.values() for found in ranking.diagnostics))
