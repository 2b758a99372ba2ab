"""What the cells of one action say together of its state. Whatever closes an action needs proof."""

import re
from collections.abc import Sequence
from datetime import date
from typing import NamedTuple

from fmea_cli.model.plans import State
from fmea_cli.reading.cells.dates import hints_at_a_date
from fmea_cli.reading.cells.state import (
    is_not_applicable,
    mentions_dropping,
    mentions_finishing,
    read_status,
    read_work,
    split_state,
)
from fmea_cli.reading.words.headers import meaning
from fmea_cli.reading.words.lexicon import besides, mentions

_AROUND_A_NAME = " ,;:/|&-–—"
_DAY_AND_MONTH = r"\b\d\d?/\d\d?\b"


class PlanCell(NamedTuple):
    letter: str
    header: str
    text: str
    # Each date's readings, the earlier first.
    dates: tuple[tuple[date, ...], ...]
    # The texts before, between and after the dates.
    pieces: tuple[str, ...]
    # Such as "None" or "TBD".
    is_placeholder: bool

    @property
    def words(self) -> str:
        return " ".join(self.pieces).strip()


Cells = Sequence[PlanCell]


class Progress(NamedTuple):
    # None if no cell speaks of it.
    state: State | None
    finished: date | None
    # The cells that count as open because they were not understood.
    unclear: Cells


def is_main_status(header: str) -> bool:
    """False for "Review status" and "% complete", which can keep an action open but need not speak."""
    rest = meaning(" ".join(besides(header, "statuses")))
    return "%" not in header and (rest.has("action") or not (rest.concepts or rest.unknown_words))


def owner_and_state(cell: PlanCell) -> tuple[str, State | None]:
    """What stands beside one date, as in "Design - closed 2026-01-15" or "Closed 2026-01-15 Design"."""
    before, after = cell.pieces[0], " ".join(cell.pieces[1:]).strip(_AROUND_A_NAME + "().")
    names, state = split_state(f"{before} - {after}" if after else before)
    if after and not state and not read_work(after) and not split_state(before)[0]:
        names, state = after, split_state(before)[1]
    if len(cell.dates) > 1 or not state:
        names, state = cell.words, None
    names = re.sub(rf"{_DAY_AND_MONTH}|\(\s*(\)|$)", "", names)
    return " ".join(names.split()).strip(_AROUND_A_NAME), state


def has_unread_date(cell: PlanCell) -> bool:
    if cell.dates:
        return bool(re.search(_DAY_AND_MONTH, cell.words))
    names, state = owner_and_state(cell)
    return hints_at_a_date(cell.text) or not (mentions(cell.header, "owners") or (state and not names))


def progress(statuses: Cells, dues: Cells, results: Cells, has_main: bool, trusts_text: bool) -> Progress:
    """`results` are the actions taken and their dates. `has_main` says that the table has a main status."""
    beside_dates = {cell: state for cell in dues if (state := owner_and_state(cell)[1])}
    state = _stated(statuses, set(beside_dates.values()), has_main)
    unclear = [cell for cell in statuses if not read_status(cell.words)]
    told = [cell for cell in results if not cell.is_placeholder]
    # Beside a status, a date in a sentence may be that of anything, such as the next audit.
    ends = [*statuses, *beside_dates, *(cell for cell in told if not (state and cell.words))]
    work = {read_work(cell.words) for cell in told} or {read_work(cell.text) for cell in results} & {"open"}
    if state == "done":
        # "Replaced the failed seal" does not undo a status, but "test failed" does.
        is_undone = any(
            read_work(cell.words) == "open" and not mentions_finishing(cell.words) for cell in told
        )
        state = "open" if is_undone else state
    elif not state and work & {"open", "dropped"}:
        state = "open" if "open" in work else "dropped"
    elif not state and told:
        # In a sentence, a date is that of the end only if the header asks for one.
        is_dated = any(cell.dates and (not cell.words or mentions(cell.header, "dates")) for cell in told)
        is_trusted = trusts_text and not any(mentions_dropping(cell.words) for cell in told)
        is_proven = "done" in work or is_trusted or is_dated
        state, unclear = ("done", unclear) if is_proven else ("open", [*unclear, *told])
    return Progress(state, max((days[-1] for cell in ends for days in cell.dates), default=None), unclear)


def _stated(statuses: Cells, beside_dates: set[State], has_main: bool) -> State | None:
    """Done only if every status that speaks says so."""
    main, is_held_open = set(beside_dates), False
    for cell in statuses:
        state = read_status(cell.words) or "open"
        if not has_main or is_main_status(cell.header) or (state == "done" and "%" in cell.text):
            main.add(state)
        elif state != "done" and not is_not_applicable(cell.text):
            is_held_open = True
    if "open" in main or (is_held_open and "dropped" not in main):
        return "open"
    return "dropped" if "dropped" in main else "done" if main else None
