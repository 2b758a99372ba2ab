"""How one failure mode came by its score and its rank."""

from collections.abc import Sequence
from typing import NamedTuple

from fmea_cli.model.rating import Rating, highest
from fmea_cli.model.scale import DETECTION, OCCURRENCE, SEVERITY
from fmea_cli.model.table import Part, Subject
from fmea_cli.model.text import number, shortened
from fmea_cli.model.tree import Leaf, assigned_leaves, effective_leaves, leaves
from fmea_cli.ranking.orders import relation
from fmea_cli.ranking.result import Entry, Ranking

_LEAF_NAMES = {SEVERITY: "Effects", OCCURRENCE: "Causes", DETECTION: "Controls"}
_RELATIONS = {
    "equivalence": "the scores are equal, and the method breaks the tie",
    "strong": "its score is higher",
    "weak": "neither its lowest nor its highest possible score is lower",
    "containment": "its score may turn out higher, though also lower",
}


class Node(NamedTuple):
    text: str
    rating: Rating
    cell: str = ""
    children: Sequence["Node"] = ()


def tree(ranking: Ranking, entry: Entry) -> list[Node]:
    """One node a factor; under it the members, if any, and the leaves."""
    nodes = []
    team = ranking.scorer.setup.team
    for factor, rating in zip(ranking.factors, entry.vector, strict=True):
        children: list[Node] = []
        for part in entry.subject.parts:
            nodes_of_part = _leaf_nodes(ranking, entry.subject, part, factor)
            if part.member is None:
                children += nodes_of_part
            else:
                deciding = deciding_leaves(ranking, entry.subject, part, factor)
                reduced = highest((leaf.rating for leaf in deciding), rating)
                first, *others = nodes_of_part
                name = f"{part.member} (weight {number(team[part.member], 3)})"
                is_bare = not others and not first.text
                children.append(Node(name, reduced, first.cell * is_bare, () if is_bare else nodes_of_part))
        name = f"{_LEAF_NAMES[factor]}, {factor}" if factor in _LEAF_NAMES else factor
        nodes.append(Node(name, rating, "", children))
    return nodes


def deciding_leaves(ranking: Ranking, subject: Subject, part: Part, factor: str) -> list[Leaf]:
    """An action with no leaf on a branch takes its mode's."""
    scale, branch = ranking.settings.scale, part.table.branches.get(factor)
    if subject.parent and not assigned_leaves(part, factor):
        whole = next(other for other in subject.parent.parts if other.member == part.member)
        ratings = [rating for row in part.rows if branch and (rating := branch.ratings[row])]
        if not ratings or (any(rating.imputed for rating in ratings) and assigned_leaves(whole, factor)):
            return effective_leaves(whole, factor, scale)
    return effective_leaves(part, factor, scale)


def deciding_leaf(ranking: Ranking, subject: Subject, factor: str) -> tuple[Leaf, Part]:
    """The highest, with the part that it stands in."""
    found = [
        (leaf, part) for part in subject.parts for leaf in deciding_leaves(ranking, subject, part, factor)
    ]
    return max(found, key=lambda pair: pair[0].rating.expected[::-1])


def _leaf_nodes(ranking: Ranking, subject: Subject, part: Part, factor: str) -> list[Node]:
    table, branch = part.table, part.table.branches.get(factor)
    assigned = assigned_leaves(part, factor)
    found = leaves(part, branch) if branch else []
    if not (found or assigned):
        found = deciding_leaves(ranking, subject, part, factor)
    is_elsewhere = ranking.settings.team and table.sheet is not None
    prefix = f"{table.sheet}!" if is_elsewhere else ""
    nodes = [Node(leaf.text, leaf.rating, leaf.cell and prefix + leaf.cell) for leaf in found]
    return nodes + [
        Node("assigned by hand to the whole branch", leaf.rating, prefix + leaf.cell) for leaf in assigned
    ]


def nested_vector(nodes: Sequence[Node]) -> str:
    """As Ngian and Tay write it: [[7, 4, 6], [7, 8, 5], [1, 3, 2]], with a dash for a missing leaf."""

    def show(node: Node) -> str:
        if node.children:
            return nested_vector(node.children)
        return "-" if node.rating.imputed else str(node.rating.expected)

    return f"[{', '.join(map(show, nodes))}]"


def reduced_vector(entry: Entry) -> str:
    return f"[{', '.join(str(rating.expected) for rating in entry.vector)}]"


def against_next(ranking: Ranking, entry: Entry, following: Entry) -> tuple[str | None, str]:
    """The case of the interval order that holds between two neighbours, and a sentence on it."""
    case = relation(entry.score, following.score)
    other = f"{shortened(following.subject.name)} at {ranking.scorer.label(following.score)}"
    if entry.standing.rank == following.standing.rank:
        why = "the scores are equal" if case == "equivalence" else f"--order {ranking.order} ranks them alike"
        return case, f"Ties with {other}: {why}."
    if entry.score.low_tier > following.score.high_tier:
        return case, f"Above {other}: its severity category is worse."
    otherwise = f"--order {ranking.order} puts it first, though the other may be higher"
    return case, f"Above {other}: {_RELATIONS[case] if case else otherwise}."
