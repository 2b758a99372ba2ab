"""Recognising a column per member under each factor."""

from collections.abc import Sequence
from itertools import groupby

from fmea_cli.model.patterns import regex
from fmea_cli.model.settings import Settings
from fmea_cli.model.text import fold
from fmea_cli.reading.columns.factor_clues import Fit
from fmea_cli.reading.words.grades import is_grade
from fmea_cli.reading.words.headers import meaning
from fmea_cli.reading.words.lexicon import word_set

_WORD = regex(r"[^\s_\-–:()\[\]/,]+")
_FACTOR_WORDS = ("severity", "occurrence", "detection", "likelihood", "consequence", "rating")


def member_columns(fits: Sequence[Fit], settings: Settings) -> dict[str, dict[str, Fit]]:
    """Each member's columns by factor; empty unless the same names recur under every factor."""
    fits = [fit for fit in fits if fit.is_sure and not fit.column.sense.has("summary")]
    factors = {fit.factor for fit in fits}
    for depth in (0, 1):
        members: dict[str, dict[str, Fit]] = {}
        for fit in fits:
            if name := _name(fit, depth):
                members.setdefault(name, {}).setdefault(fit.factor, fit)
        named = [fit for fit in fits if any(fit in rated.values() for rated in members.values())]
        is_complete = len(members) > 1 and all(len(rated) > 1 for rated in members.values())
        if (
            is_complete
            and {fit.factor for fit in named} == factors
            and _is_team(list(members), named, settings)
        ):
            return members
    return {}


def _name(fit: Fit, depth: int) -> str:
    """What is left of a header line without the factor: `TM1` of `Severity (TM1)`, `2` of `S2`."""
    lines = fit.column.heading.lines
    if depth >= len(lines):
        return ""
    words = _WORD.findall(lines[depth])
    is_only_a_name = (
        depth == 0 and len(lines) > 1 and (fit.sense != meaning(lines[0]) or lines[0] == lines[1])
    )
    for at, word in enumerate([] if is_only_a_name or depth else words):
        sense = meaning(word)
        if sense.has(*_FACTOR_WORDS) or (sense.initials and sense.initials == fit.sense.initials[:1]):
            words[at] = "".join(filter(str.isdigit, word))
    return " ".join(filter(None, words))


def _is_team(names: list[str], fits: list[Fit], settings: Settings) -> bool:
    weighted = {fold(name) for name in settings.member_weights or ()}
    if settings.team or all(fold(name) in weighted or meaning(name).has("member") for name in names):
        return True
    if any(meaning(name).has("after", "before", "former", "effect", "item") for name in names):
        return False
    if all(fold(name) in word_set("bounds") or (len(name) > 2 and is_grade(name)) for name in names):
        return False
    # Whole sets side by side are more often two rounds of rating than two people.
    runs = len(list(groupby(fit.factor for fit in fits)))
    is_by_factor = runs == len({fit.factor for fit in fits})
    is_unbroken = fits[-1].column.index - fits[0].column.index < len(fits)
    return is_by_factor or (len(names) > 2 and is_unbroken and not any(name.isdigit() for name in names))
