"""What the words of a header mean. The words themselves are data, in `vocabulary.yaml`."""

import re
import unicodedata
from difflib import get_close_matches
from functools import cache, lru_cache
from pathlib import Path
from typing import NamedTuple

from fmea_cli.config.yaml_file import as_list, as_mapping, parse_yaml
from fmea_cli.model.text import INVISIBLE, fold

_ASIAN = "\u3040-\u30ff\u3400-\u9fff\uac00-\ud7a3"
# Asian scripts have no spaces, so each character is a token and each word a phrase.
_TOKEN = re.compile(rf"[{_ASIAN}#]|[^\W\d_{_ASIAN}]+")
_ACCENTS = re.compile("[\u0300-\u036f]")
_CAMEL_CASE = re.compile(r"(?<=[a-z])(?=[A-Z])|(?<=[A-Z]{2})(?=[A-Z][a-z]{2})")
_PLURAL_MARK = re.compile(r"(?<=[a-zA-Z]{3})(?:\([sS]\)| ?\((?:s|es|en|n)\))")
_REMARK = re.compile(r"[(\[:=\n]")
_PRODUCT = re.compile(r"\w\)?\s*[*×·]\s*\(?\w|\w\s[xX]\s\w|\b[A-Z](?:x[A-Z])+\b")
_MISSPELT = ("severity", "occurrence", "detection", "likelihood", "consequence", "failure", "effect", "cause")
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
        return any(concept in self.concepts for concept in concepts)

    @property
    def is_pure(self) -> bool:
        """True when every word is known, as is usual for a header and rare for data."""
        return bool(self.concepts or self.initials) and not self.unknown_words


def tokens(text: str) -> list[str]:
    if not text.isascii():
        bare = _ACCENTS.sub("", unicodedata.normalize("NFKD", INVISIBLE.sub("", text).replace("°", "o")))
        text = unicodedata.normalize("NFC", bare)
    return _TOKEN.findall(text.casefold())


class _Vocabulary:
    def __init__(self) -> None:
        data = parse_yaml(Path(__file__).with_suffix(".yaml").read_bytes())
        self.phrases = {
            tuple(tokens(term)): concept
            for concept, terms in as_mapping(data.pop("concepts"), "concepts").items()
            for term in _split(terms)
        }
        self.longest: dict[str, int] = {}
        for phrase in sorted(self.phrases, key=len):
            self.longest[phrase[0]] = len(phrase)
        self.spellings = [
            phrase[0]
            for phrase, concept in self.phrases.items()
            if concept in _MISSPELT and len(phrase[0]) > 5
        ]
        months = enumerate(as_list(data.pop("months"), "months"), 1)
        self.months = {fold(name): number for number, names in months for name in _split(names)}
        self.lists = {name: tuple(map(fold, _split(terms))) for name, terms in data.items()}


def _split(terms: object) -> list[str]:
    return [term.strip() for term in str(terms).split(",")]


_vocabulary = cache(_Vocabulary)


@cache
def word_set(name: str) -> frozenset[str]:
    return frozenset(_vocabulary().lists[name])


def initial_sets() -> list[str]:
    return [letters.upper() for letters in _vocabulary().lists["initials"]]


def month_number(name: str) -> int | None:
    return _vocabulary().months.get(fold(name))


def is_grade(text: str) -> bool:
    words = tokens(text[:_LONGEST_HEADER])
    return bool(words) and word_set("grades").issuperset(words)


def starts_with(folded: str, list_name: str) -> bool:
    return folded.startswith(_vocabulary().lists[list_name])


def count_foreign_terms(text: str) -> int:
    """How many different header words outside ASCII the text holds."""
    found = {" ".join(tokens(word)) for word in re.findall(r"\w+", text) if not word.isascii()}
    spaced = f" {' | '.join(found)} "
    return sum(
        f" {' '.join(phrase)} " in spaced for phrase in _vocabulary().phrases if len("".join(phrase)) > 1
    )


@lru_cache(maxsize=1 << 14)
def meaning(text: str) -> Meaning:
    """The meaning of a header. A remark in brackets or on a further line counts only to complete it."""
    text = _PLURAL_MARK.sub("", unicodedata.normalize("NFKC", text[:_LONGEST_HEADER]).strip())
    letters = tokens(text)
    if len(letters) > 2 and all(len(letter) == 1 and letter.isascii() for letter in letters):
        # Spelled downward or spaced out: "S e v".
        closed = _scan(["".join(letters)])
        if closed.concepts:
            return closed
    whole = _scan(tokens(_CAMEL_CASE.sub(" ", text)), original=text)
    head = _scan(tokens(_CAMEL_CASE.sub(" ", first := _REMARK.split(text)[0])), original=first)
    if (
        whole.unknown_words
        and "\n" in text
        and (unbroken := _scan(tokens(re.sub(r"-?\n", "", text)))).is_pure
    ):
        return unbroken
    if (head.initials or head.has(*_MISSPELT, "rpn", "mode", "control")) and _is_explanation(
        text[len(first) :]
    ):
        return head
    return whole._replace(is_product=bool(_PRODUCT.search(text)))


def _is_explanation(remark: str) -> bool:
    found = _scan(tokens(remark), lenient=False)
    return len(found.unknown_words) > 1 or "=" in remark


def _scan(words: list[str], original: str = "", lenient: bool = True) -> Meaning:
    vocabulary = _vocabulary()
    known = vocabulary.longest
    if lenient:
        words = [part for word in words for part in ((word,) if word in known else _respelled(word))]
    concepts, initials, unknown = [], [], []
    at = 0
    while at < len(words):
        word, concept, length = words[at], None, 1
        for size in range(min(known.get(word, 0), len(words) - at), 0, -1):
            if concept := vocabulary.phrases.get(tuple(words[at : at + size])):
                length = size
                break
        is_letter = length == 1 and len(word) == 1 and word.isascii() and word != "#"
        # "a" is a word in a sentence, and an initial alone or as a capital.
        if is_letter and (concept is None or len(words) == 1 or re.search(r"\bA\b", original)):
            initials.append(word.upper())
        elif concept is None:
            unknown.append(word)
        elif concept != "filler":
            concepts.append(concept)
        at += length
    return Meaning(tuple(dict.fromkeys(concepts)), tuple(dict.fromkeys(initials)), tuple(unknown))


@lru_cache(maxsize=1 << 14)
def _respelled(word: str) -> tuple[str, ...]:
    """The known words that an unknown one is a plural, a misspelling or a compound of."""
    vocabulary = _vocabulary()
    known = vocabulary.longest
    if len(word) > 3 and word.endswith("s") and word[:-1] in known:
        return (word[:-1],)
    if not 5 < len(word) < 40:
        return (word,)
    alike = [
        other for other in vocabulary.spellings if other[0] == word[0] and abs(len(other) - len(word)) < 3
    ]
    if close := get_close_matches(word, alike, 1, 0.84):
        return (close[0],)
    for at in range(_SHORTEST_STEM, len(word) - _SHORTEST_STEM + 1):
        # German joins some words with an s.
        for tail in (word[at:], word[at:].removeprefix("s")):
            if word[:at] in known and tail in known and len(tail) >= _SHORTEST_STEM:
                return word[:at], tail
    return (word,)
