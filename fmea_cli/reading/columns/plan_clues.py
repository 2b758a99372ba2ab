"""What speaks for a column holding actions, their owners, their dates or their states."""

import re
from collections.abc import Iterator, Mapping

from fmea_cli.reading.columns.source import SourceColumn
from fmea_cli.reading.columns.text_clues import UNKNOWN, Places
from fmea_cli.reading.evidence import Clue, Verdict
from fmea_cli.reading.words.lexicon import besides, mentions


def names_a_deadline(column: SourceColumn) -> bool:
    header = column.heading.own
    return mentions(header, "dates") and mentions(header, "targets") and not mentions(header, "other-dates")


def unnamed_actions(verdicts: Mapping[SourceColumn, Verdict], last_rating: int) -> list[SourceColumn]:
    """What stands between the ratings and a deadline is what is to be done by then, whatever its header."""
    later = [column for column in verdicts if column.index > last_rating]
    end = next((column.index for column in later if names_a_deadline(column)), 0)
    between = [column for column in later if column.index < end]
    if any(
        verdicts[column].kind == "action" and not mentions(column.heading.own, "owners") for column in between
    ):
        return []
    has_controls = any(
        one.kind == "control" and column.index < last_rating for column, one in verdicts.items()
    )
    texts = [
        column
        for column in between
        if verdicts[column].kind in (UNKNOWN, "item", "description", "control")
        and not (
            column.profile.holds_figures or column.own.has("before") or mentions(column.heading.own, "owners")
        )
        and not mentions(column.heading.own, "dates")
    ]
    controls = [column for column in texts if verdicts[column].kind == "control"]
    if controls:
        return [column for column in controls if has_controls or column.own.has("risk")]
    has_others = any(verdict.kind == "action" for verdict in verdicts.values())
    return (
        [] if has_others else [column for column in texts if column.profile.prose > column.profile.codes][-1:]
    )


def plan_clues(column: SourceColumn, role: str, places: Places) -> Iterator[Clue]:
    """Who acts, by when, and how far it has come. "Action owner" is no action."""
    header = column.heading.own
    if role not in (UNKNOWN, "other", "action", "member", "description"):
        return
    is_dated, is_target = mentions(header, "dates"), mentions(header, "targets")
    if not places.actions:
        yield from [Clue("due", "plan-word")] * names_a_deadline(column)
        return
    is_ticked = role == UNKNOWN and mentions(header, "states-done") and not besides(header, "states-done")
    named = {
        "owner": mentions(header, "owners"),
        "status": (mentions(header, "statuses") or is_ticked) and not is_dated and not column.own.has("risk"),
        "finished": is_dated and not is_target and mentions(header, "taken"),
        "due": is_dated and not mentions(header, "other-dates"),
    }
    names_action = (
        role == "action" and re.search(r"[&/+,]|\band\b", header) and column.own.concepts[0] == "action"
    )
    for kind in [kind for kind, holds in named.items() if holds and not names_action][:1]:
        yield Clue(kind, "plan-word")
        yield from [Clue(kind, "beside-actions")] * (column.index > places.actions[0])
        yield from [Clue(kind, "names-a-target")] * (kind == "due" and is_target)
