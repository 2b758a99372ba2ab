"""Each item's tree, vectors, working and standing against the next."""

from collections.abc import Iterator, Sequence

from fmea_cli.analysis.explain.explanation import Node, against_next, nested_vector, reduced_vector, tree
from fmea_cli.methods.scorer import Step
from fmea_cli.model.diagnostics import Diagnostic
from fmea_cli.model.rating import Vector
from fmea_cli.model.text import listed, row_ranges
from fmea_cli.output.view import (
    Block,
    Branching,
    Payload,
    ShownColumn,
    ShownTable,
    View,
    diagnostic_payloads,
    more,
)
from fmea_cli.output.views import common
from fmea_cli.ranking.result import Entry, Ranking

_BY_ITEM = ". This is its item's worst mode, and the score is the highest of the item's modes"


class ExplanationView(View):
    formats = ("table", "json", "markdown")

    def __init__(
        self, ranking: Ranking, places: Sequence[int], is_chosen: bool, remarks: Sequence[Diagnostic] = ()
    ) -> None:
        """`places` are indexes into the ranking's entries."""
        self.ranking, self.places, self.is_chosen = ranking, places, is_chosen
        self.title, self.diagnostics = common.heading(ranking), (*ranking.diagnostics, *remarks)
        self.known_steps: dict[Vector, list[Step]] = {}

    def _steps(self, entry: Entry) -> list[Step]:
        if not self.ranking.scorer.follows_ratings(entry.subject):
            return self.ranking.scorer.working(entry.subject, entry.vector)
        if entry.vector not in self.known_steps:
            self.known_steps[entry.vector] = self.ranking.scorer.working(entry.subject, entry.vector)
        return self.known_steps[entry.vector]

    def payload(self) -> Payload:
        return {
            **common.ranking_header(self.ranking),
            "items": map(self._item_payload, self.places),
            "diagnostics": diagnostic_payloads(self.diagnostics),
        }

    def _item_payload(self, at: int) -> Payload:
        ranking = self.ranking
        entry, standing = ranking.entries[at], None
        for following in ranking.entries[at + 1 : at + 2]:
            case, reason = against_next(ranking, entry, following)
            standing = {"id": following.subject.id, "relation": case, "message": reason}
        nodes = tree(ranking, entry)
        return {
            **common.entry_payload(ranking, entry),
            "tree": dict(zip(ranking.factors, map(_node_payload, nodes), strict=True)),
            "nested": nested_vector(nodes),
            "reduced": reduced_vector(entry),
            "working": [step._asdict() for step in self._steps(entry)],
            "next": standing,
        }

    def blocks(self, most: int | None = None) -> Iterator[Block]:
        # An item takes many lines, so fewer fit.
        places = self.places if self.is_chosen or most is None else self.places[: most // 4]
        for at in places:
            yield from self._item_blocks(at)
        yield from more(len(self.places) - len(places))

    def _item_blocks(self, at: int) -> Iterator[Block]:
        ranking = self.ranking
        entry = ranking.entries[at]
        subject, nodes = entry.subject, tree(ranking, entry)
        names = " · ".join(filter(None, (subject.id, subject.item, common.mode_text(subject))))
        sheet = f"sheet '{subject.table.sheet}', " if subject.table.sheet else ""
        rows = f"row{'s' * (len(subject.row_numbers) > 1)} {listed(row_ranges(subject.row_numbers))}"
        yield Branching(f"Rank {entry.standing.rank}: {names} ({sheet}{rows})", list(map(branching, nodes)))
        lines = [f"Nested vector: {nested_vector(nodes)}", f"Reduced vector: {reduced_vector(entry)}"]
        score = (
            f"Score by {ranking.method}: {ranking.scorer.label(entry.score)}; "
            f"place {common.place_text(entry)} of {len(ranking)}"
        )
        score += _BY_ITEM * (ranking.by == "item")
        standing = [against_next(ranking, entry, other)[1] for other in ranking.entries[at + 1 : at + 2]]
        yield "\n".join([*(lines if nodes else ()), score, *standing])
        yield from map(_step_table, self._steps(entry))


def branching(node: Node) -> Branching:
    is_missing = node.rating.imputed and not node.children
    rating = f"missing, so {node.rating}" if is_missing else str(node.rating)
    if node.children:
        return Branching(f"{node.text}: {rating}", list(map(branching, node.children)))
    return Branching(
        " ".join(filter(None, (node.text and f"{node.text}:", rating, node.cell and f"({node.cell})")))
    )


def _node_payload(node: Node) -> Payload:
    return {
        "text": node.text,
        "rating": node.rating.expected,
        "beliefs": [{"rating": interval, "belief": belief} for interval, belief in node.rating.beliefs],
        "imputed": node.rating.imputed,
        "cell": node.cell or None,
        "children": list(map(_node_payload, node.children)),
    }


def _step_table(step: Step) -> ShownTable:
    columns = zip(step.headers, zip(*step.rows, strict=True), strict=True)
    return ShownTable(
        step.title, [ShownColumn(header, cells, wraps=max(map(len, cells)) > 20) for header, cells in columns]
    )
