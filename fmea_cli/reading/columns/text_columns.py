"""The roles of the columns that hold no ratings."""

from collections import defaultdict
from collections.abc import Sequence

from fmea_cli.reading.columns.source import SourceColumn
from fmea_cli.reading.vocabulary import Meaning

_NAMING = {"id", "number"}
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
# Roles that a text further up may improve on: "of failure" under "Potential effect".
_WEAK = (None, "failure", "risk", "description", "number")


def text_roles(columns: Sequence[SourceColumn]) -> defaultdict[str, list[SourceColumn]]:
    roles: defaultdict[str, list[SourceColumn]] = defaultdict(list)
    for column in columns:
        found = [_role(sense) for sense in column.readings[:3]]
        role = next((role for role in found if role not in _WEAK), found[0] if found else None)
        if found and found[0] in _WEAK[1:] and role in ("item", "function", "other", "member", "item-number"):
            role = found[0] if found[0] != "number" else role
        roles[role or "unknown"].append(column)
    return roles


def _role(sense: Meaning) -> str | None:
    concepts = set(sense.concepts)
    if sense.has("rpn", "ap", "score", "criticality") and (sense.has("after") or not sense.has("action")):
        if sense.has("other"):
            return "other"
        return next(role for role in ("ap", "rpn", "score", "criticality") if role in concepts)
    if sense.is_product and sense.initials:
        return "criticality"
    if concepts & _NAMING and not sense.has("description"):
        rest = concepts - _NAMING
        if rest <= {"mode", "failure", "risk"} and not set(sense.unknown_words) - {"fmea", "dfmea", "pfmea"}:
            # "P. No." numbers the parts or the process steps.
            return (
                "id" if "id" in concepts or rest else "item-number" if sense.initials == ("P",) else "number"
            )
        if rest <= {"item", "function"} and rest:
            return "item-number"
        if rest == {"member"}:
            return "member"
        if sense.concepts[-1] in _NAMING or sense.concepts[0] in _NAMING:
            return "other"
    roles = [_PROSE[concept] for concept in sense.concepts if concept in _PROSE]
    if roles[:1] == ["mode"] and len(roles) > 1:
        # "Failure mode effect" is an effect. It may still stand in for a mode column.
        return {"other": "failure"}.get(roles[1], roles[1])
    if roles:
        return roles[0]
    if sense.has("severity", "occurrence", "likelihood", "neighbour"):
        return "other"
    if sense.has("member") and not sense.unknown_words:
        return "member"
    weak = ("failure", "item", "function") if sense.has("failure") else sense.concepts
    return next(
        (role for role in (*weak, "risk", "description") if role in concepts and role in _NAMED), None
    )
