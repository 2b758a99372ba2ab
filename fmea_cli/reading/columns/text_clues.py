"""How well each column that holds no ratings fits each of the other roles."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from fmea_cli.model.scale import DETECTION, QUANTITIES, RATE, TIME
from fmea_cli.model.text import fold
from fmea_cli.reading.columns.arithmetic import Product
from fmea_cli.reading.columns.roles import BRANCH_TEXTS
from fmea_cli.reading.columns.source import SourceColumn
from fmea_cli.reading.evidence import Clue
from fmea_cli.reading.words.headers import Meaning

UNKNOWN = "unknown"

_NAMING = {"id", "number"}
_RESULTS = ("ap", "rpn", "score", "criticality")
_PROSE = {
    "effect": "effect",
    "consequence": "effect",
    "cause": "cause",
    "control": "control",
    "detection": "control",
    "action": "action",
    "mode": "mode",
    "other": "other",
}
_NAMED = ("failure", "item", "function", "risk", "description")
# Roles that a title further up may improve on: "of failure" under "Potential effect".
_WEAK = ("failure", "risk", "description", "number")
_NO_IMPROVEMENT = ("item", "function", "other", "member", "item-number")


class Places(NamedTuple):
    """Where the landmarks of a table are."""

    last_rating: int
    # The first column of actions right of the ratings, and the first of the ratings after the actions.
    first_plan: float
    second_set: float
    # Those of the RPNs, and of the actions.
    results: Sequence[int]
    actions: Sequence[int]


def header_clues(column: SourceColumn) -> Iterator[Clue]:
    own, *above = [_role(sense) for sense in column.readings[:3]] or [None]
    if fold(column.heading.own) == "summary" and column.profile.holds_text:
        own = "description"
    if own:
        yield Clue(own, "weak-word" if own in _WEAK else "role-word")
    better = next((role for role in above if role and role not in _WEAK), None)
    if better and not (own in _WEAK[:3] and better in _NO_IMPROVEMENT) and (own is None or own in _WEAK):
        yield Clue(better, "title-above")


def content_clues(column: SourceColumn, role: str, products: Sequence[Product]) -> Iterator[Clue]:
    """`role` is what the header suggests."""
    found, sense = column.profile, column.own
    is_ranking = {"rank", "ranking"} & set(fold(column.heading.own).split())
    misfits = {
        "rpn": found.holds_text
        or is_ranking
        or sense.has("summary")
        or (role == "rpn" and column.counts_rows),
        "score": not found.holds_figures,
        **dict.fromkeys(QUANTITIES, found.prose > found.short_prose and found.holds_text),
        "id": found.is_empty,
        "number": found.is_empty,
    }
    if misfits.get(role) or (role in (*BRANCH_TEXTS.values(), "action") and found.holds_figures):
        yield Clue(role, "wrong-content")
    if role == "rpn" and found.holds_figures and column.counts_rows:
        yield Clue("number", "counts-rows")
    for one in products if role in (UNKNOWN, "rpn") else ():
        if one.result is column:
            yield Clue("rpn", "is-result", str(one))
    if column.is_hidden:
        yield Clue(role, "hidden-text")
    if role == RATE and (sense.has("mode") or "base" in sense.unknown_words):
        yield Clue(role, "qualified")
    if role == "rpn" and sense.has("former"):
        yield Clue(role, "former")


def place_clues(column: SourceColumn, role: str, places: Places) -> Iterator[Clue]:
    """Right of the ratings, "Prevention action" is a plan; left of them, "Action in place" is a control."""
    at, sense = column.index, column.own
    is_under_action = any(line.has("action", "after") for line in column.readings)
    if role == "control" and at > places.last_rating and not sense.has("before"):
        if is_under_action and sense.concepts != (DETECTION,) and not column.profile.holds_figures:
            yield Clue("action", "planned")
        elif is_under_action or at > places.first_plan:
            yield Clue(role, "among-actions")
    if role == "action" and sense.has("before") and not column.profile.holds_figures:
        yield Clue("control", "in-place")
    if role in ("effect", "cause", "member") and at > places.first_plan:
        yield Clue(role, "among-actions")
    is_after = (sense.has("after") and not sense.has("before")) or at > places.second_set > places.last_rating
    if role == "rpn" and (is_after or any(places.results[0] < action < at for action in places.actions)):
        yield Clue("after-rpn", "after-result")
    if role in ("ap", "score") and is_after:
        yield Clue(role, "among-actions")


def _role(sense: Meaning) -> str | None:
    return _quantity_role(sense) or _result_role(sense) or _naming_role(sense) or _prose_role(sense)


def _quantity_role(sense: Meaning) -> str | None:
    named = [name for name in QUANTITIES if sense.has(name)]
    if sense.initials[:1] == ("T",) and not sense.concepts:
        named.append(TIME)
    is_formula = len(named) > 1 and (sense.is_product or len(named) > 2)
    return named[0] if named and not is_formula and not sense.has("other", "criticality") else None


def _result_role(sense: Meaning) -> str | None:
    if sense.has(*_RESULTS) and (sense.has("after") or not sense.has("action")):
        return "other" if sense.has("other") else next(role for role in _RESULTS if sense.has(role))
    return "criticality" if sense.is_product and sense.initials else None


def _naming_role(sense: Meaning) -> str | None:
    rest = set(sense.concepts) - _NAMING
    if not sense.has(*_NAMING) or sense.has("description"):
        return None
    if rest <= {"mode", "failure", "risk"} and not set(sense.unknown_words) - {"fmea", "dfmea", "pfmea"}:
        # "P. No." numbers the parts or the process steps.
        return "id" if sense.has("id") or rest else "item-number" if sense.initials == ("P",) else "number"
    if rest and rest <= {"item", "function"}:
        return "item-number"
    if rest == {"member"}:
        return "member"
    return "other" if _NAMING & {sense.concepts[0], sense.concepts[-1]} else None


def _prose_role(sense: Meaning) -> str | None:
    roles = [_PROSE[concept] for concept in sense.concepts if concept in _PROSE]
    if roles[:1] == ["mode"] and len(roles) > 1:
        # "Failure mode effect" is an effect. It may still stand in for a mode column.
        return {"other": "failure"}.get(roles[1], roles[1])
    if roles:
        return roles[0]
    if sense.has("severity", "occurrence", "likelihood", "neighbour", "monitoring"):
        return "other"
    if sense.has("member") and not sense.unknown_words:
        return "member"
    named = ("failure",) if sense.has("failure") else (*sense.concepts, "risk", "description")
    return next((role for role in named if sense.has(role) and role in _NAMED), None)
