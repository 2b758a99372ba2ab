"""What the words of a header mean."""

import re
import unicodedata
from collections.abc import Set
from functools import cache, lru_cache
from itertools import chain
from typing import NamedTuple

from fmea_cli.model.patterns import regex
from fmea_cli.model.scale import DETECTION, FACTORS, OCCURRENCE, SEVERITY
from fmea_cli.reading.words.lexicon import concepts, tokens, word_list

_CAMEL_CASE = regex(r"(?<=[a-z])(?=[A-Z])|(?<=[A-Z]{2})(?=[A-Z][a-z]{2})")
_PLURAL_MARK = regex(r"(?<=[a-zA-Z]{3})(?:\([sS]\)| ?\((?:s|es|en|n)\))")
_REMARK = regex(r"[(\[:=\n]")
_PRODUCT = regex(r"\w\)?\s*[*×·]\s*\(?\w|\w[\s_][xX][\s_]\w|\b[A-Z](?:x[A-Z])+\b")
_VOWELS = regex(r"(?<!^)[aeiou]")
_DOUBLED = regex(r"(.)\1")
_RATINGS = (*FACTORS, "likelihood", "consequence")
_NEAR_WORDS = {
    "monitoring": DETECTION,
    "likelihood": OCCURRENCE,
    "consequence": SEVERITY,
    "exposure": OCCURRENCE,
    "controllability": DETECTION,
}
_MISSPELT = (*_RATINGS, "failure", "effect", "cause")
_LONGEST_HEADER = 400
_SHORTEST_STEM = 4


class Meaning(NamedTuple):
    # In the order they are written.
    concepts: tuple[str, ...] = ()
    # Letters that stand alone, in capitals.
    initials: tuple[str, ...] = ()
    unknown_words: tuple[str, ...] = ()
    is_product: bool = False

    def has(self, *concepts: str) -> bool:
        return bool(self.concepts) and not set(concepts).isdisjoint(self.concepts)

    @property
    def is_pure(self) -> bool:
        """True when every word is known, as is usual for a header and rare for data."""
        return bool(self.concepts or self.initials) and not self.unknown_words

    @property
    def factors(self) -> list[str]:
        """Those that the words name. "Likelihood of detecting an occurrence" is only the detection."""
        named = [concept for concept in self.concepts if concept in FACTORS]
        if DETECTION in named and SEVERITY not in named and self.unknown_words:
            return [DETECTION]
        return named or [factor for word, factor in _NEAR_WORDS.items() if self.has(word)][:1]


@cache
def initial_sets() -> list[dict[str, str]]:
    """The factor of each letter, in each set of initials."""
    return [dict(zip(letters.upper(), FACTORS, strict=True)) for letters in word_list("initials")]


def are_initials(letters: Set[str]) -> bool:
    """False for A, B, C, D, which only label their columns."""
    return not letters >= set("ABCD") or "S" in letters


@lru_cache(maxsize=1 << 14)
def meaning(text: str) -> Meaning:
    """The meaning of a header. A remark in brackets or on a further line counts only to complete it."""
    text = _PLURAL_MARK.sub("", unicodedata.normalize("NFKC", text[:_LONGEST_HEADER]).strip())
    words = tokens(_CAMEL_CASE.sub(" ", text))
    # Spelled downward or spaced out: "S e v".
    is_spaced = len(words) > 2 and all(len(word) == 1 and word.isascii() for word in words)
    if is_spaced and (closed := _scan(["".join(words)])).concepts:
        return closed
    whole = _scan(words, original=text)
    # A narrow column breaks its header in mid-word.
    unbroken = _scan(tokens(re.sub(r"-?\n", "", text))) if whole.unknown_words and "\n" in text else None
    if unbroken and unbroken.is_pure:
        return unbroken
    if remark := _REMARK.search(text):
        first = text[: remark.start()]
        head = _scan(tokens(_CAMEL_CASE.sub(" ", first)), original=first)
        # In `A=Auftreten` the word says more than the initial.
        is_spelled_out = whole.is_pure and whole.initials == head.initials and len(whole.concepts) == 1
        is_named = (head.initials and not is_spelled_out) or head.has(*_MISSPELT, "rpn", "mode", "control")
        if is_named and _is_explanation(text[remark.start() :]):
            return head
    return whole._replace(is_product=bool(_PRODUCT.search(text)))


def labels_levels(text: str) -> bool:
    """True for the first cell of a legend's row such as `Severity, 1, 2, 3`."""
    sense = meaning(text)
    return sense.is_pure and not sense.initials and {*_RATINGS, "rating", "score"}.issuperset(sense.concepts)


def _is_explanation(remark: str) -> bool:
    return "=" in remark or len(_scan(tokens(remark), lenient=False).unknown_words) > 1


def _scan(words: list[str], original: str = "", lenient: bool = True) -> Meaning:
    known = concepts()
    if lenient:
        phrases = (phrase if concept else _respelled(phrase[0]) for phrase, concept in known.scan(words))
        words = list(chain.from_iterable(phrases))
    found, initials, unknown = [], [], []
    for (word, *more), concept in known.scan(words):
        is_letter = not more and len(word) == 1 and word.islower()
        # "a" is a word in a sentence, and an initial alone or as a capital.
        stands_out = is_letter and (len(words) == 1 or re.search(rf"\b{word.upper()}\b", original))
        if (is_letter and concept is None) or (stands_out and concept == "filler"):
            initials.append(word.upper())
        elif concept is None:
            unknown.append(word)
        elif concept != "filler":
            found.append(concept)
    return Meaning(tuple(dict.fromkeys(found)), tuple(dict.fromkeys(initials)), tuple(unknown))


@cache
def _spellings(kinds: tuple[str, ...]) -> list[str]:
    senses = concepts().senses.items()
    return [
        phrase[0] for phrase, sense in senses if sense in kinds and len(phrase) == 1 and len(phrase[0]) > 5
    ]


def _consonants(word: str) -> str:
    return _DOUBLED.sub(r"\1", _VOWELS.sub("", word.removesuffix("y")))


@lru_cache(maxsize=1 << 14)
def _respelled(word: str) -> tuple[str, ...]:
    """The known words that an unknown one is a form, a shortening, a misspelling or a compound of."""
    known = concepts()
    if len(word) > 3 and word.endswith("s") and word[:-1] in known.longest:
        return (word[:-1],)
    if not 2 < len(word) < 40:
        return (word,)
    found = (
        [stem for stem in known.stems if word.startswith(stem)]
        or [full for full in _spellings(_RATINGS) if full[0] == word[0] and _shortens(word, full)]
        or _misspelt(word)
    )
    if found:
        return (found[0],)
    for at in range(_SHORTEST_STEM, len(word) - _SHORTEST_STEM + 1):
        # German, Dutch and Swedish join some words with an s.
        for tail in (word[at:], word[at:].removeprefix("s")):
            if word[:at] in known.longest and tail in known.longest and len(tail) >= _SHORTEST_STEM:
                return word[:at], tail
    return (word,)


def _shortens(word: str, full: str) -> bool:
    """As "Probab" and "Lklhd" do."""
    has_no_vowel = word.isascii() and not _VOWELS.search(word)
    return (len(word) > 4 and full.startswith(word)) or (
        has_no_vowel and _consonants(word) == _consonants(full)
    )


def _misspelt(word: str) -> list[str]:
    alike = [full for full in _spellings(_MISSPELT) if full[0] == word[0] and abs(len(full) - len(word)) < 3]
    if len(word) < 6 or not alike:
        return []
    from difflib import get_close_matches

    return get_close_matches(word, alike, 1, 0.84)
