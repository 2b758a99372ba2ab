"""The state of an action, as people type it. Any sign that work remains outweighs one that it is done."""

import re
from functools import cache

from fmea_cli.model.patterns import regex
from fmea_cli.model.plans import State
from fmea_cli.model.text import fold
from fmea_cli.reading.cells.dates import names_a_month
from fmea_cli.reading.words.lexicon import Phrases, listed_words, tokens, word_set

_SHARE = regex(r"(\d{1,3})(?:[.,]\d+)? ?%|(?<![\d/])(\d{1,4}) ?(?:/| [^\W\d]{2,3} ) ?(\d{1,4})(?![/\d])")
_TICKS, _OPEN_MARKS = "✓✔✅☑☒", "?✗❌☐⬜⏳🔄🚧"
_CLAUSE_END = r"[,;:|(–—]| - |\. "
# In words and marks.
_LONGEST_STATE = 8
_LISTS = ("state-fillers", "denials", "states-open", "work-remains", "states-late", "work-done")
_FILLER, _DENIAL, _OPEN, _REMAINS, _LATE, _WORK_DONE = _LISTS
_DONE, _DROPPED = "states-done", "states-dropped"


@cache
def _phrases() -> Phrases[str]:
    return Phrases({name: listed_words(name) for name in (*_LISTS, _DONE, _DROPPED)})


def _senses(text: str) -> list[str | None]:
    """The list that each word or phrase is in; None for a word that is in none."""
    senses = [sense for _, sense in _phrases().scan(tokens(text)) if sense != _FILLER]
    return senses + [_DONE] * any(tick in text for tick in _TICKS)


def _is_partial(text: str) -> bool:
    shares = _SHARE.findall(text)
    return any(int(percent) < 100 if percent else int(part) != int(whole) for percent, part, whole in shares)


def is_late(text: str) -> bool:
    return _LATE in _senses(text) and _DENIAL not in _senses(text)


def is_not_applicable(text: str) -> bool:
    return fold(text) in word_set("not-applicable")


def mentions_dropping(text: str) -> bool:
    return _DROPPED in _senses(text)


def mentions_finishing(text: str) -> bool:
    return not {_DONE, _WORK_DONE}.isdisjoint(_senses(text))


def _is_dropped(text: str) -> bool:
    """A reason may follow in a clause of its own. "Scrapped parts being analysed" drops nothing."""
    clauses = (set(_senses(clause)) - {_DONE} for clause in re.split(_CLAUSE_END, text))
    return next(filter(None, clauses), None) == {_DROPPED}


def _state(text: str) -> State | None:
    senses = _senses(text)
    if {_REMAINS, _LATE} & set(senses) or any(mark in text for mark in _OPEN_MARKS):
        return "open"
    if _is_dropped(text):
        return "dropped"
    if _is_partial(text) or {_OPEN, _DENIAL} & set(senses):
        return "open"
    rest = _SHARE.sub("", text)
    is_all_done = set(_senses(rest)) <= {_DONE, _WORK_DONE} and not any(map(str.isdigit, rest))
    return "done" if is_all_done and (_DONE in senses or rest != text) else None


def read_status(text: str) -> State | None:
    """A status without its dates. It is done only if nothing is left over; None if it is not understood."""
    if is_not_applicable(text):
        return "dropped"
    if fold(text) in word_set("no"):
        return "open"
    return "done" if fold(text) in word_set("yes") else _state(text)


def read_work(text: str) -> State | None:
    """What a sentence under "Actions taken" says of the state; None if it only tells what was done."""
    senses, clauses = _senses(text), re.split(_CLAUSE_END, text)
    if _state(text) == "dropped":
        return "dropped"
    is_unfinished = {_REMAINS, _LATE, _DENIAL} & set(senses) or "?" in text or names_a_month(text)
    # "Scrap cut by 30%" is no share of the work, and "new seal" no state.
    has_share = _is_partial(text) and ("%" not in text or _DONE in senses or None not in senses)
    if is_unfinished or has_share or any(set(_senses(clause)) == {_OPEN} for clause in clauses):
        return "open"
    return "done" if mentions_finishing(text) or read_status(text) == "done" else None


def split_state(text: str) -> tuple[str, State | None]:
    """The owner and the state in "Design - closed". In "QA mostly closed", a word may change the state."""
    words = list(re.finditer(r"\w+|\S", text))
    for at, word in list(enumerate(words))[-_LONGEST_STATE:]:
        owner, rest = text[: word.start()], text[word.start() :]
        if None not in _senses(_SHARE.sub("", rest)) and _senses(rest) and (state := _state(rest)):
            is_qualified = at and words[at - 1][0].islower() and word[0].islower()
            is_doubtful = is_qualified or {_REMAINS, _DENIAL} & set(_senses(owner))
            return (text, None) if state != "open" and is_doubtful else (owner, state)
    return text, None
