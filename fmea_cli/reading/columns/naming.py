"""The columns that tell the failure modes apart: their names, their IDs, and what stands left of them."""

from collections.abc import Mapping
from itertools import groupby

from fmea_cli.model.text import fold
from fmea_cli.reading.columns.source import SourceColumn
from fmea_cli.reading.columns.text_clues import UNKNOWN
from fmea_cli.reading.evidence import Verdict
from fmea_cli.reading.words.lexicon import besides, mentions, word_set

Roles = Mapping[SourceColumn, str]

DESCRIPTION, FIRST_TEXT = "it is a description", "it is the first column of text"
_GUESSES = (UNKNOWN, "effect", "cause", "item")
# What the header of a column of IDs may speak of.
_ID_TOPICS = {"id", "number", "mode", "failure", "risk", "item", "function"}


def mode_column(roles: Roles, has_id: bool) -> tuple[SourceColumn, Verdict] | None:
    """The column with the best claim to name the modes, and that claim."""
    claims = {column: claim for column, role in roles.items() if (claim := _claim(column, role, has_id))}
    named = [column for column, (_, reason) in claims.items() if reason != FIRST_TEXT]
    worded = [column for column in named if column.profile.holds_text and not column.holds_serials]
    # "FM" over FM1, FM2 is the ID if another column has the words.
    passed_over = [
        column for column in named if worded and (column.holds_serials or _only_sorts(column, roles, worded))
    ]

    def order(column: SourceColumn) -> tuple[object, ...]:
        rank, reason = claims[column]
        if reason == FIRST_TEXT:
            return rank, has_id and column.repeats
        return rank, column.profile.is_empty, column.is_hidden, not column.sense.is_pure

    best = min((column for column in claims if column not in passed_over), key=order, default=None)
    return (best, Verdict("mode", reason=claims[best][1])) if best else None


def _claim(column: SourceColumn, role: str, has_id: bool) -> tuple[int, str] | None:
    """How strong it is, with 0 the strongest, and in words."""
    sense, has_text = column.sense, column.profile.holds_text
    is_guess = role == UNKNOWN and not column.holds_serials if has_id else role in _GUESSES
    claims = (
        (role == "mode", "its header names the failure mode"),
        (role == "failure" and has_text, "its header names the failure"),
        (
            role in _GUESSES and has_text and sense.concepts[:1] == ("mode",),
            "its header starts with the mode",
        ),
        (role == "failure", "its header names the failure"),
        (role == "risk" and not (column.profile.holds_ratings or sense.has("rating")), "it names the risk"),
        (role == "description" and has_text, DESCRIPTION),
        *((role == guess and is_guess and has_text, FIRST_TEXT) for guess in _GUESSES),
    )
    return next(((rank, reason) for rank, (holds, reason) in enumerate(claims) if holds), None)


def _only_sorts(column: SourceColumn, roles: Roles, worded: list[SourceColumn]) -> bool:
    """A "Hazard" such as "Electrical" sorts the risks, if it repeats where a description does not."""
    header, role = column.heading.text, roles[column]
    is_kind = mentions(header, "kinds") if role == "failure" else not besides(header, "kinds")
    rivals = (rival for rival in worded if roles[rival] in ("description", "failure") and not rival.repeats)
    is_outdone = any(rival.profile.filled >= column.profile.filled for rival in rivals)
    return (role == "risk" or is_kind) and column.repeats and is_outdone


def unheaded_ids(roles: Roles, mode: SourceColumn) -> SourceColumn | None:
    """A column of codes left of the modes, one for each, that no header calls their ID."""
    has_items = not {"item", "function"}.isdisjoint(roles.values())
    for column, role in roles.items():
        is_free = role in (UNKNOWN, "other", "mode", "risk") or (role == "item-number" and has_items)
        if column.index < mode.index and is_free and _ID_TOPICS.issuperset(column.sense.concepts):
            is_numbered = column.sense.has("id", "number") or not column.sense.unknown_words
            is_code = column.holds_serials and (column.profile.holds_text or (is_numbered and column.rises))
            if is_code and _has_a_code_for_each(column, mode):
                return column
    return None


def _has_a_code_for_each(column: SourceColumn, mode: SourceColumn) -> bool:
    """False for the number of a step, which covers several modes, and for a count of a mode's rows."""
    pairs = [pair for pair in zip(column.cells, mode.cells, strict=True) if "" not in pair]
    codes, modes = {code for code, _ in pairs}, len(list(groupby(name for _, name in pairs)))
    return len(codes) == modes == len(set(pairs)) > max(1, 0.8 * len({*mode.cells} - {""}))


def context_columns(roles: Roles, mode: SourceColumn) -> list[SourceColumn]:
    """What else stands left of the mode, such as its function or work package. It tells like modes apart."""
    kinds = {UNKNOWN, "function", "failure", "description"}
    if mode.sense.has("description") and not mode.sense.has("mode", "failure", "risk"):
        kinds.add("risk")
    found = []
    for column, role in roles.items():
        is_text = role in kinds or (role == "other" and fold(column.heading.text) in word_set("groupings"))
        is_numbering = role in (UNKNOWN, "other") and _ID_TOPICS.issuperset(column.sense.concepts)
        numbers_groups = is_numbering and column.holds_serials and not column.counts_rows
        if column.index < mode.index and ((is_text and column.profile.prose) or numbers_groups):
            found.append(column)
    return found
