"""The state of an action, as people type it."""

import re

from fmea_cli.model.cells import Cell, cell_text
from fmea_cli.model.plans import State
from fmea_cli.model.text import fold
from fmea_cli.reading.words.lexicon import mentions, word_set

_SHARE = re.compile(r"(\d{1,3})(?:[.,]\d+)? ?%")
_TICKS, _BOXES = "✓✔✅☑☒", "☐⬜⏳🔄🚧"


def read_state(cell: Cell) -> State | None:
    """None if the cell does not say. Any sign that work remains outweighs one that it is done."""
    text = cell_text(cell).strip()
    share = _SHARE.search(text)
    if mentions(text, "states-open") or (share and int(share[1]) < 100) or any(box in text for box in _BOXES):
        return "open"
    is_denied = mentions(text, "denials")
    if mentions(text, "states-dropped") and (not is_denied or mentions(text, "refusals")):
        return "dropped"
    if (
        mentions(text, "states-done")
        or share
        or any(tick in text for tick in _TICKS)
        or fold(text) in word_set("yes")
    ):
        return "open" if is_denied else "done"
    return "open" if is_denied else None
