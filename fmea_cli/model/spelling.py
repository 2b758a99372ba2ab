"""Whether two texts say the same. In doubt they do not, since one mode must never pass for another."""

import re
import unicodedata
from functools import lru_cache

# Words, numbers with their signs, and symbols. Punctuation is dropped.
_TOKEN = re.compile(r"""[^\W\d_]+|(?:(?<!\w)-?\.?)?\d+(?:[.,]\d+)*|[^\w\s.,;:!?'’"“”()\-–]""")
_ACCENT = re.compile("[\u0300-\u036f]")
_DOUBLED = re.compile(r"(.)\1")
_SOUND_ALIKE = (set("aeiouy"), set("cskz"))
_NEGATIONS = {"no", "not", "non", "never", "cannot", "t", "without", "fail", "fails", "failure"}
_NEGATIONS |= {"nicht", "kein", "keine", "pas", "ne", "nao", "sin", "sem", "sans", "niet", "nie", "не"}
_NEGATIONS |= {"hardly", "inte", "ej", "degil", "不", "无"}
# One letter turns a short word into another: "bent" and "bet", "stuck" and "stack".
_SHORTEST_WITH_A_SLIP = 4
_SHORTEST_WITH_A_WRONG_LETTER = 6


@lru_cache(maxsize=1 << 14)
def _tokens(text: str) -> list[str]:
    return _TOKEN.findall(_ACCENT.sub("", unicodedata.normalize("NFD", text)))


def is_respelling(first: str, second: str) -> bool:
    """True if two folded texts differ only in punctuation, spacing, accents and slips within words."""
    firsts, seconds = _tokens(first), _tokens(second)
    if len(firsts) == len(seconds):
        return all(map(_is_same_word, firsts, seconds))
    return "".join(firsts) == "".join(seconds) and not any(map(str.isdigit, first))


def is_shortening(short: str, long: str) -> bool:
    """True if a folded text has only words of the other, as "leak" has of "leaks oil", and denies alike."""
    few, many = _tokens(short), _tokens(long)
    return _NEGATIONS.intersection(few) == _NEGATIONS.intersection(many) and all(
        any(_is_same_word(word, other) or _is_form_of(word, other) for other in many) for word in few
    )


def is_elaboration(first: str, second: str) -> bool:
    """True if either is a shortening of the other."""
    return is_shortening(*sorted((first, second), key=lambda text: len(_tokens(text))))


def _is_form_of(first: str, second: str) -> bool:
    short, long = sorted((first, second), key=len)
    return short.isalpha() and len(short) >= _SHORTEST_WITH_A_SLIP and long.startswith(short)


def _is_same_word(first: str, second: str) -> bool:
    short, long = sorted((first, second), key=len)
    if short == long or (len(short) > 2 and long == short + "s"):
        return True
    # In a script without letter case, one character can be a whole word.
    if len(short) < _SHORTEST_WITH_A_SLIP or short[0] != long[0] or not all(map(str.islower, short + long)):
        return False
    at = next((at for at, letter in enumerate(short) if letter != long[at]), len(short))
    if _DOUBLED.sub(r"\1", short) == _DOUBLED.sub(r"\1", long):
        return True
    if len(short) < len(long):
        return short[at:] == long[at + 1 :]
    if short[at + 1 :] != long[at + 1 :]:
        return short[at:] == long[at + 1] + long[at] + long[at + 2 :]
    return len(short) >= _SHORTEST_WITH_A_WRONG_LETTER and any(
        {short[at], long[at]} <= letters for letters in _SOUND_ALIKE
    )
