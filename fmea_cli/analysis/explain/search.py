"""Finding the failure modes that a user names."""

from collections.abc import Sequence

from fmea_cli.model.diagnostics import refusal
from fmea_cli.model.text import fold, listed, words
from fmea_cli.ranking.result import Ranking


def find_places(ranking: Ranking, names: Sequence[str]) -> list[int]:
    """Indexes into the entries. A name is an ID; else a mode's whole text; else words of an item and mode."""
    subjects = [entry.subject for entry in ranking.entries]
    by_id: dict[str, list[int]] = {}
    for at, subject in enumerate(subjects):
        for name in {subject.id, (subject.parent or subject).id}:
            by_id.setdefault(fold(name), []).append(at)

    def by_text(name: str) -> list[int]:
        whole = [
            at for at, subject in enumerate(subjects) if subject.mode and fold(subject.mode) == fold(name)
        ]
        wanted = words(name)
        texts = (fold(f"{subject.item} {subject.mode} {subject.action}") for subject in subjects)
        return whole or [
            at for at, text in enumerate(texts) if wanted and all(_has(text, word) for word in wanted)
        ]

    found = {name: by_id.get(fold(name)) or by_text(name) for name in names}
    if unknown := [name for name, places in found.items() if not places]:
        known = listed((subject.id for subject in subjects), 30)
        message = f"no failure mode has the ID or the words {listed(unknown)}. The IDs are {known}."
        raise refusal("bad-option", message, ranking.worksheet.file)
    return sorted({at for places in found.values() for at in places})


def _has(text: str, word: str) -> bool:
    """Part of a word will do, but not of a number: a mistyped ID must find nothing."""
    return word in (words(text) if any(map(str.isdigit, word)) else text)
