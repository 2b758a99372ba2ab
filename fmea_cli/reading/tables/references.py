"""Which mode a row of another table speaks of, as a list of top risks, of actions or of new ratings does."""

import re
from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

from fmea_cli.model.matching import Name
from fmea_cli.model.patterns import regex
from fmea_cli.model.spelling import is_elaboration, is_respelling, is_shortening
from fmea_cli.reading.words.lexicon import word_set

_CODE = regex(r"[^\W\d]+[-_.]?\d[\w.-]*(?<=\w)")
# Beyond this many pairs of rows, only equal names count.
_MOST_PAIRS = 20_000


class Mention(NamedTuple):
    """Both folded."""

    id: str
    mode: str


def gist(text: str) -> str:
    """Without words such as "of", so that "wear of belt" is "belt wear"."""
    return " ".join(word for word in text.split() if word not in word_set("connectives"))


def referents(mentions: Sequence[Mention | Name], known: Sequence[Mention | Name]) -> list[list[int]]:
    """Each mention's places in `known`: by its wording, else its ID, else a longer or shorter wording."""
    by_mode, by_id = defaultdict(list), defaultdict(list)
    for at, name in enumerate(known):
        by_mode[name.mode].append(at)
        by_id[name.id].append(at)
    gists = [gist(name.mode) for name in known] if len(mentions) * len(known) <= _MOST_PAIRS else []

    def places(mention: Mention | Name) -> list[int]:
        if mention.mode and mention.mode in by_mode:
            return by_mode[mention.mode]
        # Tables number their rows anew, so a bare number names a mode only where no words do.
        codes = [mention.id] if mention.id and not (mention.mode and mention.id.isdigit()) else []
        for code in (*codes, *_CODE.findall(mention.mode)):
            if code in by_id:
                return by_id[code]
        said = gist(mention.mode)
        return [at for at, text in enumerate(gists) if said and text and is_elaboration(said, text)]

    return list(map(places, mentions))


def sure_referents(mentions: Sequence[Name], known: Sequence[Name]) -> list[int | None]:
    """The one mode that each surely names, if any. A wrong pair would lower a risk that nobody touched."""
    found = []
    for mention, places in zip(mentions, referents(mentions, known), strict=True):
        fitting = [at for at in places if _is_sure(known[at], mention)]
        fitting = [at for at in fitting if known[at].item == mention.item] or fitting
        fitting = [at for at in fitting if known[at].id == mention.id] or fitting
        found.append(fitting[0] if len(fitting) == 1 else None)
    return found


def _is_sure(known: Name, mention: Name) -> bool:
    is_same_id = bool(known.id) and known.id == mention.id
    is_same_item = not (known.item and mention.item) or is_respelling(known.item, mention.item)
    if not (is_same_item or (is_same_id and not known.id.isdigit())):
        return False
    if not (known.mode and mention.mode):
        return is_same_id
    is_renumbered = bool(known.id and mention.id) and not (is_same_id or mention.id.isdigit())
    is_cited = known.id in _CODE.findall(mention.mode) and (
        mention.mode.startswith(known.id) or f"({known.id})" in mention.mode
    )
    words = gist(re.sub(r"\(.*?\)", "", mention.mode))
    is_shorter = is_elaboration(gist(known.mode), words) and is_shortening(
        words, f"{known.item} {known.mode}"
    )
    return known.mode == mention.mode or (not is_renumbered and (is_shorter or is_cited))
