"""Finding the same failure modes in two lists, whatever their order."""

from collections import defaultdict, deque
from collections.abc import Callable, Hashable, Sequence

from fmea_cli.model.table import Subject
from fmea_cli.model.text import fold

Key = Callable[[Subject], Hashable | None]


def _own_id(subject: Subject) -> Hashable | None:
    if subject.parent:
        return (mode := _own_id(subject.parent)) and (mode, fold(subject.action))
    return fold(subject.id) if subject.has_own_id else None


def _wording(subject: Subject) -> tuple[str, ...] | None:
    return (fold(subject.item), fold(subject.mode), fold(subject.action)) if subject.mode else None


def _on_sheet(key: Key) -> Key:
    return lambda subject: key(subject) and (subject.table.sheet, key(subject))


def _both(subject: Subject) -> Hashable:
    return _own_id(subject), _wording(subject)


def match_subjects(old: Sequence[Subject], new: Sequence[Subject]) -> dict[int, int]:
    """For each of `new` that `old` has too, its place there: by ID, else by item and mode."""
    matches: dict[int, int] = {}
    for key in (_on_sheet(_both), _both, _on_sheet(_own_id), _own_id, _on_sheet(_wording), _wording):
        taken = set(matches.values())
        waiting: defaultdict[Hashable, deque[int]] = defaultdict(deque)
        for at, subject in enumerate(old):
            if at not in taken and (found := key(subject)):
                waiting[found].append(at)
        for at, subject in enumerate(new if waiting else ()):
            if at not in matches and (places := waiting.get(key(subject))):
                matches[at] = places.popleft()
    return matches
