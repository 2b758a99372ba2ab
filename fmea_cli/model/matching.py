"""The one rule that says whether two rows are one failure mode: for baselines, revisions and teams.

People renumber rows and reuse IDs, so wording comes first.
"""

from collections import defaultdict, deque
from collections.abc import Callable, Hashable, Iterable, Mapping, Sequence
from itertools import islice, product
from typing import Literal, NamedTuple

from fmea_cli.model.spelling import is_elaboration, is_respelling
from fmea_cli.model.table import Subject
from fmea_cli.model.text import composed, fold

# A wrong pair is in plain view in a diff, spoils a score in a team, and hides a risk in a baseline.
Purpose = Literal["baseline", "team", "revision"]
# Where one ID names many modes it says little, and trying every pair would take long.
_MOST_NAMESAKES = 20


class Name(NamedTuple):
    """What a mode is known by. A part that it lacks is empty."""

    sheet: str
    item: str
    mode: str
    id: str


def name(sheet: str, item: str, mode: str, own_id: str) -> Name:
    return Name(composed(sheet), fold(item), fold(mode), fold(own_id))


def sheet_of(subject: Subject) -> str:
    """A member's sheet says who rated a mode, and not which mode it is."""
    table, _, member = subject.parts[0]
    return "" if table.sheet == member else table.sheet or ""


def own_id(subject: Subject) -> str:
    mode = subject.parent or subject
    return mode.id if mode.has_own_id else ""


def name_of(subject: Subject) -> Name:
    return name(sheet_of(subject), subject.item, subject.mode, own_id(subject))


def sheets_of(names: Iterable[Name]) -> list[str]:
    return list(dict.fromkeys(known.sheet for known in names))


def renamed_sheets(
    old: Sequence[Name], new: Sequence[Name], old_sheets: Sequence[str], new_sheets: Sequence[str]
) -> dict[str, str]:
    """For a sheet that is gone, the new one with most of its modes, else the one nearest its place."""
    gone = {sheet: at for at, sheet in enumerate(old_sheets) if sheet not in new_sheets}
    fresh = {sheet: at for at, sheet in enumerate(new_sheets) if sheet not in old_sheets}
    wordings: defaultdict[str, set[tuple[str, str]]] = defaultdict(set)
    for known in (*old, *new) if gone and fresh else ():
        wordings[known.sheet].add((known.item, known.mode or known.id))

    def distance(pair: tuple[str, str]) -> tuple[int, int]:
        before, after = pair
        return -len(wordings[before] & wordings[after]), abs(gone[before] - fresh[after])

    renamed: dict[str, str] = {}
    for before, after in sorted(product(gone, fresh), key=distance):
        if before not in renamed and after not in renamed.values():
            renamed[before] = after
    return renamed


def match_names(
    old: Sequence[Name], new: Sequence[Name], purpose: Purpose, renamed: Mapping[str, str] | None = None
) -> dict[int, int]:
    """For each of `new` that `old` has too, its place there. Modes that nothing tells apart pair in order."""
    if purpose != "baseline" and any(known.item for known in old) != any(known.item for known in new):
        old, new = _without_items(old), _without_items(new)
    kept_sheets = set(sheets_of(old)) & set(sheets_of(new))
    if renamed is None:
        renamed = renamed_sheets(old, new, sheets_of(old), sheets_of(new))
    if renamed:
        old = [known._replace(sheet=renamed.get(known.sheet, known.sheet)) for known in old]
    pairing = _Pairing(old, new)
    pairing.by(lambda known: known)
    pairing.by(lambda known: known.mode and known[:3])
    if purpose != "baseline":
        # One sheet may have been split into several.
        pairing.by(lambda known: known.sheet not in kept_sheets and (known.mode or known.id) and known[1:])
        pairing.by(lambda known: known.sheet not in kept_sheets and known.mode and known[1:3])
    pairing.by_id(lambda a, b: is_respelling(a.item, b.item) and is_respelling(a.mode, b.mode))
    ids_kept = {
        old[was].id == new[at].id for at, was in pairing.matches.items() if old[was].id and new[at].id
    }
    is_same_item = is_elaboration if purpose == "revision" else _is_blank_or_respelling
    if purpose != "baseline":
        pairing.by_id(lambda a, b: not (a.mode and b.mode) and is_same_item(a.item, b.item))
    if purpose != "baseline" and False not in ids_kept:
        pairing.by_id(lambda a, b: is_same_item(a.item, b.item) and is_elaboration(a.mode, b.mode))
    if purpose == "revision" and ids_kept == {True}:
        pairing.by_id(lambda a, b: is_elaboration(a.item, b.item) or is_elaboration(a.mode, b.mode))
    return pairing.matches


def _without_items(names: Sequence[Name]) -> list[Name]:
    """For matching with a worksheet that has none. An item stays where it alone tells two modes apart."""
    items: defaultdict[tuple[str, str], set[str]] = defaultdict(set)
    for known in names:
        items[known.sheet, known.mode].add(known.item)
    return [
        known if known.mode and len(items[known.sheet, known.mode]) > 1 else known._replace(item="")
        for known in names
    ]


def _is_blank_or_respelling(first: str, second: str) -> bool:
    """A fuller wording of an item is often another part: "pump" and "pump cover"."""
    return not (first and second) or is_respelling(first, second)


class _Pairing:
    def __init__(self, old: Sequence[Name], new: Sequence[Name]) -> None:
        self.old, self.new = old, new
        self.matches: dict[int, int] = {}
        self.unmatched = dict(enumerate(old))

    def by(self, key: Callable[[Name], Hashable], agree: Callable[[Name, Name], bool] | None = None) -> None:
        """Pair those that are left and have one key. A false key pairs nothing."""
        waiting: defaultdict[Hashable, deque[int]] = defaultdict(deque)
        for was, known in self.unmatched.items():
            if found := key(known):
                waiting[found].append(was)
        for at, known in enumerate(self.new if waiting else ()):
            if at not in self.matches and (places := waiting.get(key(known))):
                for was in islice(places, _MOST_NAMESAKES):
                    if agree is None or agree(self.old[was], known):
                        self.matches[at] = was
                        places.remove(was)
                        del self.unmatched[was]
                        break

    def by_id(self, agree: Callable[[Name, Name], bool]) -> None:
        self.by(lambda known: known.id and (known.sheet, known.id), agree)


def match_actions(old: Sequence[str], new: Sequence[str]) -> dict[int, int]:
    """The same for the actions of one mode, which are known by their text."""
    pairing = _Pairing(*([Name("", "", fold(text), "") for text in texts] for texts in (old, new)))
    pairing.by(lambda known: known)
    pairing.by(lambda _: True, lambda a, b: is_respelling(a.mode, b.mode))
    return pairing.matches
