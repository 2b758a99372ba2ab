"""Each failure mode's tree, the method's working, and why it ranks above the next."""

from collections.abc import Iterator, Sequence

from fmea_cli.analysis.explain.across_rows import rating_sources
from fmea_cli.analysis.explain.explanation import Node, against_next, nested_vector, reduced_vector, tree
from fmea_cli.methods.scorer import Step
from fmea_cli.model.diagnostics import Diagnostic
from fmea_cli.model.rating import Vector
from fmea_cli.output.view import Block, Branching, Payload, ShownColumn, ShownTable, View, more
from fmea_cli.output.views import common
from fmea_cli.ranking.result import Entry, Ranking

_BY_ITEM = " This is its item's worst mode, and the score is the highest of the item's modes."


class ExplanationView(View):
    formats = ("table", "json", "markdown")

    def __init__(
        self, ranking: Ranking, places: Sequence[int], is_chosen: bool, remarks: Sequence[Diagnostic] = ()
    ) -> None:
        """`places` are indexes into the ranking's entries."""
        self.ranking, self.places, self.is_chosen = ranking, places, is_chosen
        self.title, self.diagnostics = common.heading(ranking), (*ranking.diagnostics, *remarks)
        self._known_steps: dict[Vector, list[Step]] = {}

    def _steps(self, entry: Entry) -> list[Step]:
        known = self._known_steps if self.ranking.scorer.follows_ratings(entry.subject) else {}
        if entry.vector not in known:
            known[entry.vector] = self.ranking.scorer.working(entry.subject, entry.vector)
        return known[entry.vector]

    def payload(self) -> Payload:
        entries = [self.ranking.entries[at] for at in self.places]
        items = map(self._item_payload, self.places, common.entry_payloads(self.ranking, entries))
        return {**common.ranking_header(self.ranking), "items": items}

    def _item_payload(self, at: int, as_ranked: Payload) -> Payload:
        ranking = self.ranking
        entry, standing = ranking.entries[at], None
        for following in ranking.entries[at + 1 : at + 2]:
            case, reason = against_next(ranking, entry, following)
            standing = {"id": following.subject.id, "relation": case, "message": reason}
        nodes = tree(ranking, entry)
        return as_ranked | {
            "tree": dict(zip(ranking.factors, map(_node_payload, nodes), strict=True)),
            "nested": nested_vector(nodes),
            "reduced": reduced_vector(entry),
            "working": [step._asdict() for step in self._steps(entry)],
            "next": standing,
        }

    def blocks(self, most: int | None = None) -> Iterator[Block]:
        # A failure mode takes many lines, so fewer fit.
        places = self.places if self.is_chosen or most is None else self.places[: most // 4]
        ranking, entries = self.ranking, [self.ranking.entries[at] for at in places]
        scores, forecasts = common.score_texts(ranking, entries), common.forecasts(ranking, entries)
        for at, entry, score, is_forecast in zip(places, entries, scores, forecasts, strict=True):
            subject = entry.subject
            names = " · ".join(filter(None, (subject.id, subject.item, common.mode_text(subject))))
            title = f"Rank {entry.standing.rank}: {names} ({common.location(subject)})"
            yield Branching(title, list(map(branching, tree(ranking, entry))))
            yield "\n".join([*self._on_score(at, score), *[common.FORECAST_NOTE] * is_forecast])
            yield from map(_step_table, self._steps(entry))
        yield from more(len(self.places) - len(places))

    def _on_score(self, at: int, score: str) -> Iterator[str]:
        ranking, entry = self.ranking, self.ranking.entries[at]
        yield f"Score by {common.method_name(ranking)}: {score}." + _BY_ITEM * (ranking.by == "item")
        if score.startswith("†"):
            yield from (common.ACROSS_ROWS_NOTE, f"They are {rating_sources(ranking, entry)}.")
        if places := common.place_range(entry):
            yield f"Once every rating is settled, its place may be {places} of {len(ranking):,}."
        yield from (against_next(ranking, entry, other)[1] for other in ranking.entries[at + 1 : at + 2])


def branching(node: Node) -> Branching:
    if node.children:
        return Branching(f"{node.text}: {node.rating}", list(map(branching, node.children)))
    rating = "missing, so " * node.rating.imputed + str(node.rating)
    return Branching(f"{node.text}: " * bool(node.text) + rating + f" ({node.cell})" * bool(node.cell))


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
    pairs = zip(step.headers, zip(*step.rows, strict=True), strict=True)
    columns = [ShownColumn(header, cells, wraps=max(map(len, cells)) > 20) for header, cells in pairs]
    return ShownTable(step.title, columns)
