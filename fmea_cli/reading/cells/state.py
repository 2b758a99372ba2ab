"""The state of an action, as people type it."""

from functools import cache

from fmea_cli.model.cells import Cell, cell_text
from fmea_cli.model.patterns import regex
from fmea_cli.model.plans import State
from fmea_cli.model.text import fold
from fmea_cli.reading.words.lexicon import Phrases, listed_words, tokens, word_set

_SHARE = regex(r"(\d{1,3})(?:[.,]\d+)? ?%|^(\d+) ?(?:/|of) ?(\d+)(?![/\d])")
_TICKS, _OPEN_MARKS = "✓✔✅☑☒", "?✗❌☐⬜⏳🔄🚧"
_LISTS = {
    "opener": "state-openers",
    "denial": "denials",
    "open": "states-open",
    "late": "states-late",
    "done": "states-done",
    "dropped": "states-dropped",
}


@cache
def _phrases() -> Phrases[str]:
    return Phrases({sense: listed_words(name) for sense, name in _LISTS.items()})


def _senses(text: str) -> list[str | None]:
    return [sense for _, sense in _phrases().scan(tokens(text)) if sense != "opener"]


def is_late(cell: Cell) -> bool:
    return _senses(cell_text(cell)) == ["late"]


def read_state(cell: Cell) -> State | None:
    """None if the cell does not say. Any sign that work remains outweighs one that it is done."""
    text = cell_text(cell).strip()
    share, senses = _SHARE.search(text), _senses(text)
    is_partial = share and (int(share[1]) < 100 if share[1] else int(share[2]) < int(share[3]))
    if {"open", "late"} & set(senses) or is_partial or any(mark in text for mark in _OPEN_MARKS):
        return "open"
    if senses[:1] == ["dropped"]:
        return "dropped"
    if fold(text) in word_set("no") or senses[:1] == ["denial"] or {"denial", "done"} <= set(senses):
        return "open"
    is_ticked = any(tick in text for tick in _TICKS) or fold(text) in word_set("yes")
    return "done" if senses[:1] == ["done"] or is_ticked or (share and not senses) else None
