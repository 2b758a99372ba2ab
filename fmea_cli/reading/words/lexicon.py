"""The vocabulary, in the forms in which it is looked up."""

import re
import unicodedata
from collections.abc import Iterator, Mapping, Sequence
from functools import cache, lru_cache, reduce
from pathlib import Path
from typing import Generic, TypeVar

from fmea_cli.config.yaml_file import Node, as_mapping, read_bundled
from fmea_cli.model.patterns import regex
from fmea_cli.model.text import INVISIBLE, fold

Sense = TypeVar("Sense")

_LANGUAGES = Path(__file__).parent / "languages"
_ASIAN = "\u3040-\u30ff\u3400-\u9fff\uac00-\ud7a3"
# Asian scripts have no spaces, so each character is a token and each word a phrase.
_TOKEN = regex(rf"[^\W\d_{_ASIAN}]+|[^\W\d_]|#")
# The same for plain text, and far quicker to compile.
_ASCII_TOKEN = regex("[a-z]+|#")
_ACCENTS = regex("[\u0300-\u036f]")


def _plain(text: str) -> str:
    if not text.isascii():
        text = INVISIBLE.sub("", text).replace("°", "o").replace("ı", "i")
        text = unicodedata.normalize("NFC", _ACCENTS.sub("", unicodedata.normalize("NFKD", text)))
    return text.casefold()


def tokens(text: str) -> list[str]:
    return (_ASCII_TOKEN if text.isascii() else _TOKEN).findall(_plain(text))


class Phrases(Generic[Sense]):
    """Phrases with what each means. In a text, the longest wins."""

    def __init__(self, terms: Mapping[Sense, Node]) -> None:
        self.senses: dict[tuple[str, ...], Sense] = {}
        self.stems: list[str] = []
        for sense, listed in terms.items():
            for term in _plain(str(listed)).split(","):
                phrase = tuple(_TOKEN.findall(term))
                self.senses[phrase] = sense
                if term.endswith("*"):
                    self.stems.append(phrase[0])
        self.longest = {phrase[0]: len(phrase) for phrase in sorted(self.senses, key=len)}

    def add(self, other: "Phrases[Sense]") -> None:
        self.senses |= other.senses
        self.longest |= {word: max(size, self.longest.get(word, 0)) for word, size in other.longest.items()}

    def scan(self, words: Sequence[str]) -> Iterator[tuple[Sequence[str], Sense | None]]:
        """Each phrase with its sense, and each other word with None."""
        at = 0
        while at < len(words):
            sizes = range(min(self.longest.get(words[at], 0), len(words) - at), 1, -1)
            size = next((size for size in sizes if tuple(words[at : at + size]) in self.senses), 1)
            yield words[at : at + size], self.senses.get(tuple(words[at : at + size]))
            at += size


@cache
def _data() -> dict[str, Node]:
    """The words of all languages together, English first."""
    files = sorted(_LANGUAGES.glob("*.yaml"), key=lambda file: (file.stem != "en", file.stem))
    return reduce(_merged, map(read_bundled, files))


def _merged(known: dict[str, Node], more: dict[str, Node]) -> dict[str, Node]:
    for key, words in more.items():
        earlier = known[key]
        if isinstance(earlier, dict):
            _merged(earlier, as_mapping(words, key))
        else:
            known[key] = f"{earlier}, {words}"
    return known


def section(name: str) -> dict[str, Node]:
    return as_mapping(_data()[name], name)


def listed_words(name: str) -> Node:
    return _data()[name]


@cache
def concepts() -> Phrases[str]:
    return Phrases(section("concepts"))


@cache
def word_list(name: str) -> tuple[str, ...]:
    return tuple(term.strip() for term in fold(str(_data()[name])).split(","))


@cache
def word_set(name: str) -> frozenset[str]:
    return frozenset(word_list(name))


@cache
def _list_phrases(name: str) -> Phrases[bool]:
    return Phrases({True: _data()[name]})


@lru_cache(maxsize=1 << 13)
def mentions(text: str, list_name: str) -> bool:
    return any(found for _, found in _list_phrases(list_name).scan(tokens(text)))


def opens_with(text: str, list_name: str) -> bool:
    phrases, start = _list_phrases(list_name), _plain(text[:80])
    first = _TOKEN.search(start)
    return bool(first and first[0] in phrases.longest and next(phrases.scan(_TOKEN.findall(start)))[1])


def besides(text: str, list_name: str) -> list[str]:
    """The words of the text that are not in the list."""
    return [words[0] for words, found in _list_phrases(list_name).scan(tokens(text)) if not found]


@cache
def _months() -> dict[str, int]:
    months = section("months").items()
    return {fold(name): int(number) for number, names in months for name in str(names).split(",")}


def month_number(name: str) -> int | None:
    return _months().get(fold(name))


def count_foreign_terms(text: str) -> int:
    """How many different header words outside ASCII the text holds."""
    found = {" ".join(tokens(word)) for word in re.findall(r"\w+", text) if not word.isascii()}
    spaced = f" {' | '.join(found)} "
    return sum(f" {' '.join(phrase)} " in spaced for phrase in concepts().senses if len("".join(phrase)) > 1)
