"""Which columns hold actions, their owners, their dates or their states."""

import re
from collections.abc import Iterator, Mapping
from functools import reduce
from math import inf

from fmea_cli.reading.columns.source import SourceColumn
from fmea_cli.reading.columns.text_clues import UNKNOWN, Places
from fmea_cli.reading.evidence import Clue, Verdict
from fmea_cli.reading.words.headers import meaning
from fmea_cli.reading.words.lexicon import besides, mentions, word_list

_STATES = ("states-open", "work-remains", "states-done", "states-dropped")
_SAMPLE = 100


def spaced(header: str) -> str:
    """With "dueDate" as two words."""
    return re.sub("(?<=[a-z])(?=[A-Z])", " ", header)


def names_a_deadline(header: str) -> bool:
    header = spaced(header)
    return mentions(header, "dates") and mentions(header, "targets") and not mentions(header, "other-dates")


def plan_role(header: str) -> str | None:
    """Who acts, by when, or how far it has come. "Action owner" is no action, but "Action & owner" is."""
    header = spaced(header)
    is_dated, is_target = mentions(header, "dates"), mentions(header, "targets")
    first, *more = re.split(
        "|".join(["[&/+,]", *(f" {word} " for word in word_list("conjunctions"))]), header
    )
    if is_dated and not is_target and mentions(header, "taken") and not mentions(header, "owners"):
        return "finished"
    if more and meaning(first).has("action") and not plan_role(first):
        return None
    if mentions(header, "owners"):
        return "owner"
    question = header.partition("(")[0]
    is_ticked = mentions(question, "states-done") and not besides(question, "states-done")
    if (mentions(header, "statuses") or is_ticked) and (not is_dated or (more and not is_target)):
        return None if meaning(header).has("risk") else "status"
    return "due" if is_dated and not mentions(header, "other-dates") else None


def plan_clues(column: SourceColumn, role: str, places: Places) -> Iterator[Clue]:
    header = column.heading.text
    if role not in (UNKNOWN, "other", "action", "member", "description"):
        return
    if not (found := plan_role(header)):
        if role != "action" and column.index > min(places.actions, default=inf) and _holds_states(column):
            yield Clue("status", "holds-states")
        return
    # With no column of actions, a bare "Date" or "State" is likelier that of the failure.
    is_telling = names_a_deadline(header) or (column.sense.has("other") and found != "due")
    if places.actions or (is_telling and (found == "due" or column.index > places.last_rating)):
        yield Clue(found, "plan-word")


def _holds_states(column: SourceColumn) -> bool:
    """Whatever its header, a column that says "open" beside an action is its status."""
    texts = [text for text in column.texts[:_SAMPLE] if text]
    rests = (reduce(_without, (*_STATES, "denials"), text) for text in texts)
    stated = [text for text, rest in zip(texts, rests, strict=True) if not rest and besides(text, "denials")]
    return 2 * len(stated) > len(texts)


def _without(text: str, list_name: str) -> str:
    return " ".join(besides(text, list_name))


def unnamed_actions(verdicts: Mapping[SourceColumn, Verdict], last_rating: int) -> list[SourceColumn]:
    """The text between the ratings and a deadline is what is to be done by then, whatever its header."""
    later = [column for column in verdicts if column.index > last_rating]
    end = next((column.index for column in later if names_a_deadline(column.heading.text)), 0)
    between = [column for column in later if column.index < end and not plan_role(column.heading.text)]
    texts = [column for column in between if not (column.profile.holds_figures or column.sense.has("before"))]
    kinds = {column: verdict.kind for column, verdict in verdicts.items()}
    if any(kinds[column] == "action" for column in between):
        return []
    if controls := [column for column in texts if kinds[column] == "control"]:
        has_controls = any(kind == "control" and column.index < last_rating for column, kind in kinds.items())
        return [column for column in controls if has_controls or column.sense.has("risk")]
    unnamed = [column for column in texts if kinds[column] in (UNKNOWN, "item", "description")]
    prose = [column for column in unnamed if column.profile.prose > column.profile.codes]
    return [] if "action" in kinds.values() else prose[-1:]
