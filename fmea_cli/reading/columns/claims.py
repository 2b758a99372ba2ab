"""Which factor each column claims to rate, by its header and what it holds."""

from collections.abc import Sequence
from typing import NamedTuple

from fmea_cli.model.scale import DETECTION, FACTORS, OCCURRENCE, SEVERITY
from fmea_cli.reading.columns.source import SourceColumn
from fmea_cli.reading.vocabulary import Meaning, initial_sets, meaning

_FACTOR_NAMES = {*FACTORS, "likelihood", "consequence", "S", "O", "D"}
_NO_RATING = ("rpn", "ap", "criticality")
_DOUBTFUL = ("other", "summary", "id", "number", "description", "control", "action")
_BESIDE_AN_INITIAL = {"after", "before", "assigned", "rating", "member", "score", "summary", "number"}


class Claim(NamedTuple):
    column: SourceColumn
    factor: str
    # The header as far up as it had to be read.
    sense: Meaning
    # Such as "Severity class" or "Max S": good only when there is nothing better.
    is_doubtful: bool = False


def find_claims(columns: Sequence[SourceColumn]) -> list[Claim]:
    claims: list[Claim] = []
    lettered: list[tuple[SourceColumn, Meaning]] = []
    are_labels = _letters_are_labels(columns)
    for column in columns:
        is_label = are_labels and _is_lettered(column)
        for sense in column.readings[is_label:]:
            if sense.has(*_NO_RATING) or (
                sense.is_product and len(_factors(sense)) + len(sense.initials) > 1
            ):
                break
            if claim := _claim_by_word(column, sense):
                claims.append(claim)
            elif _initial(column, sense):
                lettered.append((column, sense))
            elif set(sense.concepts) <= _BESIDE_AN_INITIAL or sense.has("description"):
                continue
            break
    claims += _claims_by_initial(lettered, {claim.factor for claim in claims if not claim.is_doubtful})
    return sorted(claims, key=lambda claim: claim.column.index)


def _is_lettered(column: SourceColumn) -> bool:
    return len(column.heading.lines) > 1 and bool(column.own.initials) and not column.own.concepts


def _letters_are_labels(columns: Sequence[SourceColumn]) -> bool:
    """True for `(a)` and `(b)` under Severity and Occurrence, which must not pass for the German B and A."""
    lettered = list(filter(_is_lettered, columns))
    above = (meaning(column.heading.lines[1]) for column in lettered)
    named = {word for sense in above for word in (*sense.concepts, *sense.initials)} & _FACTOR_NAMES
    return len(named) > 1 and not {"S", "O"} <= {column.own.initials[0] for column in lettered}


def _concepts(sense: Meaning) -> set[str]:
    """In "Pre-mitigation S", the mitigation only says when."""
    is_staged = sense.has("before", "after") and sense.has("action")
    return set(sense.concepts) - ({"action"} if is_staged else set())


def _factors(sense: Meaning) -> list[str]:
    return [concept for concept in sense.concepts if concept in FACTORS]


def _claim_by_word(column: SourceColumn, sense: Meaning) -> Claim | None:
    factors = _factors(sense)
    if DETECTION in factors and SEVERITY not in factors and sense.unknown_words:
        # "Chance of detecting an occurrence".
        factors = [DETECTION]
    if not factors and sense.has("likelihood", "consequence"):
        factors = [OCCURRENCE if sense.has("likelihood") else SEVERITY]
    if not factors and sense.has("effect") and column.profile.holds_figures and not sense.has("id", "number"):
        return Claim(column, SEVERITY, sense, is_doubtful=True)
    if len(factors) != 1:
        return None
    [factor] = factors
    is_doubtful = not _concepts(sense).isdisjoint(_DOUBTFUL)
    if column.profile.holds_ratings:
        is_empty_prose = column.profile.is_empty and (
            is_doubtful or sense.has("effect") or sense.unknown_words
        )
        if is_empty_prose and factor == DETECTION and (is_doubtful or "method" in sense.unknown_words):
            return None
        return Claim(column, factor, sense, is_doubtful)
    # Words that are no ratings must be refused, not passed over. Only "Detection" also names prose.
    if factor != DETECTION and sense.has(factor) and not is_doubtful:
        return Claim(column, factor, sense, is_doubtful=True)
    return None


def _initial(column: SourceColumn, sense: Meaning) -> str | None:
    """The one letter a header stands by. Of `S` over a member called `A`, that is the S."""
    if not sense.initials or not _concepts(sense) <= _BESIDE_AN_INITIAL or len(sense.unknown_words) > 2:
        return None
    if column.own.initials and column.own.has("number"):
        # "S. No." is a serial number.
        return None
    if len(sense.initials) > 1 and not (sense.initials[0] in "SOD" and sense.initials[1] not in "SO"):
        return None
    if not column.profile.holds_ratings and (sense.unknown_words or sense.initials[0] not in "SOD"):
        return None
    return sense.initials[0]


def _claims_by_initial(lettered: list[tuple[SourceColumn, Meaning]], named: set[str]) -> list[Claim]:
    letters = {sense.initials[0] for _, sense in lettered}

    def cover(triple: str) -> tuple[int, int]:
        found = {factor for factor, letter in zip(FACTORS, triple, strict=True) if letter in letters}
        return len(found | named), len(found)

    best = max(map(cover, initial_sets()))
    meanings: dict[str, str] = {}
    for triple in initial_sets():
        if cover(triple) == best and not (meanings and "S" in meanings and "O" in meanings):
            for factor, letter in zip(FACTORS, triple, strict=True):
                if letter in letters and (best[1] > 1 or factor not in named or triple == "SOD"):
                    meanings.setdefault(letter, factor)
    return [
        Claim(
            column,
            meanings[sense.initials[0]],
            sense,
            sense.has("summary") or not column.profile.holds_ratings,
        )
        for column, sense in lettered
        if sense.initials[0] in meanings
    ]
