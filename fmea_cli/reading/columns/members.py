"""Recognising a column per member under each factor."""

import re
from collections.abc import Sequence
from itertools import groupby

from fmea_cli.model.settings import Settings
from fmea_cli.model.text import fold
from fmea_cli.reading.columns.claims import Claim
from fmea_cli.reading.vocabulary import is_grade, meaning, word_set

_WORD = re.compile(r"[^\s_\-–:()\[\]/,]+")
_FACTOR_WORDS = ("severity", "occurrence", "detection", "likelihood", "consequence", "rating")


def member_columns(claims: Sequence[Claim], settings: Settings) -> dict[str, dict[str, Claim]]:
    """Each member's columns by factor; empty unless the same names recur under every factor."""
    claims = [claim for claim in claims if not claim.is_doubtful and not claim.column.own.has("summary")]
    factors = {claim.factor for claim in claims}
    for depth in (0, 1):
        members: dict[str, dict[str, Claim]] = {}
        for claim in claims:
            if name := _name(claim, depth):
                members.setdefault(name, {}).setdefault(claim.factor, claim)
        if len(members) > 1 and len(factors) > 1 and all(len(own) > 1 for own in members.values()):
            named = sorted(
                (claim for own in members.values() for claim in own.values()),
                key=lambda claim: claim.column.index,
            )
            if {claim.factor for claim in named} == factors and _is_team(list(members), named, settings):
                return members
    return {}


def _name(claim: Claim, depth: int) -> str:
    """What is left of a header line without the factor: `TM1` of `Severity (TM1)`, `2` of `S2`."""
    lines = claim.column.heading.lines
    if depth >= len(lines):
        return ""
    words = _WORD.findall(lines[depth])
    is_only_a_name = (
        depth == 0 and len(lines) > 1 and (claim.sense != meaning(lines[0]) or lines[0] == lines[1])
    )
    for at, word in enumerate([] if is_only_a_name or depth else words):
        sense = meaning(word)
        if sense.has(*_FACTOR_WORDS) or (sense.initials and sense.initials == claim.sense.initials[:1]):
            words[at] = "".join(filter(str.isdigit, word))
    return " ".join(filter(None, words))


def _is_team(names: list[str], claims: list[Claim], settings: Settings) -> bool:
    weighted = {fold(name) for name in settings.member_weights or ()}
    if settings.team or all(fold(name) in weighted or meaning(name).has("member") for name in names):
        return True
    if any(meaning(name).has("after", "before", "effect", "item") for name in names):
        return False
    if all(fold(name) in word_set("bounds") or (len(name) > 2 and is_grade(name)) for name in names):
        return False
    # Whole sets side by side are more often two rounds of rating than two people.
    runs = len(list(groupby(claim.factor for claim in claims)))
    is_by_factor = runs == len({claim.factor for claim in claims})
    is_unbroken = claims[-1].column.index - claims[0].column.index < len(claims)
    return is_by_factor or (len(names) > 2 and is_unbroken and not any(name.isdigit() for name in names))
