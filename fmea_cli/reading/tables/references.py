"""Which row of one table a row of another speaks of, as a list of top risks or of new ratings does."""

from collections import defaultdict
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from fmea_cli.model.patterns import regex
from fmea_cli.model.text import words
from fmea_cli.reading.words.lexicon import word_set

_CODE = regex(r"[^\W\d]+[-_.]?\d[\w.-]*(?<=\w)")
_STEM = 5
# Beyond this many pairs of rows, only equal names count.
_MOST_PAIRS = 100_000


class Mention(NamedTuple):
    """Both folded."""

    id: str
    mode: str


@lru_cache(maxsize=1 << 14)
def stems(text: str) -> frozenset[str]:
    own = set(words(text)) - word_set("connectives")
    return frozenset(word.removesuffix("s")[:_STEM] if word.isalpha() else word for word in own)


def referents(mentions: Sequence[Mention], known: Sequence[Mention]) -> list[list[int]]:
    """Each mention's places in `known`: by its wording, else its ID, else a longer or shorter wording."""
    by_mode, by_id = defaultdict(list), defaultdict(list)
    for at, one in enumerate(known):
        by_mode[one.mode].append(at)
        by_id[one.id].append(at)
    is_small = len(mentions) * len(known) <= _MOST_PAIRS

    def places(mention: Mention) -> list[int]:
        if mention.mode and mention.mode in by_mode:
            return by_mode[mention.mode]
        # Tables number their rows anew, so a bare number names a mode only where no words do.
        own = [mention.id] * bool(mention.id and (not mention.mode or not mention.id.isdigit()))
        return next(
            (by_id[code] for code in (*own, *_CODE.findall(mention.mode)) if code in by_id),
            None,
        ) or [at for at, one in enumerate(known if is_small else ()) if is_reworded(mention.mode, one.mode)]

    return list(map(places, mentions))


def is_reworded(first: str, second: str) -> bool:
    """True if one has every word of the other, whatever their endings, and denies no more."""
    few, many = sorted((stems(first), stems(second)), key=len)
    return bool(few) and few <= many and word_set("denials").isdisjoint(many - few)
