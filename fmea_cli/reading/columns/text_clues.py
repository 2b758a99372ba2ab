"""The role of a column that holds no ratings: by its header, then by what it holds, then by its place."""

from collections.abc import Sequence
from typing import NamedTuple

from fmea_cli.model.scale import DETECTION, QUANTITIES, TIME
from fmea_cli.reading.columns.arithmetic import Product
from fmea_cli.reading.columns.source import SourceColumn
from fmea_cli.reading.evidence import Verdict
from fmea_cli.reading.words.headers import Meaning
from fmea_cli.reading.words.lexicon import mentions, word_set

UNKNOWN = "unknown"
NO_ROLE = Verdict(UNKNOWN)

_NAMING = {"id", "number"}
_RESULTS = ("ap", "rpn", "score", "criticality")
_PROSE = {role: role for role in ("effect", "cause", "control", "action", "mode", "other")}
_PROSE |= {"consequence": "effect", "detection": "control", "monitoring": "control"}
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


def role_by_header(column: SourceColumn) -> Verdict:
    role, *above = [_role(sense) for sense in column.readings[:3]] or [None]
    title = next((found for found in above if found and found not in _WEAK), None)
    if title and (role in (None, "number") or (role in _WEAK and title not in _NO_IMPROVEMENT)):
        return Verdict(title, reason="the title above it says so")
    return Verdict(role, reason="its header says so") if role else NO_ROLE


def role_by_content(column: SourceColumn, role: str, products: Sequence[Product]) -> Verdict | None:
    """None where what the column holds leaves `role`, which its header gave it, as it is."""
    found = column.profile
    if role == "rpn" and column.counts_rows:
        return Verdict("number", reason="it counts the rows")
    is_ranking = role == "rpn" and (column.sense.has("summary") or mentions(column.heading.text, "rankings"))
    misfits = {
        "rpn": found.holds_text or is_ranking,
        "score": not found.holds_figures,
        **dict.fromkeys(QUANTITIES, found.prose > found.short_prose and found.holds_text),
        **dict.fromkeys(_NAMING, found.is_empty),
        **dict.fromkeys(("effect", "cause", "control", "action"), found.holds_figures),
    }
    if misfits.get(role):
        return NO_ROLE
    product = next((product for product in products if product.result is column), None)
    return Verdict("rpn", reason=str(product)) if product and role in (UNKNOWN, "rpn") else None


def role_by_place(column: SourceColumn, role: str, places: Places) -> Verdict | None:
    """Right of the ratings, "Prevention action" is a plan; left of them, "Action in place" is a control."""
    at, sense = column.index, column.sense
    if role == "control" and at > places.last_rating and not sense.has("before"):
        is_under_action = any(line.has("action", "after") for line in column.readings)
        if is_under_action and sense.concepts != (DETECTION,):
            return Verdict("action", reason="it stands among the actions")
        return NO_ROLE if is_under_action or at > places.first_plan else None
    if role == "action" and sense.has("before"):
        return Verdict("control", reason="its header says it is in place already")
    if role in ("effect", "cause", "member") and (at > places.first_plan or sense.has("msr")):
        return NO_ROLE
    # A last column of references to other papers is no ID.
    if role == "id" and at > places.last_rating and not column.holds_serials:
        return NO_ROLE if column.repeats or any("," in text for text in column.texts) else None
    is_after = (sense.has("after") and not sense.has("before")) or at > places.second_set > places.last_rating
    is_behind = role == "rpn" and any(places.results[0] < action < at for action in places.actions)
    if role == "rpn" and (is_after or is_behind):
        return Verdict("after-rpn", reason="it follows the actions")
    return NO_ROLE if role in ("ap", "score") and is_after else None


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
    if rest <= {"mode", "failure", "risk"} and word_set("fmea-names").issuperset(sense.unknown_words):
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
        return "action" if sense.has("monitoring") and "action" in roles else roles[0]
    if sense.has("severity", "occurrence", "likelihood", "neighbour"):
        return "other"
    if sense.has("member") and not sense.unknown_words:
        return "member"
    named = (concept for concept in sense.concepts if concept in _NAMED)
    return "failure" if sense.has("failure") else next(named, None)
